//! An exercise as the text that a teacher would type, and the whole-number polynomials that it is made from.

/// From the highest power down.
pub(super) type Coefficients = Vec<i128>;

/// A number, and the letters or brackets behind it.
pub(super) type Term = (i128, String);

#[derive(Clone, Default)]
pub(super) struct Draft {
    pub polynomial: String,
    pub divisor: Option<String>,
    pub at: Option<String>,
    /// What must not come twice on a sheet, where that is not the text itself.
    pub identity: Option<Coefficients>,
}

impl Draft {
    /// The same for two drafts that are one exercise.
    pub fn key(&self) -> String {
        self.identity.as_ref().map_or_else(|| self.polynomial.clone(), |f| format!("{f:?}"))
    }
}

impl From<String> for Draft {
    fn from(polynomial: String) -> Self {
        Self { polynomial, ..Self::default() }
    }
}

/// The variable, and the letter that fills each term up to the full degree if there is a second one.
#[derive(Clone, Copy)]
pub(super) struct Letters(pub char, pub Option<char>);

pub(super) fn times(one: &[i128], other: &[i128]) -> Coefficients {
    let mut product = vec![0; one.len() + other.len() - 1];
    for (place, left) in one.iter().enumerate() {
        other.iter().zip(&mut product[place..]).for_each(|(right, sum)| *sum += left * right);
    }
    product
}

pub(super) fn coprime(one: i128, other: i128) -> bool {
    if other == 0 { one.abs() == 1 } else { coprime(other, one % other) }
}

pub(super) fn power(base: impl std::fmt::Display, exponent: usize) -> String {
    match exponent {
        0 => String::new(),
        1 => base.to_string(),
        _ => format!("{base}^{exponent}"),
    }
}

pub(super) fn sum(terms: &[Term]) -> String {
    let term = |(number, rest): &Term| {
        let size = if number.abs() == 1 && !rest.is_empty() { String::new() } else { number.abs().to_string() };
        format!("{}{size}{rest}", if *number < 0 { "-" } else { "+" })
    };
    let text: String = terms.iter().filter(|(number, _)| *number != 0).map(term).collect();
    if text.is_empty() { "0".into() } else { text.trim_start_matches('+').into() }
}

impl Letters {
    pub const X: Self = Self('x', None);

    /// The first letter to the power `first`, and the second to the power `second`.
    pub fn monomial(self, first: usize, second: usize) -> String {
        let other = self.1.map_or(String::new(), |letter| power(letter, second));
        if self.1 < Some(self.0) { other + &power(self.0, first) } else { power(self.0, first) + &other }
    }

    pub fn terms(self, coefficients: &[i128]) -> Vec<Term> {
        let term = |(place, number): (usize, &i128)| (*number, self.monomial(coefficients.len() - 1 - place, place));
        coefficients.iter().enumerate().map(term).filter(|(number, _)| *number != 0).collect()
    }

    pub fn text(self, coefficients: &[i128]) -> String {
        sum(&self.terms(coefficients))
    }

    pub fn bracket(self, coefficients: &[i128]) -> String {
        format!("({})", self.text(coefficients))
    }
}
