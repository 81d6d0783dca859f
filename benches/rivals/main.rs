//! `cargo bench [-- WORD…]` races horner against the rivals that are installed, and prints a Markdown table.
//! With words, only the cases whose task or name contains one of them run.

mod cases;
mod classes;
mod families;
mod letters;
mod programs;
mod school;
mod timing;

use std::time::Duration;

use timing::milliseconds as time;

const CAP: Duration = Duration::from_secs(10);
/// A rival is stopped once it has lost. This covers Python's start.
const SLACK_SECONDS: f64 = 0.3;

fn main() {
    let words: Vec<String> = std::env::args().skip(1).filter(|word| !word.starts_with("--")).collect();
    let is_chosen =
        |task: &str, name: &str| words.is_empty() || words.iter().any(|word| task == word || name.contains(word));
    let folder = tempfile::tempdir().expect("there is a folder for temporary files");
    println!("| task | case | horner | with AVX2 | best rival | its time | speed-up | with AVX2 |");
    println!("| --- | --- | ---: | ---: | --- | ---: | ---: | ---: |");
    for case in cases::all().into_iter().filter(|case| is_chosen(case.task.command(), case.name)) {
        let (mut horner, rivals) = programs::entrants(&case, folder.path());
        let ours = [horner.seconds(CAP), horner.with_instructions("avx2").seconds(CAP)];
        let mut best: Option<(f64, &str)> = None;
        for mut rival in rivals {
            let cap = best.map_or(CAP, |(seconds, _)| Duration::from_secs_f64(seconds + SLACK_SECONDS));
            let seconds = rival.seconds(cap).filter(|&seconds| best.is_none_or(|best| seconds < best.0));
            best = seconds.map(|seconds| (seconds, rival.name)).or(best);
        }
        let ratio =
            |ours: Option<f64>| ours.zip(best).map_or("–".into(), |(ours, best)| format!("{:.1}×", best.0 / ours));
        let rival = best.map_or(format!("none within {} s", CAP.as_secs()), |best| best.1.into());
        let cells = [ours.map(time), [rival, time(best.map(|best| best.0))], ours.map(ratio)].concat();
        println!("| {} | {} | {} |", case.task.command(), case.name, cells.join(" | "));
    }
    school::print(is_chosen, CAP, folder.path());
    classes::print(is_chosen, folder.path());
}
