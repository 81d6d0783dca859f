//! Factors and roots.

use super::control::controlled;
use super::{Number, Polynomial};
use crate::error::Error;
use crate::limits;
use crate::number::Value;
use crate::poly::Poly;
use crate::request::Settings;
use crate::roots::{self, Region};
use crate::task::solve::{self, Domain};

/// A constant times powers of irreducible polynomials. See [`Polynomial::factor`].
#[derive(Clone, Debug)]
pub struct Factorization<P = Polynomial> {
    pub(super) constant: Number,
    pub(super) factors: Vec<(P, usize)>,
}

impl<P> Factorization<P> {
    /// The number in front.
    pub fn constant(&self) -> &Number {
        &self.constant
    }

    /// Each factor with its multiplicity, by rising degree. A factor has coprime whole coefficients, and a positive
    /// leading one.
    pub fn factors(&self) -> &[(P, usize)] {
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
    fn new(root: roots::Root) -> Self {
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

impl Polynomial {
    /// The complete factorization over the rational numbers.
    ///
    /// ```
    /// let factorization = "2x^4 + 8".parse::<horner::Polynomial>()?.factor()?;
    /// let factors: Vec<String> = factorization.factors().iter().map(|(factor, _)| factor.to_string()).collect();
    /// assert_eq!(factorization.constant().to_string(), "2");
    /// assert_eq!(factors, ["x^2 - 2x + 2", "x^2 + 2x + 2"]);
    /// # Ok::<(), horner::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the polynomial is zero, or has a coefficient that is not rational.
    pub fn factor(&self) -> Result<Factorization, Error> {
        let found = controlled(&self.poly, &Domain::Rational, |f, &over, run| {
            solve::factor(f, Some(over), Settings::default().job(run))
        })?;
        let found = found.factors.expect("factoring gives factors");
        let factor = |(coefficients, multiplicity): (Vec<Value>, usize)| {
            (
                Self { poly: Poly::new(coefficients.iter().map(Value::to_number).collect()), variable: self.variable },
                multiplicity,
            )
        };
        Ok(Factorization { constant: Number(found.constant), factors: found.factors.into_iter().map(factor).collect() })
    }

    /// All roots, to `digits` proved significant digits: the real ones ascending, then the others by real and
    /// imaginary part.
    ///
    /// ```
    /// let roots = "(x - 1)^2 (x^5 - x + 1)".parse::<horner::Polynomial>()?.roots(20)?;
    /// assert_eq!((roots[0].re(), roots[0].is_real()), ("-1.1673039782614186843", true));
    /// assert_eq!((roots[1].re(), roots[1].multiplicity()), ("1", 2));
    /// # Ok::<(), horner::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the polynomial is zero, if `digits` is not from 1 to 10,000,000, or if a multiplicity or a zero part cannot
    /// be decided, which takes coefficients beyond square roots.
    pub fn roots(&self, digits: usize) -> Result<Vec<Root>, Error> {
        self.roots_in(Region::All, digits)
    }

    /// The real roots, ascending.
    ///
    /// # Errors
    /// As for [`roots`](Self::roots).
    pub fn real_roots(&self, digits: usize) -> Result<Vec<Root>, Error> {
        self.roots_in(Region::Real, digits)
    }

    fn roots_in(&self, region: Region, digits: usize) -> Result<Vec<Root>, Error> {
        limits::check_digits(digits)?;
        let settings = Settings { digits: Some(digits), ..Settings::default() };
        let solution = controlled(&self.poly, &(), move |f, (), run| solve::roots(f, region, settings.job(run)))?;
        Ok(solution.roots.into_iter().flat_map(|(_, roots)| roots).map(Root::new).collect())
    }
}
