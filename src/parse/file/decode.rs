//! The one reader of text files: any usual encoding, any line ends, one line at a time.

use std::fs::File;
use std::io::{self, Read};

use encoding_rs::{Decoder, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::{name, unreadable};
use crate::error::{Error, Result};
use crate::language::Text;
use crate::limits::MAX_BYTES;

/// The first read is small, so that a short file touches little memory.
const CHUNK: std::ops::RangeInclusive<usize> = 1 << 12..=1 << 18;

/// Yields each line as soon as its end has arrived, and holds no more than that line and one chunk.
pub(crate) struct Lines {
    /// `-` is standard input.
    pub path: String,
    /// The number of the last line given, from 1.
    pub number: usize,
    /// Some line was not UTF-8, and was taken for Windows-1252.
    used_code_page: bool,
    input: Box<dyn Read>,
    chunk: Vec<u8>,
    utf16: Option<Decoder>,
    /// Bytes not yet given out, from `position` on, with UTF-16 already turned into UTF-8.
    buffer: Vec<u8>,
    position: usize,
    after_carriage_return: bool,
    ended: bool,
}

impl Lines {
    /// `-` is standard input.
    pub fn open(path: &str) -> Result<Self> {
        if path == "-" {
            return Self::new(path, Box::new(io::stdin()));
        }
        Self::new(path, Box::new(File::open(name::path(path)).map_err(|error| unreadable(path, &error))?))
    }

    pub fn new(path: &str, input: Box<dyn Read>) -> Result<Self> {
        let mut lines = Self {
            path: path.to_owned(),
            number: 0,
            used_code_page: false,
            input,
            chunk: vec![0; *CHUNK.start()],
            utf16: None,
            buffer: Vec::new(),
            position: 0,
            after_carriage_return: false,
            ended: false,
        };
        // A pipe may deliver a mark in pieces, but a short first line must not be kept waiting.
        while !lines.ended && lines.buffer.len() < 4 && !lines.buffer.contains(&b'\n') {
            lines.fill()?;
        }
        let name = lines.name();
        let refuse = |cause| Err(Error::file(cause).with_help(say!("save-as-text")));
        let encoding = match lines.buffer[..] {
            [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => return refuse(say!("file-utf32", name)),
            [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => {
                return refuse(say!("file-archive", name));
            }
            [b'%', b'P', b'D', b'F', ..] | [0x1f, 0x8b, ..] | [0x7f, b'E', b'L', b'F', ..] => {
                return refuse(say!("file-binary", name));
            }
            [0xff, 0xfe, ..] | [1..=255, 0, ..] => Some(UTF_16LE),
            [0xfe, 0xff, ..] | [0, 1..=255, ..] => Some(UTF_16BE),
            _ => None,
        };
        if let Some(encoding) = encoding {
            lines.utf16 = Some(encoding.new_decoder_with_bom_removal());
            let start = std::mem::take(&mut lines.buffer);
            lines.append(&start);
        }
        Ok(lines)
    }

    pub fn name(&self) -> Text {
        if self.path == "-" { say!("standard-input") } else { (&self.path).into() }
    }

    /// Whether the next line can be given without waiting for input.
    pub fn is_ready(&self) -> bool {
        let pending = &self.buffer[self.position..];
        let skipped = usize::from(self.after_carriage_return && pending.first() == Some(&b'\n'));
        self.ended || pending[skipped..].iter().any(|byte| b"\r\n".contains(byte))
    }

    /// What has arrived of the next lines, as bytes.
    pub fn pending(&mut self) -> &[u8] {
        if self.position < self.buffer.len() && std::mem::take(&mut self.after_carriage_return) {
            self.position += usize::from(self.buffer[self.position] == b'\n');
        }
        &self.buffer[self.position..]
    }

    /// Passes over the first `bytes` of `pending`, which are so many whole `lines`.
    pub fn pass_over(&mut self, bytes: usize, lines: usize) {
        (self.position, self.number) = (self.position + bytes, self.number + lines);
    }

    /// Once some line has needed it, the note that the encoding was guessed.
    pub fn code_page_note(&self) -> Option<Text> {
        self.used_code_page.then(|| say!("read-code-page", name = self.name()))
    }

    /// All of the text, with `\n` for every line end.
    pub fn read_all(&mut self) -> Result<String> {
        let mut text = String::new();
        while let Some(line) = self.next() {
            text += &line.map_err(|error| error.in_place(self.name()))?;
            text.push('\n');
            if text.len() > MAX_BYTES {
                return Err(Error::limit(say!("file-limit", name = self.name())));
            }
        }
        Ok(text)
    }

    fn fill(&mut self) -> Result<()> {
        self.buffer.drain(..std::mem::take(&mut self.position));
        let mut chunk = std::mem::take(&mut self.chunk);
        match self.input.read(&mut chunk) {
            Ok(length) => {
                self.ended = length == 0;
                self.append(&chunk[..length]);
                chunk.resize(chunk.len().max(4 * length).min(*CHUNK.end()), 0);
                self.chunk = chunk;
                Ok(())
            }
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {
                self.chunk = chunk;
                Ok(())
            }
            Err(error) => {
                self.ended = true;
                Err(unreadable(self.name(), &error))
            }
        }
    }

    fn append(&mut self, bytes: &[u8]) {
        let Some(decoder) = &mut self.utf16 else { return self.buffer.extend_from_slice(bytes) };
        let mut decoded = String::with_capacity(2 * bytes.len() + 16);
        let _ = decoder.decode_to_string(bytes, &mut decoded, self.ended);
        self.buffer.extend_from_slice(decoded.as_bytes());
    }

    fn next_bytes(&mut self) -> Result<Option<Vec<u8>>> {
        let mut line = Vec::new();
        loop {
            self.pending();
            let pending = &self.buffer[self.position..];
            let end = pending.iter().position(|byte| b"\r\n".contains(byte));
            if line.len() <= MAX_BYTES {
                line.extend_from_slice(&pending[..end.unwrap_or(pending.len())]);
            }
            self.after_carriage_return |= end.is_some_and(|end| pending[end] == b'\r');
            self.position += end.map_or(pending.len(), |end| end + 1);
            if end.is_some() || self.ended {
                return Ok((end.is_some() || !line.is_empty()).then_some(line));
            }
            self.fill()?;
        }
    }
}

impl Iterator for Lines {
    type Item = Result<String>;

    fn next(&mut self) -> Option<Self::Item> {
        let bytes = self.next_bytes().transpose()?;
        self.number += 1;
        Some(bytes.and_then(|bytes| {
            if bytes.len() > MAX_BYTES {
                return Err(Error::limit(say!("line-limit")));
            }
            let line = String::from_utf8(bytes).unwrap_or_else(|error| {
                self.used_code_page = true;
                WINDOWS_1252.decode_without_bom_handling(error.as_bytes()).0.into_owned()
            });
            // Joined files have a mark on a later line too, and DOS ends a file with Ctrl-Z.
            let marks = ['\u{feff}', '\u{1a}'];
            Ok(if line.starts_with(marks) { line.trim_start_matches(marks).to_owned() } else { line })
        }))
    }
}
