//! The paper that the rules write on, and what they know of the class that it is for.

use rug::Rational;

use super::expr::Expr;
use super::name::Method;
use super::step::{End, Line, Operation, Reason, Step};
use super::sum::{Sum, too_long};
use crate::error::Result;
use crate::language::Language;
use crate::poly::{Letter, Poly};
use crate::run::Run;

/// Sizes as `Sum::size` counts them: a few lines of a page, and a few pages.
pub(super) const WIDEST_LINE: usize = 150;
const LONGEST_WORKING: usize = 6_000;

/// Schools differ in the methods that they teach, and in how they write them down.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum School {
    /// Factors where it can, and else takes the quadratic formula.
    #[default]
    English,
    /// Solves a quadratic by the pq formula, and notes each operation beside its line.
    German,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Setting {
    pub asked: Option<Method>,
    pub school: School,
    /// Factors may have irrational numbers.
    pub irrational: bool,
    /// Roots and factors that are not real are wanted too.
    pub complex: bool,
    /// The exercise is in decimals, which are not cleared as denominators are.
    pub decimals: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Equation {
    pub left: Sum,
    pub right: Sum,
    pub unknown: Letter,
}

pub(super) struct Pad<'a> {
    pub setting: Setting,
    pub run: &'a Run,
    pub steps: Vec<Step>,
    pub end: End,
    /// The exercise's own.
    pub letters: Vec<Letter>,
    pub substitutes: Vec<Letter>,
    /// The equation that the reader has just seen, and that a step need not repeat.
    pub at_hand: Option<Equation>,
    /// The exercise has fallen into cases, so no one equation has all of its roots.
    pub has_cases: bool,
    /// What dividing out this root left. The candidates before that root need no second try.
    pub quotient: Option<(Poly, Rational)>,
    /// A root that the pupil has found, which is divided out before any is guessed.
    pub known_root: Option<Rational>,
    size: usize,
}

impl School {
    pub fn of(language: Language) -> Self {
        if language.follows("notation-pq-formula") { Self::German } else { Self::English }
    }
}

impl Equation {
    pub fn zero(left: Sum, unknown: Letter) -> Self {
        Self { left, right: Sum::default(), unknown }
    }

    /// An expression is set to 0.
    pub fn between(sides: &[Sum], unknown: Letter) -> Self {
        let [left, right] = [0, 1].map(|side| sides.get(side).cloned().unwrap_or_default());
        Self { left, right, unknown }
    }

    pub fn map(&self, change: impl Fn(&Sum) -> Sum) -> Self {
        Self { left: change(&self.left), right: change(&self.right), unknown: self.unknown }
    }

    pub fn swapped(&self) -> Self {
        Self { left: self.right.clone(), right: self.left.clone(), unknown: self.unknown }
    }

    /// The left side minus the right, with nothing collected.
    pub fn difference(&self) -> Sum {
        self.left.plus(&self.right.negated())
    }

    pub fn sides(&self) -> [Expr; 2] {
        [&self.left, &self.right].map(Expr::from)
    }

    pub fn is_tidy(&self) -> bool {
        self.left.is_tidy() && self.right.is_tidy()
    }

    /// A tidy sum on the left, and 0 on the right.
    pub fn is_standard(&self) -> bool {
        self.left.is_tidy() && self.right.is_zero()
    }
}

impl<'a> Pad<'a> {
    pub fn new(setting: Setting, letters: Vec<Letter>, run: &'a Run) -> Self {
        let (steps, end, substitutes) = Default::default();
        Self {
            setting,
            run,
            steps,
            end,
            letters,
            substitutes,
            at_hand: None,
            has_cases: false,
            quotient: None,
            known_root: None,
            size: 0,
        }
    }

    pub fn is_german(&self) -> bool {
        self.setting.school == School::German
    }

    pub fn has_one_letter(&self) -> bool {
        self.letters.len() <= 1
    }

    pub fn has_used(&self, method: Method) -> bool {
        self.steps.iter().any(|step| step.method == method && !step.is_all_prose())
    }

    /// The method that was asked for, until it has been used.
    pub fn wanted(&self) -> Option<Method> {
        self.setting.asked.filter(|&method| !self.has_used(method))
    }

    pub fn wants(&self, method: Method) -> bool {
        self.wanted() == Some(method)
    }

    /// A letter for a substitution.
    pub fn new_letter(&mut self) -> Letter {
        let choices = if self.is_german() { "zuvwtsrnm" } else { "uzvwtsrnm" };
        let is_free =
            |letter: &Letter| !self.letters.iter().chain(&self.substitutes).any(|own| own.symbol() == letter.symbol());
        let letter = choices
            .chars()
            .map(Letter::from)
            .find(is_free)
            .unwrap_or(Letter::new('ζ', Some(self.substitutes.len() as u32)));
        self.substitutes.push(letter);
        letter
    }

    pub fn is_substitute(&self, letter: Letter) -> bool {
        self.substitutes.contains(&letter)
    }

    pub fn begin(&mut self, method: Method, reason: Reason) {
        self.steps.push(Step { method, reason, lines: Vec::new() });
    }

    /// Begins a step on an equation, and shows that unless it is at hand.
    pub fn take_up(&mut self, method: Method, reason: Reason, equation: &Equation) -> Result<()> {
        self.begin(method, reason);
        if self.at_hand.as_ref() == Some(equation) { Ok(()) } else { self.state(equation) }
    }

    pub fn write(&mut self, line: Line) -> Result<()> {
        self.run.check()?;
        let (width, size) = line.size();
        self.size += size + 1;
        if width > WIDEST_LINE || self.size > LONGEST_WORKING {
            return Err(too_long());
        }
        self.at_hand = self.at_hand.take().filter(|_| matches!(line, Line::Remark(_)));
        self.steps.last_mut().into_iter().zip([line]).for_each(|(step, line)| step.lines.push(line));
        Ok(())
    }

    pub fn remark(&mut self, reason: Reason) -> Result<()> {
        self.write(Line::Remark(reason))
    }

    pub fn equate(&mut self, left: impl Into<Expr>, right: impl Into<Expr>) -> Result<()> {
        self.write(Line::Equation(vec![left.into(), right.into()], None))
    }

    pub fn define(&mut self, letter: Letter, meaning: Expr) -> Result<()> {
        self.write(Line::Values(vec![[letter.into(), meaning]]))
    }

    pub fn state(&mut self, equation: &Equation) -> Result<()> {
        self.equate(&equation.left, &equation.right)?;
        self.at_hand = Some(equation.clone());
        Ok(())
    }

    fn last_line(&mut self) -> Option<&mut Line> {
        self.steps.iter_mut().flat_map(|step| &mut step.lines).next_back()
    }

    /// Notes beside the last line what is done on its sides next, in a school that does so.
    pub fn note(&mut self, operation: Operation) {
        let is_german = self.is_german();
        if let Some(Line::Equation(_, beside)) = self.last_line() {
            *beside = is_german.then_some(operation);
        }
    }

    /// As `note`, for an equation that may not have a line of its own yet.
    pub fn operate(&mut self, equation: &Equation, operation: Operation) -> Result<()> {
        let is_last = matches!(self.last_line(), Some(Line::Equation(..))) && self.at_hand.as_ref() == Some(equation);
        if self.is_german() && !is_last {
            self.state(equation)?;
        }
        self.note(operation);
        Ok(())
    }
}
