//! Polynomials in several letters.

use std::fmt;
use std::str::FromStr;

use super::control::controlled;
use super::{Factorization, Number, Polynomial};
use crate::error::Error;
use crate::parse::letters::{self, Setting};
use crate::poly::{Monomial, MultiPoly};
use crate::request::Settings;
use crate::task::divide::Method;
use crate::task::letters::{self as task, schemes};

/// A polynomial in up to 26 letters with exact coefficients.
///
/// It is parsed from anything that the command line takes, and written in ASCII that reads back. A method names a
/// letter as a text does: `"x"`, `"x_1"` or `"α"`. Roots with parameters come from a [`Request`](crate::Request).
///
/// ```
/// use horner::Multivariate;
///
/// let f: Multivariate = "8a^2 - 18b^2".parse()?;
/// let product = f.factor()?;
/// let factors: Vec<String> = product.factors().iter().map(|(factor, _)| factor.to_string()).collect();
/// assert_eq!(format!("{} {factors:?}", product.constant()), r#"2 ["2a - 3b", "2a + 3b"]"#);
/// assert_eq!(f.gcd(&"4a + 6b".parse()?)?, product.factors()[1].0);
/// # Ok::<(), horner::Error>(())
/// ```
///
/// It has the operators `+`, `-` and `*`. The last panics where [`checked_mul`](Self::checked_mul) fails. The default
/// is zero.
#[derive(Clone, Default)]
pub struct Multivariate(pub(super) MultiPoly);

impl Multivariate {
    /// The letters that occur, in the order in which they stand in a term.
    pub fn letters(&self) -> Vec<String> {
        self.0.letters().iter().map(ToString::to_string).collect()
    }

    /// Each coefficient with one exponent for each of the [`letters`](Self::letters), in the order of writing.
    ///
    /// ```
    /// let f: horner::Multivariate = "4 + kx + x^2".parse()?;
    /// assert_eq!(f.letters(), ["k", "x"]);
    /// assert_eq!(f.terms(), [(1.into(), vec![0, 2]), (1.into(), vec![1, 1]), (4.into(), vec![0, 0])]);
    /// # Ok::<(), horner::Error>(())
    /// ```
    pub fn terms(&self) -> Vec<(Number, Vec<u32>)> {
        let letters = self.0.letters();
        let exponents = |own: &Monomial| letters.iter().map(|&letter| own.exponent(letter)).collect();
        self.0.terms().iter().map(|(monomial, c)| (Number(c.clone()), exponents(monomial))).collect()
    }

    /// The same polynomial, if it has at most one letter, and that has no index.
    pub fn to_polynomial(&self) -> Option<Polynomial> {
        let letter = self.0.letters().first().copied();
        let poly = self.0.to_dense(letter.filter(|letter| letter.index().is_none()).unwrap_or('x'.into()))?;
        Some(Polynomial { poly, variable: letter.map(|letter| letter.symbol()) })
    }

    /// The product.
    ///
    /// # Errors
    /// Past the limits on degree and size.
    pub fn checked_mul(&self, other: &Self) -> Result<Self, Error> {
        controlled(&self.0, &other.0, |f, other, run| f.times(other, run)?.settled(run)).map(Self)
    }

    /// The power, which is 1 for the exponent 0.
    ///
    /// # Errors
    /// Past the limits on degree and size.
    pub fn pow(&self, exponent: u32) -> Result<Self, Error> {
        controlled(&self.0, &exponent, |f, &exponent, run| f.pow(exponent, run)?.settled(run)).map(Self)
    }

    /// With each value put in for its letter, all at once.
    ///
    /// ```
    /// let f: horner::Multivariate = "x^3 + kx - 6".parse()?;
    /// assert_eq!(f.substitute(&[("x", "2".parse()?)])?.to_string(), "2k + 2");
    /// assert_eq!(f.substitute(&[("x", "k".parse()?), ("k", "x".parse()?)])?.to_string(), "kx + k^3 - 6");
    /// # Ok::<(), horner::Error>(())
    /// ```
    ///
    /// # Errors
    /// If a name is not one letter, and past the limits on degree and size.
    pub fn substitute(&self, values: &[(&str, Self)]) -> Result<Self, Error> {
        let read = |(name, value): &(&str, Self)| Ok((letters::letter(name)?, value.0.clone()));
        let values = values.iter().map(read).collect::<Result<Vec<_>, Error>>()?;
        controlled(&self.0, &values, |f, values, run| f.substitute_all(values, run)).map(Self)
    }

    /// The first derivative in this letter.
    ///
    /// # Errors
    /// If the name is not one letter.
    pub fn derivative(&self, letter: &str) -> Result<Self, Error> {
        Ok(Self(self.0.derivative(letters::letter(letter)?)))
    }

    /// The quotient and the remainder in the variable `main`.
    ///
    /// ```
    /// let f: horner::Multivariate = "x^3 + kx - 6".parse()?;
    /// let (quotient, remainder) = f.div_rem(&"x - 2".parse()?, "x")?;
    /// assert_eq!(format!("{quotient}, {remainder}"), "x^2 + 2x + k + 4, 2k + 2");
    /// # Ok::<(), horner::Error>(())
    /// ```
    ///
    /// # Errors
    /// Unless the divisor divides exactly, is a monomial, or has a number as its leading coefficient in `main`.
    pub fn div_rem(&self, divisor: &Self, main: &str) -> Result<(Self, Self), Error> {
        let main = letters::letter(main)?;
        let division = controlled(&self.0, &divisor.0, move |f, divisor, run| {
            schemes::divide(f, divisor.clone(), main, Method::Horner, Settings::default().job(run))
        })?;
        Ok((Self(division.quotient), Self(division.remainder)))
    }

    /// The greatest common divisor, with coprime whole coefficients and a positive first one. That of two zeros is 0.
    ///
    /// # Errors
    /// Unless each is a number times a polynomial with rational coefficients.
    pub fn gcd(&self, other: &Self) -> Result<Self, Error> {
        controlled(&self.0, &other.0, MultiPoly::gcd).map(Self)
    }

    /// The complete factorization over ℚ.
    ///
    /// # Errors
    /// For zero, and unless it is a number times a polynomial with rational coefficients.
    pub fn factor(&self) -> Result<Factorization<Self>, Error> {
        let product = controlled(&self.0, &(), |f, (), run| task::factor(f, None, run))?;
        let factors = product.factors.into_iter().map(|(factor, multiplicity)| (Self(factor), multiplicity)).collect();
        Ok(Factorization { constant: Number(product.constant), factors })
    }
}

impl From<Polynomial> for Multivariate {
    fn from(polynomial: Polynomial) -> Self {
        Self(MultiPoly::from_dense(&polynomial.poly, polynomial.variable().into()))
    }
}

impl From<Number> for Multivariate {
    fn from(constant: Number) -> Self {
        Polynomial::from(constant).into()
    }
}

impl FromStr for Multivariate {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Ok(Self(
            controlled(text, &Setting::default(), |text, &setting, run| letters::polynomial(text, setting, run))?.value,
        ))
    }
}

impl fmt::Display for Multivariate {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        super::display(None, formatter, |notation| notation.multi(&self.0))
    }
}

impl fmt::Debug for Multivariate {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "Multivariate({self})")
    }
}
