//! File names that are not UTF-8, as text that leads back to them.

use std::ffi::OsStr;
use std::path::PathBuf;

/// Stands before the two hexadecimal digits of a byte.
const MARK: char = char::REPLACEMENT_CHARACTER;

/// An argument as text. `path` undoes this.
pub(crate) fn spelt(argument: &OsStr) -> String {
    if !cfg!(unix) || argument.is_ascii() {
        return argument.to_string_lossy().into_owned();
    }
    let escaped = |bytes: &[u8]| bytes.iter().map(|byte| format!("{MARK}{byte:02X}")).collect::<String>();
    let own = escaped(MARK.to_string().as_bytes());
    let chunks = argument.as_encoded_bytes().utf8_chunks();
    chunks.map(|chunk| chunk.valid().replace(MARK, &own) + &escaped(chunk.invalid())).collect()
}

#[cfg(unix)]
pub(crate) fn path(name: &str) -> PathBuf {
    let mut parts = name.split(MARK);
    let mut bytes = Vec::from(parts.next().unwrap_or_default());
    for part in parts {
        match part.split_at_checked(2).and_then(|(digits, rest)| Some((u8::from_str_radix(digits, 16).ok()?, rest))) {
            Some((byte, rest)) => bytes.extend([byte].into_iter().chain(rest.bytes())),
            None => bytes.extend(format!("{MARK}{part}").bytes()),
        }
    }
    <std::ffi::OsString as std::os::unix::ffi::OsStringExt>::from_vec(bytes).into()
}

#[cfg(not(unix))]
pub(crate) fn path(name: &str) -> PathBuf {
    name.into()
}
