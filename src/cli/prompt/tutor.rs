//! `practice` at the prompt: one exercise after another, worked line by line.

use std::sync::atomic::{AtomicBool, Ordering};

use super::editor::Editor;
use crate::cli::session::Session;
use crate::error::Result;
use crate::language::Text;
use crate::request::vocabulary;
use crate::request::{Quiz, Request, Turn};

const WORDS: [&str; 7] = ["quit", "help", "hint", "skip", "next", "solution", "steps"];

pub(super) fn practise(
    request: &Request,
    session: &Session,
    editor: &mut Editor,
    interrupted: &AtomicBool,
) -> Result<()> {
    let console = &session.console;
    let mut quiz = Quiz::new(request, &session.run)?;
    console.tell(&Text::joined(quiz.notes().into_iter().chain([say!("quiz-words")]), "\n"));
    console.say(quiz.question(&session.run)?);
    let prompt = console.words(&say!("quiz-prompt")) + " ";
    while let Some(line) = editor.read(&prompt, console) {
        let turn = match vocabulary::find(&line.trim().to_lowercase(), WORDS.into_iter()) {
            Some("help") => {
                console.tell(&say!("quiz-words"));
                continue;
            }
            Some("hint") => Turn::Hint,
            Some("skip" | "next") => Turn::Next,
            Some("solution" | "steps") => Turn::Solution,
            _ if line.trim().is_empty() => break,
            // Once an exercise is done, any other line is one for the prompt.
            _ if quiz.is_done() => {
                editor.put_back(line);
                break;
            }
            Some(_) => break,
            None => Turn::Line(line.trim().to_owned()),
        };
        let mut own = quiz.clone();
        match session.supervise(move |run| own.take(turn, run).map(|reply| (own, reply))) {
            Ok((next, reply)) => {
                quiz = next;
                console.say(reply);
            }
            Err(error) => drop(console.print(&console.failure(&error))),
        }
        interrupted.store(false, Ordering::Relaxed);
    }
    console.tell(&quiz.score());
    Ok(())
}
