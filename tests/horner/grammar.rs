//! Runs `grammar/examples.txt` through the parser.

use horner::Polynomial;

use crate::program::json;

#[test]
fn every_example_is_read_as_the_table_says() {
    let mut faults = Vec::new();
    for line in
        include_str!("../../grammar/examples.txt").lines().filter(|line| !line.is_empty() && !line.starts_with('#'))
    {
        let (typed, expected) = line.split_once(" ⇒ ").unwrap();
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
fn a_long_sum_is_read_whole() {
    let sum: Vec<String> = (0..20_000).map(|power| format!("(x^{power}+1)")).collect();
    assert_eq!(sum.join("+").parse::<Polynomial>().unwrap().evaluate(&1.into()).unwrap().to_string(), "40000");
}
