//! Proves a formula zero by multiplying it out.
//!
//! π, each root, cosine, sine and arc cosine counts as a letter, with the rules (ⁿ√a)ⁿ = a and sin² = 1 − cos². What
//! cancels then is zero whatever the letters stand for. What does not cancel may still be zero, as ∛2·∛4 − 2 is.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::rc::Rc;
use std::sync::Arc;

use rug::Rational;

use super::exact::{Formula, Operation};
use super::{Number, Surd};
use crate::run::descend;

/// The attempt ends after so many products of two short terms: some tens of milliseconds.
const BUDGET: f64 = 100_000.0;
/// Like terms are collected in formulas up to this length, with this smaller budget.
const LONGEST_COLLECTED: u32 = 400;
const COLLECTING_BUDGET: f64 = 2_000.0;
/// A coefficient counts as one more short term for each so many bits.
const BITS_PER_TERM: f64 = 1024.0;

/// The exponent of each letter that occurs.
type Monomial = BTreeMap<usize, u32>;
/// No coefficient is zero.
type Sum = BTreeMap<Monomial, Surd>;

/// An operation, its operand, and whether the result is conjugated.
type Meaning = (Operation, Option<Rc<Fraction>>, bool);

/// The bottom is a product of numbers that the formula divides by, so its value is not zero.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Fraction {
    top: Sum,
    bottom: Sum,
}

/// `false` proves nothing.
pub(super) fn cancels(formula: &Arc<Formula>) -> bool {
    let mut expander = Expander { budget: BUDGET, ..Expander::default() };
    expander.expand(&Number::Formula(formula.clone()), false).is_some_and(|value| value.top.is_empty())
}

/// The same number with like terms collected, if that is shorter: π² for π·π − 2π + 2π.
pub(super) fn collected(number: &Number) -> Option<Number> {
    number.as_formula().filter(|formula| formula.length <= LONGEST_COLLECTED)?;
    let mut expander = Expander { budget: COLLECTING_BUDGET, ignores_rules: true, ..Expander::default() };
    let value = expander.expand(number, false).filter(|value| value.bottom == constant(1))?;
    // A rule would hide the factors that a coefficient came from, by which a gcd finds them.
    let has_rule = |(name, exponent): (&usize, &u32)| expander.rules.get(name).is_some_and(|rule| *exponent >= rule.0);
    let sum = (!value.top.keys().flatten().any(has_rule)).then(|| expander.value(&value.top))?;
    let is_shorter = (sum.length(), additions(&sum)) < (number.length(), additions(number));
    (is_shorter && (sum.is_plainly_real() || !number.is_plainly_real())).then_some(sum)
}

fn additions(number: &Number) -> usize {
    let Some(formula) = number.as_formula() else { return 0 };
    formula.operands.iter().map(additions).sum::<usize>() + usize::from(formula.operation == Operation::Sum)
}

/// Rational vectors vₘ, such that `numbers` is Σ μₘ·vₘ for some numbers μₘ. `None` if they are too long to multiply out.
pub(crate) fn components(numbers: &[Number]) -> Option<Vec<Vec<Number>>> {
    let mut vectors = BTreeMap::<_, Vec<Number>>::new();
    for (place, monomial, coefficient) in Expansion::of(numbers, true)?.terms {
        let vector = vectors.entry(monomial).or_default();
        vector.resize(place, Number::zero());
        vector.push(coefficient.into());
    }
    Some(vectors.into_values().collect())
}

/// Some numbers, all times one that is not zero, as rational polynomials in letters. Each square root is a letter too.
pub(crate) struct Expansion {
    /// What the letters stand for.
    pub letters: Vec<Number>,
    /// By the rising place of the number that they belong to.
    pub terms: Vec<(usize, Monomial, Rational)>,
}

