//! One line for each reading of a stream.

use crate::error::Result;
use crate::number::Number;
use crate::parse::Reading;
use crate::report::document::text;
use crate::report::render::{Format, Style};
use crate::report::{Json, Notation};

/// `values` are f and its derivatives at the point. With `rounds` they are written as decimals.
pub(crate) fn line(
    point: &Reading<Number>,
    values: &[Number],
    rounds: bool,
    notation: Notation,
    style: &Style,
) -> Result<String> {
    let written = |value: &Number| match rounds {
        true => Ok(notation.digits_of(value, &value.round(notation.digits, notation.run)?)),
        false => notation.up_to(0).number(value),
    };
    let values = values.iter().map(written).collect::<Result<Vec<_>>>()?;
    if style.format == Format::Json {
        return Json::line(style.language, |json| {
            json.key("at").number(&point.value, notation.in_full())?;
            json.key("value").math(&values[0]);
            if values.len() > 1 {
                json.key("derivatives").list(&values[1..], |json, value| {
                    json.math(value);
                    Ok(())
                })?;
            }
            if point.notes.is_empty() { Ok(()) } else { json.key("notes").sentences(&point.notes) }
        });
    }
    let cells: Vec<String> = values.into_iter().map(|value| style.pen().sentence(&text![value])).collect();
    Ok(cells.join("\t")
        + match style.format {
            Format::Latex => "\\par\n",
            Format::Markdown => "  \n",
            _ => "\n",
        })
}
