//! What is right and what was found, in a pupil's words. A hint holds the solution back.

use super::mention::{base, factor, listed, terms};
use super::slips;
use super::solve::domain_sign;
use crate::error::Result;
use crate::homework::{Finding, Loss, Merit, Problem, Question, Task};
use crate::parse::Written;
use crate::poly::MultiPoly;
use crate::report::Subject;
use crate::report::document::{Text, text};
use crate::report::math::{Math, math};
use crate::task::solve::Domain;

pub(super) fn merits(merits: &[Merit], question: &Question, subject: Subject) -> Result<Option<Text>> {
    let (mut named, task) = (Vec::new(), question.problem.task());
    for merit in merits {
        match (merit, task) {
            (Merit::Root(node), _) => named.push(subject.notation.in_full().written(node)),
            (Merit::Factor(poly), _) => named.push(factor(poly, subject)?),
            (Merit::Quotient, _) => return Ok(Some(say!("merit-quotient"))),
            (Merit::Equal, Task::Eval) => return Ok(Some(say!("merit-value"))),
            (Merit::Equal, Task::Divide) => return Ok(Some(say!("merit-division"))),
            (Merit::Equal, _) => return Ok(Some(say!("merit-equal"))),
        }
    }
    named.dedup();
    Ok(match (named.len(), merits.first()) {
        (0, _) => None,
        (count, Some(Merit::Root(_))) if is_equation(question) => {
            Some(say!("merit-solutions", count, roots = listed(named)))
        }
        (count, Some(Merit::Root(_))) => Some(say!("merit-roots", count, roots = listed(named))),
        (count, _) => Some(say!("merit-factors", count, factors = listed(named))),
    })
}

fn is_equation(question: &Question) -> bool {
    matches!(question.reading.written, Written::Equation(..))
}

/// What stands beside the line that a finding is about.
pub(super) fn beside_line(finding: &Finding, question: &Question, subject: Subject) -> Result<Option<Text>> {
    Ok(Some(match finding {
        Finding::Step { cause, .. } => match &**cause {
            Finding::Cell { column, holds_sums, .. } => {
                say!("cell-in-line", column = *column, rule = cell_rule(*holds_sums))
            }
            cause => sentence(cause, question, subject)?,
        },
        Finding::LostRoot { loss: Loss::DividedBy(poly), .. } => {
            say!("lost-by-dividing", factor = factor(poly, subject)?)
        }
        Finding::LostRoot { loss: Loss::PlusMinus, .. } => say!("lost-plus-minus"),
        Finding::LostRoot { loss: Loss::Unknown, .. } => say!("lost-somehow"),
        _ => return Ok(None),
    }))
}

fn cell_rule(holds_sums: Option<bool>) -> Text {
    match holds_sums {
        None => say!("cell-rule-top"),
        Some(false) => say!("cell-rule-product"),
        Some(true) => say!("cell-rule-sum"),
    }
}

