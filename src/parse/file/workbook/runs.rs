//! A cell's text with its raised, lowered and struck parts, as characters that say the same.

use crate::parse::script::{lowered, raised, subscript, superscript};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Height {
    #[default]
    Level,
    Raised,
    Lowered,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Look {
    pub height: Height,
    pub struck: bool,
}

#[derive(Default)]
pub(super) struct Runs(Vec<(Look, String)>);

impl Runs {
    pub fn push(&mut self, look: Look, text: &str) {
        match self.0.last_mut() {
            Some((last, run)) if *last == look => *run += text,
            _ => self.0.push((look, text.to_owned())),
        }
    }

    /// The text so far. The runs are empty afterwards.
    pub fn take(&mut self) -> String {
        self.0.drain(..).map(|(look, run)| written(look, run)).collect()
    }
}

fn written(look: Look, run: String) -> String {
    if look == Look::default() || run.trim().is_empty() {
        return run;
    }
    if look.struck {
        // It still looks struck out, and no grammar reads it: a person decides what was meant.
        return run.chars().flat_map(|character| [character, '\u{336}']).collect();
    }
    let (plain, after) = (run.trim().replace(['−', '–'], "-"), &run[run.trim_end().len()..]);
    let (shifted, mark) = if look.height == Height::Raised { (raised(&plain), '^') } else { (lowered(&plain), '_') };
    if shifted.chars().all(|character| superscript(character).or(subscript(character)).is_some()) {
        shifted + after
    } else {
        format!("{mark}{{{plain}}}{after}")
    }
}
