//! A Horner table. Each cell is judged from the pupil's own cells before it.

mod audit;
mod grid;
mod passes;
mod slips;

use crate::error::{Error, Result};
use crate::homework::Task;
use crate::homework::finding::Finding;
use crate::homework::judgement::{Echo, Judgement, PupilRow, Verdict};
use crate::homework::result::Split;
use crate::homework::walk::event::{Event, Origin};
use crate::homework::walk::known::{Meaning, Walker, remember};
use crate::number::Number;
use crate::parse::working::Row;
use crate::poly::{Letter, MultiPoly};
use grid::{Audit, Line, Pass};

impl Walker<'_> {
    pub fn table(&mut self, rows: &[Row]) -> Result<()> {
        let mut lines = rows.iter().map(|row| self.line(row)).collect::<Result<Vec<_>>>()?;
        if lines.len() < 2 {
            // A number under the table is its value.
            if let ([only], true) = (&lines[0].values()[..], self.passage > 0)
                && self.known.divisions.iter().any(|own| self.same(&own[1], only))
            {
                return Ok(());
            }
            return Err(Error::syntax(say!("answer-table-rows")).with_help(say!("answer-table-rows-help")));
        }
        self.events.extend(rows.iter().map(|row| Event::Judged(row.span.clone())));
        let (goal, point) = (self.examiner.goal, self.table_point()?);
        if let (Some(point), Some(first)) = (&point, lines[0].cell(0))
            && lines[0].cells.len() == self.examiner.degree(&goal.f) + 2
            && lines[0].cells.len() > lines[lines.len().min(3) - 1].cells.len()
            && (self.same(&first.value, point) || self.same(&first.value, &-point))
        {
            lines[0].label = lines[0].cells.remove(0);
        }
        let (mut audit, (dividend, letter)) = (Audit::default(), self.dividend(&lines[0])?);
        let coefficients: Vec<Option<MultiPoly>> =
            dividend.coefficients_in(letter).into_iter().rev().map(Some).collect();
        self.audit_row(0, &lines[0], &coefficients, &mut audit)?;
        if std::mem::take(&mut audit.unfinished) {
            audit.wrong.push((0, lines[0].cells.len()));
        }
        let passes = match self.wide_divisor(lines.len(), &dividend)? {
            Some(divisor) => self.audit_wide(&mut lines, &dividend, &divisor, &mut audit).map(|()| Vec::new())?,
            None => self.passes(&mut lines, point.as_ref(), &mut audit)?,
        };
        passes.iter().try_for_each(|pass| self.audit_pass(&lines, pass, &pass.point, false, &mut audit))?;
        let drawn = |line: &Line| PupilRow {
            label: line.label.as_ref().map(|label| label.node.clone()),
            cells: line.cells.iter().map(|cell| cell.as_ref().map(|cell| cell.node.clone())).collect(),
            holds_sums: line.holds_sums,
        };
        let mut judgement = Judgement::new(Echo::Table(lines.iter().take(rows.len()).map(drawn).collect()));
        if let Some(&(row, column)) = audit.wrong.first() {
            let slip = if row == 0 {
                self.slip_in_first_row(&lines[0], &dividend, column)?
            } else {
                self.slip_in_passes(&lines, &passes)?
            };
            let follows = row > 0 && slip.is_some()
                || audit.wrong.iter().all(|&other| other == (row, column) || row == 0 && other.0 == 0);
            slip.into_iter().for_each(|slip| judgement.add(Verdict::Wrong, Finding::Slip(slip)));
            let kind = lines.get(row).map(|line| line.holds_sums).filter(|_| row > 0);
            judgement
                .add(Verdict::Wrong, Finding::Cell { row: row + 1, column: column + 1, follows, holds_sums: kind });
            self.fault(&rows[row.min(rows.len() - 1)].span, judgement, Origin::Other);
        } else if let Some((row, label)) = self.other_point(&lines, &passes, point.as_ref())? {
            self.fault(&rows[row].span, judgement.with(Verdict::Wrong, Finding::OtherPoint(label)), Origin::Other);
        } else {
            audit.rounded.iter().for_each(|cell| cell.remark_on(&mut judgement, goal.strict));
            let judgement =
                if audit.unfinished { judgement.with(Verdict::Incomplete, Finding::NotFinished) } else { judgement };
            self.note_table(judgement, &lines, passes.first().filter(|_| !audit.unfinished), &dividend)?;
        }
        self.note_passes(&lines, &passes, letter, !audit.wrong.is_empty())
    }

    /// The number by which the task's table multiplies.
    fn table_point(&self) -> Result<Option<MultiPoly>> {
        match self.examiner.goal.divisor_at_hand().map(|divisor| divisor.coefficients_in(self.main())).as_deref() {
            Some([constant, leading]) => constant.scaled(&(-1).into()).exact_quotient(leading, self.examiner.run),
            _ => Ok(None),
        }
    }

    /// The polynomial that the first row stands for, and its letter: one at hand, or a factor of the question.
    fn dividend(&self, top: &Line) -> Result<(MultiPoly, Letter)> {
        let (examiner, f, mut values) = (&self.examiner, &self.known.target.poly, top.values());
        values.reverse();
        let written = MultiPoly::from_coefficients(self.main(), &values);
        if examiner.goal.solves() && written.has(self.main()) {
            let substitutes = self.known.meanings.iter().filter_map(|(letter, meaning)| {
                if let Meaning::Substitute(value) = meaning { Some((*letter, value.clone())) } else { None }
            });
            for (letter, value) in [(self.main(), MultiPoly::letter(self.main()).into())].into_iter().chain(substitutes)
            {
                if examiner.algebra.divides(&examiner.algebra.put_in(&written, self.main(), &value)?.top, f)? {
                    return Ok((MultiPoly::from_coefficients(letter, &values), letter));
                }
            }
        }
        let quotients = self
            .known
            .divisions
            .iter()
            .map(|division| &division[0])
            .filter(|_| self.passage > 0 && examiner.goal.task != Task::Divide);
        let scaled = examiner
            .goal
            .divisor
            .as_ref()
            .map(|divisor| Ok::<_, Error>(f.scaled(&divisor.leading().inverse(examiner.run)?)))
            .transpose()?;
        let exact = quotients.clone().chain(&scaled).find(|own| self.same(own, &written));
        let likely = quotients.take(1).find(|own| examiner.degree(own) + 1 == values.len());
        Ok((exact.or(likely).unwrap_or(f).clone(), self.main()))
    }

    /// A true table is the result of the task `table`, and holds that of `eval` and of a division by x − a.
    fn note_table(
        &mut self,
        judgement: Judgement,
        lines: &[Line],
        first: Option<&Pass>,
        dividend: &MultiPoly,
    ) -> Result<()> {
        let goal = self.examiner.goal;
        let sums = first.map(|pass| &lines[pass.sums]);
        let result = match (goal.task, sums.and_then(|sums| sums.cells.last()?.as_ref())) {
            _ if !self.same(dividend, &goal.f) => return Ok(()),
            (Task::Table, _) => judgement,
            (Task::Eval, Some(last)) => Judgement { echo: Echo::Expression(last.node.clone()), ..judgement },
            (Task::Divide, Some(last))
                if goal.divisor.as_ref().is_some_and(|divisor| divisor.leading().is_plain_one()) =>
            {
                let quotient: Vec<MultiPoly> =
                    sums.map(Line::values).unwrap_or_default().into_iter().rev().skip(1).collect();
                let split = Split {
                    quotient: MultiPoly::from_coefficients(self.main(), &quotient),
                    remainder: last.value.clone(),
                    misplaced: false,
                };
                Judgement { echo: Echo::Division { quotient: split.quotient, remainder: split.remainder }, ..judgement }
            }
            _ => return Ok(()),
        };
        self.events.push(Event::Result(result));
        Ok(())
    }

    /// Keeps the pupil's own quotients and remainders at hand. After a wrong cell, later lines are judged from them.
    fn note_passes(&mut self, lines: &[Line], passes: &[Pass], letter: Letter, is_wrong: bool) -> Result<()> {
        for (index, pass) in
            passes.iter().enumerate().filter(|(_, pass)| lines[pass.sums].cells.len() == pass.top.len())
        {
            let sums: Vec<MultiPoly> = lines[pass.sums].values().into_iter().rev().collect();
            let Some((remainder, quotient)) = sums.split_first() else { continue };
            let quotient = MultiPoly::from_coefficients(letter, quotient);
            if is_wrong && letter == self.main() {
                let product =
                    &quotient.times(&(&MultiPoly::letter(letter) - &pass.point), self.examiner.run)? + remainder;
                let top = MultiPoly::from_coefficients(letter, &pass.top.iter().rev().cloned().collect::<Vec<_>>());
                let is_whole = index == 0 && !self.examiner.algebra.divides(&top, &self.known.target.poly)?;
                self.replace(&if is_whole { self.known.target.poly.clone() } else { top }, &product)?;
            }
            if let Some(value) = remainder.as_constant().filter(|_| index == 0 && self.examiner.goal.point().is_some())
            {
                remember::<Number>(&mut self.known.rounded_values, value);
            }
            self.note_division([quotient, remainder.clone()]);
        }
        Ok(())
    }
}
