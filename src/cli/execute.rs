//! Carries an invocation out: names its operands, brings its files, and prints what the door gives back.

use super::commands::Invocation;
use super::console::Status;
use super::help::Help;
use super::session::Session;
use super::{advice, batch, completions, files, manual};
use crate::error::{Error, Result};
use crate::parse::file::{Lines, has_extension, mpsolve};
use crate::report::render::Format;
use crate::request::Request;

pub(super) fn carry_out(invocation: Invocation, session: &Session) -> Status {
    dispatch(invocation, session).unwrap_or_else(|error| session.console.print(&session.console.failure(&error)))
}

fn dispatch(Invocation { mut request, options, words }: Invocation, session: &Session) -> Result<Status> {
    let (file, help) = (options.file.as_deref(), Help(session.settings().language()));
    request.form.settings = *session.settings();
    request.check_options()?;
    name_operands(&mut request, words, file.is_some())?;
    match request.command.name {
        "man" => return Ok(session.console.say(manual::page(help))),
        "completions" => {
            let shell = request.form.text("shell").unwrap_or_default().to_lowercase().parse().map_err(Error::syntax)?;
            return Ok(session.console.say(completions::script(shell, help)));
        }
        _ => files::bring(&mut request, file, !session.is_interactive)?,
    }
    match (request.form.has("points"), &session.console.style) {
        (true, style) if style.format == Format::Html => session.console.say(style.opening() + "<pre>\n"),
        (false, style) if style.joins_page => session.console.say(style.opening()),
        _ => Status::Done,
    };
    match file {
        Some(path) if !has_extension(path, &["pol"]) => return batch::polynomials(session, &request, path),
        Some(path) => {
            let path = path.to_owned();
            request.form.reading = Some(session.supervise(move |_| mpsolve::read(Lines::open(&path)?))?);
        }
        None => {}
    }
    let status = match request.form.text("points") {
        Some(path) => batch::points(session, &request, path),
        None => single(&request, session),
    };
    let polynomial = request.form.text("polynomial").unwrap_or_default();
    status.map_err(|error| advice::for_polynomial(error, request.command, polynomial))
}

fn name_operands(request: &mut Request, words: Vec<String>, has_file: bool) -> Result<()> {
    let command = request.command;
    let wanted = command.operands_for(&words, !has_file);
    if has_file && (!command.has_subject() || words.len() == wanted.len() + 1) {
        return Err(Error::syntax(say!("file-without-polynomial")));
    }
    if words.len() != wanted.len() {
        return Err(advice::for_word_count(command, &words, &wanted));
    }
    wanted.into_iter().zip(words).try_for_each(|(operand, word)| request.set(operand, word))
}

fn single(request: &Request, session: &Session) -> Result<Status> {
    let (console, own) = (session.console, request.clone());
    let timeout = session.settings().timeout.filter(|_| !request.command.has_rows());
    let (printout, outputs) = session.supervise_for(timeout, move |run| console.answer(&own, run))?;
    for (option, content) in outputs {
        files::save(request.form.text(option).unwrap_or_default(), &content)?;
    }
    Ok(console.print(&printout))
}
