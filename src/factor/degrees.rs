//! The degrees that a factor can have, given how the polynomial splits over a larger ring (Musser, 1978).

use rug::Integer;

/// Bit d is set if a factor of degree d is possible.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct PossibleDegrees(Integer);

impl PossibleDegrees {
    pub fn up_to(degree: usize) -> Self {
        Self::of_pieces([(1, degree)])
    }

    /// The sums of some of the pieces, which come as a degree and a count.
    pub fn of_pieces(pieces: impl IntoIterator<Item = (usize, usize)>) -> Self {
        let mut sums = Integer::from(1);
        for (degree, mut count) in pieces {
            while count > 0 {
                let batch = count.div_ceil(2);
                sums |= Integer::from(&sums << (degree * batch));
                count -= batch;
            }
        }
        Self(sums)
    }

    pub fn restrict(&mut self, other: &Self) {
        self.0 &= &other.0;
    }

    /// How many there are, besides 0 and the whole degree.
    pub fn proper_count(&self) -> usize {
        self.0.count_ones().map_or(0, |count| count as usize - 2)
    }

    pub fn prove_irreducible(&self) -> bool {
        self.proper_count() == 0
    }
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(crate::testing::seeded(32))]

    #[test]
    fn agrees_with_listing_the_sums(pieces in proptest::collection::vec((1..20usize, 0..7usize), 0..4)) {
        let mut sums = vec![0];
        for &(degree, count) in &pieces {
            sums = sums.iter().flat_map(|sum| (0..=count).map(move |taken| sum + taken * degree)).collect();
        }
        let expected = sums.into_iter().fold(Integer::new(), |bits, sum| bits | (Integer::from(1) << sum));
        assert_eq!(PossibleDegrees::of_pieces(pieces).0, expected);
    }
}
