//! Tells apart the bars and brackets of one line.

use super::reader::{ends_value, is_relation, starts_signed_value};
use crate::parse::token::{Function, Kind, Token};

/// Within one line: |u| becomes √(u·u), and brackets around words or relations become `⟨` and `⟩`.
pub(super) fn with_brackets_told_apart(line: &[Token]) -> Vec<Token> {
    let mut told = with_absolute_values(line);
    let mut open: Vec<(usize, bool)> = Vec::new();
    for index in 0..told.len() {
        let token = told[index];
        if token.is_any("([") {
            open.push((index, false));
        } else if token.is_any(")]") {
            if let Some((start, true)) = open.pop() {
                (told[start].kind, told[index].kind) = (Kind::Sign('⟨'), Kind::Sign('⟩'));
                open.last_mut().into_iter().for_each(|outer| outer.1 = true);
            }
        } else if let Some(inner) = open.last_mut() {
            inner.1 |= token.kind == Kind::Word || is_relation(&token) || token.is_any("⇒∈∉✓");
        }
    }
    told
}

fn with_absolute_values(line: &[Token]) -> Vec<Token> {
    let (mut told, mut rest) = (Vec::<Token>::with_capacity(line.len()), line);
    while let [first, after @ ..] = rest {
        let ends = |token: &Token| token.is_any("|,;") || token.kind == Kind::Word || is_relation(token);
        let inner = if first.is('|') { &after[..after.iter().position(ends).unwrap_or(0)] } else { &[] };
        let may_open = told.last().is_none_or(|last| {
            !ends_value(last) || first.is_tight() && inner.iter().any(|token| token.letter().is_some())
        });
        let is_whole = |inner: &[Token]| {
            let step =
                |depth: usize, token: &Token| (depth + usize::from(token.is('('))).checked_sub(token.is(')').into());
            inner.iter().try_fold(0, step) == Some(0)
        };
        match inner {
            [start, ..] if may_open && starts_signed_value(start) && after[inner.len()].is('|') && is_whole(inner) => {
                let (open, close) = (Token::implied('(', first.start), Token::implied(')', after[inner.len()].end));
                let factor = [&[open], inner, &[close]].concat();
                told.extend([Token { kind: Kind::Function(Function::Root(2)), end: first.start, ..*first }, open]);
                told.extend([&factor[..], &[Token::implied('*', first.start)], &factor, &[close]].concat());
                rest = &after[inner.len() + 1..];
            }
            _ => {
                told.push(*first);
                rest = after;
            }
        }
    }
    told
}
