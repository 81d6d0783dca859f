//! Points of the real line and sets of reals, as formulas and in JSON.

use super::math::{Math, math};
use super::render::{Alphabet, Pen};
use super::{Json, Notation, Subject};
use crate::curve::{self, End, Interval, Point, Real, RealSet};
use crate::error::Result;
use crate::parse::comparison::WrittenComparison;
use crate::poly::{Fraction, Relation};

/// A fraction counts as short up to so many characters, and any other exact form up to so many.
const SHORT: [usize; 2] = [100, 32];

pub(super) fn relation_sign(relation: Relation) -> &'static str {
    [" < ", " ≤ ", " = ", " ≠ ", " ≥ ", " > "][relation as usize]
}

/// The parts with a word of the catalogue between each two.
pub(super) fn joined(parts: impl IntoIterator<Item = Math>, word: &'static str) -> Math {
    Math::Row(parts.into_iter().flat_map(|part| [math![" ", Math::Phrase(word), " "], part]).skip(1).collect())
}

impl Notation<'_> {
    /// With as many more digits as it takes to tell these ascending points apart.
    pub(super) fn telling_apart(mut self, points: &[Point]) -> Result<Self> {
        self.digits = curve::digits_apart(points, self.digits, self.run)?;
        Ok(self)
    }

    pub(super) fn short_form(&self, real: &Real) -> Result<Option<Math>> {
        let Some(exact) = &real.exact else { return Ok(None) };
        let longest = SHORT[usize::from(exact.as_rational().is_none())];
        // A digit takes less than four bits, so that a huge number is not written only to be measured.
        if exact.length() as usize > longest || exact.as_formula().is_none() && exact.bits() > 8.0 * longest as f64 {
            return Ok(None);
        }
        let notation = if exact.as_rational().is_some() { *self } else { self.in_full().in_fractions() };
        let form = notation.number(exact)?;
        // Three real roots of a cubic have such forms, from which nobody can tell where they lie.
        let written = Pen::new(Alphabet::Unicode).formula(&form);
        Ok((written.chars().count() <= longest && !written.contains("acos")).then_some(form))
    }

    /// Exact where that is short, and else rounded.
    pub(super) fn real(&self, real: &Real) -> Result<Math> {
        Ok(self.short_form(real)?.unwrap_or_else(|| self.decimal(&real.rounded, true).into()))
    }

    /// The digits, where they add to a short form.
    pub(super) fn further_digits(&self, real: &Real) -> Result<Option<Math>> {
        let is_news =
            self.short_form(real)?.is_some() && real.exact.as_ref().is_some_and(|exact| exact.as_rational().is_none());
        Ok(is_news.then(|| self.decimal(&real.rounded, true).into()))
    }

    /// ` = √2 ≈ 1.41`, to go on a chain.
    pub(super) fn stated_real(&self, real: &Real) -> Result<Math> {
        let digits = self.further_digits(real)?.map(Math::stated);
        Ok(Math::Row([self.real(real)?.stated()].into_iter().chain(digits).collect()))
    }

    pub fn point(&self, point: &Point) -> Result<Math> {
        self.real(&point.round(self.digits, self.run)?)
    }

    pub(super) fn fraction(&self, fraction: &Fraction) -> Result<Math> {
        let fraction = fraction.whole();
        Ok(self.poly_term(&fraction.numerator)?.over(self.poly_term(&fraction.denominator)?).into())
    }

    pub fn as_compared(&self, written: &WrittenComparison) -> Math {
        let signs = written.comparison.relations.iter().map(|&relation| relation_sign(relation).into());
        let sides = written.sides.iter().map(|side| self.written(side));
        Math::Row([math![]].into_iter().chain(signs).zip(sides).flat_map(|(sign, side)| [sign, side]).collect())
    }

    /// `x < 1 or 2 ≤ x < 3`, for a set that is neither empty nor everything.
    pub fn inequalities(&self, set: &RealSet) -> Result<Math> {
        let (notation, x) = (self.telling_apart(set.ends())?, || Math::from(self.variable_term()));
        if set.complement().is_finite() {
            let gaps = set.ends().iter().map(|gap| Ok(math![x(), " ≠ ", notation.point(gap)?]));
            return Ok(joined(gaps.collect::<Result<Vec<_>>>()?, "word-and"));
        }
        let (value, below) =
            (|end: &End| notation.point(&end.point), |end: &End| if end.included { " ≤ " } else { " < " });
        let case = |interval: &Interval| {
            Ok(match (&interval.from, &interval.to) {
                (Some(only), _) if interval.is_point => x().equals(value(only)?),
                (Some(from), Some(to)) => math![value(from)?, below(from), x(), below(to), value(to)?],
                (Some(from), None) => math![x(), if from.included { " ≥ " } else { " > " }, value(from)?],
                (None, Some(to)) => math![x(), below(to), value(to)?],
                (None, None) => math![x(), " ∈ ℝ"],
            })
        };
        Ok(joined(set.intervals().iter().map(case).collect::<Result<Vec<_>>>()?, "working-or"))
    }
}

