//! Arguments, advice, limits and signals.

use crate::program::{command, finish, horner, json, transcripts};

transcripts! {
    advice_on_the_command_line: [
        "x^2 - 1",
        "facotr x^2",
        "factor polys.txt",
        "'(x^2-1):(x-1)'",
        "divide x^2",
        "eval x^2 --at two",
        "roots x^2 --reel",
        "divide x^2 t-1",
    ];
    errors_point_at_the_place: [
        "'x^2 + 2xy + 1'",
        "'sin(x)'",
        "'(x-1)(x+2'",
        "'２ｘ + ?'",
        "'\\frac{1}{2}x \\cdot \\cdot 3'",
        "'x+\u{1b}[2J'",
        "'(x-1)2'",
        "1,000x",
        "'2 1/2 x'",
    ];
    notes_name_each_assumption: ["expand '3X4 - 2x2 = 1/2x'"];
}

#[test]
fn options_go_anywhere_and_values_may_start_with_a_minus() {
    assert_eq!(json(&["--digits", "3", "eval", "-x^2+4", "--at", "-3"])["value"], "-5");
    assert_eq!(json(&["-h^2+1"])["constant"], "-1");
    assert_eq!(json(&["roots", "--between", "-1/2", "-2", "x^3-x"])["roots"][0]["exact"], "-1");
    assert_eq!(json(&["eval", "0,5x", "--at", "2,000"])["value"], "1");
}

#[test]
fn a_usage_error_is_json_when_json_is_asked_for() {
    assert_eq!(json(&["eval", "x"])["error"]["code"], "syntax");
    assert_eq!(horner(&["eval", "x"]).code, 2);
}

#[test]
fn each_limit_is_refused_by_name() {
    let deep = "(".repeat(50_000);
    let towers = ["2^".repeat(5_000) + "2", "√".repeat(5_000) + "2"];
    for (polynomial, name) in [
        ("(x+1)^999999", "64 MiB"),
        ("x^1000001", "1,000,000"),
        (&deep, "1,000"),
        (&towers[0], "1,000"),
        (&towers[1], "1,000"),
    ] {
        let output = horner(&["expand", polynomial]);
        assert!(output.code == 3 && output.err.contains(name), "{}", output.err);
    }
    assert_eq!(json(&["roots", "x^2-2", "--digits", "99999999999999999999999"])["error"]["code"], "limit");
}

#[test]
fn the_deepest_nesting_works_on_every_thread() {
    let line = format!("{}x{}\n", "-(".repeat(1_000), "+1)".repeat(1_000));
    let results =
        finish(&mut command(&["expand", "--file", "-", "--format", "json"]), line.repeat(8).as_bytes()).lines();
    assert_eq!(results.len(), 8);
    assert!(results.iter().all(|result| result["result"]["text"] == "x"));
}

#[test]
fn a_timeout_ends_work_that_would_take_hours() {
    let output = horner(&["roots", "x^200000+3x^777-x+1", "--digits", "100", "--timeout", "0.3", "--format", "json"]);
    assert_eq!((output.code, &output.lines()[0]["error"]["code"]), (3, &"timeout".into()));
}

#[cfg(unix)]
#[test]
fn an_interrupt_exits_with_130() {
    use std::io::{BufRead, BufReader, Write};
    let mut child = command(&["eval", "x", "--points", "-"]).spawn().unwrap();
    // Once a line is answered, the handler is in place.
    child.stdin.as_ref().unwrap().write_all(b"1\n").unwrap();
    BufReader::new(child.stdout.as_mut().unwrap()).read_line(&mut String::new()).unwrap();
    let stdin = child.stdin.take();
    std::process::Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).status().unwrap();
    assert_eq!(child.wait().unwrap().code(), Some(130));
    drop(stdin);
}

#[test]
fn completions_and_the_manual_know_the_commands() {
    for arguments in [&["completions", "bash"][..], &["completions", "zsh"], &["completions", "fish"], &["man"]] {
        let output = horner(arguments);
        assert!(output.out.contains("newton") && output.out.contains("derivatives"), "{arguments:?}");
    }
}
