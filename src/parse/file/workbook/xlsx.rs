//! Office Open XML (ECMA-376), as Excel and Google Sheets save it.

use std::collections::HashMap;

use super::collect::{Area, Collector};
use super::number::{Format, iso_moment, truth};
use super::package::{Node, Package, damaged};
use super::strings::{RichText, unescaped};
use crate::error::Result;
use crate::parse::file::table::{Cell, Kind, Table};

/// The days from 1900 to 1904, from where old Macs count.
const MAC_EPOCH: f64 = 1462.0;

/// What the cells of all sheets refer to.
#[derive(Default)]
struct Shared {
    strings: Vec<Box<str>>,
    /// For each style, the number of its format.
    styles: Vec<usize>,
    formats: HashMap<usize, Format>,
    epoch: f64,
}

/// A link from one part of the package to another.
struct Link {
    kind: String,
    target: String,
}

pub(super) fn read(package: &mut Package) -> Result<Vec<Table>> {
    let target = |links: &HashMap<String, Link>, kind: &str| {
        links.values().find(|link| link.kind == kind).map(|link| link.target.clone())
    };
    let book = target(&links(package, "")?, "officeDocument").unwrap_or("xl/workbook.xml".into());
    let (mut shared, mut sheets, mut collector) = (Shared::default(), Vec::new(), Collector::default());
    package.walk(&book, |node| {
        match node {
            Node::Open(b"workbookPr", tag) if matches!(tag.get("date1904").as_deref(), Some("1" | "true")) => {
                shared.epoch = MAC_EPOCH;
            }
            Node::Open(b"sheet", tag) => {
                let [name, id] = ["name", "id"].map(|name| tag.get(name).unwrap_or_default().into_owned());
                sheets.push((name, id, tag.get("state").is_some_and(|state| state != "visible")));
                collector.charge(size_of::<Table>())?;
            }
            _ => {}
        }
        Ok(())
    })?;
    let links = links(package, &book)?;
    let usual = |kind: &str| target(&links, kind).unwrap_or(format!("xl/{kind}.xml"));
    if package.has(&usual("styles")) {
        shared.read_styles(package, &usual("styles"), &mut collector)?;
    }
    if package.has(&usual("sharedStrings")) {
        let mut string = RichText::default();
        package.walk(&usual("sharedStrings"), |node| {
            if let Node::Close(b"si") = node {
                shared.strings.push(string.take().into());
                collector.charge(size_of::<String>())?;
            }
            string.follow(&node);
            Ok(())
        })?;
    }
    let mut tables = Vec::new();
    for (name, id, hidden) in sheets {
        // Others are charts and macros.
        if let Some(link) = links.get(&id).filter(|link| link.kind == "worksheet") {
            shared.read_cells(package, &link.target, &mut collector)?;
            tables.push(collector.table(name, hidden)?);
        }
    }
    Ok(tables)
}

/// The links of `part`, by their ids.
fn links(package: &mut Package, part: &str) -> Result<HashMap<String, Link>> {
    let (folder, file) = part.split_at(part.rfind('/').map_or(0, |slash| slash + 1));
    let (list, mut links) = (format!("{folder}_rels/{file}.rels"), HashMap::new());
    if package.has(&list) {
        package.walk(&list, |node| {
            if let Node::Open(b"Relationship", tag) = node {
                let [id, kind, target] = ["Id", "Type", "Target"].map(|name| tag.get(name).unwrap_or_default());
                let target = target.strip_prefix('/').map_or_else(|| format!("{folder}{target}"), str::to_owned);
                links.insert(id.into(), Link { kind: kind.rsplit('/').next().unwrap_or_default().into(), target });
            }
            Ok(())
        })?;
    }
    Ok(links)
}

/// The row's number and the column of a name such as `B7`.
fn place(name: &str) -> Result<(usize, usize)> {
    let (letters, digits) = name.split_at(name.bytes().take_while(u8::is_ascii_alphabetic).count().min(3));
    let column = letters.bytes().fold(0, |sum, letter| 26 * sum + usize::from(letter.to_ascii_uppercase() - b'@'));
    digits.parse().ok().zip(column.checked_sub(1)).ok_or_else(|| damaged(name))
}

