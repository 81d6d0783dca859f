//! A figure in a terminal: Braille dots where there is Unicode, and else stars.

use rug::Rational;

use super::Labeller;
use crate::error::Result;
use crate::report::render::Alphabet;
use crate::task::plot::{ASPECT, Figure, Place};

/// A Braille character has two columns of four dots. These are their bits.
const DOTS: [[u8; 4]; 2] = [[0x01, 0x02, 0x04, 0x40], [0x08, 0x10, 0x20, 0x80]];

struct Canvas {
    cells: Vec<Vec<char>>,
    dots: Vec<Vec<u8>>,
    is_unicode: bool,
}

impl Canvas {
    /// The dot's column, and its row from the top, if it is in the picture.
    fn dot_at(&self, [x, y]: Place) -> Option<(usize, usize)> {
        let scaled = |share: f64, dots: usize| {
            (0.0..=1.0).contains(&share).then(|| ((share * dots as f64) as usize).min(dots - 1))
        };
        scaled(x, 2 * self.cells[0].len()).zip(scaled(1.0 - y, 4 * self.cells.len()))
    }

    fn cell_at(&self, place: Place) -> Option<(usize, usize)> {
        self.dot_at(place).map(|(column, row)| (column / 2, row / 4))
    }

    fn sign(&self, unicode: char, ascii: char) -> char {
        if self.is_unicode { unicode } else { ascii }
    }

    /// `gap` leaves out dots, so that a tangent differs from the curve.
    fn line(&mut self, from: Place, to: Place, gap: usize, ascii: char) {
        let length = (to[0] - from[0]).abs().max((to[1] - from[1]).abs());
        let steps = ((length * 2.0 * self.cells[0].len() as f64) as usize).clamp(1, 100_000);
        for step in (0..=steps).step_by(gap) {
            let along = |part: usize| from[part] + (to[part] - from[part]) * step as f64 / steps as f64;
            if let Some((column, row)) = self.dot_at([along(0), along(1)]) {
                let dots = &mut self.dots[row / 4][column / 2];
                *dots |= DOTS[column % 2][row % 4];
                let braille = char::from_u32(0x2800 + u32::from(*dots)).unwrap_or(' ');
                self.cells[row / 4][column / 2] = self.sign(braille, ascii);
            }
        }
    }

    fn axes(&mut self, origin: Place) {
        if let Some((_, row)) = self.cell_at([0.0, origin[1]]) {
            let rule = self.sign('─', '-');
            self.cells[row].fill(rule);
        }
        if let Some((column, _)) = self.cell_at([origin[0], 0.0]) {
            let (rule, crossing) = (self.sign('│', '|'), self.sign('┼', '+'));
            self.cells.iter_mut().for_each(|row| row[column] = if row[column] == ' ' { rule } else { crossing });
        }
    }

    /// Puts `label` at the first free spot next to a cell, if there is one.
    fn label(&mut self, (column, row): (usize, usize), label: &str) {
        let length = label.chars().count();
        let (right, left) = (column + 2, column.wrapping_sub(length + 1));
        let (below, above) = (row + 1, row.wrapping_sub(1));
        let spots = [
            (right, below),
            (left, below),
            (right, above),
            (left, above),
            (right - 1, below),
            (left.wrapping_add(1), below),
        ];
        if let Some((start, row)) = spots
            .into_iter()
            .find(|&(start, row)| self.cells.get(row).is_some_and(|cells| is_free(cells, start, length)))
        {
            self.cells[row].splice(start..start + length, label.chars());
        }
    }
}

/// Whether there is blank room, with no other label right beside it.
fn is_free(cells: &[char], start: usize, length: usize) -> bool {
    let touches =
        |index: usize| cells.get(index).is_some_and(|cell| cell.is_ascii_alphanumeric() || "−-".contains(*cell));
    let room = cells.get(start..start.saturating_add(length));
    room.is_some_and(|room| room.iter().all(|&cell| cell == ' '))
        && !touches(start.wrapping_sub(1))
        && !touches(start + length)
}

pub(super) fn draw(figure: &Figure, labeller: Labeller, width: usize) -> Result<String> {
    let [x_axis, y_axis] = &figure.axes;
    let y_ticks: Vec<_> =
        y_axis.ticks(7).iter().map(|(value, place)| (labeller.tick(value, figure.is_complex), *place)).collect();
    let margin = y_ticks.iter().map(|(label, _)| label.chars().count()).max().unwrap_or(0);
    let columns = width.saturating_sub(margin + 3).max(24);
    // A character is about twice as high as wide.
    let rows = columns * ASPECT.1 as usize / ASPECT.0 as usize / 2;
    let is_unicode = labeller.pen.alphabet == Alphabet::Unicode;
    let mut canvas = Canvas { cells: vec![vec![' '; columns]; rows], dots: vec![vec![0; columns]; rows], is_unicode };
    canvas.axes([x_axis.place(Rational::ZERO), y_axis.place(Rational::ZERO)]);
    figure
        .tangents
        .iter()
        .flat_map(|tangent| tangent.windows(2))
        .for_each(|pair| canvas.line(pair[0], pair[1], 3, '.'));
    figure.curve.windows(2).for_each(|pair| canvas.line(pair[0], pair[1], 1, '*'));
    let marks: Vec<_> = figure.root_places.iter().map(|&place| canvas.cell_at(place)).collect();
    for &(column, row) in marks.iter().flatten() {
        canvas.cells[row][column] = canvas.sign('●', 'O');
    }
    for (mark, label) in marks.iter().zip(labeller.roots(figure)?) {
        mark.iter().for_each(|&cell| canvas.label(cell, &label));
    }

    let mut out = String::new();
    for (row, cells) in canvas.cells.iter().enumerate() {
        let tick = y_ticks.iter().find(|(_, place)| canvas.cell_at([0.0, *place]) == Some((0, row)));
        let (label, edge) = tick.map_or(("", canvas.sign('│', '|')), |(label, _)| (label, canvas.sign('┤', '+')));
        out += format!("{label:>margin$} {edge}{}", String::from_iter(cells)).trim_end();
        out.push('\n');
    }
    let (mut edge, mut labels) = (vec![canvas.sign('─', '-'); columns], vec![' '; margin + 2 + columns]);
    for (value, place) in x_axis.ticks(columns as u32 / 8) {
        let (label, column) =
            (labeller.tick(&value, false), canvas.cell_at([place, 0.0]).map_or(0, |(column, _)| column));
        let (length, centre) = (label.chars().count(), margin + 2 + column);
        let start = centre.saturating_sub(length / 2).min(labels.len().saturating_sub(length));
        edge[column] = canvas.sign('┬', '+');
        if is_free(&labels, start, length) {
            labels.splice(start..start + length, label.chars());
        }
    }
    let corner = canvas.sign('└', '+');
    Ok(format!("{out}{:margin$} {corner}{}\n{}\n", "", String::from_iter(edge), String::from_iter(labels).trim_end()))
}
