//! A very long sum is read in pieces, on all cores, since tokens and a tree take fifty times the room of their text.

use std::ops::Range;

use super::evaluate::Evaluator;
use super::statement::{self, Head};
use super::token::{Token, outermost};
use super::{Context, Marks, Reading, commas, read_once};
use crate::error::Result;
use crate::limits;
use crate::number::Number;
use crate::poly::Poly;
use crate::run::Run;
use crate::threads;

/// A piece ends at the first sign after this many bytes.
const PIECE_BYTES: usize = if cfg!(test) { 6 } else { 1 << 14 };
/// Shorter texts are read whole.
pub(super) const LEAST_BYTES: usize = 1 << 20;
/// The pieces whose values are held at one time.
const PIECES_PER_ROUND: usize = 64;

/// `None` if `text` has to be read whole, as a list or a product of long brackets has.
pub(super) fn polynomial(text: &str, marks: Marks, run: &Run) -> Result<Option<Reading>> {
    let Some(mut sum) = LongSum::of(text, marks, run)? else { return Ok(None) };
    let (mut coefficients, mut bits, mut is_right_side) = (Vec::<Number>::new(), 0.0, false);
    let mut whole = Context::new(text, marks);
    for round in sum.pieces.clone().chunks(PIECES_PER_ROUND) {
        // The first error in the text is the one to report, whichever thread is quicker.
        for (span, piece) in round.iter().zip(threads::map(true, round.to_vec(), |span| Ok(sum.piece(span)))?) {
            let Reading { value: (terms, has_equals_sign), variable, decimals, notes, .. } = piece?;
            if has_equals_sign && is_right_side {
                return Ok(None);
            }
            bits += terms.bits();
            limits::check_bits(bits, "size-sum")?;
            terms.add_to(&mut coefficients, is_right_side);
            is_right_side |= has_equals_sign;
            if variable.is_some_and(char::is_lowercase) {
                sum.head.variable = variable;
            }
            *whole.decimals.get_mut() |= decimals;
            notes.into_iter().for_each(|note| whole.note(note));
            if has_equals_sign && span.end < text.len() {
                whole.note(say!("read-equation"));
            }
        }
    }
    let value = Poly::new(coefficients).settled(run)?;
    Ok(Some(Reading { variable: sum.head.variable, name: sum.head.name, ..whole.reading(value) }))
}

struct LongSum<'a> {
    text: &'a str,
    pieces: Vec<Range<usize>>,
    /// With what the commas of all pieces show.
    marks: Marks,
    /// With the variable that the pieces must agree on.
    head: Head,
    run: &'a Run,
}

impl<'a> LongSum<'a> {
    fn of(text: &'a str, marks: Marks, run: &'a Run) -> Result<Option<Self>> {
        let pieces = if text.len() > limits::MAX_BYTES { Vec::new() } else { pieces(text) };
        if pieces.len() < 2 {
            return Ok(None);
        }
        let mut sum = Self { text, pieces, marks, head: Head::default(), run };
        let first_letter = |tokens: &[Token]| tokens.iter().find_map(Token::letter);
        let (head, mut letter, has_equals_sign) = sum.read(&sum.pieces[0], |tokens, context| {
            let last_side = tokens.rsplit(|token| token.is_any("=≈")).next().unwrap_or_default();
            Ok((statement::split_head(tokens, context).0, first_letter(last_side), last_side.len() < tokens.len()))
        })?;
        // Whether `y =` is a name depends on the letters that follow.
        if has_equals_sign && letter.or(head.variable).is_none() {
            return Ok(None);
        }
        for span in sum.pieces[1..].iter().filter(|&span| text[span.clone()].contains(char::is_alphabetic)) {
            if letter.is_some() {
                break;
            }
            run.check()?;
            letter = sum.read(span, |tokens, _| Ok(first_letter(tokens)))?;
        }
        if letter.is_none() && may_be_list(text) {
            return Ok(None);
        }
        sum.head = Head { variable: head.variable.or(letter), ..head };
        Ok(sum.settle_commas()?.then_some(sum))
    }

    /// False if unmistakable commas contradict each other, which no single piece may know.
    fn settle_commas(&mut self) -> Result<bool> {
        let mut meanings = Vec::new();
        for span in self.pieces.iter().filter(|&span| self.text[span.clone()].contains([',', '，'])) {
            self.run.check()?;
            let own = self.read(span, |tokens, context| {
                Ok(Vec::from_iter(commas::comma_runs(tokens).map(|run| commas::meaning(run, context.text))))
            });
            for meaning in own? {
                meanings.extend((!meanings.contains(&meaning)).then_some(meaning));
            }
        }
        let seen = commas::evidence(meanings.iter().copied());
        self.marks.seen = self.marks.seen.or(seen);
        Ok(seen.is_some() || meanings.iter().all(|&meaning| commas::evidence([meaning].into_iter()).is_none()))
    }

    /// Its terms, and whether the sign of an equation stands among them.
    fn piece(&self, span: Range<usize>) -> Result<Reading<(super::sparse::Sparse, bool)>> {
        self.read(&span, |tokens, context| {
            let body = if span.start == 0 { statement::split_head(tokens, context).1 } else { tokens };
            let tree = statement::equation(body, context)?;
            let variable = statement::variable(body, self.head.variable, context)?;
            let terms = Evaluator { text: context.text, run: self.run }.terms(&tree)?;
            Ok(Reading { variable, ..context.reading((terms, has_equals_sign(body))) })
        })
    }

