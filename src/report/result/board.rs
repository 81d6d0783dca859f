//! The sentences of a solution at the board.

use super::table;
use crate::error::{Error, Result};
use crate::factor::Irreducibility;
use crate::number::Number;
use crate::poly::Poly;
use crate::report::document::{Document, Equation, Text, text};
use crate::report::math::{Math, Times, math};
use crate::report::{Notation, Subject};
use crate::task::board::Step;

pub(super) fn write(steps: &[Step], subject: Subject, document: &mut Document) -> Result<()> {
    let (notation, x) = (subject.notation, Math::from(subject.notation.variable));
    let mut quotients = (1..).map(|index| subject.other_name(['q', 'g', 'h']).indexed(index));
    let mut name = subject.name();
    // Says that `current` is `factor` times a new quotient, which becomes the current one.
    let mut split = |current: &mut Math, factor: Math, rest: &Poly| {
        let next = quotients.next().unwrap_or_else(|| current.clone());
        let quotient = subject.of_variable(next.clone());
        let product =
            subject.of_variable(std::mem::replace(current, next)).equals(math![factor, Times::Dot, quotient.clone()]);
        Ok::<_, Error>([product, quotient.equals(notation.poly(rest)?)])
    };
    for step in steps {
        match step {
            Step::PullOut { power, rest } => {
                let [product, quotient] = split(&mut name, x.clone().pow(*power), rest)?;
                document.begin(text!["There is no constant term, so 0 is a root: ", product, " with ", quotient, "."]);
            }
            Step::ClearDenominators { factor, whole } => {
                let factor = notation.in_fractions().number(factor)?;
                document.begin(text![
                    "Multiplying by ",
                    factor,
                    " keeps the roots and gives the smallest whole coefficients: ",
                    notation.poly(whole)?,
                    "."
                ]);
            }
            Step::Candidates { constant, leading, sizes } => {
                candidates(constant, leading, sizes.as_deref(), notation, document)?
            }
            Step::Narrowed(left) => {
                let left = left
                    .iter()
                    .map(|candidate| notation.in_fractions().number(candidate))
                    .collect::<Result<Vec<_>>>()?;
                document.say(match left.is_empty() {
                    true => text!["No other candidate fits its coefficients."],
                    false => text!["Other candidates that still fit its coefficients: ", Math::list(left), "."],
                });
            }
            Step::Misses(misses) => {
                let miss = |(point, value): &(Number, Number)| {
                    Ok(math![name.clone(), notation.number(point)?.bracketed()].equals(notation.number(value)?))
                };
                let values = Math::list(misses.iter().map(miss).collect::<Result<Vec<_>>>()?);
                document.begin(text![if misses.len() == 1 { "Not a root: " } else { "Not roots: " }, values, "."]);
            }
            Step::Hit { root, again, table, rest } => {
                document.say(text!["Try ", notation.number(root)?, if *again { " again:" } else { ":" }]);
                table::draw(table, notation, document)?;
                let [product, quotient] = split(&mut name, notation.factor(&Poly::with_root(root))?, rest)?;
                document.begin(text!["The remainder is 0, so ", product, " with ", quotient, "."]);
            }
            Step::Linear { root } => {
                let equation = subject.of_variable(name.clone()).equals("0".into());
                document.begin(text![equation, " gives ", x.clone().equals(notation.number(root)?), "."]);
            }
            Step::Quadratic { poly, substituted, discriminant, roots } => {
                quadratic(poly, *substituted, discriminant, roots, subject, document)?;
            }
            Step::End { tested } => {
                let cause = if *tested { " has no rational root" } else { " has coefficients that are not rational" };
                document.begin(text![
                    subject.of_variable(name.clone()),
                    cause,
                    ", so school methods end here. The rest is computed."
                ]);
            }
        }
    }
    Ok(())
}

fn candidates(
    constant: &Number,
    leading: &Number,
    sizes: Option<&[Number]>,
    notation: Notation,
    document: &mut Document,
) -> Result<()> {
    let notation = notation.in_fractions();
    let (constant, fraction) = (notation.number(constant)?, Math::from('p').over('q'.into()));
    document.say(match leading.is_plain_one() {
        true => text!["A rational root must be a divisor of ", constant, "."],
        false => text![
            "A rational root must be ",
            fraction,
            " with a divisor ",
            Math::from('p'),
            " of ",
            constant,
            " and a divisor ",
            Math::from('q'),
            " of ",
            notation.number(leading)?,
            "."
        ],
    });
    let Some(sizes) = sizes else {
        document
            .say(text!["The candidates are too many or too large to try by hand, so only those that hit are shown."]);
        return Ok(());
    };
    let sizes = sizes.iter().map(|size| Ok(math!["±", notation.number(size)?])).collect::<Result<Vec<_>>>()?;
    document.say(text!["Candidates: ", Math::list(sizes), "."]);
    Ok(())
}

