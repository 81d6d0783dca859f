//! Each format, and what they all promise.

use crate::program::{QUARTIC, command, finish, horner, json, transcripts};

transcripts! {
    format_plain: [ "'λ^3-3λ^2+λ-3' --steps --format plain", "plot 'x^2-2' --format plain"];
    format_latex: ["eval '2x^3+x/2-5' --at 1.5 --steps --format latex", "divide 'x^2-1' x-1 --method long --format latex"];
    format_markdown: ["eval '5x^4+3x^3+4x^2-7x+1,5' --at 2 --steps --format markdown --decimal-comma"];
    format_json: ["'x^3-2x^2-x/4+1/2' --steps --format json", "eval 'x^2' --at pi --format json", "'x^2+?' --format json"];
    closed_forms: ["roots 'x^3-3x+1'", "roots 'x^4-2'", "factor 'x^4+1' --over R", "factor 'x^5-x+1' --over R --digits 5"];
    plot_in_characters: ["plot QUARTIC", "plot 'x^3-1' --complex"];
}

const COMMANDS: &[&[&str]] = &[
    &[QUARTIC],
    &["factor", "λ^3-2", "--over", "C"],
    &["roots", "x^5-x+1"],
    &["eval", "x^3-π", "--at", "√2", "--derivatives", "3", "--count"],
    &["divide", QUARTIC, "2x^2-1"],
    &["taylor", "x^3", "--at", "1/2"],
    &["newton", "x^2-2", "--from", "1"],
    &["expand", "(x-1)^3", "--nested", "--of", "2t"],
    &["derive", "x^4", "--order", "3"],
    &["gcd", "x^2-1", "x-1"],
    &["check", "roots", "x^2-2", "±√2"],
    &["practice", "table", "--seed", "1"],
    &["plot", "x^2-1"],
    &["plot", "x^2", "x+1", "--area", "0", "1", "--at", "1"],
    &["plot", "1/x <= x^2"],
    &["-1 < 1/λ <= 2"],
    &["x^2 < 0"],
    &["x^2/(x-2) = 4/(x-2)"],
    &["analyse", "x^4-4x^3", "--at", "1"],
    &["build", "--through", "(0,1), (1,3), (2,7)"],
    &["build", "--roots", "i", "--through", "f'(1) = 2"],
    &["integrate", "x^3-x", "--between", "-1", "√2"],
    &["eval", "x^2", "--between", "0", "π"],
];

#[test]
fn every_command_has_every_format_and_plain_and_latex_are_ascii() {
    for &command in COMMANDS {
        for format in ["text", "plain", "latex", "markdown", "html", "json"] {
            for steps in [&[][..], &["--steps"]] {
                let output = horner(&[command, &["--format", format], steps].concat());
                assert_eq!((output.code, output.out.is_empty()), (0, false), "{command:?} in {format}: {}", output.err);
                assert!(output.out.is_ascii() || !["plain", "latex"].contains(&format), "{}", output.out);
                assert!(format != "json" || output.lines().iter().all(|line| line["schema"] == 1));
            }
        }
    }
}

#[test]
fn a_wide_table_breaks_into_blocks_that_fit() {
    let output = finish(
        command(&["eval", "1,12,66,220,495,792,924,792,495,220,66,12,1", "--at", "7", "--steps"]).env("COLUMNS", "50"),
        b"",
    );
    let rows: Vec<&str> = output.out.lines().filter(|line| line.contains('│')).collect();
    assert!(rows.len() > 3 && rows.iter().all(|row| row.chars().count() <= 50), "{}", output.out);
    assert!(rows[rows.len() - 1].ends_with(&8u64.pow(12).to_string()));
}

#[test]
fn a_rounded_number_is_not_filled_up_with_zeros() {
    assert!(horner(&["roots", "x^2-2e12", "--digits", "3"]).out.contains("≈ 1.41e6"));
}

#[test]
fn the_zero_polynomial_is_never_said_to_have_no_roots() {
    for command in ["roots", "factor", "plot"] {
        assert_eq!(json(&[command, "0"])["error"]["code"], "undefined");
    }
}

#[test]
fn colour_stays_out_of_pipes_unless_asked_for() {
    let check = ["check", "eval", "x", "1", "--at", "1"];
    assert!(!horner(&check).out.contains('\x1b'));
    assert!(horner(&[&check[..], &["--color"]].concat()).out.contains('\x1b'));
}

#[test]
fn a_value_that_cannot_be_told_from_zero_is_refused() {
    assert_eq!(json(&["eval", "x^3-2", "--at", "cbrt(2)"])["value"], "0");
    let error = &json(&["eval", "x^2-pi", "--at", "sqrt(pi)+cos(1)^2-sin(1)^2-cos(2)"])["error"];
    assert!(error["message"].as_str().unwrap().contains("cannot be told from zero"), "{error}");
}

#[test]
fn a_flat_graph_is_drawn_without_noise() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("plot.svg");
    assert_eq!(horner(&["plot", "(x-1)^20", "--between", "0.99", "1.01", "--output", path.to_str().unwrap()]).code, 0);
    let svg = std::fs::read_to_string(path).unwrap();
    let curve =
        svg.split("points=\"").skip(1).map(|rest| rest.split('"').next().unwrap()).max_by_key(|points| points.len());
    let depths: Vec<f64> =
        curve.unwrap().split(' ').map(|point| point.split_once(',').unwrap().1.parse().unwrap()).collect();
    let (falling, rising) = depths.split_at(depths.len() / 2);
    assert!(falling.is_sorted() && rising.iter().rev().is_sorted() && falling[0] + 300.0 < rising[0]);
}

#[test]
fn a_page_shows_its_plot_as_a_drawing() {
    let page = horner(&["plot", "x^2 < 4", "--format", "html"]).out;
    assert!(page.contains("<figure>\n<svg") && !page.contains("<pre>"), "{page}");
}

#[test]
fn a_long_list_of_roots_is_whole_and_in_order_on_any_number_of_threads() {
    let [one, four] = ["1", "4"].map(|threads| json(&["roots", "x^600-1", "--threads", threads]));
    assert_eq!(one, four);
    let roots = four["roots"].as_array().unwrap();
    let parts: Vec<f64> = roots[2..].iter().map(|root| root["re"].as_str().unwrap().parse().unwrap()).collect();
    assert!(roots.len() == 600 && parts.is_sorted());
}
