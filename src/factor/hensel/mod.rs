//! Hensel lifting on a tree: from factors modulo a prime to factors modulo a power of it.

mod digits;
mod pair;
mod precision;
mod product;

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use digits::DigitPoly;
use precision::Precision;
use rug::Integer;
use rug::ops::Pow;

use super::parallel;
use crate::error::Result;
use crate::poly::IntPoly;
use crate::poly::modular::{ModPoly, balanced_product};
use crate::run::Run;

/// Monic factors of a polynomial modulo a prime power.
pub(super) struct Lifted {
    pub factors: Vec<IntPoly>,
    pub modulus: Integer,
}

impl Lifted {
    pub fn product(&self, indices: &[usize]) -> IntPoly {
        let factors = indices.iter().map(|&index| self.factors[index].clone()).collect();
        balanced_product(factors, |left, right| {
            IntPoly::new(left.times(right).into_coefficients().into_iter().map(|c| c.modulo(&self.modulus)).collect())
        })
    }
}

/// The residue of least size.
pub(super) fn least_residue(value: Integer, modulus: &Integer) -> Integer {
    value.div_rem_round(modulus.clone()).1
}

/// Lifts the monic, coprime `factors` of `f` to a modulus of at least `bits` bits, in the same order.
pub(super) fn lift(f: &IntPoly, factors: &[ModPoly], bits: u32, run: &Run) -> Result<Lifted> {
    let precision = Precision::choose(factors[0].field().prime(), f.degree(), bits)?;
    let modulus = Integer::from(precision.base).pow(precision.places as u32);
    let inverse = f.leading().clone().invert(&modulus).expect("the prime does not divide the leading coefficient");
    let residue = |coefficient| run.check().map(|()| Integer::from(coefficient * &inverse).modulo(&modulus));
    let monic = f.coefficients().iter().map(residue).collect::<Result<_>>()?;
    let tree = Tree::build(factors);
    let mut lifted = tree.lift(
        tree.products.len() - 1,
        DigitPoly::from_integers(precision.base, precision.places, monic),
        precision,
        run,
    )?;
    lifted.sort_by_key(|&(index, _)| index);
    Ok(Lifted { factors: lifted.into_iter().map(|(_, factor)| factor).collect(), modulus })
}

/// The factors, followed by the products of two earlier entries each. The last is the product of all.
struct Tree {
    products: Vec<ModPoly>,
    /// For each product of two, the one of higher degree first.
    children: Vec<Option<[usize; 2]>>,
}

impl Tree {
    /// Joins the two of least degree, as in Huffman's code, so that large factors pass through few levels.
    fn build(factors: &[ModPoly]) -> Self {
        let (mut products, mut children) = (factors.to_vec(), vec![None; factors.len()]);
        let mut queue: BinaryHeap<_> = factors.iter().map(ModPoly::degree).zip(0..).map(Reverse).collect();
        while let (Some(Reverse((_, smaller))), Some(Reverse((_, larger)))) = (queue.pop(), queue.pop()) {
            let product = products[smaller].times(&products[larger]);
            queue.push(Reverse((product.degree(), products.len())));
            products.push(product);
            children.push(Some([larger, smaller]));
        }
        Self { products, children }
    }

    /// The leaves below `node` with their indices, given the node's own lift.
    fn lift(&self, node: usize, f: DigitPoly, precision: Precision, run: &Run) -> Result<Vec<(usize, IntPoly)>> {
        run.report("stage-lifting", 0, 0)?;
        let Some([larger, smaller]) = self.children[node] else {
            return Ok(vec![(node, IntPoly::new(f.to_integers()))]);
        };
        let [g, h] = pair::lift(&f, &self.products[larger], &self.products[smaller], precision, run)?;
        parallel::flat_map(f.length - 1, vec![(larger, g), (smaller, h)], |(child, lifted)| {
            self.lift(child, lifted, precision, run)
        })
    }
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(crate::testing::seeded(32))]

    /// Only one lift has these properties.
    #[test]
    fn the_lifts_keep_their_images_and_multiply_back(f in IntPoly::arbitrary(2..40, 100), bits in 1..400u32, start in 3..200u32) {
        use super::modular::{Images, Pattern};
        let run = Run::default();
        let image = Images::starting_at(&f, start).next(&run)?;
        let (field, factors) = (image.field(), Pattern::of(image, &run)?.into_factors(&run)?);
        let lifted = lift(&f, &factors, bits, &run)?;
        assert!(lifted.modulus.significant_bits() >= bits);
        assert_eq!(lifted.factors.iter().map(|factor| factor.modulo(field)).collect::<Vec<_>>(), factors);
        let difference = lifted.product(&Vec::from_iter(0..factors.len())).scaled(f.leading()).minus(&f);
        assert!(difference.coefficients().iter().all(|coefficient| coefficient.is_divisible(&lifted.modulus)));
    }
}
