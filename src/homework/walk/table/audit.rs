//! Compares each cell with what the cells before it give.

use super::grid::{Audit, Cell, Line, Pass};
use crate::error::Result;
use crate::homework::walk::known::Walker;
use crate::parse::Node;
use crate::poly::MultiPoly;
use crate::scheme::division;

impl Walker<'_> {
    fn audit_cell(
        &self,
        place: (usize, usize),
        cell: Option<&Cell>,
        expected: Option<&MultiPoly>,
        audit: &mut Audit,
    ) -> Result<()> {
        let Some((cell, expected)) = cell.zip(expected) else {
            audit.unfinished |= expected.is_some();
            audit.wrong.extend(cell.map(|_| place));
            return Ok(());
        };
        match cell.figure.as_ref().zip(expected.as_constant()) {
            _ if cell.value.equals(expected, self.examiner.run)? => {}
            Some((figure, truth)) if self.examiner.rounds_to(&truth, figure)? => audit.rounded.push(figure.clone()),
            _ => audit.wrong.push(place),
        }
        Ok(())
    }

    pub(super) fn audit_row(
        &self,
        row: usize,
        line: &Line,
        expected: &[Option<MultiPoly>],
        audit: &mut Audit,
    ) -> Result<()> {
        let mut columns = 0..line.cells.len().max(expected.len());
        columns.try_for_each(|column| {
            self.audit_cell((row, column), line.cell(column), expected.get(column).and_then(Option::as_ref), audit)
        })
    }

    pub(super) fn audit_pass(
        &self,
        lines: &[Line],
        pass: &Pass,
        point: &MultiPoly,
        subtracts: bool,
        audit: &mut Audit,
    ) -> Result<()> {
        let (products, sums, mut carried) =
            (pass.products.map(|row| (row, &lines[row])), &lines[pass.sums], None::<MultiPoly>);
        for column in 0..pass.top.len().max(sums.cells.len()).max(products.map_or(0, |(_, line)| line.cells.len())) {
            self.examiner.run.check()?;
            let product = carried
                .filter(|_| column < pass.top.len())
                .map(|sum| sum.times(point, self.examiner.run))
                .transpose()?;
            if let Some((row, line)) = products {
                self.audit_cell((row, column), line.cell(column), product.as_ref(), audit)?;
            }
            let written = products.and_then(|(_, line)| line.cell(column)).filter(|_| column > 0);
            let added = written.map(|cell| cell.value.clone()).or(product).unwrap_or_default();
            let sum = pass.top.get(column).map(|top| if subtracts { top - &added } else { top + &added });
            self.audit_cell((pass.sums, column), sums.cell(column), sum.as_ref(), audit)?;
            carried = sums.cell(column).map(|cell| cell.value.clone()).or(sum);
        }
        Ok(())
    }

    /// The monic divisor, if the table has a row of products for each of its several lower coefficients.
    pub(super) fn wide_divisor(&self, rows: usize, dividend: &MultiPoly) -> Result<Option<crate::poly::Poly>> {
        let goal = self.examiner.goal;
        let divisor = match (&goal.divisor, goal.point().and_then(MultiPoly::as_constant)) {
            (Some(divisor), _) => {
                self.examiner.dense(divisor).map(|divisor| divisor.monic(self.examiner.run)).transpose()?
            }
            (None, point) => {
                point.filter(|point| !point.is_plainly_real()).map(|point| division::real_quadratic(&point))
            }
        };
        let fits = |divisor: &crate::poly::Poly| {
            (2..=self.examiner.degree(dividend)).contains(&divisor.degree()) && rows == divisor.degree() + 2
        };
        Ok(divisor.filter(fits).filter(|_| self.examiner.dense(dividend).is_some()))
    }

    pub(super) fn audit_wide(
        &self,
        lines: &mut [Line],
        dividend: &MultiPoly,
        divisor: &crate::poly::Poly,
        audit: &mut Audit,
    ) -> Result<()> {
        let table = division::table(&self.examiner.dense(dividend).unwrap_or_default(), divisor, self.examiner.run)?;
        let entries = lines[0].cells.len().saturating_sub(divisor.degree());
        for (row, line) in lines.iter_mut().enumerate().skip(1) {
            line.holds_sums = row > divisor.degree();
            if !line.holds_sums {
                line.cells.splice(..line.cells.len().saturating_sub(entries), vec![None; row]);
            }
            let expected: Vec<Option<MultiPoly>> =
                table.rows[row].cells.iter().map(|cell| cell.clone().map(MultiPoly::constant)).collect();
            self.audit_row(row, line, &expected, audit)?;
        }
        Ok(())
    }

    /// The row and the label, if the first pass names a point other than the task's.
    pub(super) fn other_point(
        &self,
        lines: &[Line],
        passes: &[Pass],
        asked: Option<&MultiPoly>,
    ) -> Result<Option<(usize, Node)>> {
        let Some((pass, asked)) = passes.first().zip(asked) else { return Ok(None) };
        for (row, label) in
            lines[..=pass.sums].iter().enumerate().filter_map(|(row, line)| Some((row, line.label.as_ref()?)))
        {
            let mut audit = Audit::default();
            self.audit_cell((row, 0), Some(label), Some(asked), &mut audit)?;
            if !audit.wrong.is_empty() {
                return Ok(Some((row, label.node.clone())));
            }
        }
        Ok(None)
    }
}
