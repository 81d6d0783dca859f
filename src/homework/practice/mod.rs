//! Exercises with friendly numbers.
//!
//! A seed gives the same sheet in every release. So the generator is our own, and the order and the ranges of its
//! draws must never change; a new kind of exercise needs a new level.

mod by_degree;
mod dice;
mod draft;
mod equations;
mod inequalities;
mod likeness;
mod plan;
mod products;

use std::collections::HashSet;

pub(crate) use plan::{Level, Plan, usual_task};

use super::{Question, Task};
use crate::error::{Error, Result};
use crate::language::Text;
use crate::method::Method;
use crate::parse::{DecimalMark, Marks};
use crate::run::Run;
use crate::task::Job;
use dice::Dice;
use draft::{Draft, Letters, times};

/// After this many draws of exercises that the sheet has, the ranges grow, or else one comes twice.
const MOST_DRAWS: usize = 20;
/// A variant's exercise is the likest of so many draws.
const VARIANT_DRAWS: usize = 200;
/// One for each letter.
const MOST_VARIANTS: usize = 26;
const MOST_IN_VARIANTS: usize = 1_000;

/// What decides the kind of an exercise on a mixed sheet.
#[derive(Clone, Copy)]
struct Turn {
    method: Option<Method>,
    place: usize,
}

/// The exercises of a plan, one after another.
#[derive(Clone)]
pub(crate) struct Exercises {
    pub plan: Plan,
    dice: Dice,
    seen: HashSet<String>,
    /// Those that a mixed sheet has yet to use before any comes again.
    unused: Vec<Method>,
    repeats: usize,
}

impl Exercises {
    pub fn new(plan: Plan) -> Result<Self> {
        plan.vet()?;
        Ok(Self { plan, dice: Dice::new(plan.seed), seen: HashSet::new(), unused: Vec::new(), repeats: 0 })
    }

    pub fn next(&mut self, run: &Run) -> Result<Question> {
        let draft = self.next_draft(run)?.1;
        self.question(&draft, run)
    }

    /// So many equally hard sheets. The first is the one that the seed gives alone.
    pub fn variants(&mut self, count: usize, job: Job) -> Result<Vec<Vec<Question>>> {
        if count == 0 || count > MOST_VARIANTS || count > 1 && count * self.plan.count > MOST_IN_VARIANTS {
            return Err(Error::limit(say!("practice-variants-limit")));
        }
        let first = (0..self.plan.count).map(|_| self.next_draft(job.run)).collect::<Result<Vec<_>>>()?;
        let mut sheets = vec![Vec::from_iter(first.iter().map(|(_, draft)| draft.clone()))];
        for _ in 1..count {
            let mut sheet = Vec::new();
            for (place, (turn, _)) in first.iter().enumerate() {
                let twins = Vec::from_iter(sheets.iter().map(|other| &other[place]));
                sheet.push(self.twin(*turn, &twins, &sheet, job)?);
            }
            sheets.push(sheet);
        }
        sheets.iter().map(|sheet| sheet.iter().map(|draft| self.question(draft, job.run)).collect()).collect()
    }

    /// An exercise like the first of `twins`. If that can be helped, it is none of them or of `sheet`, and their
    /// answers cannot be copied.
    fn twin(&mut self, turn: Turn, twins: &[&Draft], sheet: &[Draft], job: Job) -> Result<Draft> {
        let taken: HashSet<String> = twins.iter().copied().chain(sheet).map(Draft::key).collect();
        let (shape, size) = likeness::look(twins[0]);
        let mut drafts = Vec::from_iter((0..VARIANT_DRAWS).map(|_| self.draw(turn)));
        drafts.sort_by_cached_key(|draft| {
            let (own, key) = (likeness::look(draft), draft.key());
            (taken.contains(&key), own.0 != shape, self.seen.contains(&key), own.1.abs_diff(size))
        });
        let answer = |draft: &Draft| likeness::answer(&self.question(draft, job.run)?, job);
        let (known, mut best) = (twins.iter().map(|twin| answer(twin)).collect::<Result<Vec<_>>>()?, 0);
        for (index, draft) in drafts.iter().enumerate().take_while(|(_, draft)| !taken.contains(&draft.key())) {
            let own = answer(draft)?;
            if own.kind == known[0].kind
                && (own.numbers.is_none() || known.iter().all(|twin| twin.numbers != own.numbers))
            {
                best = index;
                break;
            }
        }
        let draft = drafts.swap_remove(best);
        self.repeats += usize::from(taken.contains(&draft.key()));
        self.seen.insert(draft.key());
        Ok(draft)
    }

