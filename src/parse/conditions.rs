//! What a polynomial is to meet: points such as `(0, 6)` and `P(1|3)`, and values such as `f'(0) = 0`.

use super::script::superscript;
use super::token::{Gap, Kind, Token, inside_brackets, outermost, span_of, split};
use super::{Context, Evaluator, Marks, Reading, grammar, read, statement};
use crate::error::{Error, Result};
use crate::number::Number;
use crate::run::Run;

/// No exercise comes near this, and each order takes a pass over the polynomial.
const HIGHEST_ORDER: usize = 1_000;
/// German schools name a maximum, a minimum and an inflection point so.
const TELLING_NAMES: &str = "HTW";

/// The order of a derivative, a number, and the value there.
pub(crate) type Stated = (usize, Number, Number);

struct Reader<'a> {
    context: &'a Context<'a>,
    run: &'a Run,
    name: Option<char>,
    stated: Vec<Stated>,
}

pub(crate) fn conditions(text: &str, marks: Marks, run: &Run) -> Result<Reading<Vec<Stated>>> {
    read(text, marks, |tokens, context| {
        let is_list = tokens.first().is_some_and(|first| first.is_any("[{"));
        let tokens = inside_brackets(tokens).filter(|_| is_list).unwrap_or(tokens);
        let mut reader = Reader { context, run, name: None, stated: Vec::new() };
        for item in items(tokens, context.text).into_iter().filter(|item| !item.is_empty()) {
            match &split(item, |token| token.is('='))[..] {
                [points] | [[_], points] => reader.points(points)?,
                [calls @ .., value] => calls.iter().try_for_each(|call| reader.value(call, value, item))?,
                [] => {}
            }
        }
        if reader.stated.is_empty() {
            return Err(misread(tokens));
        }
        Ok(Reading { name: reader.name, ..context.reading(reader.stated) })
    })
}

fn misread(tokens: &[Token]) -> Error {
    Error::syntax(say!("condition-unread")).with_help(say!("condition-unread-help")).at(span_of(tokens))
}

/// Between separators, where a comma inside a number is none.
fn items<'t>(tokens: &'t [Token], text: &str) -> Vec<&'t [Token]> {
    let (mut items, mut start) = (Vec::new(), 0);
    for index in outermost(tokens) {
        let (token, next) = (&tokens[index], tokens.get(index + 1));
        let is_in_number = token.is_tight() && next.is_some_and(|next| next.is_numeral() && next.is_tight());
        let is_word = token.kind == Kind::Word && ["and", "und"].contains(&token.text(text));
        if token.is(';') || token.is(',') && !is_in_number || is_word {
            items.push(&tokens[start..index]);
            start = index + 1;
        } else if token.gap == Gap::Line
            || token.gap == Gap::Space && token.letter().is_some() && !is_joined(tokens, index)
        {
            items.push(&tokens[std::mem::replace(&mut start, index)..index]);
        }
    }
    items.push(&tokens[start..]);
    items
}

fn is_joined(tokens: &[Token], index: usize) -> bool {
    index > 0 && tokens[index - 1].is_any("=+-*/")
}

impl Reader<'_> {
    /// Points side by side, each maybe with a name.
    fn points(&mut self, tokens: &[Token]) -> Result<()> {
        let mut rest = tokens;
        while !rest.is_empty() {
            let open = rest.iter().position(|token| token.is_any("([")).ok_or_else(|| misread(rest))?;
            let length = outermost(&rest[open..]).nth(1).unwrap_or(rest.len() - open);
            let (point, after) = rest.split_at(open + length);
            let inner =
                if open == 0 { inside_brackets(point) } else { statement::function_call(point).map(|call| call.1) };
            if let Some(name) = point[0].letter().filter(|&name| TELLING_NAMES.contains(name)) {
                self.context.note(say!("read-only-a-point", name));
            }
            let [x, y] = self.coordinates(inner.ok_or_else(|| misread(point))?, point)?;
            self.stated.push((0, self.number(x, point)?, self.number(y, point)?));
            rest = after;
        }
        Ok(())
    }

    fn coordinates<'t>(&self, inner: &'t [Token], point: &[Token]) -> Result<[&'t [Token]; 2]> {
        let at = |signs: &str| Vec::from_iter(outermost(inner).filter(|&index| inner[index].is_any(signs)));
        let commas = at(",");
        let is_spaced =
            |&&comma: &&usize| inner.get(comma + 1).is_some_and(|next| !next.is_tight() || !next.is_numeral());
        let spaced = commas.iter().filter(is_spaced).copied().collect();
        match &[at("|;"), spaced, commas, at("/")].into_iter().find(|cuts| !cuts.is_empty()).unwrap_or_default()[..] {
            &[cut] => Ok([&inner[..cut], &inner[cut + 1..]]),
            [] => Err(misread(point)),
            _ => Err(Error::ambiguous(say!("point-unclear")).with_help(say!("point-unclear-help")).at(span_of(point))),
        }
    }

    fn value(&mut self, call: &[Token], value: &[Token], item: &[Token]) -> Result<()> {
        let (name, argument) = statement::function_call(call).ok_or_else(|| misread(item))?;
        let letter = name.letter().ok_or_else(|| misread(item))?;
        if *self.name.get_or_insert(letter) != letter {
            return Err(Error::syntax(say!("conditions-two-names")).at(name.span()));
        }
        let marks = &call[1..call.len() - argument.len() - 2];
        let order = self.order(marks).ok_or_else(|| misread(item))?;
        if order > HIGHEST_ORDER {
            return Err(Error::limit(say!("order-limit")).at(span_of(marks)));
        }
        self.stated.push((order, self.number(argument, item)?, self.number(value, item)?));
        Ok(())
    }

    /// From `''`, `^(3)` or `⁽³⁾`.
    fn order(&self, marks: &[Token]) -> Option<usize> {
        if marks.iter().all(|mark| mark.is('\'')) {
            return Some(marks.len());
        }
        let plain: String = self.context.text[span_of(marks)].chars().map(|c| superscript(c).unwrap_or(c)).collect();
        let digits = plain.trim_start_matches(['^', '{']).trim_end_matches('}').strip_prefix('(')?.strip_suffix(')')?;
        digits.parse().ok()
    }

    fn number(&self, tokens: &[Token], whole: &[Token]) -> Result<Number> {
        if tokens.is_empty() {
            return Err(misread(whole));
        }
        Evaluator { text: self.context.text, run: self.run }.constant(&grammar::expression(tokens, self.context)?)
    }
}
