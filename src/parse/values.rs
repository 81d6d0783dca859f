//! The polynomials and numbers of a command.

use super::context::{Context, DecimalMark, Marks, Reading};
use super::evaluate::Evaluator;
use super::reader::{read, read_exercise, read_once};
use super::token::{self, Token, same_letter};
use super::tree::Written;
use super::{commas, grammar, list, long_sum, mistakes, paste, statement, whole_numbers, written_factors};
use crate::error::{Error, Result};
use crate::limits;
use crate::number::Number;
use crate::poly::{Letter, Poly};
use crate::run::Run;

impl Reading {
    /// Its variable, or x if it has none.
    pub fn letter(&self) -> Letter {
        self.variable.map_or(Letter::X, Letter::from)
    }

    /// The value of another argument of the same command. Its notes and its decimals count for this reading too.
    pub fn take_in<T>(&mut self, other: Reading<T>) -> Result<T> {
        if let (Some(own), Some(foreign)) = (self.variable, other.variable)
            && !same_letter(own, foreign)
        {
            return Err(mistakes::two_variables(own, foreign).with_help(say!("use-same-letter")));
        }
        self.variable = self.variable.or(other.variable);
        self.decimals |= other.decimals;
        self.notes.extend(other.notes);
        self.notes.dedup();
        Ok(other.value)
    }
}

impl Marks {
    /// Looks for unmistakable commas in the polynomials and the numbers of one command.
    pub fn with_evidence(self, polynomials: &[&str], numbers: &[&str]) -> Self {
        let texts = polynomials.iter().map(|text| (text, true)).chain(numbers.iter().map(|text| (text, false)));
        let may_tell = |text: &str, may_be_list| text.contains(',') && !(may_be_list && whole_numbers::is_list(text));
        let meanings =
            texts.filter(|&(text, may_be_list)| may_tell(text, may_be_list)).flat_map(|(text, may_be_list)| {
                let found = read_once(text, self, may_be_list, &|tokens, context| {
                    let body = statement::split_head(tokens, context).1;
                    let entries = if may_be_list { list::entries(body, context)? } else { None };
                    let runs = entries.unwrap_or(vec![body]).into_iter().flat_map(commas::comma_runs);
                    Ok(runs.map(|run| commas::meaning(run, context.text)).collect::<Vec<_>>())
                });
                found.unwrap_or_default()
            });
        Self { seen: commas::evidence(meanings).or(self.seen), ..self }
    }
}

/// Reads an expression, an equation or a list of coefficients.
pub(crate) fn polynomial(text: &str, marks: Marks, run: &Run) -> Result<Reading> {
    if let Some(poly) = whole_numbers::polynomial(text) {
        return Ok(Reading { value: poly?, written: Written::List, ..Reading::default() });
    }
    if text.len() >= long_sum::LEAST_BYTES
        && let Some(reading) = long_sum::polynomial(text, marks, run)?
    {
        return Ok(reading);
    }
    read_exercise(text, marks, |tokens, context| {
        let (head, body) = statement::split_head(tokens, context);
        let with_units = paste::units::settled(body, head.variable, context);
        let body = with_units.as_deref().unwrap_or(body);
        let evaluator = Evaluator { text: context.text, run };
        let (value, variable, written) = match list::entries(body, context)? {
            Some(entries) => (coefficients(&entries, body, context, evaluator)?, head.variable, Written::List),
            None => {
                let tree = statement::equation(body, context)?;
                statement::refuse_poles(&tree, body)?;
                let variable = statement::variable(body, head.variable, context)?;
                (written_factors::polynomial(&tree, evaluator)?, variable, statement::written(tree, body))
            }
        };
        Ok(Reading { variable, name: head.name, written, ..context.reading(value) })
    })
}

pub(super) fn coefficients(
    entries: &[&[Token]],
    list: &[Token],
    context: &Context,
    evaluator: Evaluator,
) -> Result<Poly> {
    limits::check_degree(entries.len() as f64 - 1.0)?;
    let runs = entries.iter().flat_map(|entry| commas::comma_runs(entry));
    // Where something else separates, commas are decimal unless some show otherwise.
    let mark = context.flag.or_else(|| commas::evidence(runs.map(|run| commas::meaning(run, context.text))));
    let inner = Context::new(context.text, Marks { flag: None, seen: mark.or(Some(DecimalMark::Comma)) });
    inner.points_group.set(commas::points_group(entries, context)?);
    let factor = list::common_factor(list, context.text).map(|factor| grammar::expression(&[factor], &inner));
    let factor = factor.map(|node| evaluator.constant(&node?)).transpose()?;
    let mut bits = 0.0;
    let entry = |tokens: &&[Token]| {
        if tokens.is_empty() {
            return Err(Error::syntax(say!("list-empty-entry"))
                .with_help(say!("list-empty-entry-help"))
                .at(token::span_of(list)));
        }
        let value = evaluator.constant(&grammar::expression(tokens, &inner)?)?;
        let value = if let Some(factor) = &factor { &value * factor } else { value };
        bits += value.bits();
        limits::check_bits(bits, "size-list").map(|()| value)
    };
    let values = entries.iter().map(entry).collect::<Result<Vec<_>>>()?;
    context.decimals.set(inner.decimals.get());
    inner.notes.take().into_iter().for_each(|note| context.note(note));
    Ok(Poly::from_highest(values))
}

/// Reads a constant, such as an option's value. `x = 2` is taken for 2.
pub(crate) fn number(text: &str, marks: Marks, run: &Run) -> Result<Reading<Number>> {
    read(text, marks, |tokens, context| {
        let tokens = match tokens {
            [name, sign, rest @ ..] if name.letter().is_some() && sign.is('=') => rest,
            _ => tokens,
        };
        if let Some(token) =
            tokens.iter().find(|token| matches!(token.kind, token::Kind::Letter(_) | token::Kind::Word))
        {
            let word = mistakes::quote(context.text, token.span());
            return Err(Error::syntax(say!("number-is-word", word)).at(token.span()));
        }
        if tokens.is_empty() {
            return Err(Error::syntax(say!("number-needed")));
        }
        let value = Evaluator { text: context.text, run }.constant(&grammar::expression(tokens, context)?)?;
        Ok(context.reading(value))
    })
}
