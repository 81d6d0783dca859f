//! Inequalities, the discussion of a curve, built polynomials, integrals, tables of values, and plots.

use serde_json::{Value, json};

use crate::program::{command, finish, horner, json, transcripts};

transcripts! {
    inequalities: [
        "'1/2+4/x^2 < 3/x' --steps",
        "'1 < 3-2x <= 4' --steps --lang de",
        "'1 < x^2 <= 4' --steps --format plain",
        "'x^5-5x+1 > 0' --digits 5",
        "'(x-1)/(x+3) \\geq 0' --steps --format latex",
        "'x/(x-2) = 2/(x-2)' --steps",
        "'(x^2-1)/(x-1) = x+1'",
    ];
    analysis: ["analyse '3x^5-5x^3' --steps --digits 4 --lang de", "analyse '-2x^2+4x+1' --at 2 --steps", "analyse 5"];
    curve_refusals: [
        "'x+i > i'",
        "'1/(x-x) > 0'",
        "'1 < x < 2 < 3'",
        "'x <'",
        "eval x --between 0 1 --step 0",
        "eval x --between 0 100000",
        "build --through '(1,2), (1,3)'",
        "build --roots '1, 1' --through \"f'(1) = 2\"",
        "build --through '(0,1), (1,2), (2,3)' --degree 2",
        "build --through '(1,5,2)'",
        "plot 'x > 0' --newton 1",
    ];
}

/// Such as `(-4, 2] [3, inf)`.
fn solutions(inequality: &str) -> String {
    let interval = |interval: &Value| {
        let [from, to] = [("from", "-inf"), ("to", "inf")].map(|(key, far)| interval[key].as_str().unwrap_or(far));
        let open = if interval["from_included"] == true { '[' } else { '(' };
        format!("{open}{from}, {to}{}", if interval["to_included"] == true { ']' } else { ')' })
    };
    json(&[inequality])["intervals"].as_array().unwrap().iter().map(interval).collect::<Vec<_>>().join(" ")
}

fn built(arguments: &[&str]) -> Value {
    json(&[&["build"], arguments].concat())["result"]["text"].clone()
}

/// The texts of an SVG, each with its x and y.
fn labels(arguments: &[&str]) -> Vec<(String, [f64; 2])> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("plot.svg");
    assert_eq!(horner(&[arguments, &["--output", path.to_str().unwrap()]].concat()).code, 0);
    let label = |line: &str| {
        let parts: Vec<&str> = line.strip_prefix("<text ")?.split(['"', '>', '<']).collect();
        Some((parts[parts.len() - 3].to_owned(), [1, 3].map(|index| parts[index].parse().unwrap())))
    };
    std::fs::read_to_string(path).unwrap().lines().filter_map(label).collect()
}

#[test]
fn each_spelling_of_an_inequality_has_its_solutions() {
    for (inequality, expected) in [
        ("x^2 ≤ 4", "[-2, 2]"),
        ("4 >= t^2 > 0", "[-2, 0) (0, 2]"),
        ("f(x) = x^2-1 <> 0", "(-inf, -1) (-1, 1) (1, inf)"),
        ("\\frac{1}{x} \\le x", "[-1, 0) [1, inf)"),
        ("x^-2 > 4", "(-1/2, 0) (0, 1/2)"),
        ("1/(1+1/x) < 5", "(-inf, -5/4) (-1, 0) (0, inf)"),
        ("(1/x)^0 > 0", "(-inf, 0) (0, inf)"),
        ("0,5x > 1,5", "(3, inf)"),
        ("x^2(x-pi) >= 0", "[0, 0] [pi, inf)"),
        ("1 > 2", ""),
    ] {
        assert_eq!(solutions(inequality), expected, "{inequality}");
    }
    assert_eq!(json(&["f(x) = 1/x"])["error"]["code"], "not-polynomial");
}

#[test]
fn ends_that_would_look_alike_get_more_digits_in_text() {
    let inequality = "(x^5-x-1)(x^5-x-1-1e-20) < 0";
    assert_eq!(solutions(inequality), "(1.16730397826142, 1.16730397826142)");
    let text = horner(&[inequality]).out;
    let (from, to) = text.lines().find_map(|line| line.split_once(" < x < ")).unwrap();
    assert!(from < to && from.starts_with("1.1673039782614186842"), "{text}");
}

#[test]
fn a_false_solution_is_left_out_however_often_it_counts() {
    let result = json(&["(x-1)^3(x^2+1)/(x-1) = 0"]);
    assert_eq!((&result["false_solutions"], result["roots"].as_array().unwrap().len()), (&json!(["1"]), 2));
}

