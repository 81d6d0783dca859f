//! A page that needs nothing else: no script, no font and no network.

mod mathml;

use super::grid::{Measured, measure};
use super::{Pen, breakable, escape};
use crate::language::Piece;
use crate::report::document::{Block, Cell, Grid, Layout, StepLine, Text, Tone};
use crate::report::math::Math;

/// About as many characters as a printed line holds, and as many for the smaller type of a register.
const PAGE_WIDTH: usize = 72;
const REGISTER_WIDTH: usize = 100;
/// A longer cell may break anywhere, so that a table stays on the page.
const LONGEST_WORD: usize = 24;

/// All that comes before the results. HTML needs no end tags for it, so results can follow as they come.
pub(super) fn opening(title: &Text, pen: Pen) -> String {
    format!(
        "<!DOCTYPE html>\n<html lang=\"{}\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n\
         <title>{}</title>\n<style>\n{}</style>\n</head>\n<body>\n",
        pen.language.code(),
        escape::html(&pen.unescaped(title)),
        include_str!("page.css"),
    )
}

pub(super) const CLOSING: &str = "</body>\n</html>\n";

pub(super) fn block(block: &Block, pen: Pen) -> String {
    match block {
        Block::Title(title) => format!("<h1>{}</h1>\n", sentence(title, pen)),
        Block::Heading(heading) => format!("<h2>{}</h2>\n", sentence(heading, pen)),
        Block::Paragraph(lines) => lines.iter().map(|line| format!("<p>{}</p>\n", sentence(line, pen))).collect(),
        Block::Verdict(tone, line) => format!("<p class=\"{}\">{}</p>\n", class(*tone), sentence(line, pen)),
        Block::Equations(lines) => {
            let remark = |remark: &Text| format!("({})", sentence(remark, pen));
            aligned(lines.iter().map(|line| (&line.left, &line.right, line.remark.as_ref().map(remark))), pen)
        }
        Block::Step(sentences, lines) => {
            let beside = |math: &Math| format!("|\u{a0}{}", formula(math, pen));
            let run = |run: &[StepLine]| {
                aligned(run.iter().map(|line| (&line.left, &line.right, line.beside.as_ref().map(beside))), pen)
            };
            let lines: String = StepLine::runs(lines).map(run).collect();
            format!("<div class=\"step\">\n{}{lines}</div>\n", self::block(&Block::Paragraph(sentences.clone()), pen))
        }
        Block::Grid(grid) => tables(grid, pen),
        Block::Picture { svg: Some(svg), .. } => format!("<figure>\n{svg}</figure>\n"),
        Block::Picture { unicode, .. } => {
            format!("<pre>\n{}</pre>\n", unicode.lines().map(|line| escape::html(line) + "\n").collect::<String>())
        }
        Block::PageBreak => "<hr>\n".into(),
    }
}

fn class(tone: Tone) -> &'static str {
    match tone {
        Tone::Plain => "",
        Tone::Result => "result",
        Tone::Good => "good",
        Tone::Doubtful => "doubtful",
        Tone::Bad => "bad",
        Tone::Marked => "marked",
    }
}

fn formula(math: &Math, pen: Pen) -> String {
    sentence(&math.clone().into(), pen)
}

pub(super) fn sentence(text: &Text, pen: Pen) -> String {
    text.written(pen.language, |piece, out| match piece {
        Piece::Words(words) => *out += &escape::html(words),
        Piece::Math(math) => mathml::formula(math, pen, out),
    })
}

/// Lines whose relations stand under each other, each with what is said beside it.
fn aligned<'a>(lines: impl Iterator<Item = (&'a Math, &'a Math, Option<String>)>, pen: Pen) -> String {
    let line = |(left, right, beside): (&Math, &Math, Option<String>)| {
        let beside = beside.map_or(String::new(), |beside| format!("<td class=\"left beside\">{beside}</td>"));
        // A very long left side would push the rest off the page.
        let is_long = breakable::width(left) > breakable::WIDEST_UNBROKEN;
        let [left, right] = [left, right].map(|side| formula(side, pen));
        match is_long {
            true => format!("<tr><td class=\"left\" colspan=\"2\">{left}<wbr>{right}</td>{beside}</tr>\n"),
            false => format!("<tr><td>{left}</td><td class=\"left\">{right}</td>{beside}</tr>\n"),
        }
    };
    let rows: String = lines.map(line).collect();
    if rows.is_empty() { rows } else { format!("<table class=\"lines\" role=\"presentation\">\n{rows}</table>\n") }
}

fn tables(grid: &Grid, pen: Pen) -> String {
    let (measured, mut out) = (measure(grid, pen), String::new());
    let (kind, width, gap) = match grid.layout {
        Layout::Scheme => ("scheme", PAGE_WIDTH, 2),
        Layout::Numbers => ("numbers", PAGE_WIDTH, 2),
        Layout::Terms => ("terms", PAGE_WIDTH, 0),
        Layout::Words => ("words", PAGE_WIDTH, 2),
        Layout::Lines => ("words working", PAGE_WIDTH, 2),
        Layout::Register => ("register", REGISTER_WIDTH, 2),
    };
    for columns in measured.blocks(grid.layout, Some(width), gap) {
        out.extend(["<table class=\"", kind, "\">\n"]);
        for (index, (row, cells)) in grid.rows.iter().zip(&measured.cells).enumerate() {
            // A browser repeats the head on each page.
            let is_head = index == 0 && grid.has_headings();
            out += if is_head { "<thead><tr>" } else { "<tr>" };
            for &column in &columns {
                let (cell, measured) = (row.cells.get(column), &cells[column]);
                let classes = [
                    if grid.layout.is_flush_left(column) { "left" } else { "" },
                    if row.rule.as_ref().is_some_and(|ruled| ruled.contains(&column)) { "ruled" } else { "" },
                    if measured.text.split(' ').any(|word| word.len() > LONGEST_WORD) { "long" } else { "" },
                    cell.map_or("", |cell| class(cell.tone)),
                ];
                let classes = classes.into_iter().filter(|class| !class.is_empty()).collect::<Vec<_>>().join(" ");
                let classes = if classes.is_empty() { classes } else { format!(" class=\"{classes}\"") };
                let content = cell.map_or(String::new(), |cell| entry(cell, measured, pen));
                let tag = if is_head { "th" } else { "td" };
                out.extend(["<", tag, &classes, ">", &content, "</", tag, ">"]);
            }
            out += if is_head { "</tr></thead>\n" } else { "</tr>\n" };
        }
        out += "</table>\n";
    }
    out
}

/// Hidden digits keep the decimal marks in line.
fn entry(cell: &Cell, measured: &Measured, pen: Pen) -> String {
    let padding = measured.padding().filter(|padding| padding.len() < breakable::WIDEST_UNBROKEN);
    let padding = padding.map(|padding| format!("<math class=\"pad\"><mn>{padding}</mn></math>"));
    sentence(&cell.text, pen) + &padding.unwrap_or_default()
}
