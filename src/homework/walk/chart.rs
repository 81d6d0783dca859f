//! A sign chart: the points in its head, and the signs of each row around them.

use std::cmp::Ordering;
use std::ops::Range;
use std::rc::Rc;

use super::known::Walker;
use super::region::unclear;
use crate::curve::{Point, RealSet, Signs};
use crate::error::Result;
use crate::homework::finding::Finding;
use crate::homework::inequality::Inequality;
use crate::parse::working::Side;

impl Walker<'_> {
    /// A point too many does no harm to a chart.
    pub fn chart_head(&mut self, points: &[Side]) -> Result<()> {
        let (run, mut cuts) = (self.examiner.run, RealSet::empty());
        for side in points {
            let point = RealSet::point(Point::new(&self.examiner.constant(side.node())?, run)?);
            cuts = cuts.union(&self.examiner.with_exact_ends(point, &[side.node()])?.0, run)?;
        }
        self.known.cuts = Some(Rc::new(cuts));
        Ok(())
    }

    /// A row may have the signs at the points too, or just the zeros there. One without a name is the question's.
    pub fn chart_row(
        &mut self,
        question: &Inequality,
        of: Option<&Side>,
        written: &[Ordering],
        span: &Range<usize>,
    ) -> Result<()> {
        let run = self.examiner.run;
        let signs = match of {
            Some(side) if self.open_letters(std::slice::from_ref(side)).is_empty() => {
                Signs::of_fraction(&self.fraction(&self.term(side)?.first().value).ok_or_else(|| unclear(span))?, run)?
            }
            Some(_) => return Err(unclear(span)),
            None => question.parts[0].signs.clone(),
        };
        let cuts = self.known.cuts.as_deref().unwrap_or(&question.critical);
        let all = cuts.sample(&signs, run)?;
        let fits = |keeps_at_point: fn(Ordering) -> bool, is_turned: bool| {
            let kept = all
                .iter()
                .enumerate()
                .filter_map(|(index, sign)| sign.filter(|&own| index % 2 == 0 || keeps_at_point(own)));
            kept.map(|sign| if is_turned { sign.reverse() } else { sign }).eq(written.iter().copied())
        };
        let styles: [fn(Ordering) -> bool; 3] = [|_| true, Ordering::is_eq, |_| false];
        if styles.iter().any(|&style| fits(style, false) || of.is_none() && fits(style, true)) {
            return Ok(());
        }
        // With another number of signs it is not clear which interval each belongs to.
        if ![cuts.ends().len() + 1, all.iter().flatten().filter(|sign| sign.is_ne()).count()]
            .contains(&written.iter().filter(|sign| sign.is_ne()).count())
        {
            return Err(unclear(span));
        }
        self.object(span, [Finding::ChartDiffers]);
        Ok(())
    }
}
