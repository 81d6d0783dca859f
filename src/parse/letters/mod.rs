//! Texts in several letters. They are read here only if they have no reading in one variable.

mod doubts;
mod fractions;
mod plain;
mod product;
mod setting;

pub(crate) use plain::plain_sum;
pub(crate) use setting::Setting;

use super::evaluate::Evaluator;
use super::token::{Kind, Token, outermost, same_letter, span_of, split};
use super::tree::{Node, Written};
use super::{Context, Marks, Reading, grammar, list, mistakes, paste, read_with_help, runs, statement};
use crate::error::{Error, ErrorKind, Result};
use crate::poly::{Letter, MultiPoly};
use crate::run::Run;

impl Evaluator<'_> {
    /// Each letter counts as itself here.
    pub fn in_letters(&self, node: &Node) -> Result<MultiPoly> {
        self.value::<product::Product>(node, 0)?.multiplied_out(self.run)?.settled(self.run)
    }
}

/// Whether a command whose reading in one variable failed with `error` is meant in several letters.
pub(crate) fn may_cure(error: &Error, polynomial: &str, others: &[&str]) -> bool {
    // R² − r² is 0 in one variable, and so has neither roots nor factors there.
    if *error.message() == say!("polynomial-is-zero") {
        return polynomial
            .chars()
            .any(|letter| letter.is_ascii_uppercase() && polynomial.contains(letter.to_ascii_lowercase()));
    }
    // A list of coefficients is in x.
    let polynomial = if polynomial.contains(char::is_alphabetic) { polynomial } else { "x" };
    matches!(error.kind(), ErrorKind::Syntax | ErrorKind::Ambiguous | ErrorKind::NotPolynomial)
        && are_needed(&[&[polynomial], others].concat())
}

/// Whether the texts of one command have two letters between them, or one with an index.
pub(crate) fn are_needed(texts: &[&str]) -> bool {
    let first = std::cell::Cell::new(None);
    let has_another = |tokens: &[Token], context: &Context| {
        let (head, body) = statement::split_head(tokens, context);
        let is_indexed =
            |pair: &[Token]| pair[0].letter().is_some() && (pair[1].is('_') || pair[1].kind == Kind::Subscript);
        let mut letters = head.variable.into_iter().chain(body.iter().filter_map(Token::letter));
        let is_other = |letter| {
            first.set(first.get().or(Some(letter)));
            first.get().is_some_and(|first| !same_letter(letter, first))
        };
        Ok(body.windows(2).any(is_indexed) || letters.any(is_other))
    };
    texts.iter().any(|text| read_letters(text, Marks::default(), true, has_another).unwrap_or(false))
}

/// Whether the reading in one variable has `main` for that variable, and loses no other letter.
pub(crate) fn is_only_in(main: Letter, text: &str, setting: Setting) -> bool {
    let is_main = |letter: char| main == letter.into() || main == Letter::X && letter == 'X';
    let has_only_main = |tokens: &[Token], context: &Context| {
        let (head, body) = split_head(tokens, setting, context);
        let mut letters = head.variable.into_iter().chain(body.iter().filter_map(Token::letter)).peekable();
        Ok(if letters.peek().is_none() { main == Letter::X } else { letters.all(is_main) })
    };
    read_letters(text, setting.marks, true, has_only_main).unwrap_or(true)
}

fn read_letters<T>(
    text: &str,
    marks: Marks,
    is_exercise: bool,
    rule: impl Fn(&[Token], &Context) -> Result<T>,
) -> Result<T> {
    read_with_help(text, marks, is_exercise, &|tokens, context| {
        rule(&runs::split(tokens, context.text), &Context { several: true, ..context.clone() })
    })
}

/// Reads an expression, an equation or a list of coefficients. `variable` is that of `f(t) =`.
pub(crate) fn polynomial(text: &str, setting: Setting, run: &Run) -> Result<Reading<MultiPoly>> {
    formula(text, setting, None, run)
}

/// With a list for them, an equation may have letters in denominators. It is then multiplied by those.
pub(crate) fn formula(
    text: &str,
    setting: Setting,
    denominators: Option<&mut Vec<MultiPoly>>,
    run: &Run,
) -> Result<Reading<MultiPoly>> {
    let clears = denominators.is_some();
    let (reading, cleared) = read_letters(text, setting.marks, true, |tokens, context| {
        let ((head, body), mut cleared) = (split_head(tokens, setting, context), Vec::new());
        let declared = head.variable.or(context.asked_letter.get()).or(setting.main.map(|main| main.symbol()));
        let with_units = paste::units::settled(body, declared, context);
        let body = with_units.as_deref().unwrap_or(body);
        let evaluator = Evaluator { text: context.text, run };
        if let Some(entries) = list::entries(body, context)? {
            let letter = head.variable.map(Letter::from).or(setting.main).unwrap_or(Letter::X);
            let value =
                MultiPoly::from_dense(&super::values::coefficients(&entries, body, context, evaluator)?, letter);
            let (variable, name, written) = (head.variable, head.name, Written::List);
            return Ok((Reading { variable, name, written, ..context.reading(value) }, cleared));
        }
        if let Some(relation) = body.iter().find(|token| token.is_any("<>≤≥≠⩽⩾≦≧")) {
            let error = Error::not_polynomial(say!("inequality-takes-one-variable"));
            return Err(error.with_help(say!("inequality-takes-one-variable-help")).at(relation.span()));
        }
        let body = doubts::settle(body, head.variable, setting, context)?;
        let tree = statement::equation(&body, context)?;
        // Whoever solves a formula expects that.
        context.notes.borrow_mut().retain(|note| !setting.is_formula || *note != say!("read-equation"));
        doubts::check_count(&tree)?;
        let value = if clears && body.iter().any(|token| token.is('=')) {
            let [top, _] = fractions::Clearing { evaluator, denominators: &mut cleared }.fraction(&tree, 0)?;
            top
        } else {
            statement::refuse_poles(&tree, &body)?;
            evaluator.in_letters(&tree)?
        };
        let written = statement::written(tree, &body);
        let variable = head.variable.or(context.asked_letter.get());
        Ok((Reading { variable, name: head.name, written, ..context.reading(value) }, cleared))
    })?;
    if let Some(denominators) = denominators {
        denominators.extend(cleared);
    }
    Ok(reading)
}

