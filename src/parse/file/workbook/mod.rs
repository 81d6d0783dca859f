//! The sheets of an `.xlsx`, `.ods` or `.xls` file, each cell as what it shows.
//!
//! `calamine` gives values without their superscripts, and keeps a sheet of `.ods` as one dense array. So it reads
//! only the binary `.xls`, and the two XML formats are read here as streams.

mod collect;
mod number;
mod ods;
mod package;
mod runs;
mod strings;
#[cfg(test)]
mod tests;
mod xls;
mod xlsx;

use super::table::Table;
use crate::error::Result;
use crate::jobs::in_time;
use crate::language::Text;
use crate::run::Run;
use package::Package;

/// The content tells the format, since files get renamed.
pub(super) fn read(bytes: &[u8], notes: &mut Vec<Text>, run: &Run) -> Result<Vec<Table>> {
    if !bytes.starts_with(b"PK") {
        notes.push(say!("workbook-binary"));
        // The crate cannot be interrupted, and may panic on a damaged file.
        let bytes = bytes.to_vec();
        return in_time(run, None, move |_| xls::read(&bytes));
    }
    let mut package = Package::open(bytes, run)?;
    if package.has("content.xml") { ods::read(&mut package) } else { xlsx::read(&mut package) }
}
