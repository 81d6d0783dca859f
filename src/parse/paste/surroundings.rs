//! What stands around a copied polynomial: a prompt, a label, a name, and the call that it was an argument of.

use super::spelling::identifier;
use crate::error::{Error, Result};
use crate::parse::token::{Kind, Token, inside_brackets, outermost, same_letter, span_of, trimmed};
use crate::parse::{Context, list, mistakes};

/// The digits of a program's counter are left out here.
#[rustfmt::skip]
const PROMPTS: [&str; 14] = [
    ">>>", ">>", "julia>", "sage:", "gp>", "octave:>", "In[]:=", "In[]:", "Out[]=", "Out[]:", "(%i)", "(%o)", "%=", "?",
];
/// Before the number of an exercise.
const EXERCISE_WORDS: [&str; 7] = ["exercise", "question", "problem", "task", "no", "aufgabe", "nr"];
/// Calls whose first argument is the polynomial itself, in small letters and without `_`.
#[rustfmt::skip]
const WRAPPERS: [&str; 29] = [
    "poly", "purepoly", "polynomial", "poly1d", "array", "asarray", "sym", "sympify", "print", "factor", "factorise",
    "factorize", "factorlist", "expand", "simplify", "horner", "roots", "nroots", "realroots", "allroots", "polroots",
    "solve", "nsolve", "fsolve", "vpasolve", "solveset", "reduce", "str2sym", "eq",
];
/// Wrappers, labels and names nest no deeper.
const MOST_LAYERS: usize = 8;

/// Leaves the polynomial alone, with its `f(x) =` if it has one.
pub(in crate::parse) fn remove(tokens: &mut Vec<Token>, context: &Context) -> Result<()> {
    let text = context.text;
    if matches!(&tokens[..], [.., before, last] if last.is('?') && last.is_tight() && (before.is_numeral() || before.is(')')))
    {
        tokens.pop();
    }
    if let Some(start) = domain(tokens, text) {
        let domain = text[span_of(&tokens[start..])].trim_matches([',', ';', '(', ')', ' ']);
        context.note(say!("read-domain", domain));
        tokens.truncate(start);
    }
    for _ in 0..MOST_LAYERS {
        let label = label(tokens, text)?;
        if let Some(length) = label {
            context.note(say!("read-label", label = &text[span_of(&tokens[..length])]));
        }
        match label.or_else(|| prompt(tokens, text)).or_else(|| name(tokens, context)) {
            Some(length) => drop(tokens.drain(..length)),
            None if unwrap(tokens, context)? => {}
            None => break,
        }
    }
    Ok(())
}

/// Where a closing `, x ∈ ℝ`, `(x ∈ ℝ)` or `in ℝ` starts.
fn domain(tokens: &[Token], text: &str) -> Option<usize> {
    if let Some(before) = text[..tokens.last()?.end as usize].strip_suffix(" in R") {
        return Some(tokens.partition_point(|token| (token.start as usize) < before.len())).filter(|&start| start > 0);
    }
    let is_bracketed = tokens.last()?.is(')');
    let [_, .., before, letter, within, set] = &tokens[..tokens.len() - usize::from(is_bracketed)] else { return None };
    let is_domain = before.is_any(if is_bracketed { "(" } else { ",;" })
        && letter.letter().is_some()
        && within.text(text) == "∈"
        && set.letter() == Some('R');
    is_domain.then(|| tokens.len() - 4 - usize::from(is_bracketed))
}

fn prompt(tokens: &[Token], text: &str) -> Option<usize> {
    tokens.first().filter(|first| first.kind == Kind::Word || first.is_any(">(%?") || first.text(text) == "I")?;
    (1..tokens.len().min(9)).rev().find(|&length| {
        let parts = tokens[..length].iter().filter(|token| !token.is_numeral()).map(|token| token.text(text));
        let written = parts.flat_map(str::chars).filter(|c| !c.is_ascii_digit());
        !tokens[length - 1].is_numeral() && PROMPTS.iter().any(|prompt| written.clone().eq(prompt.chars()))
    })
}

