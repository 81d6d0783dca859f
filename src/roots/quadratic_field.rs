//! Greatest common divisors over ℚ(√d), from their images modulo primes (Langemyr and McCallum, 1989).
//!
//! Euclid's algorithm makes such coefficients explode. Modulo a prime at which d = s², the two images under √d ↦ ±s
//! give both components of the gcd, and an exact division confirms it.

use rug::{Integer, Rational};

use crate::error::{Error, Result};
use crate::number::Number;
use crate::poly::modular::{Field, ModPoly, QuotientRing, Residues, largest_fields};
use crate::poly::{IntPoly, Poly};
use crate::run::Run;

/// d, if all coefficients are in ℚ(√d) and not all are rational.
pub(super) fn radicand<'a>(coefficients: impl IntoIterator<Item = &'a Number>) -> Option<&'a Integer> {
    let mut found = None;
    for coefficient in coefficients {
        let terms = match coefficient {
            Number::Rational(_) => continue,
            Number::Surd(surd) => surd.terms(),
            Number::Formula(_) => return None,
        };
        if terms.iter().any(|term| term.radicand != 1 && **found.get_or_insert(&term.radicand) != term.radicand) {
            return None;
        }
    }
    found
}

/// The monic gcd of a monic `f` and any `g` over ℚ(√d).
pub(super) fn gcd(f: &Poly, g: &Poly, d: &Integer, run: &Run) -> Result<Poly> {
    let ((f_parts, denominator), (g_parts, _)) = (components(f), components(g));
    // By Gauss's lemma the denominator of f takes the gcd to algebraic integers, and 2d takes those into ℤ[√d].
    let scale = Integer::from(d << 1u32) * denominator;
    let mut known = [0; 2].map(Residues::unknown);
    for field in largest_fields().filter(|field| field.residue(&scale) != 0) {
        let Some(root) = square_root(field.residue(d), field, run)? else { continue };
        let [f_images, g_images] = [&f_parts, &g_parts].map(|[u, v]| {
            let (u, v) = (u.modulo(field), v.modulo(field).scaled(root));
            [u.plus(&v), u.minus(&v)]
        });
        let (one, other) = (f_images[0].gcd(&g_images[0], run)?, f_images[1].gcd(&g_images[1], run)?);
        // An unlucky prime shows in a degree that is too high, never too low.
        let length = one.degree().min(other.degree()) + 1;
        if length == 1 {
            return Ok(Poly::constant(Number::one()));
        }
        if known[0].values.is_empty() || length < known[0].values.len() {
            known = [length; 2].map(Residues::unknown);
        }
        if one.degree().max(other.degree()) >= known[0].values.len() {
            continue;
        }
        let half = field.multiply(field.residue(&scale), field.inverse(2));
        let images =
            [one.plus(&other).scaled(half), one.minus(&other).scaled(field.multiply(half, field.inverse(root)))];
        if [0, 1].map(|part| known[part].absorb(&images[part])) == [false; 2] {
            let unit = Number::rational_sqrt(&d.into());
            let fraction = |top: &Integer| Rational::from((top, &scale));
            let guess = Poly::new(
                known[0]
                    .values
                    .iter()
                    .zip(&known[1].values)
                    .map(|(u, v)| &Number::from(fraction(u)) + &unit.scaled(fraction(v)))
                    .collect(),
            );
            if f.div_rem(&guess, run)?.1.is_zero() && g.div_rem(&guess, run)?.1.is_zero() {
                return Ok(guess);
            }
        }
    }
    Err(Error::limit("the repeated factors are too large to be found"))
}

/// u and v with f = (u + v√d)/denominator, and that denominator.
fn components(f: &Poly) -> ([IntPoly; 2], Integer) {
    let mut parts = vec![Number::zero(); 2 * f.coefficients().len()];
    for (power, surd) in f.coefficients().iter().filter_map(Number::to_surd).enumerate() {
        for term in surd.terms() {
            parts[2 * power + usize::from(term.radicand != 1)] = term.coefficient.clone().into();
        }
    }
    let (both, denominator) = Poly::new(parts).to_integers().unwrap_or_default();
    (
        [0, 1].map(|first| IntPoly::new(both.coefficients().iter().skip(first).step_by(2).cloned().collect())),
        denominator,
    )
}

/// The character of x + a is 1 at one root of x² − `square` and −1 at the other for half of all a. Then it is ±x/s.
fn square_root(square: u32, field: Field, run: &Run) -> Result<Option<u32>> {
    if field.power(square, field.prime() / 2) != 1 {
        return Ok(None);
    }
    let ring = QuotientRing::new(ModPoly::new(field, vec![field.negate(square), 0, 1]));
    for shift in 0..field.prime() {
        if let &[0, slope] = ring.power(&ModPoly::new(field, vec![shift, 1]), field.prime() / 2, run)?.coefficients() {
            return Ok(Some(field.inverse(slope)));
        }
    }
    Ok(None)
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(crate::testing::seeded(32))]

    #[test]
    fn agrees_with_euclid(parts in proptest::array::uniform6(IntPoly::arbitrary(0..4, 40)), kind in 0..4usize) {
        let (d, run) = (Integer::from([-1, 2, -3, 5][kind]), Run::default());
        let unit = Number::rational_sqrt(&d.clone().into());
        let parts = parts.map(Poly::from);
        let [common, f, g] = [0, 2, 4].map(|at| &parts[at] + &parts[at + 1].scaled(&unit));
        let (f, g) = (f.times(&common, &run)?.monic(&run)?, g.times(&common, &run)?);
        assert!(gcd(&f, &g, &d, &run)?.equals(&f.gcd(&g, &run)?, &run)?);
    }
}
