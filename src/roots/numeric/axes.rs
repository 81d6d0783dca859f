//! Decides which roots lie exactly on the real or the imaginary axis.

use super::coefficients::Coefficients;
use super::disc::{Axis, Disc, refine};
use super::isolate::isolate;
use crate::error::Result;
use crate::number::Number;
use crate::poly::Poly;
use crate::run::Run;

/// A root that is off the axis is rarely nearer to it than this, so exact algebra is rarely paid for in vain.
const FIRST_BITS: u32 = 128;

/// For real coefficients. A root's conjugate is a root too, so if its disc meets the axis the conjugate is in the
/// zone that holds this root alone.
pub(super) fn pin_real_roots(discs: &mut [Disc]) {
    discs.iter_mut().filter(|disc| disc.meets(Axis::Real)).for_each(|disc| disc.pin(Axis::Real));
}

/// For any coefficients. Counts the roots on the axis exactly, then shrinks the discs until only that many meet it.
/// If `is_folded`, each disc stands for its conjugate too.
pub(super) fn pin_roots(
    axis: Axis,
    f: &Poly,
    is_folded: bool,
    coefficients: &mut Coefficients,
    discs: &mut [Disc],
    run: &Run,
) -> Result<()> {
    let (mut bits, mut count) = (FIRST_BITS, None);
    loop {
        refine(coefficients, suspects(discs, axis), bits, run)?;
        let suspects = suspects(discs, axis);
        if count.is_none() && !suspects.is_empty() {
            count = Some(count_on_axis(axis, f, run)? / if is_folded { 2 } else { 1 });
        }
        if suspects.len() <= count.unwrap_or(0) {
            suspects.into_iter().for_each(|disc| disc.pin(axis));
            return Ok(());
        }
        bits *= 2;
    }
}

/// No root is 0, so one that is on the other axis is not on this one.
fn suspects(discs: &mut [Disc], axis: Axis) -> Vec<&mut Disc> {
    discs.iter_mut().filter(|disc| disc.axis().is_none() && disc.meets(axis)).collect()
}

/// Along the axis f is u(t) + i·v(t) with real u and v, and vanishes at the real roots of their gcd. `f` is square-free.
pub(crate) fn count_on_axis(axis: Axis, f: &Poly, run: &Run) -> Result<usize> {
    let (mut u, mut v) = (Vec::new(), Vec::new());
    for (power, coefficient) in f.coefficients().iter().enumerate() {
        let (mut re, mut im): (Number, Number) = (coefficient.real_part(), coefficient.imaginary_part());
        for _ in 0..if axis == Axis::Imaginary { power % 4 } else { 0 } {
            (re, im) = (-&im, re);
        }
        u.push(re);
        v.push(im);
    }
    let common = Poly::new(u).settled(run)?.gcd(&Poly::new(v).settled(run)?, run)?;
    let at_zero = usize::from(common.coefficient(0).is_zero(run)?);
    let common = Poly::new(common.into_coefficients().split_off(at_zero));
    if common.degree() < 2 {
        return Ok(at_zero + common.degree());
    }
    let discs = isolate(&mut Coefficients::new(&common, run)?, f64::INFINITY, run)?;
    Ok(at_zero + discs.iter().flatten().filter(|disc| disc.meets(Axis::Real)).count())
}
