//! What a pupil's equations have settled, and which of them still hides a solution.

use rug::Rational;

use super::pad::{Equation, Pad};
use super::sum::{Sum, Term};
use crate::error::Result;
use crate::number::Number;
use crate::parse::{Form, Node};
use crate::poly::{Letter, MultiPoly};
use crate::roots::{self, Region};
use crate::scheme::value_at;

/// How far true working has come.
#[derive(Clone, Debug, Default)]
pub(crate) struct Progress {
    /// The two sides of each equation, once for each choice of ±. Values such as x = 2 are among them.
    pub equations: Vec<[Node; 2]>,
    /// The last one that is equal to the polynomial, or to its value.
    pub expression: Option<Node>,
    /// A new letter and what it stands for, as in z = x². The tree is missing if that was not written.
    pub substitution: Option<(Letter, Option<Node>)>,
    /// The roots that are stated and true, as they are written.
    pub roots: Vec<Node>,
    /// The sides of the last inequality.
    pub inequality: Option<[Node; 2]>,
    /// That of the last table or division.
    pub quotient: Option<MultiPoly>,
    /// No equation or factorization has used the discriminant yet.
    pub ends_on_discriminant: bool,
    pub has_root: bool,
}

pub(super) struct Stated<'a> {
    /// Those that are not yet solved, in their order.
    pub equations: Vec<Equation>,
    /// The values of the unknown and of its substitute.
    solved: Vec<(Letter, MultiPoly)>,
    progress: &'a Progress,
}

pub(super) fn degree(sum: &Sum, pad: &Pad) -> Result<usize> {
    Ok(sum.value(pad.run)?.total_degree())
}

impl<'a> Stated<'a> {
    pub fn new(progress: &'a Progress, unknown: Letter, pad: &Pad) -> Result<Self> {
        let mut stated = Self { equations: Vec::new(), solved: Vec::new(), progress };
        for root in progress.roots.iter().filter_map(|root| Sum::read(root, pad)) {
            stated.solved.push((unknown, root.value(pad.run)?));
        }
        let substitute = progress.substitution.as_ref().map(|(letter, _)| *letter);
        for sides in &progress.equations {
            let [Some(left), Some(right)] = sides.each_ref().map(|side| Sum::read(side, pad)) else { continue };
            let mut letters =
                [Some(unknown), substitute].into_iter().flatten().filter(|&own| left.has(own) || right.has(own));
            let (Some(letter), None) = (letters.next(), letters.next()) else { continue };
            let (alone, equation) = (Sum::from(Term::letter(letter)), Equation { left, right, unknown: letter });
            let sides = [(&equation.left, &equation.right), (&equation.right, &equation.left)];
            let solved = sides.into_iter().find(|(one, other)| **one == alone && !other.has(letter));
            match solved {
                Some((_, value)) => stated.solved.push((letter, value.value(pad.run)?)),
                None => stated.equations.push(equation),
            }
        }
        Ok(stated)
    }

    /// Those that are numbers, each once.
    pub fn values(&self, letter: Letter) -> Vec<Number> {
        let mut values: Vec<Number> = Vec::new();
        for value in self.solved.iter().filter(|(own, _)| *own == letter).filter_map(|(_, value)| value.as_constant()) {
            values.extend(Some(value).filter(|value| values.iter().all(|other| !(value - other).is_plain_zero())));
        }
        values
    }

    /// What is left of `poly` without the factors that stated values give.
    fn unsettled(&self, mut poly: MultiPoly, letter: Letter, pad: &Pad) -> Result<MultiPoly> {
        for (_, value) in self.solved.iter().filter(|(own, _)| *own == letter) {
            let factor = &MultiPoly::letter(letter) - value;
            while let Some(rest) = poly.exact_quotient(&factor, pad.run)?.filter(|rest| !rest.is_zero()) {
                poly = rest;
            }
        }
        Ok(poly)
    }

    /// Whether it has a solution that is wanted and not stated.
    pub fn is_open(&self, equation: &Equation, pad: &Pad) -> Result<bool> {
        let rest = self.unsettled(equation.difference().value(pad.run)?.settled(pad.run)?, equation.unknown, pad)?;
        match rest.to_dense(equation.unknown).filter(|rest| rest.degree() > 0 && !pad.setting.complex) {
            Some(rest) => Ok(!roots::find(&rest, &Region::Real, 1, pad.run)?.is_empty()),
            None => Ok(rest.has(equation.unknown)),
        }
    }

    /// The last open equation in `letter` from `start` on, or the first of the cases that it stands among.
    pub fn open(&self, start: usize, letter: Letter, pad: &Pad) -> Result<Option<Equation>> {
        let mut found: Option<&Equation> = None;
        for equation in self.equations[start..].iter().rev().filter(|equation| equation.unknown == letter) {
            if !self.is_open(equation, pad)? {
                continue;
            }
            if let Some(later) = found {
                let [one, other] = [later, equation].map(|own| own.difference().value(pad.run));
                let (one, other) = (one?, other?);
                // An earlier case may have been worked on since.
                let is_case = one.is_rational() && other.is_rational() && !one.gcd(&other, pad.run)?.has(letter);
                if !is_case {
                    break;
                }
            }
            found = Some(equation);
        }
        Ok(found.cloned())
    }

    /// A stated root that is still to be divided out of `equation`.
    pub fn known_root(&self, equation: &Equation, pad: &Pad) -> Result<Option<Rational>> {
        let poly = if equation.is_standard() { equation.left.in_one_letter(pad.run)? } else { None };
        let Some((f, letter)) = poly.filter(|(f, _)| f.degree() > 2 && f.is_rational()) else { return Ok(None) };
        for value in self.values(letter).into_iter().filter(|value| !value.is_plain_zero()) {
            if value.as_rational().is_some() && value_at(&f, &value, pad.run)?.is_plain_zero() {
                return Ok(value.as_rational().cloned());
            }
        }
        Ok(None)
    }

    /// The linear factors of a quadratic whose roots are all stated.
    pub fn linear_factors(&self, poly: &MultiPoly, pad: &Pad) -> Result<Option<[Sum; 2]>> {
        let ([letter], 2) = (&poly.letters()[..], poly.total_degree()) else { return Ok(None) };
        if self.unsettled(poly.clone(), *letter, pad)?.has(*letter) {
            return Ok(None);
        }
        for value in self.values(*letter) {
            let factor = &MultiPoly::letter(*letter) - &MultiPoly::constant(value);
            if let Some(other) = poly.exact_quotient(&factor, pad.run)? {
                return Ok(Some([&factor, &other].map(Sum::from)));
            }
        }
        Ok(None)
    }

    /// The new letter, if it stands for a power or a bracket.
    pub fn substitute(&self, pad: &Pad) -> Option<(Letter, Term)> {
        let (letter, meaning) = self.progress.substitution.as_ref()?;
        Some((*letter, Sum::read(meaning.as_ref()?, pad)?.to_term()))
    }

    /// k, if the new letter stands for x + k/x.
    pub fn reciprocal(&self) -> Option<Number> {
        let meaning: &Node = self.progress.substitution.as_ref()?.1.as_ref()?;
        let [_, (subtracted, fraction)] = meaning.terms()[..] else { return None };
        let [(false, Node { form: Form::Numeral(k), .. }), (true, _)] = fraction.factors()[..] else { return None };
        Some(Number::from(k.value.clone()).scaled(if subtracted { -1 } else { 1 }))
    }
}
