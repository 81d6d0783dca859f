//! The working of an inequality or a rational equation, as stages that the text, JSON and hints share.

use super::chart::line;
use crate::error::Result;
use crate::language::Text;
use crate::method::{Operation, School, Sum};
use crate::number::Number;
use crate::poly::{Fraction, Poly, Relation};
use crate::report::document::{Block, StepLine};
use crate::report::intervals::{joined, relation_sign};
use crate::report::math::{Math, math};
use crate::report::render::{Alphabet, Pen};
use crate::report::steps::Scribe;
use crate::report::{Notation, Subject};
use crate::task::chart::Chart;
use crate::task::compare::{Answer, Compared};

pub(super) struct Stage {
    pub method: &'static str,
    pub sentence: Text,
    pub lines: Vec<StepLine>,
    pub charts: Vec<Block>,
}

struct Working<'a> {
    notation: Notation<'a>,
    stages: Vec<Stage>,
    /// The last line. A stage that would only repeat it is left out.
    last: Math,
    /// What is done to that line in the next stage, where a school notes it beside the line.
    beside: Option<Math>,
}

type Link = (Math, Relation, Math);

pub(super) fn text_of(math: &Math) -> String {
    Pen::new(Alphabet::Unicode).formula(math)
}

impl Compared {
    /// The question as it was read.
    pub fn question(&self, notation: Notation) -> Math {
        notation.as_compared(&self.question)
    }

    /// `x ≠ 2 and x ≠ 3`.
    pub(super) fn exclusions(&self, notation: Notation) -> Result<Math> {
        let notation = notation.telling_apart(&self.poles)?;
        let poles = self.poles.iter().map(|pole| Ok(math![notation.variable, " ≠ ", notation.point(pole)?]));
        Ok(joined(poles.collect::<Result<Vec<_>>>()?, "word-and"))
    }

    /// All but the answer itself, and the working of an equation. The task was done under `steps`.
    pub(super) fn stages(&self, subject: Subject) -> Result<Vec<Stage>> {
        let notation = subject.notation.in_full();
        let mut working = Working { notation, stages: Vec::new(), last: self.question(notation), beside: None };
        if !self.poles.is_empty() {
            working.add("poles", say!("step-poles"), vec![line(self.exclusions(notation)?, math![])]);
        }
        let is_linear =
            |(difference, _): &(Fraction, _)| difference.is_polynomial() && difference.numerator.degree() == 1;
        match &self.answer {
            Answer::Roots { .. } => {}
            _ if self.differences.iter().all(is_linear) => working.balance(self, subject)?,
            Answer::Set { charts, .. } => working.charts(self, charts, subject)?,
        }
        Ok(working.stages)
    }
}

