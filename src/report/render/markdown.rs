//! GitHub's Markdown. Formulas are Unicode text, which every renderer shows.

use super::grid::{Measured, measure};
use super::{Pen, Style, escape, terminal};
use crate::report::document::{Block, Cell, Equation, Grid, GridRow, Layout, Span, Text, Tone};

const LINE_BREAK: &str = "  \n";

pub(super) fn block(block: &Block, pen: Pen) -> String {
    let equation = |line: &Equation| {
        let remark = line.remark.as_ref().map_or(String::new(), |remark| format!(" ({})", escape::markdown(remark)));
        [pen.formula(&line.left), pen.formula(&line.right), remark].concat().trim_start().to_owned()
    };
    match block {
        Block::Heading(heading) => format!("## {}\n", escape::markdown(heading)),
        Block::Paragraph(lines) => {
            lines.iter().map(|line| sentence(line, pen)).collect::<Vec<_>>().join(LINE_BREAK) + "\n"
        }
        Block::Verdict(_, line) => format!("**{}**\n", sentence(line, pen)),
        Block::Equations(lines) => lines.iter().map(equation).collect::<Vec<_>>().join(LINE_BREAK) + "\n",
        Block::Grid(grid) if grid.layout == Layout::Terms => {
            fenced(&terminal::grid(grid, &Style { decimal_comma: pen.decimal_comma, ..Style::default() }))
        }
        Block::Grid(grid) => table(grid, pen),
        Block::Picture { unicode, .. } => fenced(unicode),
        Block::PageBreak => "---\n".into(),
    }
}

fn fenced(lines: &str) -> String {
    format!("```text\n{lines}```\n")
}

fn sentence(text: &Text, pen: Pen) -> String {
    let span = |span: &Span| match span {
        Span::Words(words) => escape::markdown(words),
        Span::Math(math) => pen.formula(math),
    };
    text.0.iter().map(span).collect()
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
    let alignment = if grid.layout == Layout::Words { " --- |" } else { " ---: |" };
    lines.insert(1.min(lines.len()), format!("|{}\n", alignment.repeat(measured.widths.len())));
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
