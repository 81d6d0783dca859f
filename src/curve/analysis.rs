//! What school asks about a curve. Each kind of point follows from the multiplicities of the roots of f′ and f″.

use std::cmp::Ordering;

use super::point::{Point, real_roots};
use super::set::RealSet;
use super::sign::{Signs, require_real};
use crate::error::Result;
use crate::number::Number;
use crate::poly::Poly;
use crate::run::Run;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Symmetry {
    Even,
    Odd,
    Neither,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    Minimum,
    Maximum,
    /// An inflection point with a level tangent.
    Saddle,
    Inflection,
    /// f″ is 0, but keeps its sign.
    Flat,
}

/// A polynomial with its real roots, their multiplicities, and its signs.
pub(crate) struct Level {
    pub poly: Poly,
    pub roots: Vec<(Point, usize)>,
    pub signs: Signs,
}

pub(crate) struct Analysis {
    /// f, f′ and f″.
    pub levels: [Level; 3],
    /// What each root of f′ is: a minimum, a maximum or a saddle.
    pub level_points: Vec<Shape>,
    /// What each root of f″ is: an inflection point, a saddle, or flat.
    pub straight_points: Vec<Shape>,
}

impl Level {
    fn new(poly: Poly, run: &Run) -> Result<Self> {
        let roots = real_roots(&poly, run)?;
        Ok(Self { signs: Signs::from_roots(&poly, &roots, run)?, poly, roots })
    }
}

impl Analysis {
    pub fn new(f: &Poly, run: &Run) -> Result<Self> {
        require_real(f, run)?;
        let first = f.derivative();
        let second = first.derivative();
        let levels = [Level::new(f.clone(), run)?, Level::new(first, run)?, Level::new(second, run)?];
        let [_, slope, bend] = &levels;
        let turn = |(_, [before, _, after]): (_, [&Option<Ordering>; 3])| match before.cmp(after) {
            Ordering::Less => Shape::Minimum,
            Ordering::Equal => Shape::Saddle,
            Ordering::Greater => Shape::Maximum,
        };
        let straight = |(point, multiplicity): &(Point, usize)| {
            Ok(match multiplicity % 2 {
                0 => Shape::Flat,
                _ if *slope.signs.at(point, run)? == Some(Ordering::Equal) => Shape::Saddle,
                _ => Shape::Inflection,
            })
        };
        let level_points = slope.signs.around_cuts().map(turn).collect();
        let straight_points = bend.roots.iter().map(straight).collect::<Result<_>>()?;
        Ok(Self { levels, level_points, straight_points })
    }

    /// The minima and maxima, ascending.
    pub fn extrema(&self) -> impl Iterator<Item = (&Point, Shape)> {
        let points = self.levels[1].signs.cuts().iter().zip(self.level_points.iter().copied());
        points.filter(|(_, shape)| *shape != Shape::Saddle)
    }

    /// The inflection points, saddles too, ascending.
    pub fn inflections(&self) -> impl Iterator<Item = (&Point, Shape)> {
        let points = self.levels[2].signs.cuts().iter().zip(self.straight_points.iter().copied());
        points.filter(|(_, shape)| *shape != Shape::Flat)
    }

    /// The open intervals in which f, f′ or f″ has this sign. A curve rises on through a saddle, and bends on
    /// through a flat point.
    pub fn with_sign(&self, order: usize, sign: Ordering) -> RealSet {
        let signs = self.levels[order].signs.map(|own| *own == Some(sign));
        if order == 0 { signs } else { signs.with_cuts(|[&before, _, &after]| before && after) }.into()
    }

    pub fn symmetry(&self) -> Symmetry {
        let has_only = |parity: usize| self.levels[0].poly.terms().all(|(power, _)| power % 2 == parity);
        match (has_only(0), has_only(1)) {
            (true, _) => Symmetry::Even,
            (_, true) => Symmetry::Odd,
            _ => Symmetry::Neither,
        }
    }

    /// The changes of sign among the coefficients of f(x), and among those of f(−x).
    pub fn sign_changes(&self, run: &Run) -> Result<[usize; 2]> {
        let signed = |(power, c): (usize, &Number)| Ok((power, c.sign(run)?.is_lt()));
        let terms = self.levels[0].poly.terms().map(signed).collect::<Result<Vec<_>>>()?;
        Ok([false, true].map(|is_mirrored| {
            let is_negative = |(power, is_negative): (usize, bool)| is_negative != (is_mirrored && power % 2 == 1);
            terms.windows(2).filter(|pair| is_negative(pair[0]) != is_negative(pair[1])).count()
        }))
    }

    /// Cauchy's bound, 1 + max |aₖ/aₙ|. Every root, real or not, is smaller in size.
    pub fn root_bound(&self, run: &Run) -> Result<Number> {
        let f = self.levels[0].poly.monic(run)?;
        let mut largest = Number::zero();
        for (_, coefficient) in f.terms().rev().skip(1) {
            let size = coefficient.scaled(coefficient.sign(run)? as i8);
            if (&size - &largest).sign(run)?.is_gt() {
                largest = size;
            }
        }
        Ok(&largest + &Number::one())
    }
}
