//! Letters that may mean something else: e, I, a capital beside its small letter, the f of f(x).

use std::collections::BTreeSet;

use super::setting::Setting;
use crate::error::{Error, Result};
use crate::limits::MAX_LETTERS;
use crate::parse::numeral::split_exponent;
use crate::parse::runs::is_product;
use crate::parse::token::{Kind, Token, span_of};
use crate::parse::tree::{Form, Node};
use crate::parse::{Context, mistakes, statement};

/// Those of a task's sentence. `at` and `as` are left out, since formulas of motion have them.
const SHORT_WORDS: &str =
    "if in is let of out the to auf aus bei bis das dem den der des die ein ist mit sei vom von zu zum";

/// After a number and a gap.
const UNITS: &str = "cm dm km mm kg ml GE ME LE FE";

/// The tokens as they are meant, with a note on each assumption. `declared` is the variable of `f(t) =`.
pub(super) fn settle(
    tokens: &[Token],
    declared: Option<char>,
    setting: Setting,
    context: &Context,
) -> Result<Vec<Token>> {
    let letters: BTreeSet<char> = tokens.iter().filter_map(Token::letter).collect();
    let has = |letter: char| letters.contains(&letter) || declared == Some(letter);
    if let Some((declared, first)) = declared.zip(tokens.iter().find(|token| token.letter().is_some()))
        && !letters.iter().any(|letter| letter.eq_ignore_ascii_case(&declared))
    {
        return Err(Error::not_polynomial(say!("declared-letter-absent", declared)).at(first.span()));
    }
    if let Some(word) = tokens.iter().find(|token| token.kind == Kind::Word && is_product(token.text(context.text))) {
        return Err(mistakes::word_among_letters(word.text(context.text)).at(word.span()));
    }
    check_words(tokens, context)?;
    check_powers_of_ten(tokens, has('e') || has('E'), context)?;
    check_calls(tokens, context)?;
    if has('e') && !has('d') && setting.main != Some('e'.into()) {
        context.note(say!("read-e-as-letter"));
    }
    let mut settled = tokens.to_vec();
    for (index, token) in settled.iter_mut().enumerate() {
        let Some(upper) = token.letter().filter(char::is_ascii_uppercase) else { continue };
        let (lower, next) = (upper.to_ascii_lowercase(), tokens.get(index + 1));
        let is_indexed = next.is_some_and(|next| next.is('_') || next.kind == Kind::Subscript);
        if upper == 'I' && !is_indexed && setting.main.is_none() && declared != Some('I') {
            context.note(say!("read-capital-i"));
            token.kind = Kind::I;
        } else if has(lower) && matches!(lower, 'x'..='z') {
            context.note(say!("read-same-variable", upper, lower));
            token.kind = Kind::Letter(lower);
        } else if has(lower) && !setting.is_formula {
            context.note(say!("read-two-letters", upper, lower));
        }
    }
    Ok(settled)
}

/// A short word, a unit or the dx of an integral, that only a gap or a bracket divides from an operand is no product.
fn check_words(tokens: &[Token], context: &Context) -> Result<()> {
    let is_letter = |token: &Token| token.letter().is_some() || token.kind == Kind::I;
    let is_operand = |token: &Token, brackets| token.is_any(brackets) || !matches!(token.kind, Kind::Sign(_));
    let mut end = 0;
    for run in tokens.chunk_by(|one, next| is_letter(one) && is_letter(next) && next.is_tight()) {
        let (before, after) = (tokens[..end].last(), tokens.get(end + run.len()));
        let follows_power = matches!(&tokens[..end], [.., hat, _] if hat.is('^'))
            || before.is_some_and(|before| before.kind == Kind::Superscript || before.is(')'));
        end += run.len();
        let (word, is_apart) =
            (&context.text[span_of(run)], before.is_none_or(|own| own.is('(')) || !run[0].is_tight());
        let follows_operand = before.is_some_and(|before| is_operand(before, ")]}"));
        let is_between = is_apart
            && after.is_none_or(|after| !after.is_tight())
            && (follows_operand || after.is_some_and(|after| is_operand(after, "([")));
        let is_unit = is_apart && before.is_some_and(Token::is_numeral) && UNITS.split(' ').any(|own| own == word);
        if is_unit || is_between && run.len() > 1 && SHORT_WORDS.split(' ').any(|own| own.eq_ignore_ascii_case(word)) {
            return Err(mistakes::word_among_letters(word).at(span_of(run)));
        }
        if let ([d, letter], None, true) = (run, after, follows_operand && (is_apart || follows_power))
            && d.letter() == Some('d')
            && tokens[..end - 2].iter().all(|other| other.kind != d.kind)
            && (word == "dx" || tokens[..end - 2].iter().any(|other| other.kind == letter.kind))
        {
            let (error, product) = (Error::ambiguous(say!("differential", word)), format!("d*{}", &word[1..]));
            return Err(error.with_help(say!("differential-help", product)).at(span_of(run)));
        }
    }
    Ok(())
}

/// Programs write `2e+01` or `2e+15`, so `2e+1` among letters is as likely a sum.
fn check_powers_of_ten(tokens: &[Token], has_e: bool, context: &Context) -> Result<()> {
    for token in tokens.iter().filter(|token| token.is_numeral()) {
        let written = token.text(context.text);
        match split_exponent(written).1 {
            Some(exponent) if has_e || exponent.starts_with('+') && exponent.len() == 2 => {
                return Err(statement::e_ambiguous(token, context));
            }
            Some(_) => context.note(say!("read-power-of-ten", written)),
            None => {}
        }
    }
    Ok(())
}

/// `f(x)` is a function's value and `O(x^5)` the rest of a series, while `h(a + b)` is a product.
fn check_calls(tokens: &[Token], context: &Context) -> Result<()> {
    for (index, pair) in tokens.windows(2).enumerate().filter(|(_, pair)| pair[1].is('(') && pair[1].is_tight()) {
        if pair[0].letter() == Some('O') && index > 0 && tokens[index - 1].is('+') {
            let error = Error::not_polynomial(say!("order-term")).with_help(say!("order-term-help"));
            return Err(error.at(pair[0].span()));
        }
        let Some(name) = pair[0].letter().filter(|&name| "fghpqFGHPQ".contains(name)) else { continue };
        match &tokens[index..] {
            [_, _, argument, close, ..] if close.is(')') && argument.letter().is_some_and(|own| own != name) => {
                let span = span_of(&tokens[index..index + 4]);
                let (written, argument) = (mistakes::quote(context.text, span.clone()), argument.text(context.text));
                return Err(Error::ambiguous(say!("value-or-product", written))
                    .with_help(say!("value-or-product-help", name, product = format!("{name}*{argument}")))
                    .at(span));
            }
            _ if matches!(name, 'f' | 'g') => context.note(say!("read-as-factor", name)),
            _ => {}
        }
    }
    Ok(())
}

pub(super) fn check_count(tree: &Node) -> Result<()> {
    let mut letters = BTreeSet::new();
    for node in tree.descendants() {
        if let Form::Variable(letter) = node.form
            && letters.insert(letter)
            && letters.len() > MAX_LETTERS
        {
            return Err(Error::limit(say!("letters-limit")).at(node.span.clone()));
        }
    }
    Ok(())
}
