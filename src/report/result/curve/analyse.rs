//! The discussion of a curve, in the order that school uses.

use std::cmp::Ordering;

use super::chart::line;
use super::reasons::{self, at_negated};
use crate::curve::{Level, Real, Shape, Symmetry};
use crate::error::Result;
use crate::language::{Text, text};
use crate::number::Rounded;
use crate::poly::Poly;
use crate::report::document::{Block, Document, Equation};
use crate::report::math::{Math, math};
use crate::report::result::solve::root_fields;
use crate::report::{Json, Outcome, Subject};
use crate::roots::Root;
use crate::task::analyse::{Discussion, Feature};

const INDENT: &str = "    ";

impl Outcome for Discussion {
    fn write(&self, subject: Subject, document: &mut Document) -> Result<()> {
        let (f, third) = (&subject.reading.value, self.analysis.levels[2].poly.derivative());
        let mut lines = Vec::new();
        for (order, poly) in self.analysis.levels.iter().map(|level| &level.poly).chain([&third]).enumerate() {
            let name = subject.of_variable(reasons::derivative_name(order, subject));
            lines.push(Equation::new(name, subject.notation.in_full().poly(poly)?));
        }
        lines.truncate(f.degree() + 1 + usize::from(f.degree() == 0));
        document.equations(lines);
        if subject.steps && f.degree() > 0 {
            reasons::symmetry_and_ends(f, subject, document)?;
        }
        document.push(Block::Paragraph(self.outline(subject)?));
        for order in 0..3 {
            if subject.steps {
                self.reasons(order, subject, document)?;
            }
            let mut lines = if order == 0 { self.roots(subject)? } else { self.points(order, subject)? };
            lines.extend(self.stretches(order, subject)?);
            document.push(Block::Paragraph(lines));
        }
        if let (2, [vertex]) = (f.degree(), &self.features[0][..])
            && let (Some(x), Some(y)) = (vertex.x.exact(), &vertex.y.exact)
        {
            let notation = subject.notation.in_full();
            let shifted = Poly::from_highest([f.leading(), 0.into(), y.clone()]);
            let form = notation.in_powers_of(&shifted, &notation.poly_term(&Poly::with_root(x))?)?;
            let sentence =
                say!("analyse-vertex-form", axis = Math::from(notation.variable).equals(notation.number(x)?));
            document.push(Block::Step(vec![sentence], vec![line(subject.function(), Math::from(form).stated())]));
        }
        self.tangent.iter().try_for_each(|tangent| tangent.write(subject, document))?;
        if f.degree() > 0 {
            document.push(Block::Paragraph(self.bounds(subject)?));
        }
        Ok(())
    }

    fn fields(&self, subject: Subject, json: &mut Json) -> Result<()> {
        let (notation, [f, slope, bend]) = (subject.notation, &self.analysis.levels);
        json.key("derivatives").list([slope, bend], |json, level| json.poly(&level.poly, notation.in_full()))?;
        json.key("symmetry").string(["even", "odd", "none"][self.analysis.symmetry() as usize]);
        let root = |(point, multiplicity): &(crate::curve::Point, usize)| {
            let Real { exact, rounded } = point.round(notation.digits, notation.run)?;
            Ok(Root { exact, value: Rounded { re: rounded, ..Rounded::default() }, multiplicity: *multiplicity })
        };
        root_fields(&f.roots.iter().map(root).collect::<Result<Vec<_>>>()?, notation, json)?;
        for (key, order) in [("extrema", 1), ("inflections", 2)] {
            json.key(key).list(self.shown(order), |json, feature| {
                json.object(|json| {
                    json.key("x").point(&feature.x, notation)?;
                    json.key("y").real(&feature.y, notation)?;
                    match feature.shape {
                        Shape::Minimum => json.key("kind").string("minimum"),
                        Shape::Maximum => json.key("kind").string("maximum"),
                        shape => json.key("saddle").literal(shape == Shape::Saddle),
                    }
                    Ok(())
                })
            })?;
        }
        for (order, key) in ["positive", "rising", "concave_up"].into_iter().enumerate() {
            json.key(key).intervals(&self.analysis.with_sign(order, Ordering::Greater), notation)?;
        }
        json.key("descartes").object(|json| {
            json.key("positive").literal(self.sign_changes[0]);
            json.key("negative").literal(self.sign_changes[1]);
            Ok(())
        })?;
        match &self.candidates {
            Some(sizes) => json
                .key("candidates")
                .list(sizes.iter().flat_map(|size| [size.clone(), -size.clone()]), |json, candidate| {
                    json.number(&candidate.into(), notation)
                })?,
            None => json.key("candidates").null()?,
        }
        json.key("root_bound").number(&self.root_bound, notation)?;
        self.tangent.iter().try_for_each(|tangent| json.key("tangent").poly(&tangent.line, notation))?;
        if subject.steps { json.tables(None, notation) } else { Ok(()) }
    }
}

/// The point with its digits where those say more, and whether it has only digits.
pub(super) fn coordinates([x, y]: [&Real; 2], subject: Subject) -> Result<(Math, bool)> {
    let notation = subject.notation;
    let in_digits = |part: &Real| notation.further_digits(part)?.map_or_else(|| notation.real(part), Ok);
    let (written, digits) =
        (subject.pair([notation.real(x)?, notation.real(y)?]), subject.pair([in_digits(x)?, in_digits(y)?]));
    Ok(match (written.is_rounded(), digits.is_rounded()) {
        (true, _) => (digits, true),
        (false, true) => (written.equals(digits), false),
        (false, false) => (written, false),
    })
}

