use super::{Number, Polynomial};
use crate::roots;

/// A constant times powers of irreducible polynomials. See [`Polynomial::factor`].
#[derive(Clone, Debug)]
pub struct Factorization {
    pub(super) constant: Number,
    pub(super) factors: Vec<(Polynomial, usize)>,
}

impl Factorization {
    /// The rational number in front.
    pub fn constant(&self) -> &Number {
        &self.constant
    }

    /// Each factor with its multiplicity, by rising degree. A factor has coprime whole coefficients, and a positive
    /// leading one.
    pub fn factors(&self) -> &[(Polynomial, usize)] {
        &self.factors
    }
}

/// One root. See [`Polynomial::roots`].
#[derive(Clone, Debug)]
pub struct Root {
    exact: Option<Number>,
    re: String,
    im: String,
    multiplicity: usize,
}

impl Root {
    pub(super) fn new(root: roots::Root) -> Self {
        let roots::Root { exact, value, multiplicity } = root;
        Self { exact: exact.map(Number), re: value.re.to_string(), im: value.im.to_string(), multiplicity }
    }

    /// A closed form. There is one for every root of a rational factor of degree 4 or less.
    pub fn exact(&self) -> Option<&Number> {
        self.exact.as_ref()
    }

    /// The real part, correctly rounded, as in `-1.325` or `1.5e-30`. It is `0` only if it is exactly zero.
    pub fn re(&self) -> &str {
        &self.re
    }

    /// The imaginary part, written like the real part.
    pub fn im(&self) -> &str {
        &self.im
    }

    /// Whether the imaginary part is exactly zero.
    pub fn is_real(&self) -> bool {
        self.im == "0"
    }

    /// How often the root counts.
    pub fn multiplicity(&self) -> usize {
        self.multiplicity
    }
}
