//! Tables in pieces that fit a page, since neither `array` nor `tabular` breaks by itself.

use unicode_width::UnicodeWidthStr;

use super::line::{paragraph, sentence};
use crate::language::Piece;
use crate::report::document::{Cell, Grid, Layout, Tone};
use crate::report::render::grid::{Measured, Measurements, measure};
use crate::report::render::{Pen, latex_text};

/// The digits that a line of an article holds, with a margin for wide letters, and those of `\footnotesize`.
pub(super) const PAGE_WIDTH: usize = 64;
const SMALL_PAGE_WIDTH: usize = 78;
/// The rows of a piece, which leave room for fractions, and its lines in `\footnotesize`.
pub(super) const PAGE_ROWS: usize = 20;
const SMALL_PAGE_LINES: usize = 24;
/// The room between two columns, in digits.
const GAP: usize = 2;

pub(super) fn grid(grid: &Grid, pen: Pen) -> String {
    let measured = measure(grid, pen);
    let label = measured.widths.first().copied().unwrap_or(0);
    match grid.layout {
        Layout::Words | Layout::Register | Layout::Lines => tabular(grid, &measured, pen),
        _ if measured.widths.iter().skip(1).any(|width| label + width + 2 * GAP > PAGE_WIDTH) => listed(grid, pen),
        _ => array(grid, &measured, pen),
    }
}

/// The indices of the rows of each piece. Each repeats the headings.
fn pieces(grid: &Grid, most: usize, height: impl Fn(usize) -> usize) -> Vec<Vec<usize>> {
    let head = Vec::from_iter(0..usize::from(grid.has_headings()).min(grid.rows.len()));
    let (mut pieces, mut piece, mut used) = (Vec::new(), head.clone(), 0);
    for row in head.len()..grid.rows.len() {
        if used > 0 && used + height(row) > most {
            pieces.push(std::mem::replace(&mut piece, head.clone()));
            used = 0;
        }
        piece.push(row);
        used += height(row);
    }
    pieces.push(piece);
    pieces
}

/// Where one cell is wider than the page, each row runs on as a paragraph.
fn listed(grid: &Grid, pen: Pen) -> String {
    let row = |cells: &[Cell]| {
        let cells = cells.iter().map(|cell| sentence(&cell.text, pen)).collect::<Vec<_>>();
        paragraph(&cells.join("\\allowbreak\\quad$\\mid$\\quad{}"), "\\smallskip")
    };
    grid.rows.iter().map(|own| row(&own.cells)).collect()
}

fn array(grid: &Grid, measured: &Measurements, pen: Pen) -> String {
    let mut out = String::new();
    for columns in measured.blocks(grid.layout, Some(PAGE_WIDTH), if grid.layout == Layout::Terms { 0 } else { GAP }) {
        let specification = match grid.layout {
            Layout::Scheme => format!("r|{}", "r".repeat(columns.len() - 1)),
            Layout::Terms => {
                columns.iter().map(|&column| if grid.layout.is_flush_left(column) { "l@{}" } else { "r@{}" }).collect()
            }
            _ => "r".repeat(columns.len()),
        };
        let is_blank = |&row: &usize| columns.iter().all(|&column| measured.cells[row][column].text.trim().is_empty());
        for piece in pieces(grid, PAGE_ROWS, |_| 1).into_iter().filter(|piece| !piece.iter().all(is_blank)) {
            // Without the stretch, fractions and exponents touch the rules.
            out += &format!("\\[\n\\renewcommand{{\\arraystretch}}{{1.35}}\n\\begin{{array}}{{{specification}}}\n");
            for (place, &index) in piece.iter().enumerate() {
                let (row, cells) = (&grid.rows[index], &measured.cells[index]);
                let rule = if place == 1 && grid.has_headings() { &grid.rows[1].rule } else { &row.rule };
                let is_ruled = |column: &usize| rule.as_ref().is_some_and(|ruled| ruled.contains(column));
                if let (Some(first), Some(last)) =
                    (columns.iter().position(is_ruled), columns.iter().rposition(is_ruled))
                {
                    out += &format!("\\cline{{{}-{}}}\n", first + 1, last + 1);
                }
                let content = |&column: &usize| {
                    row.cells.get(column).map_or(String::new(), |cell| entry(cell, &cells[column], pen))
                };
                out += &format!("{} \\\\\n", unbracketed(columns.iter().map(content).collect::<Vec<_>>().join(" & ")));
            }
            out += "\\end{array}\n\\]\n";
        }
    }
    out
}

