//! The files that a request names.

use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use crate::error::{Error, Result};
use crate::limits::MAX_BYTES;
use crate::parse::file::{Lines, cause, name, unreadable};
use crate::request::{Kind, Request};

/// Of a text file, 64 MiB are read once it is decoded. UTF-16 and a workbook's pictures may take more.
const LARGEST_INPUT: u64 = 4 * MAX_BYTES as u64;

/// As many as Linux follows.
const MOST_LINKS: usize = 40;

/// Attaches the input files. With `from_stdin`, a working of `-` is read from standard input; `file` is that of `--file`.
pub(super) fn bring(request: &mut Request, file: Option<&str>, from_stdin: bool) -> Result<()> {
    let named = |is_wanted: fn(Kind) -> bool| {
        Vec::from_iter(request.form.of_kind(is_wanted).map(|(own, text)| (own, text.to_owned())))
    };
    let (inputs, outputs) = (named(|kind| kind == Kind::Input), named(|kind| matches!(kind, Kind::Output(_))));
    let working = request.form.of_kind(|kind| kind == Kind::Working).find(|(_, text)| from_stdin && *text == "-");
    if let Some(operand) = working.map(|(operand, _)| operand) {
        if file == Some("-") {
            return Err(Error::syntax(say!("stdin-twice")));
        }
        let mut lines = Lines::open("-")?;
        request.set(operand, lines.read_all()?)?;
        request.form.notes.extend(lines.code_page_note());
    }
    for (parameter, path) in inputs {
        if outputs.iter().any(|(_, output)| is_same_file(&path, output)) {
            return Err(Error::file(say!("would-overwrite", path)).with_help(say!("would-overwrite-help")));
        }
        request.attach(parameter, load(&path)?);
    }
    Ok(())
}

fn load(path: &str) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let mut read = |input: &mut dyn Read| input.take(LARGEST_INPUT + 1).read_to_end(&mut bytes);
    let length = if path == "-" {
        read(&mut io::stdin())
    } else {
        std::fs::File::open(name::path(path)).and_then(|mut file| read(&mut file))
    };
    match length.map_err(|error| unreadable(path, &error))? as u64 {
        ..=LARGEST_INPUT => Ok(bytes),
        _ => Err(Error::limit(say!("file-limit", name = path))),
    }
}

/// Where the symbolic links from `path` end, even if no file is there yet.
fn followed(mut path: PathBuf) -> io::Result<PathBuf> {
    for _ in 0..MOST_LINKS {
        let Ok(target) = path.read_link() else { return Ok(path) };
        path = path.parent().unwrap_or(Path::new("")).join(target);
    }
    // This fails, with the system's own words for a circle of links.
    path.canonicalize()
}

/// Writes a file whole, or not at all. A link stays a link.
pub(super) fn save(path: &str, content: &[u8]) -> Result<()> {
    let write = || -> io::Result<()> {
        let path = name::path(path);
        // A pipe or a device cannot be replaced.
        if path.metadata().is_ok_and(|earlier| !earlier.is_file()) {
            return std::fs::write(path, content);
        }
        let path = &followed(path)?;
        let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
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
    let cause =
        |error: io::Error| if error.kind() == io::ErrorKind::NotFound { say!("io-no-folder") } else { cause(&error) };
    write().map_err(|error| Error::file(say!("cannot-write", path, cause = cause(error))))
}

/// Whether two paths lead to one existing file.
fn is_same_file(one: &str, other: &str) -> bool {
    matches!([one, other].map(|path| name::path(path).canonicalize()), [Ok(one), Ok(other)] if one == other)
}
