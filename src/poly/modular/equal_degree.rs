//! Equal-degree factorization modulo an odd prime (Cantor and Zassenhaus, 1981).
//!
//! The trace of a random element is a constant modulo each factor. Factors are told apart by whether that constant,
//! plus a random shift, is a square. One trace serves until all the factors of a piece agree on it.

use super::{ModPoly, QuotientRing, Random};
use crate::error::Result;
use crate::run::Run;

/// The factors of a monic `product` of distinct irreducibles of the given degree.
pub(crate) fn split(product: ModPoly, degree: usize, run: &Run) -> Result<Vec<ModPoly>> {
    let (field, mut random) = (product.field(), Random::default());
    let (mut factors, mut pending) = (Vec::new(), vec![(product, ModPoly::zero(field))]);
    while let Some((piece, trace)) = pending.pop() {
        if piece.degree() <= degree {
            factors.extend((piece.degree() > 0).then_some(piece));
            continue;
        }
        let mut trace = trace.remainder(&piece);
        let ring = QuotientRing::new(piece);
        let part = loop {
            while trace.degree() == 0 {
                trace = if degree == 1 { ModPoly::x(field) } else { random_trace(&ring, degree, &mut random, run)? };
            }
            let character = ring.power(&trace.plus(&random.polynomial(field, 1)), field.prime() / 2, run)?;
            let part = ring.modulus().gcd(&character.minus(&ModPoly::one(field)), run)?;
            if (1..ring.modulus().degree()).contains(&part.degree()) {
                break part;
            }
        };
        pending.extend([(ring.modulus().quotient(&part), trace.clone()), (part, trace)]);
    }
    Ok(factors)
}

/// a + aᵖ + … + a^(p^(degree − 1)), for a random a.
fn random_trace(ring: &QuotientRing, degree: usize, random: &mut Random, run: &Run) -> Result<ModPoly> {
    let field = ring.modulus().field();
    let element = random.polynomial(field, ring.modulus().degree());
    (1..degree).try_fold(element.clone(), |trace, _| Ok(ring.power(&trace, field.prime(), run)?.plus(&element)))
}
