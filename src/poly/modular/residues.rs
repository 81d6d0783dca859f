//! The Chinese remainder theorem, one prime at a time.

use rug::Integer;

use super::ModPoly;

/// Coefficients known modulo a product of primes, each as its residue of least size.
pub(crate) struct Residues {
    pub values: Vec<Integer>,
    pub modulus: Integer,
}

impl Residues {
    /// For at least this many coefficients, of which nothing is known yet.
    pub fn unknown(length: usize) -> Self {
        Self { values: vec![Integer::new(); length], modulus: Integer::from(1) }
    }

    /// Whether the values lie further below the modulus than unknown ones would by chance, but once in a million.
    pub fn seem_complete(&self) -> bool {
        let height = self.values.iter().map(Integer::significant_bits).max().unwrap_or(0);
        let spare_bits = self.modulus.significant_bits().saturating_sub(height + 2);
        spare_bits >= 20 || (spare_bits >= 4 && self.values.iter().filter(|value| !value.is_zero()).count() >= 16)
    }

    /// Takes in the image modulo a new prime. Tells whether any value changed.
    pub fn absorb(&mut self, image: &ModPoly) -> bool {
        let field = image.field();
        let inverse = field.inverse(field.residue(&self.modulus));
        let mut changed = false;
        self.values.resize(self.values.len().max(image.coefficients().len()), Integer::new());
        let (known, wanted) = (field.residues(&self.values), image.coefficients().iter().chain(std::iter::repeat(&0)));
        for ((value, known), &wanted) in self.values.iter_mut().zip(known).zip(wanted) {
            let digit = field.multiply(field.subtract(wanted, known), inverse);
            changed |= digit != 0;
            if digit <= field.prime() / 2 {
                *value += &self.modulus * digit;
            } else {
                *value -= &self.modulus * field.negate(digit);
            }
        }
        self.modulus *= field.prime();
        changed
    }
}
