//! Cuts a stretch of the positive axis into segments on each of which some derivative has no zero.
//!
//! With x = eᵗ, the polynomial over xᶜ is Σ aₖ·e^((k − c)t). Its derivative in t is again such a sum, with the
//! coefficients (k − c)·aₖ. So a derivative has no more terms than f, and 10⁻⁴⁰⁰ is a place like any other. The
//! *shift* c is the power of the largest term, which thus stays constant.

use std::f64::consts::LN_2;

use crate::error::Result;
use crate::roots::arithmetic::{Dyadic, Wide};
use crate::roots::numeric::terms::Terms;
use crate::run::Run;

/// Taylor's formula is taken to this order.
const ORDER: usize = 12;
/// The highest derivative that is tried. It separates a cluster of so many roots.
const HIGHEST_DERIVATIVE: usize = 6;
/// A term that grows by more than e⁴ over half a segment is bounded whole, since its series would converge late.
const FASTEST_EXPANDED: f64 = 4.0;
/// A term is left out if each of its derivatives is below 2⁻¹⁰⁰ of the largest term. All of them are below 2⁻⁸⁰.
const NEGLIGIBLE_SIZE: f64 = -100.0;
const ALL_NEGLIGIBLE: f64 = 1.0 / (1u128 << 80) as f64;
/// The relative error of `exp2` and of a term's few products: 256 units in the last place.
const FUNCTION_ERROR: f64 = 256.0 * f64::EPSILON;
/// The error of a sum of sizes, as a share of the sum of their absolute values: a few roundings.
const SIZE_ERROR: f64 = 4.0 * f64::EPSILON;
/// Terms are added up in blocks of so many, so that none goes through more than a few thousand roundings.
const BLOCK: usize = 512;
/// Covers the roundings in the bounds themselves.
const BOUND_SLACK: f64 = 1.001;
/// A value less than so many times its error bound would not be told from zero by halving the segment further.
const NOISE_FACTOR: f64 = 16.0;
/// No segment is narrower than this share of its place, so that doubles tell its ends apart.
const NARROWEST: f64 = 1.0 / (1u64 << 42) as f64;
/// Each term may be expanded so many times, and beyond that until all complex roots would have been found.
const FREE_EXPANSIONS: f64 = 400.0;
const EXPANSIONS_PER_PAIR_OF_ROOTS: f64 = 0.25;
/// Descartes's rule with v changes of sign takes about this many times v² as long for a term as a pair of complex roots.
const DESCARTES_COST: f64 = 100.0;

pub(super) struct Segment {
    pub ends: [Dyadic; 2],
    /// One for each derivative, and at least one. The last derivative has no zero between the ends.
    pub shifts: Vec<usize>,
}

/// Segments that hold every root whose size is in the `range`. `None` if all complex roots are sooner found.
pub(super) fn cover(f: &Terms, range: [f64; 2], run: &Run) -> Result<Option<Vec<Segment>>> {
    let changes = f.list.windows(2).filter(|pair| (pair[0].value.re < 0) != (pair[1].value.re < 0));
    let shifts: Vec<usize> = changes.map(|pair| pair[0].power).collect();
    if range[0] >= range[1] || shifts.is_empty() {
        return Ok(Some(Vec::new()));
    }
    if shifts.len() > 1
        && let Some(segments) = by_subdivision(f, range, run)?
    {
        return Ok(Some(segments));
    }
    // Laguerre's proof of Descartes's rule: a shift at a change of sign removes that change, and with none left there
    // is no positive zero.
    let cost = DESCARTES_COST * ((shifts.len() - 1) as f64).powi(2) * f.list.len() as f64;
    Ok((cost < (f.degree() as f64).powi(2)).then(|| vec![segment(range, shifts)]))
}

fn segment(range: [f64; 2], shifts: Vec<usize>) -> Segment {
    Segment { ends: range.map(|size| Wide::from_polar(size, 0.0).into()), shifts }
}

/// Halves each part until doubles prove that f or its first derivative has no zero in it. Where rounding hides f, a
/// higher derivative will do.
fn by_subdivision(f: &Terms, range: [f64; 2], run: &Run) -> Result<Option<Vec<Segment>>> {
    let terms: Vec<SizedTerm> = (f.list.iter())
        .map(|term| SizedTerm { power: term.power as f64, size: term.value.size(), is_negative: term.value.re < 0 })
        .collect();
    let mut budget = FREE_EXPANSIONS + EXPANSIONS_PER_PAIR_OF_ROOTS * (f.degree() as f64).powi(2) / terms.len() as f64;
    let (mut pending, mut segments) = (vec![range], Vec::new());
    while let Some([low, high]) = pending.pop() {
        run.check()?;
        let (centre, scale) = (low.midpoint(high), 1.0 + low.abs().max(high.abs()));
        // The ends of a segment are these sizes only up to rounding.
        let reach = (high - low) / 2.0 + 2.0 * SIZE_ERROR * scale;
        let model = TaylorModel::new(&terms, centre, reach);
        let highest = if model.is_noise(0) { HIGHEST_DERIVATIVE } else { 1 };
        budget -= 1.0;
        match (0..=highest).find(|&order| model.has_no_zero(order)) {
            Some(0) => {}
            Some(order) => segments.push(segment([low, high], vec![model.shift as usize; order])),
            None if budget < 0.0 || reach < NARROWEST * scale => return Ok(None),
            None if (0..=HIGHEST_DERIVATIVE).all(|order| model.is_noise(order)) => return Ok(None),
            None => pending.extend([[centre, high], [low, centre]]),
        }
    }
    Ok(Some(segments))
}

