//! Distinct-degree factorization by baby steps and giant steps (Kaltofen and Shoup, 1998).
//!
//! x^(pⁱ) − x^(pʲ) is a multiple of exactly those irreducibles whose degree divides i − j. So about √n powers of
//! each kind reach every degree up to n/2, and one gcd serves a whole interval of degrees.

use crate::error::Result;
use crate::factor::degrees::PossibleDegrees;
use crate::factor::parallel;
use crate::poly::modular::equal_degree;
use crate::poly::modular::{ModPoly, QuotientRing};
use crate::run::Run;

/// The most residues in a table of powers: 128 MiB.
const TABLE_RESIDUES: usize = 1 << 25;
const STAGE: &str = "stage-modular";

/// For each degree that occurs, the product of the irreducible factors that have it.
pub(in crate::factor) struct Pattern(Vec<(usize, ModPoly)>);

impl Pattern {
    /// For a monic, square-free `f` of positive degree.
    pub fn of(f: ModPoly, run: &Run) -> Result<Self> {
        let steps = (f.degree() / 2).isqrt().clamp(1, TABLE_RESIDUES / f.degree());
        let (ring, powers) = (QuotientRing::new(f.clone()), vec![ModPoly::x(f.field())]);
        let mut search = Search { rest: f, searched: 0, parts: Vec::new(), ring, powers, run };
        search.baby_steps(steps)?;
        while !search.is_finished() {
            search.giant_steps(steps)?;
        }
        let Search { rest, mut parts, .. } = search;
        parts.extend((rest.degree() > 0).then(|| (rest.degree(), rest)));
        Ok(Self(parts))
    }

    pub fn factor_count(&self) -> usize {
        self.pieces().map(|(_, count)| count).sum()
    }

    pub fn possible_degrees(&self) -> PossibleDegrees {
        PossibleDegrees::of_pieces(self.pieces())
    }

    /// Each degree, with the number of factors that have it.
    fn pieces(&self) -> impl Iterator<Item = (usize, usize)> {
        self.0.iter().map(|(degree, product)| (*degree, product.degree() / degree))
    }

    /// For an odd prime.
    pub fn into_factors(self, run: &Run) -> Result<Vec<ModPoly>> {
        let total = self.0.iter().map(|(_, product)| product.degree()).sum();
        parallel::flat_map(total, self.0, |(degree, product)| equal_degree::split(product, degree, run))
    }
}

struct Search<'a> {
    /// What is left when all factors of degree up to `searched` are taken out.
    rest: ModPoly,
    searched: usize,
    parts: Vec<(usize, ModPoly)>,
    /// Modulo a multiple of `rest`.
    ring: QuotientRing,
    /// x^(pⁱ) for each baby step i, and then for the last giant step.
    powers: Vec<ModPoly>,
    run: &'a Run,
}

impl Search<'_> {
    fn is_finished(&self) -> bool {
        self.rest.degree() < 2 * (self.searched + 1)
    }

    /// In intervals of growing length, since the hard cases have only small factors and end early.
    fn baby_steps(&mut self, steps: usize) -> Result<()> {
        let (field, mut differences) = (self.rest.field(), Vec::new());
        for step in 1..=steps {
            let power = self.ring.power(&self.powers[step - 1], field.prime(), self.run)?;
            differences.push(power.minus(&self.powers[0]));
            self.powers.push(power);
            if step == steps
                || differences.len() > self.searched + 1
                || differences.last().is_some_and(ModPoly::is_zero)
            {
                self.search_interval(std::mem::take(&mut differences))?;
                if self.is_finished() {
                    break;
                }
            }
        }
        // The first giant step is the last baby step.
        self.powers.extend_from_within(self.powers.len() - 1..);
        Ok(())
    }

    /// Until the search ends, or so little is left that a smaller ring pays.
    fn giant_steps(&mut self, steps: usize) -> Result<()> {
        let degree = self.rest.degree();
        self.ring = QuotientRing::new(self.rest.clone());
        for power in &mut self.powers {
            self.run.check()?;
            *power = self.ring.reduce(power.clone());
        }
        // Half of the steps that may be needed, as the search often ends early.
        let uses = (degree / 2 - self.searched).div_ceil(2 * steps);
        let rows = (degree * uses).isqrt().min(TABLE_RESIDUES / degree);
        let giant_step = self.ring.composition(&self.powers[steps], rows, self.run)?;
        while !self.is_finished() && 2 * self.rest.degree() > degree {
            let power = giant_step.apply(&self.powers[steps + 1], &self.ring, self.run)?;
            self.search_interval(self.powers[..steps].iter().rev().map(|baby| power.minus(baby)).collect())?;
            self.powers[steps + 1] = power;
        }
        Ok(())
    }

    /// `differences[i]` is a multiple of the factors of degree `searched` + 1 + i, and of no larger ones.
    fn search_interval(&mut self, differences: Vec<ModPoly>) -> Result<()> {
        let mut product = ModPoly::one(self.rest.field());
        for difference in &differences {
            self.run.report(STAGE, self.searched, self.rest.degree() / 2)?;
            product = self.ring.multiply(&product, difference);
        }
        let mut found = self.rest.gcd(&product, self.run)?;
        self.rest = self.rest.quotient(&found);
        for (difference, degree) in differences.iter().zip(self.searched + 1..) {
            if found.degree() < 2 * degree {
                break;
            }
            let part = found.gcd(difference, self.run)?;
            if part.degree() > 0 {
                found = found.quotient(&part);
                self.parts.push((degree, part));
            }
        }
        self.parts.extend((found.degree() > 0).then(|| (found.degree(), found)));
        self.searched += differences.len();
        Ok(())
    }
}
