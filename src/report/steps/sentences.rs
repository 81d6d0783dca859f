//! The sentence that says why a step is taken.

use super::formula::Scribe;
use crate::error::Result;
use crate::language::Text;
use crate::method::{Aim, Expr, Identity, Operation, Reason, Sum, Term};
use crate::number::Number;
use crate::poly::Letter;
use crate::report::math::{Math, Times, math};

/// More misses than this are counted, not listed.
const MOST_MISSES: usize = 4;

/// The letters of a quoted formula. They are capitals where the exercise has one of the small ones.
fn names<const N: usize>(small: [char; N], letters: &[Letter]) -> [Math; N] {
    let clashes = letters.iter().any(|letter| small.contains(&letter.symbol()));
    small.map(|name| if clashes { name.to_ascii_uppercase() } else { name }.into())
}

/// The product, and what it multiplies out to.
fn identity(identity: Identity, letters: &[Letter]) -> [Math; 2] {
    let [a, b] = names(['a', 'b'], letters);
    let bracket = |sign: &'static str| math![a.clone(), sign, b.clone()].bracketed();
    let powers = |sign: &'static str, exponent| math![a.clone().pow(exponent), sign, b.clone().pow(exponent)];
    let trinomial =
        |middle: &'static str| math![a.clone().pow(2), middle, a.clone(), b.clone(), " + ", b.clone().pow(2)];
    match identity {
        Identity::SquareOfSum => [bracket(" + ").pow(2), trinomial(" + 2")],
        Identity::SquareOfDifference => [bracket(" − ").pow(2), trinomial(" − 2")],
        Identity::DifferenceOfSquares => [math![bracket(" + "), bracket(" − ")], powers(" − ", 2)],
        Identity::SumOfCubes => [math![bracket(" + "), trinomial(" − ").bracketed()], powers(" + ", 3)],
        Identity::DifferenceOfCubes => [math![bracket(" − "), trinomial(" + ").bracketed()], powers(" − ", 3)],
        Identity::Power { exponent, is_difference } => {
            let sign = |k: u32| if is_difference && k % 2 == 1 { " − " } else { " + " };
            let power =
                |base: &Math, exponent: u32| if exponent == 0 { math![] } else { base.clone().pow(exponent as usize) };
            let term = |k: u32| {
                let count = rug::Integer::from(rug::Integer::binomial_u(exponent, k));
                let count = if count == 1 { math![] } else { Math::Signs(count.to_string().into()) };
                [sign(k).into(), math![count, power(&a, exponent - k), power(&b, k)]]
            };
            [bracket(sign(1)).pow(exponent as usize), Math::Row((0..=exponent).flat_map(term).skip(1).collect())]
        }
    }
}

