//! Aberth's iteration, in doubles, on the secular equation 1 + Σ Wⱼ/(x − bⱼ) = 0.
//!
//! With Weierstrass's corrections Wⱼ at the nodes bⱼ, that equation has the polynomial's roots, and the nearer the
//! nodes are to them the better it is conditioned (Bini, Robol, *Solving secular and polynomial equations: a
//! multiprecision algorithm*, 2014). Nothing here needs to be right: it only proposes the next nodes.

use super::frame::{Frame, Place, is_other};
use crate::error::Result;
use crate::roots::arithmetic::{Complex, Dyadic, Kernel, LANES, Lanes, Wide, power_of_two, run_kernel, spread};
use crate::roots::parallel;
use crate::run::Run;

/// A sweep gains about 3 bits on a cluster, so by then a double has told all it can.
const MAX_SWEEPS: usize = 40;
/// A value this small against the sum of its terms' moduli is rounding noise.
const NOISE: f64 = 1.0 / (1u64 << 49) as f64;
/// After a step this small against the distance to the nearest neighbour, the next one would be noise.
const LAST_STEP: f64 = 1.0 / (1u64 << 24) as f64;
/// Larger corrections are scaled down together. The equation's 1 is lost in their noise either way.
const MAX_WEIGHT_EXPONENT: i64 = 200;
/// Rows move together in so many groups in each sweep: more converge sooner, fewer are shared better among threads.
const GROUPS: usize = 4;
/// Conjugates part when the square of their distance is at most this many times that to the nearest approximation.
const PARTING: f64 = 1.01;
const NANOSECONDS_PER_PAIR: f64 = 0.6;

pub(super) struct Pole<'a> {
    pub point: &'a Dyadic,
    pub gap: f64,
    pub correction: Wide,
    /// The pole at the conjugate point, if the two are to move as one.
    pub mirror: Option<usize>,
}

#[derive(Clone, Copy)]
struct Column {
    weight: Complex,
    /// From the node to its approximation of a root.
    shift: Complex,
    /// The column that takes the conjugate of this one's steps.
    follower: Option<usize>,
}

/// For each pole, the step from it to a root, and its mirror image if that has taken the conjugate step. `report` is
/// told how many have arrived.
pub(super) fn solve(
    poles: &[Pole],
    report: impl Fn(usize) -> Result<()> + Sync,
    run: &Run,
) -> Result<Vec<(Wide, Option<usize>)>> {
    let mut shifts = vec![Wide::default(); poles.len()];
    let mut mirrors: Vec<Option<usize>> = poles.iter().map(|pole| pole.mirror).collect();
    let mut pending: Vec<usize> = (0..poles.len()).collect();
    pending.sort_by_cached_key(|&row| poles[row].point.top());
    while let Some(&origin) = pending.first() {
        let frame = Frame::new(poles[origin].point, Some(poles[origin].gap), poles.iter().map(|pole| pole.point));
        let is_here = |row: usize| row == origin || frame.resolves(row, poles[row].gap);
        let rows: Vec<usize>;
        (rows, pending) = pending.iter().partition(|&&row| is_here(row) || mirrors[row].is_some_and(is_here));
        let heaviest = poles.iter().zip(&frame.units).map(|(pole, unit)| pole.correction.size() - *unit as f64);
        let excess = heaviest.fold(0.0, |excess, size| (size - MAX_WEIGHT_EXPONENT as f64).max(excess)) as i64;
        let column = |index: usize| Column {
            weight: poles[index].correction.in_units(frame.units[index] + excess),
            shift: shifts[index].in_units(frame.units[index]),
            follower: mirrors[index].filter(|&mirror| index < mirror && is_here(index) && is_here(mirror)),
        };
        let mut columns: Vec<Column> = (0..poles.len()).map(column).collect();
        let follows =
            |row: usize| mirrors[row].is_some_and(|mirror| is_here(mirror) && (mirror < row || !is_here(row)));
        let leaders: Vec<usize> = rows.iter().copied().filter(|&row| !follows(row)).collect();
        let mut moving = leaders.clone();
        for _ in 0..MAX_SWEEPS {
            report(poles.len() - pending.len() - moving.len())?;
            moving = sweep(&frame.places, &mut columns, &moving, run)?;
            if moving.is_empty() {
                break;
            }
        }
        for row in leaders {
            shifts[row] = Wide::new(columns[row].shift, frame.unit);
            match mirrors[row] {
                Some(mirror) if is_here(mirror) && columns[row].follower.is_none() => {
                    shifts[mirror] = Wide::new(columns[mirror].shift, frame.unit);
                    (mirrors[row], mirrors[mirror]) = (None, None);
                }
                Some(mirror) => shifts[mirror] = Wide::new(columns[row].shift.conjugate(), frame.unit),
                None => {}
            }
        }
    }
    Ok(shifts.into_iter().zip(mirrors).collect())
}

