//! Random fields and polynomials for property tests.

use proptest::prelude::*;

use super::{Field, ModPoly};

/// Small and large, so that sums fit a word or do not, and transforms need one, two or three primes.
pub(crate) fn field() -> impl Strategy<Value = Field> {
    proptest::sample::select(vec![3, 7, 251, 4093, 65_537, Field::LARGEST.prime()]).prop_map(Field::new)
}

/// Over one field, none of them zero, with at most `length` coefficients.
pub(crate) fn polynomials<const COUNT: usize>(length: usize) -> impl Strategy<Value = [ModPoly; COUNT]> {
    let rows = proptest::array::uniform::<_, COUNT>(proptest::collection::vec(any::<u32>(), 0..length));
    (field(), rows).prop_map(|(field, rows)| {
        rows.map(|row| ModPoly::new(field, row.into_iter().chain([2]).map(|word| word % field.prime()).collect()))
    })
}
