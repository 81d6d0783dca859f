//! Hensel lifting in two letters modulo a prime: x is the main one, and y is expanded around its value.

use crate::error::Result;
use crate::poly::modular::{Field, ModPoly};
use crate::run::Run;

/// Any number with no small order serves to mix coefficients.
const MIXER: u32 = 0x2545_f491;

/// A polynomial in x and y, as one polynomial in x for each power of y.
pub(super) struct Bivariate {
    field: Field,
    value: u32,
    degree: usize,
    /// The first `shifted` rows belong to the powers of y − `value`. The others are the quotient that is left.
    rows: Vec<Vec<u32>>,
    shifted: usize,
}

impl Bivariate {
    /// The `cells` are rows of `width`, of which the last may be cut short.
    pub fn new(field: Field, cells: &[u32], width: usize, value: u32) -> Self {
        let rows = cells.chunks(width).map(|row| trimmed(row).to_vec()).collect();
        Self { field, value, degree: width - 1, rows, shifted: 0 }
    }

    /// The coefficient of a power of y − `value`. Each costs a pass of Horner's scheme, so none is made before its time.
    fn row(&mut self, power: usize) -> &[u32] {
        while self.shifted <= power && self.shifted < self.rows.len() {
            horner_pass(self.field, &mut self.rows[self.shifted..], self.value);
            self.shifted += 1;
        }
        self.rows.get(power).map_or(&[], |row| trimmed(row))
    }

    /// The factor without a content in y that is `image` at y = `value`, as a polynomial in y for each power of x.
    pub fn factor(&mut self, image: &ModPoly, run: &Run) -> Result<Option<Vec<ModPoly>>> {
        let field = self.field;
        let Some(mut rows) = self.multiple_of_factor(image, run)? else { return Ok(None) };
        for start in 0..rows.len() {
            run.check()?;
            horner_pass(field, &mut rows[start..], field.negate(self.value));
        }
        let entry = |row: &Vec<u32>, power: usize| row.get(power).copied().unwrap_or(0);
        let column = |power| ModPoly::new(field, rows.iter().map(|row| entry(row, power)).collect());
        let mut columns: Vec<_> = (0..=image.degree()).map(column).collect();
        if columns[image.degree()].degree() > 0 {
            let mixed = ModPoly::new(field, rows.iter().map(|row| value_at(field, row, MIXER)).collect());
            let content = columns[image.degree()].gcd(&mixed, run)?;
            if content.degree() > 0 {
                columns.iter_mut().for_each(|column| *column = column.quotient(&content));
            }
        }
        let leading = value_at(field, columns[image.degree()].coefficients(), self.value);
        let scale = field.multiply(image.leading(), field.inverse(leading));
        Ok(Some(columns.iter().map(|column| column.scaled(scale)).collect()))
    }

    /// Lifts the monic `image` as a power series. Times the leading coefficient in x of the whole polynomial, a true
    /// factor ends within the degree in y. The first row of zeros is taken for that end.
    fn multiple_of_factor(&mut self, image: &ModPoly, run: &Run) -> Result<Option<Vec<Vec<u32>>>> {
        let (field, degree) = (self.field, self.degree);
        let (whole, image) = (ModPoly::new(field, self.row(0).to_vec()), image.monic());
        if whole.degree() < degree || image.degree() == 0 {
            return Ok(None);
        }
        let (cofactor, remainder) = whole.div_rem(&image);
        let reduced = cofactor.remainder(&image);
        let inverse = reduced.inverse_modulo(&image, run)?;
        if !remainder.is_zero() || reduced.times(&inverse).remainder(&image) != ModPoly::one(field) {
            return Ok(None);
        }
        let mut multiple = vec![image.scaled(whole.leading()).coefficients().to_vec()];
        let (mut leading, mut factor, mut cofactor) = (vec![whole.leading()], vec![image], vec![cofactor]);
        for power in 1..=self.rows.len() {
            run.report("stage-lifting", power, self.rows.len())?;
            let row = ModPoly::new(field, self.row(power).to_vec());
            leading.push(row.coefficients().get(degree).copied().unwrap_or(0));
            let known = factor[1..].iter().zip(cofactor[1..].iter().rev());
            let error = row.minus(&ModPoly::sum_of_products(field, known));
            // error = factor[0] · cofactor[power] + factor[power] · cofactor[0]
            let correction = error.remainder(&factor[0]).times(&inverse).remainder(&factor[0]);
            cofactor.push(error.minus(&correction.times(&cofactor[0])).quotient(&factor[0]));
            factor.push(correction);
            let mut sums = vec![0; factor[0].degree() + 1];
            for (&weight, row) in leading.iter().zip(factor.iter().rev()).filter(|(weight, _)| **weight != 0) {
                sums.iter_mut().zip(row.coefficients()).for_each(|(sum, &entry)| field.add_product(sum, weight, entry));
            }
            let row: Vec<_> = sums.into_iter().map(|sum| field.reduce(sum)).collect();
            match trimmed(&row) {
                [] => return Ok(Some(multiple)),
                row => multiple.push(row.to_vec()),
            }
        }
        Ok(None)
    }
}

/// Divides by y − `value` in place: the remainder is left in the first row, and the quotient behind it.
fn horner_pass(field: Field, rows: &mut [Vec<u32>], value: u32) {
    let multiplier = field.multiplier(value);
    for upper in (1..rows.len()).rev() {
        let ([.., row], [above, ..]) = rows.split_at_mut(upper) else { continue };
        if row.len() < above.len() {
            row.resize(above.len(), 0);
        }
        row.iter_mut()
            .zip(above)
            .for_each(|(entry, above)| *entry = field.add(*entry, field.times(*above, multiplier)));
    }
}

fn value_at(field: Field, coefficients: &[u32], point: u32) -> u32 {
    coefficients.iter().rev().fold(0, |value, &coefficient| field.add(field.multiply(value, point), coefficient))
}

fn trimmed(row: &[u32]) -> &[u32] {
    &row[..row.iter().rposition(|&entry| entry != 0).map_or(0, |last| last + 1)]
}
