//! Decides whether a formula is zero, by a bound on how small it can be otherwise.
//!
//! The bound is that of Burnikel, Funke, Mehlhorn, Schirra and Schmitt (*A separation bound for real algebraic
//! expressions*, 2001). Write the value as U/L with algebraic integers whose conjugates are at most u and l in size.
//! In a field of degree D the norm of U is an integer, so a value that is not zero is at least 1/(u^(D−1)·l).
//!
//! π is transcendental, so a rational function of π is zero only if it is zero as a function. With a numerator of
//! degree d, it is enough to put d + 1 integers in for π at which the formula has no pole.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use rug::{Integer, Rational};

use super::exact::{Formula, Operation};
use super::surd::independent_radicands;
use super::{Number, Surd, identity};
use crate::error::{Error, Result};
use crate::run::{Run, descend};

/// No proof is tried past this precision.
const MAX_PROOF_BITS: f64 = (1 << 22) as f64;
/// Up to this precision, a proof by the bound is quicker than multiplying the formula out.
const QUICK_PROOF_BITS: f64 = 8192.0;
/// Without a bound, a ball that still holds zero at this precision is given up on.
const MAX_SEARCH_BITS: u32 = 1 << 15;
/// Stand-ins for π start here, where a pole is unlikely.
const FIRST_STAND_IN: u32 = 4099;
/// Every stand-in has at most so many bits.
const STAND_IN_BITS: u32 = 14;
/// So many stand-ins may turn out to be poles.
const SPARE_STAND_INS: u32 = 64;

pub(super) fn is_zero(formula: &Arc<Formula>, run: &Run) -> Result<bool> {
    if !formula.enclose(64, None, run)?.contains_zero() || !formula.enclose(512, None, run)?.contains_zero() {
        return Ok(false);
    }
    let mut survey = Survey::default();
    let bound = survey.visit(&Number::Formula(formula.clone())).map(|(_, size)| {
        let degree = survey.field_degree();
        ((degree - 1.0) * size.top + size.bottom + 2.0, size.pi_top)
    });
    let is_quick = bound.is_some_and(|(bits, pi_degree)| pi_degree == 0.0 && bits < QUICK_PROOF_BITS);
    if !is_quick && identity::cancels(formula) {
        return Ok(true);
    }
    let verdict = match bound {
        Some((bits, pi_degree))
            if bits * (pi_degree + 1.0) < MAX_PROOF_BITS && pi_degree < f64::from(FIRST_STAND_IN) =>
        {
            vanishes_as_function(formula, pi_degree as u32, bits as u32, run)?
        }
        _ => below_bound(formula, None, None, run)?,
    };
    verdict.ok_or_else(|| Error::limit(say!("zero-undecided")))
}

/// Whether the formula is zero at more stand-ins than its numerator's `degree` in π. A pole leaves every ball
/// unbounded, so it counts neither way.
fn vanishes_as_function(formula: &Formula, degree: u32, bound: u32, run: &Run) -> Result<Option<bool>> {
    let (mut zeros, mut poles) = (0, 0);
    while zeros <= degree {
        match below_bound(formula, Some(FIRST_STAND_IN + zeros + poles), Some(bound), run)? {
            Some(true) => zeros += 1,
            None if degree > 0 && poles < SPARE_STAND_INS => poles += 1,
            verdict => return Ok(verdict),
        }
    }
    Ok(Some(true))
}

/// Whether the value is below 2^−`bound`, and so zero. `None` if the precision runs out first.
fn below_bound(formula: &Formula, pi: Option<u32>, bound: Option<u32>, run: &Run) -> Result<Option<bool>> {
    let most = bound.map_or(0, |bits| 4 * bits).max(MAX_SEARCH_BITS);
    let mut precision = 256;
    while precision <= most {
        let ball = formula.enclose(precision, pi, run)?;
        if !ball.contains_zero() {
            return Ok(Some(false));
        }
        if ball.magnitude().is_zero() || bound.is_some_and(|bits| (ball.magnitude() << bits) < 1) {
            return Ok(Some(true));
        }
        precision *= 2;
    }
    Ok(None)
}

