//! Statements with a, b, c, p, q or D. One is true if it is so in a setting that agrees with those before it.

use std::borrow::Cow;
use std::ops::Range;
use std::rc::Rc;

use super::event::Event;
use super::known::{Meaning, Walker};
use super::quadratic::{Convention, PRODUCT, Quadratic, SUM, Setting};
use super::term::{Equation, Role};
use crate::error::Result;
use crate::homework::Task;
use crate::homework::algebra::Ratio;
use crate::homework::finding::{Finding, FormulaSlip, Slip};
use crate::number::Number;
use crate::parse::working::{Branch, Label, Relation, Side, Statement};
use crate::parse::{Form, Function, Node};
use crate::poly::{Letter, Monomial, MultiPoly};

impl Walker<'_> {
    /// The sides, with a letter in front where words such as "the discriminant is" name their value.
    pub fn with_named_quantity<'s>(&self, statement: &'s Statement) -> Cow<'s, [Side]> {
        let sides = statement.sides();
        let is_number = self.examiner.goal.solves() && !sides[0].has_letter();
        let letter = match statement.label {
            Label::Discriminant if sides[0].name().is_none() => 'Δ',
            Label::Sum if is_number => SUM,
            Label::Product if is_number => PRODUCT,
            _ => return sides.into(),
        };
        let name =
            Side::of(None, Branch::plain(Node { form: Form::Variable(letter.into()), span: sides[0].span.clone() }));
        let first = Side { relation: sides[0].relation.or(Some(Relation::Equal)), ..sides[0].clone() };
        [&[name, first], &sides[1..]].concat().into()
    }

    /// `poly` as a quadratic in the variable, in a substitute, or in a power of the variable once a common one is out.
    fn as_quadratic(&self, poly: &MultiPoly) -> Option<Quadratic> {
        let substitute = self.known.meanings.iter().find_map(|(letter, meaning)| match meaning {
            Meaning::Substitute(value) if poly.has(*letter) => Some((*letter, value.clone())),
            _ => None,
        });
        let letter = substitute.as_ref().map_or(self.main(), |(letter, _)| *letter);
        let powers = poly.coefficients_in(letter);
        let lowest = if powers.len() == 3 { 0 } else { powers.iter().take_while(|own| own.is_zero()).count() };
        let stride = Some(powers.len().checked_sub(lowest + 1)?).filter(|span| span % 2 == 0 && *span > 0)? / 2;
        if powers[lowest..].iter().enumerate().any(|(power, own)| power % stride != 0 && !own.is_zero()) {
            return None;
        }
        let unknown = match substitute {
            Some((_, value)) => Some(value).filter(|_| stride == 1)?,
            None => MultiPoly::term(Monomial::power(letter, stride as u32), Number::one()).into(),
        };
        Some(Quadratic { coefficients: [2, 1, 0].map(|power| powers[lowest + power * stride].clone()), unknown })
    }

    /// Those at hand, the newest first: each as it is written, then turned round, monic and with whole coefficients.
    pub fn quadratics(&self) -> Result<Vec<Quadratic>> {
        let (run, mut quadratics) = (self.examiner.run, Vec::<Quadratic>::new());
        let polys = self.known.at_hand.iter().map(|poly| &**poly).chain([&*self.known.left, &self.known.target.poly]);
        for quadratic in polys.filter_map(|poly| self.as_quadratic(poly)) {
            let in_variable = self.examiner.without_poles(&quadratic.in_variable(&self.examiner)?)?;
            if !self.examiner.algebra.divides(&in_variable, &self.known.target.poly)? && self.known.rounded.is_empty() {
                continue;
            }
            let leading = quadratic.coefficients[0].leading();
            let values =
                quadratic.coefficients.iter().flat_map(MultiPoly::terms).map(|(_, value)| value.clone()).collect();
            let whole = crate::poly::Poly::new(values).to_integers().map(|(numerators, denominator)| {
                Number::from(rug::Rational::from((denominator, numerators.split_content().0.abs())))
            });
            let whole =
                whole.map(|whole| if leading.sign(run).is_ok_and(|sign| sign.is_lt()) { -&whole } else { whole });
            for factor in
                [Some(Number::one()), Some(-&Number::one()), Some(leading.inverse(run)?), whole].into_iter().flatten()
            {
                let coefficients = quadratic.coefficients.each_ref().map(|own| own.scaled(&factor));
                let is_same = |other: &Quadratic| {
                    other
                        .coefficients
                        .iter()
                        .zip(&coefficients)
                        .all(|(one, other)| one.equals(other, run).unwrap_or(false))
                };
                if !quadratics.iter().any(is_same) {
                    quadratics.push(Quadratic { coefficients, unknown: quadratic.unknown.clone() });
                }
            }
        }
        Ok(quadratics)
    }

    /// What `judge` makes of a statement with the `open` letters: in a setting in which it is true, or else in the
    /// likeliest. `None` if no quadratic gives them values.
    pub fn in_settings(
        &self,
        open: &[(Letter, Range<usize>)],
        sides: &[Side],
        judge: impl Fn(&mut Self) -> Result<()>,
    ) -> Result<Option<(Self, bool)>> {
        let mut used: Vec<Letter> = open.iter().map(|(letter, _)| *letter).collect();
        let covers = |setting: &Setting| open.iter().all(|(letter, _)| setting.covers(*letter));
        let (mut settings, mut is_restated) = (Vec::new(), true);
        if let Some((known, letters)) = &self.known.settings {
            settings.extend(known.iter().filter(|setting| covers(setting)).cloned());
            is_restated = settings.is_empty()
                || self.named(&sides[0]).is_some_and(|name| letters.contains(&name)) && !self.known.has_slipped;
            used.extend(letters.iter().filter(|letter| open.iter().all(|(own, _)| own != *letter)));
        }
        let agreed = settings.len();
        if is_restated {
            settings.extend(self.quadratics()?.into_iter().flat_map(Quadratic::settings).filter(covers));
        }
        let (mut first, mut holding) = (None, Vec::new());
        for (index, setting) in settings.iter().enumerate() {
            if index == agreed && !holding.is_empty() {
                break;
            }
            let in_setting = |walker: &mut Self| {
                walker.setting = Some(setting.clone());
                judge(walker)
            };
            let (trial, is_true) = match self.trial(in_setting) {
                Err(error) if !error.is_stop() && index > 0 => continue,
                outcome => outcome?,
            };
            if first.is_none() || is_true && holding.is_empty() {
                first = Some(trial);
            }
            holding.extend(is_true.then(|| setting.clone()));
        }
        let Some(mut trial) = first else { return Ok(None) };
        let is_true = !holding.is_empty();
        if !is_true {
            holding = trial.false_quantity(&settings[..if agreed > 0 { agreed } else { settings.len() }], sides)?;
        }
        trial.known.settings = Some((Rc::from(holding), used));
        Ok(Some((trial, is_true)))
    }

    /// Names the letter whose value is false, and gives the settings in which it would be true.
    fn false_quantity(&mut self, settings: &[Setting], sides: &[Side]) -> Result<Vec<Setting>> {
        let Some(letter) = self.named(&sides[0]).filter(|letter| {
            settings[0].covers(*letter)
                && sides[1..].iter().all(|side| side.relation.is_some_and(Relation::is_equality))
        }) else {
            return Ok(settings.to_vec());
        };
        let Some(last) = sides.last().filter(|_| sides.len() > 1) else { return Ok(settings.to_vec()) };
        let (value, examiner) = (self.term(last)?.first().value.clone(), self.examiner);
        let (first_value, coefficients) =
            (self.term(&sides[1])?.first().value.clone(), &settings[0].quadratic.coefficients);
        let slip = "DΔd"
            .contains(letter.symbol())
            .then(|| examiner.slip_in_discriminant(coefficients, &first_value))
            .transpose()?
            .flatten();
        let fault =
            self.events.iter_mut().find_map(|event| if let Event::Fault(fault) = event { Some(fault) } else { None });
        if let Some(fault) = fault.filter(|fault| {
            fault.span == sides[1].span && !matches!(fault.judgement.findings[0], Finding::Misrounded { .. })
        }) {
            fault.judgement.findings = slip
                .map(|slip| Finding::Slip(Slip::Formula(slip)))
                .into_iter()
                .chain([Finding::QuantityDiffers(letter)])
                .collect();
        }
        let uses_pq = self.letters.contains(&'p') || value.constant().is_some_and(|value| value.as_integer().is_none());
        let likeliest = settings
            .iter()
            .find(|setting| (setting.convention == Convention::Reduced) == uses_pq)
            .unwrap_or(&settings[0]);
        let Some(changed) = likeliest.with(letter, &value, &examiner)? else { return Ok(settings.to_vec()) };
        self.replace(&likeliest.quadratic.in_variable(&examiner)?, &changed.quadratic.in_variable(&examiner)?)?;
        let others = [Convention::General, Convention::Reduced]
            .into_iter()
            .filter(|&own| own != changed.convention && !"DΔd".contains(letter.symbol()));
        Ok(others.map(|convention| Setting { convention, ..changed.clone() }).chain([changed.clone()]).collect())
    }

    /// The slip in a formula that gives the values of `equation`, if it is the first to give any.
    pub fn slip_in_values(&self, equation: &Equation, before: &[Rc<Equation>]) -> Result<Option<FormulaSlip>> {
        let [unknown, values] = &equation.sides;
        let has_root =
            values.side.node().descendants().any(|node| matches!(node.form, Form::Call(Function::Root(2), _)));
        let is_first = before.first().is_none_or(|before| {
            !before.is_value && before.pairs().count() == 1 && self.examiner.degree(&before.solutions) > 1
        });
        if !matches!(unknown.role, Role::Unknown(_)) || !is_first || !has_root && values.choices.len() == 1 {
            return Ok(None);
        }
        let named = self
            .known
            .settings
            .as_ref()
            .and_then(|(settings, _)| settings.first())
            .map(|setting| setting.quadratic.clone());
        let Some(quadratic) = named.or(self.quadratics()?.into_iter().next().map(Rc::new)) else { return Ok(None) };
        // x² = 9 needs no formula.
        if !has_root && quadratic.coefficients[1].is_zero() {
            return Ok(None);
        }
        let written: Vec<&Ratio> = values.choices.iter().map(|choice| &choice.value).collect();
        self.examiner.slip_in_formula(&quadratic.coefficients, &written, values.side.node().terms().len() > 1)
    }

    /// Judges `a = 2x` or `b = 5` as a part of a binomial formula, if the working has both letters and no c.
    pub fn names_binomial_part(&mut self, sides: &[Side]) -> Result<bool> {
        let has = |letter: char| self.letters.contains(&letter) || self.letters.contains(&letter.to_ascii_uppercase());
        let letter = self
            .named(&sides[0])
            .filter(|letter| "abAB".contains(letter.symbol()) && has('a') && has('b') && !has('c'));
        let (Some(letter), [_, body]) = (letter, sides) else { return Ok(false) };
        if !self.open_letters(&sides[1..]).is_empty() || body.relation != Some(Relation::Equal) {
            return Ok(false);
        }
        let value = self.term(body)?.first().value.clone();
        let has_letter = value.constant().is_none();
        let has_partner = self
            .known
            .meanings
            .iter()
            .any(|(own, meaning)| "abAB".contains(own.symbol()) && matches!(meaning, Meaning::Fixed(_)));
        if !has_letter && !has_partner && self.examiner.goal.task == Task::Roots {
            return Ok(false);
        }
        if !self.is_binomial_part(&value)? {
            if !has_letter && !has_partner && self.examiner.goal.solves() {
                return Ok(false);
            }
            self.object(&body.span, [Finding::QuantityDiffers(letter)]);
        }
        self.define(letter, Meaning::Fixed(value));
        Ok(true)
    }

    /// Whether it is the `a = 3a` of a binomial formula, whose letter the question has too.
    pub fn renames_binomial_part(&self, sides: &[Side]) -> Result<bool> {
        let (goal, [name, body]) = (self.examiner.goal, sides) else { return Ok(false) };
        let is_part_name =
            self.named(name).is_some_and(|own| "ab".contains(own.symbol()) && goal.letters.contains(&own));
        Ok(is_part_name
            && matches!(goal.task, Task::Factor | Task::Expand)
            && !goal.is_equation()
            && body.relation == Some(Relation::Equal)
            && self.open_letters(sides).is_empty()
            && self.is_binomial_part(&self.term(body)?.first().value)?)
    }

    /// Whether `part`, its square or its cube is a term of the question or of the line above, up to sign.
    fn is_binomial_part(&self, part: &Ratio) -> Result<bool> {
        let (examiner, mut terms) = (&self.examiner, self.written_parts());
        for poly in self.known.at_hand.iter().map(|poly| &**poly).chain([&self.known.target.poly]) {
            let common = poly
                .terms()
                .iter()
                .map(|(monomial, _)| monomial.clone())
                .reduce(|one, other| one.gcd(&other))
                .unwrap_or_else(Monomial::one);
            let common = MultiPoly::term(common, examiner.common_number(poly).unwrap_or_else(Number::one));
            let primitive = poly.exact_quotient(&common, examiner.run)?.unwrap_or_default();
            terms.extend(
                poly.terms()
                    .iter()
                    .chain(primitive.terms())
                    .map(|(monomial, value)| MultiPoly::term(monomial.clone(), value.clone())),
            );
        }
        let is_expanding = examiner.goal.task == Task::Expand;
        for power in (1..=3).filter(|&power| power > 1 || is_expanding).map(|power| part.top.pow(power, examiner.run)) {
            let power = power?;
            if terms
                .iter()
                .any(|term| [term.clone(), -term].iter().any(|own| own.equals(&power, examiner.run).unwrap_or(false)))
            {
                return Ok(true);
            }
        }
        Ok(false)
    }
}
