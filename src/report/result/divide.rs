//! Quotient and remainder, long division, and Euclid's algorithm.

use super::table;
use crate::error::{Error, Result};
use crate::number::Number;
use crate::poly::Poly;
use crate::report::document::{Block, Cell, Document, Equation, Grid, GridRow, Layout, text};
use crate::report::math::{Math, math};
use crate::report::term::{Edge, Term};
use crate::report::{Json, Notation, Outcome, Subject};
use crate::scheme::long_division::{Line, Step};
use crate::task::divide::{CommonDivisor, Division, Work};

/// A long division fills a square of cells, most of them empty.
const LONGEST_DIVISION: usize = 500;

impl Outcome for Division {
    fn write(&self, subject: Subject, document: &mut Document) -> Result<()> {
        let (notation, f) = (subject.notation, &subject.reading.value);
        let divisor = subject.of_variable(subject.other_name(['d', 'g', 'h']));
        document.equations([subject.echo()?, Equation::new(divisor, notation.in_full().poly(&self.divisor)?)]);
        match &self.work {
            Work::None => {}
            Work::Table { table, monic, quotient } => {
                let leading = self.divisor.leading();
                if !leading.is_plain_one() {
                    let product = Math::from(notation.term(&leading)?.times(notation.poly_term(monic)?));
                    document.begin(text!["The divisor is ", product, ". Divide by ", notation.poly(monic)?, " first:"]);
                }
                table::draw(table, notation, document)?;
                if !leading.is_plain_one() {
                    let (quotient, leading) = (notation.poly(quotient)?, notation.number(&leading)?);
                    document.begin(text!["Then divide ", quotient, " by ", leading, ". The remainder stays as it is."]);
                }
            }
            Work::Long(steps) => document.push(Block::Grid(self.written_out(f, steps, notation)?)),
        }
        document.begin(text!["quotient: ", notation.poly(&self.quotient)?]);
        document.say(text!["remainder: ", notation.poly(&self.remainder)?]);
        document.equations([Equation::new(subject.function(), self.identity(notation)?)]);
        Ok(())
    }

    fn fields(&self, subject: Subject, json: &mut Json) -> Result<()> {
        let notation = subject.notation;
        json.key("divisor").poly(&self.divisor, notation.in_full())?;
        json.key("quotient").poly(&self.quotient, notation)?;
        json.key("remainder").poly(&self.remainder, notation)?;
        let table = if let Work::Table { table, .. } = &self.work { Some(table) } else { None };
        if subject.steps { json.tables(table, notation) } else { Ok(()) }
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

    fn written_out(&self, f: &Poly, steps: &[Step], notation: Notation) -> Result<Grid> {
        if f.degree() > LONGEST_DIVISION {
            return Err(Error::limit("long division is written out up to a limit of degree 500")
                .with_help("use --method horner"));
        }
        let column = |power: usize| 2 * (f.degree() - power);
        let row = |line: &Line, open: &'static str| {
            let mut cells = vec![Cell::default(); column(line.top)];
            for (offset, coefficient) in line.coefficients.iter().enumerate() {
                let term = monomial(coefficient, line.top - offset, notation)?;
                let sign = match (offset, term.negative) {
                    (0, negative) => math![open, if negative { "−" } else { "" }],
                    (_, negative) => if negative { " − " } else { " + " }.into(),
                };
                let close = if !open.is_empty() && offset + 1 == line.coefficients.len() { ")" } else { "" };
                cells.extend([Cell::new(sign), Cell::new(math![term.size(), close])]);
            }
            Ok::<_, Error>(GridRow { cells, rule: None })
        };
        let mut rows = vec![row(&Line { top: f.degree(), coefficients: f.highest_first() }, "(")?];
        let result = math![" : ", notation.factor(&self.divisor)?];
        rows[0].cells.push(Cell::new(result));
        for Step { product, rest } in steps {
            rows.push(row(product, "−(")?);
            let ruled = column(product.top)..column(product.top - self.divisor.degree()) + 2;
            rows.push(GridRow { rule: Some(ruled), ..row(rest, "")? });
        }
        Ok(Grid { layout: Layout::Terms, rows })
    }
}

/// A zero coefficient is written too, since it keeps a column.
fn monomial(coefficient: &Number, power: usize, notation: Notation) -> Result<Term> {
    let factor = notation.term(coefficient)?;
    Ok(if power == 0 { factor } else { factor.times(notation.variable_term().pow(power)) })
}

impl Outcome for CommonDivisor {
    fn write(&self, subject: Subject, document: &mut Document) -> Result<()> {
        let (notation, other) = (subject.notation, subject.other_name(['g', 'h', 'k']));
        let other = if subject.notation.variable == 'f' { subject.other_name(['h', 'k', 'p']) } else { other };
        document.equations([
            subject.echo()?,
            Equation::new(subject.of_variable(other.clone()), notation.in_full().poly(&self.other)?),
        ]);
        if !self.chain.is_empty() {
            document.begin(text!["Divide, then divide the divisor by the remainder, until that is 0:"]);
            let line = |(dividend, division): &(Poly, Division)| {
                Ok(Equation::new(notation.poly(dividend)?, division.identity(notation)?))
            };
            document.equations(self.chain.iter().map(line).collect::<Result<Vec<_>>>()?);
            document.begin(text!["The last divisor, divided by its leading coefficient, is the result."]);
        }
        let name = math![Math::Name("gcd"), math![subject.name(), ", ", other].bracketed()];
        document.equations([Equation::new(name, notation.poly(&self.result)?)]);
        Ok(())
    }

    fn fields(&self, subject: Subject, json: &mut Json) -> Result<()> {
        json.key("other").poly(&self.other, subject.notation.in_full())?;
        json.key("result").poly(&self.result, subject.notation)?;
        if subject.steps {
            json.key("remainders").list(&self.chain, |json, (_, step)| json.poly(&step.remainder, subject.notation))?;
            json.tables(None, subject.notation)?;
        }
        Ok(())
    }
}