impl Shared {
    fn read_styles(&mut self, package: &mut Package, part: &str, collector: &mut Collector) -> Result<()> {
        // Conditional formats and named styles have tags of the same names.
        let (mut in_formats, mut in_styles) = (false, false);
        package.walk(part, |node| {
            match node {
                Node::Open(b"numFmts", _) | Node::Close(b"numFmts") => in_formats = !in_formats,
                Node::Open(b"cellXfs", _) | Node::Close(b"cellXfs") => in_styles = !in_styles,
                Node::Open(b"numFmt", tag) if in_formats => {
                    let code = tag.get("formatCode").unwrap_or_default();
                    collector.charge(size_of::<Format>() * (code.len() + 1))?;
                    self.formats.extend(tag.count("numFmtId").map(|id| (id, Format::new(&code))));
                }
                Node::Open(b"xf", tag) if in_styles => {
                    let id = tag.count("numFmtId").unwrap_or(0);
                    collector.charge(size_of::<Format>())?;
                    self.formats.entry(id).or_insert_with(|| Format::built_in(id));
                    self.styles.push(id);
                }
                _ => {}
            }
            Ok(())
        })
    }

    fn read_cells(&self, package: &mut Package, part: &str, collector: &mut Collector) -> Result<()> {
        let (mut row, mut column, mut next_column, mut style) = (0usize, 0, 0, 0);
        let (mut kind, mut value, mut formula) = (String::new(), String::new(), String::new());
        let (mut inline, mut inside, general) = (RichText::default(), None, Format::built_in(0));
        package.walk(part, |node| {
            match node {
                Node::Open(b"row", tag) => (row, next_column) = (tag.count("r").unwrap_or(row.saturating_add(1)), 0),
                Node::Open(b"c", tag) => {
                    (row, column) = tag.get("r").map_or(Ok((row, next_column)), |name| place(&name))?;
                    (next_column, style) = (column + 1, tag.count("s").unwrap_or(0));
                    [&mut kind, &mut value, &mut formula].into_iter().for_each(String::clear);
                    kind += &tag.get("t").unwrap_or_default();
                    inline.take();
                }
                Node::Open(&[name @ (b'v' | b'f')], _) => inside = Some(name),
                Node::Close(b"v" | b"f") => inside = None,
                Node::Text(text) if inside == Some(b'v') => value += text,
                Node::Text(text) if inside == Some(b'f') => formula += text,
                Node::Close(b"c") => {
                    let format = self.styles.get(style).and_then(|id| self.formats.get(id)).unwrap_or(&general);
                    let cell = match kind.as_str() {
                        "inlineStr" if value.is_empty() => Cell::text(inline.take()),
                        // No spreadsheet has worked it out yet.
                        "" | "n" if value.is_empty() && !formula.is_empty() => Cell::text(format!("={formula}")),
                        _ => self.cell(&kind, &value, format)?,
                    };
                    collector.put(row, column, cell)?;
                }
                Node::Open(b"mergeCell", tag) => {
                    if let Some((first, last)) = tag.get("ref").as_deref().and_then(|area| area.split_once(':')) {
                        let ((top, left), (bottom, right)) = (place(first)?, place(last)?);
                        collector.merge(Area { rows: top..=bottom, columns: left..=right })?;
                    }
                }
                _ => inline.follow(&node),
            }
            Ok(())
        })
    }

    fn cell(&self, kind: &str, value: &str, format: &Format) -> Result<Cell> {
        Ok(match (kind, value.trim().parse::<f64>()) {
            _ if value.is_empty() => Cell::default(),
            ("s", _) => {
                let string = value.trim().parse().ok().and_then(|index: usize| self.strings.get(index));
                Cell::text(string.ok_or_else(|| damaged(format!("sharedStrings[{value}]")))?.clone())
            }
            ("b", _) => truth(!["0", "false"].contains(&value)),
            ("d", _) => iso_moment(value),
            ("e", _) => Cell { kind: Kind::Error, ..Cell::text(value) },
            ("" | "n", Ok(number)) if number.is_finite() => format.cell(number, self.epoch),
            _ => Cell::text(unescaped(value)),
        })
    }
}
