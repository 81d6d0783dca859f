//! The real roots of one polynomial, shared by the points that stand for them, and refined together on demand.

use std::borrow::Cow;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use crate::error::{Error, Result};
use crate::limits;
use crate::number::{Ball, Number, bits_for_digits};
use crate::poly::Poly;
use crate::roots;
use crate::run::Run;

/// Enough that a value at a root seldom needs a refinement for its 15 digits.
pub(super) const FIRST_BITS: u32 = 128;

#[derive(Debug)]
pub(super) struct RealRoots {
    pub polynomial: Poly,
    roots: Mutex<roots::RealRoots<'static>>,
    /// The bits that the balls are good to, and a ball for each distinct root, ascending.
    known: Mutex<(u32, Arc<[Ball]>)>,
    /// Polynomials that were asked about, each with the indices of the roots at which it vanishes.
    asked: Mutex<Vec<(Poly, Arc<[usize]>)>>,
}

fn locked<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Doubles the precision from `bits` until `decide` can tell.
pub(super) fn narrow<T>(mut bits: u32, run: &Run, mut decide: impl FnMut(u32) -> Result<Option<T>>) -> Result<T> {
    while bits <= 4 * bits_for_digits(limits::MAX_DIGITS) {
        run.check()?;
        if let Some(answer) = decide(bits)? {
            return Ok(answer);
        }
        bits *= 2;
    }
    Err(Error::limit(say!("digits-unsure")))
}

fn balls_of(roots: &mut roots::RealRoots, bits: u32, run: &Run) -> Result<Arc<[Ball]>> {
    Ok(roots.enclose(&Vec::from_iter(0..roots.count()), bits, run)?.into())
}

/// A root's closed form and its multiplicity.
type Listed = (Option<Number>, usize);

impl RealRoots {
    /// For a settled `f` that is not zero.
    pub fn new(f: &Poly, run: &Run) -> Result<(Self, Vec<Listed>)> {
        let mut roots = roots::RealRoots::new(Cow::Owned(f.clone()), None, run)?;
        let list = (0..roots.count()).map(|root| (roots.exact(root), roots.multiplicity(root))).collect();
        let known = Mutex::new((FIRST_BITS, balls_of(&mut roots, FIRST_BITS, run)?));
        Ok((Self { polynomial: f.clone(), roots: Mutex::new(roots), known, asked: Mutex::default() }, list))
    }

    pub fn known_bits(&self) -> u32 {
        locked(&self.known).0
    }

    /// Balls that are good to at least `bits` bits.
    pub fn balls(&self, bits: u32, run: &Run) -> Result<Arc<[Ball]>> {
        let mut known = locked(&self.known);
        if known.0 < bits {
            *known = (bits, balls_of(&mut locked(&self.roots), bits, run)?);
        }
        Ok(known.1.clone())
    }

    /// The index of a number that is known to be a root: in the end its ball meets only that root's.
    pub fn index_of(&self, enclose: impl Fn(u32) -> Result<Ball>, run: &Run) -> Result<usize> {
        narrow(self.known_bits(), run, |bits| {
            let (balls, own) = (self.balls(bits, run)?, enclose(bits)?);
            let mut met = (0..balls.len()).filter(|&index| (&balls[index] - &own).contains_zero());
            Ok(met.next().filter(|_| met.next().is_none()))
        })
    }

    /// The indices of the roots at which `g` vanishes too. They are the real roots of the gcd.
    pub fn shared_with(&self, g: &Poly, run: &Run) -> Result<Arc<[usize]>> {
        for (other, shared) in locked(&self.asked).iter() {
            if other.degree() == g.degree() && other.equals(g, run)? {
                return Ok(shared.clone());
            }
        }
        let (common, roots) = Self::new(&self.polynomial.gcd(g, run)?.settled(run)?, run)?;
        let index = |root: usize| self.index_of(|bits| Ok(common.balls(bits, run)?[root].clone()), run);
        let shared: Arc<[usize]> = (0..roots.len()).map(index).collect::<Result<_>>()?;
        locked(&self.asked).push((g.clone(), shared.clone()));
        Ok(shared)
    }
}
