//! Newton's method where it is hard, and where it fails.

use crate::program::{horner, json, transcripts};

transcripts! {
    newton_failures: [
        "newton x^2-2 --from 0",
        "newton x^3-2x+2 --from 0",
        "newton x^2+1 --from 0.5",
        "newton x^3-5x --from 1 --round 2",
        "newton x^2+1 --from 1",
    ];
    newton_deflates: ["newton '(x^2-2)^3(x-7)' --from 2 --digits 8"];
}

#[test]
fn it_agrees_with_the_root_finder_digit_for_digit() {
    let cases = [
        ("x^3-2x-5", "2", "2000"),
        ("(x^5-x+1)^4", "-2", "300"),
        ("x^5-x+1", "1+i", "100"),
        ("x^5-x+1", "-1+0.1i", "30"),
        ("x^6+5x^4+6x^2+1", "0.1+2i", "30"),
        ("x^4+3x^2+1e-60x+1", "0.1+2i", "30"),
        ("(x^3-2)(x^3-2-1e-50)", "2", "80"),
        ("x^3-pi*x+1", "sqrt(2)", "50"),
        ("i*x^3+x+1", "1", "50"),
        ("x^100-3x-2", "10", "20"),
        ("x^160-8x+1", "0.1", "2"),
        ("x^161+8x-3", "0.3", "2"),
        ("(x-0.15)^6+3(x-0.15)^2+1", "0.2+0.6i", "1"),
        ("(x-pi)^2(x^4+x+1)", "3", "20"),
    ];
    for (polynomial, start, digits) in cases {
        let found = json(&["newton", polynomial, "--from", start, "--digits", digits]);
        let written = |root: &serde_json::Value| match (root["re"].as_str().unwrap(), root["im"].as_str().unwrap()) {
            (re, "0") => re.to_owned(),
            ("0", im) => format!("{im}*i"),
            (re, im) => format!("{re}+{im}*i").replace("+-", "-"),
        };
        let roots: Vec<String> =
            json(&["roots", polynomial, "--digits", digits])["roots"].as_array().unwrap().iter().map(written).collect();
        assert!(roots.iter().any(|root| found["root"] == *root), "{polynomial}: {}", found);
    }
}

#[test]
fn exact_roots_are_recognised() {
    for (polynomial, start, root) in [
        ("3x^3-x^2+3x-1", "1", "1/3"),
        ("x^3+x", "0.4", "0"),
        ("x^7", "1", "0"),
        ("x^2+x+1", "i", "-1/2+(sqrt(3)/2)*i"),
        ("(x-1)^2", "1", "1"),
        ("(2x-i)(x^70+i*x+3)", "1/10+2i/5", "(1/2)*i"),
        ("(2x-i)(x^70+i*x+3)", "0.1+0.4i", "0.5*i"),
    ] {
        assert_eq!(json(&["newton", polynomial, "--from", start])["root"], root, "{polynomial}");
    }
}

#[test]
fn the_suggested_start_converges() {
    for (polynomial, start) in [("x^2-2", "0"), ("x^3-2x+2", "0"), ("x^4+1", "2"), ("x^3-5x", "1")] {
        let failure = json(&["newton", polynomial, "--from", start]);
        let suggestion = failure["error"]["help"].as_str().unwrap().split(' ').nth(3).unwrap();
        assert_eq!(horner(&["newton", polynomial, "--from", suggestion]).code, 0, "{polynomial} from {suggestion}");
    }
}
