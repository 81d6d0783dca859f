//! Values of the polynomial at many points, each to an absolute error that the caller names.

use std::sync::atomic::{AtomicUsize, Ordering};

use super::coefficients::Coefficients;
use super::lane_horner::{LaneHorner, MAX_POINT_LIMBS, span};
use super::limbs::{LIMB_BITS, Limbs};
use super::sparse_horner;
use crate::error::Result;
use crate::roots::arithmetic::{Dyadic, LANES, run_kernel, size_of_count};
use crate::roots::parallel;
use crate::run::Run;

// Rough costs in nanoseconds, which only choose between the two schemes.
const LANE_COLUMN: f64 = 3.0;
const LANE_PRODUCT: f64 = 0.7;
const GMP_STEP: f64 = 250.0;
const GMP_WORD_PRODUCT: f64 = 1.6;

pub(super) struct Request<'a> {
    /// From the origin of the coefficients.
    pub point: &'a Dyadic,
    /// The size of the error that is allowed.
    pub tolerance: f64,
}

struct Job<'a> {
    index: usize,
    request: &'a Request<'a>,
    modulus: f64,
    /// The size of a bound on Σ|aₖ|·|z|ᵏ.
    bound: f64,
}

impl Job<'_> {
    /// Half of the error is left for that of the coefficients.
    fn tolerance(&self) -> f64 {
        self.request.tolerance - 1.0
    }

    fn bits(&self) -> f64 {
        (self.bound - self.tolerance()).max(0.0)
    }
}

impl Coefficients {
    pub fn evaluate(&mut self, requests: &[Request], stage: &'static str, run: &Run) -> Result<Vec<Dyadic>> {
        let job = |(index, request): (usize, _)| {
            let modulus = Request::modulus(request);
            Job { index, request, modulus, bound: self.terms.polygon.bound(modulus) }
        };
        let mut jobs: Vec<Job> = requests.iter().enumerate().map(job).collect();
        self.sharpen(jobs.iter().map(Job::bits).fold(0.0, f64::max), run)?;
        // Points of like modulus need like windows, and real ones a quarter of the products.
        let is_real = |job: &Job| job.request.point.is_real();
        jobs.sort_by(|a, b| is_real(a).cmp(&is_real(b)).then(a.modulus.total_cmp(&b.modulus)));
        let cost = |batch: &[Job]| self.lane_cost(batch, batch[0].request.point.length()).min(self.gmp_cost(batch));
        let mut batches: Vec<&[Job]> = Vec::new();
        for batch in jobs.chunks(LANES) {
            let is_for_gmp = batch.iter().any(|job| job.request.point.length() > MAX_POINT_LIMBS as i64 * LIMB_BITS);
            batches.extend(batch.chunks(if is_for_gmp { 1 } else { LANES }));
        }
        let (total_cost, done) = (batches.iter().copied().map(cost).sum(), AtomicUsize::new(0));
        let results = parallel::map(batches, total_cost, |batch| {
            run.report(stage, done.fetch_add(batch.len(), Ordering::Relaxed), requests.len())?;
            self.evaluate_batch(batch, run)
        })?;
        let mut values = vec![Dyadic::default(); requests.len()];
        jobs.iter().zip(results.into_iter().flatten()).for_each(|(job, value)| values[job.index] = value);
        Ok(values)
    }

    fn evaluate_batch(&self, batch: &[Job], run: &Run) -> Result<Vec<Dyadic>> {
        let points: Vec<Limbs> = batch.iter().map(|job| Limbs::new(job.request.point)).collect();
        let limbs = span(&points).count();
        if (1..=MAX_POINT_LIMBS).contains(&limbs)
            && self.lane_cost(batch, limbs as i64 * LIMB_BITS) < self.gmp_cost(batch)
        {
            let modulus = batch.iter().map(|job| job.modulus).fold(f64::NEG_INFINITY, f64::max);
            return run_kernel(LaneHorner {
                table: &self.limbs,
                points: &points,
                modulus,
                tolerance: strictest(batch),
                run,
            });
        }
        let value = |job: &Job| sparse_horner::evaluate(&self.terms.list, job.request.point, job.tolerance(), run);
        batch.iter().map(value).collect()
    }

    fn lane_cost(&self, batch: &[Job], point_bits: i64) -> f64 {
        let bound = batch.iter().map(|job| job.bound).fold(f64::NEG_INFINITY, f64::max);
        let columns = (bound - strictest(batch)).max(0.0) / LIMB_BITS as f64 + 3.0;
        self.terms.degree() as f64 * columns * (LANE_COLUMN + LANE_PRODUCT * (point_bits / LIMB_BITS) as f64)
    }

    fn gmp_cost(&self, batch: &[Job]) -> f64 {
        batch.iter().map(|job| self.gmp_cost_of(job.request.point, job.bits())).sum()
    }

    /// Of one value with so many `bits`.
    pub fn gmp_cost_of(&self, point: &Dyadic, bits: f64) -> f64 {
        let terms = self.terms.list.len() as f64;
        let squarings = terms * (size_of_count(self.terms.degree() + 1) - terms.log2());
        // Karatsuba's and Toom's methods take over from a few dozen words on.
        let product = |long: f64, short: f64| GMP_WORD_PRODUCT * long * short.min(5.0 * short.sqrt());
        let (words, point_words) = (bits / 64.0, point.length() as f64 / 64.0);
        (terms + squarings) * GMP_STEP
            + terms * product(words, point_words.min(words))
            + squarings * product(words, words)
    }
}

impl Request<'_> {
    /// The size of the point. Zero gets one that is finite, and below that of any other point.
    fn modulus(&self) -> f64 {
        self.point.size().max(-f64::from(u32::MAX))
    }
}

fn strictest(batch: &[Job]) -> f64 {
    batch.iter().map(Job::tolerance).fold(f64::INFINITY, f64::min)
}
