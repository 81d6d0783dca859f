//! Grading a form's export, with its time and its peak of memory.

use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;

use crate::timing::{Program, milliseconds};

const HORNER: &str = env!("CARGO_BIN_EXE_horner");
const QUESTIONS: usize = 20;

/// The name, the pupils, and the arguments after `grade`. A workbook is the one that the case before it wrote.
const CASES: [(&str, usize, &[&str]); 5] = [
    ("1,000 pupils", 1_000, &["export.csv"]),
    (
        "1,000 pupils, to a workbook and pages",
        1_000,
        &["export.csv", "--output", "graded.xlsx", "--feedback", "pages.html"],
    ),
    ("1,000 pupils, from that workbook", 1_000, &["graded.xlsx"]),
    ("10,000 pupils", 10_000, &["export.csv"]),
    (
        "10,000 pupils, to a workbook and pages",
        10_000,
        &["export.csv", "--output", "graded.xlsx", "--feedback", "pages.html"],
    ),
];

/// Every other answer is wrong in a way of its own, since equal answers are judged once. Half have lines of working.
fn export(pupils: usize) -> String {
    let roots = |question: usize| (question + 2, 2 * question + 5);
    let heading = |question: usize| {
        let (a, b) = roots(question);
        format!(",{} x^2-{}x+{}", ["Factor", "Find the roots of"][question % 2], a + b, a * b)
    };
    let answer = |pupil: usize, question: usize| {
        let (a, b) = roots(question);
        let (sum, product, b) = (a + b, a * b, b + pupil * ((pupil + question) % 2));
        match (question % 2, pupil / 2 % 2) {
            (0, 0) => format!(",(x-{a})(x-{b})"),
            (0, _) => format!(",\"x^2-{a}x-{b}x+{product}\n= x(x-{a})-{b}(x-{a})\n= (x-{a})(x-{b})\""),
            (_, 0) => format!(",x = {a} or x = {b}"),
            _ => format!(",\"x^2-{sum}x+{product} = 0\n(x-{a})(x-{b}) = 0\nx = {a} or x = {b}\""),
        }
    };
    let row = |pupil: usize| {
        format!("2026/12/01 9:14:02,Pupil {pupil}{}\n", String::from_iter((0..QUESTIONS).map(|own| answer(pupil, own))))
    };
    format!("Timestamp,Name{}\n", String::from_iter((0..QUESTIONS).map(heading)))
        + &String::from_iter((0..pupils).map(row))
}

/// Linux keeps the peak of a running process, which is read every millisecond.
fn peak_mebibytes(arguments: &[&str], folder: &Path) -> Option<usize> {
    let mut child = Command::new(HORNER).args(arguments).current_dir(folder).stdout(Stdio::null()).spawn().ok()?;
    let mut peak = None;
    while child.try_wait().ok()?.is_none() {
        let status = std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
        let kibibytes = status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.split_whitespace().next());
        peak = peak.max(kibibytes.and_then(|count| count.parse::<usize>().ok()));
        std::thread::sleep(Duration::from_millis(1));
    }
    peak.map(|kibibytes| kibibytes.div_ceil(1024))
}

pub fn print(is_chosen: impl Fn(&str, &str) -> bool, folder: &Path) {
    if !is_chosen("grade", "") {
        return;
    }
    println!("\n| grade, {QUESTIONS} questions | time | memory |\n| --- | ---: | ---: |");
    for (name, pupils, arguments) in CASES {
        std::fs::write(folder.join("export.csv"), export(pupils)).expect("the folder can be written to");
        let arguments = [&["grade"], arguments].concat();
        let seconds = Program::new("horner", HORNER, &arguments, folder).seconds(Duration::from_secs(60));
        let memory = seconds.and_then(|_| peak_mebibytes(&arguments, folder));
        println!(
            "| {name} | {} | {} |",
            milliseconds(seconds),
            memory.map_or("–".into(), |peak| format!("{peak} MiB"))
        );
    }
}
