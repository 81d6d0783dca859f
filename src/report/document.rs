//! What a result says, apart from how a format writes it.

use std::ops::Range;

use super::math::Math;

#[derive(Clone, Debug)]
pub(crate) enum Span {
    /// Ours or a user's. Every format escapes it.
    Words(String),
    Math(Math),
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Text(pub Vec<Span>);

/// A sentence of words and formulas.
macro_rules! text {
    ($($part:expr),* $(,)?) => { $crate::report::document::Text(vec![$($crate::report::document::Span::from($part)),*]) };
}
pub(crate) use text;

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
    pub remark: Option<String>,
}

#[derive(Clone, Debug)]
pub(crate) enum Block {
    Heading(String),
    /// Sentences, one a line.
    Paragraph(Vec<Text>),
    Verdict(Tone, Text),
    Equations(Vec<Equation>),
    Grid(Grid),
    /// Characters that form a picture, in Unicode and in ASCII.
    Picture {
        unicode: String,
        ascii: String,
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

impl Layout {
    pub fn is_flush_left(self, column: usize) -> bool {
        self == Self::Words || self == Self::Terms && column % 2 == 1
    }
}

impl Grid {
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
    pub fn toned(content: impl Into<Span>, tone: Tone) -> Self {
        Self { text: Text(vec![content.into()]), tone }
    }

    pub fn new(content: impl Into<Span>) -> Self {
        Self::toned(content, Tone::Plain)
    }
}

impl From<Math> for Span {
    fn from(math: Math) -> Self {
        Self::Math(math)
    }
}

impl From<&str> for Span {
    fn from(words: &str) -> Self {
        Self::Words(words.to_owned())
    }
}

impl From<String> for Span {
    fn from(words: String) -> Self {
        Self::Words(words)
    }
}

/// "1 root", "2 roots".
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
