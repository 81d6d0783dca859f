//! The numbers under a plot.

use super::analyse::coordinates;
use crate::error::Result;
use crate::language::text;
use crate::report::document::{Document, Equation};
use crate::report::result::solve::{root_fields, write_roots};
use crate::report::{Json, Outcome, Subject};
use crate::task::plot::Graphed;

impl Outcome for Graphed {
    fn write(&self, subject: Subject, document: &mut Document) -> Result<()> {
        let notation = subject.notation;
        if let Some((other, meetings)) = &self.other {
            let name = subject.of_variable(subject.other_name(['g', 'h', 'k']));
            document.equations([subject.echo()?, Equation::new(name, notation.in_full().poly(other)?)]);
            document.begin(if meetings.is_empty() { say!("plot-no-meetings") } else { say!("plot-meetings") });
            let digits = notation.telling_apart(&Vec::from_iter(meetings.iter().map(|(x, _)| x.clone())))?.digits;
            for (x, y) in meetings {
                let (point, rounded) = coordinates([&x.round(digits, notation.run)?, y], subject)?;
                document.say(text!["    ", say!("plot-meeting", point, rounded)]);
            }
        } else {
            document.equations([subject.echo()?]);
            write_roots(&self.region, &self.roots, subject, document)?;
        }
        self.tangent.iter().try_for_each(|tangent| tangent.write(subject, document))?;
        let antiderivative = self.other.is_none().then(|| 'F'.into());
        self.area.iter().try_for_each(|area| area.write(antiderivative.clone(), subject, document))
    }

    fn fields(&self, subject: Subject, json: &mut Json) -> Result<()> {
        let notation = subject.notation;
        root_fields(&self.roots, notation, json)?;
        if let Some((other, meetings)) = &self.other {
            json.key("other").poly(other, notation.in_full())?;
            json.key("crossings").list(meetings, |json, (x, y)| {
                json.object(|json| json.key("x").point(x, notation).and(json.key("y").real(y, notation)))
            })?;
        }
        self.tangent.iter().try_for_each(|tangent| json.key("tangent").poly(&tangent.line, notation))?;
        self.area.iter().try_for_each(|area| area.field(notation, json))
    }
}
