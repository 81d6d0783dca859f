//! The data for the knapsack: coefficients of f · g′/g, which turns products of factors g into sums.
//!
//! For a factor over ℤ they are integers with a small bound, and for others they look random modulo the prime
//! power (Hart, van Hoeij and Novocin, "Practical polynomial factoring in polynomial time", 2011).

use rug::Integer;

use super::hensel::Lifted;
use crate::poly::IntPoly;

/// Far more than the rounding errors in a bound's logarithm.
const SAFETY_BITS: f64 = 0.01;
const BISECTIONS: usize = 40;
/// The bisection ends when the two sums are this many bits apart.
const BALANCE_BITS: f64 = 0.5;

/// One coefficient, for every modular factor.
pub(super) struct Column {
    pub residues: Vec<Integer>,
    /// For a factor over ℤ, the coefficient is at most 2 to this power.
    pub bound_bits: f64,
}

/// The coefficient of x^(n − 1 − depth), for f itself or for its reversal.
#[derive(Clone, Copy)]
struct Place {
    reversed: bool,
    depth: usize,
    bound_bits: f64,
}

/// The places of the coefficients from both ends inwards, always taking the smaller bound first.
pub(super) struct Places {
    /// log₂ |aᵢ| from the leading coefficient down, for f and for its reversal.
    sizes: [Vec<f64>; 2],
    next: [Option<Place>; 2],
}

impl Places {
    pub fn of(f: &IntPoly) -> Self {
        let rising: Vec<_> = f.coefficients().iter().map(log2).collect();
        let mut places = Self { sizes: [rising.iter().rev().copied().collect(), rising], next: [None; 2] };
        places.next = [false, true].map(|reversed| places.at(reversed, 1));
        places
    }

    pub fn bounds(mut self) -> impl Iterator<Item = f64> {
        std::iter::from_fn(move || Some(self.advance()?.bound_bits))
    }

    fn at(&self, reversed: bool, depth: usize) -> Option<Place> {
        let sizes = &self.sizes[usize::from(reversed)];
        (2 * depth < sizes.len()).then(|| Place { reversed, depth, bound_bits: bound_bits(sizes, depth) })
    }

    fn advance(&mut self) -> Option<Place> {
        let place =
            self.next.into_iter().flatten().min_by(|left, right| left.bound_bits.total_cmp(&right.bound_bits))?;
        self.next[usize::from(place.reversed)] = self.at(place.reversed, place.depth + 1);
        Some(place)
    }
}

/// −∞ for zero.
pub(super) fn log2(value: &Integer) -> f64 {
    let (mantissa, exponent) = value.to_f64_exp();
    mantissa.abs().log2() + f64::from(exponent)
}

/// f · g′/g is the sum of f/(x − α) over the roots of g. With f = Σ cₖ xⁿ⁻ᵏ, the coefficient of that quotient is
/// Σ cₖ α^(depth − k) over k ≤ depth, and also minus the sum over k > depth. Taking sizes, the first grows with |α| and
/// the second falls. So at any radius the larger of them bounds all α, and the best radius is where they meet.
fn bound_bits(sizes: &[f64], depth: usize) -> f64 {
    let (upper, lower) = sizes.split_at(depth + 1);
    let terms = |radius: f64| {
        [(upper, depth as f64), (lower, -1.0)].map(move |(side, first_power)| {
            side.iter().enumerate().map(move |(index, size)| size + (first_power - index as f64) * radius)
        })
    };
    let largest = |radius: f64| {
        terms(radius).map(|side| side.fold(f64::NEG_INFINITY, |most, term| if term > most { term } else { most }))
    };
    let reach = sizes.iter().copied().fold(1.0, f64::max);
    let (mut low, mut high, mut radius) = (-reach, reach, 0.0);
    for _ in 0..BISECTIONS {
        let [growing, falling] = largest(radius);
        if (growing - falling).abs() < BALANCE_BITS {
            break;
        }
        *(if growing > falling { &mut high } else { &mut low }) = radius;
        radius = low.midpoint(high);
    }
    let peak = largest(radius).into_iter().fold(f64::NEG_INFINITY, f64::max);
    // Terms far below the peak are rounded up to a constant, which spares most of the exponentials.
    let share = |term: f64| if term - peak < -30.0 { 1e-9 } else { (term - peak).exp2() };
    let sum = terms(radius).map(|side| side.map(share).sum::<f64>()).into_iter().fold(0.0, f64::max);
    peak + (sum * (sizes.len() - 1) as f64).log2() + SAFETY_BITS
}

