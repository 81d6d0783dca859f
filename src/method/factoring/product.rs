//! A product in which one factor after another is rewritten, and the lines that show it whole.

use super::rewrite::Rewrite;
use crate::error::Result;
use crate::method::expr::Expr;
use crate::method::pad::{Equation, Pad};
use crate::method::step::Line;
use crate::method::sum::{Base, Sum, Term};
use crate::poly::Letter;

pub(in crate::method) struct Product {
    pub term: Term,
    /// The unknown, where the lines are equations with 0 on the right. Else they form a chain of `=`.
    pub unknown: Option<Letter>,
    /// Other lines have come between, so the chain starts anew.
    pub is_broken: bool,
}

impl Product {
    pub fn new(sum: &Sum, unknown: Option<Letter>) -> Self {
        Self { term: sum.to_term(), unknown, is_broken: false }
    }

    pub fn sum(&self) -> Sum {
        self.term.clone().into()
    }

    /// Each bracket with its place among the powers.
    pub fn factors(&self) -> Vec<(usize, Sum)> {
        let bracket = |(place, (base, _)): (usize, &(Base, u32))| {
            matches!(base, Base::Bracket(_)).then(|| (place, base.to_sum()))
        };
        self.term.powers.iter().enumerate().filter_map(bracket).collect()
    }

    /// Whether this is a sum rather than a product.
    pub fn is_one_sum(&self) -> bool {
        self.sum().0.len() > 1
    }

    pub fn write(&mut self, form: Expr, pad: &mut Pad) -> Result<()> {
        let has_name = pad.has_one_letter();
        pad.write(match (self.unknown, std::mem::take(&mut self.is_broken)) {
            (Some(_), _) => Line::Equation(vec![form, Expr::zero()], None),
            (None, false) => Line::Continued(form),
            (None, true) if has_name => Line::Equation(vec![Expr::Function(0, Vec::new()), form], None),
            (None, true) => Line::Expression(form),
        })
    }

    /// Writes the product as it now is.
    pub fn state(&mut self, pad: &mut Pad) -> Result<()> {
        self.write(self.sum().into(), pad)?;
        pad.at_hand = self.unknown.map(|unknown| Equation::zero(self.sum(), unknown));
        Ok(())
    }

    /// Writes the step in which the factor at `place` is rewritten.
    pub fn apply(&mut self, place: usize, rewrite: Rewrite, pad: &mut Pad) -> Result<()> {
        match self.unknown {
            Some(unknown) => pad.take_up(rewrite.method, rewrite.reason, &Equation::zero(self.sum(), unknown))?,
            None => pad.begin(rewrite.method, rewrite.reason),
        }
        let old = self.term.powers[place].0.to_sum();
        for form in rewrite.forms.into_iter().filter(|form| !matches!(form, Expr::Plain(same) if *same == old)) {
            self.write(self.around(place, form), pad)?;
        }
        self.replace(place, &rewrite.result, pad)
    }

    /// Puts `new` in for the factor at `place`. Where it repeats another factor, joining the two takes a line.
    pub fn replace(&mut self, place: usize, new: &Sum, pad: &mut Pad) -> Result<()> {
        let [before, after] = self.apart(place);
        let raised = new.to_term().pow(self.term.powers[place].1);
        let product = before.times(&raised).times(&after);
        if product.brackets().count() + 1 < self.term.brackets().count() + raised.brackets().count() {
            self.write(self.around(place, new.into()), pad)?;
        }
        self.term = product;
        self.state(pad)
    }

    fn apart(&self, place: usize) -> [Term; 2] {
        let (before, after) = (self.term.powers[..place].to_vec(), self.term.powers[place + 1..].to_vec());
        [Term { number: self.term.number.clone(), powers: before }, Term { number: 1.into(), powers: after }]
    }

    pub fn around(&self, place: usize, form: Expr) -> Expr {
        let [before, after] = self.apart(place).map(|term| Expr::Plain(Sum(vec![term])));
        Expr::Product(vec![before, form.pow(self.term.powers[place].1), after])
    }
}
