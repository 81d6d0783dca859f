//! GitHub's Markdown. Formulas are Unicode text, which every renderer shows.

use super::grid::{Measured, measure};
use super::{Pen, Style, escape, terminal};
use crate::language::Piece;
use crate::report::document::{Block, Cell, Equation, Grid, GridRow, Layout, StepLine, Text, Tone};

const LINE_BREAK: &str = "  \n";

pub(super) fn block(block: &Block, pen: Pen) -> String {
    let equation = |line: &Equation| {
        let remark = line.remark.as_ref().map_or(String::new(), |remark| format!(" ({})", sentence(remark, pen)));
        [pen.formula(&line.left), pen.formula(&line.right), remark].concat().trim_start().to_owned()
    };
    match block {
        Block::Title(title) => format!("# {}\n", sentence(title, pen)),
        Block::Heading(heading) => format!("## {}\n", sentence(heading, pen)),
        Block::Paragraph(lines) => {
            lines.iter().map(|line| escape::markdown_start(sentence(line, pen))).collect::<Vec<_>>().join(LINE_BREAK)
                + "\n"
        }
        Block::Verdict(_, line) => format!("**{}**\n", sentence(line, pen)),
        Block::Equations(lines) => lines.iter().map(equation).collect::<Vec<_>>().join(LINE_BREAK) + "\n",
        Block::Step(sentences, lines) => {
            let line = |line: &StepLine| {
                let beside = line.beside.as_ref().map(|math| format!("\u{2003}\\| {}", pen.formula(math)));
                let formula = pen.formula(&line.left) + &pen.formula(&line.right);
                format!("\u{2003}{}{}", formula.trim_start(), beside.unwrap_or_default())
            };
            let sentences = sentences.iter().map(|line| sentence(line, pen));
            sentences.chain(lines.iter().map(line)).collect::<Vec<_>>().join(LINE_BREAK) + "\n"
        }
        Block::Grid(grid) if matches!(grid.layout, Layout::Terms | Layout::Lines) => fenced(&terminal::grid(
            grid,
            &Style { decimal_comma: pen.decimal_comma, language: pen.language, ..Style::default() },
        )),
        Block::Grid(grid) => table(grid, pen),
        Block::Picture { unicode, .. } => fenced(unicode),
        Block::PageBreak => "---\n\n<div style=\"break-after: page\"></div>\n".into(),
    }
}

fn fenced(lines: &str) -> String {
    format!("```text\n{lines}```\n")
}

fn sentence(text: &Text, pen: Pen) -> String {
    text.written(pen.language, |piece, out| match piece {
        Piece::Words(words) => *out += &escape::markdown(words),
        Piece::Math(math) => *out += &pen.formula(math),
    })
}

/// The first row is the table's head. For a scheme that is the row of coefficients.
fn table(grid: &Grid, pen: Pen) -> String {
    let measured = measure(grid, pen);
    let line = |(row, cells): (&GridRow, &Vec<Measured>)| {
        let content =
            |(column, measured)| row.cells.get(column).map_or(String::new(), |cell| entry(cell, measured, pen));
        format!("| {} |\n", cells.iter().enumerate().map(content).collect::<Vec<_>>().join(" | "))
    };
    let mut lines: Vec<String> = grid.rows.iter().zip(&measured.cells).map(line).collect();
    let alignment = |column| if grid.layout.is_flush_left(column) { " --- |" } else { " ---: |" };
    lines.insert(1.min(lines.len()), format!("|{}\n", (0..measured.widths.len()).map(alignment).collect::<String>()));
    lines.concat()
}

fn entry(cell: &Cell, measured: &Measured, pen: Pen) -> String {
    // Spaces as wide as a decimal mark and as a digit keep the marks in line.
    let mark = if measured.text.contains(['.', ',']) { "\u{2007}" } else { "\u{202f}" };
    let padding =
        measured.shortfall.checked_sub(1).map_or(String::new(), |digits| mark.to_owned() + &"\u{2007}".repeat(digits));
    let content = sentence(&cell.text, pen);
    match cell.tone {
        Tone::Plain => content + &padding,
        Tone::Marked => format!("**\\[{content}\\]**{padding}"),
        _ => format!("**{content}**{padding}"),
    }
}