    fn next_draft(&mut self, run: &Run) -> Result<(Turn, Draft)> {
        let turn = Turn { method: self.plan.goes_by_method().then(|| self.next_method()), place: self.seen.len() };
        let mut draws = 1;
        let draft = loop {
            run.check()?;
            let draft = self.draw(turn);
            if self.seen.insert(draft.key()) {
                break draft;
            }
            if draws % MOST_DRAWS == 0 && self.plan.may_repeat() {
                self.repeats += 1;
                break draft;
            }
            self.dice.reach += if draws % MOST_DRAWS == 0 { 1 + self.dice.reach / 4 } else { 0 };
            draws += 1;
        };
        Ok((turn, draft))
    }

    fn question(&self, draft: &Draft, run: &Run) -> Result<Question> {
        let marks = Marks { flag: Some(DecimalMark::Point), seen: None };
        let divisor = draft.divisor.as_deref().filter(|_| self.plan.task == Task::Divide);
        Question::read(self.plan.task, &draft.polynomial, [divisor, draft.at.as_deref(), None], marks, run)
    }

    /// About the plan, and about the exercises so far.
    pub fn notes(&self) -> Vec<Text> {
        let repeats = (self.repeats > 0).then(|| say!("practice-repeats", count = self.repeats));
        self.plan.notes().into_iter().chain(repeats).collect()
    }

    fn next_method(&mut self) -> Method {
        if self.unused.is_empty() {
            self.unused = self.plan.methods();
        }
        let place = self.dice.below(self.unused.len());
        self.unused.remove(place)
    }

    fn draw(&mut self, Turn { method, place }: Turn) -> Draft {
        let (Plan { task, level, .. }, dice) = (self.plan, &mut self.dice);
        let Some(method) = method else {
            return match (task, level, self.plan.degree()) {
                (Task::Solve, Level::Mixed, _) => {
                    inequalities::draw(inequalities::MIXED[place % inequalities::MIXED.len()], dice).into()
                }
                (Task::Solve, Level::Equations, _) => inequalities::rational_equation(dice).into(),
                (Task::Solve, Level::Integers, 1) => inequalities::draw(inequalities::Kind::Linear, dice).into(),
                (Task::Solve, _, degree) => {
                    let Draft { polynomial, identity, .. } = by_degree::draw(Task::Roots, level, degree, dice);
                    Draft { identity, ..format!("{polynomial}{}0", inequalities::relation(dice)).into() }
                }
                (_, _, degree) => by_degree::draw(task, level, degree, dice),
            };
        };
        let letters = match (level, task) {
            (Level::TwoLetters, Task::Factor | Task::Expand) => {
                dice.pick(&[('x', 'y'), ('x', 'y'), ('a', 'b'), ('m', 'n'), ('u', 'v')])
            }
            (Level::TwoLetters, Task::Roots) => ('x', 'k'),
            _ => ('x', 'y'),
        };
        let letters = Letters(letters.0, Some(letters.1).filter(|_| level == Level::TwoLetters));
        match task {
            Task::Factor => draft::sum(&products::to_factor(method, letters, false, dice)).into(),
            Task::Roots => equations::draw(method, letters, level == Level::Equations, dice).into(),
            Task::Expand => products::to_expand(method, letters, dice).into(),
            _ => {
                let (divisor, quotient) = ([1, dice.signed(4)], [dice.positive(3), dice.signed(5), dice.signed(5)]);
                let f = if task == Task::Divide { times(&quotient, &divisor) } else { quotient.into() };
                let at = format!("x={}, y={}", dice.signed(3), dice.signed(3));
                Draft {
                    divisor: Some(letters.text(&divisor)),
                    at: Some(at).filter(|_| task == Task::Eval),
                    ..letters.text(&f).into()
                }
            }
        }
    }
}
