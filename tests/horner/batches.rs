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
    for (reading, value) in [("3\n", "9"), ("# pause\n0,5\r\n", "0.25"), ("1/3\n", "1/9")] {
        stdin.write_all(reading.as_bytes()).unwrap();
        assert_eq!(lines.next().unwrap().unwrap(), value);
    }
    drop(lines);
    stdin.write_all(b"4\n").unwrap();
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
