//! Runs `grammar/examples.txt` through the parser.

use horner::Polynomial;

use crate::program::{horner, json};

#[test]
fn every_example_is_read_as_the_table_says() {
    let mut faults = Vec::new();
    for line in
        include_str!("../../grammar/examples.txt").lines().filter(|line| !line.is_empty() && !line.starts_with('#'))
    {
        let (typed, expected) = line.split_once(" ⇒ ").unwrap();
        let typed = &typed.replace('⏎', "\n");
        let found = match typed.parse::<Polynomial>() {
            Err(error) => format!("{:?}", error.kind()),
            Ok(polynomial) => {
                let coefficients: Vec<String> = polynomial.coefficients().iter().map(ToString::to_string).collect();
                let has_note = json(&["expand", typed])["notes"].get(0).is_some();
                coefficients.join(", ") + if has_note { " with a note" } else { "" }
            }
        };
        faults.extend((found != expected).then(|| format!("{line}, but it gives {found}")));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn a_whole_division_is_carried_out() {
    for arguments in [&["b) (x^3-2) : (x-1) ="][..], &["divide", "x^3-2 ÷ x-1"], &["divide", "(x^3-2)/(x-1)"]] {
        let result = json(arguments);
        assert_eq!([&result["quotient"]["text"], &result["remainder"]["text"]], ["x^2 + x + 1", "-1"], "{arguments:?}");
    }
    assert_eq!(json(&["(x^3-1) : (x-?)"])["error"]["span"][0], 13);
    assert_eq!(json(&["expand", "(6a^2b-9ab^2) : 3ab"])["result"]["text"], "2*a - 3*b");
}

#[test]
fn a_help_line_offers_only_what_can_be_read() {
    assert!(horner(&["(x+1"]).err.contains("did you mean (x+1)?"));
    for typed in ["((x+1", "x+*", "(x-1)2 + $?", "(x]+(x]"] {
        assert!(!horner(&[typed]).err.contains("help:"), "{typed}");
    }
}

#[test]
fn a_long_sum_is_read_whole() {
    let sum: Vec<String> = (0..20_000).map(|power| format!("(x^{power}+1)")).collect();
    assert_eq!(sum.join("+").parse::<Polynomial>().unwrap().evaluate(&1.into()).unwrap().to_string(), "40000");
}