pub(super) fn sentence(finding: &Finding, question: &Question, subject: Subject) -> Result<Text> {
    let (notation, problem) = (subject.notation.in_full(), &question.problem);
    let (x, a) = (Math::from(notation.variable), subject.other_name(['a', 'b', 'c']));
    let comment = || beside_line(finding, question, subject).map(Option::unwrap_or_default);
    Ok(match finding {
        Finding::Unreadable(error) => match error.advice() {
            Some(help) => say!("unreadable-with-help", cause = error.message().clone(), help = help.clone()),
            None => say!("unreadable", cause = error.message().clone()),
        },
        &Finding::Step { line, result_is_right: true, .. } => say!("finding-step-result", line, comment = comment()?),
        &Finding::Step { line, follows, is_last: false, .. } => {
            say!("finding-step", line, comment = comment()?, follows)
        }
        &Finding::Step { line, .. } | &Finding::LostRoot { line, .. } => {
            say!("finding-in-line", line, comment = comment()?)
        }
        Finding::EquationDiffers(differing) if differing.is_empty() => say!("equation-differs"),
        Finding::EquationDiffers(differing) => say!("equation-differs-in", terms = terms(differing, None)),
        Finding::SidesDiffer => say!("sides-differ"),
        Finding::Untrue => say!("untrue"),
        Finding::QuantityDiffers(letter) if letter.symbol().is_alphabetic() => {
            say!("quantity-differs", letter = Math::from(*letter))
        }
        Finding::QuantityDiffers(_) => say!("pair-differs"),
        Finding::NotASolution(letter, node) => {
            say!("not-a-solution", value = notation.written(node), letter = Math::from(*letter))
        }
        Finding::NotAFactor(node) => say!("not-a-factor", factor = notation.written(node)),
        Finding::Misrounded { written, .. } => say!("misrounded", value = notation.written(written)),
        &Finding::DivisionLine { is_product } => say!("division-line", is_product),
        Finding::NoResult => say!("no-result"),
        Finding::Undone(node) => say!("undone", value = notation.written(node)),
        Finding::FalseSolution(node) => say!("false-solution", value = notation.written(node)),
        Finding::NotAPole(node) => say!("not-a-pole", value = notation.written(node)),
        Finding::EndIncluded { end, is_pole: true, .. } => say!("end-is-pole", end = notation.point(end)?),
        &Finding::EndIncluded { ref end, is_solution, .. } => {
            say!("end-included", end = notation.point(end)?, is_solution)
        }
        Finding::SignReversed => say!("sign-reversed"),
        &Finding::IntervalDiffers { ref witness, is_solution } => {
            say!("interval-differs", probe = x.equals(notation.point(witness)?), is_solution)
        }
        Finding::TwoBounds => say!("two-bounds"),
        Finding::ChartDiffers => say!("chart-differs"),
        Finding::MissingSolutions => say!("missing-solutions"),
        Finding::NotAll => say!("not-all"),
        Finding::NotFactored { has_fraction: false } => say!("still-a-sum"),
        Finding::NotFactored { has_fraction: true } => say!("factor-has-fraction"),
        Finding::FactorSplits { factor: poly, over } => {
            say!("factor-splits", factor = factor(poly, subject)?, over = Math::from(domain_sign(*over)))
        }
        Finding::ConstantInFactor { factor: poly, constant } => {
            say!("constant-in-factor", factor = factor(poly, subject)?, constant = notation.number(constant)?)
        }
        Finding::ConstantOff(ratio) => say!("constant-off", ratio = notation.number(ratio)?),
        Finding::ProductDiffers { product: None, .. } => say!("no-polynomial"),
        Finding::ProductDiffers { product: Some(product), terms: differing, sum_is_off } => match problem {
            Problem::Taylor(centre) => {
                say!("coefficient-differs", terms = terms(differing, Some(base(centre, subject)?)))
            }
            _ if problem.task() == Task::Expand => say!("terms-differ", terms = terms(differing, None)),
            _ => {
                let sentence =
                    say!("product-differs", product = subject.notation.multi(product)?, terms = terms(differing, None));
                if *sum_is_off { text![sentence, " ", say!("sum-is-off")] } else { sentence }
            }
        },
        Finding::FactorSigns(factors) => {
            let written = listed(factors.iter().map(|poly| factor(poly, subject)).collect::<Result<Vec<_>>>()?);
            match factors
                .iter()
                .all(|poly| poly.total_degree() == 1 && poly.letters().len() == 1 && poly.leading().is_plain_one())
            {
                true => say!(
                    "factor-signs-rule",
                    factors = written,
                    root = a.clone(),
                    factor = math![x, " − ", a].bracketed()
                ),
                false => say!("factor-signs", factors = written),
            }
        }
        Finding::RootSigns(roots) => {
            let roots = listed(roots.iter().map(|root| notation.written(root)));
            say!("root-signs", roots, factor = math![x, " + ", a.clone()].bracketed(), root = math!["−", a])
        }
        &Finding::MissingRoots { count, over: Domain::Rational } => say!("missing-rational-roots", count),
        &Finding::MissingRoots { count, over: Domain::Real } if is_equation(question) => {
            say!("missing-real-solutions", count)
        }
        &Finding::MissingRoots { count, over: Domain::Real } => say!("missing-real-roots", count),
        &Finding::MissingRoots { count, over: Domain::Complex } => say!("missing-roots", count),
        Finding::DeniedRoot => say!("denied-root"),
        Finding::NotARoot { written, value: None } => say!("not-a-root", root = notation.written(written)),
        Finding::NotARoot { written, value: Some(value) } => {
            let root = notation.written(written);
            match problem.task() {
                Task::Solve => say!("not-a-boundary", root),
                _ if is_equation(question) => say!("not-a-solution-of-equation", root),
                _ => say!(
                    "not-a-root-since",
                    root,
                    probe = math![subject.name(), root.bracketed()].equals(short_value(value, subject)?)
                ),
            }
        }
        &Finding::Multiplicity { ref written, stated, actual } => {
            say!("multiplicity-differs", root = notation.written(written), stated, actual)
        }
        Finding::Rounded { coarse: true } => say!("rounded-coarsely"),
        Finding::Rounded { coarse: false } => say!("rounded"),
        Finding::OutsideDomain(over) => say!("outside-domain", over = Math::from(domain_sign(*over))),
        Finding::OtherPoint(node) => say!("other-point", point = notation.written(node)),
        Finding::QuotientDiffers(term) => say!("quotient-differs", terms = terms(std::slice::from_ref(term), None)),
        Finding::RemainderDiffers { misplaced: true } => say!("remainder-misplaced"),
        Finding::RemainderDiffers { misplaced: false } => say!("remainder-differs"),
        Finding::RemainderMissing => say!("remainder-missing"),
        Finding::RemainderTooLarge => say!("remainder-too-large"),
        Finding::ValueDiffers => say!("value-differs"),
        Finding::NotFinished => match (problem, problem.task()) {
            (Problem::Taylor(centre), _) => {
                say!("not-yet-in-powers", base = base(centre, subject)?)
            }
            (_, Task::Eval) => say!("not-yet-one-number"),
            (_, Task::Table) => say!("not-yet-filled-in"),
            _ => say!("not-yet-multiplied-out"),
        },
        Finding::Slip(slip) => slips::sentence(slip, problem.task(), subject)?,
        &Finding::Cell { row, column, follows, holds_sums } => {
            say!("cell-differs", row, column, rule = cell_rule(holds_sums), follows)
        }
    })
}

/// A value for a hint: as a decimal where the exact one would be long.
fn short_value(value: &MultiPoly, subject: Subject) -> Result<Math> {
    let notation = subject.notation;
    let Some(value) = value.as_constant() else { return notation.multi(value) };
    if value.as_formula().is_none() && value.bits() < 60.0 {
        let is_decimal =
            value.as_rational().is_some_and(|value| value.denom().is_divisible_u(10) || *value.denom() > 20);
        return if is_decimal { notation.in_decimals() } else { notation }.number(&value);
    }
    Ok(notation.digits_of(&value, &value.round(4, notation.run)?))
}