/// The number of tokens in `a) `, `(3) `, `12. `, `Q1. ` or `Exercise 2: `.
fn label(tokens: &[Token], text: &str) -> Result<Option<usize>> {
    let has_word = match tokens {
        [q, number, rest @ ..] if q.letter() == Some('Q') && number.is_numeral() && number.is_tight() => {
            number.text(text).ends_with('.') || rest.first().is_some_and(|end| end.is(')'))
        }
        [word, ..] => word.kind == Kind::Word && EXERCISE_WORDS.contains(&&*word.text(text).to_lowercase()),
        [] => false,
    };
    let start = if has_word { 1 + usize::from(tokens.get(1).is_some_and(|next| next.is('.'))) } else { 0 };
    let Some(length) = (start + 1..tokens.len().min(start + 7)).find(|&index| !tokens[index].is_tight()) else {
        return Ok(None);
    };
    let (written, rest) = (&text[span_of(&tokens[start..length])], &tokens[length..]);
    let bracketed = written.strip_prefix('(').and_then(|inner| inner.strip_suffix(')'));
    let ends = if has_word { &[')', '.', ':'][..] } else { &[')', '.'] };
    let Some(mark) = bracketed.or(written.strip_suffix(ends)).or(has_word.then_some(written)) else { return Ok(None) };
    let letters = mark.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.');
    let is_roman =
        letters.len() <= 4 && letters.bytes().all(|byte| b"ivx".contains(&byte)) && letters.starts_with(['i', 'v']);
    let is_letter = matches!(letters.as_bytes(), [b'a'..=b'w' | b'A'..=b'W']);
    let is_mark = (1..=6).contains(&mark.len()) && (letters.is_empty() || is_letter || is_roman);
    let is_spaced_minus = rest[0].is('-') && rest.get(1).is_some_and(|next| !next.is_tight());
    // What is closed by `)` alone can be nothing else.
    if !is_mark || has_word || bracketed.is_none() && (written.ends_with(')') || !letters.is_empty()) {
        return Ok(is_mark.then_some(length));
    }
    if rest[0].is_any("+*/:^=<>≤≥≠,;") || rest[0].kind == Kind::Superscript {
        return Ok(None);
    }
    let has_letter = rest.iter().any(|token| matches!(token.kind, Kind::Letter(_) | Kind::Word));
    if bracketed.is_some() {
        let recurs = || rest.iter().any(|token| token.text(text) == mark && token.letter().is_some());
        let is_operand = is_spaced_minus || mark.contains('.') || mark.len() > letters.len() && !letters.is_empty();
        let is_factor = rest[0].is('(') && (recurs() || !has_letter);
        return Ok((!is_operand && !is_factor && (has_letter || rest[0].is('['))).then_some(length));
    }
    // Programs write every whole coefficient with a point, or none.
    let has_point = |token: &Token| token.is_numeral() && token.text(text).ends_with('.');
    if !has_letter && !rest[0].is('[') || rest.iter().any(has_point) {
        return Ok(None);
    }
    let is_coefficient = |pair: &[Token]| pair[1].is_whole(text) && !pair[0].is('^');
    let has_whole = tokens.windows(2).rev().skip(1).any(is_coefficient);
    let closes_with_point =
        rest.last().is_some_and(|last| last.is_whole(text) && text[last.end as usize..].starts_with('.'));
    if !has_whole && (is_spaced_minus || closes_with_point && mark != "1") {
        let error = Error::ambiguous(say!("label-or-number", written)).with_help(say!("label-or-number-help"));
        return Err(error.at(tokens[0].span()));
    }
    Ok(Some(length))
}

