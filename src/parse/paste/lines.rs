//! Whether the lines of a text are one polynomial.

use crate::error::{Error, Result};
use crate::parse::token::{Gap, Kind, Token, span_of};

const JOINTS: &str = "+-*/:^±=≈↦<>≤≥≠⩽⩾≦≧";

/// Refuses lines that nothing joins, and pictures with raised exponents or a fraction bar.
pub(in crate::parse) fn check(tokens: &[Token], text: &str) -> Result<()> {
    let mut lines = tokens.chunk_by(|_, next| next.gap != Gap::Line).peekable();
    let mut depth = 0usize;
    let is_rule = |line: &[Token]| line.iter().all(|token| token.is_any("-_─━"));
    while let (Some(line), Some(&next)) = (lines.next(), lines.peek()) {
        let has_letter = next.iter().any(|token| matches!(token.kind, Kind::Letter(_) | Kind::Word));
        let rule = [line, next].into_iter().find(|line| is_rule(line));
        if let Some(line) = rule.or((has_letter && line.iter().all(|token| token.is_whole(text))).then_some(line)) {
            let error = Error::ambiguous(say!("lines-picture", is_rule = rule.is_some()));
            return Err(error.with_help(say!("lines-picture-help")).at(span_of(line)));
        }
        for token in line {
            depth = (depth + usize::from(token.is_any("([{"))).saturating_sub(token.is_any(")]}").into());
        }
        if depth == 0 && !line[line.len() - 1].is_any(JOINTS) && !next[0].is_any(JOINTS) {
            return Err(Error::ambiguous(say!("lines-apart")).with_help(say!("lines-apart-help")).at(span_of(next)));
        }
    }
    Ok(())
}