impl Scribe<'_> {
    pub(super) fn sentence(&self, reason: &Reason, letters: &[Letter]) -> Result<Text> {
        let fraction = |number: &Number| self.notation.in_fractions().number(number);
        Ok(match reason {
            Reason::LeftMinusRight => say!("step-left-minus-right"),
            Reason::Multiply => say!("step-multiply"),
            Reason::ClearDenominators => say!("step-clear-denominators"),
            Reason::CommonDenominator(common) => say!("step-common-denominator", common = self.math(common)?),
            Reason::Collect => say!("step-collect"),
            Reason::Sort => say!("step-sort"),
            Reason::DropBrackets { minus: true } => say!("step-minus-before-bracket"),
            Reason::DropBrackets { minus: false } => say!("step-drop-brackets"),
            Reason::Distribute { two_brackets: true } => say!("step-distribute-brackets"),
            Reason::Distribute { two_brackets: false } => say!("step-distribute"),
            Reason::Binomial(used) => {
                let formulas = used.iter().map(|&own| identity(own, letters)).map(|[product, sum]| product.equals(sum));
                say!("step-binomial", count = used.len(), formulas = Text::and(formulas))
            }
            Reason::CommonFactor { part, factor } => {
                match (part, factor.number.as_integer().filter(|_| factor.is_constant())) {
                    (_, Some(number)) if *number == -1 => say!("step-common-minus"),
                    (None, _) => say!("step-common-factor", factor = self.math(factor)?),
                    (Some(part), _) => {
                        say!("step-common-factor-of", part = self.math(part)?, factor = self.math(factor)?)
                    }
                }
            }
            Reason::Grouping { part: None } => say!("step-grouping"),
            Reason::Grouping { part: Some(part) } => say!("step-grouping-of", part = self.math(part)?),
            Reason::Pattern(part, used) => {
                let ([product, sum], part) = (identity(*used, letters), self.math(part)?);
                let formula = sum.equals(product);
                match used {
                    Identity::SquareOfSum => say!("step-square-of-sum", part, formula),
                    Identity::SquareOfDifference => say!("step-square-of-difference", part, formula),
                    Identity::DifferenceOfSquares => say!("step-difference-of-squares", part, formula),
                    Identity::SumOfCubes => say!("step-sum-of-cubes", part, formula),
                    Identity::DifferenceOfCubes => say!("step-difference-of-cubes", part, formula),
                    Identity::Power { .. } => say!("step-perfect-cube", part, formula),
                }
            }
            Reason::SumProduct { pair } => {
                let ([product, sum], [one, other]) =
                    (self.product_and_sum(pair)?, [self.math(&pair[0])?, self.math(&pair[1])?]);
                say!("step-sum-product", product, sum, one, other)
            }
            Reason::SplitMiddle { ends, pair } => {
                let ([product, sum], [one, other]) =
                    (self.ends_and_sum(ends, pair)?, [self.math(&pair[0])?, self.math(&pair[1])?]);
                say!("step-split-middle", product, sum, one, other)
            }
            Reason::AddAndSubtract(term) => say!("step-add-and-subtract", term = self.math(term)?),
            Reason::ByRoots(part) => say!("step-by-roots", part = self.math(part)?),
            Reason::LinearFactors => say!("step-linear-factors"),
            Reason::Substitute(letter, meaning) => {
                say!("step-substitute", letter = Math::from(*letter), meaning = self.of(meaning)?)
            }
            Reason::PutBack(letter, meaning) => {
                say!("step-put-back", letter = Math::from(*letter), meaning = self.of(meaning)?)
            }
            Reason::Balance(aim, operations) => self.balance(aim, operations)?,
            Reason::Contradiction => say!("step-contradiction"),
            Reason::ZeroProduct => say!("step-zero-product"),
            Reason::ZeroPower => say!("step-zero-power"),
            Reason::TakeRoot(2) => say!("step-square-root"),
            Reason::TakeRoot(3) => say!("step-cube-root"),
            Reason::TakeRoot(index) if index % 2 == 0 => say!("step-even-root", index = *index),
            Reason::TakeRoot(index) => say!("step-odd-root", index = *index),
            Reason::NeverNegative(2) => say!("step-square-not-negative"),
            Reason::NeverNegative(_) => say!("step-power-not-negative"),
            Reason::OthersNotReal(count) => say!("step-others-not-real", count = *count),
            Reason::CompleteSquare(p) => {
                let square = self.of(&Expr::half(&p.clone().into()).pow(2))?;
                say!("step-complete-square", square = square.equals(self.math(p.scaled((1, 2)).pow(2))?))
            }
            Reason::QuadraticFormula(unknown) => {
                let [a, b, c] = names(['a', 'b', 'c'], letters);
                let root = Math::Root(2, Box::new(math![b.clone().pow(2), " − 4", a.clone(), c]));
                let [top, bottom] = [math!["−", b, " ± ", root], math!["2", a]].map(|part| Math::Guard(Box::new(part)));
                say!("step-quadratic-formula", formula = Math::from(*unknown).equals(top.over(bottom)))
            }
            Reason::PqFormula(unknown) => {
                let [p, q] = names(['p', 'q'], letters);
                let half = p.over("2".into());
                let root = Math::Root(2, Box::new(math![half.clone().bracketed().pow(2), " − ", q]));
                say!("step-pq-formula", formula = Math::from(*unknown).equals(math!["−", half, " ± ", root]))
            }
            Reason::NegativeDiscriminant => say!("step-negative-discriminant"),
            Reason::Palindrome(power) => say!("step-palindrome", power = self.math(power)?),
            Reason::Reciprocal { letter, sum, squares, value } => {
                let squares = self.of(squares)?.equals(self.math(value)?);
                say!("step-reciprocal", letter = Math::from(*letter), sum = self.of(sum)?, squares)
            }
            Reason::TimesUnknown(unknown) => say!("step-times-unknown", unknown = Math::from(*unknown)),
            Reason::WholeCoefficients { factor, whole } => {
                say!("step-whole-coefficients", factor = fraction(factor)?, whole = self.math(whole)?)
            }
            Reason::Candidates { sizes: None, .. } => say!("step-candidates-too-many"),
            Reason::Candidates { constant, leading, sizes: Some(sizes) } => {
                let list =
                    Math::list(sizes.iter().map(|size| Ok(math!["±", fraction(size)?])).collect::<Result<Vec<_>>>()?);
                match (fraction(constant)?, leading.is_plain_one()) {
                    (constant, true) => say!("step-candidates-whole", constant, list),
                    (constant, false) => say!("step-candidates", constant, leading = fraction(leading)?, list),
                }
            }
            Reason::Misses(misses) if misses.len() > MOST_MISSES => {
                let [first, last] = [&misses[0], &misses[misses.len() - 1]].map(fraction);
                say!("step-many-misses", count = misses.len(), first = first?, last = last?)
            }
            Reason::Misses(misses) => {
                say!(
                    "step-misses",
                    count = misses.len(),
                    misses = Text::and(misses.iter().map(fraction).collect::<Result<Vec<_>>>()?)
                )
            }
            Reason::Try { root, again: false } => say!("step-try", root = self.math(root)?),
            Reason::Try { root, again: true } => say!("step-try-again", root = self.math(root)?),
            Reason::DivideOut { root, divisor } => {
                say!("step-divide-out", root = self.math(root)?, divisor = self.math(divisor)?)
            }
            Reason::KnownRoot(root) => say!("step-known-root", root = self.math(root)?),
            Reason::NoRemainder => say!("step-no-remainder"),
            Reason::NoCandidateHits => say!("step-no-rational-root"),
            Reason::NoMethod(part) => {
                say!("step-no-method", equation = self.math(part)?.equals("0".into()), in_letters = letters.len() > 1)
            }
            Reason::PowerRule(letter) => {
                let (x, n) = (Math::from(*letter), if letters.contains(&'n'.into()) { 'k' } else { 'n' });
                let raised = |exponent: Math| Math::Power(Box::new([x.clone(), exponent]));
                say!(
                    "step-power-rule",
                    power = raised(n.into()),
                    derivative = math![n, Times::Dot, raised(math![n, "−1"])]
                )
            }
            Reason::DeriveAgain => say!("step-derive-again"),
            Reason::ChainRule => say!("step-chain-rule"),
            Reason::PutIn(values) => {
                let value = |(letter, value): &(Letter, Sum)| Ok(Math::from(*letter).equals(self.math(value)?));
                say!("step-put-in", values = Text::and(values.iter().map(value).collect::<Result<Vec<_>>>()?))
            }
        })
    }

    pub(super) fn product_and_sum(&self, [one, other]: &[Term; 2]) -> Result<[Math; 2]> {
        Ok([self.math(one.times(other))?, self.math(Sum::of([one.clone(), other.clone()]).collected())?])
    }

    /// The product as that of the outer coefficients.
    pub(super) fn ends_and_sum(&self, [a, c]: &[Number; 2], [one, other]: &[Number; 2]) -> Result<[Math; 2]> {
        Ok([self.of(&Expr::Times(vec![a.into(), c.into()]))?.equals(self.math(a * c)?), self.math(one + other)?])
    }

    pub(super) fn balance(&self, aim: &Aim, operations: &[Operation]) -> Result<Text> {
        let operation = |(place, operation): (usize, &Operation)| {
            let is_first = place == 0;
            Ok(match operation {
                Operation::Add(sum) if sum.0.first().is_some_and(Term::is_negative) => {
                    say!("operation-subtract", is_first, what = self.math(sum.negated())?)
                }
                Operation::Add(sum) => say!("operation-add", is_first, what = self.math(sum)?),
                Operation::Multiply(factor) => say!("operation-multiply", is_first, what = self.math(factor)?),
                Operation::Divide(divisor) if divisor.as_number().is_none() => {
                    say!("operation-divide", is_first, what = say!("operation-not-zero", divisor = self.math(divisor)?))
                }
                Operation::Divide(divisor) => say!("operation-divide", is_first, what = self.math(divisor)?),
                Operation::Root(_) => Text::default(),
            })
        };
        let operations = Text::and(operations.iter().enumerate().map(operation).collect::<Result<Vec<_>>>()?);
        Ok(match aim {
            Aim::Alone(part) => say!("step-balance-alone", part = self.math(part)?, operations),
            Aim::Zero => say!("step-balance-zero", operations),
            Aim::NoFractions => say!("step-balance-whole", operations),
            Aim::SmallNumbers => say!("step-balance-simpler", operations),
            Aim::Monic => say!("step-balance-monic", operations),
        })
    }
}
