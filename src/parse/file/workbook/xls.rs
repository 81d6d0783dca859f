//! The binary format of Excel 97 to 2003. Its cells come without their formats and superscripts.

use std::io::Cursor;

use calamine::{Data, Reader, SheetVisible, Xls, XlsError};

use super::collect::{Area, Collector};
use super::number::{iso_moment, moment, number, truth};
use super::package::damaged;
use crate::error::{Error, Result};
use crate::parse::file::table::{Cell, Kind, Table};

pub(super) fn read(bytes: &[u8]) -> Result<Vec<Table>> {
    let mut workbook = Xls::new(Cursor::new(bytes)).map_err(|error| {
        if matches!(error, XlsError::Password) || is_encrypted(bytes) {
            Error::file(say!("workbook-locked")).with_help(say!("workbook-locked-help"))
        } else {
            damaged(error)
        }
    })?;
    let (mut collector, mut tables) = (Collector::default(), Vec::new());
    for sheet in workbook.sheets_metadata().to_vec() {
        let range = workbook.worksheet_range(&sheet.name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, data) in range.used_cells() {
            collector.put(top as usize + row + 1, left as usize + column, cell(data))?;
        }
        for area in workbook.worksheet_merge_cells(&sheet.name).unwrap_or_default() {
            let [top, left, bottom, right] = [area.start.0, area.start.1, area.end.0, area.end.1].map(|n| n as usize);
            collector.merge(Area { rows: top + 1..=bottom + 1, columns: left..=right })?;
        }
        tables.push(collector.table(sheet.name, sheet.visible != SheetVisible::Visible)?);
    }
    Ok(tables)
}

/// Excel wraps a workbook that has a password in the old binary container, under this name.
fn is_encrypted(bytes: &[u8]) -> bool {
    let name: Vec<u8> = "EncryptedPackage".encode_utf16().flat_map(u16::to_le_bytes).collect();
    bytes.windows(name.len()).any(|window| window == name)
}

fn cell(data: &Data) -> Cell {
    match data {
        Data::DateTime(time) if time.is_duration() || time.as_f64() < 1.0 => moment(time.as_f64(), true, None),
        Data::DateTime(date) => {
            let (year, month, day, hour, minute, second, _) = date.to_ymd_hms_milli();
            iso_moment(&format!("{year:04}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}"))
        }
        Data::Float(value) => number(*value, "", None),
        Data::Int(value) => number(*value as f64, "", None),
        Data::Bool(holds) => truth(*holds),
        Data::Error(error) => Cell { kind: Kind::Error, ..Cell::text(error.to_string()) },
        other => Cell::text(other.to_string()),
    }
}
