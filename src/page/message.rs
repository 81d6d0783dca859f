//! What the page sends, as a request.

use serde_json::Value;

use crate::error::{Error, Result};
use crate::language::{Language, Text};
use crate::request::{COMMANDS, Command, EVERYDAY_COMMANDS, Kind, Request};

/// The engine without workbooks is the one that a first answer waits for. What it does not offer is not linked.
static OFFERED: &[&Command] = if cfg!(feature = "workbooks") { COMMANDS } else { EVERYDAY_COMMANDS };

pub(super) struct Message {
    fields: Value,
    /// In the order of the values that name them.
    files: Vec<Vec<u8>>,
}

impl Message {
    pub fn new(parts: Vec<Vec<u8>>) -> Self {
        let mut parts = parts.into_iter();
        let fields = parts.next().and_then(|first| serde_json::from_slice(&first).ok()).unwrap_or_default();
        Self { fields, files: parts.collect() }
    }

    pub fn field(&self, name: &str) -> &str {
        self.fields[name].as_str().unwrap_or_default()
    }

    pub fn language(&self) -> Language {
        Language::of_locale(self.field("language")).unwrap_or_default()
    }

    pub fn wants(&self, format: &str) -> bool {
        self.fields["formats"].as_array().is_some_and(|formats| formats.iter().any(|own| own == format))
    }

    pub fn request(&self) -> Result<Request> {
        let word = self.field("command");
        let command = OFFERED.iter().find(|command| command.name == word).ok_or_else(|| {
            let names = Text::or(OFFERED.iter().map(|command| command.name));
            Error::syntax(say!("no-such-command", word)).with_help(say!("choose-from", names = names))
        })?;
        let (mut request, mut files) = (Request::new(command), self.files.iter());
        request.form.settings.language = Some(self.language());
        for pair in self.fields["values"].as_array().into_iter().flatten() {
            let [name, value] = [0, 1].map(|index| pair[index].as_str().unwrap_or_default());
            let operand = command.operands.iter().find(|operand| operand.name == name);
            let parameter = operand.map_or_else(|| command.option(name, &[]), Ok)?;
            if parameter.kind == Kind::Input {
                request.attach(parameter, files.next().cloned().unwrap_or_default());
            }
            request.set(parameter, value)?;
        }
        Ok(request)
    }
}
