//! f(g(x)) by divide and conquer. With g = x + a this is the Taylor shift.

use rug::Integer;
use rug::ops::Pow;

use crate::error::Result;
use crate::number::Number;
use crate::poly::{Growth, IntPoly, Poly};
use crate::run::Run;

pub(crate) fn compose(outer: &Poly, inner: &Poly, run: &Run) -> Result<Poly> {
    Growth::of(inner.terms(), run)?.pow(outer.degree() as f64).check("size-result")?;
    let (Some((numerators, outer_bottom)), Some((top, bottom))) = (outer.to_integers(), inner.to_integers()) else {
        return by_halves(outer.coefficients(), inner, run)?.settled(run);
    };
    if let [offset, slope] = top.coefficients() {
        let denominator = Integer::from((&bottom).pow(outer.degree() as u32)) * outer_bottom;
        return Poly::from_fractions(numerators.at_line(slope, offset, &bottom, run)?, &denominator, run);
    }
    // f(G/q) = F(G)/qⁿ with Fₖ = fₖ·qⁿ⁻ᵏ, so that all the work is on integers.
    let (mut scaled, mut scale) = (numerators.into_coefficients(), Integer::from(1));
    for coefficient in scaled.iter_mut().rev().skip(1) {
        run.check()?;
        scale *= &bottom;
        *coefficient *= &scale;
    }
    let result = by_halves(Poly::from(IntPoly::new(scaled)).coefficients(), &top.into(), run)?;
    Ok(result.scaled(&Number::from(scale * outer_bottom).inverse(run)?))
}

/// The coefficients of f in powers of (x − `centre`).
pub(crate) fn taylor_shift(f: &Poly, centre: &Number, run: &Run) -> Result<Poly> {
    compose(f, &Poly::with_root(&-centre), run)
}

/// Joins neighbours with g, then g², then g⁴, ….
fn by_halves(rising: &[Number], inner: &Poly, run: &Run) -> Result<Poly> {
    let mut parts: Vec<Poly> = rising.iter().cloned().map(Poly::constant).collect();
    let mut power = inner.clone();
    while parts.len() > 1 {
        let join = |pair: &[Poly]| match pair {
            [low, high] if !high.is_zero() => Ok(low + &high.times(&power, run)?),
            _ => Ok(pair[0].clone()),
        };
        parts = parts.chunks(2).map(join).collect::<Result<_>>()?;
        if parts.len() > 1 {
            power = power.times(&power, run)?;
        }
    }
    Ok(parts.pop().unwrap_or_default())
}