/// As in one variable, but `f(x, y) =` is a name too, and x never is one.
fn split_head<'a>(tokens: &'a [Token], setting: Setting, context: &Context) -> (statement::Head, &'a [Token]) {
    let (head, body) = statement::split_head(tokens, context);
    let Some(sign) = outermost(tokens).find(|&index| tokens[index].is('=')) else { return (head, body) };
    let is_letter = |tokens: &&[Token]| {
        let is_index = |token: &Token| token.is_any("_{}") || token.is_numeral() || token.kind == Kind::Subscript;
        matches!(tokens, [first, index @ ..] if first.letter().is_some() && index.iter().all(is_index))
    };
    let right_has = |own: &Token| tokens[sign + 1..].iter().any(|other| other.kind == own.kind);
    match (&tokens[..sign], statement::function_call(&tokens[..sign])) {
        ([only], _) if only.letter().is_some_and(|name| setting.is_formula || name == 'x') => {
            (Default::default(), tokens)
        }
        // The index of fₖ(x), which has slipped up in copying.
        ([name, index, open, argument, close], _)
            if name.letter().is_some_and(|own| "fgh".contains(own))
                && open.is('(')
                && close.is(')')
                && [index, argument].iter().all(|own| own.letter().is_some() && right_has(own))
                && index.kind != argument.kind
                && !right_has(name) =>
        {
            (statement::Head { name: None, variable: argument.letter() }, &tokens[sign + 1..])
        }
        (left, Some((name, arguments)))
            if arguments.len() > 1 && split(arguments, |token| token.is_any(",;")).iter().all(is_letter) =>
        {
            let name = name.letter().filter(|_| left[1].is('('));
            (statement::Head { name, variable: None }, &tokens[sign + 1..])
        }
        _ => (head, body),
    }
}

/// Reads one letter, such as `x`, `x_1` or `\alpha`.
pub(crate) fn letter(text: &str) -> Result<Letter> {
    read_letters(text, Marks::default(), false, lone_letter)
}

fn lone_letter(tokens: &[Token], context: &Context) -> Result<Letter> {
    match grammar::expression(tokens, context).as_ref().map(|node| &node.form) {
        Ok(super::Form::Variable(letter)) => Ok(*letter),
        _ => {
            let written = mistakes::quote(context.text, span_of(tokens));
            Err(Error::syntax(say!("letter-needed", written)).at(span_of(tokens)))
        }
    }
}

/// A value, and the letter that it is for if that was said.
pub(crate) type Assignment = (Option<Letter>, MultiPoly);

/// Reads `k + 1`, or `x = 2, y = -3`. Only a lone value may lack its letter.
pub(crate) fn values(text: &str, setting: Setting, run: &Run) -> Result<Reading<Vec<Assignment>>> {
    read_letters(text, setting.marks, false, |tokens, context| {
        // A separator stands before the letter of each further `=`. Any other comma is a decimal one.
        let is_separator = |token: &Token| token.is_any(",;") || matches!(token.text(context.text), "and" | "und");
        let signs = outermost(tokens).filter(|&index| tokens[index].is('=')).skip(1);
        let cuts: Vec<_> = signs.filter_map(|sign| tokens[..sign].iter().rfind(|token| is_separator(token))).collect();
        let mut assignments: Vec<Assignment> = Vec::new();
        for part in split(tokens, |token| cuts.iter().any(|cut| cut.start == token.start)) {
            let sign = outermost(part).find(|&index| part[index].is('='));
            let letter = sign.map(|sign| lone_letter(&part[..sign], context)).transpose()?;
            if let Some(letter) = letter.filter(|_| assignments.iter().any(|earlier| earlier.0 == letter)) {
                return Err(Error::syntax(say!("letter-given-twice", letter = letter.to_string())).at(span_of(part)));
            }
            let value = doubts::settle(&part[sign.map_or(0, |sign| sign + 1)..], None, setting, context)?;
            let tree = grammar::expression(&value, context)?;
            doubts::check_count(&tree)?;
            assignments.push((letter, Evaluator { text: context.text, run }.in_letters(&tree)?));
        }
        Ok(context.reading(assignments))
    })
}
