//! Polynomials from polynomials.

use super::control::controlled;
use super::{Number, Polynomial};
use crate::error::{Error, Result};
use crate::parse::Reading;
use crate::request::Settings;
use crate::run::Run;
use crate::scheme::compose;
use crate::task::divide;

impl Polynomial {
    /// The sum.
    ///
    /// # Errors
    /// If the variables differ, or if a coefficient cannot be told from zero.
    pub fn checked_add(&self, other: &Self) -> Result<Self, Error> {
        controlled(self, other, Self::plus)
    }

    /// The difference.
    ///
    /// # Errors
    /// As for [`checked_add`](Self::checked_add).
    pub fn checked_sub(&self, other: &Self) -> Result<Self, Error> {
        self.checked_add(&-other)
    }

    /// The product.
    ///
    /// # Errors
    /// As for [`checked_add`](Self::checked_add), and past the limits on degree and size.
    pub fn checked_mul(&self, other: &Self) -> Result<Self, Error> {
        controlled(self, other, Self::times)
    }

    /// The power, which is 1 for the exponent 0.
    ///
    /// # Errors
    /// Past the limits on degree and size.
    pub fn pow(&self, exponent: u32) -> Result<Self, Error> {
        controlled(self, &exponent, |f, &exponent, run| Ok(f.with(f.poly.pow(exponent, run)?.settled(run)?)))
    }

    /// The quotient and the remainder.
    ///
    /// ```
    /// let f: horner::Polynomial = "2x^3 + x - 5".parse()?;
    /// let (quotient, remainder) = f.div_rem(&"x - 2".parse()?)?;
    /// assert_eq!(format!("{quotient}, {remainder}"), "2x^2 + 4x + 9, 13");
    /// # Ok::<(), horner::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the divisor is zero or has another variable, and past the limit on size.
    pub fn div_rem(&self, divisor: &Self) -> Result<(Self, Self), Error> {
        controlled(self, divisor, Self::divided)
    }

    /// The monic greatest common divisor.
    ///
    /// ```
    /// let f: horner::Polynomial = "2t^3 - 2".parse()?;
    /// assert_eq!(f.gcd(&"t^2 - 1".parse()?)?.to_string(), "t - 1");
    /// # Ok::<(), horner::Error>(())
    /// ```
    ///
    /// # Errors
    /// If both are zero, or if the variables differ.
    pub fn gcd(&self, other: &Self) -> Result<Self, Error> {
        let variable = self.shared_variable(other)?;
        let poly =
            controlled(&self.poly, &other.poly, |f, other, run| divide::gcd(f, other, Settings::default().job(run)))?
                .result;
        Ok(Self { poly, variable })
    }

    /// The first derivative.
    #[must_use]
    pub fn derivative(&self) -> Self {
        self.with(self.poly.derivative())
    }

    /// f(x + `centre`). Its coefficients are those of f in powers of (x − `centre`).
    ///
    /// ```
    /// let f: horner::Polynomial = "x^3 - 6x^2 + 11x - 6".parse()?;
    /// assert_eq!(f.taylor_shift(&2.into())?.to_string(), "x^3 - x");
    /// # Ok::<(), horner::Error>(())
    /// ```
    ///
    /// # Errors
    /// Past the limit on size.
    pub fn taylor_shift(&self, centre: &Number) -> Result<Self, Error> {
        Ok(self.with(controlled(&self.poly, &centre.0, compose::taylor_shift)?))
    }

    /// f(`inner`), in the variable of `inner`.
    ///
    /// # Errors
    /// Past the limits on degree and size.
    pub fn compose(&self, inner: &Self) -> Result<Self, Error> {
        let poly = controlled(&self.poly, &inner.poly, compose::compose)?;
        Ok(Self { poly, variable: inner.variable.or(self.variable) })
    }

    /// A constant or a list of coefficients takes the other's variable, as on the command line.
    pub(super) fn shared_variable(&self, other: &Self) -> Result<Option<char>> {
        let letter =
            |own: &Self| Reading { variable: own.variable.filter(|_| own.poly.degree() > 0), ..Reading::default() };
        let mut reading: Reading = letter(self);
        reading.take_in(letter(other))?;
        Ok(reading.variable)
    }

    pub(super) fn plus(&self, other: &Self, run: &Run) -> Result<Self> {
        Ok(Self { variable: self.shared_variable(other)?, poly: (&self.poly + &other.poly).settled(run)? })
    }

    pub(super) fn times(&self, other: &Self, run: &Run) -> Result<Self> {
        Ok(Self { variable: self.shared_variable(other)?, poly: self.poly.times(&other.poly, run)?.settled(run)? })
    }

    pub(super) fn divided(&self, divisor: &Self, run: &Run) -> Result<(Self, Self)> {
        let variable = self.shared_variable(divisor)?;
        let (quotient, remainder) = self.poly.div_rem(&divisor.poly, run)?;
        Ok((Self { poly: quotient, variable }, Self { poly: remainder, variable }))
    }
}
