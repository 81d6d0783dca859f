//! What is right and what was found, in a pupil's words. A hint holds the solution back.

use super::solve::domain_sign;
use crate::error::Result;
use crate::homework::{Finding, Merit, Problem, Slip};
use crate::number::Number;
use crate::poly::Poly;
use crate::report::Subject;
use crate::report::document::{Span, Text, counted, text};
use crate::report::math::{Math, math};
use crate::report::term::{Edge, Term};
use crate::task::solve::Domain;

/// A longer list of terms or roots is cut short.
const MOST_LISTED: usize = 6;

/// "a", "a and b", "a, b and c".
fn and_list(items: impl IntoIterator<Item = Span>) -> Vec<Span> {
    let mut items: Vec<Span> = items.into_iter().collect();
    if items.len() > MOST_LISTED {
        let others = items.split_off(MOST_LISTED - 1).len();
        items.push(format!("{others} more").into());
    }
    let last = items.len().saturating_sub(1);
    let joint = |index: usize| if index == last { " and ".into() } else { Math::Separator.into() };
    items.into_iter().enumerate().flat_map(|(index, item)| [joint(index), item]).skip(1).collect()
}

fn around(before: &str, items: Vec<Span>, after: &str) -> Text {
    Text([vec![before.into()], items, vec![after.into()]].concat())
}

pub(super) fn merits(merits: &[Merit], problem: &Problem, subject: Subject) -> Result<Option<Text>> {
    let notation = subject.notation.in_full();
    let mut named = Vec::new();
    for merit in merits {
        match merit {
            Merit::Root(node) => named.push(notation.written(node).into()),
            Merit::Factor(factor) => named.push(notation.factor(factor)?.into()),
            Merit::Quotient => return Ok(Some(text!["The quotient is right."])),
            Merit::Equal => {
                return Ok(Some(match problem {
                    Problem::Eval(_) => text!["It has the right value."],
                    Problem::Divide(_) => text!["Divisor times quotient plus remainder is ", subject.function(), "."],
                    _ => text!["It is equal to ", subject.function(), "."],
                }));
            }
        }
    }
    let noun = if matches!(problem, Problem::Roots(_)) { "root" } else { "factor" };
    let ending = if named.len() == 1 { format!(" is a {noun}.") } else { format!(" are {noun}s.") };
    Ok((!named.is_empty()).then(|| around("", and_list(named), &ending)))
}

