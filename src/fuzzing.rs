//! The entry points of the targets in `fuzz/`. Only `cargo fuzz` compiles this.

use std::io::Cursor;
use std::time::Duration;

use crate::homework::grade::Grader;
use crate::homework::{self, Question, Task};
use crate::parse::file::{Column, Lines, mpsolve};
use crate::parse::{self, DecimalMark, Marks};
use crate::report::render::{Alphabet, Format, Pen, Style};
use crate::report::result::Checked;
use crate::report::{Notation, diagnostic, sheet};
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

/// Each task meets each of these. The last three are for the tasks that solve.
const QUESTIONS: [&str; 8] = [
    "(x-1)^2(x^2-2)",
    "x^4-5x^2+4",
    "2x^2-8x = 10",
    "3(x-2) = x+4",
    "x^2-a^2",
    "x^2/(x-2) = 4/(x-2)",
    "(x-1)/(x+3) >= 0",
    "1 < x^2 <= 4",
];

/// Any working gets a verdict that can be shown.
pub fn answer(choice: u8, text: &str) {
    let (run, task) = (briefly(), Task::ALL[usize::from(choice) % Task::ALL.len()]);
    let polynomial = QUESTIONS[usize::from(choice) / Task::ALL.len() % QUESTIONS.len()];
    let at = if choice < 192 { "2" } else { "1+i" };
    let Ok(question) = Question::read(task, polynomial, [Some("x-2"), Some(at), None], Marks::default(), &run) else {
        return;
    };
    let Ok(judgement) = homework::judge(&question, text, marks(choice / 7).flag, &run) else { return };
    let subject = question.subject(Job { steps: false, digits: 15, language: Default::default(), run: &run });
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
    let run = Run::default();
    let timeout = Some(Duration::from_millis(200));
    let grader = Grader { key: None, strict: false, marks: Marks::default(), timeout, run: &run };
    if let Ok(first) = grader.grade("file.csv", bytes) {
        let written = sheet::write("file.csv", &sheet::Graded::new(&first.sheet, Vec::new(), []), Default::default());
        let again = written.and_then(|written| grader.grade("file.csv", &written));
        assert_eq!(again.map(|again| again.answers.len()), Ok(first.answers.len()));
    }
}
