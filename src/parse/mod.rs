//! Text to polynomials: source → tokens → syntax tree → value. `grammar/` describes the language.

pub(crate) mod answer;
mod commas;
mod evaluate;
pub(crate) mod file;
mod grammar;
mod latex;
mod lexer;
mod list;
mod mistakes;
mod numeral;
pub(crate) mod script;
mod source;
mod sparse;
mod statement;
mod token;
mod tree;

use std::cell::{Cell, RefCell};

pub(crate) use evaluate::Evaluator;
pub(crate) use latex::GREEK;
pub(crate) use numeral::Numeral;
pub(crate) use token::{Function, same_letter};
pub(crate) use tree::{Form, Node, Operand};

use crate::error::{Error, Result};
use crate::limits;
use crate::number::Number;
use crate::poly::Poly;
use crate::run::Run;
use source::Source;
use token::Token;

/// More notes than this on one text would say the same again.
const MOST_NOTES: usize = 5;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum DecimalMark {
    Point,
    Comma,
}

/// What is known about the decimal mark before a text is read.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Marks {
    /// What the user said.
    pub flag: Option<DecimalMark>,
    /// What unmistakable commas elsewhere in the command show.
    pub seen: Option<DecimalMark>,
}

/// A value with what its spelling showed.
#[derive(Clone, Debug, Default)]
pub(crate) struct Reading<T = Poly> {
    pub value: T,
    pub variable: Option<char>,
    pub name: Option<char>,
    /// The user typed decimals, and so gets decimals back.
    pub decimals: bool,
    /// The assumptions that the reading rests on.
    pub notes: Vec<String>,
}

/// What the rules share while they read one text.
struct Context<'a> {
    text: &'a str,
    flag: Option<DecimalMark>,
    mark: Option<DecimalMark>,
    /// Reads `1/4x` as 1/(4x), which only an answer's second reading does.
    products_bind_first: bool,
    decimals: Cell<bool>,
    notes: RefCell<Vec<String>>,
}

impl<'a> Context<'a> {
    fn new(text: &'a str, marks: Marks) -> Self {
        let (decimals, notes) = Default::default();
        Self { text, flag: marks.flag, mark: marks.flag.or(marks.seen), products_bind_first: false, decimals, notes }
    }

    fn note(&self, note: impl Into<String>) {
        let (note, mut notes) = (note.into(), self.notes.borrow_mut());
        if notes.len() < MOST_NOTES && !notes.contains(&note) {
            notes.push(note);
        }
    }

    fn reading<T>(&self, value: T) -> Reading<T> {
        Reading { value, variable: None, name: None, decimals: self.decimals.get(), notes: self.notes.take() }
    }
}

impl Reading {
    /// The value of another argument of the same command. Its notes and its decimals count for this reading too.
    pub fn take_in<T>(&mut self, other: Reading<T>) -> Result<T> {
        if let (Some(own), Some(foreign)) = (self.variable, other.variable)
            && !same_letter(own, foreign)
        {
            return Err(mistakes::two_variables(own, foreign).with_help("use the same letter in both polynomials"));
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
        let meanings = texts.filter(|(text, _)| text.contains(',')).flat_map(|(text, may_be_list)| {
            let found = read(text, self, |tokens, context| {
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

fn read<T>(text: &str, marks: Marks, rule: impl FnOnce(&[Token], &Context) -> Result<T>) -> Result<T> {
    let source = Source::new(text)?;
    let tokens = lexer::tokens(&source.text, None);
    rule(token::trimmed(&tokens), &Context::new(&source.text, marks)).map_err(|error| source.locate(error))
}

/// Reads an expression, an equation or a list of coefficients.
pub(crate) fn polynomial(text: &str, marks: Marks, run: &Run) -> Result<Reading> {
    read(text, marks, |tokens, context| {
        let (head, body) = statement::split_head(tokens, context);
        let evaluator = Evaluator { text: context.text, run };
        let (value, variable) = match list::entries(body, context)? {
            Some(entries) => (coefficients(&entries, body, context, evaluator)?, head.variable),
            None => {
                let tree = statement::equation(body, context)?;
                let variable = statement::variable(body, head.variable, context)?;
                (evaluator.polynomial(&tree)?, variable)
            }
        };
        Ok(Reading { variable, name: head.name, ..context.reading(value) })
    })
}

fn coefficients(entries: &[&[Token]], list: &[Token], context: &Context, evaluator: Evaluator) -> Result<Poly> {
    limits::check_degree(entries.len() as f64 - 1.0)?;
    let runs = entries.iter().flat_map(|entry| commas::comma_runs(entry));
    // Where something else separates, commas are decimal unless some show otherwise.
    let mark = context.flag.or_else(|| commas::evidence(runs.map(|run| commas::meaning(run, context.text))));
    let inner = Context::new(context.text, Marks { flag: None, seen: mark.or(Some(DecimalMark::Comma)) });
    let mut bits = 0.0;
    let entry = |tokens: &&[Token]| {
        if tokens.is_empty() {
            return Err(Error::syntax("the list has an empty entry")
                .with_help("write 0 for a power that is absent")
                .at(token::span_of(list)));
        }
        let value = evaluator.constant(&grammar::expression(tokens, &inner)?)?;
        bits += value.bits();
        limits::check_bits(bits, "the list").map(|()| value)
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
            return Err(Error::syntax(format!("a number is needed here, and {word} is not one")).at(token.span()));
        }
        if tokens.is_empty() {
            return Err(Error::syntax("a number is needed here"));
        }
        let value = Evaluator { text: context.text, run }.constant(&grammar::expression(tokens, context)?)?;
        Ok(context.reading(value))
    })
}
