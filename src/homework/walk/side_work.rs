//! Lines beside the main working: a part of the polynomial by itself, a trial that fails, or a quoted rule.

use std::rc::Rc;

use super::known::{Subject, Walker};
use super::statement::Rest;
use super::term::Term;
use crate::error::{Error, Result};
use crate::homework::Task;
use crate::parse::working::{Joint, Label, Relation, Side, Statement};
use crate::poly::MultiPoly;

/// So many parts of a tree are compared.
const MOST_PARTS: usize = 200;

/// A later chain, with the values of those sides that have one.
struct Later {
    goes_on: bool,
    end: usize,
    values: Vec<MultiPoly>,
}

pub(super) fn unclear_part() -> Error {
    Error::ambiguous(say!("answer-part")).with_help(say!("answer-part-help"))
}

impl Walker<'_> {
    /// Whether an expression by itself is a part of the polynomial, which the working then puts together again.
    pub fn is_side_work(&mut self, rest: Rest) -> Result<bool> {
        let (statement, task, run) = (&rest[0], self.examiner.goal.task, self.examiner.run);
        let [side] = statement.sides() else { return Ok(false) };
        if !matches!(task, Task::Factor | Task::Expand | Task::Taylor | Task::Eval)
            || side.relation.is_some()
            || side.is_list
            || statement.label != Label::None
            || !self.open_letters(statement.sides()).is_empty()
        {
            return Ok(false);
        }
        let (term, whole) = (self.term(side)?, self.as_asked(&self.known.target.poly)?);
        let Some(own) = term.polynomial().filter(|_| term.is_plain()) else { return Ok(false) };
        let own = self.as_asked(own)?;
        if own.is_zero() || own.equals(&whole, run)? {
            return Ok(false);
        }
        let later = self.later(rest)?;
        let is_same = |value: &MultiPoly, other: &MultiPoly| value.equals(other, run) == Ok(true);
        let is_lower = own.total_degree() < whole.total_degree();
        // `Some(false)` if the next line goes on with the whole, and not with this part or a slip in it.
        let is_continued = later
            .first()
            .filter(|next| next.goes_on)
            .map(|next| &next.values[0])
            .map(|next| is_same(next, &own) || is_lower && next.total_degree() == own.total_degree());
        if statement.span.start >= self.known.summands_end {
            let mut sum = own.clone();
            let completes = |next: &&Later| {
                sum = &sum + &next.values[0];
                is_same(&sum, &whole)
            };
            self.known.summands_end =
                later.iter().filter(|next| !next.goes_on).find(completes).map_or(0, |own| own.end);
        }
        if statement.span.start >= self.known.summands_end {
            let anew = || later.iter().skip_while(|next| next.goes_on).flat_map(|next| &next.values);
            let comes_back = task != Task::Eval && anew().any(|value| is_same(value, &whole));
            let is_taken_up = comes_back
                || is_lower && anew().any(|value| value.total_degree() == whole.total_degree())
                || is_continued.is_some() && anew().next().is_some()
                || task == Task::Expand && anew().next().is_some_and(|next| !is_same(next, &own));
            if is_continued == Some(false) || !is_taken_up || task != Task::Eval && !side.has_letter() {
                return Ok(false);
            }
            if !self.is_part(&term, &own, &whole)? {
                return if is_lower && comes_back { Err(unclear_part()) } else { Ok(false) };
            }
        }
        self.note_factors(&term)?;
        self.known.last = (is_continued != Some(false)).then_some((term, Subject::Other));
        Ok(true)
    }

    /// Where a value is asked for, polynomials are compared by that.
    fn as_asked(&self, poly: &MultiPoly) -> Result<MultiPoly> {
        if self.examiner.goal.task == Task::Eval { self.examiner.at_point(poly) } else { Ok(poly.clone()) }
    }

    fn later(&self, rest: Rest) -> Result<Vec<Later>> {
        let mut later = Vec::new();
        for statement in self.ahead(rest) {
            let is_closed = |side: &&Side| self.open_letters(std::slice::from_ref(side)).is_empty();
            let terms = statement.sides().iter().filter(is_closed).filter_map(|side| self.term(side).ok());
            let values = terms.filter_map(|term| term.polynomial().map(|poly| self.as_asked(poly)));
            let values = values.collect::<Result<Vec<_>>>()?;
            if !values.is_empty() {
                later.push(Later { goes_on: statement.sides()[0].relation.is_some(), end: statement.span.end, values });
            }
        }
        Ok(later)
    }

    /// Whether `own` is a factor of the `whole`, a partial product, or stands in the question or in the line above.
    fn is_part(&self, term: &Rc<Term>, own: &MultiPoly, whole: &MultiPoly) -> Result<bool> {
        let run = self.examiner.run;
        let is_factor = match whole.exact_quotient(own, run)?.map(|cofactor| cofactor.as_constant()) {
            Some(None) => true,
            // Only the common number is left out. With another in its place, it is a slip.
            Some(Some(number)) => {
                own.total_degree() > 0
                    && number.as_integer().is_some_and(|number| number.as_abs().gt(&1))
                    && term.side.node().factors().iter().all(|(_, factor)| factor.has_variable())
            }
            None => false,
        };
        let is_own = |part: MultiPoly| [-&part, part].iter().any(|part| part.equals(own, run) == Ok(true));
        let mut parts = self.written_parts().into_iter().chain(self.partial_products()?);
        Ok(is_factor || parts.any(|part| part.total_degree() > 0 && self.as_asked(&part).is_ok_and(is_own)))
    }

    /// Where the question is a product of two brackets: each term of one times the other.
    fn partial_products(&self) -> Result<Vec<MultiPoly>> {
        let (goal, algebra) = (self.examiner.goal, self.examiner.algebra);
        let [(false, one), (false, other)] = goal.trees().first().map(|tree| tree.factors()).unwrap_or_default()[..]
        else {
            return Ok(Vec::new());
        };
        let value = |node| algebra.value(node, &goal.tree_bindings()).map(|value| value.top);
        let mut products = Vec::new();
        for (sum, factor) in [(one, other), (other, one)] {
            for (_, term) in sum.without_brackets().terms().into_iter().take(MOST_PARTS) {
                products.push(value(term)?.times(&value(factor)?, self.examiner.run)?);
            }
        }
        Ok(products)
    }

    /// The values of all that is written in the question and in the line above: terms, factors and brackets.
    pub fn written_parts(&self) -> Vec<MultiPoly> {
        let (goal, algebra) = (self.examiner.goal, self.examiner.algebra);
        let (mut trees, bindings) = (goal.trees(), goal.tree_bindings());
        trees.extend(self.known.expression.as_ref().map(|term| term.side.node()));
        let nodes = trees.into_iter().flat_map(|tree| tree.descendants()).take(MOST_PARTS);
        nodes.filter_map(|node| algebra.value(node, &bindings).ok()).map(|value| value.top).collect()
    }

    /// Whether it puts a number into the question, on the way to a line that is rejected.
    pub fn is_failed_trial(&self, rest: Rest) -> bool {
        let is_numeric = |own: &Statement| own.sides().len() > 1 && !own.sides().iter().any(Side::has_letter);
        is_numeric(&rest[0])
            && !self.works_out_value(&rest[0])
            && self.ahead(rest).take_while(is_numeric).any(|next| next.label == Label::Rejected)
    }

    /// Whether it gives the polynomial a value other than 0. A "no" after that rejects the point, not the arithmetic.
    pub fn works_out_value(&self, statement: &Statement) -> bool {
        let (goal, sides @ [first, .., last]) = (self.examiner.goal, statement.sides()) else { return false };
        goal.inequality.is_none()
            && goal.trees().get(1).is_none_or(|right| right.is_zero())
            && (first.calls().next().is_some() || !first.has_letter() && first.node().terms().len() > 1)
            && sides[1..].iter().all(|side| side.relation == Some(Relation::Equal) && !side.has_letter())
            && !last.node().is_zero()
    }

    /// How many statements quote the rule `ab = 0 ⇔ a = 0 or b = 0`, in letters that mean nothing yet.
    pub fn zero_product_rule(&self, rest: Rest) -> Option<usize> {
        let letters = |statement: &Statement| match statement.sides() {
            [left, zero] if zero.relation == Some(Relation::Equal) && zero.node().is_zero() => {
                let open = self.open_letters(statement.sides()).into_iter().map(|(letter, _)| letter);
                Some(open.collect::<Vec<_>>()).filter(|open| open.len() == left.node().factors().len())
            }
            _ => None,
        };
        let [rule, one, other, ..] = rest else { return None };
        let cases = [letters(one)?, letters(other).filter(|_| other.joint == Joint::Or)?].concat();
        (letters(rule)? == cases).then_some(3)
    }
}
