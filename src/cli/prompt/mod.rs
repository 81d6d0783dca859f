//! The prompt: reads a line, turns it into a command line, and carries that out.

mod editor;
mod memory;
mod quiz;
mod sentence;

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use signal_hook::consts::SIGINT;

use super::arguments::{Command, Options};
use super::argv::{self, Request};
use super::console::{Console, Status};
use super::session::Session;
use super::{advice, homework};
use crate::error::{Error, Result};
use crate::limits;
use crate::parse;
use crate::report::Notation;
use crate::run::Run;
use editor::Editor;
use memory::Memory;

const GREETING: &str = "Type a polynomial, such as x^2 - 5x + 6 or 1,-5,6. Type help for more, or quit to leave.\n";

const HELP: &str = "\
A polynomial or a list of coefficients is solved. No quotes are needed.
A command with no polynomial works on the last one.

  factor [over R]            roots [real] [between 0 and 2]
  eval at 3,5                divide by x-2 [method long]
  taylor at 1                newton from 1 [round 3]
  expand [nested] [of 2t-3]  derive [order 2]
  gcd with x^2-1             plot [complex] [output graph.svg]
  check roots is 2, -5       practice [roots] [degree 2] [level gaps]

  f = x^2 - 2                names a polynomial: f(2), f'(2), factor f
  steps on, steps off        shows the work
  digits 50, format latex    also: comma on, timeout 10
  help COMMAND               all options of a command
  quit, 0 or Ctrl-D          leaves; Ctrl-C ends only the current line
";

struct Prompt {
    options: Options,
    editor: Editor,
    memory: Memory,
    interrupted: Arc<AtomicBool>,
}

pub(super) fn run(options: Options) -> Status {
    let console = Console::new(&options);
    let editor = match Editor::new() {
        Ok(editor) => editor,
        Err(error) => return console.print(&console.failure(&error)),
    };
    let interrupted = Arc::new(AtomicBool::new(false));
    // The first Ctrl-C asks the work to stop. A second one ends the program, in case it cannot.
    let _ = signal_hook::flag::register_conditional_shutdown(SIGINT, Status::Interrupted as i32, interrupted.clone());
    let _ = signal_hook::flag::register(SIGINT, interrupted.clone());
    let mut prompt = Prompt { options, editor, memory: Memory::default(), interrupted };
    console.say(GREETING);
    while let Some(line) = prompt.editor.read("horner> ") {
        if ["quit", "exit", "q", "0"].contains(&line.trim().to_lowercase().as_str()) {
            break;
        }
        if let Err(error) = prompt.respond(line.trim()) {
            let console = Console::new(&prompt.options);
            console.print(&console.failure(&error));
        }
        prompt.interrupted.store(false, Ordering::Relaxed);
    }
    Status::Done
}

impl Prompt {
    fn respond(&mut self, line: &str) -> Result<()> {
        let console = Console::new(&self.options);
        let line = line.strip_prefix("horner ").unwrap_or(line);
        let words: Vec<&str> = line.split_whitespace().collect();
        let reply = match words[..] {
            [] => return Ok(()),
            ["help" | "?"] => HELP.to_owned(),
            ["steps" | "comma" | "digits" | "format" | "timeout", ..] => self.change_setting(&words)?,
            _ => return self.carry_out(line),
        };
        console.say(reply + "\n");
        Ok(())
    }

    fn change_setting(&mut self, words: &[&str]) -> Result<String> {
        let given = match words {
            [_, "on" | "off"] | ["steps" | "comma"] => Options::default(),
            _ => match argv::parse(&[format!("--{}={}", words[0], words[1..].join(" "))]) {
                Ok(Request::Run(_, options)) => options,
                _ => Options::default(),
            },
        };
        let (options, is_on) = (&mut self.options, words.get(1) != Some(&"off"));
        match (words, given) {
            (["steps"] | ["steps", "on" | "off"], _) => options.steps = is_on,
            (["comma"] | ["comma", "on" | "off"], _) => (options.decimal_comma, options.decimal_point) = (is_on, false),
            (["timeout", "off"], _) => options.timeout = None,
            (_, Options { digits: Some(digits), .. }) => {
                options.digits = limits::check_digits(digits).map(|()| Some(digits))?
            }
            (_, Options { format: Some(format), .. }) => options.format = Some(format),
            (_, Options { timeout: Some(timeout), .. }) => options.timeout = Some(timeout),
            _ => {
                return Err(Error::syntax(format!("{} cannot be set to that", words[0]))
                    .with_help("the settings are as in: steps on, comma off, digits 50, format latex, timeout 10"));
            }
        }
        Ok(format!("{} is now {}.\n", words[0], words.get(1).unwrap_or(&"on")))
    }

    fn carry_out(&mut self, line: &str) -> Result<()> {
        if let Some(error) =
            line.split_whitespace().next().filter(|first| *first != "help").and_then(advice::for_misspelt_command)
        {
            return Err(error);
        }
        let sentence = self.memory.resolve(sentence::Sentence::read(line), line)?;
        if let ([_], "divide" | "gcd") = (&sentence.operands[..], sentence.command.as_str()) {
            return Err(Error::syntax("the two polynomials cannot be told apart")
                .with_help("type as in: divide x^2 - 1 by x - 1, or gcd x^2 - 1 with x - 1"));
        }
        let (command, given) = match argv::parse(&sentence.to_argv())? {
            Request::Run(Some(command), given) => (command, given),
            Request::Run(None, _) => return Ok(()),
            Request::Show(text) => {
                Console::new(&self.options).say(text + "\n");
                return Ok(());
            }
        };
        let session =
            Session::new(self.with_settings(given), Run::default().with_interrupt(self.interrupted.clone()), true);
        if matches!(command, Command::Practice { .. }) && !sentence.has_option("count") {
            quiz::ask(&session, homework::plan(&command)?, &mut self.editor)?;
        } else if let Some(value) = sentence
            .polynomial()
            .filter(|text| sentence.command == "solve" && !line.contains(text))
            .and_then(|text| value_of(text, &session))
        {
            session.console.say(value?);
        } else {
            if let Some(text) = sentence.polynomial() {
                self.memory.keep(text, &session);
            }
            session.carry_out(&command);
        }
        session.console.say("\n");
        Ok(())
    }

    /// An option on the line goes before the setting.
    fn with_settings(&self, given: Options) -> Options {
        let settings = self.options.clone();
        Options {
            steps: given.steps || settings.steps,
            digits: given.digits.or(settings.digits),
            format: given.format.or(settings.format),
            decimal_comma: given.decimal_comma || settings.decimal_comma && !given.decimal_point,
            decimal_point: given.decimal_point || settings.decimal_point,
            color: given.color.or(settings.color),
            timeout: given.timeout.or(settings.timeout),
            ..given
        }
    }
}

/// The value of `text`, if its names have left only numbers, as those of `f(2) + 1` do.
fn value_of(text: &str, session: &Session) -> Option<Result<String>> {
    session.supervise(|run| {
        let reading = parse::number(text, session.marks(), run).ok()?;
        let value =
            Notation::new(None, reading.decimals, session.job(run).digits, run).number_and_digits(&reading.value);
        Some(value.map(|value| format!("{}\n", session.console.style.pen().formula(&value.stated()).trim_start())))
    })
}
