//! Divides working into passages, which are read one by one: a line with those that go on with it, or a table.

use std::ops::Range;

use super::reader::{Expected, Reader, ends_value, is_relation, starts_signed_value};
use super::statement::Label;
use super::table::is_rule;
use super::vocabulary::{self, Role};
use crate::language;
use crate::parse::token::{Gap, Kind, Token};

/// Ranges of tokens.
#[derive(Clone, Debug)]
pub(super) enum Shape {
    Line(Range<usize>),
    Table(Vec<Range<usize>>),
    /// The second factor of a multiplication in columns, which is not read.
    Multiplier(Range<usize>),
    /// A fraction on three lines, which is not read either.
    Stack(Range<usize>),
    /// One row of a sign chart.
    Chart(Range<usize>),
    /// A sentence of `horner`'s own steps, an operation, the powers above a table, or the intervals above a sign chart.
    Remark,
}

fn names_columns(line: &[Token]) -> bool {
    line.iter().filter(|token| token.is_any("<>≤≥⨟")).count() > 1 && line.iter().any(|token| token.is_any("<⨟"))
}

/// Whether a gap or a bar divides its numbers.
fn is_spaced(line: &[Token]) -> bool {
    let is_gap = |pair: &[Token]| ends_value(&pair[0]) && !pair[1].is_tight() && starts_signed_value(&pair[1]);
    line.windows(2).any(is_gap) || line.iter().any(|token| token.is('|'))
}

/// Whether only commas or semicolons divide its numbers.
fn is_list(line: &[Token]) -> bool {
    let commas = || line.windows(2).filter(|pair| pair[0].is_any(",;"));
    let separates = |pair: &[Token]| pair[0].is(';') || !pair[1].is_tight() || pair[1].is('-');
    !is_spaced(line) && (commas().count() > 1 || commas().any(separates))
}

/// As `x = 3`, `x = 2 +-1` and `1,5·2,5` are, whose gaps and commas divide no cells.
fn is_calculation(line: &[Token]) -> bool {
    let operates = |pair: &[Token]| ends_value(&pair[0]) && pair[1].is_any("=+-*^");
    let is_plus_minus = |pair: &[Token]| pair[1].is('±') || pair[0].is('+') && pair[1].is('-') && pair[1].is_tight();
    let is_sum = line.len() > 2 && line[1].is('=') && line.windows(2).any(|pair| operates(pair) && pair[1].is('+'));
    is_sum || line.windows(2).any(is_plus_minus) || !is_spaced(line) && line.windows(2).any(operates)
}

