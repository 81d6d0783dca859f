//! The usual slips in a table, replayed.

use super::grid::{Audit, Line, Pass};
use crate::error::Result;
use crate::homework::finding::Slip;
use crate::homework::slips::without_zeros;
use crate::homework::walk::known::Walker;
use crate::poly::{Monomial, MultiPoly};

impl Walker<'_> {
    pub(super) fn slip_in_passes(&self, lines: &[Line], passes: &[Pass]) -> Result<Option<Slip>> {
        for subtracts in [false, true].into_iter().filter(|_| !passes.is_empty()) {
            let mut audit = Audit::default();
            passes.iter().try_for_each(|pass| {
                self.audit_pass(
                    lines,
                    pass,
                    &if subtracts { pass.point.clone() } else { -&pass.point },
                    subtracts,
                    &mut audit,
                )
            })?;
            if audit.wrong.is_empty() {
                return Ok(Some(if subtracts {
                    Slip::Subtracted
                } else {
                    Slip::PointSign(Some(passes[0].point.clone()))
                }));
            }
        }
        Ok(None)
    }

    pub(super) fn slip_in_first_row(&self, line: &Line, dividend: &MultiPoly, column: usize) -> Result<Option<Slip>> {
        let (main, degree, mut values) = (self.main(), self.examiner.degree(dividend), line.values());
        values.reverse();
        if values.len() <= degree
            && self.same(
                &without_zeros(&MultiPoly::from_coefficients(main, &values), main),
                &without_zeros(dividend, main),
            )
        {
            return Ok(Some(Slip::MissingZero));
        }
        let (Some(power), Some(value)) =
            (degree.checked_sub(column), line.cell(column).and_then(|cell| cell.value.as_constant()))
        else {
            return Ok(None);
        };
        let monomial = Monomial::power(main, power as u32);
        let is_dropped = value.equals(&-&dividend.coefficient(&monomial), self.examiner.run)?
            && value.sign(self.examiner.run)?.is_gt();
        Ok(is_dropped.then_some(Slip::DroppedMinus(Some(monomial))))
    }
}