/// After `\\`, a bracket would be taken for its option.
pub(super) fn unbracketed(line: String) -> String {
    if line.starts_with('[') { format!("{{}}{line}") } else { line }
}

fn entry(cell: &Cell, measured: &Measured, pen: Pen) -> String {
    let content = cell.text.written(pen.language, |piece, out| match piece {
        Piece::Math(math) => *out += &pen.formula(math),
        Piece::Words(words) => *out += &format!("\\text{{{}}}", latex_text::escaped(words)),
    });
    // A leading sign of a later term is an operator, with the space that goes with one.
    let content = if content.starts_with(' ') { format!("{{}}{content}{{}}") } else { content };
    let padding = measured.padding().map_or(String::new(), |padding| format!("\\phantom{{{padding}}}"));
    match cell.tone {
        Tone::Plain => content + &padding,
        Tone::Marked => format!("\\boxed{{{content}}}{padding}"),
        _ => format!("\\boldsymbol{{{content}}}{padding}"),
    }
}

/// The widest columns give way, all to one width, until the whole fits.
fn shared_out(wanted: &[usize]) -> Vec<usize> {
    let total = |most: usize| wanted.iter().map(|&width| width.min(most) + GAP).sum::<usize>();
    let most = (1..=SMALL_PAGE_WIDTH).rev().find(|&most| total(most) <= SMALL_PAGE_WIDTH).unwrap_or(1);
    wanted.iter().map(|&width| width.min(most)).collect()
}

fn tabular(grid: &Grid, measured: &Measurements, pen: Pen) -> String {
    let mut out = String::new();
    for columns in measured.blocks(grid.layout, Some(SMALL_PAGE_WIDTH - GAP), GAP) {
        let wanted: Vec<usize> = columns.iter().map(|&column| measured.widths[column]).collect();
        let widths = shared_out(&wanted);
        let is_cut = |place: usize| widths[place] < wanted[place];
        let specification = |(place, &column): (usize, &usize)| match grid.layout.is_flush_left(column) {
            _ if is_cut(place) => format!("p{{{:.3}\\linewidth}}", widths[place] as f64 / SMALL_PAGE_WIDTH as f64),
            true => "l".into(),
            false => "r".into(),
        };
        let specification: String = columns.iter().enumerate().map(specification).collect();
        let height = |row: usize| {
            let lines =
                |(&column, &width): (&usize, &usize)| measured.cells[row][column].text.width().div_ceil(width.max(1));
            columns.iter().zip(&widths).map(lines).max().unwrap_or(1).max(1)
        };
        let line = |&row: &usize| {
            let cell = |(place, &column): (usize, &usize)| {
                let content = grid.rows[row].cells.get(column).map_or(String::new(), |cell| sentence(&cell.text, pen));
                if is_cut(place) { format!("\\raggedright\\hspace{{0pt}}{content}") } else { content }
            };
            let rule = if row == 0 && grid.has_headings() { "\\hline\n" } else { "" };
            let cells = columns.iter().enumerate().map(cell).collect::<Vec<_>>().join(" & ");
            format!("{} \\tabularnewline\n{rule}", unbracketed(cells))
        };
        for piece in pieces(grid, SMALL_PAGE_LINES, height) {
            out += &format!(
                "\\noindent{{\\footnotesize\\tabcolsep=4pt\\begin{{tabular}}[t]{{@{{}}{specification}@{{}}}}\n\
                 {}\\end{{tabular}}}}\\par\\medskip\n",
                piece.iter().map(line).collect::<String>()
            );
        }
    }
    out
}
