//! From a worksheet and its key, through the export of a form, to the pupils' pages.

use std::collections::HashSet;
use std::path::Path;

use crate::program::{folder_with, horner, horner_in};

/// The pupil, the question, the verdict and the points of each answer.
fn graded(folder: &Path, arguments: &[&str]) -> Vec<String> {
    let output =
        horner_in(folder, &[&["grade", "class.csv", "--format", "json", "--timeout", "60"], arguments].concat());
    let fields =
        |line: &serde_json::Value| ["student", "question", "verdict", "points"].map(|key| line[key].to_string());
    output.lines().iter().map(|line| fields(line).join(" ").replace('"', "")).collect()
}

#[test]
fn each_platforms_export_is_graded_as_it_comes() {
    let exports = [
        "Timestamp,Username,Total score,Factor a^2-b^2,Factor a^2-b^2 [Score],Solve 2x<6,Solve 2x<6 [Feedback]\n\
         2026/12/01 9:14:02 AM,A,0.00 / 2,(a-b)(a+b),-- / 1,x > 3,\n",
        "ID,Start time,Email,Name,Total points,Solve s = v*t for t,Points - Solve s = v*t for t,For which x is x^2 < 4?\n\
         1,12/1/26 9:14:02,anonymous,A,,t = s/v,,\"[-2, 2]\"\n",
        "Name,Divide: (x^3-1) ÷ (x-1),Find the product (x+1)(x-2)\nA,x^2+x+1,x^2-2\n",
        "Vorname;Status;Bewertung/10,00;Frage 1;Antwort 1;Frage 2;Antwort 2\n\
         A;Beendet;5,00;Berechne den Wert von \\(x^2y\\) für x = 2 und y = -3.;-12;\"Löse x &lt; 0,5\";\"x &gt; 0,5\"\n\
         Gesamtdurchschnitt;;5,00;;;;\n",
    ];
    for export in exports {
        assert_eq!(graded(folder_with("class.csv", export).path(), &[]), ["A 1 correct 1", "A 2 wrong 0"], "{export}");
    }
}

#[test]
fn a_key_gives_the_questions_and_their_points_or_names_the_columns() {
    let folder = folder_with("class.csv", "Name,Q1,Q2\nA,(x-1)(x+1),x >= 2\n");
    let key = |text: &str| std::fs::write(folder.path().join("key.csv"), text).unwrap();
    key("column,task,polynomial,points\nQ2,solve,2x >= 4,1.5\nQ1,factor,x^2-1,2E+00\nTotal,,,3.5\n");
    assert_eq!(graded(folder.path(), &["--key", "key.csv"]), ["A 1 correct 2", "A 2 correct 1.5"]);
    key("task,polynomial\nfactor,x^2-1\n");
    let output = horner_in(folder.path(), &["grade", "class.csv", "--key", "key.csv"]);
    assert!(output.code == 2 && output.err.contains("Q2"), "{}", output.err);
}

#[test]
fn variants_differ_and_their_key_grades_each_by_its_own_questions() {
    for plan in [
        "factor --level mixed",
        "roots --level equations",
        "solve --level mixed",
        "divide",
        "table",
        "eval --level two-letters",
    ] {
        let folder = tempfile::tempdir().unwrap();
        let alone = Vec::from_iter("practice --count 3 --seed 5 --format json".split(' ').chain(plan.split(' ')));
        let lines =
            horner_in(folder.path(), &[&alone[..], &["--variants", "2", "--output", "key.csv"]].concat()).lines();
        let exercise = |line: &serde_json::Value| format!("{} {} {}", line["question"], line["divisor"], line["at"]);
        assert!(horner(&alone).lines().iter().map(exercise).eq(lines[..3].iter().map(exercise)), "{plan}");
        assert_eq!(lines.iter().map(exercise).collect::<HashSet<_>>().len(), 6, "{plan}");

        let answers =
            |sheet: usize| Vec::from_iter(lines[3 * sheet..][..3].iter().map(|line| line["answer"].to_string()));
        let [a, b] = [0, 1].map(|sheet| answers(sheet).join(","));
        let export = format!("Name,Variant,1,2,3\nP,B,{b}\nQ,a,{a}\nCopied,B,{a}\n");
        std::fs::write(folder.path().join("class.csv"), export).unwrap();
        let correct =
            Vec::from_iter(graded(folder.path(), &["--key", "key.csv"]).iter().map(|own| own.ends_with(" 1")));
        assert_eq!(correct, [[true; 3], [true; 3], [false; 3]].concat(), "{plan}");
    }
}

#[test]
fn the_variants_of_a_mixed_sheet_have_the_same_kinds_in_the_same_order() {
    let lines = horner(&Vec::from_iter(
        "practice solve --level mixed --count 6 --seed 5 --variants 3 --format json".split(' '),
    ))
    .lines();
    let kinds = Vec::from_iter(lines.iter().map(|line| {
        let question = line["question"].as_str().unwrap();
        ["^", "/", "(", "<>"].map(|signs| question.matches(|c| signs.contains(c)).count())
    }));
    assert!(kinds.chunks(6).all(|sheet| sheet == &kinds[..6]), "{kinds:?}");
}

#[test]
fn each_pupil_gets_a_page_on_which_their_text_stays_text() {
    let export = "Name,Factor x^2-1\nŁ <b>&_,\"x^2-1\n= (x-1)^2\"\nB,\\input{x} <script> [a](b)\n";
    let folder = folder_with("class.csv", export);
    for (name, title, page_break, never) in [
        ("pages.html", "<h1>Ł &lt;b&gt;&amp;_</h1>", "<hr>", "<script>"),
        ("pages.tex", "\\L{} $<$b$>$\\&\\_}", "\\newpage", "\n\\input"),
        ("pages.md", "# Ł \\<b\\>\\&\\_", "break-after", "<b>"),
    ] {
        assert_eq!(horner_in(folder.path(), &["grade", "class.csv", "--feedback", name]).code, 0);
        let pages = std::fs::read_to_string(folder.path().join(name)).unwrap();
        let (first, second) = pages.split_once(page_break).unwrap();
        assert!(first.contains(title) && first.contains("multiplies out to") && !pages.contains(never), "{pages}");
        assert!(second.contains("cannot be read") && !second.contains(page_break), "{pages}");
    }
}
