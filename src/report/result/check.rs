//! A verdict: the question, the answer as it was read, what is right, and the first thing that is wrong.

use super::feedback;
use crate::error::Result;
use crate::homework::{Echo, Finding, Judgement, Problem, PupilTable, Question, Verdict, Worked};
use crate::parse::Node;
use crate::poly::Poly;
use crate::report::document::{Block, Cell, Document, Grid, GridRow, Layout, Text, Tone, text};
use crate::report::math::{Math, math};
use crate::report::render::{Alphabet, Pen};
use crate::report::{Json, Notation, Outcome, Subject, diagnostic};

pub(crate) struct Checked<'a> {
    pub question: &'a Question,
    pub judgement: &'a Judgement,
    /// The solution, under `--steps`.
    pub worked: Option<Worked>,
}

impl Worked {
    pub(super) fn outcome(&self) -> &dyn Outcome {
        match self {
            Self::Solution(outcome) => outcome,
            Self::Division(outcome) => outcome,
            Self::Value(outcome) => outcome,
            Self::Shift(outcome) => outcome,
            Self::Expansion(outcome) => outcome,
        }
    }
}

pub(super) fn tone(verdict: Verdict) -> Tone {
    [Tone::Good, Tone::Doubtful, Tone::Bad, Tone::Doubtful][verdict as usize]
}

/// What is to be done with `polynomial`.
pub(super) fn instruction(problem: &Problem, polynomial: Math, subject: Subject) -> Result<Text> {
    let notation = subject.notation.in_full();
    let named = subject.function().equals(polynomial.clone());
    Ok(match problem {
        Problem::Factor(_) => text!["Factor ", named, "."],
        Problem::Roots(_) => text!["Find the roots of ", named, "."],
        Problem::Divide(divisor) => text!["Divide ", named, " by ", notation.poly(divisor)?, "."],
        Problem::Eval(at) => {
            text!["Find ", math![subject.name(), notation.number(at)?.bracketed()], " for ", named, "."]
        }
        Problem::Taylor(centre) => {
            text!["Write ", named, " in powers of ", notation.factor(&Poly::with_root(centre))?, "."]
        }
        Problem::Expand => text!["Multiply out ", polynomial, "."],
        Problem::Table(at) => text!["Write the Horner table of ", named, " at ", notation.number(at)?, "."],
    })
}

