//! Line editing, with a history that outlasts the run and completion of the prompt's words.

use std::path::PathBuf;

use rustyline::completion::Completer;
use rustyline::error::ReadlineError;
use rustyline::history::FileHistory;
use rustyline::{CompletionType, Config, Context, Helper, highlight, hint, validate};

use super::sentence::{SWITCHES, WITH_VALUE};
use crate::cli::advice::command_names;
use crate::error::{Error, Result};
use crate::homework::Task;

const HISTORY_LINES: usize = 1_000;

pub(super) struct Editor {
    lines: rustyline::Editor<Words, FileHistory>,
    history: Option<PathBuf>,
}

impl Editor {
    pub fn new() -> Result<Self> {
        let config = Config::builder()
            .completion_type(CompletionType::List)
            .auto_add_history(true)
            .max_history_size(HISTORY_LINES);
        let opened = config.and_then(|config| rustyline::Editor::with_config(config.build()));
        let mut lines = opened.map_err(|error| Error::file(format!("cannot use the terminal: {error}")))?;
        lines.set_helper(Some(Words));
        let state = std::env::var_os("XDG_STATE_HOME")
            .map(PathBuf::from)
            .or_else(|| Some(std::env::home_dir()?.join(".local/state")));
        let history = state
            .map(|state| state.join("horner"))
            .filter(|folder| std::fs::create_dir_all(folder).is_ok())
            .map(|folder| folder.join("history"));
        // The prompt works as well without a history, so a file that cannot be read or written is no error.
        history.iter().for_each(|path| drop(lines.load_history(path)));
        Ok(Self { lines, history })
    }

    /// `None` at the end of the input. Ctrl-C gives an empty line.
    pub fn read(&mut self, prompt: &str) -> Option<String> {
        let line = self.lines.readline(prompt);
        self.history.iter().for_each(|path| drop(self.lines.append_history(path)));
        match line {
            Err(ReadlineError::Interrupted) => Some(String::new()),
            line => line.ok(),
        }
    }
}

struct Words;

impl Completer for Words {
    type Candidate = String;

    fn complete(&self, line: &str, cursor: usize, _: &Context<'_>) -> rustyline::Result<(usize, Vec<String>)> {
        let start = line[..cursor].rfind(' ').map_or(0, |space| space + 1);
        let owned = |words: &[&str]| words.iter().map(ToString::to_string).collect::<Vec<_>>();
        let choices = match line[..start].trim() {
            "" => [command_names(), owned(&["help", "quit", "steps", "digits", "format", "comma", "timeout"])].concat(),
            "help" => command_names(),
            "check" | "practice" => owned(&Task::ALL.map(Task::name)),
            _ => [owned(&WITH_VALUE), owned(&SWITCHES)].concat(),
        };
        Ok((
            start,
            choices.into_iter().filter(|word| word.starts_with(&line[start..cursor])).map(|word| word + " ").collect(),
        ))
    }
}

impl hint::Hinter for Words {
    type Hint = String;
}
impl highlight::Highlighter for Words {}
impl validate::Validator for Words {}
impl Helper for Words {}