impl Working<'_> {
    fn add(&mut self, method: &'static str, sentence: Text, lines: Vec<StepLine>) {
        self.stages.push(Stage { method, sentence, lines, charts: Vec::new() });
    }

    /// The question in another form. The parts of a chain stand side by side.
    fn restate(
        &mut self,
        method: &'static str,
        sentence: Text,
        links: impl Iterator<Item = Result<Link>>,
    ) -> Result<()> {
        let links = links.map(|link| link.map(|(left, relation, right)| math![left, relation_sign(relation), right]));
        let whole = joined(links.collect::<Result<Vec<_>>>()?, "word-and");
        let (before, beside) = (std::mem::replace(&mut self.last, whole.clone()), self.beside.take());
        // Factors in another order are no step either.
        let signs = |math: &Math| {
            let mut signs: Vec<char> = text_of(math).chars().collect();
            if method == "factor" {
                signs.sort_unstable();
            }
            signs
        };
        if signs(&before) == signs(&whole) {
            return Ok(());
        }
        let mut lines = vec![line(whole, math![])];
        match (self.stages.last_mut().and_then(|stage| stage.lines.last_mut()), beside) {
            (Some(last), beside) => last.beside = beside,
            (None, Some(beside)) => lines.insert(0, StepLine { beside: Some(beside), ..line(before, math![]) }),
            (None, None) => {}
        }
        self.add(method, sentence, lines);
        Ok(())
    }

    fn balance(&mut self, compared: &Compared, subject: Subject) -> Result<()> {
        let (notation, run, sides) = (self.notation, self.notation.run, &compared.question.comparison.sides);
        let denominators = sides.iter().filter_map(|side| side.numerator.to_integers()).map(|(_, bottom)| bottom);
        let common = denominators.filter(|_| !subject.reading.decimals).fold(rug::Integer::from(1), |a, b| a.lcm(&b));
        let (has_fractions, common) = (common != 1 && sides.len() == 2, Number::from(common));
        let cleared = |own: &Fraction| match has_fractions {
            true => own.numerator.scaled(&common).into(),
            false => own.clone(),
        };
        let sides: Vec<Fraction> = sides.iter().map(cleared).collect();
        let differences: Vec<_> =
            compared.differences.iter().map(|(own, relation)| (cleared(own), *relation)).collect();
        // Beside a chain, or an inequality that is turned round, it would be unclear what an operation is done to.
        let notes =
            School::of(subject.language) == School::German && sides.len() == 2 && sides[0].numerator.degree() > 0;
        let scribe = Scribe::new(subject);
        let sentence = match sides.len() {
            _ if has_fractions => {
                self.beside =
                    notes.then(|| scribe.operation(&Operation::Multiply(common.clone().into()))).transpose()?;
                say!("step-clear-fractions", factor = notation.number(&common)?)
            }
            2 => say!("step-tidy-sides"),
            _ => say!("step-two-parts"),
        };
        let tidied = sides
            .windows(2)
            .zip(&compared.question.comparison.relations)
            .map(|(sides, relation)| Ok((notation.fraction(&sides[0])?, *relation, notation.fraction(&sides[1])?)));
        self.restate(if has_fractions { "balance" } else { "distribute" }, sentence, tidied)?;
        let parts = |difference: &Fraction| (difference.numerator.leading(), -&difference.numerator.coefficient(0));
        let sorted = differences.iter().map(|(difference, relation)| {
            let (slope, constant) = parts(difference);
            Ok((notation.poly(&Poly::monomial(slope, 1))?, *relation, notation.number(&constant)?))
        });
        let (slope, _) = parts(&differences[0].0);
        let added = &Poly::monomial(slope.clone(), 1) - &sides[0].numerator;
        let added = Operation::Add(Sum::from_dense(&added, notation.variable.into()));
        self.beside = notes.then(|| scribe.operation(&added)).transpose()?;
        self.restate("balance", say!("step-sort-terms"), sorted)?;
        self.beside = notes.then(|| scribe.operation(&Operation::Divide(slope.into()))).transpose()?;
        let signs =
            differences.iter().map(|(difference, _)| parts(difference).0.sign(run)).collect::<Result<Vec<_>>>()?;
        let solved = differences.iter().zip(&signs).map(|((difference, relation), sign)| {
            let (slope, constant) = parts(difference);
            let relation = if sign.is_lt() { relation.reversed() } else { *relation };
            Ok((notation.variable.into(), relation, notation.number(&constant.divided_by(&slope, run)?)?))
        });
        let turns = differences
            .iter()
            .zip(&signs)
            .any(|((_, relation), sign)| sign.is_lt() && relation.reversed() != *relation);
        self.restate(
            "balance",
            if turns { say!("step-divide-and-turn") } else { say!("step-divide-by-coefficient") },
            solved,
        )
    }

    fn charts(&mut self, compared: &Compared, charts: &[Chart], subject: Subject) -> Result<()> {
        let (notation, differences) = (self.notation, &compared.differences);
        let has_fractions = differences.iter().any(|(difference, _)| !difference.is_polynomial());
        let sentence = match (differences.len(), has_fractions) {
            (1, false) => say!("step-zero-side"),
            (1, true) => say!("step-one-fraction"),
            _ => say!("step-two-zero-sides"),
        };
        let gathered = differences.iter().map(|(left, relation)| Ok((notation.fraction(left)?, *relation, "0".into())));
        // A product that is compared with 0 is not multiplied out.
        if !matches!(&compared.question.sides[..], [left, zero] if zero.is_zero() && left.terms().len() == 1) {
            self.restate("balance", sentence, gathered)?;
        }
        let factored = charts.iter().zip(differences);
        let factored = factored.map(|(chart, (_, relation))| Ok((chart.factored(notation)?, *relation, "0".into())));
        self.restate("factor", say!("step-factor-left"), factored)?;
        // Numbers alone need no chart.
        let is_open = |(_, (difference, _)): &(_, &(Fraction, _))| {
            difference.numerator.degree() > 0 || !difference.is_polynomial() && !difference.numerator.is_zero()
        };
        for (chart, (difference, relation)) in charts.iter().zip(differences).filter(is_open) {
            if !chart.total.cuts().is_empty() {
                let sentence =
                    if difference.is_polynomial() { say!("step-zeros") } else { say!("step-zeros-and-poles") };
                self.add("critical-points", sentence, chart.cut_lines(notation)?);
            }
            let sentence = match chart.total.cuts() {
                [] => say!("step-one-sign"),
                _ if difference.is_polynomial() => say!("step-sign-chart"),
                _ => say!("step-sign-chart-with-poles"),
            };
            let mut charts = vec![chart.grid(chart.factored(notation)?, notation)?];
            if differences.len() > 1 {
                let set = subject.set(&chart.total.solutions(*relation))?;
                charts.push(Block::Paragraph(vec![say!("step-part-holds", set = set)]));
            }
            self.stages.push(Stage { method: "sign-chart", sentence, lines: Vec::new(), charts });
        }
        Ok(())
    }
}