pub(super) fn sentence(finding: &Finding, problem: &Problem, subject: Subject) -> Result<Text> {
    let notation = subject.notation.in_full();
    let at = |point: Math| math![subject.name(), point.bracketed()];
    Ok(match finding {
        Finding::Unreadable(error) => {
            text![capitalised(&error.to_string()), error.help().map_or(".".into(), |help| format!(" ({help})."))]
        }
        Finding::NotFactored { has_fraction: false } => text!["It is still a sum, and a factorization is a product."],
        Finding::NotFactored { has_fraction: true } => {
            text!["It divides by ", Math::from(notation.variable), " somewhere, but each factor must be a polynomial."]
        }
        Finding::FactorSplits { factor, over } => {
            text![notation.factor(factor)?, " splits further over ", Math::from(domain_sign(*over)), "."]
        }
        Finding::ConstantInFactor { factor, constant } => {
            text![notation.number(constant)?, " can be pulled out of ", notation.factor(factor)?, "."]
        }
        Finding::ConstantOff(ratio) => text![
            "It is right up to a number: it multiplies out to ",
            notation.number(ratio)?,
            " times ",
            subject.function(),
            "."
        ],
        Finding::ProductDiffers { product: None, .. } => {
            text!["It is not equal to any polynomial, so not to ", subject.function(), "."]
        }
        Finding::ProductDiffers { product: Some(product), powers, sum_is_off } => {
            product_differs(product, powers, *sum_is_off, problem, subject)?
        }
        Finding::FactorSigns(factors) => {
            let factors =
                factors.iter().map(|factor| notation.factor(factor).map(Span::from)).collect::<Result<Vec<_>>>()?;
            let (x, a) = (notation.variable, subject.other_name(['a', 'b', 'c']));
            let mut sentence = around("Check the sign in ", and_list(factors), ": the root ");
            sentence.0.extend(text![a.clone(), " belongs to the factor ", math![x, " − ", a].bracketed(), "."].0);
            sentence
        }
        Finding::RootSigns(roots) => {
            let (x, a) = (notation.variable, subject.other_name(['a', 'b', 'c']));
            let mut sentence = around(
                "Check the sign of ",
                and_list(roots.iter().map(|root| notation.written(root).into())),
                ": the factor ",
            );
            sentence.0.extend(text![math![x, " + ", a.clone()].bracketed(), " gives the root ", math!["−", a], "."].0);
            sentence
        }
        Finding::MissingRoots { count, over } => {
            let kind = ["rational root", "real root", "root"][*over as usize];
            text![format!("{} {} missing.", counted(*count, kind), if *count == 1 { "is" } else { "are" })]
        }
        Finding::DeniedRoot => text!["There is such a root."],
        Finding::NotARoot { written, value } => {
            let point = notation.written(written);
            text![point.clone(), " is not a root, since ", at(point).equals(short_number(value, subject)?), "."]
        }
        Finding::Multiplicity { written, stated, actual } => {
            text![notation.written(written), format!(" has multiplicity {actual}, not {stated}.")]
        }
        Finding::Rounded { coarse: true } => {
            text!["It is rounded too coarsely: give the exact value, or at least two places."]
        }
        Finding::Rounded { coarse: false } => text!["The decimals are correctly rounded, but they are not exact."],
        Finding::OutsideDomain(over) => text![
            format!(
                "It uses numbers that are not {}, but the task is over ",
                if *over == Domain::Rational { "rational" } else { "real" }
            ),
            Math::from(domain_sign(*over)),
            "."
        ],
        Finding::BrokenLink(node) => text![notation.written(node), " does not agree with the rest of the answer."],
        Finding::OtherPoint(node) => {
            text!["It names the point ", notation.written(node), ", but another one is asked for."]
        }
        Finding::QuotientDiffers { power } => {
            around("The quotient first goes wrong in ", terms(&[*power], None, subject)?, ".")
        }
        Finding::RemainderDiffers { misplaced: true } => {
            text!["The remainder belongs over the whole divisor."]
        }
        Finding::RemainderDiffers { misplaced: false } => text!["The remainder is not right: check the last step."],
        Finding::RemainderMissing => text!["The remainder is missing."],
        Finding::RemainderTooLarge => {
            text!["The remainder can be divided further: its degree must be below the divisor's."]
        }
        Finding::ValueDiffers => {
            text!["That is not the value. Check each product and sum of the table, and their signs."]
        }
        Finding::NotFinished => match problem {
            Problem::Taylor(centre) => text![
                "It is not yet a sum of powers of ",
                notation.factor(&Poly::with_root(centre))?,
                ", each power once."
            ],
            Problem::Eval(_) => text!["It is not yet worked out to one number."],
            Problem::Table(_) => text!["The table is right so far, but some cells are still empty."],
            _ => text!["It is not yet multiplied out, with like terms collected."],
        },
        Finding::Slip(slip) => slip_sentence(slip, problem, subject)?,
        Finding::Cell { row, column, follows } => {
            let rule = match row {
                1 => "Row 1 holds the coefficients from the highest power down, with 0 for an absent one.",
                _ if row % 2 == 0 => "It should be the previous entry of the row below, times the number on the left.",
                _ => "It should be the sum of the entries above it.",
            };
            let rest = if *follows { "The rest follows correctly from it." } else { "There is another slip after it." };
            text![format!("The first wrong cell is in row {row}, column {column}. {rule} {rest}")]
        }
    })
}

/// An error's message as a sentence. One that starts with the pupil's own text stays as it is.
fn capitalised(message: &str) -> String {
    let is_ours = ["a ", "an ", "the", "this ", "nothing ", "something ", "division "]
        .iter()
        .any(|start| message.starts_with(start));
    if is_ours { message[..1].to_uppercase() + &message[1..] } else { message.to_owned() }
}

/// A value for a hint: as a decimal where the exact one would be long.
fn short_number(value: &Number, subject: Subject) -> Result<Math> {
    let notation = subject.notation;
    if value.as_formula().is_none() && value.bits() < 60.0 {
        let is_decimal =
            value.as_rational().is_some_and(|value| value.denom().is_divisible_u(10) || *value.denom() > 20);
        return if is_decimal { notation.in_decimals() } else { notation }.number(value);
    }
    Ok(notation.digits_of(value, &value.round(4, notation.run)?))
}

