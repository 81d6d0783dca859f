//! Solving for a new letter first, and going back to the unknown.

use super::cases;
use super::rest::{Meaning, Rest};
use crate::error::Result;
use crate::method::name::Method;
use crate::method::pad::{Equation, Pad};
use crate::method::step::{Line, Reason};
use crate::method::substitution::Substitution;
use crate::method::sum::{Sum, Term};
use crate::number::Number;
use crate::poly::Letter;

pub(super) fn apply(equation: &Equation, pad: &mut Pad) -> Result<Option<Rest>> {
    let difference = equation.difference();
    let is_of_use =
        pad.has_one_letter() && (difference.0.iter().any(Term::is_constant) || pad.wants(Method::Substitution));
    let Some(found) = Substitution::that_solves(&difference, pad)?.filter(|_| is_of_use) else { return Ok(None) };
    let letter = pad.new_letter();
    pad.take_up(Method::Substitution, Reason::Substitute(letter, (&found.meaning).into()), equation)?;
    pad.define(letter, (&found.meaning).into())?;
    let next = Equation { unknown: letter, ..equation.map(|side| found.apply(side, letter)) };
    pad.state(&next)?;
    Ok(Some(Rest { substitute: Some((letter, Meaning::Power(found.meaning, equation.unknown))), ..next.into() }))
}

/// The equations in the unknown that these values of the letter give.
pub(in crate::method) fn put_back(letter: Letter, meaning: &Meaning, values: &[Number], pad: &mut Pad) -> Result<Rest> {
    if values.is_empty() {
        return Ok(Rest::default());
    }
    pad.begin(Method::Substitution, Reason::PutBack(letter, meaning.shown()));
    let case = |value: &Number| match meaning {
        Meaning::Power(term, unknown) => {
            Equation { left: term.clone().into(), right: value.clone().into(), unknown: *unknown }
        }
        Meaning::Reciprocal(k, unknown) => {
            let x = Term::letter(*unknown);
            Equation::zero(Sum::of([x.pow(2), x.scaled(&-value), Term::constant(k.clone())]), *unknown)
        }
    };
    if let Meaning::Reciprocal(_, unknown) = meaning {
        pad.write(Line::Cases(values.iter().map(|value| [meaning.shown(), value.into()]).collect()))?;
        pad.remark(Reason::TimesUnknown(*unknown))?;
    }
    cases::split(values.iter().map(case).collect(), pad)
}
