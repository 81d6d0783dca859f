//! The classic hard polynomials, made here so that the benchmark needs no data.

use rug::Integer;

/// Constant term first.
pub type Poly = Vec<Integer>;

fn whole(coefficients: &[i64]) -> Poly {
    coefficients.iter().map(|&c| c.into()).collect()
}

fn times(left: &Poly, right: &Poly) -> Poly {
    let mut product = vec![Integer::new(); left.len() + right.len() - 1];
    for (i, a) in left.iter().enumerate() {
        right.iter().enumerate().for_each(|(j, b)| product[i + j] += a * b);
    }
    product
}

/// `left` + `factor` · `right`.
fn plus(left: &Poly, factor: i64, right: &Poly) -> Poly {
    let at = |poly: &Poly, power: usize| poly.get(power).cloned().unwrap_or_default();
    (0..left.len().max(right.len())).map(|power| at(left, power) + at(right, power) * factor).collect()
}

pub fn product(factors: impl IntoIterator<Item = Poly>) -> Poly {
    factors.into_iter().fold(whole(&[1]), |product, factor| times(&product, &factor))
}

fn monomial(degree: usize) -> Poly {
    [vec![Integer::new(); degree], whole(&[1])].concat()
}

pub fn wallis() -> Poly {
    whole(&[-5, -2, 0, 1])
}

pub fn wilkinson(degree: i64) -> Poly {
    product((1..=degree).map(|root| whole(&[-root, 1])))
}

pub fn chebyshev(degree: usize) -> Poly {
    let next = |(before, last): (Poly, Poly), _| (last.clone(), plus(&times(&last, &whole(&[0, 2])), -1, &before));
    (0..degree).fold((whole(&[1]), whole(&[0, 1])), next).0
}

/// p ← x·p² + 1, of degree 2^`steps` − 1.
pub fn mandelbrot(steps: usize) -> Poly {
    (0..steps).fold(whole(&[1]), |p, _| [whole(&[1]), times(&p, &p)].concat())
}

/// xⁿ − 2(ax − 1)², with two roots extremely close to 1/a.
pub fn mignotte(degree: usize, a: i64) -> Poly {
    plus(&monomial(degree), -2, &whole(&[1, -2 * a, a * a]))
}

pub fn roots_of_unity(degree: usize) -> Poly {
    plus(&monomial(degree), -1, &whole(&[1]))
}

/// xⁿ + x² − 1.
pub fn trinomial(degree: usize) -> Poly {
    plus(&monomial(degree), 1, &whole(&[-1, 0, 1]))
}

/// The polynomial with the roots ±√2 ± √3 ± √5 ± …, which is irreducible but splits far modulo every prime.
pub fn swinnerton_dyer(primes: usize) -> Poly {
    let x = whole(&[0, 1]);
    [2, 3, 5, 7, 11, 13, 17, 19, 23][..primes].iter().fold(x.clone(), |f, &prime| {
        // f(x + √p) = u + v√p by Horner's scheme, and its norm is u² − p·v².
        let step = |(u, v): (Poly, Poly), c: &Integer| {
            (plus(&plus(&times(&u, &x), prime, &v), 1, &vec![c.clone()]), plus(&times(&v, &x), 1, &u))
        };
        let (u, v) = f.iter().rev().fold((whole(&[0]), whole(&[0])), step);
        let mut norm = plus(&times(&u, &u), -prime, &times(&v, &v));
        norm.truncate(2 * f.len() - 1);
        norm
    })
}

/// Knuth's linear congruential generator, so that every run has the same input.
pub struct Random(pub u64);

impl Random {
    fn bit(&mut self) -> bool {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        self.0 >> 63 == 1
    }

    /// Every coefficient has a size from 1 to 2^`bits`. At any but a tiny degree that is almost surely irreducible.
    pub fn dense(&mut self, degree: usize, bits: usize) -> Poly {
        let coefficient = |_| {
            let size = (0..bits).fold(Integer::new(), |size, _| size * 2u32 + u32::from(self.bit())) + 1u32;
            if self.bit() { -size } else { size }
        };
        (0..=degree).map(coefficient).collect()
    }

    /// Below 2^`bits`.
    pub fn number(&mut self, bits: usize) -> usize {
        (0..bits).fold(0, |sum, _| 2 * sum + usize::from(self.bit()))
    }

    /// From 0 to 32, with three places.
    pub fn reading(&mut self) -> String {
        let thousandths = self.number(15);
        format!("{}.{:03}", thousandths / 1000, thousandths % 1000)
    }

    /// Three small factors, as in a textbook.
    pub fn exercise(&mut self) -> Poly {
        product([1, 1, 2].map(|degree| self.dense(degree, 3)))
    }
}
