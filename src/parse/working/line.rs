//! A line: statements, with separators, words and remarks between them. Every token belongs to one of these.

use nom::Parser;
use nom::branch::alt;

use super::chain::{aside, chain, coefficients, division_bracket, names, point, zero};
use super::extent::has_relation;
use super::interval::{bracketed, solution_set};
use super::phrase::{Meaning, Phrase, phrase, unclear_words};
use super::reader::{Expected, Input, Parsed, decline, ends_value, is_relation, sign};
use super::set::set;
use super::statement::{Claim, Joint, Label, Statement};
use super::vocabulary::Role;
use crate::error::Result;
use crate::parse::grammar::Fault;
use crate::parse::mistakes;
use crate::parse::token::{Kind, Token, span_of};

/// In tokens. The bound keeps reading linear.
const LONGEST_REMARK: usize = 256;

enum Part {
    Joint(Joint),
    Phrase(Phrase),
    Statements(Vec<Statement>),
}

/// The statements so far, and what waits for the next one.
#[derive(Default)]
struct Line {
    statements: Vec<Statement>,
    joint: Joint,
    /// It holds for a whole list, as in "candidates: 1, 2, 3".
    label: Label,
    multiplicity: Option<Statement>,
}

pub(super) fn statements(start: Input<'_>) -> Result<Vec<Statement>> {
    match parts(start, true) {
        Ok((_, mut statements)) => {
            statements.first_mut().into_iter().for_each(|first| first.joint = Joint::Line);
            Ok(statements)
        }
        Err(nom::Err::Failure(Fault(Some(error)))) => Err(error),
        Err(_) => Err(mistakes::missing_operand(None, start.tokens.first(), start.reader.text)),
    }
}

fn enclosed(input: Input<'_>) -> Parsed<'_, Vec<Statement>> {
    parts(input, false)
}

fn parts<'a>(mut input: Input<'a>, takes_sets: bool) -> Parsed<'a, Vec<Statement>> {
    let mut line = Line::default();
    while !input.tokens.is_empty() {
        let set = |input| if takes_sets { set(input, enclosed) } else { decline() };
        let reals = |input: Input<'a>| match input.reader.frame.takes_intervals {
            true => solution_set(input, enclosed),
            false => decline(),
        };
        let group = |input: Input<'a>| match input.reader.frame.takes_intervals {
            true => bracketed(input, enclosed),
            false => decline(),
        };
        let formulas = alt((multiplicity, point, reals, set, aside, division_bracket, coefficients, names, chain));
        let remark = |input| if takes_sets { remark(input) } else { decline() };
        let (rest, part) = alt((
            remark.map(Part::Joint),
            phrase.map(Part::Phrase),
            group.map(Part::Statements),
            separator.map(Part::Joint),
            formulas.map(Part::Statements),
        ))
        .parse(input)?;
        line.take(part)?;
        input = rest;
    }
    line.statements.extend(line.multiplicity);
    Ok((input, line.statements))
}

impl Line {
    fn take(&mut self, part: Part) -> Result<()> {
        match part {
            Part::Joint(joint) => {
                self.joint = self.joint.max(joint);
                if joint == Joint::Break && !self.statements.is_empty() {
                    self.label = Label::None;
                }
            }
            Part::Phrase(phrase) => self.take_words(&phrase)?,
            Part::Statements(statements) => {
                statements.into_iter().for_each(|statement| self.push(statement));
                self.statements.extend(self.multiplicity.take());
            }
        }
        Ok(())
    }

    fn take_words(&mut self, phrase: &Phrase) -> Result<()> {
        let (meaning, span) = (phrase.meaning(), phrase.span.clone());
        let joint = std::mem::replace(&mut self.joint, Joint::Break);
        if !matches!(meaning, Meaning::Nothing) || !self.statements.is_empty() {
            self.label = Label::None;
        }
        let follows_number = phrase.follows_value
            && self.statements.last().is_some_and(|last| {
                last.joint > Joint::Or
                    && matches!(last.sides(), [only] if only.relation.is_none() && !only.has_letter())
            });
        match meaning {
            Meaning::Nothing => {}
            Meaning::Unclear => return Err(unclear_words(span)),
            // "−1 keine Nullstelle".
            Meaning::Claim(Claim::Denial { further: false, .. }) if follows_number => {
                self.statements.last_mut().into_iter().for_each(|last| last.label = Label::Rejected)
            }
            Meaning::Claim(claim) => self.statements.push(Statement { joint, ..Statement::new(claim, span) }),
            Meaning::Surmise(claim) => {
                self.statements.push(Statement { joint, label: Label::Tried, ..Statement::new(claim, span) })
            }
            Meaning::Forward(label) => {
                // German puts the operand first: "2 ausklammern: …".
                if let [.., last] = &mut self.statements[..]
                    && label.is_tried()
                    && (last.label, joint, last.sides().len()) == (Label::None, Joint::List, 1)
                    && phrase.follows_value
                {
                    last.label = label;
                }
                self.label = label;
            }
            Meaning::Backward(label) => self.statements.last_mut().into_iter().for_each(|last| last.label = label),
            Meaning::ForwardMultiplicity(claim) => {
                (self.label, self.multiplicity) = (Label::Roots, Some(Statement::new(claim, span)));
            }
            Meaning::NoRemainder => {
                self.push(Statement { label: Label::Remainder, ..Statement::chain(vec![zero(span)]) })
            }
        }
        Ok(())
    }

