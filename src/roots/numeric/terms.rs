//! A polynomial's terms as binary fractions, exact where they can be and else as accurate as is needed.

use rug::Integer;

use super::polygon::Polygon;
use super::sparse_horner;
use super::term::Term;
use crate::error::Result;
use crate::limits;
use crate::number::{ComplexBall, Number};
use crate::poly::Poly;
use crate::roots::arithmetic::Dyadic;
use crate::run::Run;

/// The accuracy that irrational coefficients start with. It serves most polynomials of low degree to the end.
const FIRST_ACCURACY: u32 = 192;

pub(super) struct Terms {
    /// Those that are not zero, by rising power.
    pub list: Vec<Term>,
    pub polygon: Polygon,
    /// The exact terms and the bits to which the list agrees with each, unless the list is exact.
    source: Option<(Vec<(usize, Number)>, u32)>,
}

impl Terms {
    /// Those of a positive multiple of `f`, which is settled and not zero.
    pub fn new(f: &Poly, run: &Run) -> Result<Self> {
        let (powers, values): (Vec<usize>, Vec<Number>) = f.terms().map(|(power, c)| (power, c.clone())).unzip();
        let values = Poly::new(values);
        let Some((integers, _)) = values.to_integers() else {
            return Self::approximate(
                powers.into_iter().zip(values.into_coefficients()).collect(),
                FIRST_ACCURACY,
                run,
            );
        };
        let terms = powers.into_iter().zip(integers.into_coefficients());
        Ok(Self::exact(terms.map(|(power, value)| Term { power, value: value.into() }).collect()))
    }

    pub fn exact(list: Vec<Term>) -> Self {
        Self { polygon: Polygon::new(list.iter().map(|term| (term.power, term.value.size()))), list, source: None }
    }

    pub fn is_exact(&self) -> bool {
        self.source.is_none()
    }

    /// Whether the exact coefficients are plainly real. The list may have lost a tiny imaginary part.
    pub fn is_real(&self) -> bool {
        match &self.source {
            Some((terms, _)) => terms.iter().all(|(_, number)| number.is_plainly_real()),
            None => self.list.iter().all(|term| term.value.is_real()),
        }
    }

    pub fn degree(&self) -> usize {
        self.leading().power
    }

    pub fn leading(&self) -> &Term {
        &self.list[self.list.len() - 1]
    }

    /// Each coefficient times the `weight` of its power. Some term must have a weight other than zero.
    pub fn weighted(&self, weight: impl Fn(usize) -> i64) -> Self {
        let term =
            |Term { power, value }: &Term| Term { power: *power, value: value * &Integer::from(weight(*power)).into() };
        let source = self.source.as_ref().map(|(terms, accuracy)| {
            let kept = terms.iter().filter(|(power, _)| weight(*power) != 0);
            (kept.map(|(power, number)| (*power, number.scaled(weight(*power)))).collect(), *accuracy)
        });
        Self { source, ..Self::exact(self.list.iter().filter(|term| weight(term.power) != 0).map(term).collect()) }
    }

    /// Brings the relative error of every term below 2^−`bits`, and tells whether that changed them.
    pub fn sharpen(&mut self, bits: f64, run: &Run) -> Result<bool> {
        limits::check_bits(8.0 * bits, "size-precision")?;
        let Some((terms, accuracy)) = self.source.as_ref().filter(|(_, accuracy)| f64::from(*accuracy) < bits) else {
            return Ok(false);
        };
        limits::check_bits(terms.len() as f64 * bits, "size-coefficients")?;
        *self = Self::approximate(terms.clone(), (bits.ceil() as u32).max(accuracy + accuracy / 2), run)?;
        Ok(true)
    }

    /// The value within 2^`tolerance`, at a point other than zero. Half of that is for the error of the coefficients.
    pub fn value_at(&mut self, point: &Dyadic, tolerance: f64, run: &Run) -> Result<Dyadic> {
        self.sharpen(self.polygon.bound(point.size()) - (tolerance - 1.0), run)?;
        sparse_horner::evaluate(&self.list, point, tolerance - 1.0, run)
    }

    fn approximate(terms: Vec<(usize, Number)>, accuracy: u32, run: &Run) -> Result<Self> {
        let centre = |ball: &ComplexBall| {
            let least = ball.re.least_magnitude().max(&ball.im.least_magnitude());
            (ball.radius().clone() << (accuracy + 2) < least).then(|| Dyadic::from_ball(ball, i64::from(accuracy) + 2))
        };
        let term = |(power, number): &(usize, Number)| {
            Ok(Term { power: *power, value: number.narrow(accuracy, run, centre)? })
        };
        let list = terms.iter().map(term).collect::<Result<_>>()?;
        Ok(Self { source: Some((terms, accuracy)), ..Self::exact(list) })
    }
}
