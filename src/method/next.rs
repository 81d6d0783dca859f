//! The one step that comes after a pupil's own working.

use super::choose::{Goal, on_pad, opened, work_out};
use super::exercise::Exercise;
use super::expanding;
use super::factor::Factoring;
use super::factoring::Product;
use super::name::Method;
use super::open::{Progress, Stated, degree};
use super::pad::{Equation, Pad, Setting};
use super::solving::{self, Meaning};
use super::step::{Reason, Working};
use super::substitution::Substitution;
use super::sum::{Sum, Term};
use crate::error::Result;
use crate::poly::Letter;
use crate::run::Run;

/// The working from where the pupil stands. Its opening is the equation to go on with, if that is not the last one.
pub(crate) fn go_on(
    exercise: &Exercise,
    goal: Goal,
    progress: &Progress,
    setting: Setting,
    run: &Run,
) -> Result<Working> {
    let Progress { equations, expression, substitution, roots, quotient, .. } = progress;
    if equations.is_empty() && roots.is_empty() && expression.is_none() && substitution.is_none() && quotient.is_none()
    {
        return work_out(exercise, goal, setting, run).map(|working| Working { opening: Vec::new(), ..working });
    }
    let (setting, mut opening) =
        (Setting { asked: setting.asked.or(exercise.is_list.then_some(Method::Horner)), ..setting }, Vec::new());
    let working = on_pad(exercise, setting, run, |pad| {
        pad.substitutes.extend(substitution.as_ref().map(|(letter, _)| *letter));
        match goal {
            Goal::Expand => multiply_out(exercise, progress, pad),
            Goal::Factor => factor(exercise, progress, pad),
            Goal::Solve(unknown) => solve(exercise, unknown, progress, pad)
                .map(|earlier| opening.extend(earlier.iter().flat_map(Equation::sides))),
        }
    })?;
    Ok(Working { opening, ..working })
}

fn multiply_out(exercise: &Exercise, progress: &Progress, pad: &mut Pad) -> Result<()> {
    let last = progress.expression.as_ref().and_then(|tree| Exercise::line(tree, pad));
    let sum = opened(last.as_ref().unwrap_or(exercise), Goal::Expand, pad)?.remove(0);
    expanding::expand(sum, pad).map(drop)
}

fn factor(exercise: &Exercise, progress: &Progress, pad: &mut Pad) -> Result<()> {
    let unknown = pad.letters.first().copied().unwrap_or(Letter::X);
    let stated = Stated::new(progress, unknown, pad)?;
    let last = progress.expression.as_ref().and_then(|tree| Sum::read(tree, pad));
    let is_whole = |equation: &&Equation| {
        degree(&equation.difference(), pad).is_ok_and(|own| own == exercise.value.total_degree())
    };
    let equation = stated.equations.iter().rfind(is_whole).filter(|_| exercise.sides.len() == 2).cloned();
    let equation =
        equation.or_else(|| (exercise.sides.len() == 2).then(|| Equation::between(&exercise.sides, unknown)));
    let (sum, frame) = match (last, equation) {
        (Some(sum), _) => (sum, None),
        (None, Some(equation)) => (solving::to_zero(&equation, pad)?.left, Some(unknown)),
        (None, None) => (exercise.sides[0].clone(), None),
    };
    let product = Product::new(&sum, frame);
    // An aside has split a factor, and the product does not show that yet.
    for (_, factor) in product.factors().into_iter().filter(|(_, factor)| factor.is_tidy()) {
        let value = factor.value(pad.run)?;
        let is_divided = progress.quotient.as_ref().filter(|quotient| quotient.total_degree() < value.total_degree());
        if let Some(quotient) = is_divided
            && let Some(divisor) = value.exact_quotient(quotient, pad.run)?
        {
            pad.begin(Method::Horner, Reason::NoRemainder);
            return Factoring::new(product).split(&factor, [Sum::from(&divisor), quotient.into()], pad);
        }
        if let Some([one, other]) = stated.linear_factors(&value, pad)? {
            pad.begin(solving::formula::choice(pad), Reason::LinearFactors);
            return Factoring::new(product).split(&factor, [one, other], pad);
        }
    }
    if sum.0.len() == 1
        && exercise.value.total_degree() > 2
        && product.factors().iter().all(|(_, own)| degree(own, pad).is_ok_and(|own| own <= 2))
    {
        pad.setting.asked = pad.setting.asked.filter(|method| !method.divides());
    }
    let substitute = stated.substitute(pad).filter(|(letter, _)| sum.has(*letter));
    Factoring { product, substitute }.finish(pad).map(drop)
}