    fn push(&mut self, statement: Statement) {
        let label = match (statement.label, self.label) {
            (Label::None, Label::Operand) if statement.sides().len() > 1 => Label::None,
            (Label::None, label) | (label, _) => label,
        };
        let joint = std::mem::take(&mut self.joint).max(statement.joint);
        if !(label.is_tried() || matches!(label, Label::Roots | Label::Factor | Label::Other | Label::Excluded))
            || statement.sides().len() > 2
        {
            self.label = Label::None;
        }
        self.statements.push(Statement { label, joint, ..statement });
    }
}

fn separator(input: Input<'_>) -> Parsed<'_, Joint> {
    let Some(first) = input.tokens.first() else { return decline() };
    let follows_value = input.previous.is_some_and(|before| ends_value(before) || before.is('㎡'));
    let joint = match (first.kind, input.reader.role(first)) {
        (Kind::Sign(',' | ';' | '|' | '€' | '°'), _) => Joint::List,
        (Kind::Sign('/'), _) if follows_value => Joint::List,
        (Kind::Sign('㎡'), _) => {
            let power = input.tokens.get(1).is_some_and(|next| next.kind == Kind::Superscript);
            return input.take(1 + usize::from(power), Joint::List);
        }
        (_, Some(Role::And)) => Joint::And,
        (Kind::Sign('∧'), _) => Joint::Both,
        (Kind::Sign('∨'), _) | (_, Some(Role::Or)) => Joint::Or,
        (Kind::Sign('⇒' | '⟨' | '⟩' | '.' | '!' | '?' | '\'' | '✓' | '✔' | '☑' | '✅'), _) => Joint::Break,
        (Kind::Sign(':'), _) if input.previous.is_some() => Joint::Break,
        _ => return decline(),
    };
    input.take(1, joint)
}

/// What is done to both sides, as in `| :2`, `/ +3` or `| Wurzel ziehen`. It claims nothing.
fn remark(input: Input<'_>) -> Parsed<'_, Joint> {
    let (rest, bar) = sign("|/")(input)?;
    let tokens =
        &rest.tokens[..rest.tokens.iter().take(LONGEST_REMARK).take_while(|token| !token.is_any("⇒;")).count()];
    let joins_equation = |&index: &usize| {
        matches!(input.reader.role(&tokens[index]), Some(Role::And | Role::Or)) && has_relation(&tokens[index + 1..])
    };
    let tokens = &tokens[..(0..tokens.len()).find(joins_equation).unwrap_or(tokens.len())];
    let Some(first) = tokens.first().filter(|_| input.previous.is_some()) else { return decline() };
    let is_root = matches!(first.kind, Kind::Function(_)) && tokens.iter().all(|token| !token.is_numeral());
    let is_operation = (is_root || first.is_any(":*/^+-±")) && !(bar.is_tight() && first.is('-') && bar.is('/'));
    let is_value = tokens.iter().all(|token| token.letter().is_none() && token.kind != Kind::Word)
        && tokens.iter().any(Token::is_numeral);
    let length = match tokens.iter().any(is_relation) {
        true if is_operation => (2..tokens.len()).find(|&index| {
            !tokens[index].is_tight() && ends_value(&tokens[index - 1]) && has_relation(&tokens[index..])
        }),
        true => None,
        // As in `2 | -5` for two roots, and `1 6 | -5` for a remainder.
        false if is_value && first.is('-') => {
            let before = input.reader.text[..bar.start as usize].rsplit('\n').next().unwrap_or_default();
            before.contains(['=', '<', '>', '≤', '≥']).then_some(tokens.len())
        }
        false
            if is_value && !is_operation && !first.is('(')
                || bar.is('/') && !is_operation && first.kind != Kind::Word =>
        {
            None
        }
        false if input.reader.role(first) == Some(Role::Label(Label::Remainder)) => None,
        false => Some(tokens.len()),
    };
    length.map_or_else(decline, |length| rest.take(length, Joint::Break))
}

/// `m = 2` after a root.
fn multiplicity(input: Input<'_>) -> Parsed<'_, Vec<Statement>> {
    let reader = input.reader;
    match input.tokens {
        [m, sign, count, rest @ ..]
            if m.letter() == Some('m')
                && sign.is('=')
                && !reader.frame.has('m')
                && reader.frame.expected == Expected::Roots
                && input.previous.is_some()
                && !rest.iter().take(2).any(|next| next.letter() == Some('n') || next.is_any("+-*/")) =>
        {
            let claim = |count| Claim::Multiplicity { count, for_each: false };
            reader.whole(count).map_or_else(decline, |count| {
                input.take(3, vec![Statement::new(claim(count), span_of(&input.tokens[..3]))])
            })
        }
        _ => decline(),
    }
}
