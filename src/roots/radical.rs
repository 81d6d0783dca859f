//! Complex k-th roots by Newton's method, which at many digits is far cheaper than an arc tangent and a cosine.

use rug::{Float, Rational};

use crate::error::Result;
use crate::number::{Ball, ComplexBall};
use crate::run::Run;

/// Up to this precision the circular functions are used as they are.
const SEED_BITS: u32 = 384;
/// A step doubles the bits, less those of the index and of its own roundings.
const STEP_LOSS: u32 = 64;

/// Where Newton's method has no start, the polar form is taken at the full precision, so that more bits always gain.
pub(super) fn principal_root(radicand: &ComplexBall, index: u32, precision: u32, run: &Run) -> Result<ComplexBall> {
    let polar = |bits: u32| radicand.map(|part| part.with_precision(bits)).root(index);
    let by_newton =
        if precision > SEED_BITS { sharpened(&polar(SEED_BITS), radicand, index, precision, run)? } else { None };
    Ok(by_newton.unwrap_or_else(|| polar(precision)))
}

/// A ball of about `precision` bits around the root that is in `seed`, unless the seed is too wide to tell which.
///
/// For any x, with e = radicand/xᵏ − 1 and |e| ≤ ½, there is a root x·(1 + e)^(1/k) within |x|·|e|² of x·(1 + e/k).
/// It is the seed's root if the two balls meet, since both are far smaller than the distance between roots.
fn sharpened(
    seed: &ComplexBall,
    radicand: &ComplexBall,
    index: u32,
    precision: u32,
    run: &Run,
) -> Result<Option<ComplexBall>> {
    let is_tight = |ball: &ComplexBall| ball.is_bounded() && ball.radius().clone() << STEP_LOSS < ball.magnitude();
    if !is_tight(seed) {
        return Ok(None);
    }
    let halved = |&bits: &u32| (bits > SEED_BITS).then_some(bits / 2 + STEP_LOSS);
    let schedule: Vec<u32> = std::iter::successors(Some(precision), halved).collect();
    let mut root = seed.clone();
    for &bits in schedule.iter().rev() {
        run.check()?;
        let x = root.map(|part| Ball::point(Float::with_val(bits, part.mid())));
        let ratio = &radicand.map(|part| part.with_precision(bits)) * &x.pow(index).inverse();
        let excess = &ratio - &Ball::of(bits, 1).into();
        let step = (&x * &excess).map(|part| part.scaled(&Rational::from((1, index))));
        let error = excess.magnitude().square() * x.magnitude() * 2u32;
        root = (&x + &step).map(|part| part.clone().widened(&error));
    }
    Ok((is_tight(&root) && (&root - seed).contains_zero()).then_some(root))
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(crate::testing::seeded(32))]

    #[test]
    fn agrees_with_the_polar_form(re in -50..50i32, im in 1..50i32, index in 2..5000u32, precision in 100..3000u32) {
        let at = |bits| ComplexBall { re: Ball::of(bits, re), im: Ball::of(bits, im).inverse() };
        let root = principal_root(&at(precision), index, precision, &Run::default())?;
        assert!((&root - &at(2 * precision).root(index)).contains_zero());
        assert!(root.re.radius().clone() << (precision - 32) < 1);
    }
}
