//! Exact division. It multiplies the quotient back as it goes, so a quotient is its own proof.

use rug::Integer;

use super::packing::{Key, Packing};
use super::sums::{Coefficient, SHORT_BITS, Sums};
use super::terms::IntMulti;
use crate::error::Result;
use crate::limits;
use crate::run::Run;

/// What a term takes in memory beside the digits of its coefficient, roughly.
const TERM_BITS: f64 = 128.0;

enum Outcome {
    Quotient(IntMulti),
    Remainder,
    /// A sum might not have fitted its type.
    Overflow,
}

impl IntMulti {
    /// The quotient, if the divisor divides this polynomial over ℤ. The divisor is not zero.
    pub fn exact_quotient(&self, divisor: &Self, run: &Run) -> Result<Option<Self>> {
        if self.is_zero() {
            return Ok(Some(self.clone()));
        }
        let degrees = self.degrees();
        let room = degrees.iter().zip(divisor.degrees()).map(|(own, other)| own.checked_sub(other));
        let Some(room) = room.collect::<Option<Vec<_>>>().filter(|_| self.may_be_multiple_of(divisor)) else {
            return Ok(None);
        };
        let packing = Packing::up_to(degrees.into_iter());
        let division = Division { dividend: self, divisor, room, packing: &packing, run };
        let mut outcome = Outcome::Overflow;
        if packing.fits_a_word() && self.height_bits().max(divisor.height_bits()) < SHORT_BITS {
            outcome = division.carry_out::<u64, i128>()?;
        }
        if matches!(outcome, Outcome::Overflow) {
            outcome = match packing.fits_a_word() {
                true => division.carry_out::<u64, Integer>()?,
                false => division.carry_out::<Integer, Integer>()?,
            };
        }
        Ok(if let Outcome::Quotient(quotient) = outcome { Some(quotient) } else { None })
    }

    /// Compares the lowest terms and the values at 1, since a division that fails at its end can grow large first.
    fn may_be_multiple_of(&self, divisor: &Self) -> bool {
        let value = |poly: &Self| poly.coefficients().iter().sum::<Integer>();
        let ends = self.terms().next_back().zip(divisor.terms().next_back());
        ends.is_some_and(|(own, other)| own.0.iter().zip(other.0).all(|(a, b)| a >= b) && own.1.is_divisible(other.1))
            && value(self).is_divisible(&value(divisor))
    }
}

struct Division<'a> {
    dividend: &'a IntMulti,
    divisor: &'a IntMulti,
    /// The degrees of the quotient. Within them, no digit of a key carries.
    room: Vec<u32>,
    packing: &'a Packing,
    run: &'a Run,
}

impl Division<'_> {
    fn carry_out<K: Key, C: Coefficient>(&self) -> Result<Outcome> {
        let Self { dividend, divisor, packing, .. } = *self;
        let Some((top, leading)) = divisor.terms().next() else { return Ok(Outcome::Remainder) };
        let negated = packing.terms::<K, C>(divisor, |coefficient| C::of(&coefficient.as_neg()));
        let most_bits = C::MOST_BITS.saturating_sub(divisor.height_bits() + divisor.len().ilog2() + 1);
        let mut rest = Sums::new(packing, dividend.len() as f64 * (divisor.len() as f64).min(16.0));
        rest.add_multiple((&K::default(), &C::of(Integer::ONE)), &packing.terms(dividend, C::of));
        let (mut quotient, mut row, mut bits) = (IntMulti::zero(top.len()), vec![0; top.len()], 0.0);
        while let Some((key, mut coefficient)) = rest.pop() {
            self.run.check()?;
            packing.unpack(key, &mut row);
            row.iter_mut().zip(top).for_each(|(own, &top)| *own = own.wrapping_sub(top));
            if row.iter().zip(&self.room).any(|(own, room)| own > room) || !coefficient.is_divisible(leading) {
                return Ok(Outcome::Remainder);
            }
            coefficient.div_exact_mut(leading);
            if coefficient.significant_bits() > most_bits {
                return Ok(Outcome::Overflow);
            }
            bits += f64::from(coefficient.significant_bits()) + TERM_BITS;
            limits::check_bits(bits + rest.scattered() as f64 * TERM_BITS, "size-quotient")?;
            rest.add_multiple((&packing.pack(&row), &C::of(&coefficient)), &negated[1..]);
            quotient.push(&row, coefficient);
        }
        Ok(Outcome::Quotient(quotient))
    }
}
