//! What a result says, apart from how a format writes it.

use std::ops::Range;

use super::math::Math;

pub(crate) use crate::language::{Span, Text, text};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Tone {
    #[default]
    Plain,
    Result,
    Good,
    Doubtful,
    Bad,
    /// The cell that a finding is about. It stands out even without colour.
    Marked,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Cell {
    pub text: Text,
    pub tone: Tone,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct GridRow {
    pub cells: Vec<Cell>,
    /// The columns with a rule above them.
    pub rule: Option<Range<usize>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Layout {
    /// Numbers on the decimal mark, with a bar after the first column.
    Scheme,
    /// Headings, then numbers on the decimal mark.
    Numbers,
    /// Headings, then words from the left.
    Words,
    /// Headings, then a name and its numbers in each row.
    Register,
    /// A pupil's lines with their marks, from the left and without headings.
    Lines,
    /// A long division: for each power, a column of signs and one of terms, close together.
    Terms,
}

#[derive(Clone, Debug)]
pub(crate) struct Grid {
    pub layout: Layout,
    pub rows: Vec<GridRow>,
}

/// One line of aligned equations. `right` starts with its relation.
#[derive(Clone, Debug)]
pub(crate) struct Equation {
    pub left: Math,
    pub right: Math,
    pub remark: Option<Text>,
}

/// A line of working. `right` starts with its relation. Where it is empty, the line stands flush left.
#[derive(Clone, Debug)]
pub(crate) struct StepLine {
    pub left: Math,
    pub right: Math,
    /// What is done on both sides next. It stands behind a bar.
    pub beside: Option<Math>,
}

#[derive(Clone, Debug)]
pub(crate) enum Block {
    /// Of a page to hand out.
    Title(Text),
    Heading(Text),
    /// Sentences, one a line.
    Paragraph(Vec<Text>),
    Verdict(Tone, Text),
    Equations(Vec<Equation>),
    /// Sentences, and under them the lines that they explain.
    Step(Vec<Text>, Vec<StepLine>),
    Grid(Grid),
    /// Characters that form a picture, in Unicode and in ASCII. A page shows the drawing instead, if there is one.
    Picture {
        unicode: String,
        ascii: String,
        svg: Option<String>,
    },
    PageBreak,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Document {
    pub blocks: Vec<Block>,
    /// A whole worksheet, where others are parts to paste.
    pub stands_alone: bool,
}

impl Document {
    pub fn push(&mut self, block: Block) {
        self.blocks.push(block);
    }

    /// Goes on with the last paragraph, if the document ends in one.
    pub fn say(&mut self, sentence: Text) {
        match self.blocks.last_mut() {
            Some(Block::Paragraph(lines)) => lines.push(sentence),
            _ => self.begin(sentence),
        }
    }

    /// Starts a paragraph.
    pub fn begin(&mut self, sentence: Text) {
        self.push(Block::Paragraph(vec![sentence]));
    }

    pub fn equations(&mut self, lines: impl IntoIterator<Item = Equation>) {
        self.push(Block::Equations(lines.into_iter().collect()));
    }
}

impl Equation {
    pub fn new(left: Math, right: Math) -> Self {
        Self { left, right: right.stated(), remark: None }
    }

    /// Goes on with the line above.
    pub fn continued(right: Math) -> Self {
        Self::new(Math::Row(Vec::new()), right)
    }

    /// For a chain such as `√2 ≈ 1.41`, whose first link is exact.
    pub fn exactly(left: Math, chain: Math) -> Self {
        Self { left, right: Math::Row(vec![" = ".into(), chain]), remark: None }
    }
}

impl StepLine {
    /// The runs of lines whose relations stand under each other. A line that is flush left is a run of its own.
    pub fn runs(lines: &[Self]) -> impl Iterator<Item = &[Self]> {
        lines.chunk_by(|one, other| [one, other].iter().all(|line| line.right != Math::Row(Vec::new())))
    }
}

impl Layout {
    pub fn is_flush_left(self, column: usize) -> bool {
        matches!(self, Self::Words | Self::Lines)
            || self == Self::Register && column == 0
            || self == Self::Terms && column % 2 == 1
    }
}

impl Grid {
    pub fn has_headings(&self) -> bool {
        matches!(self.layout, Layout::Numbers | Layout::Words | Layout::Register)
    }

    /// A ruled row of headings above `rows`.
    pub fn headed(layout: Layout, headings: Vec<Cell>, rows: impl IntoIterator<Item = Vec<Cell>>) -> Self {
        let columns = 0..headings.len();
        let rows = std::iter::once(headings).chain(rows).enumerate();
        Self {
            layout,
            rows: rows.map(|(index, cells)| GridRow { cells, rule: (index == 1).then(|| columns.clone()) }).collect(),
        }
    }
}

impl Cell {
    pub fn toned(content: impl Into<Text>, tone: Tone) -> Self {
        Self { text: content.into(), tone }
    }

    pub fn new(content: impl Into<Text>) -> Self {
        Self::toned(content, Tone::Plain)
    }
}
