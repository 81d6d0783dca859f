use std::fmt;
use std::str::FromStr;

use super::{Factorization, Number, Root};
use crate::error::Error;
use crate::limits;
use crate::number::Value;
use crate::parse::{self, Marks};
use crate::poly::Poly;
use crate::roots::Region;
use crate::run::Run;
use crate::scheme::value_at;
use crate::task::Job;
use crate::task::solve::{self, Domain};

/// A polynomial in one variable with exact coefficients.
///
/// It is parsed from anything that the command line takes, and written in ASCII that reads back.
///
/// ```
/// use horner::{ErrorKind, Polynomial};
///
/// let f: Polynomial = "(t − 1)(t + ½)".parse()?;
/// assert_eq!(f.to_string(), "t^2 - (1/2)t - 1/2");
///
/// let error = "x^2 + 1/x".parse::<Polynomial>().unwrap_err();
/// assert_eq!((error.kind(), error.span()), (ErrorKind::NotPolynomial, Some(8..9)));
/// # Ok::<(), horner::Error>(())
/// ```
#[derive(Clone)]
pub struct Polynomial {
    poly: Poly,
    variable: Option<char>,
}

impl Polynomial {
    /// The polynomial in x with these coefficients, highest power first.
    ///
    /// ```
    /// use horner::Polynomial;
    /// use num_bigint::BigInt;
    ///
    /// let f = Polynomial::from_coefficients([2, 0, -5].map(BigInt::from));
    /// assert_eq!((f.to_string(), f.degree()), ("2x^2 - 5".to_owned(), Some(2)));
    /// assert_eq!(f.coefficients()[2].to_big_int(), Some(BigInt::from(-5)));
    /// ```
    pub fn from_coefficients<N: Into<Number>>(coefficients: impl IntoIterator<Item = N>) -> Self {
        Self {
            poly: Poly::from_highest(coefficients.into_iter().map(|c| c.into().0).collect::<Vec<_>>()),
            variable: None,
        }
    }

    /// The coefficients, highest power first. The zero polynomial has the one coefficient 0.
    pub fn coefficients(&self) -> Vec<Number> {
        self.poly.highest_first().into_iter().map(Number).collect()
    }

    /// The degree, which the zero polynomial does not have.
    pub fn degree(&self) -> Option<usize> {
        (!self.poly.is_zero()).then(|| self.poly.degree())
    }

    /// The exact value at `x`.
    ///
    /// ```
    /// let f: horner::Polynomial = "x^2 - 10x - 15".parse()?;
    /// assert_eq!(f.evaluate(&"5 + 2sqrt(10)".parse()?)?.to_string(), "0");
    /// # Ok::<(), horner::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the value would be larger than 64 MiB, or cannot be told from zero.
    pub fn evaluate(&self, x: &Number) -> Result<Number, Error> {
        let run = Run::default();
        Ok(Number(value_at(&self.poly, &x.0, &run)?.simplified(&run)?))
    }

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
        let job = Job { steps: false, digits: 1, run: &Run::default() };
        let found = solve::factor(&self.poly, Some(Domain::Rational), job)?.factors.expect("factoring gives factors");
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
        limits::check_digits(digits)?;
        let solution = solve::roots(&self.poly, Region::All, Job { steps: false, digits, run: &Run::default() })?;
        Ok(solution.roots.into_iter().flat_map(|(_, roots)| roots).map(Root::new).collect())
    }
}

impl FromStr for Polynomial {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let reading = parse::polynomial(text, Marks::default(), &Run::default())?;
        Ok(Self { poly: reading.value, variable: reading.variable })
    }
}

impl fmt::Display for Polynomial {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        super::display(self.variable, formatter, |notation| notation.poly(&self.poly))
    }
}

impl fmt::Debug for Polynomial {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "Polynomial({self})")
    }
}
