//! From the syntax tree to the sums that the rules work on.

use super::expr::Expr;
use super::pad::{Pad, WIDEST_LINE};
use super::step::Reason;
use super::sum::{Base, HIGHEST_POWER, Sum, Term};
use crate::error::Result;
use crate::number::Number;
use crate::parse::{Evaluator, Form, Node, Written};
use crate::poly::{Letter, MultiPoly, Poly};
use crate::run::Run;

/// Even a pure power is no exercise above this degree.
const HIGHEST_DEGREE: usize = 1_000;

#[derive(Clone)]
pub(crate) struct Exercise {
    /// One side, or two. There is none if the exercise is too long to be worked.
    pub(super) sides: Vec<Sum>,
    pub(super) opening: Vec<Expr>,
    pub(super) value: MultiPoly,
    pub(super) is_list: bool,
    /// What reading it has done, which then takes a line: 2x·3x is 6x².
    pub(super) prepared: Option<Reason>,
}

impl Exercise {
    /// `only` is the letter that every spelling of the variable stands for, where there is just one.
    pub fn new(written: &Written, value: MultiPoly, only: Option<Letter>, run: &Run) -> Result<Self> {
        let trees = trees(written);
        let mut reader = Reader { only, kept: &[], is_multiplied: false, run };
        let sides: Option<Vec<Sum>> = trees.iter().map(|tree| reader.sum(tree)).collect();
        run.check()?;
        let exercise = match sides.filter(|sides| !sides.is_empty()) {
            Some(sides) => {
                let opening = trees.into_iter().cloned().map(Expr::Written).collect();
                Self { sides, opening, value, is_list: false, prepared: reader.prepared() }
            }
            None if value.terms().len() > WIDEST_LINE => {
                Self { sides: Vec::new(), opening: Vec::new(), value, is_list: false, prepared: None }
            }
            None => Self { is_list: matches!(written, Written::List), ..Self::of(vec![Sum::from(&value)], run)? },
        };
        Ok(exercise.unless_too_long())
    }

    pub(super) fn unless_too_long(mut self) -> Self {
        if self.value.total_degree() > HIGHEST_DEGREE || self.sides.iter().any(|side| side.size() > WIDEST_LINE) {
            self.sides.clear();
        }
        self
    }

    /// An equation with letters in denominators. `value` is its difference, multiplied by those.
    pub fn cleared(written: &Written, value: MultiPoly, run: &Run) -> Result<Self> {
        let mut exercise = Self::new(&Written::Unknown, value, None, run)?;
        if let Some(difference) = exercise.sides.pop() {
            let (right, left) = difference.0.into_iter().partition(Term::is_negative);
            exercise.sides = vec![Sum(left), Sum(right).negated()];
            exercise.opening = trees(written).into_iter().cloned().map(Expr::Written).collect();
            exercise.prepared = Some(Reason::ClearDenominators);
        }
        Ok(exercise)
    }

    /// An expression, or the sides of an equation.
    pub fn of(sides: Vec<Sum>, run: &Run) -> Result<Self> {
        let values = sides.iter().map(|side| side.value(run)).collect::<Result<Vec<_>>>()?;
        let value = values.into_iter().reduce(|left, right| &left - &right).unwrap_or_default();
        Ok(Self { opening: sides.iter().map(Expr::from).collect(), sides, value, is_list: false, prepared: None })
    }

    /// `outer` with `inner` put in, and not yet multiplied out.
    pub fn composed(outer: &Poly, inner: &Poly, letter: Letter) -> Self {
        let is_short = outer.degree() <= HIGHEST_POWER as usize && inner.terms().count() <= HIGHEST_POWER as usize;
        let sum = || {
            let base = Sum::from_dense(inner, letter).to_term();
            Sum::of(outer.terms().rev().map(|(power, number)| base.pow(power as u32).scaled(number)))
        };
        let sides = Vec::from_iter(is_short.then(sum));
        let (opening, value) = (sides.iter().map(Expr::from).collect(), MultiPoly::default());
        Self { sides, opening, value, is_list: false, prepared: None }
    }

    /// A line of a pupil's working, as an exercise of its own.
    pub(super) fn line(tree: &Node, pad: &Pad) -> Option<Self> {
        let mut reader = Reader::of_working(pad);
        let sum = reader.sum(tree)?;
        Some(Self { prepared: reader.prepared(), ..Self::of(vec![sum], pad.run).ok()? })
    }

