//! Greatest common divisors, by lifting the gcd of two images (Moses and Yun, 1973).
//!
//! Where the leading coefficients do not vanish, the gcd of the images can only have gained degree. So a common
//! divisor of that degree lacks at most a factor without the main letter, which divides every coefficient.

use rug::Integer;

use super::lifting::lift;
use super::point::Point;
use super::terms::IntMulti;
use crate::error::Result;
use crate::poly::IntPoly;
use crate::run::Run;

impl IntMulti {
    /// For at least one polynomial, none of them zero. It is primitive, with a positive leading coefficient.
    pub fn gcd(mut polys: Vec<Self>, run: &Run) -> Result<Self> {
        polys.sort_by_key(|poly| std::cmp::Reverse(poly.len()));
        let (mut monomial, shortest) = polys.remove(polys.len() - 1).split_monomial();
        let mut divisor = shortest.primitive();
        while let Some(poly) = polys.pop() {
            let (lowest, poly) = poly.split_monomial();
            monomial.iter_mut().zip(lowest).for_each(|(common, own)| *common = own.min(*common));
            if !divisor.is_constant() && poly.exact_quotient(&divisor, run)?.is_none() {
                divisor = of_two(divisor, poly.primitive(), run)?;
            }
        }
        Ok(divisor.map_exponents(|letter, exponent| exponent + monomial[letter]))
    }
}

/// For primitive polynomials without a common monomial of their own.
fn of_two(one: IntMulti, other: IntMulti, run: &Run) -> Result<IntMulti> {
    let (degrees, other_degrees) = (one.degrees(), other.degrees());
    let in_coefficients = |letter, polys: [&IntMulti; 2]| {
        IntMulti::gcd(polys.iter().flat_map(|poly| poly.coefficients_in(letter)).collect(), run)
    };
    let present = (0..degrees.len()).filter(|&letter| degrees[letter] + other_degrees[letter] > 0);
    let main = present.min_by_key(|&letter| degrees[letter].min(other_degrees[letter])).unwrap_or(0);
    if degrees[main].min(other_degrees[main]) == 0 {
        return in_coefficients(main, [&one, &other]);
    }
    if one.is_homogeneous() && other.is_homogeneous() {
        let divisor = IntMulti::gcd(vec![one.dehomogenized(main), other.dehomogenized(main)], run)?;
        return Ok(divisor.homogenized(main).primitive());
    }
    let mut points = Point::sequence(main, &degrees);
    loop {
        let Some(point) = points.next() else { continue };
        let Some((image, other_image)) = point.image(&one, run)?.zip(point.image(&other, run)?) else { continue };
        let common = image.gcd(&other_image, run)?;
        if common.degree() == 0 {
            return in_coefficients(main, [&one, &other]);
        }
        let multiple = fit_multiple([(&one, &image), (&other, &other_image)], &common, run)?;
        let scale = image.split_content().0.gcd(&other_image.split_content().0);
        if let Some([divisor]) = lift(&multiple, &[common], &scale, &point, run)?.as_deref()
            && let Some(rest) = one.exact_quotient(divisor, run)?
            && let Some(other_rest) = other.exact_quotient(divisor, run)?
        {
            return divisor.times(&in_coefficients(main, [&rest, &other_rest])?, run);
        }
    }
}

/// A combination of the two whose image has no factor of `common` once more, as lifting needs. Each such factor
/// rules out one weight at most, and so does the leading coefficient.
fn fit_multiple([one, other]: [(&IntMulti, &IntPoly); 2], common: &IntPoly, run: &Run) -> Result<IntMulti> {
    let is_fit = |image: &IntPoly| match image.exact_quotient(common, run)? {
        Some(rest) => common.gcd(&rest, run).map(|shared| shared.degree() == 0),
        None => Ok(false),
    };
    for (poly, image) in [one, other] {
        if is_fit(image)? {
            return Ok(poly.clone());
        }
    }
    let mut weight = 1;
    loop {
        let image = one.1.clone().minus(&other.1.scaled(&Integer::from(weight)));
        if image.degree() == one.1.degree().max(other.1.degree()) && is_fit(&image)? {
            return Ok(one.0.plus_multiple(-weight, other.0));
        }
        weight += 1;
    }
}