/// "the x² term and the constant term", in powers of x − `centre` if there is one.
fn terms(powers: &[usize], centre: Option<&Number>, subject: Subject) -> Result<Vec<Span>> {
    let notation = subject.notation.in_full();
    let base = centre.map_or(Ok(notation.variable.into()), |centre| notation.factor(&Poly::with_root(centre)))?;
    let raised = powers
        .iter()
        .filter(|&&power| power > 0)
        .map(|&power| Math::from(Term::atom(base.clone(), Edge::Closed).pow(power)).into());
    let raised = and_list(raised);
    let opening = ["", "the term with ", "the terms with "][raised.len().min(2)];
    let constant = match (powers.contains(&0), raised.is_empty()) {
        (false, _) => "",
        (true, true) => "the constant term",
        (true, false) => " and in the constant term",
    };
    Ok(around(opening, raised, constant).0)
}

fn product_differs(
    product: &Poly,
    powers: &[usize],
    sum_is_off: bool,
    problem: &Problem,
    subject: Subject,
) -> Result<Text> {
    let mut sentence = match problem {
        Problem::Taylor(centre) => around("The coefficient is wrong in ", terms(powers, Some(centre), subject)?, "."),
        Problem::Expand => around("It is wrong in ", terms(powers, None, subject)?, "."),
        _ => {
            let start = text![
                "It multiplies out to ",
                subject.notation.poly(product)?,
                ", which differs from ",
                subject.function()
            ];
            Text([start.0, around(" in ", terms(powers, None, subject)?, ".").0].concat())
        }
    };
    sentence.0.extend(sum_is_off.then(|| " Your two numbers have the right product, but not the right sum.".into()));
    Ok(sentence)
}

fn slip_sentence(slip: &Slip, problem: &Problem, subject: Subject) -> Result<Text> {
    let notation = subject.notation.in_full();
    Ok(match (slip, problem) {
        (Slip::PointSign, Problem::Divide(divisor)) if divisor.degree() == 1 => {
            let root = -&divisor.monic(notation.run)?.coefficient(0);
            text![
                "This is what one gets with ",
                notation.number(&-&root)?,
                " in the table. For the divisor ",
                notation.poly(divisor)?,
                ", multiply by ",
                notation.number(&root)?,
                " and add."
            ]
        }
        (Slip::PointSign, Problem::Taylor(centre)) => {
            text![
                "A sign is turned round: run the table with ",
                notation.number(centre)?,
                ", and write powers of ",
                notation.factor(&Poly::with_root(centre))?,
                "."
            ]
        }
        (Slip::PointSign, Problem::Eval(at) | Problem::Table(at)) => {
            text!["This is what one gets with ", notation.number(&-at)?, " in place of ", notation.number(at)?, "."]
        }
        (Slip::PointSign, _) => {
            text!["This is what one gets with the signs of the divisor's lower terms turned round."]
        }
        (Slip::MissingZero, _) => {
            text!["This is what one gets without the 0 for an absent power. Every power needs its column."]
        }
        (Slip::Subtracted, _) => text!["The columns were subtracted, but in Horner's scheme they are added."],
        (Slip::DroppedMinus(Some(power)), _) => {
            around("This is what one gets without the minus of ", terms(&[*power], None, subject)?, ".")
        }
        (Slip::DroppedMinus(None), _) => text!["A minus before a bracket changes the sign of every term in it."],
        (Slip::PowerOfSum, _) => {
            let square = |letter: char| Math::from(letter).pow(2);
            text![
                "The mixed terms are missing: ",
                math!['a', " + ", 'b'].bracketed().pow(2),
                " is not ",
                math![square('a'), " + ", square('b')],
                "."
            ]
        }
        (Slip::LeadingCoefficient, _) => {
            text!["The quotient must still be divided by the divisor's leading coefficient."]
        }
        (Slip::PowersTooHigh, _) => text!["Every power in the quotient is one too high: dividing lowers the degree."],
        (Slip::Factorials, _) => {
            text!["These are the derivatives. Divide the one of order ", Math::from('k'), " by ", math!['k', "!"], "."]
        }
    })
}
