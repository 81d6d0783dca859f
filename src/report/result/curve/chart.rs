//! Factored forms, and the sign charts that they give.

use std::cmp::Ordering;

use crate::curve::Signs;
use crate::error::Result;
use crate::report::Notation;
use crate::report::document::{Block, Cell, Grid, Layout, StepLine, Tone};
use crate::report::math::{Math, math};
use crate::report::render::{Alphabet, Pen};
use crate::report::term::Term;
use crate::task::chart::{Chart, Factored};

/// A point that takes more characters is called by its name in a chart.
const LONGEST_HEADING: usize = 10;

pub(super) fn product(factored: &Factored, notation: Notation) -> Result<Term> {
    let mut powers = factored.powers.iter().map(|(base, exponent)| Ok(notation.poly_term(base)?.pow(*exponent)));
    powers.try_fold(notation.term(&factored.constant)?, |product, power: Result<Term>| Ok(product.times(power?)))
}

pub(super) fn line(left: Math, right: Math) -> StepLine {
    StepLine { left, right, beside: None }
}

pub(super) fn cut_name(index: usize, notation: Notation) -> Math {
    Math::from(notation.variable).indexed(index + 1)
}

impl Chart {
    pub(super) fn factored(&self, notation: Notation) -> Result<Math> {
        let notation = notation.in_full();
        Ok(product(&self.parts[0], notation)?.over(product(&self.parts[1], notation)?).into())
    }

    /// `x₁ = …` for each point at which the chart is cut.
    pub(super) fn cut_lines(&self, notation: Notation) -> Result<Vec<StepLine>> {
        let notation = notation.telling_apart(self.total.cuts())?;
        let cuts = self.total.cuts().iter().enumerate();
        cuts.map(|(k, cut)| {
            Ok(line(cut_name(k, notation), notation.stated_real(&cut.round(notation.digits, notation.run)?)?))
        })
        .collect()
    }

    /// The last row is headed `total`.
    pub(super) fn grid(&self, total: Math, notation: Notation) -> Result<Block> {
        let mut headings = vec![Cell::new(Math::from(notation.variable))];
        for (index, cut) in self.total.cuts().iter().enumerate() {
            let value = notation.point(cut)?;
            let is_short =
                !value.is_rounded() && Pen::new(Alphabet::Unicode).formula(&value).chars().count() <= LONGEST_HEADING;
            headings.extend([Cell::default(), Cell::new(if is_short { value } else { cut_name(index, notation) })]);
        }
        headings.push(Cell::default());
        let row = |label: Math, signs: &Signs, tone: Tone| {
            let cell = |sign: &Option<Ordering>| {
                Cell::toned(math![sign.map_or("‖", |sign| ["−", "0", "+"][(sign as i8 + 1) as usize])], tone)
            };
            [Cell::new(label)].into_iter().chain(signs.values().iter().map(cell)).collect::<Vec<_>>()
        };
        let mut rows = Vec::new();
        for (factor, multiplicity, signs) in self.rows.iter().filter(|_| self.rows.len() > 1) {
            rows.push(row(notation.in_full().poly_term(factor)?.pow(*multiplicity).into(), signs, Tone::Plain));
        }
        rows.push(row(total, &self.total, Tone::Result));
        let mut grid = Grid::headed(Layout::Scheme, headings, rows);
        let rule = grid.rows[1].rule.clone();
        grid.rows.last_mut().into_iter().for_each(|last| last.rule.clone_from(&rule));
        Ok(Block::Grid(grid))
    }
}
