//! The proof that each of n nodes has one root beside it.
//!
//! For distinct nodes bᵢ, the *Weierstrass correction* is Wᵢ = f(bᵢ)/Pᵢ with Pᵢ = aₙ ∏ⱼ≠ᵢ (bᵢ − bⱼ). The *gap* gᵢ is the
//! distance from bᵢ to the nearest other node. Let δᵢ ≥ |Wᵢ|/gᵢ be the *relative correction*, and σ = Σ δᵢ.
//!
//! By Lagrange's formula, f(x) = aₙ ∏ (x − bⱼ) · (1 + Σ Wⱼ/(x − bⱼ)). On the circle of radius gᵢ/2 around bᵢ, each
//! |x − bⱼ| is at least gⱼ/2, so the sum is at most 2σ. For σ < ½, Rouché's theorem puts exactly one root ζᵢ inside.
//! There the bracket vanishes, so |ζᵢ − bᵢ| ≤ |Wᵢ|/(1 − 2σ). The n circles do not overlap, so no root is missing.
//!
//! Every bound here is a size, the binary logarithm of a length: adding 1 doubles it.

use super::disc::{Disc, Sample};
use super::survey::{FACTOR_ERROR, Surroundings};
use crate::roots::arithmetic::{Dyadic, TWICE, size_of_count, sum_of_four};

/// The largest δᵢ that is accepted. The degree is below 2²⁰, so σ and each n·δᵢ are below 2⁻¹².
const LARGEST_CORRECTION: f64 = -32.0;
/// 2^0.1 > 1.07 covers the errors of the computed product and gap, and of the logarithms.
const ROUNDING_SLACK: f64 = 0.1;
/// A disc needs its slope wherever |z − ζᵢ| is below its first radius, which is below 3.8·δᵢgᵢ. There
/// |z − bᵢ| < 5δᵢgᵢ. That is 1.25 times 2², and the excess fits into the spare fourth part of the slope's error.
const REACH_OF_DISC: f64 = 2.0;

pub(super) struct Node {
    /// From the origin of the coefficients.
    pub point: Dyadic,
    /// Pᵢ and gᵢ.
    pub surroundings: Surroundings,
    /// f(bᵢ) is within 2^`error` of `value`. After a move the error is infinite.
    pub value: Dyadic,
    pub error: f64,
}

impl Node {
    pub fn at(point: Dyadic) -> Self {
        Self { point, surroundings: Surroundings::default(), value: Dyadic::default(), error: f64::INFINITY }
    }

    /// Whether δᵢ is small enough for the proof.
    pub fn is_settled(&self) -> bool {
        self.relative_correction() <= LARGEST_CORRECTION
    }

    /// δᵢ. It is infinite if any of the doubles behind it overflowed or is no number.
    fn relative_correction(&self) -> f64 {
        let scale = self.surroundings.product.size() + self.surroundings.gap;
        if !scale.is_finite() || !self.error.is_finite() {
            return f64::INFINITY;
        }
        self.value.size().max(self.error) + TWICE + ROUNDING_SLACK - scale
    }
}

/// One disc for each root, from all nodes. Each is settled, with its surroundings as they are now.
pub(super) fn into_discs(nodes: Vec<Node>, origin: &Dyadic) -> Vec<Disc> {
    let degree = size_of_count(nodes.len());
    let sigma = nodes.iter().map(|node| node.relative_correction().exp2()).sum::<f64>().max(f64::MIN_POSITIVE).log2();
    let disc = |node: Node| {
        // The first slope is Pᵢ, for Q(z) = aₙ ∏ⱼ≠ᵢ (z − ζⱼ). A factor's relative error is that of its two ends.
        let from_own_end = degree + node.relative_correction() + REACH_OF_DISC;
        let from_other_ends = sigma + TWICE;
        let from_doubles = degree + FACTOR_ERROR;
        let slope_error = sum_of_four([from_own_end, from_other_ends, from_doubles]);
        // Each other root is more than gᵢ/2 away.
        let crowding = degree + TWICE - node.surroundings.gap;
        let sample = Sample { point: &node.point + origin, value: node.value, error: node.error };
        Disc::new(sample, node.surroundings.product.into(), slope_error, crowding)
    };
    nodes.into_iter().map(disc).collect()
}

#[cfg(test)]
#[test]
fn a_node_whose_doubles_failed_is_not_settled() {
    use crate::roots::arithmetic::{Complex, Wide};
    let is_settled = |re: f64, gap: f64, error: f64| {
        let product = Wide { mantissa: Complex { re, im: 0.0 }, exponent: 0 };
        Node { surroundings: Surroundings { product, gap }, error, ..Node::at(Dyadic::default()) }.is_settled()
    };
    assert!(is_settled(1.0, 0.0, -90.0));
    for broken in [f64::NAN, f64::INFINITY] {
        assert!(!is_settled(broken, 0.0, -90.0) && !is_settled(1.0, broken, -90.0) && !is_settled(1.0, 0.0, broken));
    }
}
