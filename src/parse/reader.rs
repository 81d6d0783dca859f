//! Hands a text's tokens to a rule, and points its errors at the original characters.

use super::context::{Context, Marks};
use super::source::Source;
use super::token::{self, Token};
use super::{lexer, mistakes, paste};
use crate::error::{Error, Result};

pub(super) type Rule<'a, T> = dyn Fn(&[Token], &Context) -> Result<T> + 'a;

/// Reads a value, such as a number or a list of points.
pub(super) fn read<T>(text: &str, marks: Marks, rule: impl Fn(&[Token], &Context) -> Result<T>) -> Result<T> {
    read_with_help(text, marks, false, &rule)
}

/// Reads a polynomial or a relation, which may have been copied with its surroundings.
pub(super) fn read_exercise<T>(text: &str, marks: Marks, rule: impl Fn(&[Token], &Context) -> Result<T>) -> Result<T> {
    read_with_help(text, marks, true, &rule)
}

/// An error offers a corrected text only if the same rule reads that.
pub(super) fn read_with_help<T>(text: &str, marks: Marks, is_exercise: bool, rule: &Rule<T>) -> Result<T> {
    let read = |text: &str| read_once(text, marks, is_exercise, rule);
    read(text).map_err(|error| error.with_offers_checked(|offer| read(offer).is_ok()))
}

pub(super) fn read_once<T>(text: &str, marks: Marks, is_exercise: bool, rule: &Rule<T>) -> Result<T> {
    let source = Source::new(text)?;
    let context = Context::new(&source.text, marks);
    let value = tokens_of(&source, &context, is_exercise).and_then(|tokens| rule(&tokens, &context));
    value.map_err(|error| source.locate(error))
}

pub(super) fn tokens_of(source: &Source, context: &Context, is_exercise: bool) -> Result<Vec<Token>> {
    let mut tokens = lexer::tokens(context.text, None);
    let quotes = tokens.iter().take_while(|token| token.is('\'')).count();
    let body = token::trimmed(&tokens);
    let is_derived = quotes == 0
        && tokens.get(body.len()).is_some_and(|next| next.is('\''))
        && token::inside_brackets(body).is_some_and(|inner| inner.iter().any(|own| own.letter().is_some()));
    if is_derived {
        let error = Error::not_polynomial(say!("prime-on-bracket")).with_help(say!("prime-on-bracket-help"));
        return Err(error.at(tokens[body.len()].span()));
    }
    tokens.truncate(quotes + body.len());
    tokens.drain(..quotes);
    paste::spelling::make_plain(&mut tokens, context.text);
    if is_exercise {
        paste::surroundings::remove(&mut tokens, context)?;
        paste::lines::check(&tokens, context.text)?;
        mistakes::check_crosses(&tokens, source)?;
    }
    Ok(tokens)
}