fn quadratic(
    poly: &Poly,
    substituted: bool,
    discriminant: &Number,
    roots: &[Number],
    subject: Subject,
    document: &mut Document,
) -> Result<()> {
    let (notation, x) = (subject.notation.up_to(40), Math::from(subject.notation.variable));
    let letter = if substituted { if notation.variable == 'z' { 'u' } else { 'z' } } else { notation.variable };
    let equation = notation.in_variable(letter).poly(poly)?.equals("0".into());
    document.begin(match substituted {
        true => text![
            "With ",
            Math::from(letter).equals(x.clone().pow(2)),
            ", the quadratic formula solves ",
            equation,
            ":"
        ],
        false => text!["The quadratic formula solves ", equation, ":"],
    });
    let operand = |number: &Number| notation.term(number).map(|term| term.operand());
    let [c, b, a] = [0, 1, 2].map(|power| poly.coefficient(power));
    let filled_in = math![operand(&b)?.pow(2), " − 4", Times::Dot, operand(&a)?, Times::Dot, operand(&c)?];
    let radical = Math::Root(2, Box::new(notation.number(discriminant)?));
    let top = if b.is_plain_zero() { math!["±", radical] } else { math![notation.number(&-&b)?, " ± ", radical] };
    let mut lines = vec![
        Equation::new('D'.into(), filled_in.equals(notation.number(discriminant)?)),
        Equation::new(letter.into(), Math::Guard(Box::new(top)).over(operand(&a.scaled(2))?)),
    ];
    let solutions =
        roots.iter().map(|root| Ok(Math::from(letter).equals(notation.number(root)?))).collect::<Result<Vec<_>>>()?;
    let is_negative = discriminant.is_plainly_real() && discriminant.sign(notation.run)?.is_lt();
    lines[0].remark = match roots.len() {
        1 => Some("zero: one double root".into()),
        _ => is_negative.then(|| "negative: the roots are not real".into()),
    };
    document.equations(lines);
    let mut conclusion = match &solutions[..] {
        [one, other] => text!["So ", one.clone(), " or ", other.clone()],
        _ => text!["So ", Math::list(solutions)],
    };
    if substituted {
        conclusion.0.extend(text![", and ", x.equals(math!["±", Math::Root(2, Box::new(letter.into()))])].0);
    }
    conclusion.0.push(".".into());
    document.begin(conclusion);
    Ok(())
}

pub(super) fn write_reasons(
    reasons: &[(Poly, Irreducibility)],
    notation: Notation,
    document: &mut Document,
) -> Result<()> {
    for (index, (factor, reason)) in reasons.iter().enumerate() {
        let name: Text = match factor.terms().count() {
            ..=12 => text![notation.poly(factor)?],
            _ => text![format!("The factor of degree {}", factor.degree())],
        };
        let sentence = Text(
            [name.0, text![" does not split over ", Math::from("ℚ"), format!(": {}.", because(reason, factor))].0]
                .concat(),
        );
        if index == 0 { document.begin(sentence) } else { document.say(sentence) }
    }
    Ok(())
}

fn because(reason: &Irreducibility, factor: &Poly) -> String {
    match reason {
        Irreducibility::Linear => "it has degree 1".into(),
        Irreducibility::NoRationalRoot => format!("it has degree {} and no rational root", factor.degree()),
        Irreducibility::Eisenstein { prime } => format!("Eisenstein's criterion holds at {prime}"),
        Irreducibility::NewtonPolygon { prime } => format!("its Newton polygon at {prime} allows no factor"),
        Irreducibility::Cyclotomic { order } => format!("it is the cyclotomic polynomial of order {order}"),
        Irreducibility::IrreducibleModulo { prime } => format!("it is irreducible modulo {prime}"),
        Irreducibility::DegreePatterns { primes } => {
            let primes: Vec<String> = primes.iter().map(ToString::to_string).collect();
            format!("the degrees of its factors modulo {} fit no common split", primes.join(", "))
        }
        Irreducibility::Recombination => "no product of its factors modulo a power of a prime divides it".into(),
    }
}
