//! The graded sheet as a file: the teacher's own cells, with verdicts, findings and points added.

mod delimited;
mod graded;
#[cfg(feature = "workbooks")]
mod workbook;

pub(crate) use graded::{AddedColumn, Graded};

use crate::error::Result;
use crate::language::Language;
use crate::parse::file::has_extension;

pub(crate) const ENDINGS: &[&str] = &["csv", "tsv", "xlsx"];

/// In the format that the ending of `name` asks for.
pub(crate) fn write(name: &str, graded: &Graded, language: Language) -> Result<Vec<u8>> {
    match graded.sheet.delimiter {
        _ if has_extension(name, &["xlsx"]) => workbook(graded, language),
        _ if has_extension(name, &["tsv"]) => delimited::write(graded, b'\t'),
        delimiter => delimited::write(graded, if delimiter == b';' { b';' } else { b',' }),
    }
}

/// A new sheet of text, as CSV or TSV.
pub(crate) fn write_rows(name: &str, rows: &[Vec<String>]) -> Result<Vec<u8>> {
    delimited::write_rows(rows, if has_extension(name, &["tsv"]) { b'\t' } else { b',' })
}

#[cfg(feature = "workbooks")]
use workbook::write as workbook;

#[cfg(not(feature = "workbooks"))]
fn workbook(_: &Graded, _: Language) -> Result<Vec<u8>> {
    Err(crate::error::Error::file(say!("workbooks-left-out")))
}
