//! Against Gram–Schmidt orthogonalization in exact fractions.

use proptest::prelude::*;
use rug::Rational;

use super::basis::Row;
use super::*;

/// For each row, its squared Gram–Schmidt length and its coefficient on the direction before it.
fn exact_profile(basis: &Basis) -> Vec<(Rational, Rational)> {
    let dot = |left: &[Rational], right: &[Rational]| {
        left.iter().zip(right).map(|(a, b)| Rational::from(a * b)).sum::<Rational>()
    };
    let (mut directions, mut profile) = (Vec::<Vec<Rational>>::new(), Vec::new());
    for row in basis.rows() {
        let (mut row, mut coefficient) =
            (Vec::from_iter(row.iter().map(|&entry| Rational::from(entry))), Rational::new());
        for direction in &directions {
            coefficient = dot(&row, direction) / dot(direction, direction);
            row.iter_mut().zip(direction).for_each(|(entry, other)| *entry -= Rational::from(&coefficient * other));
        }
        profile.push((dot(&row, &row), coefficient));
        directions.push(row);
    }
    profile
}

fn knapsack(bits: u32) -> impl Strategy<Value = Basis> {
    proptest::collection::vec(0..1i64 << bits, 2..11).prop_map(move |entries| {
        let mut basis = Basis::diagonal(entries.len(), 1);
        basis.add_column(&entries, 1 << bits);
        basis
    })
}

fn assert_reduces<T: Real>(mut basis: Basis, precision: u32) {
    let volume = |basis: &Basis| exact_profile(basis).into_iter().map(|(length, _)| length).product::<Rational>();
    let before = volume(&basis);
    assert_eq!(basis.attempt::<T>(f64::INFINITY, precision, &Run::default()), Ok(true));
    assert_eq!(volume(&basis), before);
    for pair in exact_profile(&basis).windows(2) {
        let (earlier, (length, coefficient)) = (pair[0].0.to_f64(), &pair[1]);
        let coefficient = coefficient.to_f64();
        assert!(coefficient.abs() < 0.52 && length.to_f64() > (0.75 - coefficient * coefficient) * earlier);
    }
}

proptest! {
    #![proptest_config(crate::testing::seeded(32))]

    /// Outside `vectorized`, so this is the portable code too.
    #[test]
    fn doubles_reduce_a_basis(basis in knapsack(30)) {
        assert_reduces::<f64>(basis, f64::MANTISSA_DIGITS);
    }

    #[test]
    fn a_higher_precision_reduces_what_is_too_wide_for_doubles(basis in knapsack(56)) {
        assert_reduces::<Float>(basis, HIGHER_PRECISIONS[0]);
    }

    /// Down to precisions at which the decomposition is worthless.
    #[test]
    fn no_precision_drops_a_row_that_is_needed(mut basis in knapsack(24), precision in 4..50u32, pick: prop::sample::Index) {
        let run = Run::default();
        let Ok(triangle) = Reduction::<Float>::new(&mut basis, precision, &run)?.run(&run) else { return Ok(()) };
        let profile = exact_profile(&basis);
        let bound = pick.get(&profile).0.to_f64() * 0.8;
        let needed = certificate::rows_needed(&basis, &triangle, bound, precision, &run)?;
        assert!(needed.is_some() || precision < 40);
        assert!(profile[needed.unwrap_or(basis.rank())..].iter().all(|(length, _)| *length > bound));
    }
}

#[test]
fn a_false_decomposition_proves_nothing() {
    // The second row looks long, but its distance from the first is 1.
    let basis = Basis { rows: vec![Row::new(vec![100, 0]), Row::new(vec![100, 1])], width: 2 };
    let triangle = vec![real::row::<f64>(&[100, 0], 53), real::row(&[0, 100], 53)];
    assert_eq!(certificate::rows_needed(&basis, &triangle, 4.0, 53, &Run::default()), Ok(None));
}

/// Each row is 2⁶⁰ · (1, …, 1) plus a unit vector, so that doubles cannot tell the rows apart.
#[test]
fn mpfr_takes_over_where_doubles_fail() {
    let (rank, bound, run) = (12, 4.0, Run::default());
    let row = |own| Row::new((0..rank).map(|column| (1 << 60) + i64::from(column == own)).collect());
    let mut basis = Basis { rows: (0..rank).map(row).collect(), width: rank };
    assert_eq!(basis.clone().attempt::<f64>(bound, f64::MANTISSA_DIGITS, &run), Ok(false));
    assert_eq!(basis.reduce_and_trim(bound, &run), Ok(()));
    // The short vectors span the lattice of all whole vectors with the sum 0, whose squared volume is the rank.
    assert!(basis.rank() == rank - 1 && basis.rows().all(|row| row.iter().sum::<i64>() == 0));
    assert_eq!(exact_profile(&basis).into_iter().map(|(length, _)| length).product::<Rational>(), rank);
}
