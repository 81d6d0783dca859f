//! Workbooks as LibreOffice saves them: `soffice --headless --convert-to xlsx cells.fods`, and the same for `ods`.

use std::io::Read;
use std::path::Path;

use crate::program::{folder_with, horner_in};

const SAVED: [(&str, &[u8]); 2] =
    [("cells.ods", include_bytes!("workbooks/cells.ods")), ("cells.xlsx", include_bytes!("workbooks/cells.xlsx"))];

/// The row, the pupil and the verdict of each answer.
fn graded(folder: &Path, arguments: &[&str]) -> Vec<String> {
    let output = horner_in(folder, &[&["grade", "--format", "json", "--timeout", "60"], arguments].concat());
    let row = |line: &serde_json::Value| format!("{} {} {}", line["row"], line["student"], line["verdict"]);
    output.lines().iter().map(|line| row(line).replace('"', "")).collect()
}

#[test]
fn a_cell_means_what_it_shows_and_loses_nothing_in_the_graded_sheet() {
    let expected = [
        "3 Ł correct",    // 1/3 as a fraction
        "4 Ł correct",    // −1 1/2
        "5 Ł correct",    // a raised 3; 1.5911 shown as 1.59, for 1.5874
        "6 Ł correct",    // two lines, with lowered indices
        "7 B unreadable", // a formula's error
        "8 B unreadable", // a date
        "9 B unreadable", // struck out
        "10 B wrong",     // a formula's value
    ];
    for (name, content) in SAVED {
        let folder = folder_with(name, content);
        for arguments in [&[name, "--output", "graded.xlsx"][..], &["graded.xlsx", "--output", "graded.csv"]] {
            assert_eq!(graded(folder.path(), arguments), expected, "{name}: {arguments:?}");
        }
        let text = std::fs::read_to_string(folder.path().join("graded.csv")).unwrap();
        for kept in ["\"00042\",\"2026-12-01 09:14:02\"", "\"007\",\"09:15:00\"", "#DIV/0!", "A stray note"] {
            assert!(text.contains(kept), "{name} lost {kept}");
        }
        assert!(horner_in(folder.path(), &["grade", name]).err.contains("Last year of"));
    }
}

#[test]
fn the_graded_workbook_is_fit_to_open() {
    let folder = folder_with("class.csv", "Name,Factor x^2-1\n=A1,(x-1)(x+1)\n");
    assert_eq!(horner_in(folder.path(), &["grade", "class.csv", "--output", "graded.xlsx"]).code, 0);
    let mut archive = zip::ZipArchive::new(std::fs::File::open(folder.path().join("graded.xlsx")).unwrap()).unwrap();
    let mut sheet = String::new();
    archive.by_name("xl/worksheets/sheet1.xml").unwrap().read_to_string(&mut sheet).unwrap();
    assert!(sheet.contains("state=\"frozen\"") && sheet.contains("customWidth") && !sheet.contains("<f>"), "{sheet}");
    let total = sheet.split_once("<c r=\"C2\"").unwrap().1.split_once("</c>").unwrap().0;
    assert!(total.ends_with("<v>1</v>") && !total.contains("t="), "{total}");
}

#[test]
fn a_workbook_that_unpacks_past_the_limit_is_refused_unread() {
    // The directory at the end of the archive states a part's size 22 bytes before its name.
    let mut content = SAVED[0].1.to_vec();
    let name = content.windows(11).rposition(|bytes| bytes == b"content.xml").unwrap();
    content[name - 22..name - 18].copy_from_slice(&(300u32 << 20).to_le_bytes());
    let output = horner_in(folder_with("large.ods", content).path(), &["grade", "large.ods"]);
    assert!(output.code == 3 && output.err.contains("256 MiB"), "{}", output.err);
}
