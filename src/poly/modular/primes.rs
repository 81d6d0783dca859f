//! Primes and divisors in machine words.

use super::Field;

const SMALL_PRIMES: [u32; 11] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31];
/// No composite below 4,759,123,141 is a strong probable prime to all three (Jaeschke, 1993).
const WITNESSES: [u32; 3] = [2, 7, 61];

pub(crate) fn is_prime(candidate: u32) -> bool {
    if let Some(&divisor) = SMALL_PRIMES.iter().find(|&&prime| candidate.is_multiple_of(prime)) {
        return candidate == divisor;
    }
    if candidate < 37 * 37 {
        return candidate > 1;
    }
    let (ring, twos) = (Field::new(candidate), (candidate - 1).trailing_zeros());
    WITNESSES.iter().all(|&witness| {
        let first = ring.power(witness, candidate >> twos);
        let mut squares = std::iter::successors(Some(first), |&value| Some(ring.multiply(value, value)));
        first == 1 || squares.by_ref().take(twos as usize).any(|value| value == candidate - 1)
    })
}

/// Ascending, and including `start`.
pub(crate) fn primes_from(start: u32) -> impl Iterator<Item = u32> {
    (start..=Field::LARGEST.prime()).filter(|&candidate| is_prime(candidate))
}

/// The fields of odd order, largest first.
pub(crate) fn largest_fields() -> impl Iterator<Item = Field> {
    let others = (3..Field::LARGEST.prime()).rev().filter(|&candidate| is_prime(candidate));
    std::iter::once(Field::LARGEST).chain(others.map(Field::new))
}

/// Ascending, and each once.
pub(crate) fn prime_divisors(mut number: usize) -> Vec<usize> {
    let mut primes = Vec::new();
    let mut divisor = 2;
    while divisor * divisor <= number {
        if number.is_multiple_of(divisor) {
            primes.push(divisor);
            while number.is_multiple_of(divisor) {
                number /= divisor;
            }
        }
        divisor += 1;
    }
    primes.extend((number > 1).then_some(number));
    primes
}

#[test]
fn the_test_agrees_with_trial_division() {
    let strong_pseudoprimes = [25_326_001, 161_304_001, 960_946_321, 1_157_839_381];
    for candidate in (0..5000).chain(strong_pseudoprimes).chain((1 << 31) - 100..1 << 31) {
        assert_eq!(is_prime(candidate), prime_divisors(candidate as usize) == [candidate as usize], "{candidate}");
    }
}
