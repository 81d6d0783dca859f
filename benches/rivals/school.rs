//! Working, steps, inequalities, curves and interpolation, for which the rivals have no command.

use std::path::Path;
use std::time::Duration;

use crate::families::{self, Random};
use crate::programs::list;
use crate::timing::{Program, milliseconds};

const SHEET: &str = "rows.csv";

/// Right working, which multiplies the equation by ever other numbers before it completes the square.
fn working(lines: usize) -> String {
    let scaled = (3..lines - 2).map(|k| format!("{k}x^2 - {}x = {}", 4 * k, 5 * k));
    let end = ["x^2 - 4x = 5 | +4", "(x - 2)^2 = 9", "x - 2 = ±3", "x1 = 5; x2 = -1", "L = {-1; 5}"];
    scaled.chain(end.map(String::from)).collect::<Vec<_>>().join("\n")
}

/// A third of the answers have a wrong sign.
fn sheet() -> String {
    let row = |index: i64| {
        let (one, other) = (index / 100 + 1, index % 100 + 101);
        let (question, stated) =
            (format!("x^2-{}x+{}", one + other, one * other), if index % 3 == 0 { -one } else { one });
        match index % 2 {
            0 => format!("roots,{question},x = {stated} or x = {other}\n"),
            _ => format!("factor,{question},(x{:+})(x-{other})\n", -stated),
        }
    };
    "task,polynomial,answer\n".to_owned() + &(0..10_000).map(row).collect::<String>()
}

/// The task, the case's name, and the arguments.
fn cases() -> Vec<(&'static str, &'static str, Vec<String>)> {
    let mut random = Random(1819);
    let words = |words: &[&str]| words.iter().map(ToString::to_string).collect::<Vec<_>>();
    let points: Vec<String> = random.dense(499, 10).iter().enumerate().map(|(x, y)| format!("({x},{y})")).collect();
    let check = |lines: usize| words(&["roots", "2x^2-8x = 10", &working(lines)]);
    vec![
        ("check", "working of 20 lines", check(20)),
        ("check", "working of 200 lines", check(200)),
        ("check", "working of 2,000 lines", check(2000)),
        ("grade", "10,000 rows of one-line answers, no two alike", words(&[SHEET])),
        ("solve", "a rational inequality, with steps", words(&["5/(x-1) <= 4/(x+2)", "--steps"])),
        ("factor", "steps: a chain of three shortcuts", words(&["2x^3+4x^2-18x-36", "--steps"])),
        ("factor", "steps: two letters", words(&["48m^4n^2-243n^2", "--steps"])),
        ("solve", "steps: two tables and the formula", words(&["0.2x^4-1.4x^3-11x^2+11x+30", "--steps"])),
        ("roots", "steps: a palindrome", words(&["x^4-7x^3+13x^2-7x+1", "--steps"])),
        ("hint", "steps: after three lines", words(&["roots", "x^4-5x^2+4", "z=x^2 // z^2-5z+4=0 // z=1 or z=4"])),
        ("analyse", "a quartic, with steps", words(&["0.2x^4-1.4x^3-11x^2+11x+30", "--steps"])),
        (
            "build",
            "four conditions, with steps",
            words(&["--through", "f(0)=0, f''(0)=0, f(1)=-2, f'(1)=0", "--steps"]),
        ),
        ("analyse", "random, degree 200", vec![list(&random.dense(200, 20))]),
        ("analyse", "Chebyshev, degree 200", vec![list(&families::chebyshev(200))]),
        ("analyse", "Wilkinson, degree 200", vec![list(&families::wilkinson(200))]),
        ("build", "through 500 points", vec!["--through".into(), points.join(", ")]),
    ]
}

pub fn print(is_chosen: impl Fn(&str, &str) -> bool, cap: Duration, folder: &Path) {
    std::fs::write(folder.join(SHEET), sheet()).expect("the folder takes a file");
    println!("\n| task | case | horner |\n| --- | --- | ---: |");
    for (task, name, arguments) in cases().into_iter().filter(|(task, name, _)| is_chosen(task, name)) {
        let command = Some(task).filter(|task| *task != "solve");
        let arguments: Vec<&str> = command.into_iter().chain(arguments.iter().map(String::as_str)).collect();
        let seconds = Program::new("horner", env!("CARGO_BIN_EXE_horner"), &arguments, folder).seconds(cap);
        println!("| {task} | {name} | {} |", milliseconds(seconds));
    }
}
