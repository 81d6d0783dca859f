//! Judges a Horner table. Each cell is judged from the pupil's own cells before it.

use super::rounding::Written;
use super::slips::without_zeros;
use super::{Echo, Examiner, Finding, Judgement, PupilTable, Slip, Verdict};
use crate::error::Result;
use crate::number::Number;
use crate::parse::Node;
use crate::parse::answer::{Link, WrittenRow, WrittenTable};
use crate::poly::Poly;
use crate::scheme::division;

/// A row with its cells in their columns, and `None` for a blank.
type Cells<'a> = Vec<Option<(&'a Node, Written)>>;

/// What one way of filling in the table makes of the pupil's cells.
#[derive(Default)]
struct Audit {
    /// Rows and columns from 0, in the order of computing.
    wrong: Vec<(usize, usize)>,
    rounded: Vec<Written>,
    unfinished: bool,
}

impl Examiner<'_> {
    pub(super) fn table(&self, table: &WrittenTable, at: &Number) -> Result<Judgement> {
        let written = &table.rows[..];
        let is_double_row = written.len() == 4 && self.f.degree() >= 2 && !at.is_plainly_real();
        let truth =
            is_double_row.then(|| division::table(self.f, &division::real_quadratic(at), self.run)).transpose()?;
        let rows = self.in_columns(written, at, is_double_row)?;
        let mut audit = Audit::default();
        self.audit_row(0, &rows[0], &self.f.highest_first().into_iter().map(Some).collect::<Vec<_>>(), &mut audit)?;
        let first_row_is_right = audit.wrong.is_empty() && !audit.unfinished;
        if audit.unfinished {
            audit.wrong.push((0, rows[0].len()));
        }
        match &truth {
            Some(table) => {
                (1..4).try_for_each(|row| self.audit_row(row, &rows[row], &table.rows[row].cells, &mut audit))?
            }
            None => self.audit_passes(&rows, at, false, &mut audit)?,
        }

        let label =
            |index: usize| written[index].label.as_ref().map(|label| self.evaluator.constant(label)).transpose();
        let drawn = |(index, row): (usize, &Cells)| {
            Ok((label(index)?, row.iter().map(|cell| cell.as_ref().map(|(node, _)| (*node).clone())).collect()))
        };
        let mut judgement = Judgement::new(Echo::Table(PupilTable {
            rows: rows.iter().enumerate().map(drawn).collect::<Result<_>>()?,
            double_row: is_double_row,
        }));
        if let Some(&(row, column)) = audit.wrong.first() {
            let slip = if first_row_is_right {
                self.slip_in_passes(&rows, at)?
            } else {
                self.slip_in_first_row(&rows[0], column)?
            };
            let is_one_slip = first_row_is_right && slip.is_some();
            slip.into_iter().for_each(|slip| judgement.add(Verdict::Wrong, Finding::Slip(slip)));
            let follows = is_one_slip
                || audit.wrong.iter().all(|&(other_row, other_column)| {
                    (other_row, other_column) == (row, column) || row == 0 && other_row == 0
                });
            return Ok(judgement.with(Verdict::Wrong, Finding::Cell { row: row + 1, column: column + 1, follows }));
        }
        if !is_double_row {
            self.judge_margins(table, &rows[2], at, &mut judgement)?;
        }
        audit.rounded.iter().for_each(|cell| cell.remark_on(&mut judgement, self.question.strict));
        Ok(if audit.unfinished { judgement.with(Verdict::Incomplete, Finding::NotFinished) } else { judgement })
    }

    /// The number left of the bar must be the point, and a closing line must give what the table gives.
    fn judge_margins(&self, table: &WrittenTable, sums: &Cells, at: &Number, judgement: &mut Judgement) -> Result<()> {
        for label in table.rows.iter().filter_map(|row| row.label.as_ref()) {
            if !self.stands_for(at, &self.written(&Link::new(label.clone()))?)? {
                judgement.add(Verdict::Wrong, Finding::OtherPoint(label.clone()));
                break;
            }
        }
        if let (Some(chain), Some(last)) = (&table.conclusion, entry(sums, self.f.degree()))
            && !self.stands_for(&last.value, &self.written(&chain.links[0])?)?
            && self.value(chain, at)?.verdict == Verdict::Wrong
        {
            judgement.add(Verdict::Wrong, Finding::BrokenLink(chain.links[0].node.clone()));
        }
        Ok(())
    }

    /// Puts the blanks back, and takes off an x₀ or a 0 that stands in their place.
    fn in_columns<'a>(&self, written: &'a [WrittenRow], at: &Number, is_double_row: bool) -> Result<Vec<Cells<'a>>> {
        let cell = |node: &'a Node| Ok(Some((node, self.written(&Link::new(node.clone()))?)));
        let mut rows: Vec<Cells> =
            written.iter().map(|row| row.cells.iter().map(cell).collect()).collect::<Result<_>>()?;
        let starts_with = |row: &Cells, values: &[&Number]| match row.first() {
            Some(Some((_, first))) => values.iter().any(|value| value.equals(&first.value, self.run).unwrap_or(false)),
            _ => false,
        };
        let (zero, opposite) = (Number::zero(), -at);
        if rows[0].len() == self.f.degree() + 2
            && rows[0].len() > rows[2].len()
            && starts_with(&rows[0], &[at, &opposite])
        {
            rows[0].remove(0);
        }
        let width = rows[0].len();
        for (index, row) in rows.iter_mut().enumerate().skip(1) {
            let (blanks, entries) = match is_double_row {
                true if index < 3 => (index, width.saturating_sub(2)),
                false if index % 2 == 1 && width > index / 2 + 1 => (1, width - index / 2 - 1),
                _ => continue,
            };
            while row.len() > entries && (is_double_row || starts_with(row, &[&zero, at, &opposite])) {
                row.remove(0);
            }
            if row.len() <= entries {
                row.splice(0..0, vec![None; blanks]);
            }
        }
        Ok(rows)
    }

    fn audit_cell(
        &self,
        place: (usize, usize),
        cell: Option<&Written>,
        expected: Option<&Number>,
        audit: &mut Audit,
    ) -> Result<()> {
        match (cell, expected) {
            (None, expected) => audit.unfinished |= expected.is_some(),
            (Some(cell), Some(expected)) if cell.value.equals(expected, self.run)? => {}
            (Some(cell), Some(expected)) if self.rounds_to(expected, cell)? => audit.rounded.push(cell.clone()),
            _ => audit.wrong.push(place),
        }
        Ok(())
    }

    fn audit_row(&self, index: usize, row: &Cells, expected: &[Option<Number>], audit: &mut Audit) -> Result<()> {
        let columns = 0..row.len().max(expected.len());
        columns.into_iter().try_for_each(|column| {
            self.audit_cell((index, column), entry(row, column), expected.get(column).and_then(Option::as_ref), audit)
        })
    }

    fn audit_passes(&self, rows: &[Cells], x: &Number, subtracts: bool, audit: &mut Audit) -> Result<()> {
        let empty = Vec::new();
        for above in (0..rows.len() - 1).step_by(2) {
            let width = rows[0].len().saturating_sub(above / 2);
            let value = |row: usize, column: usize| {
                entry(&rows[row], column).filter(|_| column < width).map(|cell| &cell.value)
            };
            if width <= 1 {
                // The last pass only brings the leading coefficient down.
                let last = rows.len() - 1;
                return self.audit_row(last, &rows[last], &[value(above, 0).cloned()], audit);
            }
            let (products, sums) = (&rows[above + 1], rows.get(above + 2).unwrap_or(&empty));
            let mut carried: Option<Number> = None;
            for column in 0..width.max(products.len()).max(sums.len()) {
                let product = carried.as_ref().filter(|_| column < width).map(|sum| sum * x);
                self.audit_cell((above + 1, column), entry(products, column), product.as_ref(), audit)?;
                let added = entry(products, column)
                    .filter(|_| column > 0)
                    .map(|cell| cell.value.clone())
                    .or(product)
                    .unwrap_or_else(Number::zero);
                let sum = value(above, column).map(|top| if subtracts { top - &added } else { top + &added });
                self.audit_cell((above + 2, column), entry(sums, column), sum.as_ref(), audit)?;
                carried = entry(sums, column).map(|cell| cell.value.clone()).or(sum);
            }
        }
        Ok(())
    }

    fn slip_in_passes(&self, rows: &[Cells], at: &Number) -> Result<Option<Slip>> {
        for (slip, x, subtracts) in [(Slip::PointSign, -at, false), (Slip::Subtracted, at.clone(), true)] {
            let mut audit = Audit::default();
            self.audit_passes(rows, &x, subtracts, &mut audit)?;
            if audit.wrong.is_empty() {
                return Ok(Some(slip));
            }
        }
        Ok(None)
    }

    fn slip_in_first_row(&self, row: &Cells, column: usize) -> Result<Option<Slip>> {
        let written = Poly::from_highest(row.iter().flatten().map(|(_, cell)| cell.value.clone()).collect::<Vec<_>>());
        if row.len() <= self.f.degree() && without_zeros(&written).equals(&without_zeros(self.f), self.run)? {
            return Ok(Some(Slip::MissingZero));
        }
        let (Some(power), Some(cell)) = (self.f.degree().checked_sub(column), entry(row, column)) else {
            return Ok(None);
        };
        let dropped = cell.value.equals(&-&self.f.coefficient(power), self.run)? && cell.value.sign(self.run)?.is_gt();
        Ok(dropped.then_some(Slip::DroppedMinus(Some(power))))
    }
}

fn entry<'c>(row: &'c Cells, column: usize) -> Option<&'c Written> {
    row.get(column)?.as_ref().map(|(_, cell)| cell)
}
