//! Which rows belong to which division.

use super::grid::{Audit, Cell, Line, Pass};
use crate::error::{Error, Result};
use crate::homework::walk::known::Walker;
use crate::poly::MultiPoly;

impl Walker<'_> {
    /// Finds the passes, and puts the blanks back. A pass divides the last quotient, or the last top row again.
    pub(super) fn passes(
        &self,
        lines: &mut Vec<Line>,
        asked: Option<&MultiPoly>,
        audit: &mut Audit,
    ) -> Result<Vec<Pass>> {
        let (mut passes, mut top, mut row, written) = (Vec::<Pass>::new(), lines[0].values(), 1, lines.len());
        let mut label = lines[0].label.clone();
        while row < written {
            let (own, below) = (lines[row].values(), lines.get(row + 1).map(Line::values));
            if let Some(last) = passes.last() {
                let remainder = lines[last.sums].values().pop();
                if below.is_some() && own.len() > 1 && (self.same_rows(&own, &top) || self.same_rows(&own, &last.top)) {
                    (top, label, row) = (own, lines[row].label.clone(), row + 1);
                    continue;
                } else if own.is_empty() && top.len() <= 1
                    || below.is_none()
                        && matches!((&own[..], remainder), ([only], Some(last)) if self.same(only, &last))
                {
                    row += 1;
                    continue;
                } else if top.len() <= 1 {
                    // The last pass only brings the leading coefficient down.
                    lines[row].holds_sums = true;
                    self.audit_row(row, &lines[row], &[top.first().cloned()], audit)?;
                    row += 1;
                    continue;
                } else if lines[row].label.is_some()
                    && [Some(&own), below.as_ref()].into_iter().flatten().any(|cells| cells.len() == last.top.len())
                    && own.len() + 1 >= last.top.len()
                {
                    top = last.top.clone();
                }
            }
            let is_other_point = |one: &Line, other: &Line| {
                one.label
                    .as_ref()
                    .zip(other.label.as_ref())
                    .is_some_and(|(one, other)| !self.same(&one.value, &other.value))
            };
            let starts_alike = own.first().zip(top.first()).is_some_and(|(one, other)| self.same(one, other));
            let is_short = own.len() == top.len()
                && below.as_ref().is_none_or(|below| {
                    starts_alike && (below.len() < top.len() || is_other_point(&lines[row], &lines[row + 1]))
                });
            let (products, sums) = if is_short { (None, row) } else { (Some(row), row + 1) };
            lines.resize_with(lines.len().max(sums + 1), Line::default);
            lines[sums].holds_sums = true;
            let named =
                lines[row].label.clone().or(lines[sums].label.clone()).or(label.take()).map(|label| label.value);
            let point = match (asked.filter(|_| passes.is_empty()), named, passes.last().filter(|_| asked.is_some())) {
                (Some(asked), _, _) => asked.clone(),
                (_, Some(named), _) => named,
                (_, _, Some(last)) => last.point.clone(),
                _ => self.implied_point(&top, &lines[sums].values())?,
            };
            if let Some(products) = products.map(|row| &mut lines[row].cells) {
                let stands_in = |cell: &Option<Cell>| {
                    cell.as_ref().is_some_and(|cell| {
                        cell.value.is_zero() || self.same(&cell.value, &point) || self.same(&cell.value, &-&point)
                    })
                };
                while products.len() >= top.len() && products.first().is_some_and(stands_in) {
                    products.remove(0);
                }
                products.splice(0..0, (products.len() < top.len()).then_some(None));
            }
            let mut quotient = lines[sums].values();
            quotient.truncate(top.len().saturating_sub(1));
            passes.push(Pass { top: std::mem::replace(&mut top, quotient), products, sums, point });
            row = sums + 1;
        }
        Ok(passes)
    }

    /// The point that the second column of a pass was worked with.
    fn implied_point(&self, top: &[MultiPoly], sums: &[MultiPoly]) -> Result<MultiPoly> {
        let point = match (top, sums) {
            ([leading, second, ..], [_, sum, ..]) => (sum - second).exact_quotient(leading, self.examiner.run)?,
            _ => None,
        };
        point.ok_or_else(|| Error::syntax(say!("answer-table-point")).with_help(say!("answer-table-point-help")))
    }
}
