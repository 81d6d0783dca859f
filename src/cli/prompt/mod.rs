//! The prompt: reads a line, makes a request of it, and carries that out.

mod editor;
mod memory;
mod paste;
mod sentence;
mod tutor;
mod words;

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use signal_hook::consts::SIGINT;

use super::commands::{self, Invocation, Options};
use super::console::{Console, Status};
use super::help::Help;
use super::session::Session;
use super::{advice, execute};
use crate::error::{Error, Result};
use crate::parse::DecimalMark;
use crate::request::vocabulary;
use crate::request::{SOLVE, calculate, made};
use crate::run::Run;
use editor::{Editor, PROMPT_SETTINGS};
use memory::Memory;
use sentence::Sentence;

struct Prompt {
    options: Options,
    editor: Editor,
    memory: Memory,
    interrupted: Arc<AtomicBool>,
    /// The last command, with its names put in.
    last: Option<Sentence>,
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
    let mut prompt = Prompt { options, editor, memory: Memory::default(), interrupted, last: None };
    console.tell(&say!("prompt-greeting"));
    while let Some(line) = prompt.editor.read("horner> ", &prompt.console()) {
        let line = line.trim();
        if ["q", "0"].contains(&line.to_lowercase().as_str()) || vocabulary::means(&line.to_lowercase(), "quit") {
            break;
        }
        if let Err(error) = prompt.respond(line.strip_prefix("horner ").unwrap_or(line)) {
            prompt.console().print(&prompt.console().failure(&error));
        }
        if prompt.interrupted.swap(false, Ordering::Relaxed) {
            prompt.editor.forget_waiting();
        }
    }
    Status::Done
}

impl Prompt {
    fn console(&self) -> Console {
        Console::new(&self.options)
    }

    fn respond(&mut self, line: &str) -> Result<()> {
        let words: Vec<&str> = line.split_whitespace().collect();
        let Some((first, rest)) = words.split_first() else { return Ok(()) };
        let names_method = rest.first().is_some_and(|word| vocabulary::means(word.trim_start_matches('-'), "method"));
        if let Some(last) =
            self.last.clone().filter(|_| vocabulary::means(first, "steps") && (rest.is_empty() || names_method))
        {
            self.replay(last, rest.get(1..).unwrap_or_default())?;
        } else if let Some(name) = vocabulary::find(first, PROMPT_SETTINGS.into_iter()) {
            self.change_setting(name, first, &rest.join(" "))?;
        } else if vocabulary::means(first, "help") || rest.last().is_some_and(|last| ["--help", "-h"].contains(last)) {
            self.help(&words)?;
        } else {
            self.carry_out(line, first)?;
        }
        self.console().say("\n");
        Ok(())
    }

    /// That of the first command among `words`, or else that of the prompt.
    fn help(&self, words: &[&str]) -> Result<()> {
        let (console, names) = (self.console(), commands::all().map(|command| command.name));
        match words.iter().find_map(|word| commands::find(vocabulary::find(word, names.clone())?)) {
            Some(command) => console.say(Help(console.settings.language()).page(command)),
            None => words
                .get(1)
                .and_then(|word| misspelt(word))
                .map_or_else(|| Ok(console.tell(&say!("prompt-help"))), Err)?,
        };
        Ok(())
    }

    /// `typed` is the user's word for the setting `name`.
    fn change_setting(&mut self, name: &str, typed: &str, value: &str) -> Result<()> {
        let switched = if value.is_empty() { Some("on") } else { vocabulary::find(value, ["on", "off"].into_iter()) };
        let (settings, is_on) = (&mut self.options.settings, switched == Some("on"));
        let refused =
            || Error::syntax(say!("prompt-bad-setting", name = typed)).with_help(say!("prompt-bad-setting-help"));
        match (name, switched) {
            ("steps", Some(_)) => settings.steps = is_on,
            // Where the language has decimal commas, only the other mark turns them off.
            ("comma", Some(_)) => {
                settings.mark = is_on.then_some(DecimalMark::Comma);
                if !is_on && Console::new(&self.options).style.decimal_comma {
                    self.options.settings.mark = Some(DecimalMark::Point);
                }
            }
            ("timeout", Some("off")) => settings.timeout = None,
            ("steps" | "comma", None) | (_, Some(_)) => return Err(refused()),
            _ => settings.set(SOLVE.option(name, &[])?, value)?,
        }
        let value = if value.is_empty() { say!("prompt-on") } else { value.into() };
        self.console().tell(&say!("prompt-setting", name = typed, value = value));
        Ok(())
    }

    /// Carries `sentence` out once more, with its working, and by the method in `method` if there is one.
    fn replay(&mut self, mut sentence: Sentence, method: &[&str]) -> Result<()> {
        sentence.options.push(("steps".into(), Vec::new()));
        if !method.is_empty() {
            sentence.options.push(("method".into(), method.iter().map(|word| (*word).to_owned()).collect()));
        }
        let (invocation, session) = self.prepare(&sentence)?;
        execute::carry_out(invocation, &session);
        Ok(())
    }

    fn prepare(&self, sentence: &Sentence) -> Result<(Invocation, Session)> {
        let invocation = sentence.invocation(self.options.clone())?;
        // Remembering a polynomial and working on it share one timeout.
        let is_one_task = sentence.polynomial().is_some() && !sentence.has_option("points");
        let timeout = invocation.options.settings.timeout.filter(|_| is_one_task);
        let run = Run::default().with_interrupt(self.interrupted.clone()).with_timeout(timeout);
        let session = Session::new(&invocation.options, run, true);
        Ok((invocation, session))
    }

    fn carry_out(&mut self, line: &str, first: &str) -> Result<()> {
        let sentence = Sentence::read(line);
        if let Some(error) = misspelt(first).filter(|_| !sentence.is_named) {
            return Err(error);
        }
        let sentence = self.memory.resolve(sentence)?;
        let (mut invocation, session) = self.prepare(&sentence)?;
        if sentence.command.name == "practice" && !sentence.has_option("count") && !sentence.has_option("output") {
            invocation.request.form.settings = *session.settings();
            let task = sentence.command.operands.iter().zip(sentence.task);
            task.into_iter().try_for_each(|(operand, task)| invocation.request.set(operand, task))?;
            return tutor::practise(&invocation.request, &session, &mut self.editor, &self.interrupted);
        }
        // Names may have left only numbers, as those of `f(2) + 1` do.
        let replaced = sentence.polynomial().filter(|text| sentence.command.name == SOLVE.name && !line.contains(text));
        let settings = *session.settings();
        let value = |text: String| session.supervise(move |run| calculate(&text, &settings, run).transpose());
        if let Some(value) = replaced.map(str::to_owned).map(value).transpose()?.flatten() {
            session.console.say(value);
            return Ok(());
        }
        let is_kept = self.memory.keep(&sentence, &session);
        let mut request = invocation.request.clone();
        request.form.settings = settings;
        match execute::carry_out(invocation, &session) {
            Status::Done if !is_kept => self.memory.keep_as_text(&sentence),
            Status::Done if sentence.command.name == "build" => {
                let made = session.supervise(move |run| made(&request, run))?;
                made.into_iter().for_each(|made| self.memory.keep_made(&made, &session));
            }
            _ => {}
        }
        self.last = Some(sentence).filter(|sentence| sentence.polynomial().is_some()).or(self.last.take());
        Ok(())
    }
}

fn misspelt(word: &str) -> Option<Error> {
    advice::meant_command(word).map(|(_, spelling)| advice::not_a_command(word, spelling))
}
