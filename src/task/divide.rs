//! Division with remainder, and Euclid's algorithm.

use super::{Job, working};
use crate::error::{Error, Result};
use crate::limits;
use crate::method::Working;
use crate::number::Number;
use crate::parse::Reading;
use crate::poly::Poly;
use crate::scheme::long_division::{self, LongDivision};
use crate::scheme::{Table, division};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Method {
    Horner,
    Long,
}

pub(crate) enum Work {
    None,
    /// The table divides by the monic divisor, and gives this quotient.
    Table {
        table: Table,
        monic: Poly,
        quotient: Poly,
    },
    Long(Vec<long_division::Step>),
}

pub(crate) struct Division {
    pub divisor: Poly,
    pub quotient: Poly,
    pub remainder: Poly,
    pub work: Work,
}

pub(crate) struct CommonDivisor {
    pub other: Poly,
    pub result: Poly,
    /// Under `steps`, each dividend with its division.
    pub chain: Vec<(Poly, Division)>,
    /// The working that factors each, where a teacher would do that instead of dividing.
    pub factored: Option<[Working; 2]>,
}

impl CommonDivisor {
    pub fn worked(self, readings: [&Reading; 2], job: Job) -> Result<Self> {
        let factored = |reading| if job.steps { working::by_shortcuts(reading, job) } else { Ok(None) };
        let Some((one, other)) = factored(readings[0])?.zip(factored(readings[1])?) else { return Ok(self) };
        Ok(Self { factored: Some([one, other]), ..self })
    }
}

/// Asking for the long method is asking to see it, with or without `steps`.
pub(crate) fn divide(f: &Poly, divisor: &Poly, method: Method, job: Job) -> Result<Division> {
    let run = job.run;
    if divisor.is_zero() {
        return Err(Error::undefined(say!("division-by-zero")));
    }
    let has_work = (1..=f.degree()).contains(&divisor.degree());
    let (quotient, remainder, work) = match method {
        Method::Long if has_work => {
            let LongDivision { steps, quotient, remainder } = long_division::divide(f, divisor, run)?;
            (quotient, remainder, Work::Long(steps))
        }
        Method::Horner if has_work && job.steps => {
            let monic = divisor.monic(run)?;
            let table = division::table(f, &monic, run)?;
            let (quotient, remainder) = division::read_off(&table, monic.degree(), run)?;
            (quotient.scaled(&divisor.leading().inverse(run)?), remainder, Work::Table { table, monic, quotient })
        }
        _ => f.div_rem(divisor, run).map(|(quotient, remainder)| (quotient, remainder, Work::None))?,
    };
    Ok(Division { divisor: divisor.clone(), quotient, remainder, work })
}

pub(crate) fn gcd(f: &Poly, other: &Poly, job: Job) -> Result<CommonDivisor> {
    if f.is_zero() && other.is_zero() {
        return Err(Error::undefined(say!("gcd-of-zeros")));
    }
    if !job.steps {
        return Ok(CommonDivisor {
            other: other.clone(),
            result: f.gcd(other, job.run)?,
            chain: Vec::new(),
            factored: None,
        });
    }
    let (mut dividend, mut divisor) = (f.clone(), other.clone());
    if dividend.degree() < divisor.degree() {
        std::mem::swap(&mut dividend, &mut divisor);
    }
    let (mut chain, mut bits) = (Vec::new(), 0.0);
    while !divisor.is_zero() {
        let division = divide(&dividend, &divisor, Method::Horner, Job { steps: false, ..job })?;
        bits += 3.0 * division.remainder.coefficients().iter().map(Number::bits).sum::<f64>();
        limits::check_bits(bits, "size-steps")?;
        let next = std::mem::replace(&mut divisor, division.remainder.clone());
        chain.push((std::mem::replace(&mut dividend, next), division));
    }
    Ok(CommonDivisor { other: other.clone(), result: dividend.monic(job.run)?, chain, factored: None })
}
