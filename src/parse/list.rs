//! Tells a list of coefficients from an expression, and splits it.

use super::commas::{Meaning, comma_runs, meaning};
use super::token::{Kind, Token, inside_brackets, outermost, span_of, split};
use super::{Context, DecimalMark};
use crate::error::{Error, Result};
use crate::language::Text;

/// The entries, highest power first, or `None` for an expression.
pub(super) fn entries<'a>(tokens: &'a [Token], context: &Context) -> Result<Option<Vec<&'a [Token]>>> {
    if tokens.iter().any(|token| matches!(token.kind, Kind::Letter(_) | Kind::Word | Kind::Sign('='))) {
        return Ok(None);
    }
    if common_factor(tokens, context.text).is_some() {
        return Ok(separated_by_spaces(&tokens[2..], context.text));
    }
    let inner = inside_brackets(tokens);
    let bracketed = inner.is_some() && !tokens[0].is('(');
    let tokens = inner.map_or(tokens, super::token::trimmed);
    let by_semicolon = split(tokens, |token| token.is(';'));
    if by_semicolon.len() > 1 {
        return Ok(Some(by_semicolon));
    }
    let by_comma = split(tokens, |token| token.is(','));
    let commas = by_comma.len() - 1;
    let decimal_commas = possible_decimal_commas(tokens, context.text);
    if commas > decimal_commas {
        return separated_by_commas(tokens, by_comma, context);
    }
    if let Some(by_space) = separated_by_spaces(tokens, context.text) {
        if by_space.len() == 2 && !bracketed && by_space[1][0].is_any("+-") {
            context.note(say!("read-as-list"));
        }
        return Ok(Some(by_space));
    }
    let is_fraction = |entry: &&[Token]| entry.iter().any(|token| token.is('/'));
    match by_comma[..] {
        [_] => Ok(None),
        _ if bracketed || by_comma.iter().any(is_fraction) && by_comma.iter().all(|entry| is_bare(entry)) => {
            Ok(Some(by_comma))
        }
        [_, _] if is_bare(tokens) => pair_or_decimal(tokens, by_comma, context),
        _ => Ok(None),
    }
}

/// The `1.0e+03` of the line `1.0e+03 *`, which MATLAB prints above a row.
pub(super) fn common_factor(tokens: &[Token], text: &str) -> Option<Token> {
    let [factor, times, first, ..] = tokens else { return None };
    let is_power = factor.text(text).starts_with("1.0e") && factor.text(text).len() > 6;
    (is_power && times.is('*') && !first.is_tight()).then_some(*factor)
}

/// The commas outside brackets that stand alone between digits.
fn possible_decimal_commas(tokens: &[Token], text: &str) -> usize {
    let outside: Vec<Token> = outermost(tokens).map(|index| tokens[index]).collect();
    let is_decimal = |run: &&[Token]| run.len() == 3 && run[1].is(',') && run[0].is_whole(text);
    comma_runs(&outside).filter(is_decimal).filter(|run| meaning(run, text) != Meaning::Neither).count()
}

/// Some comma cannot be a decimal one, so at least that one separates.
fn separated_by_commas<'a>(
    tokens: &'a [Token],
    by_comma: Vec<&'a [Token]>,
    context: &Context,
) -> Result<Option<Vec<&'a [Token]>>> {
    let text = context.text;
    let padded = |entry: &&[Token]| matches!(entry, [only] if only.text(text).len() > 2 && only.text(text).starts_with('0') && !only.text(text).starts_with("0."));
    let only_groups =
        || comma_runs(tokens).filter(|run| meaning(run, text) == Meaning::Grouping).map(|run| run.len() / 2);
    if by_comma.iter().any(padded) && only_groups().sum::<usize>() == by_comma.len() - 1 {
        // Nobody writes the coefficient 0 as 000.
        return Ok(separated_by_spaces(tokens, text));
    }
    let spaced: Vec<u32> =
        tokens.windows(2).filter(|pair| pair[0].is(',') && !pair[1].is_tight()).map(|p| p[0].start).collect();
    let tight = by_comma.len() - 1 - spaced.len().min(by_comma.len() - 1);
    if tight == 0 || spaced.is_empty() || tight != possible_decimal_commas(tokens, text) {
        return Ok(Some(by_comma));
    }
    match context.flag {
        Some(DecimalMark::Comma) => Ok(Some(split(tokens, |token| spaced.binary_search(&token.start).is_ok()))),
        Some(DecimalMark::Point) => Ok(Some(by_comma)),
        None => Err(Error::ambiguous(say!("list-commas")).with_help(say!("list-commas-help")).at(span_of(tokens))),
    }
}

