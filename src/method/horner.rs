//! Guess a root among the candidates, and divide it out in Horner's table or by long division.

use rug::Rational;

use super::candidates::{as_tried, candidates, first_root, rational_roots, whole};
use super::name::Method;
use super::pad::Pad;
use super::step::{Line, Reason};
use super::sum::{HIGHEST_POWER, Sum, too_long};
use crate::error::Result;
use crate::number::Number;
use crate::poly::{Letter, Poly};
use crate::run::Run;
use crate::scheme::{Table, complete, division, long_division};

pub(super) struct Split {
    pub root: Rational,
    pub divisor: Sum,
    pub quotient: Sum,
}

/// Whether dividing was asked for, and goes before every shortcut. It goes on until a quadratic is left.
pub(super) fn is_asked(sum: &Sum, pad: &Pad) -> bool {
    let degree = sum.0.iter().map(|term| term.monomial().degree()).max().unwrap_or(0);
    pad.setting.asked.is_some_and(|method| method.divides() && degree > if pad.wants(method) { 1 } else { 2 })
}

/// Whether the table has a root to divide out of `f`, once a power of the letter is pulled out.
pub(super) fn has_work(f: &Poly, run: &Run) -> Result<bool> {
    let degree = f.degree() - f.terms().next().map_or(0, |(lowest, _)| lowest);
    Ok((2..=HIGHEST_POWER as usize).contains(&degree) && first_root(f, run)?.is_some())
}

/// Whether `sum` is what the last division left.
pub(super) fn is_quotient(sum: &Sum, pad: &Pad) -> Result<bool> {
    Ok(sum.in_one_letter(pad.run)?.is_some_and(|(f, _)| last_root(&f, pad).is_some()))
}

fn last_root(f: &Poly, pad: &Pad) -> Option<Rational> {
    pad.quotient.as_ref().filter(|(quotient, _)| whole(quotient) == whole(f)).map(|(_, root)| root.clone())
}

/// Writes the step up to its conclusion, which is the caller's.
pub(super) fn divide_out(sum: &Sum, pad: &mut Pad) -> Result<Option<Split>> {
    let Some((f, letter)) = sum.in_one_letter(pad.run)?.filter(|(f, _)| f.degree() > 1) else { return Ok(None) };
    let known = pad.known_root.take();
    let root = match f.coefficient(0).is_plain_zero() {
        _ if known.is_some() => known.clone(),
        // The root 0 needs no table, unless one is asked for and nothing else is there to divide out.
        true => (pad.wanted().is_some() && !has_work(&f, pad.run)?).then(Rational::new),
        false => first_root(&f, pad.run)?,
    };
    let Some(root) = root else { return Ok(None) };
    if f.degree() > HIGHEST_POWER as usize {
        return Err(too_long());
    }
    let (is_long, number) = (pad.setting.asked == Some(Method::LongDivision), Number::from(root.clone()));
    let mut divisor = Poly::with_root(&number);
    let mut reasons = if root.is_zero() || known.is_some() { Vec::new() } else { search(&f, letter, Some(&root), pad) };
    let (line, quotient) = if is_long {
        divisor = divisor.scaled(&root.denom().clone().into());
        reasons.push(Reason::DivideOut { root: number, divisor: Sum::from_dense(&divisor, letter) });
        let work = long_division::divide(&f, &divisor, pad.run)?;
        let quotient = work.quotient.clone();
        (Line::Division { dividend: f, divisor: divisor.clone(), letter, work }, quotient)
    } else {
        let (table, quotient) = one_pass(&f, &number, pad.run)?;
        let again = last_root(&f, pad).as_ref() == Some(&root);
        reasons.push(if known.is_some() { Reason::KnownRoot(number) } else { Reason::Try { root: number, again } });
        (Line::Table(table), quotient)
    };
    say(if is_long { Method::LongDivision } else { Method::Horner }, reasons, pad)?;
    pad.write(line)?;
    pad.remark(Reason::NoRemainder)?;
    pad.quotient = Some((quotient.clone(), root.clone()));
    Ok(Some(Split { root, divisor: Sum::from_dense(&divisor, letter), quotient: Sum::from_dense(&quotient, letter) }))
}

/// Shows that no candidate is a root of `sum`, if it has candidates.
pub(super) fn try_in_vain(sum: &Sum, pad: &mut Pad) -> Result<()> {
    match sum.in_one_letter(pad.run)? {
        Some((f, letter)) if f.degree() > 2 && f.is_rational() => {
            say(Method::Horner, [search(&f, letter, None, pad), vec![Reason::NoCandidateHits]].concat(), pad)
        }
        _ => Ok(()),
    }
}

fn say(method: Method, mut reasons: Vec<Reason>, pad: &mut Pad) -> Result<()> {
    pad.begin(method, reasons.remove(0));
    reasons.into_iter().try_for_each(|reason| pad.remark(reason))
}

/// The candidates, unless they were listed before, and those that fail before `root` is reached.
fn search(f: &Poly, letter: Letter, root: Option<&Rational>, pad: &Pad) -> Vec<Reason> {
    let (whole, mut reasons) = (whole(f).unwrap_or_default(), Vec::new());
    let (listed, last) = (candidates(&whole), last_root(f, pad));
    if last.is_none() {
        let (constant, leading) = (whole.coefficients()[0].clone().abs().into(), Number::from(whole.leading().clone()));
        let sizes = listed.as_ref().map(|list| list.iter().step_by(2).map(|size| size.clone().into()).collect());
        if let Some(scale) = f.leading().as_rational().filter(|own| own.cmp_abs(&whole.leading().into()).is_ne()) {
            let factor = leading.scaled(scale.clone().recip());
            reasons.push(Reason::WholeCoefficients { factor, whole: Sum::from_dense(&whole.into(), letter) });
        }
        reasons.push(Reason::Candidates { constant, leading, sizes });
    }
    let is_miss = |candidate: &Rational| {
        root.is_some_and(|root| as_tried(candidate, root).is_lt())
            && last.as_ref().is_none_or(|last| as_tried(candidate, last).is_ge())
    };
    let misses: Vec<Number> = listed.into_iter().flatten().filter(is_miss).map(Number::from).collect();
    reasons.extend((!misses.is_empty()).then_some(Reason::Misses(misses)));
    reasons
}

fn one_pass(f: &Poly, root: &Number, run: &Run) -> Result<(Table, Poly)> {
    let table = complete::table(&f.highest_first(), root, 1, run)?;
    let quotient = division::read_off(&table, 1, run)?.0;
    Ok((table, quotient))
}

/// The tables that divide out rational roots until a quadratic is left, whichever method the steps take.
pub(crate) fn deflation_tables(f: &Poly, run: &Run) -> Result<Vec<Table>> {
    let mut rest = Poly::new(f.coefficients()[f.terms().next().map_or(0, |(lowest, _)| lowest)..].to_vec());
    let roots = if rest.degree() > 2 { rational_roots(&rest, run)? } else { Vec::new() };
    let roots = roots.into_iter().flat_map(|(root, multiplicity)| std::iter::repeat_n(root, multiplicity));
    let (mut tables, mut bits) = (Vec::new(), 0.0);
    for root in roots.take(rest.degree().saturating_sub(2)) {
        let table;
        (table, rest) = one_pass(&rest, &root.into(), run)?;
        bits +=
            3.0 * rest.coefficients().iter().map(|cell| cell.bits() + 8.0 * size_of::<Number>() as f64).sum::<f64>();
        crate::limits::check_bits(bits, "size-steps")?;
        tables.push(table);
    }
    Ok(tables)
}
