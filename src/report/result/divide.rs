//! Quotient and remainder, long division, and Euclid's algorithm.

use crate::error::{Error, Result};
use crate::method::Method;
use crate::poly::Poly;
use crate::report::document::{Block, Document, Equation, Grid};
use crate::report::math::{Math, math};
use crate::report::steps::{Scribe, plain, step_of};
use crate::report::term::{Edge, Term};
use crate::report::{Json, Notation, Outcome, Subject};
use crate::report::{long_division, table};
use crate::scheme::long_division::Step;
use crate::task::divide::{CommonDivisor, Division, Work};

impl Outcome for Division {
    fn write(&self, subject: Subject, document: &mut Document) -> Result<()> {
        let notation = subject.notation;
        let divisor = subject.of_variable(subject.other_name(['d', 'g', 'h']));
        document.equations([subject.echo()?, Equation::new(divisor, notation.in_full().poly(&self.divisor)?)]);
        match &self.work {
            Work::None => {}
            Work::Table { table, monic, quotient } => {
                let leading = self.divisor.leading();
                if !leading.is_plain_one() {
                    let product = Math::from(notation.term(&leading)?.times(notation.poly_term(monic)?));
                    document.begin(say!("step-divide-monic-first", product, monic = notation.poly(monic)?));
                }
                table::draw(table, notation, document)?;
                if !leading.is_plain_one() {
                    let (quotient, leading) = (notation.poly(quotient)?, notation.number(&leading)?);
                    document.begin(say!("step-divide-by-leading", quotient, leading));
                }
            }
            Work::Long(steps) => document.push(Block::Grid(self.written_out(steps, subject)?)),
        }
        document.begin(say!("divide-quotient", quotient = notation.poly(&self.quotient)?));
        document.say(say!("divide-remainder", remainder = notation.poly(&self.remainder)?));
        document.equations([Equation::new(subject.function(), self.identity(notation)?)]);
        Ok(())
    }

    fn fields(&self, subject: Subject, json: &mut Json) -> Result<()> {
        let notation = subject.notation;
        json.key("divisor").poly(&self.divisor, notation.in_full())?;
        json.key("quotient").poly(&self.quotient, notation)?;
        json.key("remainder").poly(&self.remainder, notation)?;
        if !subject.steps {
            return Ok(());
        }
        let (method, mut lines, table) = match &self.work {
            Work::Table { table, .. } => (Method::Horner, table::written(table, notation)?, Some(table)),
            Work::Long(steps) => (Method::LongDivision, self.written_out(steps, subject)?.typed(), None),
            Work::None => (Method::Result, Vec::new(), None),
        };
        lines.push(plain(&subject.function().equals(self.identity(notation)?), subject.language));
        json.tables(table, notation)?;
        json.steps([(method, lines)])
    }
}

impl Division {
    /// (d)(q) + r.
    fn identity(&self, notation: Notation) -> Result<Math> {
        let product =
            math![notation.in_full().poly(&self.divisor)?.bracketed(), notation.poly(&self.quotient)?.bracketed()];
        let product = Term::atom(product, Edge::Closed);
        let remainder = (!self.remainder.is_zero()).then(|| notation.poly_term(&self.remainder)).transpose()?;
        Ok(Term::sum(std::iter::once(product).chain(remainder)).into())
    }

    /// q + r/d.
    fn with_fraction(&self, notation: Notation) -> Result<Math> {
        let fraction = || Ok::<_, Error>(notation.poly_term(&self.remainder)?.over(notation.poly_term(&self.divisor)?));
        let fraction = (!self.remainder.is_zero()).then(fraction).transpose()?;
        Ok(Term::sum(std::iter::once(notation.poly_term(&self.quotient)?).chain(fraction)).into())
    }

    fn written_out(&self, steps: &[Step], subject: Subject) -> Result<Grid> {
        let notation = subject.notation;
        let mut result = math![" : ", notation.factor(&self.divisor)?];
        if subject.language.follows("notation-quotient-in-line") {
            result = result.equals(self.with_fraction(notation)?);
        }
        long_division::grid(subject.reading.value.highest_first(), steps, result, notation)
    }
}

impl CommonDivisor {
    /// For each of the two polynomials.
    fn scribes<'a>(&self, subject: Subject<'a>) -> [Scribe<'a>; 2] {
        let choices = if subject.notation.variable == 'f' { ['h', 'k', 'p'] } else { ['g', 'h', 'k'] };
        [Scribe::new(subject), Scribe { name: subject.other_name(choices), ..Scribe::new(subject) }]
    }

    fn divisions(&self, notation: Notation) -> Result<Vec<Equation>> {
        let line = |(dividend, division): &(Poly, Division)| {
            Ok(Equation::new(notation.poly(dividend)?, division.identity(notation)?))
        };
        self.chain.iter().map(line).collect()
    }

    fn conclusion(&self, subject: Subject) -> Result<Equation> {
        let [one, other] = self.scribes(subject).map(|scribe| scribe.name);
        let name = math![Math::Name(subject.language.sign("sign-gcd")), math![one, ", ", other].bracketed()];
        Ok(Equation::new(name, subject.notation.poly(&self.result)?))
    }
}

impl Outcome for CommonDivisor {
    fn write(&self, subject: Subject, document: &mut Document) -> Result<()> {
        let (notation, scribes) = (subject.notation, self.scribes(subject));
        if let Some(workings) = &self.factored {
            document.begin(say!("step-factor-both"));
            for (scribe, working) in scribes.iter().zip(workings) {
                document.equations(scribe.opening(working)?);
                scribe.write(working, document)?;
            }
            document.begin(say!("step-shared-factors"));
        } else {
            let other =
                Equation::new(subject.of_variable(scribes[1].name.clone()), notation.in_full().poly(&self.other)?);
            document.equations([subject.echo()?, other]);
            if !self.chain.is_empty() {
                document.begin(say!("euclid-rule"));
                document.equations(self.divisions(notation)?);
                document.begin(say!("euclid-result"));
            }
        }
        document.equations([self.conclusion(subject)?]);
        Ok(())
    }

    fn fields(&self, subject: Subject, json: &mut Json) -> Result<()> {
        json.key("other").poly(&self.other, subject.notation.in_full())?;
        json.key("result").poly(&self.result, subject.notation)?;
        if !subject.steps {
            return Ok(());
        }
        json.key("remainders").list(&self.chain, |json, (_, step)| json.poly(&step.remainder, subject.notation))?;
        json.tables(None, subject.notation)?;
        let mut steps = Vec::new();
        for (scribe, working) in self.scribes(subject).iter().zip(self.factored.iter().flatten()) {
            steps.extend(scribe.written_steps(working, subject.language)?);
        }
        if self.factored.is_none() {
            steps.push(step_of(Method::Euclid, self.divisions(subject.notation)?, subject.language));
        }
        steps.push(step_of(Method::Result, [self.conclusion(subject)?], subject.language));
        json.steps(steps)
    }
}
