//! Judges a set of reals.

use std::cmp::Ordering;

use rug::Rational;

use crate::curve::{End, Interval, Point, RealSet};
use crate::error::Result;
use crate::homework::examiner::Examiner;
use crate::homework::finding::Finding;
use crate::homework::inequality::Inequality;
use crate::homework::judgement::{Echo, Judgement, Verdict};
use crate::homework::rounding::Figure;
use crate::number::Number;
use crate::parse::{Form, Node, Numeral};

impl Examiner<'_> {
    /// `set`, with each end that is a decimal of `nodes` moved to the critical point that it rounds.
    pub fn with_exact_ends(&self, set: RealSet, nodes: &[&Node]) -> Result<(RealSet, Vec<Figure>)> {
        let decimals: Vec<(&Rational, i64)> = nodes
            .iter()
            .flat_map(|node| node.descendants())
            .filter_map(|node| match &node.form {
                Form::Numeral(Numeral { value, places: Some(places) }) => Some((value, *places)),
                _ => None,
            })
            .collect();
        let Some(question) = self.goal.inequality.filter(|_| !decimals.is_empty()) else {
            return Ok((set, Vec::new()));
        };
        let mut rounded = Vec::new();
        let mut exact = |end: Option<End>| {
            let Some(End { point, included }) = end else { return Ok(None) };
            let value = point.as_number().and_then(Number::as_rational);
            let places = decimals.iter().find(|(own, _)| value.is_some_and(|value| own.cmp_abs(value).is_eq()));
            if let Some((value, (_, places))) = value.zip(places)
                && !question.critical.contains(&point, self.run)?
            {
                let figure = Figure { value: value.clone().into(), places: Some([*places; 2]), is_cut_off: false };
                for critical in question.critical.ends() {
                    if self.rounds_to(&self.digits_of(critical)?, &figure)? {
                        rounded.push(figure);
                        return Ok(Some(End { point: critical.clone(), included }));
                    }
                }
            }
            Ok::<_, crate::Error>(Some(End { point, included }))
        };
        let mut moved = RealSet::empty();
        for Interval { from, to, .. } in set.intervals() {
            moved = moved.union(&RealSet::between(exact(from)?, exact(to)?, self.run)?, self.run)?;
        }
        Ok((moved, rounded))
    }

    fn digits_of(&self, point: &Point) -> Result<Number> {
        let digits = || Ok(point.round(self.digits, self.run)?.rounded.to_rational().into());
        point.as_number().cloned().map_or_else(digits, Ok)
    }

    /// How `set` differs from the `truth`.
    pub fn set_departure(&self, question: &Inequality, truth: &RealSet, set: &RealSet) -> Result<Judgement> {
        let (run, differences) = (self.run, set.differences(truth, self.run)?);
        let is_reversed = !set.ends().is_empty() && set.differences(&question.reversed(run)?, run)?.is_finite();
        let finding = match differences.ends().first() {
            Some(end) if differences.is_finite() && !set.is_finite() && !truth.is_finite() => Finding::EndIncluded {
                end: end.clone(),
                is_solution: truth.contains(end, run)?,
                is_pole: question.is_pole(end, run)?,
            },
            _ if is_reversed && !differences.is_finite() => Finding::SignReversed,
            _ => {
                let (surplus, mut witness) = (set.without(truth, run)?, None);
                // A number that is wrongly included gives less away than a solution does.
                for interval in if surplus.is_finite() { &differences } else { &surplus }.intervals() {
                    if witness.is_none() || !interval.is_point {
                        witness = Some(self.simple_point(&interval)?);
                    }
                    if !interval.is_point {
                        break;
                    }
                }
                match witness {
                    Some(witness) => Finding::IntervalDiffers { is_solution: truth.contains(&witness, run)?, witness },
                    None => Finding::Untrue,
                }
            }
        };
        Ok(Judgement::new(Echo::Set(set.clone())).with(Verdict::Wrong, finding))
    }

    /// A number inside `interval` that is easy to put in: 0, the whole number nearest to it, or a short decimal.
    fn simple_point(&self, interval: &Interval) -> Result<Point> {
        let run = self.run;
        if let Some(only) = interval.from.as_ref().filter(|_| interval.is_point) {
            return Ok(only.point.clone());
        }
        let open = |end: &Option<End>| end.clone().map(|end| End { included: false, ..end });
        let (inside, zero) =
            (RealSet::between(open(&interval.from), open(&interval.to), run)?, Point::new(&Number::zero(), run)?);
        let (near, outwards) = match (&interval.from, &interval.to) {
            (Some(from), _) if from.point.compare(&zero, run)? != Ordering::Less => (&from.point, 1),
            (_, Some(to)) if to.point.compare(&zero, run)? != Ordering::Greater => (&to.point, -1),
            _ => return Ok(zero),
        };
        // The interval has a width, so that some number of places is enough.
        for places in (0..).map(|step: u32| if step < 8 { step } else { 1 << (step - 4) }) {
            run.check()?;
            let unit = crate::number::power_of_ten(-i64::from(places));
            let size = near.round(self.digits + places as usize, run)?.rounded.to_rational().abs();
            let point = Point::new(&Number::from(((size / &unit).floor() + 1u32) * unit * outwards), run)?;
            if inside.contains(&point, run)? {
                return Ok(point);
            }
        }
        Ok(zero)
    }

    /// Whether the sets that are stated are the solutions: one alone, as cases, or as the parts of a chain.
    pub fn stated_sets(&self, question: &Inequality, stated: &[(RealSet, Vec<Figure>)]) -> Result<Judgement> {
        let (run, truth) = (self.run, &question.solutions);
        let (mut cases, mut parts, mut whole) = (RealSet::empty(), RealSet::all(), None);
        for own @ (set, rounded) in stated {
            run.check()?;
            match (set.lies_in(truth, run)?, truth.lies_in(set, run)?) {
                (true, true) if whole.is_none() || rounded.is_empty() => whole = Some(own),
                (true, _) => cases = cases.union(set, run)?,
                (_, true) => parts = parts.intersection(set, run)?,
                _ => {}
            }
        }
        let Some((last, _)) = stated.last() else {
            return Ok(Judgement::new(Echo::Nothing).with(Verdict::Incomplete, Finding::NoResult));
        };
        let is_made_up =
            !truth.is_empty() && cases.equals(truth, run)? || !truth.is_all() && parts.equals(truth, run)?;
        if whole.is_none() && !is_made_up {
            return Ok(match cases.is_empty() {
                true => Judgement::new(Echo::Set(last.clone())).with(Verdict::Incomplete, Finding::NoResult),
                false => Judgement::new(Echo::Set(cases)).with(Verdict::Incomplete, Finding::MissingSolutions),
            });
        }
        let mut judgement = Judgement::new(Echo::Set(truth.clone()));
        let used = whole.map_or(stated, std::slice::from_ref);
        used.iter().flat_map(|(_, rounded)| rounded).for_each(|end| end.remark_on(&mut judgement, self.goal.strict));
        Ok(judgement)
    }
}
