//! Class sheets as teachers save them.

use std::path::Path;

use crate::program::{folder_with, horner_in, snapshot};

const ROWS: [[&str; 5]; 6] = [
    ["Student", "Task", "Polynomial", "Answer", "Remark"],
    ["Pupil Ä", "factor", "x²-1", "(x-1)(x+1)", "late"],
    ["=1+1", "roots", "x²-0,25", "-0,5; 0,5", "@home"],
    ["Pupil Ä", "roots", "x²-4", "+2", ""],
    ["<b>_x_</b>", "factor", "x²-4", "=(x-2)²", ""],
    ["=1+1", "roots", "2x-1", "02. Jan", ""],
];
const VERDICTS: [&str; 5] = ["correct", "correct", "incomplete", "wrong", "unreadable"];

fn delimited(delimiter: &str) -> String {
    ROWS.iter().map(|row| row.map(|cell| format!("\"{cell}\"")).join(delimiter) + "\r\n").collect()
}

/// The exit code, and each row's number and verdict.
fn graded(folder: &Path, name: &str) -> (i32, Vec<(u64, String)>) {
    let output = horner_in(folder, &["grade", name, "--format", "json", "--timeout", "60"]);
    let row = |line: &serde_json::Value| {
        (line["row"].as_u64().unwrap(), line["verdict"].as_str().unwrap_or("error").to_owned())
    };
    (output.code, output.lines().iter().map(row).collect())
}

fn expected(first_row: u64) -> (i32, Vec<(u64, String)>) {
    (0, (first_row..).zip(VERDICTS.map(String::from)).collect())
}

#[test]
fn delimiters_encodings_and_titles_change_no_verdict() {
    let files = [
        (delimited(",").into_bytes(), 2),
        (delimited(";").chars().map(|character| character as u8).collect(), 2),
        (format!("\u{feff}{}", delimited("\t")).encode_utf16().flat_map(u16::to_le_bytes).collect(), 2),
        (format!("sep=;\n{}", delimited(";")).into_bytes(), 2),
        (format!("\"Homework 3,\nclass 9b\";;\n\n;;\n{}\n\n", delimited(";")).into_bytes(), 5),
    ];
    for (content, first_row) in files {
        assert_eq!(graded(folder_with("class.csv", content).path(), "class.csv"), expected(first_row));
    }
}

#[test]
fn workbooks_are_read_and_a_date_is_named_as_the_cause() {
    let folder = folder_with("class.ods", include_bytes!("workbooks/class.ods"));
    let mut workbook = rust_xlsxwriter::Workbook::new();
    workbook.add_worksheet().write(0, 0, "An empty first sheet").unwrap();
    let sheet = workbook.add_worksheet().write_row_matrix(2, 1, ROWS).unwrap();
    sheet.write(5, 4, 2.0).unwrap();
    sheet.write_with_format(7, 4, 46_024.0, &rust_xlsxwriter::Format::new().set_num_format("d-mmm")).unwrap();
    workbook.save(folder.path().join("class.xlsx")).unwrap();
    for (name, first_row) in [("class.xlsx", 4), ("class.ods", 2)] {
        assert_eq!(graded(folder.path(), name), expected(first_row));
        assert!(horner_in(folder.path(), &["grade", name]).out.contains("into a date"));
    }
}

#[test]
fn a_graded_sheet_keeps_text_as_text_and_grades_the_same_again() {
    let folder = folder_with("class.csv", format!("Title\n\n{}", delimited(";")));
    let grade = |from: &str, to: &str| horner_in(folder.path(), &["grade", from, "--output", to]);
    let report = grade("class.csv", "once.csv").out;
    for (from, to) in [("once.csv", "twice.xlsx"), ("twice.xlsx", "thrice.tsv"), ("once.csv", "again.csv")] {
        assert_eq!(grade(from, to).code, 0);
        assert_eq!(graded(folder.path(), to), expected(4));
    }
    let read = |name: &str| std::fs::read_to_string(folder.path().join(name)).unwrap();
    assert_eq!(read("once.csv"), read("again.csv"));
    let markdown = horner_in(folder.path(), &["grade", "class.csv", "--format", "markdown"]).out;
    snapshot("graded_sheet", &[report, read("once.csv").replace(['\r', '\u{feff}'], ""), markdown].join("\n"));

    assert_eq!(grade("class.csv", "./class.csv").code, 2);
    assert!(read("class.csv").starts_with("Title\n\n\"Student\""));
}

#[test]
fn one_bad_or_endless_row_costs_no_other_its_verdict() {
    let sheet = "task,polynomial,answer\nfactor,x^,1\nroots,\"x^2-1,1\nroots,x^200000+3x^777-x+1,1\nroots,x^2-1,1,-1\nroots,x-1,\"1\"\n";
    let output = horner_in(folder_with("class.csv", sheet).path(), &["grade", "class.csv", "--format", "json"]);
    let verdicts: Vec<_> =
        output.lines().iter().map(|line| line["verdict"].as_str().unwrap_or("error").to_owned()).collect();
    assert_eq!((output.code, verdicts.join(" ").as_str()), (1, "error incomplete unreadable correct correct"));
}