/// The columns in the order of their `Places`, as long as the modulus exceeds their bounds by enough bits.
pub(super) struct Columns<'a> {
    f: &'a IntPoly,
    lifted: &'a Lifted,
    places: Places,
    largest_bound: f64,
    ends: [Option<End>; 2],
}

impl<'a> Columns<'a> {
    pub fn new(f: &'a IntPoly, lifted: &'a Lifted, spare_bits: f64) -> Self {
        Self { f, lifted, places: Places::of(f), largest_bound: log2(&lifted.modulus) - spare_bits, ends: [None, None] }
    }
}

impl Iterator for Columns<'_> {
    type Item = Column;

    fn next(&mut self) -> Option<Column> {
        let Place { reversed, bound_bits, .. } =
            self.places.advance().filter(|place| place.bound_bits <= self.largest_bound)?;
        let end = self.ends[usize::from(reversed)].get_or_insert_with(|| End::new(self.f, self.lifted, reversed));
        Some(Column { residues: end.advance(self.f, self.lifted), bound_bits })
    }
}

/// The coefficients that are known so far from one end.
struct End {
    reversed: bool,
    /// Of each factor's coefficient at this end.
    inverses: Vec<Integer>,
    /// For each depth, one for every factor.
    known: Vec<Vec<Integer>>,
}

impl End {
    fn new(f: &IntPoly, lifted: &Lifted, reversed: bool) -> Self {
        let inverse = |g: &IntPoly| {
            from_end(g, reversed, 0).clone().invert(&lifted.modulus).expect("the prime divides neither end of f")
        };
        let first = lifted.factors.iter().map(|g| Integer::from(from_end(f, reversed, 0) * g.degree())).collect();
        Self { reversed, inverses: lifted.factors.iter().map(inverse).collect(), known: vec![first] }
    }

    /// One more step of the long division of f · g′ by g.
    fn advance(&mut self, f: &IntPoly, lifted: &Lifted) -> Vec<Integer> {
        let (depth, mut term) = (self.known.len(), Integer::new());
        let nearest: Vec<_> =
            (0..=depth).map(|step| Integer::from(from_end(f, self.reversed, depth - step) % &lifted.modulus)).collect();
        let residue = |(index, g): (usize, &IntPoly)| {
            let mut sum = Integer::new();
            for (step, coefficient) in nearest.iter().enumerate().take(g.degree() + 1) {
                rug::Assign::assign(&mut term, coefficient * (g.degree() - step));
                if step > 0 {
                    term -= &self.known[depth - step][index];
                }
                sum += &term * from_end(g, self.reversed, step);
            }
            (sum * &self.inverses[index]).modulo(&lifted.modulus)
        };
        let residues: Vec<_> = lifted.factors.iter().enumerate().map(residue).collect();
        self.known.push(residues.clone());
        residues
    }
}

fn from_end(f: &IntPoly, reversed: bool, depth: usize) -> &Integer {
    &f.coefficients()[if reversed { depth } else { f.degree() - depth }]
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(crate::testing::seeded(64))]

    #[test]
    fn a_true_factor_gives_its_coefficients_within_the_bounds(g in IntPoly::arbitrary(1..9, 30), h in IntPoly::arbitrary(1..9, 8)) {
        let (f, modulus) = (g.times(&h), (Integer::from(1) << 127u32) - 1u32);
        proptest::prop_assume!(!f.coefficients()[0].is_zero());
        let expected = [g.derivative().times(&h), g.reversed().derivative().times(&h.reversed())];
        let (lifted, mut places) = (Lifted { factors: vec![g], modulus }, Places::of(&f));
        for column in Columns::new(&f, &lifted, 0.0) {
            let place = places.advance().unwrap();
            let coefficient = from_end(&expected[usize::from(place.reversed)], false, place.depth);
            assert!(column.residues[0].is_congruent(coefficient, &lifted.modulus));
            assert!(log2(coefficient) <= column.bound_bits);
        }
        assert!(places.advance().is_none());
    }
}
