//! Lines with rounded numbers in them. A decimal stands for anything within half a unit of its last place.

use std::cmp::Ordering;

use rug::Rational;

use super::known::Walker;
use super::term::{Choice, Term};
use crate::error::Result;
use crate::homework::algebra::Ratio;
use crate::homework::goal::Target;
use crate::number::{Number, power_of_ten};
use crate::parse::{Form, Node, Numeral};

/// Each doubles the values to compute.
const MOST_ROUNDED: usize = 4;

fn decimal(node: &Node) -> Option<(&Rational, i64)> {
    if let Form::Numeral(Numeral { value, places: Some(places) }) = &node.form { Some((value, *places)) } else { None }
}

pub(super) fn is_decimal(node: &Node) -> bool {
    decimal(node).is_some()
}

pub(super) fn finest_places(node: &Node) -> Option<i64> {
    node.descendants().filter_map(decimal).map(|(_, places)| places).max()
}

impl Walker<'_> {
    /// The decimals that may be rounded: those with the most places, but for the question's own numbers.
    fn rounded_decimals(&self, nodes: &[&Node]) -> Result<Vec<(Rational, i64)>> {
        let mut decimals: Vec<(&Rational, i64)> =
            nodes.iter().flat_map(|node| node.descendants()).filter_map(decimal).collect();
        if decimals.is_empty() {
            return Ok(Vec::new());
        }
        let goal = self.examiner.goal;
        let given = goal
            .f
            .terms()
            .iter()
            .chain(goal.at.iter().flat_map(|(_, value)| value.terms()))
            .filter_map(|(_, value)| value.as_rational());
        let leading =
            goal.f.leading().as_rational().cloned().filter(|leading| !leading.is_zero()).unwrap_or(Rational::from(1));
        // With p come p/2 and (p/2)².
        let exact: Vec<Rational> = given
            .take(8)
            .flat_map(|value| {
                let monic = Rational::from(value / &leading);
                [value.clone(), monic.clone() / 2, (monic.clone() / 2u32).square(), monic]
            })
            .collect();
        decimals.retain(|(value, _)| !exact.iter().any(|own| own.cmp_abs(value).is_eq()));
        let finest = decimals.iter().map(|&(_, places)| places).max();
        decimals.retain(|&(_, places)| Some(places) == finest);
        decimals.sort_unstable();
        decimals.dedup();
        Ok(decimals.into_iter().take(MOST_ROUNDED).map(|(value, places)| (value.clone(), places)).collect())
    }

    /// The values of `sides` at each corner of the box in which their rounded decimals lie.
    fn corners<const N: usize>(&self, sides: [(&Node, &Choice); N]) -> Result<Vec<Vec<Ratio>>> {
        let decimals = self.rounded_decimals(&sides.map(|(node, _)| node))?;
        let corner = |corner: usize| {
            let moved = |(node, choice): &(&Node, &Choice)| {
                let mut tree = (*node).clone();
                tree.rewrite(&mut |node| {
                    let index = decimal(node)
                        .and_then(|(value, places)| decimals.iter().position(|own| (&own.0, own.1) == (value, places)));
                    if let (Some(index), Form::Numeral(numeral)) = (index, &mut node.form) {
                        numeral.value +=
                            power_of_ten(-decimals[index].1) / if corner >> index & 1 == 1 { 2 } else { -2 };
                    }
                });
                self.examiner.algebra.value(&tree, &choice.bindings)
            };
            sides.iter().map(moved).collect()
        };
        (0..1 << decimals.len()).filter(|_| !decimals.is_empty()).map(corner).collect()
    }

    /// The sign of the real part, where what the digits of a root cannot tell from 0 is 0.
    fn rough_sign(&self, value: &Number) -> Result<Ordering> {
        let (run, tiny) = (self.examiner.run, Number::from(power_of_ten(10 - self.examiner.digits as i64)));
        Ok(if (value - &tiny).sign(run)?.is_gt() {
            Ordering::Greater
        } else {
            (value + &tiny).sign(run)?.min(Ordering::Equal)
        })
    }

    /// Whether 0 lies between the least and the greatest of `values`, in each part. With several rounded numbers it
    /// must lie strictly between, since at an end a slip by a whole unit could hide in two roundings.
    fn straddle(&self, values: &[Number]) -> Result<bool> {
        let mut varies = false;
        for part in [Number::real_part, Number::imaginary_part] {
            let signs = values.iter().map(|value| self.rough_sign(&part(value))).collect::<Result<Vec<_>>>()?;
            let [below, at, above] =
                [Ordering::Less, Ordering::Equal, Ordering::Greater].map(|sign| signs.contains(&sign));
            if below != above && (values.len() > 2 || !at) {
                return Ok(false);
            }
            varies |= below || above;
        }
        Ok(varies)
    }

    /// Whether a choice of `term` is `truth`, rounded or worked out from rounded numbers.
    pub fn is_near(&self, term: &Term, choice: &Choice, truth: &Number) -> Result<bool> {
        if let Some(figure) = term.figure(choice, &self.examiner)?.filter(|figure| figure.places.is_some()) {
            return self.examiner.rounds_to(truth, &figure);
        }
        let corners = self.corners([(term.node(choice), choice)])?;
        let errors: Option<Vec<Number>> = corners.iter().map(|values| Some(&values[0].constant()? - truth)).collect();
        errors.map_or(Ok(false), |errors| self.straddle(&errors))
    }

    /// How many roots of `target`, by their multiplicity, solve an equation within the rounding of its decimals.
    pub fn near_solutions(&self, terms: [&Term; 2], choices: [&Choice; 2], target: &Target) -> Result<usize> {
        let (examiner, nodes) = (&self.examiner, [0, 1].map(|side| terms[side].node(choices[side])));
        let figure = terms[1]
            .figure(choices[1], examiner)?
            .filter(|figure| figure.places.is_some() && finest_places(nodes[0]).is_none());
        let corners =
            if figure.is_some() { Vec::new() } else { self.corners([0, 1].map(|side| (nodes[side], choices[side])))? };
        if figure.is_none() && corners.is_empty() {
            return Ok(0);
        }
        let at = |value: &Ratio, root: &Number| {
            let [top, bottom] = [Some(&value.top), value.bottom.as_ref()].map(|poly| {
                poly.map(|poly| examiner.algebra.put_in(poly, self.main(), &root.clone().into())).transpose()
            });
            let (top, bottom) = (top?.unwrap_or_default(), bottom?.unwrap_or(Number::one().into()));
            Ok::<_, crate::Error>(examiner.algebra.divided(&top, &bottom).ok().and_then(|value| value.constant()))
        };
        let mut count = 0;
        for root in target.roots(examiner.digits, examiner.run)? {
            let is_near = match &figure {
                Some(figure) => match at(&choices[0].value, &root.value)? {
                    // The digits of a root that is not real leave a trace in the imaginary part of x².
                    Some(value) if !root.root.is_real() && self.rough_sign(&value.imaginary_part())?.is_eq() => {
                        examiner.rounds_to(&value.real_part(), figure)?
                    }
                    value => value.map_or(Ok(false), |value| examiner.rounds_to(&value, figure))?,
                },
                None => {
                    let residual =
                        |values: &Vec<Ratio>| at(&examiner.algebra.minus(&values[0], &values[1])?, &root.value);
                    corners
                        .iter()
                        .map(residual)
                        .collect::<Result<Option<Vec<_>>>>()?
                        .map_or(Ok(false), |residuals| self.straddle(&residuals))?
                }
            };
            count += if is_near { root.root.multiplicity } else { 0 };
        }
        Ok(count)
    }
}