fn separated_by_spaces<'a>(tokens: &'a [Token], text: &str) -> Option<Vec<&'a [Token]>> {
    // MATLAB writes `1.0 + 2.0i`, and NumPy `1. +2.5j`.
    let is_imaginary_part = |sign: usize| match sign.checked_sub(1).map_or(&[][..], |real| &tokens[real..]) {
        [real, sign, number, unit, ..] if real.is_numeral() && sign.is_any("+-") && number.is_numeral() => {
            unit.kind == Kind::I && unit.is_tight() && (!number.is_tight() || unit.text(text) == "j")
        }
        _ => false,
    };
    let is_start = |&index: &usize| {
        index == 0 || !(tokens[index].is_tight() || is_imaginary_part(index) || is_imaginary_part(index - 1))
    };
    let starts: Vec<usize> = outermost(tokens).filter(is_start).collect();
    let ends = starts.iter().skip(1).copied().chain([tokens.len()]);
    let entries: Vec<&[Token]> = starts.iter().zip(ends).map(|(&start, end)| &tokens[start..end]).collect();
    let is_complete = |entry: &&[Token]| {
        let last = entry[entry.len() - 1];
        !entry[0].is_any("*/:^") && !last.is_any("+-*/:^") && !matches!(last.kind, Kind::Function(_) | Kind::Fraction)
    };
    // `2 sqrt(2)` and `1 -2i` are expressions, but nobody spaces a longer one like a list.
    let starts_with_digit = |entry: &&[Token]| entry[0].is_numeral();
    let is_list = entries.len() > 2
        || entries.iter().all(|entry| is_bare(entry))
        || entries
            .iter()
            .all(|entry| matches!(entry, [.., real, _, _, unit] if real.is_numeral() && unit.kind == Kind::I))
        || entries.iter().skip(1).any(starts_with_digit);
    (entries.len() > 1 && is_list && entries.iter().all(is_complete)).then_some(entries)
}

/// A number or a fraction, with at most a sign in front.
fn is_bare(entry: &[Token]) -> bool {
    let unsigned = &entry[usize::from(entry.first().is_some_and(|token| token.is_any("+-")))..];
    let is_part = |token: &Token| {
        token.is_any("/,") || matches!(token.kind, Kind::Numeral(_) | Kind::SmallFraction | Kind::BracedComma)
    };
    !unsigned.is_empty() && unsigned.iter().all(is_part)
}

fn pair_or_decimal<'a>(
    tokens: &[Token],
    pair: Vec<&'a [Token]>,
    context: &Context,
) -> Result<Option<Vec<&'a [Token]>>> {
    let may_group = comma_runs(tokens).any(|run| meaning(run, context.text) != Meaning::Decimal);
    let written = &context.text[span_of(tokens)];
    match context.flag {
        Some(DecimalMark::Point) if !may_group => Ok(Some(pair)),
        Some(_) => Ok(None),
        None => {
            let decimal = written.replace(',', ".");
            let numbers = [decimal].into_iter().chain(may_group.then(|| written.replace(',', "")));
            let list = format!("[{written}]");
            Err(Error::ambiguous(say!("list-or-number", written, list, numbers = Text::or(numbers.clone())))
                .with_help(say!("write-one-of", choices = Text::or([list].into_iter().chain(numbers))))
                .at(span_of(tokens)))
        }
    }
}