/// Gives the equation that it goes on with, if the pupil has to look back for it.
fn solve(exercise: &Exercise, unknown: Letter, progress: &Progress, pad: &mut Pad) -> Result<Option<Equation>> {
    let mut stated = Stated::new(progress, unknown, pad)?;
    stated.equations.insert(0, Equation::between(&exercise.sides, unknown));
    let substitute = progress.substitution.as_ref().map(|(letter, _)| *letter);
    if substitute.is_some() {
        pad.setting.asked =
            pad.setting.asked.filter(|method| !matches!(method, Method::Substitution | Method::Palindrome));
    }
    let since = stated.equations.iter().rposition(|equation| Some(equation.unknown) == substitute);
    let mut open = stated.open(since.map_or(0, |last| last + 1), unknown, pad)?;
    // The values of a substitute may stand without its equation.
    let has_only_values = stated.equations.len() == 1 && substitute.is_some_and(|own| !stated.values(own).is_empty());
    open = open.filter(|_| !has_only_values);
    if let (None, Some(letter)) = (&open, substitute.filter(|_| since.is_some() || has_only_values)) {
        open = stated.open(0, letter, pad)?;
        let values = stated.values(letter);
        if open.is_none() && !values.is_empty() {
            let found = Substitution::that_solves(&stated.equations[0].difference(), pad)?.map(|found| found.meaning);
            let power = stated.substitute(pad).map(|(_, term)| term).or(found).unwrap_or(Term::letter(unknown).pow(2));
            let meaning =
                stated.reciprocal().map_or(Meaning::Power(power, unknown), |k| Meaning::Reciprocal(k, unknown));
            return solving::put_back(letter, &meaning, &values, pad).map(|_| None);
        }
    }
    let last = stated.equations.last().cloned();
    let Some(mut equation) = open.or_else(|| last.clone()) else { return Ok(None) };
    let letter = equation.unknown;
    let quotient = progress.quotient.as_ref().map(|quotient| Equation::zero(quotient.into(), letter));
    if let Some(quotient) = quotient.filter(|quotient| quotient.left.has(letter))
        && degree(&quotient.left, pad)? < degree(&equation.difference(), pad)?
        && equation.is_tidy()
        && let Some(divisor) =
            equation.difference().value(pad.run)?.exact_quotient(&quotient.left.value(pad.run)?, pad.run)?
    {
        if !stated.is_open(&quotient, pad)? {
            pad.begin(Method::Horner, Reason::NoRemainder);
            return solving::state_cases(vec![Equation::zero((&divisor).into(), letter)], pad).map(|_| None);
        }
        equation = quotient;
    }
    if degree(&equation.difference(), pad)? <= 2 && exercise.value.total_degree() > 2 {
        pad.setting.asked = pad.setting.asked.filter(|method| !method.divides());
    } else if let Some(root) = stated.known_root(&equation, pad)? {
        pad.setting.asked = pad.setting.asked.filter(|method| method.divides()).or(Some(Method::Horner));
        pad.known_root = Some(root);
    }
    let is_last = last.as_ref() == Some(&equation);
    (pad.at_hand, pad.has_cases) = (Some(equation.clone()).filter(|_| is_last), stated.equations.len() > 1);
    solving::solve(equation.clone(), pad)?;
    Ok((!is_last).then_some(equation))
}
