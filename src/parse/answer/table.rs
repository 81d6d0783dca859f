//! A Horner table, typed or as `horner` prints it.

use super::{Chain, Reader};
use crate::error::{Error, Result};
use crate::parse::commas::comma_runs;
use crate::parse::token::{Gap, Kind, Token, outermost, trimmed};
use crate::parse::{DecimalMark, Node};

/// The entries of one row, without its blanks.
pub(crate) struct WrittenRow {
    /// What stands left of the bar.
    pub label: Option<Node>,
    pub cells: Vec<Node>,
}

pub(crate) struct WrittenTable {
    pub rows: Vec<WrittenRow>,
    /// A line such as `f(2) = 13` under the table.
    pub conclusion: Option<Chain>,
}

const BARS: &str = "|⌋⌟┘";
const BLANKS: &str = "-↓⬇_.*";

impl Reader<'_> {
    pub(super) fn table(&self, tokens: &[Token]) -> Result<WrittenTable> {
        let is_bold = |token: &&Token| token.text(self.text) == "**";
        // The R before a remainder only sets its cell apart.
        let unlabelled = |token: &Token| {
            if self.is_word(token, &["r", "rest"]) && !self.is_variable(token) {
                Token { kind: Kind::Sign('↓'), ..*token }
            } else {
                *token
            }
        };
        let tokens: Vec<Token> = trimmed(tokens).iter().filter(|token| !is_bold(token)).map(unlabelled).collect();
        let mut lines: Vec<&[Token]> = Vec::new();
        for mut line in tokens.chunk_by(|_, next| next.gap != Gap::Line) {
            while let Some(end) = line.windows(2).position(|pair| pair[0].is('/') && pair[1].is('/')) {
                lines.push(&line[..end]);
                line = &line[end + 2..];
            }
            lines.push(line);
        }
        if let [only] = lines[..] {
            lines = only.split(|token| token.is(';')).collect();
        }
        let has_pair = comma_runs(&tokens).next().is_some();
        let is_spaced = lines.iter().any(|line| {
            line.windows(2).any(|pair| pair[0].is_numeral() && pair[1].gap == Gap::Space && !pair[1].is_any(BARS))
        });
        let commas_separate = match self.flag {
            Some(mark) => mark == DecimalMark::Point,
            None => has_pair && self.choices.departs() == is_spaced,
        };
        let has_loose_sign =
            tokens.windows(3).any(|three| three[1].is_any("+-") && !three[1].is_tight() && three[2].gap == Gap::Space);
        let signs_join = has_loose_sign && !self.choices.departs();
        let conclusion = lines
            .last()
            .filter(|line| self.head_argument(line).is_some())
            .and_then(|line| self.chain(line, false).ok());
        let mut rows = Vec::new();
        for line in lines.into_iter().map(|line| self.without_words(line)) {
            if line.iter().any(|token| !matches!(token.kind, Kind::Sign(_))) {
                rows.push(self.row(line, commas_separate, signs_join)?);
            }
        }
        rows.retain(|row| !row.cells.is_empty());
        // The short scheme leaves the products out.
        if let [top, sums] = &rows[..]
            && top.cells.len() == sums.cells.len()
            && self.text[top.cells[0].span.clone()] == self.text[sums.cells[0].span.clone()]
        {
            rows.insert(1, WrittenRow { label: None, cells: Vec::new() });
        }
        if rows.len() < 3 {
            return Err(Error::syntax(format!("a table has three rows, but this has {}", rows.len()))
                .with_help("put each row on a line of its own, or write // between rows"));
        }
        Ok(WrittenTable { rows, conclusion: conclusion.filter(|chain| chain.argument.is_some()) })
    }

    /// Leaves out `x =` before the label, a remark after the row, and a line that is a sentence.
    fn without_words<'t>(&self, line: &'t [Token]) -> &'t [Token] {
        let label_start = line.iter().take(4).position(|token| token.is('=')).filter(|_| self.is_variable(&line[0]));
        let line = &line[label_start.map_or(0, |sign| sign + 1)..];
        let end =
            line.iter().position(|token| matches!(token.kind, Kind::Letter(_) | Kind::Word) || token.is_any("=≈←"));
        match end {
            Some(end) if !line[..end].iter().any(|token| token.is_any(BARS)) && line[end].kind == Kind::Word => &[],
            _ => &line[..end.unwrap_or(line.len())],
        }
    }

    fn row(&self, line: &[Token], commas_separate: bool, signs_join: bool) -> Result<WrittenRow> {
        let (mut cells, mut start, mut bars) = (Vec::<&[Token]>::new(), 0, Vec::new());
        let is_loose = |index: usize| {
            line.get(index + 1).is_none_or(|next| !next.is_tight() || next.is_any(BARS) || next.is_any(",;"))
        };
        for index in outermost(line) {
            let token = &line[index];
            let is_bar = token.is_any(BARS) || token.is_any(")]");
            let in_numeral = !commas_separate
                && index > 0
                && line.get(index - 1..index + 2).is_some_and(|run| comma_runs(run).next().is_some());
            let is_blank =
                token.is_any(BLANKS) && is_loose(index) && start == index && cells.len() <= bars.len().min(1);
            let is_operator = |at: usize| line[at].is_any("*/^") || line[at].is_any("+-") && is_loose(at);
            let is_mixed = || {
                line[index - 1].is_whole(self.text)
                    && !line[start..index].iter().any(|token| token.is('/'))
                    && token.is_whole(self.text)
                    && line.get(index + 1).is_some_and(|next| next.is('/'))
                    && self.choices.departs()
            };
            let joins = index > start
                && (is_mixed() || is_operator(index - 1) || is_operator(index) && (signs_join || !token.is_any("+-")));
            let is_dropped = is_bar || is_blank || token.is_any(";↓") || token.is(',') && !in_numeral;
            if is_dropped || !token.is_tight() && !joins {
                cells.extend((index > start).then(|| &line[start..index]));
                start = index + usize::from(is_dropped);
            }
            bars.extend(is_bar.then_some(cells.len()));
        }
        cells.extend((start < line.len()).then(|| &line[start..]));
        let mut cells = cells.into_iter().map(|cell| self.expression(cell)).collect::<Result<Vec<_>>>()?;
        // Bars between all cells set no label apart.
        let is_labelled = matches!(bars[..], [1] | [1, 3..=usize::MAX]);
        Ok(WrittenRow { label: is_labelled.then(|| cells.remove(0)), cells })
    }
}
