//! Arguments, advice, limits and signals.

use crate::program::{command, finish, folder_with, horner, horner_in, json, transcripts};

transcripts! {
    advice_on_the_command_line: [
        "x^2 - 1",
        "facotr x^2",
        "factor polys.txt",
        "'(x^2-1)/(x-1)'",
        "divide x^2",
        "eval x^2 --at two",
        "roots x^2 --reel",
        "divide x^2 t-1",
    ];
    errors_point_at_the_place: [
        "plot 'x^2 + 2xy + 1'",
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
fn the_last_option_counts_and_two_dashes_end_the_options() {
    assert_eq!(json(&["eval", "x", "--at=1", "--at", "2"])["value"], "2");
    assert_eq!(json(&["roots", "x^2-4", "--between", "0", "3", "--between", "-3", "0"])["roots"][0]["exact"], "-2");
    assert_eq!(json(&["--decimal-comma", "expand", "1,000", "--decimal-point"])["result"]["text"], "1000");
    assert_eq!(horner(&["expand", "--", "--x"]).out, horner(&["expand", "--x"]).out);
    assert!(horner(&["--color", "always", "check", "roots", "x", "0"]).out.contains('\x1b'));
    for line in
        ["eval x --at", "roots x --between 1", "x --steps=1", "eval x --at 1 --points -", "x --digits -3", "x --nested"]
    {
        assert_eq!(horner(&Vec::from_iter(line.split(' '))).code, 2, "{line}");
    }
}

#[test]
fn an_answer_of_a_dash_comes_from_standard_input() {
    let check = |arguments: &[&str]| finish(&mut command(arguments), b"x = 1\r\nx = -1\r\n").code;
    assert_eq!(check(&["check", "roots", "x^2-1", "-"]), 0);
    assert_eq!(check(&["check", "roots", "x^2-4", "-"]), 1);
    assert_eq!(check(&["check", "roots", "--file", "-", "-"]), 2);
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
fn an_interrupt_ends_the_program_by_its_signal() {
    use std::io::{BufRead, BufReader, Write};
    let mut child = command(&["eval", "x", "--points", "-"]).spawn().unwrap();
    // Once a line is answered, the handler is in place.
    child.stdin.as_ref().unwrap().write_all(b"1\n").unwrap();
    BufReader::new(child.stdout.as_mut().unwrap()).read_line(&mut String::new()).unwrap();
    let stdin = child.stdin.take();
    std::process::Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).status().unwrap();
    assert_eq!(std::os::unix::process::ExitStatusExt::signal(&child.wait().unwrap()), Some(2));
    drop(stdin);
}

#[cfg(unix)]
#[test]
fn a_file_is_written_through_its_link() {
    let folder = folder_with("old.svg", "");
    for (link, target) in [("one.svg", "old.svg"), ("two.svg", "new.svg")] {
        std::os::unix::fs::symlink(target, folder.path().join(link)).unwrap();
        assert_eq!(horner_in(folder.path(), &["plot", "x", "--output", link]).code, 0);
        assert!(folder.path().join(link).is_symlink());
        assert!(std::fs::read_to_string(folder.path().join(target)).unwrap().starts_with("<svg"));
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_file_name_need_not_be_utf8() {
    use std::os::unix::ffi::OsStrExt;
    let folder = tempfile::tempdir().unwrap();
    let [from, to] =
        [&b"Pr\xfcfung.csv"[..], b"\xff.csv"].map(|name| folder.path().join(std::ffi::OsStr::from_bytes(name)));
    std::fs::write(&from, "task,polynomial,answer\nroots,x-1,1\n").unwrap();
    assert_eq!(finish(command(&["grade"]).arg(from).arg("--output").arg(&to), b"").code, 0);
    assert!(std::fs::read_to_string(to).unwrap().contains("correct"));
}

#[test]
fn completions_and_the_manual_know_the_commands() {
    for arguments in [&["completions", "bash"][..], &["completions", "zsh"], &["completions", "fish"], &["man"]] {
        let output = horner(arguments);
        assert!(output.out.contains("newton") && output.out.contains("derivatives"), "{arguments:?}");
    }
}
