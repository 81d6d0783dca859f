//! Horner's schemes in a main variable, with the other letters in the cells.

use rug::Integer;

use crate::error::{Error, Result};
use crate::limits;
use crate::method::Working;
use crate::number::Number;
use crate::poly::{Letter, Monomial, MultiPoly, Size};
use crate::run::Run;
use crate::scheme::long_division::{self, Step};
use crate::scheme::{Table, complete, division};
use crate::task::Job;
use crate::task::divide::Method;

pub(crate) struct Evaluated {
    pub values: Vec<(Letter, MultiPoly)>,
    /// The value, then the derivatives in the main variable.
    pub results: Vec<MultiPoly>,
    pub table: Option<Table<MultiPoly>>,
    /// It takes the place of the table.
    pub working: Option<Working>,
}

pub(crate) enum Work {
    None,
    TermByTerm,
    /// The table divides by the divisor over its leading coefficient, which is this number.
    Table(Table<MultiPoly>, Number),
    Long(Vec<Step<MultiPoly>>),
}

pub(crate) struct Division {
    pub divisor: MultiPoly,
    pub quotient: MultiPoly,
    pub remainder: MultiPoly,
    pub work: Work,
}

pub(crate) struct Shift {
    pub centre: MultiPoly,
    /// Its powers of the main variable stand for those of the difference from the centre.
    pub result: MultiPoly,
    pub table: Option<Table<MultiPoly>>,
}

fn highest_first(f: &MultiPoly, main: Letter) -> Vec<MultiPoly> {
    f.coefficients_in(main).into_iter().rev().collect()
}

/// A scheme multiplies without checks, so its largest cell is estimated first: a coefficient times this power.
fn check_cells(f: &MultiPoly, multiplier: &MultiPoly, exponent: usize, run: &Run) -> Result<()> {
    let size = Size::of(f, run)?.times(&Size::of(multiplier, run)?.pow(exponent as f64));
    size.check("size-steps").map_err(|error| error.with_help(say!("leave-out-steps")))
}

/// All `values` are put in at once.
pub(crate) fn evaluate(
    f: &MultiPoly,
    values: Vec<(Letter, MultiPoly)>,
    main: Letter,
    derivatives: usize,
    job: Job,
) -> Result<Evaluated> {
    let run = job.run;
    limits::check_derivatives(derivatives)?;
    let point = values.iter().find(|(letter, _)| job.steps && *letter == main).map(|(_, point)| point);
    let (mut results, mut table) = (Vec::new(), None);
    if let Some(point) = point {
        check_cells(f, point, f.degree_in(main), run)?;
        let row = highest_first(f, main).iter().map(|c| c.substitute_all(&values, run)).collect::<Result<Vec<_>>>()?;
        let mut factorial = Integer::from(1);
        for (order, remainder) in table
            .insert(complete::table::<MultiPoly>(&row, point, derivatives + 1, run)?)
            .remainders()
            .iter()
            .enumerate()
        {
            factorial *= order.max(1);
            results.push(remainder.scaled(&factorial.clone().into()).settled(run)?);
        }
    } else {
        let mut bits = 0.0;
        for derivative in std::iter::successors(Some(f.clone()), |f| Some(f.derivative(main)))
            .take(derivatives.min(f.degree_in(main)) + 1)
        {
            let value = derivative.substitute_all(&values, run)?;
            bits += value.bits();
            limits::check_bits(bits, "size-result")?;
            results.push(value);
        }
    }
    results.resize(derivatives + 1, MultiPoly::default());
    Ok(Evaluated { values, results, table, working: None })
}

