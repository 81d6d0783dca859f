//! What a comma or a space between digits means inside an expression.

use std::borrow::Cow;

use super::token::{Gap, Kind, Point, Token, span_of};
use super::{Context, DecimalMark};
use crate::error::{Error, Result};

/// What the commas in a run such as `1,5` or `1,000,000` can be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Meaning {
    Decimal,
    Grouping,
    Either,
    Neither,
}

/// The tokens from the start that are numerals with only a comma between each two.
pub(super) fn comma_run(tokens: &[Token]) -> &[Token] {
    let mut length = usize::from(tokens.first().is_some_and(Token::is_numeral));
    while let Some([comma, numeral]) = tokens.get(length..length + 2).filter(|_| length > 0)
        && (comma.is(',') || comma.kind == Kind::BracedComma)
        && (comma.is_tight() && numeral.is_tight() && numeral.is_numeral())
    {
        length += 2;
    }
    &tokens[..length]
}

/// Every run with at least one comma.
pub(super) fn comma_runs(mut tokens: &[Token]) -> impl Iterator<Item = &[Token]> {
    std::iter::from_fn(move || {
        while !tokens.is_empty() {
            let run = comma_run(tokens);
            tokens = &tokens[run.len().max(1)..];
            if run.len() > 1 {
                return Some(run);
            }
        }
        None
    })
}

pub(super) fn meaning(run: &[Token], text: &str) -> Meaning {
    let parts: Vec<&str> = run.iter().step_by(2).map(|token| token.text(text)).collect();
    let (first, last) = (parts[0], parts[parts.len() - 1]);
    let grouped = are_groups(parts[..parts.len() - 1].iter().copied().chain(last.split('.').take(1)));
    let decimal = parts.len() == 2 && !last.contains('.') && (run[0].is_whole(text) || are_groups(first.split('.')));
    match (decimal, grouped) {
        (true, true) => Meaning::Either,
        (true, false) => Meaning::Decimal,
        (false, true) => Meaning::Grouping,
        (false, false) => Meaning::Neither,
    }
}

/// One to three digits that do not start with 0, then groups of three.
fn are_groups<'a>(mut groups: impl Iterator<Item = &'a str>) -> bool {
    let digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    groups.next().is_some_and(|first| (1..=3).contains(&first.len()) && digits(first) && !first.starts_with('0'))
        && groups.all(|group| group.len() == 3 && digits(group))
}

/// The decimal mark that unmistakable commas show, unless they contradict each other.
pub(super) fn evidence(meanings: impl Iterator<Item = Meaning>) -> Option<DecimalMark> {
    let mut marks = meanings.filter_map(|meaning| match meaning {
        Meaning::Decimal => Some(DecimalMark::Comma),
        Meaning::Grouping => Some(DecimalMark::Point),
        Meaning::Either | Meaning::Neither => None,
    });
    let first = marks.next()?;
    marks.all(|mark| mark == first).then_some(first)
}

/// Makes one numeral of each run of digits, commas and grouping spaces.
pub(super) fn join<'t>(tokens: &'t [Token], context: &Context) -> Result<Cow<'t, [Token]>> {
    let text = context.text;
    let is_doubtful = |token: &Token| {
        context.flag == Some(DecimalMark::Comma) && has_grouping_points(token, text) && !has_several_points(token, text)
    };
    let points_group = context.points_group.get();
    if let Some(token) = tokens.iter().find(|token| is_doubtful(token) && !points_group)
        && comma_runs(tokens).all(|run| run[0].is_whole(text))
    {
        context.note(say!("read-decimal-point", number = token.text(text)));
    }
    let has_neighbours =
        tokens.windows(2).any(|pair| pair[0].is_numeral() && !pair[1].is_any("+-*/^()") && pair[1].letter().is_none());
    if !has_neighbours && !points_group && !tokens.iter().any(|token| has_several_points(token, text)) {
        return Ok(tokens.into());
    }
    let mark = context.mark.or_else(|| evidence(comma_runs(tokens).map(|run| meaning(run, text))));
    let (mut joined, mut rest) = (Vec::<Token>::with_capacity(tokens.len()), tokens);
    while let Some(&first) = rest.first() {
        let run = comma_run(rest);
        rest = &rest[run.len().max(1)..];
        let mut token = first;
        if run.len() > 1 {
            token = Token { kind: Kind::Numeral(point_of(run, mark, context)?), end: span_of(run).end as u32, ..first };
        } else if (points_group || has_several_points(&first, text)) && has_grouping_points(&first, text) {
            context.note(say!("read-grouping-points", number = first.text(text)));
            token.kind = Kind::Numeral(Point::Absent);
        }
        match joined.as_mut_slice() {
            [before @ .., last] if continues_groups(before.last(), last, &token, text) => {
                (last.kind, last.end) = (token.kind, token.end);
                context.note(say!("read-grouping-space"));
            }
            _ => joined.push(token),
        }
    }
    Ok(joined.into())
}

