//! The reduction of Lenstra, Lenstra and Lovász (1982), steered by a floating-point QR decomposition.
//!
//! A swap updates the decomposition by one rotation. Unlike Gram matrices, that does not square the condition number,
//! so doubles last into the hundreds of dimensions. No conclusion rests on the result being reduced.

use super::basis::Basis;
use super::real::{self, Real};
use crate::error::{Error, Result};
use crate::run::Run;

/// Rows are swapped if that shrinks the first one's squared Gram–Schmidt length below a share (Lovász's δ).
/// The first share does most of the work in few swaps. The second flattens the lengths, which a high rank needs.
const SWAP_SHARES: [f64; 2] = [0.8, 0.99];
const HIGH_RANK: usize = 90;
/// A Gram–Schmidt coefficient may stay if it is no larger than this.
const REDUCED_COEFFICIENT: f64 = 0.51;
const SWAPS_PER_CHECK: usize = 256;

pub(super) enum Failure {
    Imprecise,
    Stopped(Error),
}

/// Row i holds the coordinates of basis row i along the first i + 1 Gram–Schmidt directions, then zeros.
pub(super) type Triangle<T> = Vec<Vec<T>>;

pub(super) struct Reduction<'a, T> {
    basis: &'a mut Basis,
    triangle: Triangle<T>,
    /// The sizes of the triangle's diagonal.
    lengths: Vec<f64>,
    precision: u32,
}

impl<'a, T: Real> Reduction<'a, T> {
    /// Decomposes the basis by the modified Gram–Schmidt method.
    #[inline(always)]
    pub fn new(basis: &'a mut Basis, precision: u32, run: &Run) -> Result<Self> {
        let rank = basis.rank();
        let mut rows: Vec<Vec<T>> = basis.rows().map(|row| real::row(row, precision)).collect();
        let mut triangle = vec![real::row::<T>(&vec![0; rank], precision); rank];
        for index in 0..rank {
            run.check()?;
            let (done, later) = rows.split_at_mut(index + 1);
            let direction = &mut done[index];
            let length = real::dot(direction, direction, precision).root();
            let inverse = T::new(1, precision) / &length;
            direction.iter_mut().for_each(|entry| *entry = entry.clone() * &inverse);
            triangle[index][index] = length;
            for (row, coordinates) in later.iter().zip(&mut triangle[index + 1..]) {
                coordinates[index] = real::dot(row, direction, precision);
            }
            for (row, coordinates) in later.iter_mut().zip(&triangle[index + 1..]) {
                real::subtract_multiple(row, &coordinates[index], direction, direction.len());
            }
        }
        let lengths = (0..rank).map(|index| triangle[index][index].approximate()).collect();
        Ok(Self { basis, triangle, lengths, precision })
    }

    #[inline(always)]
    pub fn run(mut self, run: &Run) -> Result<Triangle<T>, Failure> {
        for &share in &SWAP_SHARES[..if self.basis.rank() < HIGH_RANK { 1 } else { 2 }] {
            self.reduce(share, run)?;
        }
        Ok(self.triangle)
    }

    #[inline(always)]
    fn reduce(&mut self, share: f64, run: &Run) -> Result<(), Failure> {
        let rank = self.basis.rank();
        // In exact arithmetic each swap shrinks a product of rank² / 2 lengths, each below 2⁶⁴, by a fixed share.
        let mut swaps_left = (64.0 * (rank * rank) as f64 / -share.log2()) as usize;
        let mut row = 1;
        while row < rank {
            self.shorten(row, row - 1)?;
            let [along, across] = [self.triangle[row][row - 1].approximate(), self.lengths[row]];
            if along * along + across * across >= share * self.lengths[row - 1] * self.lengths[row - 1] {
                for earlier in (0..row - 1).rev() {
                    self.shorten(row, earlier)?;
                }
                row += 1;
                continue;
            }
            swaps_left = swaps_left.checked_sub(1).ok_or(Failure::Imprecise)?;
            if swaps_left.is_multiple_of(SWAPS_PER_CHECK) {
                run.check().map_err(Failure::Stopped)?;
            }
            self.swap(row);
            row = (row - 1).max(1);
        }
        Ok(())
    }

    /// Takes the nearest multiple of an earlier row from `row`.
    #[inline(always)]
    fn shorten(&mut self, row: usize, earlier: usize) -> Result<(), Failure> {
        let coordinate = self.triangle[row][earlier].approximate();
        if coordinate.abs() <= REDUCED_COEFFICIENT * self.lengths[earlier] {
            return Ok(());
        }
        let multiple = (coordinate / self.lengths[earlier]).round_ties_even() as i64;
        let (above, below) = self.basis.rows.split_at_mut(row);
        if multiple == 0 || !below[0].subtract_multiple(multiple, &mut above[earlier]) {
            return Err(Failure::Imprecise);
        }
        let (above, below) = self.triangle.split_at_mut(row);
        real::subtract_multiple(&mut below[0], &T::new(multiple, self.precision), &above[earlier], earlier + 1);
        Ok(())
    }

    /// Swaps `row` with the one before it, and restores the triangle by a reflection in their plane.
    #[inline(always)]
    fn swap(&mut self, row: usize) {
        let first = row - 1;
        self.basis.rows.swap(first, row);
        self.triangle.swap(first, row);
        let (along, across) = (self.triangle[first][first].clone(), self.triangle[first][row].clone());
        let length = (along.clone() * &along + &(across.clone() * &across)).root();
        let (cosine, sine) = (along / &length, across / &length);
        for coordinates in &mut self.triangle[row..] {
            let [x, y] = [coordinates[first].clone(), coordinates[row].clone()];
            coordinates[first] = x.clone() * &cosine + &(y.clone() * &sine);
            coordinates[row] = x * &sine - &(y * &cosine);
        }
        self.lengths[first] = length.approximate();
        self.lengths[row] = self.triangle[row][row].approximate();
        (self.triangle[first][first], self.triangle[first][row]) = (length, T::new(0, self.precision));
    }
}
