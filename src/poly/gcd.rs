//! The greatest common divisor over ℤ, from its images modulo primes (Brown, 1971).
//!
//! Modulo a prime that keeps a leading coefficient, the gcd can only gain degree. So a common divisor with the
//! degree of such an image is the greatest, however it was guessed.

use rug::Integer;

use super::modular::{Residues, largest_fields};
use super::{IntPoly, kronecker};
use crate::error::{Error, Result};
use crate::run::Run;
use crate::threads;

/// The cost of the images grows with the square of the height, so past this many bits for each coefficient's
/// place one integer gcd is the quicker.
const EVALUATION_BITS_PER_DEGREE: usize = if cfg!(test) { 16 } else { 2000 };

/// From this degree on, images and divisions are shared among threads, so many primes at a time.
const SHARED_DEGREE: usize = if cfg!(test) { 6 } else { 250 };
const PRIMES_PER_ROUND: usize = 2;

/// A greatest common divisor, and what it leaves of each polynomial.
pub(super) struct CommonDivisor {
    pub divisor: IntPoly,
    pub cofactors: [IntPoly; 2],
}

impl IntPoly {
    /// Primitive, with a positive leading coefficient; zero if both are zero.
    pub fn gcd(&self, other: &Self, run: &Run) -> Result<Self> {
        if self.is_zero() || other.is_zero() {
            return Ok(if self.is_zero() { other } else { self }.clone().primitive());
        }
        Ok(common_divisor(self, other, run)?.map_or_else(Self::one, |common| common.divisor))
    }
}

/// For polynomials other than zero. `None` if they are coprime.
pub(super) fn common_divisor(left: &IntPoly, right: &IntPoly, run: &Run) -> Result<Option<CommonDivisor>> {
    // A multiple of the gcd's leading coefficient, to which its images are scaled.
    let leading = Integer::from(left.leading().gcd_ref(right.leading()));
    let (mut known, mut least_degree) = (Residues::unknown(0), usize::MAX);
    let is_large = left.degree().min(right.degree()) >= SHARED_DEGREE;
    let mut fields = largest_fields().filter(|field| field.residue(left.leading()) != 0);
    let mut round = Vec::new();
    loop {
        if round.is_empty() {
            // Most pairs are coprime, which the first prime shows.
            let count = if is_large && least_degree < usize::MAX { PRIMES_PER_ROUND } else { 1 };
            round = threads::map(true, fields.by_ref().take(count).collect(), |field| {
                let whole = left.modulo(field);
                Ok((field, whole.gcd(&right.modulo(field), run)?, whole))
            })?;
        }
        let Some((field, image, whole)) = round.pop() else { break };
        let degree = image.degree();
        if degree == 0 {
            return Ok(None);
        }
        if degree < least_degree {
            (known, least_degree) = (Residues::unknown(0), degree);
            if let Some(guess) = shortcut(left, right, degree).filter(|guess| guess.degree() == degree)
                && let Some(common) = confirm(left, right, guess, run)?
            {
                return Ok(Some(common));
            }
        }
        // With high multiplicities, what the gcd leaves has far shorter coefficients than the gcd itself.
        let by_cofactor = 2 * degree > left.degree() && leading == *left.leading();
        let image = if by_cofactor { whole.quotient(&image) } else { image.scaled(field.residue(&leading)) };
        if degree > least_degree || (known.absorb(&image) && !known.seem_complete()) {
            continue;
        }
        let stable = IntPoly::new(known.values.clone()).primitive();
        let guess = if by_cofactor { left.exact_quotient(&stable, run)? } else { Some(stable) };
        if let Some(guess) = guess
            && let Some(common) = confirm(left, right, guess, run)?
        {
            return Ok(Some(common));
        }
    }
    Err(Error::limit(say!("gcd-limit")))
}

/// A guess at a gcd of this degree that needs no further images.
fn shortcut(left: &IntPoly, right: &IntPoly, degree: usize) -> Option<IntPoly> {
    if let Some(&whole) = [left, right].iter().find(|poly| poly.degree() == degree) {
        return Some(whole.clone());
    }
    let height = left.height_bits().max(right.height_bits()) as usize;
    (height > EVALUATION_BITS_PER_DEGREE * left.degree().max(right.degree())).then(|| {
        // The gcd of two values is a small multiple of the gcd's value (Char, Geddes and Gonnet, 1989).
        let bits = height + 64;
        let [left, right] = [left, right].map(|poly| kronecker::pack(poly.clone().primitive().coefficients(), bits));
        let value = left.gcd(&right);
        IntPoly::new(kronecker::unpack(&value, bits, value.significant_bits() as usize / bits + 1))
    })
}

fn confirm(left: &IntPoly, right: &IntPoly, guess: IntPoly, run: &Run) -> Result<Option<CommonDivisor>> {
    let divisor = guess.primitive();
    let is_large = left.degree().min(right.degree()) >= SHARED_DEGREE;
    let quotients = threads::map(is_large, vec![left, right], |poly| poly.exact_quotient(&divisor, run))?;
    let cofactors = quotients.into_iter().flatten().collect::<Vec<_>>().try_into().ok();
    Ok(cofactors.map(|cofactors| CommonDivisor { divisor, cofactors }))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn by_pseudo_remainders(mut previous: IntPoly, mut current: IntPoly) -> IntPoly {
        while !current.is_zero() {
            while !previous.is_zero() && previous.degree() >= current.degree() {
                let mut term = vec![Integer::new(); previous.degree() - current.degree()];
                term.push(previous.leading().clone());
                previous = previous.scaled(current.leading()).minus(&current.times(&IntPoly::new(term)));
            }
            (previous, current) = (current, previous.primitive());
        }
        previous.primitive()
    }

    proptest::proptest! {
        #![proptest_config(crate::testing::seeded(64))]

        #[test]
        fn agrees_with_pseudo_remainders(
            left in IntPoly::arbitrary(0..6, 40),
            right in IntPoly::arbitrary(0..6, 4),
            common in IntPoly::arbitrary(0..8, 100),
        ) {
            let (left, right) = (left.times(&common), right.times(&common));
            assert_eq!(left.gcd(&right, &Run::default())?, by_pseudo_remainders(left, right));
        }
    }

    #[test]
    fn primes_that_give_too_high_a_degree_are_passed_over() {
        let common = IntPoly::from_words(&[1 << 40, 1, 0, 0, 0, 0, 0, 0, 3]);
        for field in largest_fields().take(2) {
            let [left, right] = [1, 1 + i64::from(field.prime())].map(|c| common.times(&IntPoly::from_words(&[c, 1])));
            assert_eq!(left.gcd(&right, &Run::default()), Ok(common.clone()));
        }
    }
}
