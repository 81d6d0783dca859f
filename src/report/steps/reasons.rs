//! Why a factor does not split.

use crate::error::Result;
use crate::factor::Irreducibility;
use crate::language::Text;
use crate::poly::Poly;
use crate::report::Notation;
use crate::report::document::{Block, Document};

/// A longer factor is named by its degree.
const MOST_TERMS: usize = 12;

pub(in crate::report) fn write_reasons(
    reasons: &[(Poly, Irreducibility)],
    notation: Notation,
    document: &mut Document,
) -> Result<()> {
    let sentence = |(factor, reason): &(Poly, Irreducibility)| {
        let name = match factor.terms().count() {
            ..=MOST_TERMS => notation.poly(factor)?.into(),
            _ => say!("factor-of-degree", degree = factor.degree()),
        };
        Ok(say!("step-does-not-split", factor = name, because = because(reason, factor, notation)?))
    };
    let sentences = reasons.iter().map(sentence).collect::<Result<Vec<_>>>()?;
    document.blocks.extend((!sentences.is_empty()).then(|| Block::Step(sentences, Vec::new())));
    Ok(())
}

fn because(reason: &Irreducibility, factor: &Poly, notation: Notation) -> Result<Text> {
    let word = |number: &dyn ToString| number.to_string();
    Ok(match reason {
        _ if factor.degree() == 2 => {
            let discriminant = factor.quadratic_discriminant();
            match discriminant.sign(notation.run)?.is_lt() {
                true => say!("because-negative", discriminant = notation.number(&discriminant)?),
                false => say!("because-no-square", discriminant = notation.number(&discriminant)?),
            }
        }
        _ if factor.degree() == 3 => say!("because-no-root", degree = factor.degree()),
        Irreducibility::Linear | Irreducibility::NoRationalRoot => say!("because-no-root", degree = factor.degree()),
        Irreducibility::Eisenstein { prime } => say!("because-eisenstein", prime = word(prime)),
        Irreducibility::NewtonPolygon { prime } => say!("because-polygon", prime = word(prime)),
        Irreducibility::Cyclotomic { order } => say!("because-cyclotomic", order = word(order)),
        Irreducibility::IrreducibleModulo { prime } => say!("because-modulo", prime = word(prime)),
        Irreducibility::DegreePatterns { primes } => {
            say!("because-degrees", primes = Text::and(primes.iter().map(|prime| word(prime))))
        }
        Irreducibility::Recombination => say!("because-recombination"),
    })
}
