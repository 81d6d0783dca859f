//! A polynomial made ready for values at many points.

use super::centre;
use super::limbs::LimbTable;
use super::terms::Terms;
use crate::error::Result;
use crate::poly::Poly;
use crate::roots::arithmetic::Dyadic;
use crate::run::Run;

pub(super) struct Coefficients {
    /// The polynomial is written in powers of x − `origin`.
    pub origin: Dyadic,
    /// The first is a constant.
    pub terms: Terms,
    pub limbs: LimbTable,
}

impl Coefficients {
    /// Those of a constant multiple of `f`, which is settled and does not vanish at 0.
    pub fn new(f: &Poly, run: &Run) -> Result<Self> {
        let plain = Terms::new(f, run)?;
        let recentred = if plain.is_exact() { centre::recentred(&plain.list, &plain.polygon, run)? } else { None };
        let (origin, terms) =
            recentred.map_or((Dyadic::default(), plain), |(origin, list)| (origin, Terms::exact(list)));
        Ok(Self { origin, limbs: LimbTable::new(&terms.list), terms })
    }

    /// Brings the relative error of every term below 2^−`bits`.
    pub fn sharpen(&mut self, bits: f64, run: &Run) -> Result<()> {
        if self.terms.sharpen(bits, run)? {
            self.limbs = LimbTable::new(&self.terms.list);
        }
        Ok(())
    }
}
