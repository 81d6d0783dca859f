//! What is known at some point of the working.

use std::ops::Range;
use std::rc::Rc;

use super::event::{Event, Fault, Origin};
use super::quadratic::Setting;
use super::region::Region;
use super::term::{Equation, Term};
use crate::curve::RealSet;
use crate::error::Result;
use crate::homework::algebra::Ratio;
use crate::homework::examiner::Examiner;
use crate::homework::finding::Finding;
use crate::homework::goal::Target;
use crate::homework::judgement::{Echo, Judgement, Verdict};
use crate::number::Number;
use crate::parse::working::Working;
use crate::poly::{Letter, MultiPoly, Relation};

/// Each list of what is at hand keeps this many entries, so that a line takes the same time however long the working is.
const MOST_AT_HAND: usize = 6;

#[derive(Clone)]
pub(super) enum Meaning {
    /// Another name of the polynomial, as y is.
    Function,
    /// A new unknown, as z = x² is.
    Substitute(Ratio),
    /// A part of a binomial formula, a root that has a name, or a function on the way.
    Fixed(Ratio),
}

/// What the sides of a chain are about.
#[derive(Clone)]
pub(super) enum Subject {
    /// They are the values of this unknown.
    Unknown(Rc<Term>),
    Other,
}

/// A long division that is being written out.
#[derive(Clone)]
pub(super) struct Ledger {
    pub rest: MultiPoly,
    pub divisor: MultiPoly,
    /// The last product that was taken off, and the power of its term of the quotient.
    pub last: Option<(MultiPoly, usize)>,
    pub expects_product: bool,
}

#[derive(Clone)]
pub(super) enum Case {
    None,
    /// The next inequality is its condition.
    Announced,
    Under(Rc<RealSet>),
}

#[derive(Clone)]
pub(super) struct Known {
    /// The question's polynomial, or what a false line has put in its place.
    pub target: Rc<Target>,
    pub has_slipped: bool,
    /// Equations with the pupil's own rounded numbers, from which later lines may follow.
    pub rounded: Vec<Rc<Target>>,
    /// The pupil's own rounded values of the polynomial.
    pub rounded_values: Vec<Number>,
    pub meanings: Vec<(Letter, Meaning)>,
    /// Functions with a name of their own, such as q(x).
    pub functions: Vec<(Letter, MultiPoly)>,
    /// The last side, from which a line that starts with `=` goes on.
    pub last: Option<(Rc<Term>, Subject)>,
    /// The last side that is equal to the polynomial.
    pub expression: Option<Rc<Term>>,
    /// The newest comes first, as in every list here.
    pub equations: Vec<Rc<Equation>>,
    /// Factors and quotients, in the variable or in a substitute.
    pub at_hand: Vec<Rc<MultiPoly>>,
    /// The polynomial without the roots that are found.
    pub left: Rc<MultiPoly>,
    /// The readings of a, b, c, p, q and D that agree with all that is said of them, and the letters that are used.
    pub settings: Option<(Rc<[Setting]>, Vec<Letter>)>,
    /// Quotients with their remainders.
    pub divisions: Vec<Rc<[MultiPoly; 2]>>,
    pub ledger: Option<Rc<Ledger>>,
    /// The last statement tried this value, or gave the polynomial's value there.
    pub tried: Option<Rc<Term>>,
    /// The last value of the unknown was worked out in a chain.
    pub has_worked_value: bool,
    /// The last statement was a table that left a remainder.
    pub has_missed: bool,
    /// The last equation is said to have no solution, and has none.
    pub is_denied: bool,
    /// The expressions before this place in the text add up to the polynomial.
    pub summands_end: usize,
    /// The last line that gave the unknown a value by its name.
    pub named_line: Option<usize>,
    /// Counts the lists of values.
    pub list: usize,
    /// Those of an inequality, or of the pupil's own false one.
    pub solutions: Rc<RealSet>,
    pub has_own_solutions: bool,
    /// The last step that was one inequality.
    pub link: Option<(Rc<Term>, Relation, Rc<Term>)>,
    pub case: Case,
    /// The word "case" opened it, so that it holds until the next.
    pub is_case_named: bool,
    /// The last inequality, or the case, has no solution.
    pub is_void: bool,
    /// The last step had only some of the solutions.
    pub has_branch: bool,
    /// Where factors have the signs that were asked about.
    pub asides: Vec<Rc<RealSet>>,
    /// A condition that holds together with the one on the next line.
    pub pending: Option<Rc<Region>>,
    /// The points above the sign chart.
    pub cuts: Option<Rc<RealSet>>,
}