/// Moves each of the rows once, and gives those that have further to go.
///
/// Conjugate approximations could never reach two real roots. So they part when each is the other's nearest.
fn sweep(places: &[Place], columns: &mut [Column], rows: &[usize], run: &Run) -> Result<Vec<usize>> {
    let mut moving = Vec::with_capacity(rows.len());
    for group in rows.chunks(rows.len().div_ceil(GROUPS).next_multiple_of(LANES)) {
        let cost = NANOSECONDS_PER_PAIR * group.len() as f64 * places.len() as f64;
        let steps = parallel::map(group.chunks(LANES).collect(), cost, |rows| {
            run.check()?;
            Ok(run_kernel(AberthSteps { places, columns, rows }))
        })?;
        for (&row, Step { step, is_last, nearest }) in group.iter().zip(steps.into_iter().flatten()) {
            let shift = columns[row].shift - step;
            if let Some(follower) = columns[row].follower {
                let [own, other] = [row, follower].map(|at| (places[at].high, places[at].low + columns[at].shift));
                if ((own.0 - other.0) + (own.1 - other.1)).norm() > PARTING * nearest {
                    columns[follower].shift = shift.conjugate();
                } else {
                    columns[row].follower = None;
                    moving.push(follower);
                }
            }
            columns[row].shift = shift;
            if !is_last {
                moving.push(row);
            }
        }
    }
    Ok(moving)
}

struct Step {
    /// To be subtracted.
    step: Complex,
    is_last: bool,
    /// The square of the distance to the nearest other approximation.
    nearest: f64,
}

/// The steps of up to eight rows.
struct AberthSteps<'a> {
    places: &'a [Place],
    columns: &'a [Column],
    rows: &'a [usize],
}

/// Sums over all other columns j, at the approximations x of the rows.
struct Sums<L> {
    /// 1 + Σ Wⱼ/(x − bⱼ)
    value: Complex<L>,
    /// Σ Wⱼ/(x − bⱼ)²
    slope: Complex<L>,
    /// 1 + Σ |Wⱼ/(x − bⱼ)|
    moduli: L,
    /// Σ 1/(x − bⱼ) − 1/(x − xⱼ), conjugated
    repulsion: Complex<L>,
    /// min |x − xⱼ|²
    nearest: L,
}

impl AberthSteps<'_> {
    #[inline(always)]
    fn sums<L: Lanes>(&self, shift: Complex<L>) -> Sums<L> {
        let (own, rows) = (Place::<L>::gather(self.places, self.rows), L::load(spread(self.rows, |&row| row as f64)));
        let (one, far, low) = (L::splat(1.0), L::splat(power_of_two(400)), own.low + shift);
        let zero = Complex::zero();
        let mut sums = Sums { value: Complex::real(one), slope: zero, moduli: one, repulsion: zero, nearest: far };
        let mut index = L::splat(0.0);
        for (place, column) in self.places.iter().zip(self.columns) {
            let is_other = is_other(rows, index);
            let to_node = (own.high - Complex::splat(place.high)) + (low - Complex::splat(place.low));
            let to_root = to_node - Complex::splat(column.shift);
            let own_distance = far.minus_product(is_other, far);
            let (node_norm, root_norm) = (to_node.norm().plus(own_distance), to_root.norm().plus(own_distance));
            // One division serves both reciprocals.
            let shared = is_other.over(node_norm.times(root_norm));
            let conjugate_reciprocal = to_node.scaled(shared.times(root_norm));
            let term = Complex::splat(column.weight).times_conjugate(conjugate_reciprocal);
            sums.value = sums.value + term;
            sums.slope = sums.slope.plus_times_conjugate(term, conjugate_reciprocal);
            sums.moduli = sums.moduli.plus(term.taxicab());
            sums.repulsion = sums.repulsion + (conjugate_reciprocal - to_root.scaled(shared.times(node_norm)));
            sums.nearest = sums.nearest.least(root_norm);
            index = index.plus(one);
        }
        sums
    }
}

impl Kernel for AberthSteps<'_> {
    type Output = [Step; LANES];

    #[inline(always)]
    fn run<L: Lanes>(self) -> Self::Output {
        let shift = Complex::<L>::gather(self.rows, |&row| self.columns[row].shift);
        let weight = Complex::<L>::gather(self.rows, |&row| self.columns[row].weight);
        let sums = self.sums(shift);
        // The secular function times (x − bᵢ), which has no pole at the row's own node, and its derivative.
        let (value, derivative) = (shift * sums.value + weight, sums.value - shift * sums.slope);
        let step = value.over(derivative.plus_times_conjugate(value, sums.repulsion));
        let noise = weight.taxicab().plus_product(shift.taxicab(), sums.moduli).times(L::splat(NOISE)).store();
        let (value, shift, nearest) = (value.taxicab().store(), shift.taxicab().store(), sums.nearest.store());
        let steps = step.scatter();
        std::array::from_fn(|lane| {
            let length = steps[lane].taxicab();
            if value[lane] <= noise[lane] || !length.is_finite() {
                return Step { step: Complex::zero(), is_last: true, nearest: nearest[lane] };
            }
            let is_last = length <= NOISE * shift[lane] || length * length <= LAST_STEP * LAST_STEP * nearest[lane];
            Step { step: steps[lane], is_last, nearest: nearest[lane] }
        })
    }
}
