//! The rows of a Horner table, typed or as `horner` prints them.

use std::ops::Range;

use super::reader::{Matter, Reader, ends_value, is_number, is_relation};
use super::statement::{Label, Row};
use super::vocabulary::Role;
use crate::error::Result;
use crate::parse::DecimalMark;
use crate::parse::commas::comma_runs;
use crate::parse::token::{Gap, Kind, Token, outermost, span_of};

const BARS: &str = "|⌋⌟┘";
const BLANKS: &str = "-↓⬇_.*/";

/// Whether the line is only a rule of dashes or underscores.
pub(super) fn is_rule(line: &[Token], text: &str) -> bool {
    line.iter().all(|token| token.is_any("-_=+|:─━═┼‾¯≈…")) && text[span_of(line)].chars().nth(1).is_some()
}

impl Reader<'_> {
    fn is_remainder(&self, token: &Token) -> bool {
        self.role(token) == Some(Role::Label(Label::Remainder))
    }

    /// The tokens of the label and the cells, if the line can be a row. Words may lead it, and a remark may follow.
    pub fn row_body(&self, line: &[Token]) -> Option<Range<usize>> {
        let words = line
            .iter()
            .take_while(|token| {
                self.role(token).is_some_and(Role::is_filler)
                    || token.is('-') && token.is_tight() && token.start > line[0].start
            })
            .count();
        let mut start = if words > 0 { line.get(words).filter(|colon| colon.is(':')).map(|_| words + 1)? } else { 0 };
        if line.get(start)?.letter() == Some(self.frame.letters[0]) {
            start += self.name_before_relation(&line[start..])? + 1;
        }
        let is_cell = |token: &Token| match token.kind {
            Kind::Letter(letter) => self.frame.letters[1..].contains(&letter),
            Kind::Word => self.is_remainder(token) && token.start > line[0].start,
            _ => !is_relation(token) && !token.is_any("⇒∨∧✓⨟"),
        };
        let end = start + line[start..].iter().take_while(|token| is_cell(token)).count();
        let is_remark = match &line[end..] {
            [] => true,
            [sign, name, ..] if sign.is('=') => name.letter().is_some() || name.kind == Kind::Word,
            [first, ..] => first.kind == Kind::Word || first.is_any("⇒✓"),
        };
        let has_cell = line[start..end].iter().any(|token| is_number(token) || token.letter().is_some());
        (is_remark && has_cell && (words == 0 || self.gaps_between_cells(&line[start..end]) > 0)).then_some(start..end)
    }

    /// Two for each gap or bar that must divide cells, and one for each that may.
    pub fn gaps_between_cells(&self, body: &[Token]) -> usize {
        let has_space = body.iter().skip(1).any(|token| !token.is_tight());
        let weight = |index: usize| match &body[index] {
            token
                if token.is(',')
                    && has_space
                    && body.get(index + 1).is_some_and(|next| next.is_tight() && next.is_numeral()) =>
            {
                0
            }
            token if token.is_any(BARS) => 2,
            token if index == 0 || token.is_tight() || !ends_value(&body[index - 1]) => usize::from(token.is_any(",;")),
            token if token.is_numeral() => 2,
            token => usize::from(
                token.is('-') && body.get(index + 1).is_some_and(Token::is_tight)
                    || token.letter().is_some()
                    || token.kind == Kind::Fraction,
            ),
        };
        outermost(body).map(weight).sum()
    }

    /// `bodies` are the rows without their words. `named` says of each whether `x =` stood before it.
    pub fn rows(&self, bodies: &[(&[Token], bool)]) -> Result<Vec<Row>> {
        let all = || bodies.iter().map(|(body, _)| *body);
        let is_spaced = all().any(|body| {
            body.windows(2).any(|pair| pair[0].is_numeral() && pair[1].gap == Gap::Space && !pair[1].is_any(BARS))
        });
        let commas_separate = match (self.frame.flag, all().flat_map(comma_runs).next()) {
            (Some(mark), _) => mark == DecimalMark::Point,
            (None, pair) => pair.is_some_and(|run| self.departs(Matter::Comma, run[1].start) == is_spaced),
        };
        let is_loose = |three: &&[Token]| {
            ends_value(&three[0]) && three[1].is_any("+-") && !three[1].is_tight() && !three[2].is_tight()
        };
        let loose_sign = all().find_map(|body| body.windows(3).find(is_loose));
        let signs_join = loose_sign.is_none_or(|three| !self.departs(Matter::Gap, three[1].start));
        bodies.iter().map(|&(body, is_named)| self.row(body, is_named, commas_separate, signs_join)).collect()
    }

    fn row(&self, body: &[Token], is_named: bool, commas_separate: bool, signs_join: bool) -> Result<Row> {
        // Markdown's bold, and the corner of `-2_|`, only draw.
        let draws = |(index, token): &(usize, &Token)| {
            token.text(self.text) == "**"
                || token.is('_')
                    && body.get(index + 1).is_none_or(|next| next.is_any("_|") || next.is_any(BARS))
                    && token.is_tight()
        };
        let line: Vec<Token> = body.iter().enumerate().filter(|pair| !draws(pair)).map(|(_, token)| *token).collect();
        let (mut cells, mut start, mut bars) = (Vec::<&[Token]>::new(), 0, Vec::new());
        let is_loose = |index: usize| {
            line.get(index + 1).is_none_or(|next| !next.is_tight() || next.is_any(BARS) || next.is_any(",;"))
        };
        for index in outermost(&line) {
            let token = &line[index];
            let is_bar = token.is_any(BARS) || token.is_any(")]:") && cells.is_empty();
            let in_numeral = !commas_separate
                && index > 0
                && line.get(index - 1..index + 2).is_some_and(|run| comma_runs(run).next().is_some());
            let is_blank = token.is_any(BLANKS)
                && is_loose(index)
                && (start == index || cells.is_empty() && is_named)
                && cells.len() <= bars.len().min(1);
            let is_operator = |at: usize| line[at].is_any("*/^") || line[at].is_any("+-") && is_loose(at);
            let is_mixed = || {
                line[index - 1].is_whole(self.text)
                    && !line[start..index].iter().any(|token| token.is('/'))
                    && self.fraction_length(&line[index..]) > 0
                    && self.departs(Matter::Mixed, token.start)
            };
            let joins = index > start
                && (is_mixed() || is_operator(index - 1) || is_operator(index) && (signs_join || !token.is_any("+-")));
            let is_dropped =
                is_bar || is_blank || token.is_any(";↓⬇]") || token.is(',') && !in_numeral || self.is_remainder(token);
            if is_dropped || !token.is_tight() && !joins {
                cells.extend((index > start).then(|| &line[start..index]));
                start = index + usize::from(is_dropped);
            }
            bars.extend(is_bar.then_some(cells.len()));
        }
        cells.extend((start < line.len()).then(|| &line[start..]));
        let mut cells = cells.into_iter().map(|cell| self.expression(cell)).collect::<Result<Vec<_>>>()?;
        // Bars between all cells set no label apart.
        let is_labelled = !cells.is_empty() && (is_named || matches!(bars[..], [1] | [1, 3..=usize::MAX]));
        Ok(Row { label: is_labelled.then(|| cells.remove(0)), cells, span: span_of(body) })
    }
}