#[derive(Clone)]
pub(super) struct Walker<'a> {
    /// About the question itself.
    pub examiner: Examiner<'a>,
    pub working: &'a Working<'a>,
    /// Those that the working has.
    pub letters: &'a [char],
    pub passage: usize,
    pub known: Known,
    /// Gives a, b, c, p, q and D their values while one statement is judged.
    pub setting: Option<Setting>,
    /// Those of this passage.
    pub events: Vec<Event>,
}

pub(super) fn remember<T>(list: &mut Vec<T>, entry: T) {
    list.truncate(MOST_AT_HAND - 1);
    list.insert(0, entry);
}

impl<'a> Walker<'a> {
    pub fn new(
        examiner: Examiner<'a>,
        target: Rc<Target>,
        working: &'a Working<'a>,
        letters: &'a [char],
    ) -> Result<Self> {
        let divisor = examiner.goal.divisor_at_hand().filter(|_| examiner.goal.divisor.is_some());
        let division = divisor.map(|divisor| examiner.divided_by(examiner.f, &divisor)).transpose()?;
        let known = Known {
            left: Rc::new(target.poly.clone()),
            target,
            has_slipped: false,
            rounded: Vec::new(),
            rounded_values: Vec::new(),
            meanings: Vec::new(),
            functions: Vec::new(),
            last: None,
            expression: None,
            equations: Vec::new(),
            at_hand: Vec::new(),
            settings: None,
            divisions: division.into_iter().map(|(quotient, remainder)| Rc::new([quotient, remainder])).collect(),
            ledger: None,
            tried: None,
            has_worked_value: false,
            has_missed: false,
            is_denied: false,
            summands_end: 0,
            named_line: None,
            list: 0,
            solutions: Rc::new(examiner.goal.inequality.map_or_else(RealSet::empty, |own| own.solutions.clone())),
            has_own_solutions: false,
            link: None,
            case: Case::None,
            is_case_named: false,
            is_void: false,
            has_branch: false,
            asides: Vec::new(),
            pending: None,
            cuts: None,
        };
        Ok(Self { examiner, working, letters, passage: 0, known, setting: None, events: Vec::new() })
    }

    pub fn main(&self) -> Letter {
        self.examiner.main()
    }

    pub fn is_last(&self) -> bool {
        self.passage + 1 == self.working.passages().len()
    }

    pub fn meaning(&self, letter: Letter) -> Option<&Meaning> {
        self.known.meanings.iter().find(|(own, _)| *own == letter).map(|(_, meaning)| meaning)
    }

    pub fn define(&mut self, letter: Letter, meaning: Meaning) {
        self.known.meanings.retain(|(own, _)| *own != letter);
        self.known.meanings.truncate(4 * MOST_AT_HAND);
        self.known.meanings.insert(0, (letter, meaning));
    }

    pub fn fault(&mut self, span: &Range<usize>, judgement: Judgement, origin: Origin) {
        self.known.has_slipped = true;
        self.events.push(Event::Fault(Fault { span: span.clone(), judgement, origin }));
    }

    pub fn object(&mut self, span: &Range<usize>, findings: impl IntoIterator<Item = Finding>) {
        let judgement = findings
            .into_iter()
            .fold(Judgement::new(Echo::Nothing), |judgement, finding| judgement.with(Verdict::Wrong, finding));
        self.fault(span, judgement, Origin::Other);
    }

    /// Later lines are judged as if the polynomial were `poly`.
    pub fn adopt(&mut self, poly: MultiPoly) {
        self.known.left = Rc::new(poly.clone());
        self.known.target = Rc::new(Target::new(poly, self.main()));
    }

    /// Later lines are judged as if the polynomial had the factor `written` in place of `right`, if it has that.
    pub fn replace(&mut self, right: &MultiPoly, written: &MultiPoly) -> Result<()> {
        let run = self.examiner.run;
        if self.known.target.poly.equals(right, run)? {
            self.adopt(written.clone());
        } else if let Some(rest) = self.known.target.poly.exact_quotient(right, run)? {
            self.adopt(rest.times(written, run)?);
        }
        Ok(())
    }

    /// What `judge` leaves behind, and whether it finds all true. This walker stays as it is.
    pub fn trial(&self, judge: impl FnOnce(&mut Self) -> Result<()>) -> Result<(Self, bool)> {
        let mut trial = Self { events: Vec::new(), known: self.known.clone(), setting: self.setting.clone(), ..*self };
        judge(&mut trial)?;
        let is_true = !trial.events.iter().any(|event| matches!(event, Event::Fault(_)));
        Ok((trial, is_true))
    }

    pub fn commit(&mut self, mut trial: Self) {
        self.events.append(&mut trial.events);
        self.known = trial.known;
    }
}
