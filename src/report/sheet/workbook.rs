//! An `.xlsx` file in which text stays text, and numbers and dates keep their values and formats.

use std::cmp::Ordering;
use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use rust_xlsxwriter::{Color, Format, FormatAlign, FormatBorder, Workbook, Worksheet, XlsxError};
use unicode_width::UnicodeWidthStr;

use super::graded::{Graded, failed};
use crate::error::Result;
use crate::language::{Language, Text};
use crate::parse::file::sheet::Field;
use crate::parse::file::table::{Kind, Row};
use crate::report::document::Tone;

/// What a cell can hold, in UTF-16 units.
const LONGEST_CELL: usize = 32_767;
/// In characters. Longer text wraps.
const WIDEST_COLUMN: usize = 60;
const WIDEST_HEADING: usize = 24;
const NARROWEST_COLUMN: usize = 6;
/// In points.
const LINE_HEIGHT: usize = 15;
const TALLEST_ROW: usize = 405;
/// Further right, frozen names would fill the screen.
const MOST_FROZEN_COLUMNS: usize = 2;

struct Writer {
    language: Language,
    /// By format code, tone, and whether the row is above the header, is it, or is below.
    formats: HashMap<(Arc<str>, u8, Ordering), Format>,
    /// The texts that no cell can hold. They go on a sheet of their own, in pieces.
    overlong: Vec<Box<str>>,
}

pub(super) fn write(graded: &Graded, language: Language) -> Result<Vec<u8>> {
    Writer { language, formats: HashMap::new(), overlong: Vec::new() }.workbook(graded).map_err(failed)
}

impl Writer {
    fn words(&self, text: Text) -> String {
        text.spelt(self.language, |_| String::new())
    }

    fn workbook(&mut self, graded: &Graded) -> Result<Vec<u8>, XlsxError> {
        let (mut workbook, sheet, mut names) = (Workbook::new(), graded.sheet, Vec::new());
        for (index, table) in sheet.tables.iter().enumerate() {
            let page = workbook.add_worksheet();
            let name = if table.name.is_empty() { self.words(say!("report-answers")) } else { table.name.clone() };
            page.set_name(free_name(&name, &mut names))?;
            if index != sheet.table {
                let once =
                    |row: &Row| Row { cells: row.cells.iter().filter(|c| !c.continues).cloned().collect(), ..*row };
                self.fill(page.set_hidden(table.hidden), table.rows.iter().map(once), 0, |_, _| Tone::Plain)?;
                continue;
            }
            let (header, last) = (sheet.headings().number as u32, table.rows.last().map_or(1, |row| row.number) as u32);
            self.fill(page, graded.rows(), header as usize, |row, column| graded.tone(row, column))?;
            let names = [Field::Student, Field::LastName, Field::FirstName].map(|field| sheet.header.column(field));
            let frozen = names.into_iter().flatten().filter(|&column| column < MOST_FROZEN_COLUMNS).max();
            let first = sheet.headings().cells.first().map_or(0, |cell| cell.column);
            page.set_active(true).set_freeze_panes(header, frozen.map_or(0, |column| column as u16 + 1))?;
            page.autofilter(header - 1, first as u16, last - 1, (graded.width() - 1).min(u16::MAX.into()) as u16)?;
            page.set_landscape().set_repeat_rows(header - 1, header - 1)?;
        }
        if !self.overlong.is_empty() {
            let page = workbook.add_worksheet().set_name(free_name(&self.words(say!("overlong-sheet")), &mut names))?;
            for (text, row) in self.overlong.iter().zip(0..) {
                let characters: Vec<char> = text.chars().collect();
                page.write_row(row, 0, characters.chunks(LONGEST_CELL / 2).map(String::from_iter))?;
            }
        }
        workbook.save_to_buffer()
    }

