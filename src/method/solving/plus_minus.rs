//! Two solutions that lie either side of a centre.

use rug::Integer;

use crate::error::Result;
use crate::method::expr::Expr;
use crate::method::pad::Pad;
use crate::method::step::Line;
use crate::number::Number;
use crate::poly::Letter;

/// The least denominator of a rational centre and a radius of square roots.
pub(super) fn denominator(centre: &Number, radius: &Number) -> Option<Number> {
    let (centre, radius) = (centre.as_rational()?, radius.to_surd()?);
    let bottoms = radius.terms().iter().map(|term| term.coefficient.denom());
    Some(bottoms.fold(centre.denom().clone(), Integer::lcm).into())
}

/// centre ± radius, as one fraction where it has any.
pub(super) fn shown(centre: &Number, radius: &Number, pad: &Pad) -> Expr {
    let is_apart = pad.setting.decimals || centre.is_plain_zero();
    let bottom = denominator(centre, radius).filter(|_| !is_apart).unwrap_or_else(Number::one);
    Expr::from(centre * &bottom).plus_minus(radius * &bottom).over(bottom)
}

/// Whether the two are numbered, as German schools do. That needs them to be all roots of their letter.
fn is_numbered(unknown: Letter, pad: &Pad) -> bool {
    pad.is_german()
        && unknown.index().is_none()
        && (!pad.has_cases || pad.is_substitute(unknown) && pad.quotient.is_none())
}

/// The left side of a line with ±.
pub(super) fn both(unknown: Letter, pad: &Pad) -> Expr {
    if is_numbered(unknown, pad) { Expr::Name(unknown.symbol(), "1,2") } else { unknown.into() }
}

/// Gives the two, and writes them one by one if they are rational. The radius is not negative.
pub(super) fn values(unknown: Letter, centre: &Number, radius: &Number, pad: &mut Pad) -> Result<Vec<Number>> {
    let [low, high] = [centre - radius, centre + radius];
    if low.as_rational().and(high.as_rational()).is_some() && !centre.is_plain_zero() {
        let numbered = |index, value: &Number| [Expr::Name(unknown.symbol(), index), value.into()];
        pad.write(match is_numbered(unknown, pad) {
            true => Line::Values(vec![numbered("1", &low), numbered("2", &high)]),
            false => Line::Cases(vec![[unknown.into(), (&low).into()], [unknown.into(), (&high).into()]]),
        })?;
    }
    Ok(vec![low, high])
}

/// Whether √`square` can be written more simply than with `square` under the sign.
pub(super) fn simplifies(square: &Number, root: &Number) -> bool {
    let is_as_written = square
        .as_integer()
        .zip(root.to_surd())
        .is_some_and(|(square, root)| matches!(root.terms(), [only] if only.radicand == *square && *square > 1));
    root.as_formula().is_none() && !is_as_written || !root.is_plainly_real() && square.is_plainly_real()
}

/// Whether only real solutions are wanted, and no real number has this square.
pub(super) fn has_no_root(square: &Number, pad: &Pad) -> Result<bool> {
    Ok(!pad.setting.complex && square.sign(pad.run)?.is_lt())
}
