//! Separates the roots in a segment by Rolle's theorem.
//!
//! The segment names derivatives g₀ = f, g₁, …, gₘ, of which the last has no zero in it. Between two zeros of gⱼ₊₁, gⱼ
//! has at most one, and has it if its signs differ. So the zeros are found from the last derivative down to f. Those of
//! the derivatives may be multiple, and so are only confined to narrow *zones*.

use super::bracket::{Bracket, Effort, Sample};
use super::segments::Segment;
use crate::error::Result;
use crate::roots::arithmetic::{Dyadic, TWICE, size_of_count};
use crate::roots::numeric::terms::Terms;
use crate::run::Run;

/// The ends of a zone agree to so many bits at first, and to twice as many with each further try.
const FIRST_BITS: f64 = 64.0;
/// An end of the segment that has no sign at this precision is taken for a root, which this method cannot separate.
const MOST_END_BITS: f64 = 4096.0;

/// A closed interval.
type Zone = [Dyadic; 2];

/// Where a polynomial may vanish.
enum Suspect {
    Bracket(Bracket),
    Zone(Zone),
}

/// A bracket with a change of sign for each root. `None` if `depth` bits do not separate them.
pub(super) fn separate(f: &mut Terms, segment: &Segment, depth: f64, run: &Run) -> Result<Option<Vec<Bracket>>> {
    let mut derivatives: Vec<Terms> = Vec::new();
    for &shift in &segment.shifts[..segment.shifts.len() - 1] {
        derivatives.push(derivatives.last().unwrap_or(f).weighted(|power| power as i64 - shift as i64));
    }
    let mut bits = FIRST_BITS;
    loop {
        let effort = Effort { wanted: FIRST_BITS / 4.0, expected: 0.0, most: 2.0 * bits };
        let mut zones = Vec::new();
        for g in derivatives.iter_mut().rev() {
            let suspects = suspects(g, segment, zones, &effort, run)?;
            zones = narrowed(g, suspects, bits, effort.most, run)?;
        }
        let proved = |suspect| match suspect {
            Suspect::Bracket(bracket) if bracket.changes_sign() => Some(bracket),
            _ => None,
        };
        if let Some(brackets) = suspects(f, segment, zones, &effort, run)?.into_iter().map(proved).collect() {
            return Ok(Some(brackets));
        }
        let mut lacks_sign = |end: &Dyadic| Sample::new(f, end.clone(), &effort, run).map(|end| end.sign().is_none());
        if bits > depth || (bits > MOST_END_BITS && (lacks_sign(&segment.ends[0])? || lacks_sign(&segment.ends[1])?)) {
            return Ok(None);
        }
        bits *= 2.0;
    }
}

/// In rising order, given the `zones` that hold every zero of the next derivative.
fn suspects(g: &mut Terms, segment: &Segment, zones: Vec<Zone>, effort: &Effort, run: &Run) -> Result<Vec<Suspect>> {
    let [first, last] = segment.ends.clone();
    let points = [first].into_iter().chain(zones.into_iter().flatten()).chain([last]);
    let samples = points.map(|point| Sample::new(g, point, effort, run)).collect::<Result<Vec<_>>>()?;
    let mut suspects = Vec::new();
    // The stretches where g is monotonic alternate with the zones.
    for (pair, is_zone) in samples.windows(2).zip([false, true].into_iter().cycle()) {
        let (low, high) = (&pair[0], &pair[1]);
        let is_doubtful = if is_zone { may_vanish(g, low, &high.point) } else { low.sign().or(high.sign()).is_none() };
        if is_doubtful {
            suspects.push(Suspect::Zone([low.point.clone(), high.point.clone()]));
        } else if !is_zone {
            suspects.extend(Bracket::new(low, high).map(Suspect::Bracket));
        }
    }
    Ok(suspects)
}

/// Between l and h, |g′| ≤ (n/l)·Σ|aₖ|hᵏ. The true value at l is more than half of the sample's.
fn may_vanish(g: &Terms, low: &Sample, high: &Dyadic) -> bool {
    let slope = size_of_count(g.degree() + 1) - low.point.size() + g.polygon.bound(high.size());
    low.value.size() - TWICE <= slope + (high - &low.point).size()
}

/// Zones that do not touch, each as narrow as `bits` ask or as values of at `most` so many bits allow.
fn narrowed(g: &mut Terms, suspects: Vec<Suspect>, bits: f64, most: f64, run: &Run) -> Result<Vec<Zone>> {
    let mut zones: Vec<Zone> = Vec::new();
    for suspect in suspects {
        let [low, high] = match suspect {
            Suspect::Zone(zone) => zone,
            Suspect::Bracket(mut bracket) => {
                bracket.shrink(g, bits, most, run)?;
                [bracket.low.point, bracket.high.point]
            }
        };
        match zones.last_mut() {
            Some([_, end]) if (&*end - &low).is_zero() => *end = high,
            _ => zones.push([low, high]),
        }
    }
    Ok(zones)
}
