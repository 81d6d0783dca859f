//! The engine's side of the web page in `web/`: a message comes in, goes through the door, and a reply goes out.
//!
//! Each is a list of parts. The first is JSON, whose fields `web/src/engine/protocol.ts` describes, and the others are
//! the contents of files.

mod choices;
#[cfg(target_family = "wasm")]
mod host;
mod message;
mod reading;
#[cfg(test)]
mod tests;

use serde_json::{Map, Value, json};

use crate::error::{Error, Result};
use crate::language::Text;
use crate::report::Json;
use crate::report::render::{Format, Style};
use crate::request::Settings;
use crate::run::Run;
use message::Message;

type Parts = Vec<Vec<u8>>;

fn reply(parts: Parts, run: &Run) -> Parts {
    let (message, mut files) = (Message::new(parts), Vec::new());
    let style = Settings { language: Some(message.language()), ..Settings::default() }.style();
    let fields = answer(&message, &mut files, run).unwrap_or_else(|error| failure(&error, &style));
    [fields.to_string().into_bytes()].into_iter().chain(files).collect()
}

fn answer(message: &Message, files: &mut Parts, run: &Run) -> Result<Value> {
    let request = message.request()?;
    let settings = request.form.settings;
    match message.field("wish") {
        "reading" => return reading::describe(&request, run),
        "choices" => return Ok(json!({ "choices": choices::accepted(&request, message.field("option"), run)? })),
        _ => {}
    }
    let response = request.respond(run)?;
    let mut fields = Map::new();
    for (name, format) in Format::NAMES.into_iter().zip(Format::ALL).filter(|(name, _)| message.wants(name)) {
        fields.insert(name.into(), response.render(&Settings { format, joins_page: true, ..settings }, run)?.into());
    }
    fields.insert("notes".into(), markup(&response.notes, &settings.style()).into());
    fields.insert("outputs".into(), response.outputs.iter().map(|(option, _)| *option).collect());
    files.extend(response.outputs.into_iter().map(|(_, content)| content));
    Ok(fields.into())
}

fn failure(error: &Error, style: &Style) -> Value {
    json!({ "failure": {
        "message": style.markup(error.message()),
        "help": error.advice().map(|help| style.markup(help)),
        "text": error.text(),
        "span": error.span().map(|span| [span.start, span.end]),
        "json": Json::line(style.language, |json| json.error(error)).unwrap_or_default(),
    }})
}

fn markup(texts: &[Text], style: &Style) -> Vec<String> {
    texts.iter().map(|text| style.markup(text)).collect()
}
