//! How the number of distinct real roots depends on a parameter.
//!
//! It follows from the signs of the leading coefficients of the signed subresultants of f and f′ (Sturm and Habicht;
//! Basu, Pollack and Roy, *Algorithms in real algebraic geometry*, chapters 4 and 8). Those are polynomials in the
//! parameter, so their signs are exact even at an irrational value of it.

use std::cmp::Ordering;

use super::line::Line;
use super::point::{Point, real_roots};
use super::set::RealSet;
use super::value::sign_at;
use crate::error::Result;
use crate::number::Number;
use crate::poly::Poly;
use crate::run::Run;

/// For each number of roots that occurs, the values of the parameter. `None` means that every number is a root, and
/// comes last; the others fall.
///
/// `f` lists the coefficients from the constant term up. They are real and settled, and the last is not zero.
pub(crate) fn root_counts(f: &[Poly], run: &Run) -> Result<Vec<(Option<usize>, RealSet)>> {
    let chain = leading_coefficients(f, run)?;
    // Elsewhere the degree and the number of distinct complex roots stay the same, so no real root comes or goes.
    let last = chain.iter().rfind(|poly| !poly.is_zero()).unwrap_or(&chain[0]);
    let far_left = |poly: &Poly| {
        let sign = poly.leading().sign(run)?;
        Ok(if poly.degree() % 2 == 1 { sign.reverse() } else { sign })
    };
    let mut line = Line::constant(Some(count(&chain, far_left)?));
    // Each of these has the leading coefficient of f as a factor.
    let cuts = real_roots(last, run)?;
    for (done, (cut, _)) in cuts.iter().enumerate() {
        run.report("stage-cases", done, cuts.len())?;
        let mut length = f.len();
        while length > 0 && (f[length - 1].is_zero() || cut.is_root_of(&f[length - 1], run)?) {
            length -= 1;
        }
        let at = |chain: &[Poly]| count(chain, |poly| sign_at(poly, cut, run)).map(Some);
        let at = match length {
            0 => None,
            _ if length == f.len() => at(&chain)?,
            _ => at(&leading_coefficients(&f[..length], run)?)?,
        };
        line.push(cut.clone(), at, Some(count(&chain, |poly| sign_after(poly, cut, run))?));
    }
    let mut counts = line.values().to_vec();
    counts.sort_unstable_by(|one, other| other.cmp(one));
    counts.dedup();
    Ok(counts.into_iter().map(|count| (count, line.map(|own| *own == count).into())).collect())
}

/// The sign just right of the point is that of the first derivative that does not vanish there.
fn sign_after(poly: &Poly, point: &Point, run: &Run) -> Result<Ordering> {
    let mut derivative = poly.clone();
    loop {
        match sign_at(&derivative, point, run)? {
            Ordering::Equal if !derivative.is_zero() => derivative = derivative.derivative(),
            sign => return Ok(sign),
        }
    }
}

/// Permanences minus variations of sign. Across a run of zeros, they count if it has an even length 2m, times (−1)ᵐ.
fn count(chain: &[Poly], sign: impl Fn(&Poly) -> Result<Ordering>) -> Result<usize> {
    let (mut total, mut previous) = (0isize, None);
    for (index, poly) in chain.iter().enumerate().filter(|(_, poly)| !poly.is_zero()) {
        let sign = sign(poly)? as isize;
        if sign != 0
            && let Some((before, other)) = previous.replace((index, sign))
        {
            total += sign * other * [0, 1, 0, -1][(index - before) % 4];
        }
    }
    Ok(total as usize)
}

/// The leading coefficient of `f`, then the principal coefficients of the subresultants by falling degree.
fn leading_coefficients(f: &[Poly], run: &Run) -> Result<Vec<Poly>> {
    let degree = f.len() - 1;
    let mut chain = vec![Poly::default(); f.len()];
    chain[0] = f[degree].clone();
    let mut previous = f.to_vec();
    let mut current: Vec<_> = (1..f.len()).map(|power| f[power].scaled(&Number::from(power as i64))).collect();
    // The principal and the leading coefficient that belong to `previous`. For f itself both count as 1.
    let [mut principal, mut leading] = [0; 2].map(|_| Poly::constant(Number::one()));
    while let Some(top) = current.last().cloned() {
        run.report("stage-cases", f.len() - current.len(), f.len())?;
        let mut own = top.clone();
        for gap in 1..previous.len() - current.len() {
            own = quotient(&top.times(&own, run)?, &principal, run)?;
            own = if gap % 2 == 1 { -&own } else { own };
        }
        chain[f.len() - current.len()] = own.clone();
        let (scale, divisor) = (top.times(&own, run)?, -&principal.times(&leading, run)?);
        let mut rest = previous.iter().map(|c| c.times(&scale, run)).collect::<Result<Vec<_>>>()?;
        // With this scale, the quotient has no fractions in the parameter.
        while rest.len() >= current.len() {
            let factor = quotient(&rest.pop().unwrap_or_default(), &top, run)?;
            for (entry, c) in rest.iter_mut().rev().zip(current.iter().rev().skip(1)).filter(|(_, c)| !c.is_zero()) {
                *entry = (&*entry - &c.times(&factor, run)?).settled(run)?;
            }
        }
        while rest.pop_if(|last| last.is_zero()).is_some() {}
        let next = rest.iter().map(|c| quotient(c, &divisor, run)).collect::<Result<_>>()?;
        (previous, principal, leading) = (std::mem::replace(&mut current, next), own, top);
    }
    Ok(chain)
}

/// For a division that leaves no remainder.
fn quotient(dividend: &Poly, divisor: &Poly, run: &Run) -> Result<Poly> {
    dividend.clone().settled(run)?.div_rem(divisor, run)?.0.settled(run)
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(crate::testing::seeded(64))]

    /// Most entries are 0, so that subresultants skip degrees and leading coefficients vanish.
    #[test]
    fn the_counts_are_those_of_each_single_polynomial(
        rows in proptest::collection::vec(proptest::array::uniform2(proptest::sample::select(&[0i64, 0, 0, 1, -1, 2][..])), 1..8),
        is_squared: bool,
    ) {
        let run = Run::default();
        let mut f: Vec<Poly> = rows.iter().map(|row| Poly::new(row.map(Number::from).to_vec())).collect();
        while f.pop_if(|last| last.is_zero()).is_some() {}
        proptest::prop_assume!(!f.is_empty());
        if is_squared {
            f.splice(0..0, [Poly::default(), Poly::default()]);
        }
        let cases = root_counts(&f, &run)?;
        let ends = cases.iter().flat_map(|(_, set)| set.ends()).filter_map(|end| end.as_number().cloned());
        for k in (-6..=6).map(|k| Number::from(k).scaled((1, 2))).chain(ends) {
            let single = Poly::new(f.iter().map(|c| crate::scheme::value_at(c, &k, &run)).collect::<Result<_>>()?);
            let expected = if single.is_zero() { None } else { Some(real_roots(&single, &run)?.len()) };
            for (count, set) in &cases {
                assert_eq!(set.contains(&Point::new(&k, &run)?, &run)?, *count == expected);
            }
            assert!(cases.iter().any(|(count, _)| *count == expected));
        }
    }
}