/// Whether a number such as `2.000` stands beside a decimal comma, and so has a point that groups thousands. Only the
/// flag settles that, since people mix the two marks.
pub(super) fn points_group(parts: &[&[Token]], context: &Context) -> Result<bool> {
    let text = context.text;
    let runs = || parts.iter().flat_map(|part| comma_runs(part));
    if context.flag == Some(DecimalMark::Point) || !runs().any(|run| meaning(run, text) == Meaning::Decimal) {
        return Ok(false);
    }
    let is_doubtful = |rest: &&[Token]| {
        has_grouping_points(&rest[0], text) && !has_several_points(&rest[0], text) && comma_run(rest).len() == 1
    };
    match parts.iter().flat_map(|part| (0..part.len()).map(|index| &part[index..])).find(is_doubtful) {
        Some([token, ..]) if context.flag.is_none() => {
            let written = token.text(text);
            let (decimal, whole) = (written.replace('.', ","), written.replace('.', ""));
            Err(Error::ambiguous(say!("decimal-or-whole", written, decimal, whole))
                .with_help(say!("decimal-or-whole-help", decimal, whole))
                .at(token.span()))
        }
        found => Ok(found.is_some()),
    }
}

/// As in `1.000` and `1.000.000`.
pub(super) fn has_grouping_points(token: &Token, text: &str) -> bool {
    token.is_numeral() && token.text(text).contains('.') && are_groups(token.text(text).split('.'))
}

fn has_several_points(token: &Token, text: &str) -> bool {
    token.is_numeral() && token.text(text).bytes().filter(|&byte| byte == b'.').count() > 1
}

/// As in `12 500`, but not in `x^2 500` or `x2 500`.
fn continues_groups(before: Option<&Token>, last: &Token, next: &Token, text: &str) -> bool {
    let is_exponent = before.is_some_and(|token| token.is('^') || token.letter().is_some());
    let groups = || last.text(text).split_whitespace().take(8).chain(next.text(text).split(['.', ',']).take(1));
    last.is_numeral()
        && next.is_numeral()
        && next.gap == Gap::Space
        && !is_exponent
        && last.text(text).ends_with(|c: char| c.is_ascii_digit())
        && last.span().len() < 28
        && are_groups(groups())
}

fn point_of(run: &[Token], mark: Option<DecimalMark>, context: &Context) -> Result<Point> {
    let written = &context.text[span_of(run)];
    let plain = || written.replace("{,}", ",");
    match (meaning(run, context.text), mark) {
        (Meaning::Decimal, _) | (Meaning::Either, Some(DecimalMark::Comma)) => Ok(Point::Comma),
        (Meaning::Grouping, _) | (Meaning::Either, Some(DecimalMark::Point)) => Ok(Point::Dot),
        (Meaning::Either, None) => {
            let (decimal, whole) = (plain().replace(',', "."), plain().replace(',', ""));
            Err(Error::ambiguous(say!("decimal-or-whole", written = plain(), decimal, whole))
                .with_help(say!("decimal-or-whole-help", decimal, whole))
                .at(span_of(run)))
        }
        (Meaning::Neither, _) => {
            Err(Error::syntax(say!("odd-commas")).with_help(say!("odd-commas-help")).at(span_of(run)))
        }
    }
}
