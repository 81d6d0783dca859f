//! The polynomial of least degree with given values at distinct nodes.

use std::collections::HashMap;

use rug::Integer;

use crate::error::Result;
use crate::limits;
use crate::number::Number;
use crate::poly::Poly;
use crate::run::Run;
use crate::scheme::Evaluation;

/// For each number, the index of the first one that equals it.
pub(crate) fn first_of_each<'a>(numbers: impl IntoIterator<Item = &'a Number>, run: &Run) -> Result<Vec<usize>> {
    let (mut rationals, mut distinct, mut firsts) = (HashMap::new(), Vec::<(usize, &Number)>::new(), Vec::new());
    let mut has_others = false;
    for (index, number) in numbers.into_iter().enumerate() {
        run.check()?;
        has_others |= number.as_rational().is_none();
        let mut first = number.as_rational().and_then(|value| rationals.get(value)).copied();
        for &(earlier, other) in distinct.iter().take_while(|_| has_others) {
            if first.is_none() && number.equals(other, run)? {
                first = Some(earlier);
            }
        }
        if first.is_none() {
            distinct.push((index, number));
            rationals.extend(number.as_rational().map(|value| (value, index)));
        }
        firsts.push(first.unwrap_or(index));
    }
    Ok(firsts)
}

/// By halves, so that the operands of each product are alike in size.
pub(super) fn product(factors: &[Poly], run: &Run) -> Result<Poly> {
    match factors {
        [] => Ok(Poly::constant(Number::one())),
        [only] => Ok(only.clone()),
        _ => {
            let (left, right) = factors.split_at(factors.len() / 2);
            product(left, run)?.times(&product(right, run)?, run)?.settled(run)
        }
    }
}

/// The polynomial through the points, and one that vanishes at just their nodes.
///
/// With M the product of linear factors lₖ, Lagrange's form is Σ cₖ·M/lₖ, where cₖ = yₖ·lₖ′/M′(xₖ). Summed by halves
/// over one denominator, it needs no gcd on the way, where divided differences take one for each pair of nodes.
pub(super) fn interpolate(points: &[(Number, Number)], run: &Run) -> Result<[Poly; 2]> {
    let linear = |(x, _): &(Number, Number)| {
        let monic = Poly::with_root(x);
        monic.to_integers().map_or(monic, |(whole, _)| whole.into())
    };
    let linears: Vec<Poly> = points.iter().map(linear).collect();
    let slope = product(&linears, run)?.derivative();
    let slope = Evaluation::new(&slope);
    let (mut weights, mut denominator) = (Vec::new(), Integer::from(1));
    for ((x, y), linear) in points.iter().zip(&linears) {
        run.report("stage-interpolating", weights.len(), points.len())?;
        let weight = (y * &linear.leading()).divided_by(&slope.at(x, run)?, run)?;
        weight.as_rational().into_iter().for_each(|weight| denominator.lcm_mut(weight.denom()));
        limits::check_bits(2.0 * f64::from(denominator.significant_bits()) * points.len() as f64, "size-built")?;
        weights.push(weight);
    }
    let weights: Vec<Number> = weights.iter().map(|weight| weight.scaled(&denominator)).collect();
    let [sum, nodal] = weighted_sum(&weights, &linears, run)?;
    Ok([sum.map(|c| c.scaled((1, &denominator))).settled(run)?, nodal.settled(run)?])
}

/// Σ cₖ/lₖ as a numerator and a denominator. There is at least one term.
fn weighted_sum(weights: &[Number], linears: &[Poly], run: &Run) -> Result<[Poly; 2]> {
    if let ([weight], [linear]) = (weights, linears) {
        return Ok([Poly::constant(weight.clone()), linear.clone()]);
    }
    let half = weights.len() / 2;
    let [left, left_bottom] = weighted_sum(&weights[..half], &linears[..half], run)?;
    let [right, right_bottom] = weighted_sum(&weights[half..], &linears[half..], run)?;
    let top = &left.times(&right_bottom, run)? + &right.times(&left_bottom, run)?;
    Ok([top, left_bottom.times(&right_bottom, run)?])
}

/// Newton's table: the values, then the differences of each order. Its top edge holds the nested form's coefficients.
pub(crate) fn divided_differences(points: &[(Number, Number)], run: &Run) -> Result<Vec<Vec<Number>>> {
    let mut columns = vec![points.iter().map(|(_, y)| y.clone()).collect::<Vec<_>>()];
    for order in 1..points.len() {
        let difference = |(index, pair): (usize, &[Number])| {
            (&pair[1] - &pair[0]).divided_by(&(&points[index + order].0 - &points[index].0), run)?.simplified(run)
        };
        columns.push(columns[order - 1].windows(2).enumerate().map(difference).collect::<Result<_>>()?);
    }
    Ok(columns)
}