/// log₂ u and log₂ l, and the degrees of U and L in π.
#[derive(Clone, Copy, Default)]
struct Size {
    top: f64,
    bottom: f64,
    pi_top: f64,
    pi_bottom: f64,
}

impl Size {
    fn algebraic(top: f64, bottom: f64) -> Self {
        Self { top, bottom, ..Self::default() }
    }

    fn of_rational(value: &Rational) -> Self {
        Self::algebraic(value.numer().significant_bits().into(), value.denom().significant_bits().into())
    }

    fn plus(self, other: Self) -> Self {
        Self {
            top: (self.top + other.bottom).max(other.top + self.bottom) + 1.0,
            pi_top: (self.pi_top + other.pi_bottom).max(other.pi_top + self.pi_bottom),
            ..self.times(other)
        }
    }

    fn times(self, other: Self) -> Self {
        Self {
            top: self.top + other.top,
            bottom: self.bottom + other.bottom,
            pi_top: self.pi_top + other.pi_top,
            pi_bottom: self.pi_bottom + other.pi_bottom,
        }
    }

    fn inverse(self) -> Self {
        Self { top: self.bottom, bottom: self.top, pi_top: self.pi_bottom, pi_bottom: self.pi_top }
    }

    fn pow(self, exponent: f64) -> Self {
        let Self { top, bottom, pi_top, pi_bottom } = self;
        let [top, bottom, pi_top, pi_bottom] = [top, bottom, pi_top, pi_bottom].map(|part| part * exponent);
        Self { top, bottom, pi_top, pi_bottom }
    }

    /// ⁿ√(U/L) = ⁿ√(U·Lⁿ⁻¹)/L. A root of something with π in it has no bound.
    fn root(self, index: f64) -> Option<Self> {
        let top = ((self.top + (index - 1.0) * self.bottom) / index).ceil() + 1.0;
        (self.pi_top + self.pi_bottom == 0.0).then(|| Self::algebraic(top, self.bottom))
    }
}

/// Equal parts of a formula get the same number, so that each root counts once towards the degree.
#[derive(PartialEq, Eq, Hash)]
enum Shape {
    Leaf(Surd),
    Node(Operation, Vec<usize>),
}

#[derive(Default)]
struct Survey {
    shapes: HashMap<Shape, usize>,
    visited: HashMap<*const Formula, (usize, Size)>,
    radicands: HashSet<Integer>,
    /// Pairs of a radicand's shape and an index.
    roots: HashSet<(usize, u32)>,
    /// Denominators q of angles pπ/q.
    turns: HashSet<u32>,
    /// Pairs of a's shape and q, for angles p·acos(a)/q.
    arcs: HashSet<(usize, u32)>,
    conjugated: bool,
}

impl Survey {
    fn field_degree(&self) -> f64 {
        let roots = self.roots.iter().map(|&(_, index)| f64::from(index));
        let angles = self.turns.iter().chain(self.arcs.iter().map(|(_, q)| q)).map(|&q| 2.0 * f64::from(q));
        let positive = self.radicands.iter().filter(|radicand| radicand.is_positive()).cloned();
        let has_i = self.radicands.contains(Integer::NEG_ONE);
        let square_roots = self.radicands.len().min(independent_radicands(positive).len() + usize::from(has_i));
        let degree = roots.chain(angles).product::<f64>() * (square_roots as f64).exp2();
        if self.conjugated { degree * degree } else { degree }
    }

    fn identify(&mut self, shape: Shape) -> usize {
        let next = self.shapes.len();
        *self.shapes.entry(shape).or_insert(next)
    }

