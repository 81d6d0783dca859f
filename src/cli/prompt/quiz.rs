//! `practice` at the prompt: one question, and as many tries as it takes.

use super::editor::Editor;
use crate::cli::session::Session;
use crate::error::Result;
use crate::homework::practice::{Plan, exercises};
use crate::homework::{Task, Verdict, judge};
use crate::report::result::practice;

const WAYS_OUT: &str = "Type your answer, show for the solution, or an empty line to stop.\n";

pub(super) fn ask(session: &Session, plan: Plan, editor: &mut Editor) -> Result<()> {
    let (job, console) = (session.job(&session.run), &session.console);
    let exercise = exercises(Plan { count: 1, ..plan }, job.run)?.remove(0);
    console.say(practice::asked(&exercise, job, &console.style)?);
    console.say(if plan.task == Task::Table { "Write // between the rows. " } else { "" });
    console.say(WAYS_OUT);
    while let Some(reply) = editor.read("answer> ") {
        match reply.trim() {
            "" | "quit" | "exit" => break,
            "help" | "?" => {
                console.say(WAYS_OUT);
            }
            "show" => {
                console.say(practice::solved(&exercise, job, &console.style)?);
                break;
            }
            reply => {
                let judgement = session.supervise(|run| judge(&exercise.question, reply, session.marks().flag, run))?;
                console.say(practice::judged(&exercise, &judgement, job, &console.style)?);
                if judgement.verdict == Verdict::Correct {
                    break;
                }
                console.say("Try again.\n");
            }
        }
    }
    Ok(())
}