impl Reader<'_> {
    pub fn passages(&self, tokens: &[Token]) -> Vec<Shape> {
        let lines = self.lines(tokens);
        let (mut passages, mut rest) = (Vec::new(), &lines[..]);
        while let [first, after @ ..] = rest {
            let rows = self.table_height(tokens, rest);
            let heads_table = self.is_heading(&tokens[first.clone()]) && self.table_height(tokens, after) > 0;
            let is_signs = |line: &Range<usize>| self.signs_start(&tokens[line.clone()]).is_some();
            let (line, heads_chart) = (&tokens[first.clone()], after.first().is_some_and(is_signs));
            let has_rule_below = after.first().is_some_and(|next| next.start > first.end);
            match passages.last_mut() {
                _ if is_signs(first) || heads_chart && self.chart_points(line).is_some() => {
                    passages.push(Shape::Chart(first.clone()))
                }
                _ if heads_chart && names_columns(line) => passages.push(Shape::Remark),
                _ if self.is_own_sentence(&tokens[first.clone()]) || heads_table => passages.push(Shape::Remark),
                _ if rows > 0 => {
                    passages.push(Shape::Table(rest[..rows].to_vec()));
                    rest = &rest[rows..];
                    continue;
                }
                None if self.frame.takes_lists()
                    && !after.is_empty()
                    && !line[0].is_any("+-")
                    && self.is_operation(line) =>
                {
                    passages.push(Shape::Remark)
                }
                Some(Shape::Line(_)) if line[0].is('*') && has_rule_below => {
                    passages.push(Shape::Multiplier(first.clone()))
                }
                Some(Shape::Line(last)) if first.start > last.end && self.is_stack(&tokens[last.clone()], line) => {
                    let stack = Shape::Stack(last.start..first.end);
                    passages.pop();
                    passages.push(stack)
                }
                // In columns, what is subtracted stands on the line above the rule.
                Some(Shape::Line(last))
                    if self.frame.expected == Expected::Polynomial
                        && last.end == first.start
                        && matches!(line, [minus, open, ..] if minus.is('-') && open.is('('))
                        && has_rule_below =>
                {
                    last.end = first.end
                }
                Some(Shape::Line(last))
                    if self.frame.takes_lists()
                        && !after.is_empty()
                        && self.is_operation(line)
                        && tokens[last.clone()].iter().any(is_relation) =>
                {
                    passages.push(Shape::Remark)
                }
                Some(Shape::Line(last))
                    if last.end == first.start && self.goes_on(&tokens[last.clone()], line, after.is_empty()) =>
                {
                    last.end = first.end
                }
                _ => passages.push(Shape::Line(first.clone())),
            }
            rest = after;
        }
        passages
    }

    /// Without the rules.
    fn lines(&self, tokens: &[Token]) -> Vec<Range<usize>> {
        let is_one_line = tokens.iter().skip(1).all(|token| token.gap != Gap::Line);
        let semicolons_divide = self.frame.expected == Expected::Table && is_one_line;
        let mut start = 0;
        let lines =
            tokens.chunk_by(|one, next| next.gap != Gap::Line && !(semicolons_divide && one.is(';'))).map(|line| {
                start += line.len();
                start - line.len()..start
            });
        let is_rule = |line: &[Token]| is_rule(line, self.text) && self.signs_start(line).is_none();
        lines.filter(|line| !is_rule(&tokens[line.clone()])).collect()
    }

    /// Whether `line`, below a rule, is the denominator of the value `above` that.
    fn is_stack(&self, above: &[Token], line: &[Token]) -> bool {
        let is_denominator = |token: &Token| {
            token.is_numeral() || token.is_any("()*-") || token.letter().is_some_and(|own| !self.frame.has(own))
        };
        self.frame.expected == Expected::Roots
            && self.name_before_relation(above).is_some()
            && line.iter().all(is_denominator)
    }

    /// Whether `line` belongs to the one `above`.
    fn goes_on(&self, above: &[Token], line: &[Token], is_last: bool) -> bool {
        let last = &above[above.len() - 1];
        let adds = line[0].is('+')
            && matches!(self.frame.expected, Expected::Polynomial | Expected::Factors | Expected::Value);
        let is_remainder =
            self.frame.expected == Expected::Division && self.role(&line[0]) == Some(Role::Label(Label::Remainder));
        let rejects = self.role(&line[0]) == Some(Role::Label(Label::Rejected))
            && line.iter().all(|token| token.kind == Kind::Word || token.is_any(".,!⇒"));
        let denies_numbers = matches!(line, [only] if ["no", "nein"].contains(&only.text(self.text)))
            && above.iter().any(is_relation)
            && above.iter().all(|token| token.letter().is_none());
        is_relation(last)
            || rejects
            || denies_numbers && !is_last
            || last.is_any("+-*/±([{∪")
            || line[0].is('∪')
            || line[0].is_any(")]}")
            || adds
            || is_remainder
    }

    /// How many of `lines` are the rows of one table.
    fn table_height(&self, tokens: &[Token], lines: &[Range<usize>]) -> usize {
        let gaps = |line: &Range<usize>| {
            let line = &tokens[line.clone()];
            self.row_body(line).filter(|_| !self.is_own_sentence(line)).map(|body| self.gaps_between_cells(&line[body]))
        };
        let is_asked = self.frame.expected == Expected::Table;
        // Elsewhere two short lines of numbers are likelier a list of roots, said twice.
        if !is_asked && lines.first().and_then(gaps).is_none_or(|gaps| gaps < 2) {
            return 0;
        }
        // Below rows that gaps divide, `1, 2, 3` gives roots.
        let is_row = |line: &&Range<usize>| {
            let (own, first) = (&tokens[(*line).clone()], &tokens[lines[0].clone()]);
            // As "x = 2 is a root" does.
            let names_root = own.iter().any(|token| self.role(token) == Some(Role::Label(Label::Roots)))
                && own.iter().filter(|token| token.is_numeral()).count() == 1;
            is_asked && !names_root || !is_asked && (!is_list(own) || is_list(first)) && !is_calculation(own)
        };
        let rows: Vec<usize> = lines.iter().take_while(is_row).map_while(gaps).collect();
        let has_comma = || tokens[lines[0].clone()].iter().any(|token| token.is_any(",;"));
        let is_table =
            is_asked || rows.iter().skip(1).any(|&gaps| gaps > 0) && (rows.len() > 2 || rows[0] > 2 && !has_comma());
        if is_table { rows.len() } else { 0 }
    }

    /// As `x³ x² x 1` is.
    fn is_heading(&self, line: &[Token]) -> bool {
        let letters = line.iter().filter(|token| token.letter() == Some(self.frame.letters[0])).count();
        let is_power = |token: &Token| {
            token.letter().is_some() || token.is_numeral() || token.is_any("^|{}") || token.kind == Kind::Superscript
        };
        letters > 1 && line.iter().all(is_power)
    }

    fn is_own_sentence(&self, line: &[Token]) -> bool {
        /// A shorter sentence may as well be a pupil's, and is read like any other if its words are known.
        const FEWEST_WORDS: usize = 5;
        const FEWEST_BEFORE_FULL_STOP: usize = 4;
        if !line.iter().any(|token| token.kind == Kind::Word) {
            return false;
        }
        let has_unknown = line.iter().any(|token| token.kind == Kind::Word && self.role(token).is_none());
        let written = vocabulary::plain(&self.text[crate::parse::token::span_of(line)]);
        let fewest = if written.ends_with('.') { FEWEST_BEFORE_FULL_STOP } else { FEWEST_WORDS };
        language::is_sentence_of_steps(&written, vocabulary::plain, if has_unknown { 1 } else { fewest })
    }
}
