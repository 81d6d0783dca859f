//! The greatest common divisor over ℚ(√d₁, …, √dₖ), from its images modulo primes (Langemyr and McCallum, 1989).
//!
//! Euclid's algorithm makes such coefficients explode. Modulo a prime at which every dᵢ is a square, each choice of
//! signs for the roots gives an image. One that keeps the leading coefficients can only gain degree, so a common
//! divisor of that degree is the greatest. A product confirms that it divides.
//!
//! Let f and h have algebraic integers as coefficients, and the monic gcd g. By Gauss's lemma so have lc(f)·g, f/g and
//! h/g. Their traces against a basis are therefore integers, which the Chinese remainder theorem finds.

use rug::{Integer, Rational};

use super::Poly;
use super::components::{Components, add_multiple};
use super::modular::{Field, ModPoly, Residues, equal_degree, largest_fields};
use crate::error::Result;
use crate::number::Number;
use crate::run::Run;

/// Each further root doubles the images for one prime, and halves the primes that serve.
const MOST_GENERATORS: usize = 9;

/// The monic gcd of two polynomials other than zero. `None` if their coefficients lie in no such field.
pub(super) fn gcd(left: &Poly, right: &Poly, run: &Run) -> Result<Option<Poly>> {
    let [Some(f), Some(h)] = [left, right].map(|own| Components::at_most(1 << MOST_GENERATORS, own.coefficients()))
    else {
        return Ok(None);
    };
    let Some(basis) = Basis::spanning(f.parts.iter().chain(&h.parts).map(|(root, _)| root)) else { return Ok(None) };
    let (mut known, mut least_degree) = (Vec::new(), usize::MAX);
    for field in largest_fields() {
        let Some(signs) = basis.modulo(field, run)? else { continue };
        let Some(images) = signs.gcds([(&f, left.degree()), (&h, right.degree())], run)? else { continue };
        let degrees = || images.iter().map(|[divisor, ..]| divisor.degree());
        let degree = degrees().min().unwrap_or(0);
        if degree == 0 {
            return Ok(Some(Poly::constant(Number::one())));
        }
        if degree < least_degree {
            least_degree = degree;
            known = basis.elements.iter().map(|_| [0; 3].map(Residues::unknown)).collect();
        }
        if degrees().any(|degree| degree > least_degree) {
            continue;
        }
        let mut changed = false;
        for (element, traces) in known.iter_mut().enumerate() {
            for (which, trace) in traces.iter_mut().enumerate() {
                changed |= trace.absorb(&signs.trace(element, images.iter().map(|triple| &triple[which])));
            }
        }
        if changed {
            continue;
        }
        let [divisor, of_left, of_right] = [0, 1, 2].map(|which| basis.with_traces(known.iter().map(|of| &of[which])));
        let gives = |cofactor: &Poly, whole: &Poly, denominator: &Integer| {
            divisor.times(cofactor, run)?.equals(&whole.scaled(&divisor.leading().scaled(denominator)), run)
        };
        if divisor.degree() == degree
            && gives(&of_left, left, &f.denominator)?
            && gives(&of_right, right, &h.denominator)?
        {
            return divisor.monic(run).map(Some);
        }
    }
    Ok(None)
}

/// All products of some independent square roots. Bit i of an index says whether root i is a factor.
struct Basis {
    elements: Vec<Number>,
    /// The squares of the elements, which are integers.
    squares: Vec<Integer>,
}

impl Basis {
    fn spanning<'a>(roots: impl Iterator<Item = &'a Number>) -> Option<Self> {
        let mut basis = Self { elements: vec![Number::one()], squares: vec![1.into()] };
        for root in roots {
            if basis.coordinate(root).is_none() {
                if basis.elements.len() >= 1 << MOST_GENERATORS {
                    return None;
                }
                basis.elements.extend(basis.elements.clone().iter().map(|element| element * root));
                basis.squares = basis.elements.iter().map(|e| e.pow(2).as_integer().cloned()).collect::<Option<_>>()?;
            }
        }
        Some(basis)
    }

    /// The element of which `root` is a rational multiple, and that multiple.
    fn coordinate(&self, root: &Number) -> Option<(usize, Rational)> {
        let multiple =
            |index: usize| Some((root * &self.elements[index]).as_rational()?.clone() / &self.squares[index]);
        (0..self.elements.len()).find_map(|index| Some((index, multiple(index)?)))
    }

    /// `None` unless every generator has a square root other than 0 modulo the prime.
    fn modulo(&self, field: Field, run: &Run) -> Result<Option<Signs<'_>>> {
        run.check()?;
        let squares = (0..self.elements.len().ilog2()).map(|bit| field.residue(&self.squares[1 << bit]));
        if squares.clone().any(|square| field.power(square, field.prime() / 2) != 1) {
            return Ok(None);
        }
        let mut values = vec![1];
        for square in squares {
            let halves = equal_degree::split(ModPoly::new(field, vec![field.negate(square), 0, 1]), 1, run)?;
            values.extend(values.clone().into_iter().map(|value| field.multiply(value, halves[0].coefficients()[0])));
        }
        Ok(Some(Signs { basis: self, field, values }))
    }

    /// The trace of c·b against a basis element b is c·b² times the field's degree, and against any other it is 0.
    fn with_traces<'a>(&self, traces: impl Iterator<Item = &'a Residues>) -> Poly {
        let mut sum = Vec::new();
        for ((element, square), trace) in self.elements.iter().zip(&self.squares).zip(traces) {
            add_multiple(&mut sum, &element.scaled((1, square.clone() * self.elements.len())), &trace.values);
        }
        Poly::new(sum)
    }
}

