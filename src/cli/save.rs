//! Writes a file whole, or not at all.

use std::io::{self, Write};
use std::path::Path;

use crate::error::{Error, Result};

pub(super) fn whole(path: &str, content: &[u8]) -> Result<()> {
    let write = || -> io::Result<()> {
        let folder = Path::new(path).parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        // Opened as any new file is, since a temporary one would be private to its owner.
        let mut draft =
            tempfile::Builder::new().prefix(".horner").make_in(folder, |name| std::fs::File::create_new(name))?;
        if let Ok(earlier) = std::fs::metadata(path) {
            draft.as_file().set_permissions(earlier.permissions())?;
        }
        draft.write_all(content)?;
        draft.as_file().sync_all()?;
        draft.persist(path).map(drop).map_err(|error| error.error)
    };
    write().map_err(|error| Error::file(format!("cannot write {path}: {}", error.kind())))
}

/// Whether two paths lead to one existing file.
pub(super) fn is_same_file(one: &str, other: &str) -> bool {
    matches!((std::fs::canonicalize(one), std::fs::canonicalize(other)), (Ok(one), Ok(other)) if one == other)
}
