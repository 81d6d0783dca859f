//! The files that are read: lists of lines, MPSolve's polynomials, and class sheets.

mod column;
mod decode;
mod delimited;
pub(crate) mod mpsolve;
pub(crate) mod name;
pub(crate) mod sheet;
pub(crate) mod spoiled;
pub(crate) mod table;
#[cfg(feature = "workbooks")]
mod workbook;

use std::io;

pub(crate) use column::{Column, Entry};
pub(crate) use decode::Lines;

use crate::error::Error;
use crate::language::Text;

pub(crate) fn unreadable(name: impl Into<Text>, error: &io::Error) -> Error {
    Error::file(say!("cannot-read", name = name.into(), cause = cause(error)))
}

/// The system's own words are English, and stand only where there are none of ours.
pub(crate) fn cause(error: &io::Error) -> Text {
    match error.kind() {
        io::ErrorKind::NotFound => say!("io-not-found"),
        io::ErrorKind::IsADirectory => say!("io-folder"),
        io::ErrorKind::PermissionDenied => say!("io-denied"),
        io::ErrorKind::StorageFull => say!("io-full"),
        _ => error.to_string().into(),
    }
}

pub(crate) fn has_extension(name: &str, extensions: &[&str]) -> bool {
    name.rsplit_once('.').is_some_and(|(_, own)| extensions.iter().any(|other| own.eq_ignore_ascii_case(other)))
}