#[test]
fn conditions_are_read_in_each_spelling() {
    for conditions in [
        "(0,1),(1,3),(2,7)",
        "[(0, 1), (1, 3), (2, 7)]",
        "A(0|1) B(1|3) und P_3(2; 7,0)",
        "(0/1)\n(1/3)\nC = (2/7)",
        "p(0)=p(-1)=1; p(0,5) = 7/4",
        "f(0)=1,f′(0)=1, f⁽²⁾(5)=2",
    ] {
        assert_eq!(built(&["--through", conditions]), "x^2 + x + 1", "{conditions}");
    }
    assert_eq!(built(&["--roots", "x = 1 ± √2"]), "x^2 - 2*x - 1");
    assert_eq!(built(&["--roots", "i (mult. 2), -i", "--through", "(0, 3)"]), "3*x^4 + 6*x^2 + 3");
}

#[test]
fn the_steps_of_an_inequality_take_no_detour() {
    let first = |inequality| json(&[inequality, "--steps"])["steps"][0]["lines"][0].clone();
    assert_eq!(first("(x-1)(x+3) > 0"), "x_1 = -3");
    assert_eq!(first("(x+1)/2 < (x-1)/3"), "3x + 3 < 2x - 2");
}

#[test]
fn a_quote_is_a_second_derivative_and_a_value_is_no_point() {
    assert_eq!(built(&["--through", "f(0)=0, f'(1)=0, f\"(2)=0, f(1)=4"]), "x^3 - 6*x^2 + 9*x");
    assert_eq!(json(&["eval", "h(t)=20t-5t^2", "--at", "h=15"])["error"]["code"], "undefined");
    assert_eq!(json(&["eval", "y^2", "--at", "y=4"])["value"], "16");
}

#[test]
fn commas_between_roots_are_never_guessed() {
    for (roots, expected) in [
        ("1,2,3", "x^3 - 6*x^2 + 11*x - 6"),
        ("2,-1", "x^2 - x - 2"),
        ("2 -1", "x^2 - x - 2"),
        ("0,5; 2", "x^2 - 2.5*x + 1"),
        ("x_{1,2} = 1", "x^2 - 2*x + 1"),
    ] {
        assert_eq!(built(&["--roots", roots]), expected, "{roots}");
    }
    for roots in ["-1,1", "x = 1,5", "1,3i"] {
        assert_eq!(json(&["build", "--roots", roots])["error"]["code"], "ambiguous", "{roots}");
    }
    assert!(horner(&["build", "--roots", "1,2 and 3"]).err.contains("decimal comma"));
    assert_eq!(built(&["--roots", "1,5", "--decimal-comma"]), "x - 1.5");
    assert_eq!(built(&["--roots", "-1,1", "--decimal-point"]), "x^2 - 1");
}

#[test]
fn a_table_of_values_runs_from_the_first_end_and_stays_inside() {
    let rows = horner(&["eval", "x^2", "--between", "1", "-0.1", "--step", "1/2", "--format", "json"]).lines();
    assert_eq!(Vec::from_iter(rows.iter().map(|row| &row["value"])), ["1", "0.25", "0"]);
}

#[test]
fn an_integral_up_to_a_formula_is_written_by_powers() {
    assert_eq!(json(&["integrate", "x^2", "--between", "0", "pi"])["area"], "pi^3/3");
}

#[test]
fn a_batch_mixes_inequalities_with_polynomials() {
    let lines = finish(&mut command(&["--format", "json"]), b"x^2 < 1\nx > \nx^2 - 1\n1/x = 2\n").lines();
    assert_eq!([&lines[0]["intervals"][0]["to"], &lines[1]["error"]["code"]], ["1", "syntax"]);
    assert_eq!([&lines[2]["roots"][0]["re"], &lines[3]["roots"][0]["exact"]], ["-1", "1/2"]);
}

#[test]
fn the_labels_of_close_points_keep_their_order() {
    let labels = labels(&["plot", "(x-1)^2(x-1.2)(x+20)"]);
    let place = |start: &str| labels.iter().rfind(|(text, _)| text.starts_with(start)).unwrap().1;
    assert!(
        place("max (1, 0)")[0] < place("1.2")[0] && place("infl. (1.067")[0] < place("min (1.133")[0],
        "{labels:?}"
    );
    assert!(["x", "y"].iter().all(|name| labels.iter().any(|(text, _)| text == name)));
}

#[test]
fn an_inequality_stays_text_in_its_picture() {
    assert_eq!(labels(&["plot", "x^2 < 4"])[0].0, "x² &lt; 4");
}
