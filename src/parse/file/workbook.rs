//! The sheets of an `.xlsx`, `.xls` or `.ods` file, as text.

use std::collections::BTreeMap;
use std::io::Cursor;

use calamine::{Data, Reader, Sheets};

use super::sheet::SheetRow;
use super::unreadable;
use crate::error::{Error, Result};

pub(super) fn read(path: &str) -> Result<Vec<Vec<SheetRow>>> {
    let bytes = std::fs::read(path).map_err(|error| unreadable(path, &error))?;
    let damaged = |cause: calamine::Error| Error::file(format!("cannot read {path} as a workbook: {cause}"));
    let mut workbook = calamine::open_workbook_auto_from_rs(Cursor::new(bytes)).map_err(damaged)?;
    workbook.sheet_names().iter().map(|name| sheet(&mut workbook, name).map_err(damaged)).collect()
}

fn sheet(workbook: &mut Sheets<Cursor<Vec<u8>>>, name: &str) -> Result<Vec<SheetRow>, calamine::Error> {
    let mut rows = BTreeMap::<usize, Vec<String>>::new();
    let mut put = |row: usize, column: usize, data: &Data| {
        // No spreadsheet has more columns, so a file that claims so is damaged.
        if *data != Data::Empty && column < 1 << 14 {
            let cells = rows.entry(row + 1).or_default();
            cells.resize(cells.len().max(column + 1), String::new());
            cells[column] = text(data);
        }
    };
    if let Sheets::Xlsx(xlsx) = workbook {
        // Cell by cell, since one stray cell far away would make the whole range huge.
        let Ok(mut cells) = xlsx.worksheet_cells_reader(name) else { return Ok(Vec::new()) };
        while let Some(cell) = cells.next_cell()? {
            let (row, column) = cell.get_position();
            put(row as usize, column as usize, &cell.get_value().clone().into());
        }
    } else {
        let range = workbook.worksheet_range(name)?;
        let (top, left) = range.start().unwrap_or_default();
        range.used_cells().for_each(|(row, column, data)| put(top as usize + row, left as usize + column, data));
    }
    // As wide as the header of a CSV that the spreadsheet would save.
    let width = rows.values().map(Vec::len).max().unwrap_or(0).min(256);
    let row = |(number, mut cells): (usize, Vec<String>)| {
        cells.resize(width, String::new());
        SheetRow { number, cells }
    };
    Ok(rows.into_iter().map(row).collect())
}

fn text(data: &Data) -> String {
    match data {
        Data::DateTime(moment) => {
            let (year, month, day, ..) = moment.to_ymd_hms_milli();
            format!("{year:04}-{month:02}-{day:02}")
        }
        // A spreadsheet shows 15 digits, and the binary noise after them is not the pupil's.
        Data::Float(value) => format!("{value:.14e}").parse::<f64>().unwrap_or(*value).to_string(),
        other => other.to_string(),
    }
}