/// The number of tokens in `ans =`, `eq1:`, `f[x_] :=`, `lambda x:` or `@(x)`.
fn name(tokens: &[Token], context: &Context) -> Option<usize> {
    let text = context.text;
    let is_letter = |token: &Token| token.letter().is_some();
    match tokens {
        [_, sign, word, letter, colon, ..]
            if sign.is('=') && word.text(text) == "lambda" && is_letter(letter) && colon.is(':') =>
        {
            return Some(2);
        }
        [_, sign, at, ..] if sign.is('=') && at.is('@') => return Some(2),
        [_, sign, rest @ ..] if sign.is('=') && call(rest, text).is_some() => return Some(2),
        [word, letter, colon, _, ..] if word.text(text) == "lambda" && is_letter(letter) && colon.is(':') => {
            return Some(3);
        }
        [at, open, letter, close, _, ..] if at.is('@') && open.is('(') && is_letter(letter) && close.is(')') => {
            return Some(4);
        }
        [_, open, letter, blank, close, sign, _, ..]
            if open.is('[') && is_letter(letter) && blank.is('_') && close.is(']') && sign.is('=') =>
        {
            return Some(6);
        }
        _ => {}
    }
    let name = identifier(tokens, text);
    let [sign, rest @ ..] = &tokens[name.len()..] else { return None };
    if !sign.is_any("=:") || sign.text(text) == "==" || rest.is_empty() || rest[0].is_any("<>") {
        return None;
    }
    let word = text[span_of(name)].split(|c: char| !c.is_ascii_alphabetic()).next()?;
    let is_name = match name.first()?.letter() {
        Some(letter) => {
            let letters = || rest.iter().filter_map(Token::letter);
            let is_free = letters().all(|own| !same_letter(own, letter)) && !rest.iter().any(|token| token.is('↦'));
            let is_polynomial = || letters().next().is_some() || matches!(list::entries(rest, context), Ok(Some(_)));
            let is_numbered = matches!(name, [_, digits] if digits.is_numeral());
            word.len() == 1
                && "fghpqFGPQ".contains(letter)
                && (is_numbered || name.len() == 1 && sign.is(':'))
                && is_free
                && is_polynomial()
        }
        None => name[0].kind == Kind::Word && (word.len() > 3 || ["ans", "eq", "eqn"].contains(&word)),
    };
    // Before a colon, a long run may as well be letters that are divided.
    (is_name && (sign.is('=') || sign.text(text) == ":" && sign.is_tight())).then_some(name.len() + 1)
}

/// The name and the arguments, if the tokens are one call of a wrapper.
fn call<'a>(tokens: &'a [Token], text: &str) -> Option<(&'a [Token], &'a [Token])> {
    let name = identifier(tokens, text);
    if name.len() < 2 && name.first()?.kind != Kind::Word {
        return None;
    }
    let written = &text[span_of(name)];
    let is_wrapper = WRAPPERS.contains(&&*written.to_lowercase().replace('_', "")) && written != "eq";
    inside_brackets(&tokens[name.len()..]).filter(|_| is_wrapper).map(|arguments| (name, arguments))
}

/// Leaves the first argument of a call such as `Poly(…, x)`. False if the tokens are no such call.
fn unwrap(tokens: &mut Vec<Token>, context: &Context) -> Result<bool> {
    let text = context.text;
    let Some((name, arguments)) = call(tokens, text) else { return Ok(false) };
    let written = &text[span_of(name)];
    let plain = written.to_lowercase().replace('_', "");
    let separates = |&index: &usize| {
        let is_decimal = matches!(&arguments[index.saturating_sub(1)..], [before, _, after, ..] if before.is_numeral() && after.is_numeral() && after.is_tight());
        arguments[index].is(',') && (!is_decimal || plain == "eq")
    };
    let is_letter = |token: &Token| matches!(token.kind, Kind::Letter(_) | Kind::Word);
    // In `roots(1, -3, 2)` the arguments are the coefficients.
    let comma = outermost(arguments).find(separates).filter(|&comma| {
        plain == "eq" || arguments[..comma].iter().any(is_letter) || inside_brackets(&arguments[..comma]).is_some()
    });
    let (first, further) = arguments.split_at(comma.unwrap_or(arguments.len()));
    // MATLAB's `poly` and NumPy's `poly1d(…, True)` take roots, and `Polynomial` takes the lowest power first.
    let takes_roots = plain == "poly1d" && further.iter().any(|token| token.text(text) == "True");
    if (takes_roots || ["poly", "Polynomial"].contains(&written)) && !first.iter().any(|token| token.letter().is_some())
    {
        let error = Error::ambiguous(say!("call-takes-other-list", name = written));
        return Err(error.with_help(say!("call-takes-other-list-help")).at(span_of(name)));
    }
    let mut inner = trimmed(first).to_vec();
    match further {
        [comma, right @ ..] if plain == "eq" => {
            inner.push(Token { kind: Kind::Sign('='), ..*comma });
            inner.extend(right);
        }
        [_, letter] if letter.letter().is_some() && inner.iter().any(|token| token.kind == letter.kind) => {
            context.asked_letter.set(letter.letter().filter(|_| plain.contains("solve")));
        }
        [_, rest @ ..] => context.note(say!("read-first-argument", ignored = mistakes::quote(text, span_of(rest)))),
        [] => {}
    }
    *tokens = inner;
    Ok(true)
}
