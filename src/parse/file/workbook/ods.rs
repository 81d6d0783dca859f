//! OpenDocument, as LibreOffice saves it. Each cell holds its value and the text that it shows.

use std::collections::{HashMap, HashSet};

use super::collect::{Area, Collector};
use super::number::{iso_moment, number, truth};
use super::package::{Attributes, Node, Package};
use super::runs::{Height, Look, Runs};
use crate::error::Result;
use crate::parse::file::table::{Cell, Kind, Table};

/// The styles that change what a sheet or a cell says.
#[derive(Default)]
struct Styles {
    current: String,
    hidden: HashSet<String>,
    heights: HashMap<String, Height>,
    struck: HashSet<String>,
}

/// What a cell's tag says.
#[derive(Default)]
struct Opened {
    /// The cell, if its text does not matter.
    settled: Option<Cell>,
    value: Option<f64>,
    is_error: bool,
    /// For a cell without a paragraph.
    string: String,
    repeated: usize,
    spanned: [usize; 2],
}

#[derive(Default)]
struct Reader {
    styles: Styles,
    collector: Collector,
    tables: Vec<Table>,
    name: String,
    hidden: bool,
    /// The rows above the current one, and how often that is repeated.
    above: usize,
    repeated: usize,
    column: usize,
    cell: Option<Opened>,
    runs: Runs,
    paragraphs: usize,
    /// One for the paragraph, and one for each span that is open.
    looks: Vec<Look>,
    /// The depth inside a comment or a drawing, whose text is not the cell's.
    skipped: usize,
}

pub(super) fn read(package: &mut Package) -> Result<Vec<Table>> {
    let mut reader = Reader::default();
    package.walk("content.xml", |node| reader.follow(node))?;
    Ok(reader.tables)
}

impl Reader {
    fn follow(&mut self, node: Node) -> Result<()> {
        match node {
            Node::Open(..) if self.skipped > 0 => self.skipped += 1,
            Node::Close(_) if self.skipped > 0 => self.skipped -= 1,
            Node::Text(_) if self.skipped > 0 => {}
            Node::Close(b"table-cell" | b"covered-table-cell") => self.close_cell()?,
            _ if self.cell.is_some() => self.follow_text(node)?,
            Node::Open(b"shapes" | b"tracked-changes" | b"dde-links", _) => self.skipped = 1,
            Node::Open(b"table", tag) => {
                (self.name, self.above) = (tag.get("name").unwrap_or_default().into(), 0);
                self.hidden = tag.get("style-name").is_some_and(|style| self.styles.hidden.contains(&*style));
            }
            Node::Close(b"table") => {
                self.collector.charge(size_of::<Table>())?;
                self.tables.push(self.collector.table(std::mem::take(&mut self.name), self.hidden)?);
            }
            Node::Open(b"table-row", tag) => {
                (self.repeated, self.column) = (tag.count("number-rows-repeated").unwrap_or(1), 0);
            }
            Node::Close(b"table-row") => self.above = self.above.saturating_add(self.repeated),
            Node::Open(b"table-cell" | b"covered-table-cell", tag) => {
                (self.cell, self.paragraphs) = (Some(open(tag)), 0)
            }
            Node::Open(name, tag) => self.styles.follow(name, tag),
            _ => {}
        }
        Ok(())
    }

    fn follow_text(&mut self, node: Node) -> Result<()> {
        match (node, self.looks.last().copied()) {
            (Node::Open(b"p" | b"h", _), None) => {
                self.runs.push(Look::default(), if self.paragraphs > 0 { "\n" } else { "" });
                self.paragraphs += 1;
                self.looks.push(Look::default());
            }
            (Node::Open(..), None) => self.skipped = 1,
            (Node::Open(name, tag), Some(outer)) => {
                let spaces = if name == b"s" { tag.count("c").unwrap_or(1) } else { 0 };
                self.collector.charge(spaces.saturating_add(size_of::<Look>()))?;
                match name {
                    b"tab" => self.runs.push(outer, "\t"),
                    b"line-break" => self.runs.push(Look::default(), "\n"),
                    _ => self.runs.push(outer, &" ".repeat(spaces)),
                }
                self.looks.push(tag.get("style-name").map_or(outer, |style| self.styles.look(&style, outer)));
            }
            (Node::Close(_), _) => drop(self.looks.pop()),
            (Node::Text(text), Some(look)) => self.runs.push(look, text),
            (Node::Text(_), None) => {}
        }
        Ok(())
    }