impl Subject<'_> {
    /// `(1, 2)`, or `(1 | 2)` where school writes a point so.
    pub(super) fn pair(&self, [x, y]: [Math; 2]) -> Math {
        let between = if self.language.follows("notation-bar-in-point") { " | ".into() } else { Math::Separator };
        math![x, between, y].bracketed()
    }

    /// The letter of the second axis.
    pub(super) fn height_name(&self) -> Math {
        if self.notation.variable == 'y' { 'z' } else { 'y' }.into()
    }

    /// Each interval on its own, in the notation of the language's schools.
    pub(super) fn intervals(&self, set: &RealSet) -> Result<Vec<Math>> {
        let notation = self.notation.telling_apart(set.ends())?;
        let open = if self.language.follows("notation-brackets-turned") { ["]", "["] } else { ["(", ")"] };
        let written = |interval: &Interval| {
            let side = |end: &Option<End>, side: usize| match end {
                Some(end) => {
                    Ok((notation.point(&end.point)?, if end.included { ["[", "]"][side] } else { open[side] }))
                }
                None => Ok::<_, crate::error::Error>((["−∞", "∞"][side].into(), open[side])),
            };
            let [(from, before), (to, after)] = [side(&interval.from, 0)?, side(&interval.to, 1)?];
            Ok(match interval {
                Interval { is_point: true, .. } => math!["{", from, "}"],
                Interval { from: None, to: None, .. } => "ℝ".into(),
                _ => math![before, Math::list([from, to]), after],
            })
        };
        set.intervals().iter().map(written).collect()
    }

    /// The whole set as one formula.
    pub fn set(&self, set: &RealSet) -> Result<Math> {
        let (notation, is_solution_set) =
            (self.notation.telling_apart(set.ends())?, self.language.follows("notation-solution-set"));
        let ends = || {
            let ends = set.ends().iter().map(|end| notation.point(end)).collect::<Result<Vec<_>>>()?;
            Ok::<_, crate::error::Error>(math!["{", Math::list(ends), "}"])
        };
        Ok(match set {
            _ if set.is_empty() && is_solution_set => math!["{", " ", "}"],
            _ if set.is_empty() => "∅".into(),
            _ if set.is_finite() => ends()?,
            _ if is_solution_set && !set.is_all() && set.complement().is_finite() => math!["ℝ ∖ ", ends()?],
            _ => Math::Row(self.intervals(set)?.into_iter().flat_map(|part| [" ∪ ".into(), part]).skip(1).collect()),
        })
    }
}

impl Json {
    pub(super) fn real(&mut self, real: &Real, notation: Notation) -> Result<()> {
        notation.real(real).map(|math| self.math(&math))
    }

    pub(super) fn point(&mut self, point: &Point, notation: Notation) -> Result<()> {
        notation.point(point).map(|math| self.math(&math))
    }

    pub fn intervals(&mut self, set: &RealSet, notation: Notation) -> Result<()> {
        self.list(set.intervals(), |json, Interval { from, to, .. }| {
            json.object(|json| {
                for (key, end) in [("from", &from), ("to", &to)] {
                    match end {
                        Some(end) => json.key(key).point(&end.point, notation)?,
                        None => json.key(key).null()?,
                    }
                }
                json.key("from_included").literal(from.is_some_and(|end| end.included));
                json.key("to_included").literal(to.is_some_and(|end| end.included));
                Ok(())
            })
        })
    }
}
