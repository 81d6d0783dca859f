//! `cargo bench [-- WORD…]` races horner against the rivals that are installed, and prints a Markdown table.
//! With words, only the cases whose task or name contains one of them run.

mod families;
mod programs;

use std::time::Duration;

use families::{Poly, Random};

const CAP: Duration = Duration::from_secs(60);

pub struct Case {
    task: &'static str,
    name: &'static str,
    digits: usize,
    polynomials: Vec<Poly>,
}

fn cases() -> Vec<Case> {
    let mut random = Random(1819);
    let case = |task, name, digits, polynomial| Case { task, name, digits, polynomials: vec![polynomial] };
    vec![
        case("factor", "one exercise", 15, random.exercise()),
        Case {
            task: "factor",
            name: "20,000 exercises",
            digits: 15,
            polynomials: (0..20_000).map(|_| random.exercise()).collect(),
        },
        case("factor", "Swinnerton-Dyer, degree 128", 15, families::swinnerton_dyer(7)),
        case("factor", "Swinnerton-Dyer, degree 256", 15, families::swinnerton_dyer(8)),
        case("factor", "x²⁵²⁰ − 1", 15, families::roots_of_unity(2520)),
        case("factor", "Wilkinson, degree 160", 15, families::wilkinson(160)),
        case(
            "factor",
            "four random factors of degree 100",
            15,
            families::product([100; 4].map(|degree| random.dense(degree, 100))),
        ),
        case("factor", "random irreducible, degree 1,000", 15, random.dense(1_000, 64)),
        case("roots", "Wilkinson, degree 160", 30, families::wilkinson(160)),
        case("roots", "Chebyshev, degree 160", 30, families::chebyshev(160)),
        case("roots", "Mandelbrot, degree 255", 30, families::mandelbrot(8)),
        case("roots", "Mandelbrot, degree 511", 30, families::mandelbrot(9)),
        case("roots", "Mignotte, degree 200", 30, families::mignotte(200, 100)),
        case("roots", "random, degree 100, 1,000 digits", 1_000, random.dense(100, 20)),
        case("roots", "random, degree 1,000", 15, random.dense(1_000, 20)),
        case("roots", "random, degree 10,000", 15, random.dense(10_000, 20)),
        case("newton", "x³ − 2x − 5, 100,000 digits", 100_000, families::wallis()),
        case("newton", "x³ − 2x − 5, 1,000,000 digits", 1_000_000, families::wallis()),
    ]
}

fn main() {
    let words: Vec<String> = std::env::args().skip(1).filter(|word| !word.starts_with("--")).collect();
    let is_chosen =
        |case: &Case| words.is_empty() || words.iter().any(|word| case.task == word || case.name.contains(word));
    let folder = tempfile::tempdir().expect("there is a folder for temporary files");
    println!("| task | case | horner | best rival | its time | speed-up |\n| --- | --- | ---: | --- | ---: | ---: |");
    for case in cases().into_iter().filter(is_chosen) {
        let mut entrants = programs::entrants(&case, folder.path());
        let ours = entrants.remove(0).seconds(CAP);
        let mut best: Option<(f64, &str)> = None;
        for rival in &mut entrants {
            // A rival is stopped once it has lost. The slack covers Python's start.
            let cap = best.map_or(CAP, |(seconds, _)| Duration::from_secs_f64(seconds + 0.5));
            best = rival
                .seconds(cap)
                .filter(|&seconds| best.is_none_or(|best| seconds < best.0))
                .map(|seconds| (seconds, rival.name))
                .or(best);
        }
        let milliseconds =
            |seconds: Option<f64>| seconds.map_or("–".into(), |seconds| format!("{:.1} ms", 1e3 * seconds));
        let ratio = ours.zip(best).map_or("–".into(), |(ours, (theirs, _))| format!("{:.1}×", theirs / ours));
        let (rival, theirs) = (best.map_or("none within 60 s", |best| best.1), milliseconds(best.map(|best| best.0)));
        println!("| {} | {} | {} | {rival} | {theirs} | {ratio} |", case.task, case.name, milliseconds(ours));
    }
}
