//! Horner's table, and Newton's method.

use super::control::controlled;
use super::{Number, Polynomial};
use crate::error::Error;
use crate::limits;
use crate::request::Settings;
use crate::scheme::complete;
use crate::task::iterate;

/// The three rows of Horner's scheme, highest power first. See [`Polynomial::horner_table`].
#[derive(Clone, Debug)]
pub struct HornerTable {
    coefficients: Vec<Number>,
    products: Vec<Number>,
    sums: Vec<Number>,
}

impl HornerTable {
    /// The top row, with a 0 for each absent power.
    pub fn coefficients(&self) -> &[Number] {
        &self.coefficients
    }

    /// The middle row. It starts under the second coefficient.
    pub fn products(&self) -> &[Number] {
        &self.products
    }

    /// The bottom row: the coefficients of the quotient, and then the value.
    pub fn sums(&self) -> &[Number] {
        &self.sums
    }
}

/// The steps of Newton's method, and the root that they lead to. See [`Polynomial::newton`].
#[derive(Clone, Debug)]
pub struct Iteration {
    points: Vec<Number>,
    exact: Option<Number>,
    re: String,
    im: String,
}

impl Iteration {
    /// The start and each point after it. The later ones are rounded to at most 30 digits.
    pub fn points(&self) -> &[Number] {
        &self.points
    }

    /// The root, if it was recognised as rational or as made of square roots.
    pub fn exact(&self) -> Option<&Number> {
        self.exact.as_ref()
    }

    /// The root's real part, correctly rounded as that of a [`Root`](crate::Root) is.
    pub fn re(&self) -> &str {
        &self.re
    }

    /// The root's imaginary part.
    pub fn im(&self) -> &str {
        &self.im
    }
}

impl Polynomial {
    /// Horner's scheme at `x`.
    ///
    /// ```
    /// let table = "2x^3 + x - 5".parse::<horner::Polynomial>()?.horner_table(&2.into())?;
    /// assert_eq!(table.coefficients(), [2, 0, 1, -5].map(horner::Number::from));
    /// assert_eq!(table.products(), [4, 8, 18].map(horner::Number::from));
    /// assert_eq!(table.sums(), [2, 4, 9, 13].map(horner::Number::from));
    /// # Ok::<(), horner::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the table would be larger than 64 MiB.
    pub fn horner_table(&self, x: &Number) -> Result<HornerTable, Error> {
        let table = controlled(&self.poly, &x.0, |f, x, run| complete::table(&f.highest_first(), x, 1, run))?;
        let mut rows = table.rows.into_iter().map(|row| row.cells.into_iter().flatten().map(Number).collect());
        let [coefficients, products, sums] = [(); 3].map(|()| rows.next().unwrap_or_default());
        Ok(HornerTable { coefficients, products, sums })
    }

    /// Newton's method from `start`, and the root that it finds, to `digits` proved significant digits.
    ///
    /// ```
    /// let iteration = "x^3 - 2x - 5".parse::<horner::Polynomial>()?.newton(&2.into(), 20)?;
    /// assert_eq!(iteration.points()[1].to_string(), "21/10");
    /// assert_eq!((iteration.re(), iteration.im()), ("2.0945514815423265915", "0"));
    /// # Ok::<(), horner::Error>(())
    /// ```
    ///
    /// # Errors
    /// For a constant, if `digits` is not from 1 to 10,000,000, and if the method does not converge. The
    /// [help](Error::help) may then name a start from which it does.
    pub fn newton(&self, start: &Number, digits: usize) -> Result<Iteration, Error> {
        limits::check_digits(digits)?;
        let settings = Settings { digits: Some(digits), ..Settings::default() };
        let found =
            controlled(&self.poly, &start.0, move |f, start, run| iterate::iterate(f, start, None, settings.job(run)))?
                .convergence;
        Ok(Iteration {
            points: found.iterates.into_iter().map(|iterate| Number(iterate.x)).collect(),
            exact: found.exact.map(Number),
            re: found.value.re.to_string(),
            im: found.value.im.to_string(),
        })
    }
}
