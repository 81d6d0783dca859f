//! The one reader of text files: any usual encoding, any line ends, one line at a time.

use std::fs::File;
use std::io::{self, Read};

use encoding_rs::{Decoder, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::unreadable;
use crate::error::{Error, Result};
use crate::limits::MAX_BYTES;

const CHUNK: usize = 1 << 16;

/// Yields each line as soon as its end has arrived, and holds no more than that line and one chunk.
pub(crate) struct Lines {
    pub name: String,
    /// The number of the last line given, from 1.
    pub number: usize,
    /// Some line was not UTF-8, and was taken for Windows-1252.
    used_code_page: bool,
    input: Box<dyn Read>,
    utf16: Option<Decoder>,
    /// Bytes not yet given out, from `position` on, with UTF-16 already turned into UTF-8.
    buffer: Vec<u8>,
    position: usize,
    after_carriage_return: bool,
    ended: bool,
}

impl Lines {
    pub const STANDARD_INPUT: &str = "standard input";

    /// `-` is standard input.
    pub fn open(path: &str) -> Result<Self> {
        if path == "-" {
            return Self::new(Self::STANDARD_INPUT, Box::new(io::stdin()));
        }
        Self::new(path, Box::new(File::open(path).map_err(|error| unreadable(path, &error))?))
    }

    pub fn new(name: &str, input: Box<dyn Read>) -> Result<Self> {
        let mut lines = Self {
            name: name.to_owned(),
            number: 0,
            used_code_page: false,
            input,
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
        let refuse = |what| Err(Error::file(format!("{name} is {what}")).with_help("save it as CSV or as UTF-8 text"));
        let encoding = match lines.buffer[..] {
            [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => return refuse("in UTF-32"),
            [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => {
                return refuse("a workbook or an archive, not text");
            }
            [b'%', b'P', b'D', b'F', ..] | [0x1f, 0x8b, ..] | [0x7f, b'E', b'L', b'F', ..] => {
                return refuse("not text");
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

    /// Whether the next line can be given without waiting for input.
    pub fn is_ready(&self) -> bool {
        let pending = &self.buffer[self.position..];
        let skipped = usize::from(self.after_carriage_return && pending.first() == Some(&b'\n'));
        self.ended || pending[skipped..].iter().any(|byte| b"\r\n".contains(byte))
    }

    /// Once some line has needed it, the note that the encoding was guessed.
    pub fn code_page_note(&self) -> Option<String> {
        self.used_code_page.then(|| format!("{} is not UTF-8, so it was read as Windows-1252", self.name))
    }

    /// All of the text, with `\n` for every line end.
    pub fn read_all(&mut self) -> Result<String> {
        let mut text = String::new();
        while let Some(line) = self.next() {
            text += &line.map_err(|error| error.in_place(&self.name))?;
            text.push('\n');
            if text.len() > MAX_BYTES {
                return Err(Error::limit(format!("{} is longer than the limit of 64 MiB", self.name)));
            }
        }
        Ok(text)
    }

    fn fill(&mut self) -> Result<()> {
        self.buffer.drain(..std::mem::take(&mut self.position));
        // The first read is small, so that a short file touches little memory.
        let mut chunk = vec![0; if self.number == 0 && self.buffer.is_empty() { 4096 } else { CHUNK }];
        match self.input.read(&mut chunk) {
            Ok(length) => {
                self.ended = length == 0;
                self.append(&chunk[..length]);
                Ok(())
            }
            Err(error) if error.kind() == io::ErrorKind::Interrupted => Ok(()),
            Err(error) => {
                self.ended = true;
                Err(unreadable(&self.name, &error))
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
            if self.position < self.buffer.len() && std::mem::take(&mut self.after_carriage_return) {
                self.position += usize::from(self.buffer[self.position] == b'\n');
            }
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
                return Err(Error::limit("the line is longer than the limit of 64 MiB"));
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
