//! Coefficients that read the same from both ends: divide by the middle power, and substitute for x + 1/x.
//! With alternating signs, the same goes for x − 1/x.

use super::rest::{Meaning, Rest};
use crate::error::Result;
use crate::method::candidates::first_root;
use crate::method::expr::Expr;
use crate::method::name::Method;
use crate::method::pad::{Equation, Pad};
use crate::method::step::{Operation, Reason};
use crate::method::sum::{Sum, Term};
use crate::number::Number;
use crate::poly::Poly;

pub(super) fn apply(equation: &Equation, pad: &mut Pad) -> Result<Option<Rest>> {
    let poly = if equation.is_standard() { equation.left.in_one_letter(pad.run)? } else { None };
    let Some((f, unknown)) = poly.filter(|(f, _)| [4, 6, 8].contains(&f.degree()) && f.is_rational()) else {
        return Ok(None);
    };
    let middle = f.degree() / 2;
    let mirrors = |k: &Number| {
        (1..=middle)
            .all(|j| (&f.coefficient(middle - j) - &(&f.coefficient(middle + j) * &k.pow(j as u32))).is_plain_zero())
    };
    let Some(k) = [1, -1].map(Number::from).into_iter().find(mirrors) else { return Ok(None) };
    // xʲ + (k/x)ʲ in powers of z: each is z times the one before, less k times the one before that.
    let z = Poly::with_root(&Number::zero());
    let mut pairs = vec![Poly::constant(2.into()), z.clone()];
    for j in 2..=middle {
        pairs.push(&pairs[j - 1].times(&z, pad.run)? - &pairs[j - 2].scaled(&k));
    }
    pairs[0] = Poly::constant(Number::one());
    let present = || (0..=middle).rev().map(|j| (j, f.coefficient(middle + j))).filter(|(_, c)| !c.is_plain_zero());
    let reduced = present().fold(Poly::default(), |sum, (j, c)| &sum + &pairs[j].scaled(&c));
    if middle > 2 && !reduced.coefficient(0).is_plain_zero() && first_root(&reduced, pad.run)?.is_none() {
        return Ok(None);
    }

    let power = |exponent: usize| Term::letter(unknown).pow(exponent as u32);
    let divided = f.terms().rev().map(|(own, c)| match own.checked_sub(middle) {
        Some(exponent) => power(exponent).scaled(c).into(),
        None => Expr::from(c).over(power(middle - own)),
    });
    let paired = present().map(|(j, c)| match j {
        0 => c.into(),
        _ => Expr::Product(vec![
            c.into(),
            Expr::Terms(vec![power(j).into(), Expr::from(k.pow(j as u32)).over(power(j))]).operand(),
        ]),
    });
    pad.take_up(Method::Palindrome, Reason::Palindrome(power(middle)), equation)?;
    pad.operate(equation, Operation::Divide(power(middle).into()))?;
    pad.equate(Expr::Terms(divided.collect()), 0)?;
    pad.equate(Expr::Terms(paired.collect()), 0)?;
    let (letter, meaning) = (pad.new_letter(), Meaning::Reciprocal(k.clone(), unknown));
    pad.remark(Reason::Reciprocal {
        letter,
        sum: meaning.shown(),
        squares: Expr::Terms(vec![power(2).into(), Expr::from(1).over(power(2))]),
        value: Sum::from_dense(&pairs[2], letter),
    })?;
    pad.define(letter, meaning.shown())?;
    pad.equate(Sum::of(present().map(|(j, c)| Sum::from_dense(&pairs[j], letter).to_term().scaled(&c))), 0)?;
    let next = Equation::zero(Sum::from_dense(&reduced, letter), letter);
    pad.state(&next)?;
    Ok(Some(Rest { substitute: Some((letter, meaning)), ..next.into() }))
}
