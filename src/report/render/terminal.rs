//! The formats `text` and `plain`.

use unicode_width::UnicodeWidthStr;

use super::grid::{Measurements, measure};
use super::{Format, Style, to_ascii};
use crate::report::document::{Block, Equation, Grid, Layout, StepLine, Tone};

const LONGEST_RULE: usize = 32;

/// Only the program asks for colour.
#[cfg(not(feature = "cli"))]
pub(crate) fn paint(text: &str, _: Tone, _: bool) -> String {
    text.to_owned()
}

#[cfg(feature = "cli")]
pub(crate) fn paint(text: &str, tone: Tone, colour: bool) -> String {
    use anstyle::AnsiColor;

    let style = match tone {
        _ if !colour || text.is_empty() => return text.to_owned(),
        Tone::Plain => return text.to_owned(),
        Tone::Result => anstyle::Style::new(),
        Tone::Good => AnsiColor::Green.on_default(),
        Tone::Doubtful => AnsiColor::Yellow.on_default(),
        Tone::Bad | Tone::Marked => AnsiColor::Red.on_default(),
    }
    .bold();
    format!("{style}{text}{style:#}")
}

pub(super) fn block(block: &Block, style: &Style) -> String {
    let pen = style.pen();
    match block {
        Block::Title(heading) | Block::Heading(heading) => {
            paint(&pen.sentence(heading), Tone::Result, style.colour) + "\n"
        }
        Block::Paragraph(lines) => lines.iter().map(|line| pen.sentence(line) + "\n").collect(),
        Block::Verdict(tone, line) => paint(&pen.sentence(line), *tone, style.colour) + "\n",
        Block::Equations(lines) => equations(lines, style),
        Block::Step(sentences, lines) => {
            let sentences = sentences.iter().map(|line| pen.sentence(line) + "\n");
            sentences.chain(StepLine::runs(lines).map(|run| step_lines(run, style))).collect()
        }
        Block::Grid(table) => grid(table, style),
        Block::Picture { unicode, ascii, .. } => if style.format == Format::Text { unicode } else { ascii }.clone(),
        Block::PageBreak => String::new(),
    }
}

fn equations(lines: &[Equation], style: &Style) -> String {
    let pen = style.pen();
    let lefts: Vec<String> = lines.iter().map(|line| pen.formula(&line.left)).collect();
    // A very long left side would push the rest off the screen.
    let width = lefts.iter().map(|left| left.width()).filter(|&width| width <= 40).max().unwrap_or(0);
    let line = |(line, left): (&Equation, &String)| {
        let remark = line.remark.as_ref().map_or(String::new(), |remark| format!("   ({})", pen.sentence(remark)));
        format!("{}{left}{}{remark}\n", " ".repeat(width.saturating_sub(left.width())), pen.formula(&line.right))
    };
    lines.iter().zip(&lefts).map(line).collect()
}

/// Indented so far that a line which goes on with `=` stands under that of `f(x) =`.
fn step_lines(lines: &[StepLine], style: &Style) -> String {
    let pen = style.pen();
    let sides: Vec<_> = lines.iter().map(|line| [pen.formula(&line.left), pen.formula(&line.right)]).collect();
    let widest = |side: usize| sides.iter().map(|line| line[side].width()).filter(|&width| width <= 40).max();
    let [lefts, rights] = [0, 1].map(|side| widest(side).unwrap_or(0));
    let line = |(line, [left, right]): (&StepLine, &[String; 2])| {
        let gap = |side: &str, width: usize| " ".repeat(width.saturating_sub(side.width()));
        let beside = line.beside.as_ref().map(|math| format!("{}   | {}", gap(right, rights), pen.formula(math)));
        format!("    {}{left}{right}{}\n", gap(left, lefts), beside.unwrap_or_default())
    };
    lines.iter().zip(&sides).map(line).collect()
}

pub(super) fn grid(grid: &Grid, style: &Style) -> String {
    let measured = measure(grid, style.pen());
    let gap = if grid.layout == Layout::Terms { 0 } else { 2 };
    let blocks = measured.blocks(grid.layout, style.width, gap);
    blocks.iter().map(|columns| grid_block(grid, &measured, columns, gap, style)).collect::<Vec<_>>().join("\n")
}

fn grid_block(grid: &Grid, measured: &Measurements, columns: &[usize], gap: usize, style: &Style) -> String {
    let drawn = |lines: String| if style.format == Format::Plain { to_ascii(&lines) } else { lines };
    let joint = |position: usize, fill: &str, bar: &str| match position {
        0 => String::new(),
        1 if grid.layout == Layout::Scheme => [fill, bar, fill].concat(),
        _ => fill.repeat(gap),
    };
    let mut out = String::new();
    for (row, cells) in grid.rows.iter().zip(&measured.cells) {
        let (mut rule, mut line) = (String::new(), String::new());
        for (position, &column) in columns.iter().enumerate() {
            let (cell, width) = (&cells[column], measured.widths[column]);
            let fill = if row.rule.as_ref().is_some_and(|ruled| ruled.contains(&column)) { "─" } else { " " };
            // A last column of sentences may be wider than the screen.
            let ruled = if grid.layout == Layout::Words && position + 1 == columns.len() {
                width.min(LONGEST_RULE)
            } else {
                width
            };
            rule += &drawn(joint(position, fill, if fill == " " { " " } else { "┼" }) + &fill.repeat(ruled));
            let spare = width - cell.text.width();
            let after = if grid.layout.is_flush_left(column) { spare } else { cell.shortfall };
            let content = paint(&cell.text, row.cells.get(column).map_or(Tone::Plain, |cell| cell.tone), style.colour);
            line += &[drawn(joint(position, " ", "│")), " ".repeat(spare - after), content, " ".repeat(after)].concat();
        }
        out.extend(
            [rule.trim_end(), line.trim_end()]
                .into_iter()
                .filter(|text| !text.is_empty())
                .flat_map(|text| [text, "\n"]),
        );
    }
    out
}
