//! The measurements of a grid, which every format needs: widths, decimal marks, and where to break.

use unicode_width::UnicodeWidthStr;

use super::{Alphabet, Pen, latex_text};
use crate::report::document::{Cell, Grid, Layout, Tone};

/// A cell as a terminal shows it.
pub(super) struct Measured {
    pub text: String,
    /// The characters that it lacks, after the decimal mark and with it, against the longest in its column.
    pub shortfall: usize,
}

impl Measured {
    /// Digits, and perhaps a mark, that are as wide as the shortfall.
    pub fn padding(&self) -> Option<String> {
        let mark = if self.text.contains(['.', ',']) { "0" } else { "." };
        self.shortfall.checked_sub(1).map(|zeros| mark.to_owned() + &"0".repeat(zeros))
    }
}

pub(super) struct Measurements {
    pub cells: Vec<Vec<Measured>>,
    pub widths: Vec<usize>,
}

pub(super) fn measure(grid: &Grid, pen: Pen) -> Measurements {
    let is_latex = pen.alphabet == Alphabet::Latex;
    let pen = if is_latex { Pen { alphabet: Alphabet::Unicode, ..pen } } else { pen };
    let columns = grid.rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let is_aligned = matches!(grid.layout, Layout::Scheme | Layout::Numbers);
    let shown = |cell: Option<&Cell>| {
        let text = cell.map_or(String::new(), |cell| pen.sentence(&cell.text));
        let text = if is_latex { latex_text::as_set(&text) } else { text };
        let tail = if is_aligned { decimal_tail(&text) } else { None };
        match cell {
            Some(cell) if cell.tone == Tone::Marked => (format!("[{text}]"), Some(tail.unwrap_or(0) + 1)),
            _ => (text, tail),
        }
    };
    let texts: Vec<Vec<_>> =
        grid.rows.iter().map(|row| (0..columns).map(|c| shown(row.cells.get(c))).collect()).collect();
    let tails: Vec<usize> = (0..columns).map(|c| texts.iter().filter_map(|row| row[c].1).max().unwrap_or(0)).collect();
    let measured = |((text, tail), longest): ((String, Option<usize>), &usize)| Measured {
        text,
        shortfall: tail.map_or(0, |tail| longest - tail),
    };
    let cells: Vec<Vec<Measured>> =
        texts.into_iter().map(|row| row.into_iter().zip(&tails).map(measured).collect()).collect();
    let widths =
        (0..columns).map(|c| cells.iter().map(|row| row[c].text.width() + row[c].shortfall).max().unwrap_or(0));
    Measurements { widths: widths.collect(), cells }
}

/// The characters from the decimal mark on, if `text` is one real number in digits.
fn decimal_tail(text: &str) -> Option<usize> {
    let unsigned = text.trim_start_matches(['-', '−']);
    let is_number =
        unsigned.starts_with(|c: char| c.is_ascii_digit()) && unsigned.chars().all(|c| "0123456789.,e-".contains(c));
    is_number.then(|| unsigned.trim_start_matches(|c: char| c.is_ascii_digit()).len())
}

impl Measurements {
    /// The columns of each block that fits `width`. Each block repeats the first column, where that holds labels.
    pub fn blocks(&self, layout: Layout, width: Option<usize>, gap: usize) -> Vec<Vec<usize>> {
        let kept = usize::from(layout != Layout::Terms).min(self.widths.len());
        let width = width.filter(|_| !matches!(layout, Layout::Words | Layout::Lines)).unwrap_or(usize::MAX);
        let start = self.widths[..kept].iter().sum::<usize>() + 1;
        let (mut blocks, mut block, mut used) = (Vec::new(), Vec::from_iter(0..kept), start);
        for column in kept..self.widths.len() {
            if used + self.widths[column] + gap > width && block.len() > kept {
                blocks.push(std::mem::replace(&mut block, (0..kept).collect()));
                used = start;
            }
            block.push(column);
            used += self.widths[column] + gap;
        }
        blocks.push(block);
        blocks
    }
}
