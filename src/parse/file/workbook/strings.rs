//! The strings of an `.xlsx` file.

use super::package::Node;
use super::runs::{Height, Look, Runs};

/// Follows the runs of a shared or an inline string.
#[derive(Default)]
pub(super) struct RichText {
    runs: Runs,
    look: Look,
    in_text: bool,
    /// The reading aid above Japanese characters, which is no part of the text.
    in_phonetics: bool,
}

impl RichText {
    pub fn follow(&mut self, node: &Node) {
        match *node {
            Node::Close(b"r") => self.look = Look::default(),
            Node::Open(b"vertAlign", tag) => {
                self.look.height = match tag.get("val").as_deref() {
                    Some("superscript") => Height::Raised,
                    Some("subscript") => Height::Lowered,
                    _ => Height::Level,
                };
            }
            Node::Open(b"strike", tag) => self.look.struck = !matches!(tag.get("val").as_deref(), Some("0" | "false")),
            Node::Open(b"t", _) | Node::Close(b"t") => self.in_text = !self.in_text,
            Node::Open(b"rPh", _) | Node::Close(b"rPh") => self.in_phonetics = !self.in_phonetics,
            Node::Text(text) if self.in_text && !self.in_phonetics => self.runs.push(self.look, &unescaped(text)),
            _ => {}
        }
    }

    pub fn take(&mut self) -> String {
        self.runs.take()
    }
}

/// `_x000D_` stands for a character that XML cannot hold.
pub(super) fn unescaped(mut text: &str) -> String {
    let mut plain = String::new();
    while let Some((before, after)) = text.split_once("_x") {
        let digits = after.get(..5).and_then(|code| code.strip_suffix('_'));
        let code = digits.filter(|digits| digits.bytes().all(|byte| byte.is_ascii_hexdigit()));
        plain += before;
        text = match code.and_then(|code| char::from_u32(u32::from_str_radix(code, 16).ok()?)) {
            Some(character) => {
                plain.push(character);
                &after[5..]
            }
            None => {
                plain += "_x";
                after
            }
        };
    }
    plain + text
}
