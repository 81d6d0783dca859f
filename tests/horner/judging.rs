//! Verdicts. Many answers go through one sheet, since that takes one run of the program.

use proptest::prelude::*;
use serde_json::Value;

use crate::program::{command, finish, horner, json, seeded};
use crate::properties::gibberish;

/// The task, the polynomial, the divisor or the point, the answer, and the verdict with the findings that it needs.
pub type Case = [String; 5];

pub fn grade(cases: &[Case]) -> Vec<Value> {
    let row = |[task, polynomial, extra, answer, _]: &Case| {
        let [divisor, at] = if task == "divide" { [extra.as_str(), ""] } else { ["", extra] };
        [task, polynomial, divisor, at, answer].map(|cell| format!("\"{}\"", cell.replace('"', "\"\""))).join(",")
            + "\n"
    };
    let sheet: String = cases.iter().map(row).collect();
    let mut grade = command(&["grade", "-", "--format", "json", "--timeout", "60"]);
    let output = finish(&mut grade, format!("task,polynomial,divisor,at,answer\n{sheet}").as_bytes());
    assert_eq!((output.lines().len(), output.err.as_str()), (cases.len(), ""));
    output.lines()
}

pub fn assert_verdicts(cases: &[Case]) {
    let fault = |(case, result): (&Case, Value)| {
        let mut expected = case[4].split(' ');
        let is = |finding: &Value, wanted: &str| match wanted.split_once('@') {
            Some((code, line)) => finding["code"] == code && finding["line"].as_u64() == line.parse().ok(),
            None if ["follows", "breaks"].contains(&wanted) => finding["follows"] == (wanted == "follows"),
            None => finding["code"] == wanted,
        };
        let has = |wanted| result["findings"].as_array().is_some_and(|all| all.iter().any(|own| is(own, wanted)));
        let holds = expected.next() == result["verdict"].as_str() && expected.all(has);
        (!holds).then(|| format!("{case:?} gives {} {} {}", result["verdict"], result["findings"], result["error"]))
    };
    let faults: Vec<String> = cases.iter().zip(grade(cases)).filter_map(fault).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn the_table_of_spellings() {
    assert_table(include_str!("answers.txt"));
}

#[test]
fn the_table_of_working() {
    assert_table(include_str!("working.txt"));
}

fn assert_table(table: &str) {
    let lines = table.lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
    let case =
        |line: &str| line.split('¦').map(|cell| cell.trim().replace('↵', "\n")).collect::<Vec<_>>().try_into().unwrap();
    assert_verdicts(&lines.map(case).collect::<Vec<Case>>());
}

#[test]
fn no_solution_is_about_the_domain_that_is_asked_for() {
    let verdict = |question, over| json(&["check", "roots", question, "L = {}", "--over", over])["verdict"].clone();
    assert_eq!([verdict("x^2=2", "Q"), verdict("x^2=2", "R"), verdict("4x^2=1", "Q")], ["correct", "wrong", "wrong"]);
}

#[test]
fn whatever_the_program_prints_is_a_correct_answer() {
    let printings: [(&str, &str, &str, &[&str]); 23] = [
        ("factor", "0.2x^4-1.4x^3-11x^2+11x+30", "", &[]),
        ("factor", "x^4+1", "", &["factor", "--over", "R"]),
        ("factor", "x^2+1", "", &["factor"]),
        ("roots", "(2x-3)^2(x^2+x+1)(x^2-2)", "", &[]),
        ("roots", "x^3-2x-5", "", &["roots"]),
        ("roots", "x^3-4x+1", "", &["roots"]),
        ("roots", "x^5-3", "", &["roots"]),
        ("roots", "x^5-1e30x+1", "", &["roots"]),
        ("roots", "x^2+1", "", &["roots", "--real"]),
        ("divide", "2x^4+x-5", "2x^2-1", &["divide"]),
        ("eval", "x^3-0.5x", "1/3", &["eval"]),
        ("eval", "x^3-0.5x", "pi", &["eval"]),
        ("taylor", "x^3-0.5x", "-1.5", &["taylor"]),
        ("expand", "(x-0.5)^3", "", &["expand"]),
        ("factor", "2a^2x-18b^2x", "", &["factor"]),
        ("divide", "x^3+kx-6", "x-2", &["divide"]),
        ("solve", "1/2+4/x^2 < 3/x", "", &[]),
        ("solve", "1 < 3-2x <= 4", "", &[]),
        ("solve", "1 < x^2 <= 4", "", &[]),
        ("solve", "x^2-2x-1 >= 0", "", &[]),
        ("solve", "(x-2)^2 > 0", "", &[]),
        ("solve", "x^2+1 < 0", "", &[]),
        ("solve", "x^2/(x-2) = 4/(x-2)", "", &[]),
    ];
    let tables = [
        ("x^3-0.5x", "-1.5", &["eval"][..]),
        ("x^3-x", "2", &["eval", "--derivatives", "1"]),
        ("x^3-x", "1", &["taylor"]),
        ("x^3-x+2", "1+2i", &["eval"]),
        ("ix^2+1", "1-i", &["eval"]),
    ];
    let mut cases = Vec::new();
    for (task, polynomial, extra, arguments) in
        printings.into_iter().chain(tables.map(|(f, at, arguments)| ("table", f, at, arguments)))
    {
        let operands = match (task, extra) {
            (_, "") => vec![polynomial],
            ("divide", _) => vec![polynomial, extra],
            _ => vec![polynomial, "--at", extra],
        };
        let styles: [&[&str]; 7] = [
            &["--steps"],
            &["--steps", "--format", "plain"],
            &["--steps", "--decimal-comma"],
            &["--steps", "--lang", "de"],
            &[],
            &["--format", "latex"],
            &["--format", "markdown"],
        ];
        for style in styles {
            let steps: &[&str] = if task == "table" { &["--steps"] } else { &[] };
            let printed = horner(&[arguments, &operands, style, steps].concat()).out;
            cases.push([task, polynomial, extra, &printed, "correct"].map(String::from));
        }
    }
    assert_verdicts(&cases);
}

#[test]
fn the_deepest_answer_gets_its_verdict_on_every_thread() {
    let answer = format!("{}x{}", "(".repeat(995), "+0)*1".repeat(995));
    assert_verdicts(&vec![["expand", "x+1", "", &answer, "wrong"].map(String::from); 4]);
}

#[test]
fn every_exercise_comes_with_a_correct_answer() {
    let mut cases = Vec::new();
    for task in ["factor", "roots", "divide", "eval", "taylor", "expand", "table"] {
        for (level, degree) in ["integers", "fractions", "repeated", "quadratic", "gaps"]
            .into_iter()
            .flat_map(|level| ["2", "5"].map(|degree| (level, degree)))
        {
            let output =
                horner(&["practice", task, "--level", level, "--degree", degree, "--seed", "11", "--format", "json"]);
            for exercise in output.lines() {
                assert_eq!((exercise["input"]["coefficients"].as_array().unwrap().len() - 1).to_string(), degree);
                let text = |key: &str| exercise[key].as_str().unwrap_or_default().to_owned();
                cases.push([
                    task.into(),
                    text("question"),
                    text("divisor") + &text("at"),
                    text("answer"),
                    "correct".into(),
                ]);
            }
        }
    }
    assert_eq!(cases.len(), 350);
    assert_verdicts(&cases);
}

fn product(roots: &[i64]) -> String {
    roots.iter().map(|root| format!("(x{:+})", -root)).collect()
}

fn joined(numbers: &[i64], each: impl Fn(usize, i64) -> String, separator: &str) -> String {
    numbers.iter().enumerate().map(|(index, &number)| each(index, number)).collect::<Vec<_>>().join(separator)
}

/// The rows of products and of sums.
fn scheme(coefficients: &[i64], x: i64, sign: i64) -> (Vec<i64>, Vec<i64>) {
    let (mut products, mut sums) = (Vec::new(), vec![coefficients[0]]);
    for coefficient in &coefficients[1..] {
        products.push(sums[sums.len() - 1] * x);
        sums.push(coefficient + sign * products[products.len() - 1]);
    }
    (products, sums)
}

fn powers(coefficients: &[i64]) -> String {
    joined(coefficients, |index, c| format!("{c:+}x^{}", coefficients.len() - 1 - index), "")
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn roots_and_factors_in_every_spelling_and_order_and_with_each_slip(
        sizes in prop::sample::subsequence((1..12i64).collect::<Vec<_>>(), 2..5).prop_shuffle(),
        signs in prop::collection::vec(prop::sample::select(vec![1, -1]), 4),
        constant in 2..9i64,
    ) {
        let roots: Vec<i64> = sizes.iter().zip(signs).map(|(size, sign)| size * sign).collect();
        let (mut sorted, mut one_flipped, mut one_off) = (roots.clone(), roots.clone(), roots.clone());
        sorted.sort_unstable();
        (one_flipped[0], one_off[0]) = (-roots[0], 13);
        let all_flipped: Vec<i64> = roots.iter().map(|root| -root).collect();
        let listed = |roots: &[i64]| joined(roots, |_, root| root.to_string(), ", ");
        let answers = [
            ("roots", listed(&roots), "correct"),
            ("roots", joined(&roots, |_, root| root.to_string(), ","), "correct"),
            ("roots", joined(&roots, |_, root| format!("x = {root}"), " oder "), "correct"),
            ("roots", joined(&roots, |index, root| format!("x_{} = {root}", index + 1), "\n"), "correct"),
            ("roots", joined(&roots, |_, root| format!("({root},0)"), ","), "correct"),
            ("roots", format!("L = {{{}}}", joined(&roots, |_, root| format!("\\frac{{{}}}{{2}}", 2 * root), "; ")), "correct"),
            ("roots", listed(&roots[1..]), "incomplete missing-root"),
            ("roots", listed(&all_flipped), "wrong sign-flipped"),
            ("roots", listed(&one_flipped), "wrong sign-flipped"),
            ("roots", listed(&one_off), "wrong not-a-root"),
            ("factor", format!("{constant}{}", product(&roots)), "correct"),
            ("factor", format!("f(x) = {}·{constant} = 0", product(&roots)), "correct"),
            ("factor", product(&roots), "wrong constant-off"),
            ("factor", format!("{constant}{}", product(&all_flipped)), "wrong sign-flipped"),
            ("factor", format!("{constant}{}", product(&one_flipped)), "wrong sign-flipped"),
            ("factor", format!("{constant}{}", product(&one_off)), "wrong product-differs"),
        ];
        let polynomial = format!("{constant}{}", product(&sorted));
        assert_verdicts(&answers.map(|(task, answer, verdict)| [task, &polynomial, "", &answer, verdict].map(String::from)));
    }

    #[test]
    fn each_slip_in_a_scheme_is_named(leading in 1..5i64, middle in 1..9i64, last in -9..-1i64, x in prop::sample::select(vec![-3, -2, 2, 3])) {
        let coefficients = [leading, 0, middle, last];
        let slips = [
            (coefficients.to_vec(), x, 1, "correct"),
            (coefficients.to_vec(), -x, 1, "wrong wrong-x0-sign"),
            (vec![leading, middle, last], x, 1, "wrong missing-zero"),
            (vec![leading, 0, middle, -last], x, 1, "wrong dropped-minus"),
            (coefficients.to_vec(), x, -1, "wrong subtracted"),
        ];
        let (mut cases, polynomial, truth) = (Vec::new(), powers(&coefficients), scheme(&coefficients, x, 1).1[3]);
        for (top, point, sign, verdict) in slips {
            let (products, sums) = scheme(&top, point, sign);
            let (remainder, quotient) = sums.split_last().unwrap();
            let table = [&top, &products, &sums].map(|row| joined(row, |_, cell| cell.to_string(), " ")).join(" // ");
            let mut add = |task: &str, extra: String, answer: String, verdict: &str| cases.push([task, &polynomial, &extra, &answer, verdict].map(String::from));
            add("table", x.to_string(), table, verdict);
            // Without the table, subtracting cannot be told from the wrong sign of the point.
            let verdict = verdict.replace("subtracted", "wrong-x0-sign");
            add("divide", product(&[x]), format!("{} R {remainder}", powers(quotient)), &verdict);
            add("divide", product(&[x]), format!("{} + {remainder}/{}", powers(quotient), product(&[x])), &verdict);
            // Two slips may give the same value, so only its verdict is sure.
            add("eval", x.to_string(), remainder.to_string(), if *remainder == truth { "correct" } else { "wrong" });
        }
        assert_verdicts(&cases);
    }
}

proptest! {
    #![proptest_config(seeded(4))]

    #[test]
    fn any_answer_gets_a_verdict(answers in prop::collection::vec(gibberish(&["or", " R ", "mult", "//", "≈", "Rest", "2 ", "none"]), 150)) {
        let tasks = [("factor", ""), ("roots", ""), ("divide", "x-1"), ("eval", "1"), ("taylor", "1"), ("expand", ""), ("table", "1")];
        let cases: Vec<Case> = answers.iter().flat_map(|answer| tasks.map(|(task, extra)| [task, "x^2-1", extra, answer, ""].map(String::from))).collect();
        prop_assert!(grade(&cases).iter().all(|result| result["verdict"].is_string()));
    }
}
