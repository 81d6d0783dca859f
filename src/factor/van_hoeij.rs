//! Recombination of modular factors by lattice reduction (van Hoeij, 2002), at the least precision that works.
//!
//! Every factor over ℤ is a union of the knapsack's classes. So a class whose product divides f exactly is an
//! irreducible factor, and when only one class is left over, what remains of f is irreducible too.

use rug::Integer;

use super::hensel::{self, Lifted, least_residue};
use super::knapsack::Knapsack;
use super::logarithmic_derivative::{Columns, Places};
use crate::error::Result;
use crate::poly::IntPoly;
use crate::poly::modular::{ModPoly, balanced_product};
use crate::run::Run;

/// Columns in a row that may tell nothing new before the precision is blamed. It doubles with the precision.
const FIRST_PATIENCE: usize = 8;
/// The first precision is chosen so that this many columns hold enough bits.
const PLANNED_COLUMNS: usize = 12;
/// A column with fewer bits to spare than these, and an eighth for each modular factor, gains too little.
const LEAST_COLUMN_BITS: f64 = 12.0;
/// The bits that the columns must hold together to rule out one vector, at a low rank.
const BITS_PER_FACTOR: f64 = 4.0;
/// A product is only tried as a factor if its coefficients are this many bits below the modulus.
const PLAUSIBLE_BITS: u32 = 6;

/// Indices of modular factors.
type Class = Vec<usize>;

/// The irreducible factors of a primitive `f`, from its monic, distinct irreducible factors modulo a prime.
pub(super) fn recombine(f: IntPoly, mut modular: Vec<ModPoly>, run: &Run) -> Result<Vec<IntPoly>> {
    modular.sort_by_key(ModPoly::degree);
    let mut bits = first_precision(&f, modular.len());
    let mut search = Search { knapsack: Knapsack::new(modular.len()), rest: f, modular, found: Vec::new(), run };
    let mut patience = FIRST_PATIENCE;
    while search.modular.len() > 1 {
        search.advance(hensel::lift(&search.rest, &search.modular, bits, run)?, patience)?;
        bits = search.likely_factor_bits().max(2 * bits);
        patience *= 2;
    }
    search.found.push(search.rest);
    Ok(search.found)
}

/// Each column costs the lattice a dimension.
fn least_column_bits(factor_count: usize) -> f64 {
    LEAST_COLUMN_BITS + factor_count as f64 / 8.0
}

/// Enough, as a rule, to rule out all but one vector: each must outgrow the true ones, and a reduced basis has a slope.
fn first_precision(f: &IntPoly, factor_count: usize) -> u32 {
    let count = factor_count as f64;
    let needed = count * (BITS_PER_FACTOR + count / 32.0);
    let (mut sum, mut highest, mut least) = (0.0, f64::NEG_INFINITY, f64::INFINITY);
    for (bound, columns) in Places::of(f).bounds().take(PLANNED_COLUMNS).zip(1..) {
        (sum, highest) = (sum + bound, highest.max(bound));
        least = least.min(((sum + needed) / f64::from(columns)).max(highest + least_column_bits(factor_count)));
    }
    least as u32 + 8
}

struct Search<'a> {
    /// The part of f whose factors are not found yet.
    rest: IntPoly,
    /// Its factors modulo the prime by ascending degree, which each factor over ℤ contains whole or not at all.
    modular: Vec<ModPoly>,
    knapsack: Knapsack,
    found: Vec<IntPoly>,
    run: &'a Run,
}

impl Search<'_> {
    /// Draws all conclusions that this precision allows.
    fn advance(&mut self, mut lifted: Lifted, patience: usize) -> Result<()> {
        let singles = (0..self.modular.len()).map(|index| vec![index]).collect();
        let unsettled = self.settle(singles, &lifted)?;
        if unsettled.len() == 1 {
            return Ok(());
        }
        lifted.factors = unsettled.iter().map(|single| std::mem::take(&mut lifted.factors[single[0]])).collect();
        let (count, mut idle) = (self.modular.len(), 0);
        let partition =
            |knapsack: &Knapsack| Some(knapsack.rank()).filter(|&rank| rank < count).and_then(|_| knapsack.partition());
        for column in Columns::new(&self.rest, &lifted, least_column_bits(count)) {
            self.run.check()?;
            idle = if self.knapsack.feed(&column, &lifted.modulus, self.run)? { 0 } else { idle + 1 };
            if self.knapsack.rank() == 1 || idle > patience || (idle == 1 && partition(&self.knapsack).is_some()) {
                break;
            }
        }
        if let Some(classes) = partition(&self.knapsack) {
            self.settle(classes, &lifted)?;
        }
        Ok(())
    }

    /// Takes out the classes that are factors. The others are returned, and each becomes one modular factor.
    fn settle(&mut self, mut classes: Vec<Class>, lifted: &Lifted) -> Result<Vec<Class>> {
        classes.sort_by_key(|class| class.iter().map(|&index| self.modular[index].degree()).sum::<usize>());
        let (count, mut unsettled) = (classes.len(), Vec::new());
        for (position, class) in classes.into_iter().enumerate() {
            self.run.check()?;
            let is_all_that_is_left = unsettled.is_empty() && position + 1 == count;
            if is_all_that_is_left || !self.take_out(&class, lifted)? {
                unsettled.push(class);
            }
        }
        if unsettled.len() < self.modular.len() {
            let members = |class: &Class| class.iter().map(|&index| self.modular[index].clone()).collect();
            self.modular = unsettled.iter().map(|class| balanced_product(members(class), ModPoly::times)).collect();
            self.knapsack = Knapsack::new(unsettled.len());
        }
        Ok(unsettled)
    }

    /// A factor over ℤ, scaled to the leading coefficient of `rest`, is the product of its class scaled alike.
    fn take_out(&mut self, class: &Class, lifted: &Lifted) -> Result<bool> {
        let (modulus, scale) = (&lifted.modulus, Integer::from(self.rest.leading() % &lifted.modulus));
        let plausible = |coefficient: &Integer| {
            let residue = least_residue(Integer::from(coefficient * &scale), modulus);
            (residue.significant_bits() + PLAUSIBLE_BITS <= modulus.significant_bits()).then_some(residue)
        };
        let constants = class.iter().map(|&index| &lifted.factors[index].coefficients()[0]);
        if plausible(&constants.fold(Integer::from(1), |product, constant| product * constant % modulus)).is_none() {
            return Ok(false);
        }
        let Some(coefficients) = lifted.product(class).coefficients().iter().map(plausible).collect() else {
            return Ok(false);
        };
        let candidate = IntPoly::new(coefficients).primitive();
        let Some(quotient) = self.rest.exact_quotient(&candidate, self.run)? else { return Ok(false) };
        self.rest = quotient;
        self.found.push(candidate);
        Ok(true)
    }

    /// The precision for all but the largest modular factor, if they are factors and have their share of the height.
    fn likely_factor_bits(&self) -> u32 {
        let degree = self.modular.iter().map(ModPoly::degree).rev().nth(1).unwrap_or(0);
        let leading = self.rest.leading().significant_bits();
        let share = f64::from(self.rest.height_bits() - leading) * degree as f64 / self.rest.degree() as f64;
        leading + (1.25 * share) as u32 + 16
    }
}
