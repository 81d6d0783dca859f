//! Line editing, with a history that outlasts the run and completion of the prompt's words.

use std::collections::VecDeque;
use std::io::ErrorKind;
use std::path::PathBuf;

use rustyline::completion::Completer;
use rustyline::error::ReadlineError;
use rustyline::history::FileHistory;
use rustyline::{CompletionType, Config, Context, Helper, highlight, hint, validate};

use super::paste;
use super::sentence::keywords;
use crate::cli::commands;
use crate::cli::console::Console;
use crate::error::{Error, Result};
use crate::homework::Task;
use crate::language::Language;
use crate::method::Method;
use crate::report::render::visible;
use crate::request::vocabulary;
use crate::request::{Kind, SOLVE};

/// What a line of its own changes for the lines after it.
pub(super) const PROMPT_SETTINGS: [&str; 6] = ["steps", "digits", "format", "comma", "timeout", "lang"];

const HISTORY_LINES: usize = 1_000;

pub(super) struct Editor {
    lines: rustyline::Editor<Words, FileHistory>,
    history: Option<PathBuf>,
    /// Lines that were pasted together, or read and put back. The flag says that a line has yet to be shown.
    waiting: VecDeque<(String, bool)>,
}

impl Editor {
    pub fn new() -> Result<Self> {
        let config = Config::builder()
            .completion_type(CompletionType::List)
            .auto_add_history(true)
            .max_history_size(HISTORY_LINES);
        let opened = config.and_then(|config| rustyline::Editor::with_config(config.build()));
        let mut lines = opened.map_err(|error| Error::file(say!("no-terminal", cause = error.to_string())))?;

        // The XDG specification takes a path that is empty or relative for none.
        let state = std::env::var_os("XDG_STATE_HOME").map(PathBuf::from).filter(|path| path.is_absolute());
        let state =
            state.or_else(|| Some(std::env::home_dir().filter(|home| home.is_absolute())?.join(".local/state")));
        let history = state
            .map(|state| state.join("horner"))
            .filter(|folder| std::fs::create_dir_all(folder).is_ok())
            .map(|folder| folder.join("history"));
        // The prompt works as well without a history, so a file that cannot be read or written is no error.
        history.iter().for_each(|path| drop(lines.load_history(path)));
        Ok(Self { lines, history, waiting: VecDeque::new() })
    }

    /// `None` at the end of the input. Ctrl-C gives an empty line. Of a paste, each call gives the next line.
    pub fn read(&mut self, prompt: &str, console: &Console) -> Option<String> {
        self.lines.set_helper(Some(Words(console.settings.language())));
        while self.waiting.is_empty() {
            let typed = self.lines.readline(prompt);
            self.history.iter().for_each(|path| drop(self.lines.append_history(path)));
            match typed {
                Ok(text) if text.trim().contains('\n') => {
                    self.waiting.extend(paste::lines(&text).into_iter().map(|line| (line, true)))
                }
                Ok(line) => return Some(line),
                Err(ReadlineError::Interrupted) => return Some(String::new()),
                Err(ReadlineError::Io(error)) if error.kind() == ErrorKind::InvalidData => {
                    console.print(
                        &console
                            .failure(&Error::syntax(say!("prompt-not-utf8")).with_help(say!("prompt-not-utf8-help"))),
                    );
                }
                Err(_) => return None,
            }
        }
        let (line, is_unseen) = self.waiting.pop_front()?;
        if is_unseen {
            console.say(format!("{prompt}{}\n", visible(&line)));
        }
        Some(line)
    }

    /// Makes `line` the next one to be read.
    pub fn put_back(&mut self, line: String) {
        self.waiting.push_front((line, false));
    }

    /// Drops what is left of a paste.
    pub fn forget_waiting(&mut self) {
        self.waiting.clear();
    }
}

struct Words(Language);

impl Completer for Words {
    type Candidate = String;

    fn complete(&self, line: &str, cursor: usize, _: &Context<'_>) -> rustyline::Result<(usize, Vec<String>)> {
        let start = line[..cursor].rfind(' ').map_or(0, |space| space + 1);
        let (before, names) = (Vec::from_iter(line[..start].split_whitespace()), commands::all().map(|own| own.name));
        let first = before.first().and_then(|word| vocabulary::find(word, names.clone().chain(["help"])));
        let command = first.and_then(commands::find).unwrap_or(&SOLVE);
        let names: Vec<&str> = match before[..] {
            [] => names.chain(["help", "quit"]).chain(PROMPT_SETTINGS).collect(),
            [.., last] if command.name != "divide" && vocabulary::means(last.trim_start_matches('-'), "method") => {
                Method::choices().map(Method::name).collect()
            }
            [_] if first == Some("help") => names.collect(),
            [_] if command.operands.iter().any(|operand| operand.kind == Kind::Task) => {
                Task::ALL.map(Task::name).into()
            }
            _ => keywords(command).map(|option| option.name).collect(),
        };
        let fits = |word: &String| word.starts_with(&line[start..cursor]);
        let offer = |name| Some(self.0.word_for(name).to_owned()).filter(fits).or(Some(name.to_owned()).filter(fits));
        Ok((start, names.into_iter().filter_map(offer).map(|word| word + " ").collect()))
    }
}

impl hint::Hinter for Words {
    type Hint = String;
}
impl highlight::Highlighter for Words {}
impl validate::Validator for Words {}
impl Helper for Words {}
