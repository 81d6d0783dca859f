//! A value by putting numbers in for the letters, where the exercise has brackets or several letters.

use super::choose::{Goal, on_pad, opened};
use super::exercise::Exercise;
use super::expr::Expr;
use super::name::Method;
use super::pad::Setting;
use super::step::{Line, Reason, Working};
use super::sum::{Base, Sum, Term};
use crate::error::Result;
use crate::poly::{Letter, MultiPoly};
use crate::run::Run;

pub(crate) fn put_in(exercise: &Exercise, values: &[(Letter, MultiPoly)], run: &Run) -> Result<Working> {
    on_pad(exercise, Setting::default(), run, |pad| {
        let sum = opened(exercise, Goal::Expand, pad)?.remove(0);
        let sums: Vec<(Letter, Sum)> = values.iter().map(|(letter, value)| (*letter, value.into())).collect();
        let at = |sum: &Sum| Ok(Sum::from(&sum.value(run)?.substitute_all(values, run)?.settled(run)?));
        let argument = |letter: &Letter| {
            sums.iter().find(|(own, _)| own == letter).map_or((*letter).into(), |(_, value)| value.into())
        };
        let name = Expr::Function(0, sums.iter().map(|(_, value)| value.into()).collect());
        pad.begin(Method::PutIn, Reason::PutIn(sums.clone()));
        pad.equate(name, shown(&sum, &|base| filled(base, &argument))?)?;
        if sum.has_brackets() {
            pad.write(Line::Continued(shown(&sum, &|base| at(&base.to_sum()).map(Expr::from))?))?;
        }
        let terms = sum.0.iter().map(|term| at(&term.clone().into())).collect::<Result<Vec<Sum>>>()?;
        let (terms, value) = (Sum::of(terms.into_iter().flat_map(|term| term.0)), at(&sum)?);
        if terms != value {
            pad.write(Line::Continued(terms.into()))?;
        }
        pad.write(Line::Continued(value.into()))
    })
}

fn filled(base: &Base, argument: &impl Fn(&Letter) -> Expr) -> Result<Expr> {
    match base {
        Base::Letter(letter) => Ok(argument(letter)),
        Base::Bracket(inner) => shown(inner, &|base| filled(base, argument)),
    }
}

/// With what `value` gives in the place of each base.
fn shown(sum: &Sum, value: &dyn Fn(&Base) -> Result<Expr>) -> Result<Expr> {
    let term = |(index, term): (usize, &Term)| {
        let size = term.unsigned().number;
        let number = (term.is_constant() || !size.is_plain_one()).then(|| Ok(size.into()));
        let powers = term.powers.iter().map(|(base, exponent)| Ok(value(base)?.pow(*exponent)));
        let product = Expr::Times(number.into_iter().chain(powers).collect::<Result<_>>()?);
        Ok(if index > 0 { product.operand() } else { product }.negative_if(term.is_negative()))
    };
    sum.0.iter().enumerate().map(term).collect::<Result<_>>().map(Expr::Terms)
}