    fn read<T>(&self, span: &Range<usize>, rule: impl Fn(&[Token], &Context) -> Result<T>) -> Result<T> {
        read_once(&self.text[span.clone()], self.marks, span.start == 0, &rule)
            .map_err(|error| error.in_longer_text(self.text, span.start))
    }
}

fn has_equals_sign(tokens: &[Token]) -> bool {
    outermost(tokens).any(|index| tokens[index].is('='))
}

/// For a text without letters: whether it has a separator, or a space other than those around a sign.
fn may_be_list(text: &str) -> bool {
    let mut terms = text.trim().split(" + ").flat_map(|part| part.split(" - "));
    terms.any(|term| term.contains(|c: char| !c.is_ascii() || c.is_ascii_whitespace() || ",;&\\".contains(c)))
}

fn pieces(text: &str) -> Vec<Range<usize>> {
    if let Some(inner) = enclosed(text) {
        return cuts(inner).into_iter().map(|span| span.start + 1..span.end + 1).collect();
    }
    cuts(text)
}

/// What stands in a bracket around the whole text.
fn enclosed(text: &str) -> Option<&str> {
    let inner = text.strip_prefix('(')?.strip_suffix(')').filter(|inner| !inner.contains(['=', ',', ';']))?;
    let step = |depth: usize, byte: u8| (depth + usize::from(byte == b'(')).checked_sub(usize::from(byte == b')'));
    (inner.bytes().try_fold(0, step)? == 0).then_some(inner)
}

/// Before signs that surely join two terms, outside all brackets. Empty for markup, arrows and several lines.
fn cuts(text: &str) -> Vec<Range<usize>> {
    let (mut starts, mut depth) = (vec![0], 0isize);
    let mut next_cut = PIECE_BYTES;
    for (index, character) in text.char_indices() {
        match character {
            '(' | '[' | '{' | '（' | '［' | '｛' | '﹙' | '﹛' => depth += 1,
            ')' | ']' | '}' | '）' | '］' | '｝' | '﹚' | '﹜' => depth -= 1,
            '<' | '>' | '\n' | '\r' => return Vec::new(),
            '+' | '-' | '−' if index >= next_cut && depth == 0 && joins_terms(text, index) => {
                starts.push(index);
                next_cut = index + PIECE_BYTES;
            }
            _ => {}
        }
    }
    starts.iter().zip(starts[1..].iter().chain([&text.len()])).map(|(&start, &end)| start..end).collect()
}

/// Not in `1e-5`, `x^-1`, `sqrt -2`, `\sqrt[3]-2` or `+/-`.
fn joins_terms(text: &str, sign: usize) -> bool {
    let mut before = text[..sign].trim_end().chars().rev();
    let ends_a_term = match before.next() {
        Some('0'..='9' | ')' | '}' | '⁰' | '¹' | '²' | '³' | '⁴'..='⁹') => true,
        Some('e' | 'E') | None => false,
        Some(last) => last.is_alphabetic() && !before.next().is_some_and(|c| c.is_alphabetic() || c == '\\'),
    };
    ends_a_term && !text[sign..].starts_with("+/")
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[rustfmt::skip]
    const TERMS: [&str; 22] = [
        "x", "X", "3x^2", "2 x³", "1e-2x", "0.25", "7", "1/3x", "(x-1)(x+2)^2", "sqrt -4", "\\frac{1}{2}x^{3}", "2^-1", "x4",
        "0,5x", "1,000", "1,000,000", "pi", "i", "y", "x^", "2 -3", "x = 1",
    ];

    proptest! {
        #![proptest_config(crate::testing::seeded(512))]

        #[test]
        fn the_pieces_give_what_the_whole_gives(
            head in prop::sample::select(&["", "", "f(x) = ", "y = ", "x = ", "-", "("][..]),
            terms in prop::collection::vec((prop::sample::select(&TERMS[..]), prop::sample::select(&["+", "-", " + ", " − ", " -"][..])), 2..7),
        ) {
            let (run, text) = (Run::default(), terms.iter().fold(head.to_owned(), |text, (term, sign)| text + term + sign) + if head == "(" { "1)" } else { "1" });
            match (polynomial(&text, Marks::default(), &run), super::super::polynomial(&text, Marks::default(), &run)) {
                (Ok(None), _) | (Err(_), Err(_)) => {}
                // Read whole, each side of an equation has only its own commas to go by.
                (Ok(_), Err(error)) if error.kind() == crate::ErrorKind::Ambiguous && text.contains("x = 1") => {}
                (Ok(Some(pieces)), Ok(whole)) => {
                    prop_assert!(pieces.value.equals(&whole.value, &run)?, "{text}");
                    prop_assert_eq!((pieces.variable, pieces.name, pieces.decimals), (whole.variable, whole.name, whole.decimals));
                    prop_assert_eq!(pieces.notes.is_empty(), whole.notes.is_empty());
                }
                (pieces, whole) => prop_assert!(false, "{text}: {pieces:?} and {whole:?}"),
            }
        }
    }

    #[test]
    fn an_error_points_into_the_whole_text() {
        let error = polynomial("x² − 3x + 5x⁴ − 7 + 2x + 1/x + 9", Marks::default(), &Run::default()).unwrap_err();
        assert_eq!(error.span(), Some(27..28));
    }
}