impl Expansion {
    /// `None` if the numbers are too long to multiply out. Without the rules, (∛2)⁴ stays a fourth power.
    pub fn of(numbers: &[Number], with_rules: bool) -> Option<Self> {
        let mut expander = Expander { budget: BUDGET, ignores_rules: !with_rules, ..Expander::default() };
        let present = numbers.iter().enumerate().filter(|(_, number)| !number.is_plain_zero());
        let expanded = present.map(|(place, number)| Some((place, expander.expand(number, false)?)));
        let (values, one) = (expanded.collect::<Option<Vec<_>>>()?, constant(1));
        let bottoms: HashSet<&Sum> =
            values.iter().map(|(_, value)| &value.bottom).filter(|&bottom| *bottom != one).collect();
        let (mut letters, mut radicands, mut terms) = (expander.values.clone(), HashMap::new(), Vec::new());
        for (place, value) in &values {
            let mut others = bottoms.iter().filter(|&&bottom| *bottom != value.bottom);
            for (monomial, surd) in others.try_fold(value.top.clone(), |top, bottom| expander.times(&top, bottom))? {
                for term in surd.terms() {
                    let mut monomial = monomial.clone();
                    if term.radicand != 1 {
                        let name = radicands.entry(term.radicand.clone()).or_insert_with(|| {
                            letters.push(Number::rational_sqrt(&(&term.radicand).into()));
                            letters.len() - 1
                        });
                        monomial.insert(*name, 1);
                    }
                    terms.push((*place, monomial, term.coefficient.clone()));
                }
            }
        }
        Some(Self { letters, terms })
    }
}

#[derive(Default)]
struct Expander {
    letters: HashMap<Meaning, usize>,
    /// What each letter stands for.
    values: Vec<Number>,
    ignores_rules: bool,
    /// For a letter, a power of it and what that equals in earlier letters.
    rules: HashMap<usize, (u32, Rc<Sum>)>,
    expanded: HashMap<(*const Formula, bool), Rc<Fraction>>,
    budget: f64,
}

fn constant(value: i32) -> Sum {
    Sum::from([(Monomial::new(), Surd::from_rational(&value.into()))])
}

fn whole(top: Sum) -> Fraction {
    Fraction { top, bottom: constant(1) }
}

fn add(mut sum: Sum, other: Sum) -> Sum {
    for (monomial, coefficient) in other {
        let total = sum.remove(&monomial).unwrap_or_default().plus(&coefficient);
        if !total.terms().is_empty() {
            sum.insert(monomial, total);
        }
    }
    sum
}

impl Expander {
    /// The number or its conjugate. Like every method here, it gives `None` once the budget is spent.
    fn expand(&mut self, number: &Number, conjugated: bool) -> Option<Rc<Fraction>> {
        let Number::Formula(formula) = number else {
            let surd = if conjugated { number.conjugate().to_surd() } else { number.to_surd() }?;
            return Some(Rc::new(whole(add(Sum::new(), Sum::from([(Monomial::new(), surd)])))));
        };
        let key = (Arc::as_ptr(formula), conjugated && !formula.real);
        if let Some(known) = self.expanded.get(&key) {
            return Some(known.clone());
        }
        let value = Rc::new(descend(formula.length as usize, || self.node(formula, key.1))?);
        self.spend(value.top.len() as f64)?;
        self.expanded.insert(key, value.clone());
        Some(value)
    }