/// The maps into one prime field. Bit i of a map's number says whether it negates root i.
struct Signs<'a> {
    basis: &'a Basis,
    field: Field,
    /// Of the elements, under map 0.
    values: Vec<u32>,
}

impl Signs<'_> {
    fn value(&self, element: usize, map: usize) -> u32 {
        if (element & map).count_ones() % 2 == 1 {
            self.field.negate(self.values[element])
        } else {
            self.values[element]
        }
    }

    /// Under each map, lc(f)·g, f/g and h/g. `None` if one of the maps lowers the degree of f or h.
    fn gcds(&self, [f, h]: [(&Components, usize); 2], run: &Run) -> Result<Option<Vec<[ModPoly; 3]>>> {
        let (Some(f), Some(h)) = (self.images(f), self.images(h)) else { return Ok(None) };
        let triple = |(f, h): (&ModPoly, &ModPoly)| {
            let g = f.gcd(h, run)?;
            Ok([g.scaled(f.leading()), f.quotient(&g), h.quotient(&g)])
        };
        f.iter().zip(&h).map(triple).collect::<Result<_>>().map(Some)
    }

    /// Of the numerator under each map, if all keep the degree.
    fn images(&self, (poly, degree): (&Components, usize)) -> Option<Vec<ModPoly>> {
        let (field, mut images) = (self.field, vec![ModPoly::zero(self.field); self.values.len()]);
        for (root, part) in &poly.parts {
            let (element, multiple) = self.basis.coordinate(root)?;
            let bottom = Some(field.residue(multiple.denom())).filter(|&bottom| bottom != 0)?;
            let part =
                part.modulo(field).scaled(field.multiply(field.residue(multiple.numer()), field.inverse(bottom)));
            for (map, image) in images.iter_mut().enumerate() {
                *image = image.plus(&part.scaled(self.value(element, map)));
            }
        }
        images.iter().all(|image| !image.is_zero() && image.degree() == degree).then_some(images)
    }

    /// Of `element` times the polynomial with these images.
    fn trace<'a>(&self, element: usize, images: impl Iterator<Item = &'a ModPoly>) -> ModPoly {
        let terms = images.enumerate().map(|(map, image)| image.scaled(self.value(element, map)));
        terms.fold(ModPoly::zero(self.field), |sum, term| sum.plus(&term))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::poly::IntPoly;

    fn over(radicands: &[i64], parts: &[IntPoly]) -> Poly {
        let term = |(&radicand, part): (&i64, &IntPoly)| {
            Poly::from_integers(part.clone(), &6.into()).scaled(&Number::rational_sqrt(&radicand.into()))
        };
        radicands.iter().zip(parts).map(term).fold(Poly::default(), |sum, term| &sum + &term)
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(32))]

        #[test]
        fn agrees_with_euclid(
            parts in proptest::array::uniform9(IntPoly::arbitrary(0..4, 40)),
            radicands in prop::sample::select(vec![&[1, -1][..], &[1, 5], &[2, -3], &[6, 10, 15], &[1, -1, 2]]),
        ) {
            let run = Run::default();
            let [common, f, h] = [0, 3, 6].map(|start| over(radicands, &parts[start..]));
            let (f, h) = (f.times(&common, &run)?, h.times(&common, &run)?);
            assert!(gcd(&f, &h, &run)?.unwrap().equals(&f.gcd_by_euclid(&h, &run)?, &run)?);
        }
    }

    #[test]
    fn a_prime_that_gives_too_high_a_degree_is_passed_over() {
        let (run, root) = (Run::default(), Number::rational_sqrt(&2.into()));
        // 2 is a square modulo the first prime.
        let unlucky = Number::from(i64::from(Field::LARGEST.prime()));
        let common = Poly::with_root(&root);
        let [f, h] = [Number::zero(), unlucky].map(|other| common.times(&Poly::with_root(&other), &run).unwrap());
        assert_eq!(gcd(&f, &h, &run).unwrap().unwrap().equals(&common, &run), Ok(true));
    }
}
