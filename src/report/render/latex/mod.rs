//! LaTeX that needs only `amsmath`, and stays within the page of an `article`.

mod line;
mod tables;

use super::Pen;
use super::breakable::width;
use crate::report::document::{Block, Equation, StepLine, Text};
use crate::report::math::{Math, math};
use line::{formula, paragraph, sentence};
use tables::{PAGE_ROWS, PAGE_WIDTH, unbracketed};

/// The characters in a line of `\scriptsize` typewriter type.
const PICTURE_WIDTH: usize = 92;

pub(super) fn whole_document(body: &str, pen: Pen) -> String {
    let paper = if pen.language.follows("notation-a4-paper") { "[a4paper]" } else { "" };
    format!(
        "\\documentclass{paper}{{article}}\n\\usepackage{{amsmath}}\n\
         \\addtolength{{\\topmargin}}{{-25mm}}\\addtolength{{\\textheight}}{{45mm}}\n\\begin{{document}}\n\n{body}\n\\end{{document}}\n"
    )
}

pub(super) fn block(block: &Block, pen: Pen) -> String {
    match block {
        Block::Title(title) => format!("\\section*{{\\raggedright {}}}\n", sentence(title, pen)),
        Block::Heading(heading) => format!("\\subsection*{{{}}}\n", sentence(heading, pen)),
        Block::Paragraph(lines) => lines.iter().map(|line| paragraph(&sentence(line, pen), "")).collect(),
        Block::Verdict(_, line) => format!("\\medskip\\noindent\\textbf{{{}}}\\par\\medskip\n", sentence(line, pen)),
        Block::Equations(lines) => equations(lines, pen),
        Block::Step(sentences, lines) => step(sentences, lines, pen),
        Block::Grid(grid) => tables::grid(grid, pen),
        Block::Picture { ascii, .. } => {
            // Only this exact text can end the environment early.
            let ascii = ascii.replace("\\end{verbatim}", "\\end {verbatim}");
            let size = if ascii.lines().all(|line| line.len() <= PICTURE_WIDTH) { "scriptsize" } else { "tiny" };
            format!("{{\\{size}\n\\begin{{verbatim}}\n{ascii}\\end{{verbatim}}\n}}\n")
        }
        Block::PageBreak => "\\newpage\n".into(),
    }
}

/// A display can break neither its lines nor across pages, but running text can. Each line has the widths of its parts.
fn fits_a_display(lines: &[[usize; 3]]) -> bool {
    let widest = |part: usize| lines.iter().map(|line| line[part]).max().unwrap_or(0);
    widest(0) + widest(1) + widest(2) <= PAGE_WIDTH && lines.len() <= PAGE_ROWS
}

fn running(left: &Math, right: &Math, pen: Pen) -> String {
    formula(&math![left.clone(), right.clone()], pen)
}

fn equations(lines: &[Equation], pen: Pen) -> String {
    let remark = |line: &Equation| line.remark.as_ref().map(|remark| format!("({})", sentence(remark, pen)));
    let widths = |line: &Equation| [width(&line.left), width(&line.right) + remark(line).map_or(0, |r| r.len() + 2), 0];
    if !fits_a_display(&lines.iter().map(widths).collect::<Vec<_>>()) {
        let line = |line: &Equation| {
            let remark = remark(line).map_or(String::new(), |remark| format!(" \\quad {remark}"));
            format!("${}${remark}\\par\\smallskip\n", running(&line.left, &line.right, pen))
        };
        return format!("\\begin{{flushleft}}\n{}\\end{{flushleft}}\n", lines.iter().map(line).collect::<String>());
    }
    let line = |line: &Equation| {
        let remark = remark(line).map_or(String::new(), |remark| format!(" \\quad \\text{{{remark}}}"));
        format!("{} &{}{remark}", pen.formula(&line.left), pen.formula(&line.right).trim_start())
    };
    format!("\\begin{{align*}}\n{}\n\\end{{align*}}\n", lines.iter().map(line).collect::<Vec<_>>().join(" \\\\\n"))
}

fn step(sentences: &[Text], lines: &[StepLine], pen: Pen) -> String {
    let mut out = String::from("\\medskip\n");
    out.extend(sentences.iter().map(|line| paragraph(&sentence(line, pen), "\\nopagebreak")));
    out.extend(StepLine::runs(lines).map(|run| step_lines(run, pen)));
    out
}

fn step_lines(lines: &[StepLine], pen: Pen) -> String {
    // The indent takes four digits, and so does the bar with its room.
    let widths =
        |line: &StepLine| [4 + width(&line.left), width(&line.right), line.beside.as_ref().map_or(0, |b| 6 + width(b))];
    if !fits_a_display(&lines.iter().map(widths).collect::<Vec<_>>()) {
        let line = |line: &StepLine| {
            let beside =
                line.beside.as_ref().map_or(String::new(), |math| format!(" \\quad\\mid {{}}{}", formula(math, pen)));
            format!("$\\displaystyle {}{beside}$\\par\n", running(&line.left, &line.right, pen))
        };
        format!("\\begin{{quote}}\\raggedright\n{}\\end{{quote}}\n", lines.iter().map(line).collect::<String>())
    } else {
        let line = |line: &StepLine| {
            let beside =
                line.beside.as_ref().map_or(String::new(), |math| format!(" &&\\quad\\mid {{{}}}", pen.formula(math)));
            unbracketed(format!("{} &{}{beside}", pen.formula(&line.left), pen.formula(&line.right).trim_start()))
        };
        let aligned = lines.iter().map(line).collect::<Vec<_>>().join(" \\\\\n");
        format!("\\smallskip\\noindent\\qquad$\\begin{{aligned}}[t]\n{aligned}\n\\end{{aligned}}$\\par\n")
    }
}
