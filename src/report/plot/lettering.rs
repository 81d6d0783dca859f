//! The words and numbers in a picture.

use super::labels::{Spot, Wish};
use crate::curve::Real;
use crate::error::Result;
use crate::language::Text;
use crate::number::{Decimal, Rounded};
use crate::report::Subject;
use crate::report::math::{Math, math};
use crate::report::render::Pen;
use crate::report::term::{Edge, Term};
use crate::task::plot::{Curve, Figure, Mark, MarkKind, Place, Role};

/// An exact form of up to this many characters, such as −2√3, stands in for its digits.
const LONGEST_EXACT: usize = 6;

#[derive(Clone, Copy)]
pub(super) struct Lettering<'a> {
    pub subject: Subject<'a>,
    pub pen: Pen,
}

impl Lettering<'_> {
    pub fn tick(&self, value: &Decimal, is_imaginary: bool) -> String {
        // A tick such as 2000000 is shorter with a power of ten.
        let size = if value.exponent >= 6 && value.digits.len() <= 3 {
            let (digits, exponent) = value.scientific();
            Term::atom(Math::Numeral { digits, exponent, rounded: false }, Edge::Digit).negated_if(value.negative)
        } else {
            self.subject.notation.decimal(value, false)
        };
        self.pen.formula(&if is_imaginary && !value.is_zero() { size.times(Term::unit()) } else { size }.into())
    }

    pub fn axis_names(&self, figure: &Figure) -> [String; 2] {
        if figure.is_complex {
            return ["Re".into(), "Im".into()];
        }
        [self.subject.notation.variable.into(), self.subject.height_name()].map(|name| self.pen.formula(&name))
    }

    /// The curve's equation. Only the sides of a comparison are all called y.
    pub fn equation(&self, curve: &Curve, is_side: bool) -> Result<String> {
        let subject = self.subject;
        let name = match curve.role {
            _ if is_side => subject.height_name(),
            Role::First => subject.function(),
            Role::Tangent => subject.of_variable(subject.other_name(['t', 'g', 'h'])),
            Role::Second | Role::Third => subject.of_variable(subject.other_name(['g', 'h', 'k'])),
        };
        Ok(self.pen.formula(&name.equals(subject.notation.in_full().fraction(&curve.function)?)))
    }

    /// Each mark's label, which may be empty, and the room that it asks for.
    pub fn labels(&self, figure: &Figure, spot: impl Fn(Place) -> Spot) -> Result<(Vec<String>, Vec<Wish>)> {
        let wish = |mark: &Mark| {
            let text = self.pen.unescaped(&self.label(mark, figure.is_complex)?);
            let is_above = match mark.kind {
                MarkKind::Root if figure.is_complex => mark.place[1] >= figure.origin()[1],
                MarkKind::Root | MarkKind::OpenEnd | MarkKind::ClosedEnd | MarkKind::Minimum => false,
                _ => true,
            };
            let (width, side) = (text.chars().count() as f64, if is_above { -1.0 } else { 1.0 });
            let is_urgent = mark.label.get(1).is_none_or(|y| y.rounded.is_zero());
            Ok((text, Wish { mark: spot(mark.place), width, side, is_urgent }))
        };
        figure.marks.iter().map(wish).collect()
    }

    fn label(&self, mark: &Mark, is_complex: bool) -> Result<Text> {
        let notation = self.subject.notation;
        let point = match &mark.label[..] {
            [re, im] if is_complex => {
                let value = Rounded { re: re.rounded.clone(), im: im.rounded.clone() }.trimmed();
                return Ok(Math::from(notation.complex_decimal(&value, false)).into());
            }
            [x, y] => self.subject.pair([self.number(x)?, self.number(y)?]),
            [x] => return Ok(self.number(x)?.into()),
            _ => return Ok(Text::default()),
        };
        Ok(match mark.kind {
            MarkKind::Minimum => say!("plot-minimum", point = point),
            MarkKind::Maximum => say!("plot-maximum", point = point),
            MarkKind::Saddle => say!("plot-saddle", point = point),
            MarkKind::Inflection => say!("plot-inflection", point = point),
            _ => math![point].into(),
        })
    }

    fn number(&self, real: &Real) -> Result<Math> {
        let (notation, digits) = (self.subject.notation, real.rounded.clone().trimmed());
        let exact = notation.short_form(real)?.filter(|form| self.pen.formula(form).chars().count() <= LONGEST_EXACT);
        // Zeros that only fill up a rounded number would pass for true digits.
        let is_padded = real.rounded.exponent >= real.rounded.digits.len() as i64;
        Ok(exact.unwrap_or_else(|| notation.decimal(&digits, is_padded).into()))
    }
}
