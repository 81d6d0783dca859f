//! The entry points of the targets in `fuzz/`. Only `cargo fuzz` compiles this.

use std::io::Cursor;
use std::time::Duration;

use crate::homework::{self, Question, Task};
use crate::parse::file::sheet::Sheet;
use crate::parse::file::{Column, Lines, mpsolve};
use crate::parse::{self, DecimalMark, Marks};
use crate::report::render::{Alphabet, Format, Pen, Style};
use crate::report::result::Checked;
use crate::report::{Notation, Subject, diagnostic, sheet};
use crate::run::Run;
use crate::task::Job;

fn briefly() -> Run {
    Run::default().with_timeout(Some(Duration::from_millis(200)))
}

fn marks(choice: u8) -> Marks {
    Marks { flag: [None, Some(DecimalMark::Comma), Some(DecimalMark::Point)][usize::from(choice % 3)], seen: None }
}

/// An error can be shown, and a polynomial reads back as the same in each alphabet.
pub fn polynomial(choice: u8, text: &str) {
    let run = briefly();
    let reading = match parse::polynomial(text, marks(choice).with_evidence(&[text], &[]), &run) {
        Ok(reading) => reading,
        Err(error) => return assert!(!diagnostic::error(&error, &Style::default()).contains('\x1b')),
    };
    if reading.value.coefficients().iter().map(|coefficient| coefficient.bits() + 64.0).sum::<f64>() > 1e5 {
        return;
    }
    let Ok(math) = Notation::new(reading.variable, reading.decimals, 15, &run).in_full().poly(&reading.value) else {
        return;
    };
    for alphabet in [Alphabet::Unicode, Alphabet::Ascii, Alphabet::Program, Alphabet::Latex] {
        let printed = Pen::new(alphabet).formula(&math);
        match parse::polynomial(&printed, Marks::default(), &run)
            .and_then(|again| again.value.equals(&reading.value, &run))
        {
            Ok(same) => assert!(same || math.is_rounded(), "{printed}"),
            Err(error) => assert!(error.is_stop() || error.kind() == crate::ErrorKind::Limit, "{printed}: {error}"),
        }
    }
}

/// Every answer gets a verdict that can be shown.
pub fn answer(choice: u8, text: &str) {
    let (run, task) = (briefly(), Task::ALL[usize::from(choice) % Task::ALL.len()]);
    let at = if choice < 192 { "2" } else { "1+i" };
    let Ok(question) = Question::read(task, "(x-1)^2(x^2-2)", [Some("x-2"), Some(at), None], Marks::default(), &run)
    else {
        return;
    };
    let Ok(judgement) = homework::judge(&question, text, marks(choice / 7).flag, &run) else { return };
    let subject = Subject::new(&question.reading, Job { steps: false, digits: 15, run: &run });
    for format in [Format::Text, Format::Latex, Format::Json] {
        let shown = subject.present(
            "check",
            &Checked { question: &question, judgement: &judgement, worked: None },
            &Style { format, ..Style::default() },
        );
        assert!(!shown.unwrap_or_default().contains('\x1b'));
    }
}

/// Any bytes as a list, an MPSolve file and a sheet. A sheet that is written reads back as the same.
pub fn file(bytes: &[u8]) {
    let open = |bytes: &[u8]| Lines::new("file.csv", Box::new(Cursor::new(bytes.to_vec())));
    let Ok(lines) = open(bytes) else { return };
    assert!(Column::new(lines, false).map(|entry| entry.line).is_sorted());
    let _ = open(bytes).and_then(mpsolve::read);
    if let Ok(first) = open(bytes).and_then(Sheet::from_lines) {
        let again =
            sheet::csv(&first.rows, first.delimiter).and_then(|written| open(&written)).and_then(Sheet::from_lines);
        let numbers = |sheet: &Sheet| sheet.rows.iter().map(|row| row.number).collect::<Vec<_>>();
        assert_eq!(again.map(|again| numbers(&again)), Ok(numbers(&first)));
    }
}