    /// The shape and size of `number`, if it is algebraic over ℚ(π) in a way that the bound covers.
    fn visit(&mut self, number: &Number) -> Option<(usize, Size)> {
        let Number::Formula(formula) = number else { return number.to_surd().map(|surd| self.leaf(surd)) };
        if let Some(&known) = self.visited.get(&Arc::as_ptr(formula)) {
            return Some(known);
        }
        let found = descend(formula.length as usize, || self.node(formula))?;
        self.visited.insert(Arc::as_ptr(formula), found);
        Some(found)
    }

    fn leaf(&mut self, surd: Surd) -> (usize, Size) {
        let mut size = Size::default();
        for term in surd.terms() {
            let root = Size::algebraic((term.radicand.significant_bits() / 2 + 1).into(), 0.0);
            size = size.plus(Size::of_rational(&term.coefficient).times(root));
            let factors = [term.radicand.clone().abs(), term.radicand.clone().signum()];
            self.radicands.extend(factors.into_iter().filter(|factor| *factor != 1));
        }
        (self.identify(Shape::Leaf(surd)), size)
    }

    fn node(&mut self, formula: &Formula) -> Option<(usize, Size)> {
        if matches!(formula.operation, Operation::Cos | Operation::Sin) {
            // With w = e^(iθ), the cosine is (w + 1/w)/2 and the sine (w − 1/w)/2i.
            let (angle, w) = self.angle(&formula.operands[0], Rational::ONE.clone())?;
            self.radicands.insert((-1).into());
            let size = w.plus(w.inverse()).times(Size::algebraic(0.0, 1.0));
            return Some((self.identify(Shape::Node(formula.operation, vec![angle])), size));
        }
        let (shapes, sizes): (Vec<_>, Vec<_>) =
            formula.operands.iter().map(|n| self.visit(n)).collect::<Option<_>>()?;
        let size = match formula.operation {
            Operation::Pi => Size { top: STAND_IN_BITS.into(), pi_top: 1.0, ..Size::default() },
            Operation::Sum => sizes[0].plus(sizes[1]),
            Operation::Product => sizes[0].times(sizes[1]),
            Operation::Inverse => sizes[0].inverse(),
            Operation::Power(exponent) => sizes[0].pow(exponent.into()),
            Operation::Root(index) => {
                self.roots.insert((shapes[0], index));
                sizes[0].root(index.into())?
            }
            Operation::Conjugate => {
                self.conjugated = true;
                sizes[0]
            }
            Operation::Acos | Operation::Cos | Operation::Sin => return None,
        };
        Some((self.identify(Shape::Node(formula.operation, shapes)), size))
    }

    /// The shape of θ and the size of e^(i·scale·θ), for θ a rational combination of π and arc cosines.
    fn angle(&mut self, angle: &Number, scale: Rational) -> Option<(usize, Size)> {
        let formula = angle.as_formula().filter(|formula| formula.length < 10_000)?;
        let (shapes, size) = descend(formula.length as usize, || match (formula.operation, &formula.operands[..]) {
            (Operation::Pi, _) => {
                self.turns.insert(scale.denom().to_u32()?);
                Some((vec![], Size::default()))
            }
            (Operation::Sum, [left, right]) => {
                let (left, right) = (self.angle(left, scale.clone())?, self.angle(right, scale)?);
                Some((vec![left.0, right.0], left.1.times(right.1)))
            }
            (Operation::Product, [number @ Number::Rational(factor), rest]) => {
                let (shape, size) = self.angle(rest, scale * factor)?;
                Some((vec![self.visit(number)?.0, shape], size))
            }
            (Operation::Acos, [cosine]) => {
                let (shape, a) = self.visit(cosine)?;
                let (power, index) = (scale.numer().to_i32()?.unsigned_abs(), scale.denom().to_u32()?);
                self.arcs.insert((shape, index));
                // e^(i·acos a) = a + √(a² − 1), and its inverse a − √(a² − 1) has the same bound.
                let w = a.plus(a.pow(2.0).plus(Size::default()).root(2.0)?);
                Some((vec![shape], w.root(index.into())?.pow(power.into())))
            }
            _ => None,
        })?;
        Some((self.identify(Shape::Node(formula.operation, shapes)), size))
    }
}