    /// `header` is the number of the header's row, or 0.
    fn fill(
        &mut self,
        page: &mut Worksheet,
        rows: impl Iterator<Item = Row>,
        header: usize,
        tone: impl Fn(usize, usize) -> Tone,
    ) -> Result<(), XlsxError> {
        let (mut widths, as_text, general) = (BTreeMap::new(), Arc::<str>::from("@"), Arc::<str>::from("General"));
        for row in rows {
            let mut lines = 1;
            for cell in row.cells.iter().filter(|cell| !cell.text.is_empty()) {
                let (at, column) = (row.number as u32 - 1, u16::try_from(cell.column).unwrap_or(u16::MAX));
                let code = match &cell.kind {
                    Kind::Number(stored) | Kind::Moment(stored) => &stored.format,
                    Kind::Truth(_) => &general,
                    Kind::Text | Kind::Error => &as_text,
                };
                let stand_in = (cell.text.encode_utf16().nth(LONGEST_CELL).is_some()).then(|| {
                    self.overlong.push(cell.text.clone());
                    self.words(say!("overlong-cell", sheet = say!("overlong-sheet"), row = self.overlong.len()))
                });
                let (tone, is_heading) = (tone(row.number, cell.column), row.number == header);
                let format = self.formats.entry((code.clone(), tone as u8, row.number.cmp(&header)));
                let format = format.or_insert_with(|| look(code, tone, row.number.cmp(&header)));
                let mut width = cell.text.lines().map(str::width).max().unwrap_or(0);
                match &cell.kind {
                    Kind::Number(stored) | Kind::Moment(stored) => {
                        // A number that does not fit its column shows as ###.
                        width = width.max(stored.spelt.width()).max(code.len().min(WIDEST_HEADING) + 1);
                        page.write_number_with_format(at, column, stored.value, format)
                    }
                    Kind::Truth(holds) => page.write_boolean_with_format(at, column, *holds, format),
                    _ => page.write_string_with_format(at, column, stand_in.as_deref().unwrap_or(&cell.text), format),
                }?;
                // A title runs on into the empty cells beside it.
                let most = if is_heading { WIDEST_HEADING } else { WIDEST_COLUMN * usize::from(row.number > header) };
                let widest = widths.entry(column).or_insert(NARROWEST_COLUMN);
                // The filter's button covers the end of a heading.
                *widest = (width + 2 * usize::from(is_heading)).min(most).max(*widest);
                // A line wraps between words, and so before it is full.
                let wrapped = |line: &str| if line.width() > most { line.width() * 9 / (8 * most) + 1 } else { 1 };
                lines = lines.max(if header > 0 && most > 0 { cell.text.lines().map(wrapped).sum() } else { 1 });
            }
            // LibreOffice does not fit the rows by itself.
            if lines > 1 {
                page.set_row_height(row.number as u32 - 1, (LINE_HEIGHT * lines).min(TALLEST_ROW) as f64)?;
            }
        }
        widths.into_iter().try_for_each(|(column, width)| page.set_column_width(column, width as f64 + 2.0).map(drop))
    }
}

/// The colours are those of Excel's own styles Good, Neutral and Bad.
fn look(code: &str, tone: Tone, place: Ordering) -> Format {
    let format = Format::new().set_num_format(code).set_align(FormatAlign::Top);
    let format = if code == "@" && place.is_ge() { format.set_text_wrap() } else { format };
    let coloured =
        |format: Format, ink, paper| format.set_font_color(Color::RGB(ink)).set_background_color(Color::RGB(paper));
    match tone {
        _ if place.is_eq() => coloured(format.set_bold().set_border_bottom(FormatBorder::Thin), 0x000000, 0xe7e6e6),
        Tone::Plain => format,
        Tone::Result => format.set_bold(),
        Tone::Good => coloured(format, 0x006100, 0xc6efce),
        Tone::Doubtful => coloured(format, 0x7f4f00, 0xffeb9c),
        Tone::Bad | Tone::Marked => coloured(format, 0x9c0006, 0xffc7ce),
    }
}

/// Excel takes 31 characters, not all signs, and no name twice. LibreOffice takes more.
fn free_name(wanted: &str, taken: &mut Vec<String>) -> String {
    let allowed: String =
        wanted.chars().map(|c| if "[]:*?/\\".contains(c) || c.is_control() { '_' } else { c }).collect();
    let start = |length| allowed.chars().take(length).collect::<String>().trim_matches('\'').to_owned();
    let numbered = (taken.len() + 1..).map(|number| format!("{} ({number})", start(20)));
    let is_free = |name: &String| !name.is_empty() && !taken.contains(&name.to_lowercase());
    let name = [start(31)].into_iter().chain(numbered).find(is_free).unwrap_or_default();
    taken.push(name.to_lowercase());
    name
}
