//! The lines of a long division: a product, what is left, the next product.

use std::rc::Rc;

use super::event::{Event, Origin};
use super::known::{Ledger, Walker};
use super::statement::Rest;
use crate::error::Result;
use crate::homework::finding::{Finding, Slip};
use crate::homework::judgement::{Echo, Judgement, Verdict};
use crate::parse::working::{Joint, Label};
use crate::poly::MultiPoly;

impl Walker<'_> {
    /// Judges the statement if it is the next line of a division that is being written out.
    pub fn continues_division(&mut self, rest: Rest) -> Result<bool> {
        let (statement, Some(ledger)) = (&rest[0], self.known.ledger.clone()) else { return Ok(false) };
        let side = match statement.sides() {
            [first, ..] if first.relation.is_some() && ledger.last.is_none() => return Ok(false),
            [only]
                if statement.joint == Joint::Line
                    && statement.label == Label::None
                    && only.relation.is_none_or(|own| own.is_equality() && !ledger.expects_product)
                    && self.open_letters(statement.sides()).is_empty() =>
            {
                only
            }
            _ => {
                // "R 5" may close it.
                self.known.ledger = None;
                return Ok(false);
            }
        };
        let Some(line) = self.term(side)?.polynomial().cloned() else {
            self.known.ledger = None;
            return Ok(false);
        };
        if let Some(next) = self.next_ledger(&ledger, &line)? {
            self.keep(next);
            return Ok(true);
        }
        self.known.ledger = None;
        let holds = self.trial(|walker| walker.chain_or_division(rest, None).map(drop)).is_ok_and(|(_, holds)| holds);
        let is_whole_quotient =
            self.examiner.degree(&line) < self.examiner.degree(&ledger.rest) && ledger.last.is_none();
        let is_factored = side.node().factors().iter().filter(|(_, factor)| factor.has_variable()).count() > 1
            && self.examiner.goal.solves()
            && ledger.last.is_none();
        if holds && (ledger.last.is_none() || rest.len() > 1) || is_whole_quotient || is_factored {
            return Ok(false);
        }
        self.false_line(&ledger, &line, &side.span)?;
        Ok(true)
    }

    /// Goes on with `ledger`, unless its last line is written.
    fn keep(&mut self, ledger: Ledger) {
        let is_finished = ledger.expects_product && self.next_product(&ledger).is_ok_and(|product| product.is_none());
        self.events.extend((is_finished && !self.known.has_slipped).then(|| Event::Remainder(ledger.rest.clone())));
        self.known.ledger = (!is_finished).then(|| Rc::new(ledger));
    }

    /// The next term of the quotient times the divisor, and the power of that term.
    fn next_product(&self, ledger: &Ledger) -> Result<Option<(MultiPoly, usize)>> {
        let powers = self.examiner.divided_by(&ledger.rest, &ledger.divisor)?.0.coefficients_in(self.main());
        let (power, mut term) = (powers.len() - 1, vec![MultiPoly::default(); powers.len()]);
        term[power] = powers[power].clone();
        let product = MultiPoly::from_coefficients(self.main(), &term).times(&ledger.divisor, self.examiner.run)?;
        Ok((!product.is_zero()).then_some((product, power)))
    }

    /// The terms of `rest` that are not brought down to `line`, if that is the start of it and reaches the `power`.
    fn not_brought_down(&self, rest: &MultiPoly, line: &MultiPoly, power: usize) -> Result<Option<MultiPoly>> {
        let missing = (rest - line).settled(self.examiner.run)?;
        let degree = self.examiner.degree(&missing);
        let is_start = missing.is_zero()
            || degree < power
                && line.terms().iter().all(|(monomial, _)| monomial.exponent(self.main()) as usize > degree);
        Ok(is_start.then_some(missing))
    }

    /// The ledger after `line`, if that is true. A product may have either sign, and either kind of line may be left out.
    fn next_ledger(&self, ledger: &Ledger, line: &MultiPoly) -> Result<Option<Ledger>> {
        let run = self.examiner.run;
        let after_product = self.next_product(ledger)?.map(|(product, power)| Ledger {
            rest: &ledger.rest - &product,
            last: Some((product, power)),
            expects_product: false,
            divisor: ledger.divisor.clone(),
        });
        let as_rest = |ledger: &Ledger| {
            let power = ledger.last.as_ref().map_or(self.examiner.degree(&ledger.rest), |(_, power)| *power);
            Ok::<_, crate::Error>(
                self.not_brought_down(&ledger.rest, line, power)?
                    .map(|_| Ledger { expects_product: true, ..ledger.clone() }),
            )
        };
        let is_product = |next: &&Ledger| {
            next.last.as_ref().is_some_and(|(product, _)| {
                [line.clone(), -line].iter().any(|own| own.equals(product, run).unwrap_or(false))
            })
        };
        let as_product = after_product.as_ref().filter(is_product).cloned();
        // A term 0 of the quotient has the product 0.
        let as_nothing =
            (ledger.expects_product && line.is_zero()).then(|| Ledger { expects_product: false, ..ledger.clone() });
        let in_turn = if ledger.expects_product {
            as_product.or(as_nothing).or(as_rest(ledger)?)
        } else {
            as_rest(ledger)?.or(as_product)
        };
        in_turn.map_or_else(|| after_product.as_ref().map_or(Ok(None), as_rest), |next| Ok(Some(next)))
    }

    /// Goes on from the pupil's own line.
    fn false_line(&mut self, ledger: &Ledger, line: &MultiPoly, span: &std::ops::Range<usize>) -> Result<()> {
        let (mut judgement, main) = (Judgement::new(Echo::Nothing), self.main());
        let from = |poly: &MultiPoly, keeps: &dyn Fn(usize) -> bool| {
            MultiPoly::from_terms(
                poly.terms().iter().filter(|(monomial, _)| keeps(monomial.exponent(main) as usize)).cloned(),
            )
        };
        let next = match (&ledger.last, ledger.expects_product) {
            (Some((product, power)), false) => {
                let top = self.examiner.degree(product);
                let added = from(&(&ledger.rest + &product.scaled(&2.into())), &|own| own < top);
                if self.not_brought_down(&added, line, *power)?.is_some() {
                    judgement.add(Verdict::Wrong, Finding::Slip(Slip::Added));
                }
                let lowest = line
                    .terms()
                    .iter()
                    .map(|(monomial, _)| monomial.exponent(main) as usize)
                    .min()
                    .unwrap_or(*power)
                    .min(*power);
                Ledger {
                    rest: line + &from(&ledger.rest, &|own| own < lowest),
                    expects_product: true,
                    ..ledger.clone()
                }
            }
            _ => {
                let is_negated = (&line.leading() * &ledger.rest.leading()).sign(self.examiner.run)?.is_lt();
                let (product, top) =
                    (if is_negated { -line } else { line.clone() }, self.examiner.degree(&ledger.rest));
                let power = top.saturating_sub(self.examiner.degree(&ledger.divisor));
                Ledger {
                    rest: from(&(&ledger.rest - &product), &|own| own < top),
                    last: Some((product, power)),
                    expects_product: false,
                    divisor: ledger.divisor.clone(),
                }
            }
        };
        self.fault(
            span,
            judgement.with(Verdict::Wrong, Finding::DivisionLine { is_product: !next.expects_product }),
            Origin::DivisionLine,
        );
        self.keep(next);
        Ok(())
    }
}
