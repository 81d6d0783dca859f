//! A polynomial's coefficients as binary fractions, exact where they can be and else as accurate as is needed.

use super::centre;
use super::limbs::LimbTable;
use super::polygon::Polygon;
use crate::error::Result;
use crate::limits;
use crate::number::{ComplexBall, Number};
use crate::poly::Poly;
use crate::roots::arithmetic::Dyadic;
use crate::run::Run;

/// The accuracy that irrational coefficients start with. It serves most polynomials of low degree to the end.
const FIRST_ACCURACY: u32 = 192;

pub(super) struct Term {
    pub power: usize,
    pub value: Dyadic,
}

pub(super) struct Coefficients {
    /// The polynomial is written in powers of x − `origin`.
    pub origin: Dyadic,
    /// Those that are not zero, by rising power from 0.
    pub terms: Vec<Term>,
    pub limbs: LimbTable,
    pub polygon: Polygon,
    /// The exact polynomial and the bits to which each term agrees with it, unless all terms are exact.
    source: Option<(Poly, u32)>,
}

impl Coefficients {
    /// Those of a constant multiple of `f`, which is settled and does not vanish at 0.
    pub fn new(f: &Poly, run: &Run) -> Result<Self> {
        let Some((integers, _)) = f.to_integers() else { return Self::approximate(f.clone(), FIRST_ACCURACY, run) };
        let terms = integers.into_coefficients().into_iter().enumerate().filter(|(_, value)| !value.is_zero());
        let plain = Self::from_terms(terms.map(|(power, value)| Term { power, value: value.into() }).collect(), None);
        let recentred = centre::recentred(&plain.terms, &plain.polygon, run)?;
        Ok(recentred.map_or(plain, |(origin, terms)| Self { origin, ..Self::from_terms(terms, None) }))
    }

    pub fn degree(&self) -> usize {
        self.leading().power
    }

    pub fn leading(&self) -> &Term {
        &self.terms[self.terms.len() - 1]
    }

    /// Brings the relative error of every term below 2^−`bits`.
    pub fn sharpen(&mut self, bits: f64, run: &Run) -> Result<()> {
        limits::check_bits(8.0 * bits, "the precision that these roots need")?;
        if let Some((f, accuracy)) = self.source.take_if(|(_, accuracy)| f64::from(*accuracy) < bits) {
            limits::check_bits(self.terms.len() as f64 * bits, "the coefficients at the precision needed")?;
            *self = Self::approximate(f, (bits.ceil() as u32).max(accuracy + accuracy / 2), run)?;
        }
        Ok(())
    }

    fn approximate(f: Poly, accuracy: u32, run: &Run) -> Result<Self> {
        let centre = |ball: &ComplexBall| {
            let error = ball.re.radius().clone().max(ball.im.radius());
            let least = ball.re.least_magnitude().max(&ball.im.least_magnitude());
            ((error << (accuracy + 2)) < least).then(|| Dyadic::from_ball(ball, i64::from(accuracy) + 2))
        };
        let term = |(power, number): (usize, &Number)| Ok(Term { power, value: number.narrow(accuracy, run, centre)? });
        let terms = f.terms().map(term).collect::<Result<_>>()?;
        Ok(Self::from_terms(terms, Some((f, accuracy))))
    }

    fn from_terms(terms: Vec<Term>, source: Option<(Poly, u32)>) -> Self {
        let polygon = Polygon::new(terms.iter().map(|term| (term.power, term.value.size())));
        Self { origin: Dyadic::default(), limbs: LimbTable::new(&terms), terms, polygon, source }
    }
}
