//! A figure in a terminal: Braille dots where there is Unicode, and else stars.

use super::labels::{self, Placed, Room};
use super::lettering::Lettering;
use crate::error::Result;
use crate::report::render::Alphabet;
use crate::task::plot::{ASPECT, Figure, MarkKind, Place, Role};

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

    fn path(&mut self, places: &[Place], gap: usize, ascii: char) {
        places.windows(2).step_by(gap).for_each(|pair| self.line(pair[0], pair[1], 1, ascii));
    }

    /// Puts `sign` into the cell of a place that is in the picture.
    fn put(&mut self, place: Place, sign: char, replaces: impl Fn(char) -> bool) {
        if let Some((column, row)) = self.cell_at(place).filter(|&(column, row)| replaces(self.cells[row][column])) {
            self.cells[row][column] = sign;
        }
    }

    /// What lies under the curves: areas and poles.
    fn ground(&mut self, figure: &Figure) {
        let rows = self.cells.len();
        for (outline, _) in &figure.areas {
            let (top, bottom) = outline.split_at(outline.len() / 2);
            for (&[x, one], &[_, other]) in top.iter().zip(bottom.iter().rev()) {
                for y in shares(rows).filter(|y| (one.min(other)..=one.max(other)).contains(y)) {
                    self.put([x, y], self.sign('░', ':'), |cell| cell == ' ');
                }
            }
        }
        for (&x, y) in figure.poles.iter().flat_map(|x| shares(rows).map(move |y| (x, y))) {
            self.put([x, y], self.sign('┊', '!'), |cell| cell == ' ');
        }
    }

    fn curves(&mut self, figure: &Figure) {
        figure.unit_circle().iter().for_each(|circle| self.path(circle, 2, '.'));
        let steps = figure.newton_steps.iter().flat_map(|step| step.windows(2));
        steps.for_each(|pair| self.line(pair[0], pair[1], 3, '.'));
        for curve in figure.curves.iter().rev() {
            let (gap, ascii) = [(1, '*'), (1, '#'), (1, '%'), (12, '.')][curve.role as usize];
            let is_level = curve.role != Role::First && curve.function.numerator.is_zero();
            curve.branches.iter().filter(|_| !is_level).for_each(|branch| self.path(branch, gap, ascii));
        }
    }

    fn marks(&mut self, figure: &Figure, lettering: Lettering) -> Result<()> {
        let columns = self.cells[0].len();
        for x in shares(columns).filter(|x| figure.solutions.iter().any(|[from, to]| (from..=to).contains(&x))) {
            self.put([x, figure.origin()[1]], self.sign('━', '='), |_| true);
        }
        // A root is drawn last, where two marks share a cell.
        let (roots, others): (Vec<_>, Vec<_>) = figure.marks.iter().partition(|mark| mark.kind == MarkKind::Root);
        for mark in others.into_iter().chain(roots) {
            let sign = match mark.kind {
                MarkKind::OpenEnd => self.sign('○', 'o'),
                MarkKind::Minimum => self.sign('▼', 'v'),
                MarkKind::Maximum => self.sign('▲', '^'),
                MarkKind::Saddle | MarkKind::Inflection => self.sign('◆', 'X'),
                _ => self.sign('●', 'O'),
            };
            self.put(mark.place, sign, |_| true);
        }
        let centre = |place| self.cell_at(place).map_or([-9.0; 2], |(x, y)| [x as f64 + 0.5, y as f64 + 0.5]);
        let (texts, wishes) = lettering.labels(figure, centre)?;
        let cells = |label: &Placed| {
            let start = (label.centre[0] - label.width / 2.0).round() as usize;
            (label.centre[1] as usize, start..start + label.width as usize)
        };
        let covering = |label: &Placed| {
            let (row, columns) = cells(label);
            let cost = |cell: &char| match cell {
                ' ' | '░' | ':' => Some(0.0),
                '│' | '|' | '┊' | '!' => Some(4.0),
                _ => None,
            };
            self.cells[row].get(columns)?.iter().map(cost).sum()
        };
        let size = [self.cells[0].len() as f64, self.cells.len() as f64];
        let placed = labels::place(&wishes, &Room { size, reach: None, covering: &covering });
        for ((row, columns), text) in
            placed.iter().zip(&texts).filter_map(|(at, text)| Some((cells(at.as_ref()?), text)))
        {
            self.cells[row].splice(columns, text.chars());
        }
        Ok(())
    }
}

/// The middles of so many cells, as shares of the whole.
fn shares(count: usize) -> impl Iterator<Item = f64> {
    (0..count).map(move |index| (index as f64 + 0.5) / count as f64)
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

pub(super) fn draw(figure: &Figure, lettering: Lettering, width: usize) -> Result<String> {
    let [x_axis, y_axis] = &figure.axes;
    let y_ticks: Vec<_> =
        y_axis.ticks(7).iter().map(|(value, place)| (lettering.tick(value, figure.is_complex), *place)).collect();
    let margin = y_ticks.iter().map(|(label, _)| label.chars().count()).max().unwrap_or(0);
    let columns = width.saturating_sub(margin + 6).max(24);
    // A character is about twice as high as wide.
    let rows = columns * ASPECT.1 as usize / ASPECT.0 as usize / 2;
    let is_unicode = lettering.pen.alphabet == Alphabet::Unicode;
    let mut canvas = Canvas { cells: vec![vec![' '; columns]; rows], dots: vec![vec![0; columns]; rows], is_unicode };
    canvas.axes(figure.origin());
    canvas.ground(figure);
    canvas.curves(figure);
    canvas.marks(figure, lettering)?;

    let [x_name, y_name] = lettering.axis_names(figure);
    let mut out = format!("{:margin$} {y_name}\n", "");
    for (row, cells) in canvas.cells.iter().enumerate() {
        let tick = y_ticks.iter().find(|(_, place)| canvas.cell_at([0.0, *place]) == Some((0, row)));
        let (label, edge) = tick.map_or(("", canvas.sign('│', '|')), |(label, _)| (label, canvas.sign('┤', '+')));
        out += format!("{label:>margin$} {edge}{}", String::from_iter(cells)).trim_end();
        out.push('\n');
    }
    let (mut edge, mut labels) = (vec![canvas.sign('─', '-'); columns], vec![' '; margin + 2 + columns]);
    for (value, place) in x_axis.ticks(columns as u32 / 8) {
        let (label, column) =
            (lettering.tick(&value, false), canvas.cell_at([place, 0.0]).map_or(0, |(column, _)| column));
        let (length, centre) = (label.chars().count(), margin + 2 + column);
        let start = centre.saturating_sub(length / 2).min(labels.len().saturating_sub(length));
        edge[column] = canvas.sign('┬', '+');
        if is_free(&labels, start, length) {
            labels.splice(start..start + length, label.chars());
        }
    }
    let corner = canvas.sign('└', '+');
    Ok(format!(
        "{out}{:margin$} {corner}{} {x_name}\n{}\n",
        "",
        String::from_iter(edge),
        String::from_iter(labels).trim_end()
    ))
}