struct SizedTerm {
    power: f64,
    size: f64,
    is_negative: bool,
}

/// F(s) = Σ wₖ·e^(uₖs) for −1 ≤ s ≤ 1: f over its largest term, across a segment. A term's *peak* is |wₖ|·e^|uₖ|.
#[derive(Default)]
struct TaylorModel {
    shift: f64,
    /// Σ wₖuₖʲ over the expanded terms: their j-th derivative at the centre.
    derivatives: [f64; ORDER],
    /// Σ peak·|uₖ|^`ORDER` over them, for Lagrange's remainder.
    remainder: f64,
    /// For each derivative, what the errors of their weights can add anywhere in the segment.
    noise: [f64; HIGHEST_DERIVATIVE + 1],
    /// For each derivative, Σ peak·|uₖ|ʲ over the other terms.
    unexpanded: [f64; HIGHEST_DERIVATIVE + 1],
}

impl TaylorModel {
    /// For the points whose size is within `reach` of `centre`.
    fn new(terms: &[SizedTerm], centre: f64, reach: f64) -> Self {
        let size_at_centre = |term: &SizedTerm| term.size + term.power * centre;
        let largest = terms.iter().fold(&terms[0], |a, b| if size_at_centre(b) > size_at_centre(a) { b } else { a });
        let fastest = (terms[terms.len() - 1].power * reach).max(1.0);
        let negligible = NEGLIGIBLE_SIZE - HIGHEST_DERIVATIVE as f64 * fastest.log2();
        let summation_error = (terms.len().min(BLOCK) + terms.len() / BLOCK) as f64 * f64::EPSILON;
        let mut model = Self { shift: largest.power, ..Self::default() };
        let mut block = [0.0; ORDER];
        for (index, term) in terms.iter().enumerate() {
            if index % BLOCK == 0 {
                model.absorb(&mut block);
            }
            let distance = term.power - largest.power;
            let size = term.size - largest.size + distance * centre;
            let size_error = SIZE_ERROR * (1.0 + term.size.abs() + largest.size.abs() + (distance * centre).abs());
            let (peak_size, rate) = (size + size_error + distance.abs() * reach, distance * reach * LN_2);
            if peak_size < negligible {
                continue;
            }
            let peak = peak_size.exp2();
            if rate.abs() > FASTEST_EXPANDED {
                add_powers(&mut model.unexpanded, peak, rate.abs());
                continue;
            }
            add_powers(&mut block, if term.is_negative { -size.exp2() } else { size.exp2() }, rate);
            add_powers(&mut model.noise, peak * (size_error + FUNCTION_ERROR + summation_error), rate.abs());
            model.remainder += peak * rate.powi(ORDER as i32);
        }
        model.absorb(&mut block);
        model
    }

    fn absorb(&mut self, block: &mut [f64; ORDER]) {
        self.derivatives.iter_mut().zip(std::mem::take(block)).for_each(|(sum, part)| *sum += part);
    }

    /// Whether the derivative's value at the centre outweighs all else in its Taylor series. An overflow proves nothing.
    fn has_no_zero(&self, order: usize) -> bool {
        let (mut rest, mut factorial) = (self.noise[order] + self.unexpanded[order] + ALL_NEGLIGIBLE, 1.0);
        for (step, higher) in (1..).zip(self.derivatives[order + 1..].iter().chain([&self.remainder])) {
            factorial *= f64::from(step);
            rest += higher.abs() / factorial;
        }
        self.derivatives[order].abs() > BOUND_SLACK * rest
    }

    fn is_noise(&self, order: usize) -> bool {
        self.derivatives[order].abs() < NOISE_FACTOR * self.noise[order]
    }
}

/// Adds `first`·`ratio`ʲ to the j-th sum.
fn add_powers<const COUNT: usize>(sums: &mut [f64; COUNT], mut first: f64, ratio: f64) {
    for sum in sums {
        *sum += first;
        first *= ratio;
    }
}
