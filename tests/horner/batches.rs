//! Files, pipes and streams.

use std::io::{BufRead, BufReader, Write};

use serde_json::{Value, json};

use crate::program::{Output, command, finish, horner_in};

fn expand(name: &str, content: &[u8]) -> Output {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join(name), content).unwrap();
    horner_in(folder.path(), &["expand", "--file", name, "--format", "json"])
}

fn texts(output: &Output) -> Vec<Value> {
    output.lines().iter().map(|line| line["result"]["text"].clone()).collect()
}

#[test]
fn every_usual_encoding_and_line_end_reads_alike() {
    let text = "x² - 1\n\n# comment\n½x³\n";
    let utf16 =
        |bytes: fn(u16) -> [u8; 2]| format!("\u{feff}{text}").encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let files = [
        format!("\u{feff}{text}").into_bytes(),
        text.replace('\n', "\r\n").into_bytes(),
        text.trim_end().replace('\n', "\r").into_bytes(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
        text.chars().map(|character| character as u8).collect(),
        "Polynomial;;\r\n\"x² - 1\";;\r\n;;\r\n\"½x³\";;\r\n".into(),
    ];
    for file in files {
        let output = expand("list.csv", &file);
        assert_eq!((output.code, texts(&output)), (0, vec![json!("x^2 - 1"), json!("(1/2)*x^3")]), "{file:?}");
    }
}

#[test]
fn a_bad_line_is_named_and_loses_no_other() {
    let output = expand("list.txt", b"x\n\nx^\n(x+1)^999999\n2x\n");
    assert_eq!((output.code, texts(&output)), (1, vec![json!("x"), Value::Null, Value::Null, json!("2*x")]));
    assert!(output.lines()[1]["error"]["message"].as_str().unwrap().starts_with("list.txt, line 3: "));
}

#[test]
fn a_spreadsheets_column_of_readings_is_never_misread() {
    let values = |content: &str| {
        let folder = tempfile::tempdir().unwrap();
        std::fs::write(folder.path().join("u.csv"), content).unwrap();
        let lines = horner_in(folder.path(), &["eval", "x", "--points", "u.csv", "--format", "json"]).lines();
        lines.iter().map(|line| line["value"].as_str().unwrap_or("error")).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(values("Run 3\nvoltage\n(V)\n\"0,5\"\n-2\n"), "0.5 -2");
    assert_eq!(values("voltage\nNaN\n#DIV/0!\n(1.25)\n1\n"), "error error error 1");
    assert_eq!(values("Run 3\n\"\"\nvoltage\n\"\"\n1\n\"\"\n2\n"), "error 1 error 2");
    assert_eq!(values("time,voltage\n5,7\n"), "error");
}

#[test]
fn many_lines_keep_their_order_on_any_number_of_threads() {
    let input: String = (1..=3_000).map(|root| format!("x - {root}\n")).collect();
    let [one, several] =
        ["1", "4"].map(|threads| finish(&mut command(&["--format", "json", "--threads", threads]), input.as_bytes()));
    assert_eq!(one.out, several.out);
    let roots: Vec<Value> = several.lines().iter().map(|line| line["roots"][0]["exact"].clone()).collect();
    assert_eq!(roots, (1..=3_000).map(|root| json!(root.to_string())).collect::<Vec<_>>());
}

#[test]
fn a_stream_is_answered_as_it_arrives_and_ends_quietly_with_its_reader() {
    let mut child = command(&["eval", "x^2", "--points", "-"]).spawn().unwrap();
    let (mut stdin, mut lines) = (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
    for (reading, value) in [("3\n", "9"), ("# pause\n0.5\r\n", "0.25"), ("1/3\n", "1/9")] {
        stdin.write_all(reading.as_bytes()).unwrap();
        assert_eq!(lines.next().unwrap().unwrap(), value);
    }
    drop(lines);
    // Another test's child may hold the pipe open for a moment.
    while stdin.write_all(b"4\n").is_ok() {}
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
fn mpsolve_files_in_both_syntaxes() {
    let files = [
        ("! a comment\ndri\n0\n2\n-1 0 3\n", "3*x^2 - 1"),
        ("drq 0 1\n1 2\n-3 4\n", "-(3/4)*x + 1/2"),
        ("scf 15 3 2\n0 1.5 0\n3 0 -2e0\n", "-2*i*x^3 + 1.5"),
        ("Degree=2;\nMonomial;\nReal;\nRational;\n1/2 0 1\n", "x^2 + 1/2"),
        ("Degree=5; Sparse; Integer; ! complex unless it says Real\n5 1 0\n0 0 -1\n", "x^5 - i"),
    ];
    for (content, polynomial) in files {
        assert_eq!(texts(&expand("p.pol", content.as_bytes())), [polynomial], "{content}");
    }
    assert!(expand("p.pol", b"dri 0 1 1 1 7 7").lines()[0]["notes"][0].as_str().unwrap().contains("ignored"));
    for (content, cause) in [
        ("Degree=2; Secular;\n1 2 3 4", "secular"),
        ("uri 0 31", "user program"),
        ("dri 0 2\n1\nx", "line 3"),
        ("sri 0 2 1 3 1", "above the degree"),
    ] {
        let output = expand("p.pol", content.as_bytes());
        assert!(output.code == 2 && output.out.contains(cause), "{}", output.out);
    }
}

#[test]
fn a_long_stream_keeps_its_order_and_its_line_numbers_around_unusual_readings() {
    let reading = |line: usize| match line % 9001 {
        0 => "oops".to_owned(),
        1 => format!("{line}/1 # by hand"),
        _ => format!("{line}"),
    };
    let input: String = (1..=40_000).map(|line| reading(line) + ["\n", "\r\n"][line % 2]).collect();
    let output = finish(&mut command(&["eval", "x^2+0.5", "--points", "-"]), input.as_bytes());
    let value = |line: usize| match line % 9001 {
        0 => format!("(line {line} failed)"),
        _ => format!("{}.5", line * line),
    };
    assert_eq!(output.code, 1);
    assert!(output.out.lines().eq((1..=40_000).map(value)));
}

#[test]
fn a_line_past_its_timeout_loses_no_other() {
    let arguments = ["eval", "--at", "1", "--file", "-", "--timeout", "1", "--format", "json"];
    let lines = finish(&mut command(&arguments), b"x+1\n1e150000000x\nx+2\n").lines();
    assert_eq!([&lines[0]["value"], &lines[1]["error"]["code"], &lines[2]["value"]], ["2", "timeout", "3"]);
}

/// No system has room for stacks of this size.
#[test]
fn work_goes_on_where_the_pool_cannot_start() {
    let arguments = ["factor", "--file", "-", "--format", "json"];
    let input = b"(x^70+x+1)(x^71-x-1)\nx^2-1\n";
    let alone = finish(command(&arguments).env("RUST_MIN_STACK", (1u64 << 60).to_string()), input);
    assert_eq!((alone.code, alone.err, alone.out), (0, String::new(), finish(&mut command(&arguments), input).out));
}
