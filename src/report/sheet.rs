//! The graded sheet as a file: the teacher's own cells, with the verdict and the findings added.

use std::collections::HashMap;

use crate::error::{Error, Result};
use crate::parse::file::sheet::{Field, Sheet, SheetRow, looks_like_formula};

/// What a cell of a workbook can hold.
const LONGEST_CELL: usize = 32_767;

/// `added` has the two new cells for each row number. Columns of an earlier grading are written over.
pub(crate) fn with_verdicts(sheet: &Sheet, added: &HashMap<usize, [String; 2]>) -> Vec<SheetRow> {
    let used = |row: &SheetRow| row.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1);
    let mut free = sheet.rows[sheet.header..].iter().map(used).max().unwrap_or(0)..;
    let fields = [Field::Verdict, Field::Findings];
    let columns = fields.map(|field| sheet.column(field).or_else(|| free.next()).unwrap_or(0));
    let headings = fields.map(|field| field.heading().to_owned());
    let extend = |(index, row): (usize, &SheetRow)| {
        let mut row = row.clone();
        row.cells.resize(row.cells.len().max(free.start), String::new());
        let cells = if index == sheet.header { Some(&headings) } else { added.get(&row.number) };
        columns.iter().zip(cells.into_iter().flatten()).for_each(|(&column, cell)| row.cells[column] = cell.clone());
        row
    };
    sheet.rows.iter().enumerate().map(extend).collect()
}

fn failed(cause: impl std::fmt::Display) -> Error {
    Error::file(format!("the graded sheet cannot be written: {cause}"))
}

/// UTF-8 with a mark, which Excel needs. An apostrophe keeps a cell from running as a formula; reading takes it off.
pub(crate) fn csv(rows: &[SheetRow], delimiter: u8) -> Result<Vec<u8>> {
    let mut builder = csv::WriterBuilder::new();
    builder.delimiter(delimiter).flexible(true).terminator(csv::Terminator::CRLF).quote_style(csv::QuoteStyle::Always);
    let (mut writer, mut written) = (builder.from_writer("\u{feff}".as_bytes().to_vec()), 0);
    for row in rows {
        (written + 1..row.number).try_for_each(|_| writer.write_record([""])).map_err(failed)?;
        let guarded = |cell: &String| if looks_like_formula(cell) { format!("'{cell}") } else { cell.clone() };
        writer.write_record(row.cells.iter().map(guarded)).map_err(failed)?;
        written = row.number;
    }
    writer.into_inner().map_err(failed)
}

/// Every cell is a string, which a spreadsheet neither runs nor turns into a date.
pub(crate) fn xlsx(rows: &[SheetRow]) -> Result<Vec<u8>> {
    let (mut workbook, as_text) =
        (rust_xlsxwriter::Workbook::new(), rust_xlsxwriter::Format::new().set_num_format("@"));
    let sheet = workbook.add_worksheet();
    for row in rows {
        for (column, cell) in (0..=u16::MAX).zip(&row.cells).filter(|(_, cell)| !cell.is_empty()) {
            let fits = cell.chars().nth(LONGEST_CELL).is_none();
            let cell = if fits { cell.as_str() } else { "(too long for a cell of a workbook)" };
            sheet.write_string_with_format(row.number as u32 - 1, column, cell, &as_text).map_err(failed)?;
        }
    }
    sheet.autofit_to_max_width(500);
    workbook.save_to_buffer().map_err(failed)
}
