//! Roots in radicals and cosines, for degrees up to 4 and for binomials.

mod binomial;
mod cubic;
mod quartic;

use std::cmp::Ordering;
use std::sync::LazyLock;

pub(super) use binomial::Binomial;

use crate::error::Result;
use crate::number::Number;
use crate::poly::Poly;
use crate::run::Run;

/// The highest degree with a formula.
pub(super) const MAX_DEGREE: usize = 4;

/// i and −i.
static UNITS: LazyLock<[Number; 2]> = LazyLock::new(|| [Number::i(), -&Number::i()]);

/// One root, or with real coefficients one real root or two conjugate ones.
#[derive(Clone, Debug)]
pub(super) enum Form {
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

/// The roots of a square-free `f` of degree 1 to 4. Pairs appear if all its coefficients are plainly real.
pub(super) fn solve(f: &Poly, run: &Run) -> Result<Vec<Form>> {
    if let Some(binomial) = Binomial::recognise(f, run)? {
        return binomial.forms(run);
    }
    let (f, is_real) = (f.monic(run)?, has_real_coefficients(f));
    let degree = f.degree();
    let centre = f.coefficient(degree - 1).scaled((-1, degree));
    if degree == 1 {
        return Ok(vec![Form::Single(centre)]);
    }
    if degree == 2 {
        let norm = f.coefficient(0);
        return around(&centre, &(&centre.pow(2) - &norm), is_real.then_some(norm), run);
    }
    // In powers of t = x − centre, the second highest is absent.
    let mut depressed = f.coefficients().to_vec();
    for done in 0..degree - 1 {
        for power in (done..degree).rev() {
            depressed[power] = &depressed[power] + &(&centre * &depressed[power + 1]);
        }
    }
    let lower: Vec<Number> = depressed[..degree - 1].iter().map(|c| c.settled(run)).collect::<Result<_>>()?;
    match &lower[..] {
        [q, p] => cubic::solve(&centre, [p, q], is_real.then(|| f.coefficient(0)), run),
        [r, q, p] => quartic::solve(&centre, [p, q, r], is_real, run),
        _ => Ok(Vec::new()),
    }
}

pub(super) fn has_real_coefficients(f: &Poly) -> bool {
    f.coefficients().iter().all(Number::is_plainly_real)
}

/// `centre` ± √`square`. With their product as `real_norm`, both numbers are real and a pair is allowed.
fn around(centre: &Number, square: &Number, real_norm: Option<Number>, run: &Run) -> Result<Vec<Form>> {
    if let Some(norm) = real_norm
        && square.sign(run)? == Ordering::Less
    {
        return Ok(vec![Form::Pair { re: centre.clone(), im: (-square).sqrt(run)?, norm }]);
    }
    let root = square.sqrt(run)?;
    Ok(vec![Form::Single(centre - &root), Form::Single(centre + &root)])
}
