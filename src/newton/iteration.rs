//! The iteration on rounded points. Every f(x) and f′(x) in it is the true value at that x, rounded.

use std::collections::HashMap;

use rug::{Float, Rational};

use super::interval::ball_value;
use crate::error::Result;
use crate::number::{ComplexBall, Decimal, Number, Rounded, Value, bits_for_digits, power_of_ten};
use crate::poly::Poly;
use crate::run::Run;
use crate::scheme::value_at;

/// Far from its roots, a polynomial of degree n brings x closer by only 1/n a step.
const MOST_STEPS: usize = 20_000;
/// This many steps that do not make |f| smaller are taken for chaos.
const MOST_SETBACKS: usize = 40;

/// Past this size of f(x), a step on balls is the faster one.
const MOST_EXACT_BITS: f64 = 4_000.0;

/// How an iteration goes wrong.
pub(super) enum Failure {
    Flat(Value),
    Cycle(Vec<Value>),
    Diverges,
    Unsettled,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Rounding {
    /// Decimal places, as by hand.
    Places(u32),
    Digits(usize),
}

pub(crate) struct Iterate {
    /// The point at which the scheme runs.
    pub x: Number,
    pub shown_x: Value,
    pub value: Value,
    pub derivative: Value,
}

pub(super) struct Path {
    pub iterates: Vec<Iterate>,
    pub sped_up_for: Option<usize>,
    pub end: Number,
}

/// One step's numbers, rounded: f(x), f′(x) and the next x, which is absent where f′(x) = 0.
struct Step {
    value: Value,
    derivative: Value,
    next: Option<Value>,
}

pub(super) fn iterate(
    f: &Poly,
    square_free: &Poly,
    start: &Number,
    rounding: Rounding,
    run: &Run,
) -> Result<Result<Path, Failure>> {
    // By hand the start is rounded like every other point.
    let mut shown_x = match (rounding, start) {
        (Rounding::Digits(_), Number::Rational(_) | Number::Surd(_)) => Value::Exact(start.clone()),
        _ => rounding.apply(start, run)?,
    };
    let start = &shown_x.to_number();
    let pair = [f.clone(), f.derivative()];
    let may_speed_up = square_free.degree() < f.degree() && matches!(rounding, Rounding::Digits(_));
    let simple_pair = may_speed_up.then(|| [square_free.clone(), square_free.derivative()]);
    let mut path = Path { iterates: Vec::new(), sped_up_for: None, end: start.clone() };
    let (mut seen, mut setbacks, mut last_size) = (HashMap::new(), 0, None);

    while path.iterates.len() < MOST_STEPS && setbacks < MOST_SETBACKS {
        run.report("stage-iterating", path.iterates.len(), 0)?;
        let x = path.end.clone();
        if let Some(earlier) = x.to_surd().and_then(|key| seen.insert(key, path.iterates.len())) {
            let cycle = &path.iterates[earlier..];
            let settled = cycle.iter().try_fold(true, |all, other| Ok(all && rounding.is_near(&x, &other.x, run)?))?;
            let points = || cycle.iter().map(|iterate| iterate.shown_x.clone()).collect();
            return Ok(if settled { Ok(path) } else { Err(Failure::Cycle(points())) });
        }
        let Step { value, derivative, mut next } = step(&pair, &x, rounding, run)?;
        let size = Some(size_of(&value.to_number(), run)?);
        setbacks += usize::from(last_size.is_some() && size >= last_size);
        last_size = size;
        let is_root = matches!(&value, Value::Exact(value) if value.is_plain_zero());

        path.iterates.push(Iterate { x: x.clone(), shown_x: shown_x.clone(), value, derivative });
        if let (Some(simple_pair), Some(plain), false) = (&simple_pair, &next, is_root)
            && let Some(fast) = step(simple_pair, &x, rounding, run)?.next
            && let Some(multiplicity) = whole_ratio(&(&fast.to_number() - &x), &(&plain.to_number() - &x), run)?
        {
            (next, path.sped_up_for) = (Some(fast), Some(multiplicity));
        }
        match next {
            _ if is_root => return Ok(Ok(path)),
            Some(next) => (path.end, shown_x) = (next.to_number(), next),
            None => return Ok(Err(Failure::Flat(shown_x))),
        }
        if is_lost_below(&path, run)? {
            return Ok(Ok(path));
        }
    }
    let ran_away = size_of(&path.end, run)? > (size_of(start, run)? + 1u32) * 1e6;
    Ok(Err(if ran_away { Failure::Diverges } else { Failure::Unsettled }))
}

/// Up to `count` points of the plain iteration, whether or not it converges.
pub(crate) fn first_points(
    f: &Poly,
    start: &Number,
    rounding: Rounding,
    count: usize,
    run: &Run,
) -> Result<Vec<Number>> {
    let (pair, mut points) = ([f.clone(), f.derivative()], vec![start.clone()]);
    while points.len() < count
        && let Some(next) = step(&pair, &points[points.len() - 1], rounding, run)?.next
    {
        points.push(next.to_number());
    }
    Ok(points)
}

/// Significant digits never repeat while x, or one part of it, shrinks towards 0. The proof takes over from there.
fn is_lost_below(path: &Path, run: &Run) -> Result<bool> {
    let [first, .., last] = &path.iterates[..] else { return Ok(false) };
    let (moved, size) = (size_of(&(&path.end - &last.x), run)?, size_of(&last.x, run)?);
    let tiny = |small: &Float, large: &Float| !small.is_zero() && *small < Float::with_val(32, large * 1e-32);
    let converges_on_zero = tiny(&size_of(&path.end, run)?, &size) && tiny(&size, &size_of(&first.x, run)?);
    Ok(tiny(&moved, &size) || converges_on_zero)
}

fn size_of(number: &Number, run: &Run) -> Result<Float> {
    Ok(number.enclose(64, run)?.magnitude())
}

/// Near an m-fold root, the step on the square-free part is m times the plain one.
fn whole_ratio(fast: &Number, plain: &Number, run: &Run) -> Result<Option<usize>> {
    let ratio = &fast.enclose(64, run)? * &plain.enclose(64, run)?.inverse();
    let (re, im) = (ratio.re.mid().to_f64(), ratio.im.mid().to_f64());
    Ok((re > 1.5 && (re - re.round()).hypot(im) < 0.1).then(|| re.round() as usize))
}

fn step(pair: &[Poly; 2], x: &Number, rounding: Rounding, run: &Run) -> Result<Step> {
    let exact_bits = pair[0].degree() as f64 * x.bits();
    if let Rounding::Digits(digits) = rounding
        && exact_bits > MOST_EXACT_BITS
    {
        // The terms may cancel, so the precision rises for as long as it stays well below that of exact values.
        let first = 2 * bits_for_digits(digits) + 128;
        let higher = |&bits: &u32| bits.checked_mul(4).filter(|&bits| 4.0 * f64::from(bits) < exact_bits);
        for precision in std::iter::successors(Some(first), higher) {
            if let Some(step) = step_on_balls(pair, x, digits, precision, run)? {
                return Ok(step);
            }
        }
    }
    let (value, derivative) = (value_at(&pair[0], x, run)?, value_at(&pair[1], x, run)?);
    let next = match derivative.is_zero(run)? {
        true => None,
        false => Some(rounding.apply(&(x - &value.divided_by(&derivative, run)?), run)?),
    };
    Ok(Step { value: rounding.apply(&value, run)?, derivative: rounding.apply(&derivative, run)?, next })
}

/// Exact values grow with the degree, and balls do not. They fail on a part that is zero, or nearly so.
fn step_on_balls(pair: &[Poly; 2], x: &Number, digits: usize, precision: u32, run: &Run) -> Result<Option<Step>> {
    let x = x.enclose(precision, run)?;
    let (value, derivative) = (ball_value(&pair[0], &x, precision, run)?, ball_value(&pair[1], &x, precision, run)?);
    let round = |ball: &ComplexBall| {
        let rounded = Rounded { re: Decimal::from_ball(&ball.re, digits)?, im: Decimal::from_ball(&ball.im, digits)? };
        (!ball.contains_zero()).then_some(Value::Rounded(rounded))
    };
    let next = &x - &(&value * &derivative.inverse());
    let rounded = round(&value).zip(round(&derivative)).zip(round(&next));
    Ok(rounded.map(|((value, derivative), next)| Step { value, derivative, next: Some(next) }))
}

impl Rounding {
    /// Exact where rounding changes nothing.
    fn apply(self, number: &Number, run: &Run) -> Result<Value> {
        let number = number.simplified(run)?;
        let rounded = Value::Rounded(match self {
            Self::Digits(digits) => number.round(digits, run)?,
            Self::Places(places) => number.round_to_places(places, run)?,
        });
        let unchanged = number.as_formula().is_none() && number.equals(&rounded.to_number(), run)?;
        Ok(if unchanged { Value::Exact(number) } else { rounded })
    }

    /// Whether two points differ by no more than rounding can make them.
    fn is_near(self, one: &Number, other: &Number, run: &Run) -> Result<bool> {
        let unit: Rational = match self {
            Self::Places(places) => power_of_ten(-i64::from(places)),
            Self::Digits(digits) => {
                power_of_ten(1 - digits as i64) * size_of(one, run)?.to_rational().unwrap_or_default()
            }
        };
        Ok(size_of(&(one - other), run)? < unit * Rational::from((3, 2)))
    }
}
