//! The usual slips, as a teacher names them.

use super::mention::{base, terms};
use crate::error::Result;
use crate::homework::{FormulaSlip, Slip, Task};
use crate::number::Number;
use crate::report::Subject;
use crate::report::document::Text;
use crate::report::math::{Math, math};

pub(super) fn sentence(slip: &Slip, task: Task, subject: Subject) -> Result<Text> {
    let notation = subject.notation.in_full();
    let [a, b] = ['a', 'b'].map(Math::from);
    let (sum, square) = (math![a.clone(), " + ", b.clone()], |letter: &Math| letter.clone().pow(2));
    Ok(match slip {
        Slip::PointSign(Some(point)) => {
            let (right, wrong) = (notation.multi(point)?, notation.multi(&-point)?);
            let divisor = base(point, subject)?;
            match task {
                Task::Taylor => say!("slip-centre-sign", right, divisor),
                Task::Eval | Task::Table => say!("slip-point-sign", right, wrong),
                _ => say!("slip-divisor-sign", right, wrong, divisor),
            }
        }
        Slip::PointSign(None) => say!("slip-divisor-signs"),
        Slip::MissingZero => say!("slip-missing-zero"),
        Slip::Subtracted => say!("slip-subtracted"),
        Slip::DroppedMinus(Some(term)) => say!("slip-dropped-minus", terms = terms(std::slice::from_ref(term), None)),
        Slip::DroppedMinus(None) => say!("slip-minus-before-bracket"),
        Slip::PowerOfSum => {
            say!("slip-power-of-sum", power = sum.bracketed().pow(2), powers = math![square(&a), " + ", square(&b)])
        }
        Slip::LeadingCoefficient => say!("slip-leading-coefficient"),
        Slip::PowersTooHigh => say!("slip-powers-too-high"),
        Slip::Factorials => say!("slip-factorials", order = Math::from('k'), factorial = math!['k', "!"]),
        Slip::SignKept(term) => say!("slip-sign-kept", term = notation.multi(term)?),
        &Slip::OneSideOnly { ref operand, is_factor: false, is_left } => {
            match operand.leading().sign(notation.run)?.is_lt() {
                true => say!("slip-subtracted-once", term = notation.multi(&-operand)?, is_left),
                false => say!("slip-added-once", term = notation.multi(operand)?, is_left),
            }
        }
        &Slip::OneSideOnly { ref operand, is_left, .. } => match as_divisor(&operand.leading(), subject)? {
            Some(number) => say!("slip-divided-once", number, is_left),
            None => say!("slip-multiplied-once", number = notation.multi(operand)?, is_left),
        },
        Slip::TermLeftOut(scale) => match as_divisor(scale, subject)? {
            Some(number) => say!("slip-term-not-divided", number),
            None => say!("slip-term-not-multiplied", number = notation.number(scale)?),
        },
        Slip::NotDistributed => say!("slip-not-distributed"),
        Slip::RootOfSum => {
            let root = |radicand: Math| Math::Root(2, Box::new(radicand));
            say!("slip-root-of-sum", root = root(sum), roots = math![root(a), " + ", root(b)])
        }
        Slip::RootNotTaken => say!("slip-root-not-taken"),
        Slip::Inverted => say!("slip-inverted"),
        Slip::CubeSign => say!("slip-cube-sign"),
        Slip::RelationKept => say!("slip-relation-kept"),
        Slip::RelationTurned => say!("slip-relation-turned"),
        Slip::Added => say!("slip-added"),
        Slip::Formula(slip) => formula(*slip),
    })
}

/// The n of a factor 1/n.
fn as_divisor(scale: &Number, subject: Subject) -> Result<Option<Math>> {
    let inverse = scale.inverse(subject.notation.run)?;
    (inverse.as_integer().is_some() && scale.as_integer().is_none())
        .then(|| subject.notation.number(&inverse))
        .transpose()
}

fn formula(slip: FormulaSlip) -> Text {
    match slip {
        FormulaSlip::SignOfB => say!("slip-formula-start", term = math!["−", 'b']),
        FormulaSlip::SignOfP => say!("slip-formula-start", term = math!["−", Math::from('p').over(2usize.into())]),
        FormulaSlip::SignOfAc => say!("slip-formula-radicand", term = math!["−4", 'a', 'c']),
        FormulaSlip::SignOfQ => say!("slip-formula-radicand", term = math!["−", 'q']),
        FormulaSlip::NegativeSquare => say!("slip-negative-square"),
        FormulaSlip::Denominator => say!("slip-formula-denominator", term = math!["2", 'a']),
        FormulaSlip::NotMonic => say!("slip-formula-not-monic"),
    }
}