/// Asking for the long method is asking to see it, with or without `steps`.
pub(crate) fn divide(f: &MultiPoly, divisor: MultiPoly, main: Letter, method: Method, job: Job) -> Result<Division> {
    let run = job.run;
    let Some((quotient, remainder)) = f.div_rem(&divisor, main, run)? else {
        let error = Error::undefined(say!("division-has-fractions", main = main.to_string()));
        let leads_with_number = |&letter: &Letter| highest_first(&divisor, letter)[0].as_constant().is_some();
        return Err(match divisor.letters().into_iter().find(leads_with_number) {
            Some(letter) => error.with_help(say!("division-has-fractions-help", letter = letter.to_string())),
            None => error,
        });
    };
    let (row, divisor_row) = (highest_first(f, main), highest_first(&divisor, main));
    let leading = divisor_row[0].as_constant().filter(|_| (2..=row.len()).contains(&divisor_row.len()));
    let work = match leading {
        Some(leading) if method == Method::Long => Work::Long(
            long_division::steps::<MultiPoly>(
                &f.coefficients_in(main),
                &divisor.coefficients_in(main),
                &leading.inverse(run)?,
                run,
            )?
            .0,
        ),
        _ if job.steps && divisor.terms().len() == 1 => Work::TermByTerm,
        Some(leading) if job.steps => {
            let negated = -&leading.inverse(run)?;
            let multipliers: Vec<_> = divisor_row[1..].iter().map(|c| c.scaled(&negated)).collect();
            Work::Table(division::with_multipliers::<MultiPoly>(row, &multipliers, run)?, leading)
        }
        _ => Work::None,
    };
    Ok(Division { divisor, quotient, remainder, work })
}

pub(crate) fn taylor(f: &MultiPoly, centre: MultiPoly, main: Letter, job: Job) -> Result<Shift> {
    if centre.has(main) {
        return Err(Error::undefined(say!("centre-has-main", main = main.to_string())));
    }
    if !job.steps {
        let result = f.substitute(main, &(&MultiPoly::letter(main) + &centre), job.run)?;
        return Ok(Shift { centre, result, table: None });
    }
    check_cells(f, &centre, f.degree_in(main), job.run)?;
    let table = complete::table::<MultiPoly>(&highest_first(f, main), &centre, usize::MAX, job.run)?;
    let result = MultiPoly::from_coefficients(main, &table.remainders()).settled(job.run)?;
    Ok(Shift { centre, result, table: Some(table) })
}

pub(crate) fn derive(f: &MultiPoly, main: Letter, order: usize, run: &Run) -> Result<MultiPoly> {
    let Some(order) = u32::try_from(order).ok().filter(|_| order <= f.degree_in(main)) else {
        return Ok(MultiPoly::default());
    };
    let bits = f64::from(order) * (f.degree_in(main) as f64 + 1.0).log2();
    limits::check_bits(f.terms().len() as f64 * bits, "size-derivative")?;
    let (power, factorial, mut terms) =
        (Monomial::power(main, order), Integer::from(Integer::factorial(order)), Vec::new());
    for (monomial, coefficient) in f.terms() {
        run.check()?;
        let falling = || Integer::from(Integer::binomial_u(monomial.exponent(main), order)) * &factorial;
        terms.extend(monomial.quotient(&power).map(|lowered| (lowered, coefficient.scaled(falling()))));
    }
    Ok(MultiPoly::from_terms(terms))
}

pub(crate) struct Integrated {
    /// The one that vanishes with the main variable.
    pub antiderivative: MultiPoly,
    /// From where to where, and the integral.
    pub definite: Option<([MultiPoly; 2], MultiPoly)>,
}

pub(crate) fn integrate(f: &MultiPoly, ends: Option<[MultiPoly; 2]>, main: Letter, run: &Run) -> Result<Integrated> {
    limits::check_degree(f.degree_in(main) as f64 + 1.0)?;
    let once = Monomial::power(main, 1);
    let raise = |(own, c): &(Monomial, Number)| (own.times(&once), c.scaled((1, own.exponent(main) + 1)));
    let antiderivative = MultiPoly::from_terms(f.terms().iter().map(raise));
    let at = |end| antiderivative.substitute(main, end, run);
    let value = ends.as_ref().map(|[from, to]| (&at(to)? - &at(from)?).settled(run)).transpose()?;
    Ok(Integrated { definite: ends.zip(value), antiderivative })
}
