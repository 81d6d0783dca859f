//! A zip archive of XML files, read as streams of tags and text.

use std::borrow::Cow;
use std::fmt::Display;
use std::io::{BufReader, Cursor, Read};

use quick_xml::escape::{resolve_xml_entity, unescape};
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use crate::error::{Error, Result};
use crate::run::Run;

/// For all the parts that are read. An export of 10,000 pupils and 20 questions takes a tenth to a third of it.
const MOST_UNPACKED_BYTES: u64 = 256 << 20;
const EVENTS_BETWEEN_CHECKS: usize = 1 << 12;

pub(super) struct Package<'a> {
    archive: ZipArchive<Cursor<&'a [u8]>>,
    unpacked: u64,
    run: &'a Run,
}

/// Names are without their prefixes, which each program chooses for itself.
pub(super) enum Node<'a> {
    Open(&'a [u8], Attributes<'a>),
    Close(&'a [u8]),
    Text(&'a str),
}

#[derive(Clone, Copy)]
pub(super) struct Attributes<'a>(&'a BytesStart<'a>);

pub(super) fn damaged(cause: impl Display) -> Error {
    Error::file(say!("workbook-damaged", cause = cause.to_string())).with_help(say!("workbook-damaged-help"))
}

pub(super) fn too_large() -> Error {
    Error::limit(say!("workbook-limit")).with_help(say!("workbook-limit-help"))
}

impl<'a> Package<'a> {
    pub fn open(bytes: &'a [u8], run: &'a Run) -> Result<Self> {
        Ok(Self { archive: ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?, unpacked: 0, run })
    }

    pub fn has(&self, part: &str) -> bool {
        self.index(part).is_some()
    }

    fn index(&self, part: &str) -> Option<usize> {
        let is_meant = |name: &&str| name.replace('\\', "/").eq_ignore_ascii_case(part);
        let index = |name| self.archive.index_for_name(name);
        index(part).or_else(|| index(self.archive.file_names().find(is_meant)?))
    }

    pub fn walk(&mut self, part: &str, mut each: impl FnMut(Node) -> Result<()>) -> Result<()> {
        let index = self.index(part).ok_or_else(|| Error::file(say!("workbook-part-missing", part)))?;
        let file = self.archive.by_index(index).map_err(damaged)?;
        let size = file.size();
        self.unpacked = self.unpacked.saturating_add(size);
        if self.unpacked > MOST_UNPACKED_BYTES {
            return Err(too_large());
        }
        // One byte more lets the checksum be tested, and shows a part that is longer than it says.
        let mut reader = quick_xml::Reader::from_reader(BufReader::new(file.take(size + 1)));
        reader.config_mut().expand_empty_elements = true;
        let (mut buffer, mut depth) = (Vec::new(), 0usize);
        for count in 0.. {
            if count % EVENTS_BETWEEN_CHECKS == 0 {
                self.run.check()?;
            }
            buffer.clear();
            match reader.read_event_into(&mut buffer).map_err(damaged)? {
                Event::Start(tag) => {
                    depth += 1;
                    each(Node::Open(tag.local_name().as_ref(), Attributes(&tag)))?;
                }
                Event::End(tag) => {
                    depth = depth.saturating_sub(1);
                    each(Node::Close(tag.local_name().as_ref()))?;
                }
                Event::Text(text) => each(Node::Text(&text.xml10_content().map_err(damaged)?))?,
                Event::CData(text) => each(Node::Text(&text.decode().map_err(damaged)?))?,
                Event::GeneralRef(name) => match name.resolve_char_ref().map_err(damaged)? {
                    Some(character) => each(Node::Text(character.encode_utf8(&mut [0; 4])))?,
                    None => {
                        let name = name.decode().map_err(damaged)?;
                        each(Node::Text(resolve_xml_entity(&name).ok_or_else(|| damaged(format!("&{name};")))?))?;
                    }
                },
                Event::Eof => break,
                _ => {}
            }
        }
        if depth > 0 { Err(Error::file(say!("workbook-part-missing", part))) } else { Ok(()) }
    }
}

impl<'a> Attributes<'a> {
    /// The values under this name, which may stand with several prefixes.
    pub fn all(self, name: &'static str) -> impl Iterator<Item = Cow<'a, str>> {
        let mut attributes = self.0.attributes();
        // The search for a name that stands twice takes quadratic time.
        attributes.with_checks(false);
        let own = attributes.map_while(Result::ok).filter(move |own| own.key.local_name().as_ref() == name.as_bytes());
        own.filter_map(|own| match own.value {
            Cow::Borrowed(value) => unescape(str::from_utf8(value).ok()?).ok(),
            Cow::Owned(_) => None,
        })
    }

    pub fn get(self, name: &'static str) -> Option<Cow<'a, str>> {
        self.all(name).next()
    }

    pub fn count(self, name: &'static str) -> Option<usize> {
        self.get(name)?.trim().parse().ok()
    }
}
