//! Grades a class's answers to one question, with nothing but the library.
//!
//! ```sh
//! printf 'Ada: (x-2)(x-3)\nBen: (x+2)(x+3)\n' | cargo run --example grader -- factor 'x^2-5x+6' de
//! ```

use std::error::Error;
use std::io::stdin;
use std::process::ExitCode;
use std::time::Duration;

use horner::{Control, Language, Request, Verdict};

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let graded = match &arguments[..] {
        [task, polynomial] => grade(task, polynomial, "en"),
        [task, polynomial, language] => grade(task, polynomial, language),
        _ => Err("usage: grader TASK POLY [LANGUAGE], with a line `name: answer` for each pupil on stdin".into()),
    };
    graded.map(|()| ExitCode::SUCCESS).unwrap_or_else(|error| {
        eprintln!("{error}");
        ExitCode::FAILURE
    })
}

fn grade(task: &str, polynomial: &str, language: &str) -> Result<(), Box<dyn Error>> {
    let language: Language = language.parse()?;
    let question = Request::new("check").with("task", task).with("polynomial", polynomial).language(language);
    // No answer may hold up the class.
    let control = Control::new().with_timeout(Duration::from_secs(2));
    let (mut correct, mut count) = (0, 0);
    for line in stdin().lines() {
        let line = line?;
        if line.trim().is_empty() {
            continue;
        }
        let (name, answer) = line.split_once(':').unwrap_or(("?", &line));
        let name = name.escape_debug();
        count += 1;
        match control.run(|| question.clone().with("answer", answer).respond()) {
            Ok(response) => {
                let verdict = response.verdict().ok_or("check gives a verdict")?;
                correct += usize::from(verdict == Verdict::Correct);
                println!("{name}: {verdict}");
                for finding in response.findings() {
                    let place = finding.line().map_or(String::new(), |line| format!(", line {line}"));
                    println!("  {}{place}: {finding}", finding.code());
                }
            }
            Err(error) => println!("{name}: no verdict: {error}"),
        }
    }
    println!("{correct} of {count} correct");
    Ok(())
}
