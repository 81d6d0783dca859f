//! Runs the built program as a user would.

use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

use proptest::test_runner::{Config, RngSeed};
use serde_json::Value;

pub const QUARTIC: &str = "0.2x^4-1.4x^3-11x^2+11x+30";

pub struct Output {
    pub out: String,
    pub err: String,
    pub code: i32,
}

/// The same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1819),
        max_shrink_iters: 8,
        failure_persistence: None,
        ..Config::default()
    }
}

pub fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_horner"));
    command.args(arguments).env_remove("COLUMNS").env_remove("NO_COLOR").env("LC_ALL", "C");
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

pub fn finish(command: &mut Command, input: &[u8]) -> Output {
    let mut child = command.spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        // The program may end before it has read everything.
        scope.spawn(move || drop(stdin.write_all(input)));
        child.wait_with_output().unwrap()
    });
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Output { out: text(output.stdout), err: text(output.stderr), code: output.status.code().unwrap() }
}

pub fn horner(arguments: &[&str]) -> Output {
    finish(&mut command(arguments), b"")
}

pub fn horner_in(folder: &Path, arguments: &[&str]) -> Output {
    finish(command(arguments).current_dir(folder), b"")
}

pub fn folder_with(name: &str, content: impl AsRef<[u8]>) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join(name), content).unwrap();
    folder
}

/// The one result of a command.
pub fn json(arguments: &[&str]) -> Value {
    let mut lines = horner(&[arguments, &["--format", "json"]].concat()).lines();
    assert_eq!(lines.len(), 1, "{arguments:?}");
    lines.remove(0)
}

impl Output {
    pub fn lines(&self) -> Vec<Value> {
        self.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}

/// What a terminal would show for each command line, which is split as a shell splits it.
pub fn transcript(lines: &[&str]) -> String {
    let session = |line: &&str| {
        let line = line.replace("QUARTIC", &format!("'{QUARTIC}'"));
        let words = shlex::split(&line).unwrap();
        let Output { out, err, code } = horner(&words.iter().map(String::as_str).collect::<Vec<_>>());
        format!("$ horner {line}\n{err}{out}{}", if code == 0 { String::new() } else { format!("[exit {code}]\n") })
    };
    lines.iter().map(session).collect::<Vec<_>>().join("\n")
}

/// Compares `text` with the file of this name in `snapshots/`.
pub fn snapshot(name: &str, text: &str) {
    insta::with_settings!({snapshot_path => "../../snapshots", prepend_module_to_snapshot => false, omit_expression => true}, {
        insta::assert_snapshot!(name, text);
    });
}

/// One test for each name, which snapshots the transcript of its command lines.
macro_rules! transcripts {
    ($($name:ident: [$($line:expr),+ $(,)?];)+) => {
        $(
            #[test]
            fn $name() {
                $crate::program::snapshot(stringify!($name), &$crate::program::transcript(&[$($line),+]));
            }
        )+
    };
}
pub(crate) use transcripts;
