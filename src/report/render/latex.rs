//! LaTeX that needs only `amsmath`.

use super::grid::{Measured, measure};
use super::{Alphabet, Pen, escape};
use crate::report::document::{Block, Cell, Equation, Grid, GridRow, Layout, Span, Tone};

/// About as many characters as a line of an article holds.
const PAGE_WIDTH: usize = 72;
/// A table of words starts anew after this many rows, since it cannot break across pages.
const PAGE_ROWS: usize = 20;
const NARROW_COLUMN: usize = 20;

pub(super) fn whole_document(body: &str) -> String {
    format!("\\documentclass{{article}}\n\\usepackage{{amsmath}}\n\\begin{{document}}\n\n{body}\n\\end{{document}}\n")
}

pub(super) fn block(block: &Block, pen: Pen) -> String {
    match block {
        Block::Heading(heading) => format!("\\subsection*{{{}}}\n", escape::latex(heading)),
        Block::Paragraph(lines) => {
            lines.iter().map(|line| format!("\\noindent {}\\par\n", pen.sentence(line))).collect()
        }
        Block::Verdict(_, line) => format!("\\medskip\\noindent\\textbf{{{}}}\\par\\medskip\n", pen.sentence(line)),
        Block::Equations(lines) => equations(lines, pen),
        Block::Grid(grid) if grid.layout == Layout::Words => words(grid, pen),
        Block::Grid(grid) => array(grid, pen),
        Block::Picture { ascii, .. } => {
            // Only this exact text can end the environment early.
            let ascii = ascii.replace("\\end{verbatim}", "\\end {verbatim}");
            format!("{{\\scriptsize\n\\begin{{verbatim}}\n{ascii}\\end{{verbatim}}\n}}\n")
        }
        Block::PageBreak => "\\newpage\n".into(),
    }
}

fn equations(lines: &[Equation], pen: Pen) -> String {
    let length = |line: &Equation| {
        [&line.left, &line.right].map(|side| Pen::new(Alphabet::Unicode).formula(side).chars().count())
    };
    let widest = |side: usize| lines.iter().map(|line| length(line)[side]).max().unwrap_or(0);
    let remark = |line: &Equation| {
        line.remark.as_ref().map_or(String::new(), |r| format!(" \\quad \\text{{({})}}", escape::latex(r)))
    };
    // A display cannot break its lines, but running text can.
    if widest(0) + widest(1) > PAGE_WIDTH + 10 || lines.len() > PAGE_ROWS {
        let line = |line: &Equation| {
            format!("${}{}{}$\\par\\smallskip\n", pen.formula(&line.left), pen.formula(&line.right), remark(line))
        };
        return format!("\\begin{{flushleft}}\n{}\\end{{flushleft}}\n", lines.iter().map(line).collect::<String>());
    }
    let line = |line: &Equation| {
        format!("{} &{}{}", pen.formula(&line.left), pen.formula(&line.right).trim_start(), remark(line))
    };
    format!("\\begin{{align*}}\n{}\n\\end{{align*}}\n", lines.iter().map(line).collect::<Vec<_>>().join(" \\\\\n"))
}

fn array(grid: &Grid, pen: Pen) -> String {
    let measured = measure(grid, pen);
    let mut out = String::new();
    for columns in measured.blocks(grid.layout, Some(PAGE_WIDTH), if grid.layout == Layout::Terms { 0 } else { 2 }) {
        let specification = match grid.layout {
            Layout::Scheme => format!("r|{}", "r".repeat(columns.len() - 1)),
            Layout::Terms => {
                columns.iter().map(|&column| if grid.layout.is_flush_left(column) { "l@{}" } else { "r@{}" }).collect()
            }
            _ => "r".repeat(columns.len()),
        };
        // Without the stretch, fractions and exponents touch the rules.
        out += &format!("\\[\n\\renewcommand{{\\arraystretch}}{{1.35}}\n\\begin{{array}}{{{specification}}}\n");
        for (row, cells) in grid.rows.iter().zip(&measured.cells) {
            let ruled: Vec<usize> = (1..)
                .zip(&columns)
                .filter(|(_, c)| row.rule.as_ref().is_some_and(|r| r.contains(*c)))
                .map(|(p, _)| p)
                .collect();
            if let (Some(first), Some(last)) = (ruled.first(), ruled.last()) {
                out += &format!("\\cline{{{first}-{last}}}\n");
            }
            let content =
                |&column: &usize| row.cells.get(column).map_or(String::new(), |cell| entry(cell, &cells[column], pen));
            let line = columns.iter().map(content).collect::<Vec<_>>().join(" & ");
            out += &format!("{line} \\\\\n");
        }
        out += "\\end{array}\n\\]\n";
    }
    out
}

fn entry(cell: &Cell, measured: &Measured, pen: Pen) -> String {
    let span = |span: &Span| match span {
        Span::Math(math) => pen.formula(math),
        Span::Words(words) => format!("\\text{{{}}}", escape::latex(words)),
    };
    let content: String = cell.text.0.iter().map(span).collect();
    // A leading sign of a later term is an operator, with the space that goes with one.
    let content = if content.starts_with(' ') { format!("{{}}{content}{{}}") } else { content };
    let mark = if measured.text.contains(['.', ',']) { "0" } else { "." };
    let padding = measured
        .shortfall
        .checked_sub(1)
        .map_or(String::new(), |zeros| format!("\\phantom{{{mark}{}}}", "0".repeat(zeros)));
    match cell.tone {
        Tone::Plain => content + &padding,
        Tone::Marked => format!("\\boxed{{{content}}}{padding}"),
        _ => format!("\\boldsymbol{{{content}}}{padding}"),
    }
}

fn words(grid: &Grid, pen: Pen) -> String {
    let widths = measure(grid, pen).widths;
    // Narrow columns keep their width, and the others share what is left.
    let narrow: usize = widths.iter().filter(|&&width| width <= NARROW_COLUMN).map(|width| width + 3).sum();
    let wide = widths.iter().filter(|&&width| width > NARROW_COLUMN).count().max(1);
    let share = (PAGE_WIDTH.saturating_sub(narrow) as f64 / (wide * PAGE_WIDTH) as f64).max(0.12);
    let column =
        |&width: &usize| if width <= NARROW_COLUMN { "l".into() } else { format!("p{{{share:.2}\\linewidth}}") };
    let specification: String = widths.iter().map(column).collect();
    let line =
        |cells: &[Cell]| cells.iter().map(|cell| pen.sentence(&cell.text)).collect::<Vec<_>>().join(" & ") + " \\\\\n";
    let Some((headings, rows)) = grid.rows.split_first() else { return String::new() };
    let table = |rows: &[GridRow]| {
        let body: String = rows.iter().map(|row| line(&row.cells)).collect();
        format!(
            "\\noindent{{\\footnotesize\\begin{{tabular}}{{{specification}}}\n{}\\hline\n{body}\\end{{tabular}}}}\\par\\medskip\n",
            line(&headings.cells)
        )
    };
    rows.chunks(PAGE_ROWS).map(table).collect()
}