    pub fn has_brackets(&self) -> bool {
        self.sides.iter().any(Sum::has_brackets)
    }

    pub(super) fn letters(&self) -> Vec<Letter> {
        let mut letters = self.value.letters();
        self.sides.iter().for_each(|side| side.list_letters(&mut letters));
        letters
    }
}

fn trees(written: &Written) -> Vec<&Node> {
    match written {
        Written::Expression(tree) => vec![tree],
        Written::Equation(left, right) => vec![left, right],
        Written::List | Written::Unknown => Vec::new(),
    }
}

impl Sum {
    /// A side of a line of a pupil's working. `None` if it is no polynomial.
    pub(super) fn read(tree: &Node, pad: &Pad) -> Option<Self> {
        Reader::of_working(pad).sum(tree)
    }

    fn list_letters(&self, letters: &mut Vec<Letter>) {
        for (base, _) in self.0.iter().flat_map(|term| &term.powers) {
            match base {
                Base::Letter(letter) if !letters.contains(letter) => letters.push(*letter),
                Base::Letter(_) => {}
                Base::Bracket(sum) => sum.list_letters(letters),
            }
        }
    }
}

struct Reader<'a> {
    only: Option<Letter>,
    /// The letters that stay themselves beside the `only` one.
    kept: &'a [Letter],
    is_multiplied: bool,
    run: &'a Run,
}

impl<'a> Reader<'a> {
    fn of_working(pad: &'a Pad) -> Self {
        let only = pad.letters.first().copied().filter(|_| pad.has_one_letter());
        Self { only, kept: &pad.substitutes, is_multiplied: false, run: pad.run }
    }

    fn prepared(&self) -> Option<Reason> {
        self.is_multiplied.then_some(Reason::Multiply)
    }

    fn sum(&mut self, node: &Node) -> Option<Sum> {
        // 1 + √3 is one number, with nothing to collect.
        if let Some(number) = self.number(node).filter(|number| number.as_rational().is_none()) {
            return Some(number.into());
        }
        let mut terms = Vec::new();
        for (subtracted, node) in node.terms() {
            let term = self.term(node)?;
            terms.push(if subtracted { term.negated() } else { term });
        }
        Some(Sum::of(terms).to_term().into())
    }

    fn term(&mut self, node: &Node) -> Option<Term> {
        match &node.without_brackets().form {
            Form::Variable(letter) => {
                Some(Term::letter(self.only.filter(|_| !self.kept.contains(letter)).unwrap_or(*letter)))
            }
            Form::Product(_) => self.product(node),
            Form::Sum(_) if node.has_variable() => self.sum(node).map(|sum| sum.to_term()),
            Form::Power(pair) if pair[0].has_variable() => {
                let (base, exponent) = (self.term(&pair[0])?, self.number(&pair[1])?.as_integer()?.to_u32()?);
                let degree = base.powers.iter().map(|(_, own)| u64::from(*own) * u64::from(exponent)).max();
                self.is_multiplied |= !base.number.is_plain_one() || !matches!(base.powers[..], [(_, 1)]);
                (degree? <= HIGHEST_DEGREE as u64).then(|| base.pow(exponent))
            }
            form => {
                let number = self.number(node)?;
                let is_calculation = matches!(form, Form::Power(_)) || node.terms().len() > 1;
                self.is_multiplied |= is_calculation && number.as_rational().is_some();
                Some(Term::constant(number))
            }
        }
    }

    fn product(&mut self, node: &Node) -> Option<Term> {
        let (mut product, mut numbers) = (Term::constant(1), 0);
        for (divides, node) in node.factors() {
            let mut factor = self.term(node)?;
            if divides {
                factor = Term::constant(Sum::from(factor).as_number()?.inverse(self.run).ok()?);
            }
            numbers += usize::from(!divides && factor.number.as_rational().is_some_and(|number| *number != 1));
            let bases = product.powers.len() + factor.powers.len();
            product = product.times(&factor);
            self.is_multiplied |= numbers > 1 || product.powers.len() < bases;
        }
        Some(product)
    }

    fn number(&self, node: &Node) -> Option<Number> {
        (!node.has_variable()).then(|| Evaluator { text: "", run: self.run }.constant(node).ok())?
    }
}