impl Checked<'_> {
    /// The answer in one line, unless it is a table or unreadable.
    fn reading(&self, notation: Notation) -> Result<Option<Text>> {
        Ok(match &self.judgement.echo {
            Echo::Nothing | Echo::Table(_) => None,
            Echo::Irreducible => Some(text!["irreducible"]),
            Echo::Expression(node) => Some(text![notation.written(node)]),
            Echo::Division { quotient, remainder } => {
                Some(text!["quotient ", notation.poly(quotient)?, "; remainder ", notation.poly(remainder)?])
            }
            Echo::Roots(roots) if roots.is_empty() => Some(text!["no roots"]),
            Echo::Roots(roots) => {
                let root = |(node, multiplicity): &(Node, Option<usize>)| {
                    text![
                        "; ",
                        notation.written(node),
                        multiplicity.map_or(String::new(), |count| format!(" (multiplicity {count})"))
                    ]
                    .0
                };
                Some(Text(roots.iter().flat_map(root).skip(1).collect()))
            }
        })
    }

    fn pupil_table(&self, table: &PupilTable, notation: Notation) -> Result<Grid> {
        let marked = self.judgement.findings.iter().find_map(|finding| match finding {
            Finding::Cell { row, column, .. } => Some((*row, *column)),
            _ => None,
        });
        let mut rows = Vec::new();
        for ((label, entries), number) in table.rows.iter().zip(1..) {
            let mut cells =
                vec![label.as_ref().map_or(Ok(Cell::default()), |label| notation.number(label).map(Cell::new))?];
            cells.extend(
                entries
                    .iter()
                    .map(|entry| entry.as_ref().map_or_else(Cell::default, |node| Cell::new(notation.written(node)))),
            );
            if let Some((_, column)) = marked.filter(|&(row, _)| row == number) {
                cells.resize(cells.len().max(column + 1), Cell::new(" "));
                cells[column].tone = Tone::Marked;
            }
            let holds_sums =
                if table.double_row { number == 4 } else { number > 1 && (number % 2 == 1 || entries.len() == 1) };
            rows.push(GridRow { rule: holds_sums.then_some(0..cells.len()), cells });
        }
        Ok(Grid { layout: Layout::Scheme, rows })
    }

    /// Everything but the question.
    pub fn write_feedback(&self, subject: Subject, document: &mut Document) -> Result<()> {
        let (judgement, problem, notation) = (self.judgement, &self.question.problem, subject.notation.in_full());
        if let Some(reading) = self.reading(notation)? {
            document.say(Text([text!["Your answer: "].0, reading.0].concat()));
        }
        if let Echo::Table(table) = &judgement.echo {
            document.push(Block::Grid(self.pupil_table(table, notation)?));
        }
        let verdict =
            ["Correct.", "Not finished yet.", "Not right.", "The answer cannot be read."][judgement.verdict as usize];
        document.push(Block::Verdict(tone(judgement.verdict), text![verdict]));
        if judgement.verdict != Verdict::Correct {
            feedback::merits(&judgement.merits, problem, subject)?.into_iter().for_each(|merit| document.say(merit));
        }
        // One slip at a time, but with what follows from it.
        let (first, later) = judgement.findings.split_at(judgement.findings.len().min(1));
        let explains = |finding: &&Finding| {
            matches!(finding, Finding::MissingRoots { .. } | Finding::Cell { .. })
                || judgement.verdict == Verdict::Correct
        };
        for finding in first.iter().chain(later.iter().filter(explains).take(3)) {
            document.say(feedback::sentence(finding, problem, subject)?);
            if let Finding::Unreadable(error) = finding {
                document.blocks.extend(diagnostic::picture(error));
            }
        }
        Ok(())
    }

    /// The hints as one text each, for JSON and for sheets.
    pub(super) fn messages(&self, subject: Subject, pen: Pen) -> Result<Vec<String>> {
        let message =
            |finding| feedback::sentence(finding, &self.question.problem, subject).map(|text| pen.sentence(&text));
        self.judgement.findings.iter().map(message).collect()
    }
}

impl Outcome for Checked<'_> {
    fn write(&self, subject: Subject, document: &mut Document) -> Result<()> {
        let polynomial = subject.notation.in_full().poly(&subject.reading.value)?;
        match self.question.tree() {
            // The expanded polynomial would give the solution away.
            Some(tree) if matches!(self.question.problem, Problem::Expand) => {
                document.begin(instruction(&self.question.problem, subject.notation.written(&tree), subject)?);
            }
            _ => document.begin(instruction(&self.question.problem, polynomial, subject)?),
        }
        self.write_feedback(subject, document)?;
        if let Some(worked) = &self.worked {
            document.push(Block::Heading("Solution".into()));
            worked.outcome().write(subject, document)?;
        }
        Ok(())
    }

    fn fields(&self, subject: Subject, json: &mut Json) -> Result<()> {
        let pen = Pen::new(Alphabet::Ascii);
        json.key("task").string(self.question.problem.task().name());
        json.key("verdict").string(self.judgement.verdict.name());
        if let Some(reading) = self.reading(subject.notation.in_full())? {
            json.key("answer").string(&pen.sentence(&reading));
        }
        let findings = self.judgement.findings.iter().zip(self.messages(subject, pen)?);
        json.key("findings").list(findings, |json, (finding, message)| {
            json.object(|json| {
                json.key("code").string(finding.code());
                json.key("message").string(&message);
                if let Finding::Cell { row, column, follows } = finding {
                    json.key("row").literal(row);
                    json.key("column").literal(column);
                    json.key("follows").literal(follows);
                }
                Ok(())
            })
        })?;
        self.worked.iter().try_for_each(|worked| worked.outcome().fields(subject, json))
    }
}