impl Discussion {
    /// The turning points for order 1, and the inflection points for order 2.
    fn shown(&self, order: usize) -> impl Iterator<Item = &Feature> {
        let hidden = if order == 1 { Shape::Saddle } else { Shape::Flat };
        self.features[order - 1].iter().filter(move |feature| feature.shape != hidden)
    }

    fn outline(&self, subject: Subject) -> Result<Vec<Text>> {
        let (Level { poly: f, signs, .. }, notation) = (&self.analysis.levels[0], subject.notation.in_full());
        let axis = subject.height_name();
        let mut lines = vec![match self.analysis.symmetry() {
            Symmetry::Even => say!("analyse-even", axis, rule = at_negated(subject).equals(subject.function())),
            Symmetry::Odd => say!("analyse-odd", rule = at_negated(subject).equals(math!["−", subject.function()])),
            Symmetry::Neither => say!("analyse-no-symmetry", axis),
        }];
        if let (true, [first, .., last] | [first @ last]) = (f.degree() > 0, signs.values()) {
            let tends = |what: Math, is_up: bool| math![what, if is_up { " → ∞" } else { " → −∞" }];
            let [left, right] = [first, last].map(|sign| tends(subject.function(), *sign == Some(Ordering::Greater)));
            let [leftwards, rightwards] = [false, true].map(|is_up| tends(notation.variable.into(), is_up));
            lines.push(say!("analyse-ends", left, leftwards, right, rightwards));
        }
        lines.push(say!(
            "analyse-intercept",
            axis,
            point = subject.pair(["0".into(), notation.number(&f.coefficient(0))?])
        ));
        Ok(lines)
    }

    fn roots(&self, subject: Subject) -> Result<Vec<Text>> {
        let Level { roots, signs, .. } = &self.analysis.levels[0];
        let notation = subject.notation.telling_apart(signs.cuts())?;
        let mut lines = vec![if roots.is_empty() { say!("analyse-no-roots") } else { say!("analyse-roots") }];
        for (index, (root, count)) in roots.iter().enumerate() {
            let name = Math::from(notation.variable);
            let name = if roots.len() == 1 { name } else { name.indexed(index + 1) };
            let root = math![name, notation.stated_real(&root.round(notation.digits, notation.run)?)?];
            let sentence = match *count {
                count if count % 2 == 0 => say!("analyse-touches", root, count),
                count => say!("analyse-crosses", root, count),
            };
            lines.push(text![INDENT, sentence]);
        }
        Ok(lines)
    }

    fn points(&self, order: usize, subject: Subject) -> Result<Vec<Text>> {
        let notation = subject.notation.telling_apart(self.analysis.levels[order].signs.cuts())?;
        let mut lines = vec![match (order, self.shown(order).count()) {
            (1, 0) => say!("analyse-no-extrema"),
            (1, _) => say!("analyse-extrema"),
            (_, 0) => say!("analyse-no-inflections"),
            _ => say!("analyse-inflections"),
        }];
        for Feature { x, y, shape, .. } in self.shown(order) {
            let x = x.round(notation.digits, notation.run)?;
            let (point, rounded) = coordinates([&x, y], subject)?;
            let sentence = match shape {
                Shape::Minimum => say!("analyse-minimum", point, rounded),
                Shape::Maximum => say!("analyse-maximum", point, rounded),
                Shape::Saddle => say!("analyse-saddle", point, rounded),
                Shape::Inflection | Shape::Flat => say!("analyse-inflection", point, rounded),
            };
            lines.push(text![INDENT, sentence]);
        }
        Ok(lines)
    }

    /// Where f, f′ or f″ is positive, and where it is negative.
    fn stretches(&self, order: usize, subject: Subject) -> Result<Vec<Text>> {
        let mut lines = Vec::new();
        for sign in [Ordering::Greater, Ordering::Less] {
            let set = self.analysis.with_sign(order, sign);
            let (intervals, f) = (Text::and(subject.intervals(&set)?), subject.name());
            lines.extend((!set.is_empty()).then(|| match (order, sign.is_gt()) {
                (0, true) => say!("analyse-positive", f, intervals),
                (0, false) => say!("analyse-negative", f, intervals),
                (1, true) => say!("analyse-rising", f, intervals),
                (1, false) => say!("analyse-falling", f, intervals),
                (_, true) => say!("analyse-concave-up", intervals),
                (_, false) => say!("analyse-concave-down", intervals),
            }));
        }
        Ok(lines)
    }

    /// What the coefficients tell of the roots before any is found.
    fn bounds(&self, subject: Subject) -> Result<Vec<Text>> {
        let (notation, f) = (subject.notation, &self.analysis.levels[0].poly);
        let counts = |changes: usize| match changes {
            0..=6 => Text::or((changes % 2..=changes).rev().step_by(2)),
            _ => Text::or([changes.into(), (changes - 2).into(), Text::from("…"), (changes % 2).into()]),
        };
        let [positive, negative] = self.sign_changes;
        let mut lines = vec![
            say!("analyse-descartes"),
            text![
                INDENT,
                say!("analyse-positive-roots", f = subject.function(), changes = positive, counts = counts(positive))
            ],
            text![
                INDENT,
                say!("analyse-negative-roots", f = at_negated(subject), changes = negative, counts = counts(negative))
            ],
        ];
        if let Some(sizes) = &self.candidates {
            let mut sizes: Vec<Math> =
                sizes.iter().map(|size| math!["±", notation.in_fractions().rational(size)]).collect();
            sizes.splice(0..0, f.coefficient(0).is_plain_zero().then(|| "0".into()));
            lines.push(say!("analyse-candidates", candidates = Math::list(sizes)));
        }
        let bound = notation.real(&Real::of(&self.root_bound, notation.digits, notation.run)?)?;
        lines.push(say!("analyse-bound", rounded = bound.is_rounded(), bound = bound));
        Ok(lines)
    }
}
