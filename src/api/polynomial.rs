use std::fmt;
use std::str::FromStr;

use super::Number;
use super::control::controlled;
use crate::error::Error;
use crate::parse::{self, Marks};
use crate::poly::Poly;
use crate::scheme::value_at;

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
///
/// It has the operators `+`, `-`, `*`, `/` (the quotient) and `%`. They panic where [`checked_add`](Self::checked_add),
/// [`checked_mul`](Self::checked_mul) and [`div_rem`](Self::div_rem) fail. The default is zero.
#[derive(Clone, Default)]
pub struct Polynomial {
    pub(super) poly: Poly,
    pub(super) variable: Option<char>,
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
            poly: Poly::from_highest(coefficients.into_iter().map(|c| c.into().settled()).collect::<Vec<_>>()),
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

    /// The letter that it is written in. That is x unless its text had another.
    pub fn variable(&self) -> char {
        self.variable.unwrap_or('x')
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
        controlled(&self.poly, &x.0, |f, x, run| value_at(f, x, run)?.simplified(run)).map(Number)
    }

    /// Another polynomial in the same variable.
    pub(super) fn with(&self, poly: Poly) -> Self {
        Self { poly, variable: self.variable }
    }
}

impl From<Number> for Polynomial {
    fn from(constant: Number) -> Self {
        Self::from_coefficients([constant])
    }
}

impl FromStr for Polynomial {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let reading = controlled(text, &Marks::default(), |text, &marks, run| parse::polynomial(text, marks, run))?;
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
