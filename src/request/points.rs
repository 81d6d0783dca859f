//! One polynomial at many points, which is prepared once.

use super::command::Request;
use super::given::Given;
use super::settings::Settings;
use crate::error::Result;
use crate::language::Text;
use crate::number::Decimal;
use crate::parse::{self, DecimalMark, Marks, Reading};
use crate::poly::Poly;
use crate::report::Notation;
use crate::report::render::Style;
use crate::report::result::{PlainLines, points};
use crate::run::Run;
use crate::scheme::{Accuracy, Curve, Evaluation, Workspace};
use crate::{limits, threads};

/// After this many plain readings in a row, the next ones are shared among threads.
const SHARED_LINES: usize = 2000;
/// Past this many derivatives, preparing a curve for each would take longer than it saves.
const MOST_CURVES: usize = 32;

pub(crate) struct Points {
    pub reading: Reading,
    /// Of the polynomial and its derivatives.
    evaluations: Vec<Evaluation<Poly>>,
    short_way: Option<(Vec<Curve>, PlainLines)>,
    /// The file is a spreadsheet's, where an empty line gets a note.
    has_cells: bool,
    marks: Marks,
    settings: Settings,
    style: Style,
}

/// The answers to some lines, and how much of the input those took.
#[derive(Default)]
pub(crate) struct Answered {
    pub parts: Vec<String>,
    pub bytes: usize,
    pub lines: usize,
}

impl Points {
    /// `request` is one for `eval`, without its point.
    pub fn new(request: &Request, run: &Run) -> Result<Self> {
        let (mut given, settings) = (Given::new(request.command.name, &request.form, run), request.form.settings);
        let marks = settings.marks().with_evidence(given.text("polynomial").as_slice(), &[]);
        let derivatives = given.count("derivatives").unwrap_or(0);
        given.marks = marks;
        given.read()?;
        limits::check_derivatives(derivatives)?;
        let polys = std::iter::successors(Some(given.f().clone()), |f| Some(f.derivative())).take(derivatives + 1);
        let polys = polys.map(|f| run.check().map(|()| f)).collect::<Result<Vec<_>>>()?;
        // Programs read these bare numbers, and so they do not follow the language.
        let style = Style { decimal_comma: settings.mark == Some(DecimalMark::Comma), ..settings.style() };
        let curves = || polys.iter().map(|f| Curve::new(f, settings.digits, run)).collect::<Result<Vec<_>>>();
        let writer = PlainLines::new(&style, settings.digits.is_some()).filter(|_| polys.len() <= MOST_CURVES);
        let short_way = writer.map(|writer| curves().map(|curves| (curves, writer))).transpose()?;
        let evaluations = polys.into_iter().map(Evaluation::new).collect();
        let has_cells = parse::file::has_extension(given.text("points").unwrap_or_default(), &["csv", "tsv"]);
        Ok(Self { reading: given.reading, evaluations, short_way, has_cells, marks, settings, style })
    }

    /// The line for any point, and the notes on it after those that came with it.
    pub fn line(&self, text: &str, notes: Vec<Text>, run: &Run) -> Result<(String, Vec<Text>)> {
        let point = parse::number(text, self.marks, run)?;
        let point = Reading { notes: [notes, point.notes].concat(), ..point };
        let values = self.evaluations.iter().map(|f| f.at(&point.value, run)?.simplified(run));
        let values = values.collect::<Result<Vec<_>>>()?;
        let decimals = self.reading.decimals || point.decimals;
        let notation = Notation::new(None, decimals, self.settings.job(run).digits, run);
        Ok((points::line(&point, &values, self.settings.digits.is_some(), notation, &self.style)?, point.notes))
    }