    fn node(&mut self, formula: &Arc<Formula>, conjugated: bool) -> Option<Fraction> {
        let (operation, itself) = (formula.operation, Number::Formula(formula.clone()));
        let Some(operand) = formula.operands.first() else {
            return Some(whole(self.letter((operation, None, false), itself).1));
        };
        let first = self.expand(operand, conjugated != (operation == Operation::Conjugate))?;
        let Fraction { top, bottom } = &*first;
        Some(match operation {
            Operation::Sum => {
                let other = self.expand(&formula.operands[1], conjugated)?;
                if *bottom == other.bottom {
                    return Some(Fraction { top: add(top.clone(), other.top.clone()), bottom: bottom.clone() });
                }
                let top = add(self.times(top, &other.bottom)?, self.times(&other.top, bottom)?);
                Fraction { top, bottom: self.times(bottom, &other.bottom)? }
            }
            Operation::Product => {
                let other = self.expand(&formula.operands[1], conjugated)?;
                Fraction { top: self.times(top, &other.top)?, bottom: self.times(bottom, &other.bottom)? }
            }
            Operation::Inverse => Fraction { top: bottom.clone(), bottom: top.clone() },
            Operation::Power(exponent) => {
                Fraction { top: self.pow(top, exponent)?, bottom: self.pow(bottom, exponent)? }
            }
            Operation::Conjugate => Fraction::clone(&first),
            // The letter is b·ⁿ√(a/b), so that its rule has no fraction.
            Operation::Root(index) => {
                let scale = self.pow(bottom, index - 1)?;
                let value = &self.value(bottom) * &if conjugated { itself.conjugate() } else { itself };
                let (power, (name, letter)) =
                    (self.times(top, &scale)?, self.letter((operation, Some(first.clone()), conjugated), value));
                self.rules.insert(name, (index, Rc::new(power)));
                Fraction { top: letter, bottom: bottom.clone() }
            }
            Operation::Sin => {
                let cosine = Formula::number(Operation::Cos, formula.operands.clone(), true);
                let cosine = self.letter((Operation::Cos, Some(first.clone()), false), cosine).1;
                let (square, (name, letter)) =
                    (self.pow(&cosine, 2)?, self.letter((operation, Some(first), false), itself));
                let rest = add(constant(1), self.times(&square, &constant(-1))?);
                self.rules.insert(name, (2, Rc::new(rest)));
                whole(letter)
            }
            Operation::Pi | Operation::Cos | Operation::Acos => {
                whole(self.letter((operation, Some(first), false), itself).1)
            }
        })
    }

    fn value(&self, sum: &Sum) -> Number {
        let term = |(monomial, coefficient): (&Monomial, &Surd)| {
            let times =
                |product: Number, (&name, &exponent): (&usize, &u32)| &product * &self.values[name].pow(exponent);
            monomial.iter().fold(coefficient.clone().into(), times)
        };
        sum.iter().rev().map(term).fold(Number::zero(), |sum, term| &sum + &term)
    }

    fn letter(&mut self, meaning: Meaning, value: Number) -> (usize, Sum) {
        let name = *self.letters.entry(meaning).or_insert_with(|| {
            self.values.push(value);
            self.values.len() - 1
        });
        (name, Sum::from([(Monomial::from([(name, 1)]), Surd::from_rational(Rational::ONE))]))
    }

    fn times(&mut self, left: &Sum, right: &Sum) -> Option<Sum> {
        let weight = |sum: &Sum| sum.values().map(|c| c.terms().len() as f64 + c.bits() / BITS_PER_TERM).sum::<f64>();
        self.spend(weight(left) * weight(right))?;
        let mut product = Sum::new();
        for (one, a) in left {
            for (other, b) in right {
                let mut monomial = one.clone();
                for (&name, &exponent) in other {
                    let total = monomial.entry(name).or_default();
                    *total = total.checked_add(exponent)?;
                }
                product = add(product, self.reduced(monomial, a.times(b))?);
            }
        }
        Some(product)
    }

    /// The term with every rule applied.
    fn reduced(&mut self, mut monomial: Monomial, coefficient: Surd) -> Option<Sum> {
        let applies = |(&name, &exponent): (&usize, &u32)| {
            let (index, value) =
                self.rules.get(&name).filter(|(index, _)| exponent >= *index && !self.ignores_rules)?;
            Some((name, exponent - index, value.clone()))
        };
        let Some((name, rest, value)) = monomial.iter().rev().find_map(applies) else {
            return Some(Sum::from([(monomial, coefficient)]));
        };
        monomial.insert(name, rest);
        monomial.retain(|_, exponent| *exponent > 0);
        descend(name, || self.times(&Sum::from([(monomial, coefficient)]), &value))
    }

    fn pow(&mut self, base: &Sum, exponent: u32) -> Option<Sum> {
        if exponent == 0 {
            return Some(constant(1));
        }
        let half = self.pow(base, exponent / 2)?;
        let square = self.times(&half, &half)?;
        if exponent % 2 == 1 { self.times(&square, base) } else { Some(square) }
    }

    fn spend(&mut self, cost: f64) -> Option<()> {
        self.budget -= cost;
        (self.budget >= 0.0).then_some(())
    }
}