    fn close_cell(&mut self) -> Result<()> {
        let (opened, shown) = (self.cell.take().unwrap_or_default(), self.runs.take());
        let cell = match opened {
            Opened { is_error: true, .. } => Cell { kind: Kind::Error, ..Cell::text(shown) },
            Opened { settled: Some(cell), .. } => cell,
            Opened { value: Some(value), .. } => number(value, &shown, None),
            _ => Cell::text(if self.paragraphs > 0 { shown } else { opened.string }),
        };
        let (top, left) = (self.above.saturating_add(1), self.column);
        self.column = left.saturating_add(opened.repeated);
        if cell.text.is_empty() {
            return Ok(());
        }
        self.collector.foresee(&cell, self.repeated.saturating_mul(opened.repeated))?;
        for column in left..self.column {
            for row in top..top.saturating_add(self.repeated) {
                self.collector.put(row, column, cell.clone())?;
                if let [rows @ (1..), columns @ (1..)] = opened.spanned
                    && opened.spanned != [1, 1]
                {
                    let (bottom, right) = (row.saturating_add(rows - 1), column.saturating_add(columns - 1));
                    self.collector.merge(Area { rows: row..=bottom, columns: column..=right })?;
                }
            }
        }
        Ok(())
    }
}

fn open(tag: Attributes) -> Opened {
    let moment = tag.get("date-value").or_else(|| tag.get("time-value")).map(|text| iso_moment(&text));
    Opened {
        settled: moment.or_else(|| tag.get("boolean-value").map(|value| truth(value == "true"))),
        value: tag.get("value").and_then(|value| value.parse().ok()).filter(|value: &f64| value.is_finite()),
        is_error: tag.all("value-type").any(|kind| kind == "error"),
        string: tag.get("string-value").unwrap_or_default().into(),
        repeated: tag.count("number-columns-repeated").unwrap_or(1),
        spanned: ["number-rows-spanned", "number-columns-spanned"].map(|name| tag.count(name).unwrap_or(1)),
    }
}

impl Styles {
    fn follow(&mut self, name: &[u8], tag: Attributes) {
        match name {
            b"style" => self.current = tag.get("name").unwrap_or_default().into(),
            b"table-properties" if tag.get("display").as_deref() == Some("false") => {
                self.hidden.insert(self.current.clone());
            }
            b"text-properties" => {
                self.heights.extend(tag.get("text-position").map(|place| (self.current.clone(), height(&place))));
                // LibreOffice writes either, or both.
                let line = ["text-line-through-style", "text-line-through-type"].map(|name| tag.get(name));
                if line.iter().any(Option::is_some) && line.iter().flatten().all(|line| line != "none") {
                    self.struck.insert(self.current.clone());
                }
            }
            _ => {}
        }
    }

    fn look(&self, style: &str, outer: Look) -> Look {
        let height = self.heights.get(style).copied().unwrap_or(outer.height);
        Look { height, struck: outer.struck || self.struck.contains(style) }
    }
}

/// `super 58%`, or the rise as a share of the font's size, as in `-33% 58%`.
fn height(position: &str) -> Height {
    let rise = position.split([' ', '%']).next().unwrap_or_default();
    match rise.parse::<f64>().unwrap_or(0.0) {
        share if share > 0.0 || rise == "super" => Height::Raised,
        share if share < 0.0 || rise == "sub" => Height::Lowered,
        _ => Height::Level,
    }
}
