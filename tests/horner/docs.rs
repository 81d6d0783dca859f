//! Every example in the README, in `docs/` and in the help is run.

use std::path::Path;
use std::process::{Command, Stdio};

use crate::program::{QUARTIC, finish, horner};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// What a shell in `folder` prints for `line`, with both streams in their order.
fn shell(line: &str, folder: &Path) -> (String, i32) {
    let programs = Path::new(env!("CARGO_BIN_EXE_horner")).parent().unwrap();
    let mut shell = Command::new("sh");
    shell.args(["-c", &format!("exec 2>&1\n{line}")]).current_dir(folder).env_remove("COLUMNS").env("LC_ALL", "C");
    shell.env("PATH", format!("{}:{}", programs.display(), std::env::var("PATH").unwrap()));
    let output = finish(shell.stdin(Stdio::piped()).stdout(Stdio::piped()), b"");
    (output.out, output.code)
}

/// Holds the files that the examples name.
fn folder_with_examples() -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    for file in std::fs::read_dir(format!("{ROOT}/docs/examples")).unwrap().map(Result::unwrap) {
        std::fs::copy(file.path(), folder.path().join(file.file_name())).unwrap();
    }
    folder
}

/// With `UPDATE_DOCS=1` the pages are rewritten to what the program prints.
#[test]
fn each_console_block_shows_what_the_program_prints() {
    let pages = std::fs::read_dir(format!("{ROOT}/docs")).unwrap().map(|entry| entry.unwrap().path());
    let mut examples = 0;
    for page in
        pages.chain([Path::new(ROOT).join("README.md")]).filter(|page| page.extension().is_some_and(|end| end == "md"))
    {
        let (text, folder) = (std::fs::read_to_string(&page).unwrap(), folder_with_examples());
        let (mut actual, mut in_console, mut lines) = (String::new(), false, text.lines());
        while let Some(line) = lines.next() {
            in_console = line == "```console" || in_console && line != "```";
            let Some(typed) = line.strip_prefix("$ ").filter(|_| in_console) else {
                actual.extend((!in_console || line == "```console").then(|| format!("{line}\n")));
                continue;
            };
            let mut typed = typed.to_owned();
            while typed.ends_with(['\\', '|']) {
                typed += &format!("\n{}", lines.next().unwrap());
            }
            actual += &format!("$ {typed}\n{}", shell(&typed, folder.path()).0);
            examples += 1;
        }
        if std::env::var_os("UPDATE_DOCS").is_some() {
            std::fs::write(&page, &actual).unwrap();
        } else {
            let difference = actual.lines().zip(text.lines()).find(|(printed, shown)| printed != shown);
            assert!(actual == text, "{} differs; printed and shown are {difference:?}", page.display());
        }
    }
    assert!(examples > 20);
}

#[test]
fn the_help_fits_a_screen_and_starts_with_examples_that_run() {
    let (overview, folder) = (horner(&["--help"]).out, folder_with_examples());
    let listed = overview.split("Commands:\n").nth(1).unwrap().lines().take_while(|line| !line.is_empty());
    let pages: Vec<String> =
        listed.map(|line| horner(&[line.split_whitespace().next().unwrap(), "--help"]).out).collect();
    assert!(pages[0].contains("Factor completely"));
    assert!(pages.len() >= 15 && pages.iter().all(|page| page.starts_with("Examples:\n  horner ")));
    for page in pages.iter().chain([&overview]) {
        assert!(page.lines().count() <= 45 && page.lines().all(|line| line.chars().count() <= 80), "{page}");
        for example in page.lines().filter(|line| line.starts_with("  horner ")) {
            assert_eq!(shell(example, folder.path()).1, 0, "{example}");
        }
    }
}

#[test]
fn the_pictures_in_the_manual_are_those_that_the_program_draws() {
    let folder = tempfile::tempdir().unwrap();
    for (name, arguments) in
        [("quartic.svg", &["plot", QUARTIC][..]), ("analysed.svg", &["analyse", "x^4-4x^3", "--at", "1"])]
    {
        let (kept, drawn) = (Path::new(ROOT).join("docs").join(name), folder.path().join(name));
        let target = if std::env::var_os("UPDATE_DOCS").is_some() { &kept } else { &drawn };
        horner(&[arguments, &["--output", target.to_str().unwrap()]].concat());
        assert_eq!(std::fs::read_to_string(target).unwrap(), std::fs::read_to_string(&kept).unwrap());
    }
}