    /// Answers whole lines of `input` as `line` would, up to the first that is not a plain reading or needs `line`.
    /// `streak` is how many lines that were the last time.
    pub fn plain_lines(&self, input: &[u8], streak: usize, run: &Run) -> Result<Answered> {
        let count = if streak >= SHARED_LINES { 2 * threads::count() } else { 1 };
        let (mut pieces, mut rest) = (Vec::new(), input);
        while !rest.is_empty() {
            let least = (input.len() / count).min(rest.len() - 1);
            let end = rest[least..].iter().position(|&byte| byte == b'\n').map_or(rest.len(), |at| least + at + 1);
            pieces.extend(rest.split_off(..end));
        }
        let mut all = Answered::default();
        for (piece, answered) in pieces.iter().zip(threads::map(true, pieces.clone(), |piece| self.piece(piece, run))?)
        {
            all.parts.extend(answered.parts);
            (all.bytes, all.lines) = (all.bytes + answered.bytes, all.lines + answered.lines);
            if answered.bytes < piece.len() {
                break;
            }
        }
        Ok(all)
    }

    fn piece(&self, input: &[u8], run: &Run) -> Result<Answered> {
        let (mut answered, mut out) = (Answered::default(), String::new());
        let Some((curves, writer)) = &self.short_way else { return Ok(answered) };
        let (mut space, mut point) = (Workspace::default(), Decimal::default());
        let mut values = vec![(Decimal::default(), Accuracy::Exact); curves.len()];
        let mut answer = |text: &[u8]| {
            let (x, decimals) = parse::plain_number(text, self.marks)?;
            for (curve, (value, accuracy)) in curves.iter().zip(&mut values) {
                *accuracy = curve.at(x, &mut space, value)?;
            }
            if writer.shows_point() {
                space.write_point(x, &mut point);
            }
            writer.write(&point, &values, decimals || self.reading.decimals, &mut out).then_some(())
        };
        for line in input.split_inclusive(|&byte| byte == b'\n') {
            run.check()?;
            let Some(text) = line.strip_suffix(b"\n") else { break };
            let text = text.strip_suffix(b"\r").unwrap_or(text);
            // A lone carriage return ends a line too, which only the general way counts.
            let is_padding = |byte: &&u8| matches!(byte, b' ' | b'\t');
            let text = &text[text.iter().take_while(is_padding).count()..];
            let text = &text[..text.len() - text.iter().rev().take_while(is_padding).count()];
            if (self.has_cells || !text.is_empty()) && answer(text).is_none() {
                break;
            }
            (answered.bytes, answered.lines) = (answered.bytes + line.len(), answered.lines + 1);
        }
        answered.parts.push(out);
        Ok(answered)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::request::{COMMANDS, POLYNOMIAL};

    #[rustfmt::skip]
    const CURVES: [&str; 9] = [
        "x", "0", "x^2-3", "x/2+1", "x^3/3-x", "1e-9x^2", "0.5x^7-1e18x", "sqrt(2)x+pi",
        "-5.3e-7,1.9e-5,-2.54e-4,0.0103,-0.2,19.78,0",
    ];
    const OPTIONS: [(&str, &str); 9] = [
        ("digits", "1"),
        ("digits", "8"),
        ("digits", "17"),
        ("digits", "30"),
        ("format", "json"),
        ("format", "plain"),
        ("decimal-comma", ""),
        ("derivatives", "1"),
        ("derivatives", "2"),
    ];

    proptest! {
        #![proptest_config(crate::testing::seeded(200))]

        #[test]
        fn the_short_way_writes_what_the_general_one_does(
            curve in prop::sample::select(&CURVES[..]),
            options in prop::collection::vec(prop::sample::select(&OPTIONS[..]), 0..4),
            readings in prop::collection::vec(r"-?([0-9]{1,2}|[0-9]{15})(\.[0-9]{1,4})?(e-?1?[0-9])?", 1..8),
        ) {
            let eval = COMMANDS.iter().find(|command| command.name == "eval").unwrap();
            let (mut request, run) = (Request::new(eval), Run::default());
            request.set(&POLYNOMIAL, curve)?;
            options.iter().try_for_each(|(name, value)| request.set(eval.option(name, &[])?, *value))?;
            let points = Points::new(&request, &run)?;
            let answered = points.plain_lines((readings.join("\r\n") + "\n").as_bytes(), SHARED_LINES, &run)?;
            let general = readings[..answered.lines].iter().map(|text| points.line(text, Vec::new(), &run).unwrap().0);
            prop_assert_eq!(answered.parts.concat(), general.collect::<String>());
            let is_usual = curve == CURVES[8] && readings[0].len() < 5;
            prop_assert!(answered.lines > 0 || !is_usual);
        }
    }
}
