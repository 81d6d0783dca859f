//! Why a curve is as it is: what `analyse --steps` says before each result.

use super::chart::{cut_name, line};
use crate::curve::Shape;
use crate::error::Result;
use crate::language::Text;
use crate::poly::Poly;
use crate::report::Subject;
use crate::report::document::{Block, Document};
use crate::report::math::{Math, math};
use crate::task::analyse::{Discussion, Feature, Tangent};

/// f(−x).
pub(super) fn mirrored(f: &Poly) -> Poly {
    Poly::new(f.coefficients().iter().zip([1, -1].into_iter().cycle()).map(|(c, sign)| c.scaled(sign)).collect())
}

/// With three primes for the third, as a discussion in school has it.
pub(super) fn derivative_name(order: usize, subject: Subject) -> Math {
    if order == 3 { math![subject.name(), "‴"] } else { subject.derivative_name(order) }
}

pub(super) fn at_negated(subject: Subject) -> Math {
    math![subject.name(), math!["−", subject.notation.variable].bracketed()]
}

pub(super) fn symmetry_and_ends(f: &Poly, subject: Subject, document: &mut Document) -> Result<()> {
    let notation = subject.notation.in_full();
    let mirror = line(at_negated(subject), notation.poly(&mirrored(f))?.stated());
    document.push(Block::Step(vec![say!("reason-symmetry", mirrored = at_negated(subject))], vec![mirror]));
    document.begin(say!("reason-ends", term = notation.poly(&Poly::monomial(f.leading(), f.degree()))?));
    Ok(())
}

impl Discussion {
    /// Solves f = 0, f′ = 0 or f″ = 0, draws the signs, and tells each point's kind.
    pub(super) fn reasons(&self, order: usize, subject: Subject, document: &mut Document) -> Result<()> {
        let (notation, chart, f) = (subject.notation.in_full(), &self.charts[order], &self.analysis.levels[order].poly);
        let name = subject.of_variable(subject.derivative_name(order));
        if f.degree() == 0 {
            document.begin(say!("reason-constant", f = name));
            return Ok(());
        }
        let equation = math![name.clone(), " = 0"];
        let sentence = match order {
            0 => say!("reason-roots", equation = equation),
            1 => say!("reason-level", equation = equation),
            _ => say!("reason-straight", equation = equation),
        };
        let mut lines = vec![line(chart.factored(notation)?, " = 0".into())];
        lines.extend(chart.cut_lines(notation)?);
        document.push(Block::Step(vec![sentence], lines));
        document.push(chart.grid(name, notation)?);
        let Some(features) = order.checked_sub(1).map(|index| &self.features[index]) else { return Ok(()) };
        let kinds =
            features.iter().enumerate().map(|(k, feature)| kind(feature, cut_name(k, notation), order, subject));
        document.push(Block::Paragraph(kinds.collect::<Result<_>>()?));
        Ok(())
    }
}

/// By the next derivative, or by the chart where that is 0.
fn kind(feature: &Feature, x: Math, order: usize, subject: Subject) -> Result<Text> {
    let Some(test) = &feature.test else { return Ok(Text::default()) };
    let (tested, own) = (math![derivative_name(order + 1, subject), x.bracketed()], subject.derivative_name(order));
    let is_decisive = !test.rounded.is_zero();
    let against_zero = match (is_decisive, order, test.rounded.negative) {
        (false, ..) => "",
        (_, 1, true) => " < 0",
        (_, 1, false) => " > 0",
        _ => " ≠ 0",
    };
    let test = math![tested, subject.notation.real(test)?.stated(), against_zero];
    Ok(match (feature.shape, order, is_decisive) {
        (Shape::Minimum, _, true) => say!("reason-minimum", test = test),
        (Shape::Maximum, _, true) => say!("reason-maximum", test = test),
        (Shape::Minimum, ..) => say!("reason-minimum-by-chart", test = test, f = own),
        (Shape::Maximum, ..) => say!("reason-maximum-by-chart", test = test, f = own),
        (Shape::Saddle, 1, _) => say!("reason-no-turn", test = test, f = own),
        (Shape::Flat, ..) => say!("reason-no-inflection", test = test, f = own),
        (_, _, true) => say!("reason-inflection", test = test),
        _ => say!("reason-inflection-by-chart", test = test, f = own),
    })
}

impl Tangent {
    pub(super) fn write(&self, subject: Subject, document: &mut Document) -> Result<()> {
        let notation = subject.notation;
        let (at, name) =
            (notation.in_full().number(&self.at)?, subject.of_variable(subject.other_name(['t', 'g', 'h'])));
        let sentence = say!("analyse-tangent", point = subject.pair([at.clone(), notation.number(&self.value)?]));
        let mut lines = Vec::new();
        if subject.steps {
            let [value, slope] = [0, 1].map(|order| math![subject.derivative_name(order), at.clone().bracketed()]);
            let offset = notation.in_full().poly(&Poly::with_root(&self.at))?.bracketed();
            lines.push(line(slope.clone(), notation.number(&self.line.coefficient(1))?.stated()));
            lines.push(line(name.clone(), math![" = ", slope, " · ", offset, " + ", value]));
        }
        lines.push(line(name, notation.poly(&self.line)?.stated()));
        document.push(Block::Step(vec![sentence], lines));
        Ok(())
    }
}
