//! A quadratic at hand, and the values that it gives to a, b, c, p, q and D.

use std::rc::Rc;

use crate::error::Result;
use crate::homework::algebra::Ratio;
use crate::homework::examiner::Examiner;
use crate::number::Number;
use crate::poly::{Letter, MultiPoly};

/// Letters for a pair of numbers, the first of each before its partner.
const PAIRS: &str = "pqmnabuvrs";
/// These stand for the words "sum" and "product".
pub(super) const SUM: char = '∑';
pub(super) const PRODUCT: char = '∏';

pub(super) struct Quadratic {
    /// a, b and c.
    pub coefficients: [MultiPoly; 3],
    /// What it is a quadratic in: the variable, a power of it, or a substitute's value.
    pub unknown: Ratio,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Convention {
    /// D = b² − 4ac.
    General,
    /// D = (p/2)² − q.
    Reduced,
    /// c = (p/2)² completes the square.
    Completing,
    /// p and q are the two roots, or else have the sum b and the product ac.
    Pair { of_roots: bool, is_swapped: bool },
}

/// One way to read the letters.
#[derive(Clone)]
pub(super) struct Setting {
    pub quadratic: Rc<Quadratic>,
    pub convention: Convention,
}

/// Whether `letter` may have a value for a quadratic in `main`. One of a pair needs its partner among `letters`.
pub(super) fn is_quantity(letter: Letter, main: Letter, letters: &[char]) -> bool {
    let partner = PAIRS.find(letter.symbol()).and_then(|position| PAIRS.chars().nth(position ^ 1));
    match letter.index() {
        Some(index) => letter.symbol() == main.symbol() && (1..=2).contains(&index),
        None => {
            "abcpqDΔd".contains(letter.symbol())
                || [SUM, PRODUCT].contains(&letter.symbol())
                || partner.is_some_and(|own| letters.contains(&own))
        }
    }
}

impl Quadratic {
    /// Its zeros in the variable.
    pub fn in_variable(&self, examiner: &Examiner) -> Result<MultiPoly> {
        let algebra = examiner.algebra;
        let step = |sum: Ratio, coefficient: &MultiPoly| {
            algebra.plus(&algebra.times(&sum, &self.unknown)?, &coefficient.clone().into())
        };
        Ok(self.coefficients.iter().try_fold(Ratio::default(), step)?.top)
    }

    pub fn settings(self) -> impl Iterator<Item = Setting> {
        let pairs = [false, true]
            .into_iter()
            .flat_map(|of_roots| [false, true].map(|is_swapped| Convention::Pair { of_roots, is_swapped }));
        let quadratic = Rc::new(self);
        [Convention::General, Convention::Reduced]
            .into_iter()
            .chain(pairs)
            .chain([Convention::Completing])
            .map(move |convention| Setting { quadratic: quadratic.clone(), convention })
    }
}

impl Setting {
    /// Whether it gives `letter` a value.
    pub fn covers(&self, letter: Letter) -> bool {
        let symbol = letter.symbol();
        match self.convention {
            Convention::Pair { of_roots, .. } if letter.index().is_some() => of_roots,
            Convention::Pair { .. } => PAIRS.contains(symbol) || [SUM, PRODUCT].contains(&symbol),
            Convention::Completing => letter == 'c'.into(),
            _ => letter.index().is_none() && "abcpqDΔd".contains(symbol),
        }
    }

    pub fn value(&self, letter: Letter, examiner: &Examiner) -> Result<Option<Ratio>> {
        let (algebra, run) = (examiner.algebra, examiner.run);
        let [a, b, c] = &self.quadratic.coefficients;
        let over = |top: &MultiPoly, bottom: &MultiPoly| algebra.divided(&top.clone().into(), &bottom.clone().into());
        let discriminant = || Ok::<_, crate::Error>(&b.times(b, run)? - &a.times(c, run)?.scaled(&4.into()));
        let value = match (self.convention, letter.symbol()) {
            _ if !self.covers(letter) => return Ok(None),
            (Convention::Pair { of_roots, .. }, SUM) => {
                if of_roots {
                    over(&-b, a)?
                } else {
                    b.clone().into()
                }
            }
            (Convention::Pair { of_roots, .. }, PRODUCT) => {
                if of_roots {
                    over(c, a)?
                } else {
                    a.times(c, run)?.into()
                }
            }
            (Convention::Pair { of_roots, is_swapped }, symbol) => {
                let position = letter.index().map_or(PAIRS.find(symbol).unwrap_or(0), |index| index as usize - 1);
                let root = algebra.square_root(&discriminant()?.into())?.0;
                let twice = algebra
                    .plus(&b.clone().into(), &if (position % 2 == 1) == is_swapped { root } else { root.negated() })?;
                algebra
                    .divided(&twice, &if of_roots { a.scaled(&(-2).into()).into() } else { Number::from(2).into() })?
            }
            (Convention::Completing, _) => over(&b.times(b, run)?, &a.times(a, run)?.scaled(&4.into()))?,
            (_, 'a') => a.clone().into(),
            (_, 'b') => b.clone().into(),
            (_, 'c') => c.clone().into(),
            (_, 'p') => over(b, a)?,
            (_, 'q') => over(c, a)?,
            (Convention::General, _) => discriminant()?.into(),
            _ => over(&discriminant()?, &a.times(a, run)?.scaled(&4.into()))?,
        };
        Ok(Some(value))
    }

    /// The quadratic for which `letter` would have `value`, with all else as it is.
    pub fn with(&self, letter: Letter, value: &Ratio, examiner: &Examiner) -> Result<Option<Self>> {
        let (algebra, mut coefficients) = (examiner.algebra, self.quadratic.coefficients.clone());
        let [a, b] = [0, 1].map(|index| Ratio::from(coefficients[index].clone()));
        let four_a = Ratio::from(a.top.scaled(&4.into()));
        let (index, value) = match (self.convention, letter.symbol()) {
            (Convention::Pair { .. } | Convention::Completing, _) => return Ok(None),
            (_, symbol @ 'a'..='c') => (symbol as usize - 'a' as usize, value.clone()),
            (_, 'p') => (1, algebra.times(value, &a)?),
            (_, 'q') => (2, algebra.times(value, &a)?),
            (convention, _) => {
                let general = if convention == Convention::General {
                    value.clone()
                } else {
                    algebra.times(&algebra.times(value, &a)?, &four_a)?
                };
                (2, algebra.divided(&algebra.minus(&algebra.times(&b, &b)?, &general)?, &four_a)?)
            }
        };
        let Some(value) =
            value.polynomial().filter(|value| !value.has(examiner.main()) && (index > 0 || !value.is_zero()))
        else {
            return Ok(None);
        };
        coefficients[index] = value.clone();
        Ok(Some(Self {
            quadratic: Rc::new(Quadratic { coefficients, unknown: self.quadratic.unknown.clone() }),
            ..*self
        }))
    }
}
