//! The files that are read: lists of lines, MPSolve's polynomials, and class sheets.

mod column;
mod decode;
mod delimited;
pub(crate) mod mpsolve;
pub(crate) mod sheet;
mod workbook;

use std::io;

pub(crate) use column::{Column, Entry};
pub(crate) use decode::Lines;

use crate::error::Error;

pub(crate) fn unreadable(name: &str, error: &io::Error) -> Error {
    let cause = match error.kind() {
        io::ErrorKind::NotFound => "there is no such file".to_owned(),
        io::ErrorKind::IsADirectory => "it is a folder".to_owned(),
        _ => error.to_string(),
    };
    Error::file(format!("cannot read {name}: {cause}"))
}

pub(crate) fn has_extension(name: &str, extensions: &[&str]) -> bool {
    name.rsplit_once('.').is_some_and(|(_, own)| extensions.iter().any(|other| own.eq_ignore_ascii_case(other)))
}
