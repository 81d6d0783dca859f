//! A root as a formula, with conjugate ones kept as a pair.

use std::cmp::Ordering;
use std::sync::LazyLock;

use crate::error::Result;
use crate::number::{ComplexBall, Number, Rounded};
use crate::poly::Poly;
use crate::run::Run;

/// i and −i.
static UNITS: LazyLock<[Number; 2]> = LazyLock::new(|| [Number::i(), -&Number::i()]);

/// One root, or with real coefficients one real root or two conjugate ones.
#[derive(Clone, Debug)]
pub(crate) enum Form {
    Single(Number),
    /// `re` ± `im`·i, with `im` > 0. `norm` is the product of the two.
    Pair {
        re: Number,
        im: Number,
        norm: Number,
    },
}

impl Form {
    /// Of a pair, the upper one.
    pub fn value(&self) -> Number {
        self.with_unit(&UNITS[0])
    }

    /// Of a pair, the lower one.
    pub fn mirror_image(&self) -> Number {
        self.with_unit(&UNITS[1])
    }

    pub fn is_pair(&self) -> bool {
        matches!(self, Self::Pair { .. })
    }

    /// Of a pair, the upper one.
    pub fn enclose(&self, precision: u32, run: &Run) -> Result<ComplexBall> {
        Ok(match self {
            Self::Single(value) => value.enclose(precision, run)?,
            Self::Pair { re, im, .. } => {
                ComplexBall { re: re.enclose(precision, run)?.re, im: im.enclose(precision, run)?.re }
            }
        })
    }

    /// Of a pair, the upper one.
    pub fn round(&self, digits: usize, run: &Run) -> Result<Rounded> {
        match self {
            Self::Single(value) => value.round(digits, run),
            Self::Pair { re, im, .. } => Ok(Rounded { re: re.round(digits, run)?.re, im: im.round(digits, run)?.re }),
        }
    }

    pub fn is_formula(&self) -> bool {
        match self {
            Self::Single(value) => value.as_formula().is_some(),
            Self::Pair { re, im, .. } => re.as_formula().or(im.as_formula()).is_some(),
        }
    }

    fn with_unit(&self, unit: &Number) -> Number {
        match self {
            Self::Single(value) => value.clone(),
            Self::Pair { re, im, .. } => re + &(unit * im),
        }
    }
}

pub(crate) fn has_real_coefficients(f: &Poly) -> bool {
    f.coefficients().iter().all(Number::is_plainly_real)
}

/// `centre` ± √`square`. With their product as `real_norm`, both numbers are real and a pair is allowed.
pub(super) fn around(centre: &Number, square: &Number, real_norm: Option<Number>, run: &Run) -> Result<Vec<Form>> {
    if let Some(norm) = real_norm
        && square.sign(run)? == Ordering::Less
    {
        return Ok(vec![Form::Pair { re: centre.clone(), im: (-square).sqrt(run)?, norm }]);
    }
    let root = square.sqrt(run)?;
    Ok(vec![Form::Single(centre - &root), Form::Single(centre + &root)])
}
