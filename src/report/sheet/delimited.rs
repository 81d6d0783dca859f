//! CSV and TSV that a spreadsheet opens, and does not run.

use std::borrow::Cow;

use super::graded::{Graded, failed};
use crate::error::Result;
use crate::parse::file::table::{Kind, looks_like_formula};

fn writer(delimiter: u8) -> csv::Writer<Vec<u8>> {
    let mut builder = csv::WriterBuilder::new();
    builder.delimiter(delimiter).flexible(true).terminator(csv::Terminator::CRLF).quote_style(csv::QuoteStyle::Always);
    // Without the mark, Excel takes the file for its own code page.
    builder.from_writer("\u{feff}".as_bytes().to_vec())
}

pub(super) fn write_rows(rows: &[Vec<String>], delimiter: u8) -> Result<Vec<u8>> {
    let mut writer = writer(delimiter);
    for row in rows {
        writer.write_record(row.iter().map(|text| guarded(text).into_owned())).map_err(failed)?;
    }
    writer.into_inner().map_err(failed)
}

/// Rows keep their numbers.
pub(super) fn write(graded: &Graded, delimiter: u8) -> Result<Vec<u8>> {
    let (mut writer, mut written) = (writer(delimiter), 0);
    let width = graded.width();
    for row in graded.rows() {
        (written + 1..row.number).try_for_each(|_| writer.write_record([""])).map_err(failed)?;
        let mut texts = vec![Cow::from(""); row.width().max(width)];
        for cell in &row.cells {
            texts[cell.column] = guarded(match &cell.kind {
                Kind::Number(stored) if !graded.read.contains(&cell.column) => &stored.spelt,
                _ => &cell.text,
            });
        }
        writer.write_record(texts.iter().map(|text| text.as_bytes())).map_err(failed)?;
        written = row.number;
    }
    writer.into_inner().map_err(failed)
}

/// An apostrophe keeps a cell from running as a formula; reading takes it off. A negative number needs none.
fn guarded(text: &str) -> Cow<'_, str> {
    let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    let is_negative = text.strip_prefix('-').is_some_and(|size| size.splitn(2, ['.', ',']).all(is_digits));
    if looks_like_formula(text) && !is_negative { format!("'{text}").into() } else { text.into() }
}
