use serde_json::{Value, json};

use super::reply;
use crate::run::Run;

fn exchange(message: Value, files: &[&str]) -> (Value, Vec<String>) {
    let parts = [message.to_string().as_str()].iter().chain(files).map(|part| part.as_bytes().to_vec()).collect();
    let mut parts = reply(parts, &Run::default()).into_iter().map(|part| String::from_utf8(part).unwrap());
    (serde_json::from_str(&parts.next().unwrap()).unwrap(), parts.collect())
}

fn reading(text: &str) -> Value {
    exchange(json!({ "wish": "reading", "command": "solve", "values": [["polynomial", text]] }), &[]).0
}

#[test]
fn a_reading_keeps_the_form_that_was_typed() {
    for (text, kind, part) in [
        ("(x+1)^2 = 4", "polynomial", ">(</mo>"),
        ("1 0 -2", "polynomial", "<msup>"),
        ("1/x < 2", "comparison", "&lt;"),
        ("a/b = c", "letters", "<mfrac>"),
    ] {
        let reading = &reading(text)["reading"];
        assert_eq!(reading["kind"], kind, "{text}");
        assert!(reading["formula"].as_str().unwrap().contains(part), "{reading}");
    }
    assert_eq!(reading("a^2-b^2")["reading"]["letters"], json!(["a", "b"]));
}

#[test]
fn a_failure_has_its_place() {
    let failure = &reading("x²+?")["failure"];
    assert_eq!((&failure["text"], &failure["span"]), (&json!("x²+?"), &json!([3, 4])));
}

#[test]
fn only_methods_that_fit_are_offered() {
    let values = json!([["polynomial", "x^2-9"]]);
    let (reply, _) =
        exchange(json!({ "wish": "choices", "option": "method", "command": "factor", "values": values }), &[]);
    let offers = |method: &str| reply["choices"].as_array().unwrap().contains(&method.into());
    assert!(offers("difference-of-squares") && !offers("sum-of-cubes"), "{reply}");
}

#[test]
fn files_cross_as_parts() {
    let values = json!([["sheet", "class.csv"], ["output", "graded.csv"]]);
    let message = json!({ "command": "grade", "values": values, "formats": ["json"] });
    let (reply, files) = exchange(message, &["student,task,polynomial,answer\nA,factor,x^2-1,(x-1)(x+1)\n"]);
    assert_eq!(reply["outputs"], json!(["output"]));
    assert!(reply["json"].as_str().unwrap().contains("\"verdict\":\"correct\"") && files[0].contains("correct"));
}
