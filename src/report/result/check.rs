//! A verdict: the question, the answer as it was read, what is right, and the first thing that is wrong.

use super::{feedback, mention};
use crate::error::Result;
use crate::homework::{Echo, Finding, Judgement, Mark, Problem, PupilRow, Question, Task, Verdict, Worked};
use crate::parse::{Form, Node, Written};
use crate::report::document::{Block, Cell, Document, Grid, GridRow, Layout, Text, Tone, text};
use crate::report::math::{Math, math};
use crate::report::render::Pen;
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
            Self::Compared(outcome) => outcome,
            Self::Division(outcome) => outcome,
            Self::Value(outcome) => outcome,
            Self::Shift(outcome) => outcome,
            Self::Expansion(outcome) => outcome,
            Self::InLetters(outcome) => &**outcome,
        }
    }
}

/// Beside a longer line there is no room for a sentence.
const LONGEST_WITH_COMMENT: usize = 40;

pub(super) fn tone(verdict: Verdict) -> Tone {
    [Tone::Good, Tone::Doubtful, Tone::Bad, Tone::Doubtful][verdict as usize]
}

/// What is to be done with `polynomial`.
pub(super) fn instruction(problem: &Problem, polynomial: Math, subject: Subject) -> Result<Text> {
    let notation = subject.notation.in_full();
    let f = subject.function().equals(polynomial.clone());
    Ok(match problem {
        Problem::Factor(_) => say!("ask-factor", f),
        Problem::Roots(_) => say!("ask-roots", f),
        Problem::Solve(inequality) => say!("ask-solve", equation = notation.as_compared(&inequality.written)),
        Problem::Divide(divisor) => say!("ask-divide", f, divisor = notation.multi(divisor)?),
        Problem::Eval(values) => match &values[..] {
            [(_, at)] => say!("ask-eval", f, value = math![subject.name(), notation.multi(at)?.bracketed()]),
            _ => {
                let values = values.iter().map(|(letter, at)| Ok(Math::from(*letter).equals(notation.multi(at)?)));
                say!("ask-eval-letters", polynomial, values = Text::and(values.collect::<Result<Vec<_>>>()?))
            }
        },
        Problem::Taylor(centre) => say!("ask-taylor", f, base = mention::base(centre, subject)?),
        Problem::Expand => say!("ask-expand", polynomial),
        Problem::Table(at) => say!("ask-table", f, at = notation.multi(at)?),
    })
}

/// The question as it was set.
pub(super) fn asked(question: &Question, subject: Subject) -> Result<Text> {
    let written = |node: &Node| subject.notation.written(node);
    let polynomial = match (&question.problem, &question.reading.written) {
        (Problem::Roots(_), Written::Equation(left, right)) => {
            let equation = written(left).equals(written(right));
            return Ok(match subject.notation.main {
                Some(main) => say!("ask-solve-for", equation, letter = Math::from(main)),
                None => say!("ask-solve", equation),
            });
        }
        (Problem::Expand, Written::Expression(tree))
            if !tree.descendants().any(|node| matches!(node.form, Form::Brackets(_))) =>
        {
            return Ok(say!("ask-simplify", polynomial = written(tree)));
        }
        // The brackets are part of the exercise, and the expanded polynomial may give the solution away.
        (Problem::Expand | Problem::Factor(_) | Problem::Roots(_), Written::Expression(tree)) => written(tree),
        _ => subject.polynomial()?,
    };
    instruction(&question.problem, polynomial, subject)
}

impl Checked<'_> {
    /// The result in one line, unless it is a table or there is none.
    fn reading(&self, subject: Subject) -> Result<Option<Text>> {
        let notation = subject.notation.in_full();
        Ok(match &self.judgement.echo {
            Echo::Nothing | Echo::Table(_) => None,
            Echo::Irreducible => Some(say!("echo-irreducible")),
            Echo::Everything => Some(say!("echo-everything")),
            Echo::Set(set) => Some(text![subject.set(set)?]),
            Echo::Expression(node) => Some(text![notation.written(node)]),
            Echo::Division { quotient, remainder } => Some(say!(
                "echo-division",
                quotient = notation.multi(quotient)?,
                remainder = notation.multi(remainder)?
            )),
            Echo::Roots(roots) if roots.is_empty() => Some(say!("echo-no-roots")),
            Echo::Roots(roots) => {
                let root = |(node, multiplicity): &(Node, Option<usize>)| match *multiplicity {
                    Some(count) => say!("echo-multiple-root", root = notation.written(node), count),
                    None => text![notation.written(node)],
                };
                Some(Text::joined(roots.iter().map(root), "; "))
            }
        })
    }

    fn pupil_table(&self, table: &[PupilRow], notation: Notation) -> Grid {
        let marked = self.judgement.findings.iter().find_map(|finding| match finding {
            Finding::Cell { row, column, .. } => Some((*row, *column)),
            _ => None,
        });
        let row = |(row, number): (&PupilRow, usize)| {
            let entries = std::iter::once(&row.label).chain(&row.cells);
            let mut cells: Vec<Cell> = entries
                .map(|entry| entry.as_ref().map_or_else(Cell::default, |node| Cell::new(notation.written(node))))
                .collect();
            if let Some((_, column)) = marked.filter(|&(row, _)| row == number) {
                cells.resize(cells.len().max(column + 1), Cell::new(" "));
                cells[column].tone = Tone::Marked;
            }
            GridRow { rule: row.holds_sums.then_some(0..cells.len()), cells }
        };
        Grid { layout: Layout::Scheme, rows: table.iter().zip(1..).map(row).collect() }
    }

    /// The pupil's own lines with their marks, and whether the first finding stands beside them.
    fn marked_lines(&self, subject: Subject) -> Result<(Grid, bool)> {
        let (lines, first) = (&self.judgement.lines, self.judgement.findings.first());
        let has_room = lines.iter().all(|(line, _)| line.chars().count() <= LONGEST_WITH_COMMENT);
        let mut comment = first
            .filter(|_| has_room)
            .map(|first| feedback::beside_line(first, self.question, subject))
            .transpose()?
            .flatten();
        let is_told = comment.is_some();
        let mut follows =
            matches!(first, Some(Finding::Step { follows: true, .. }) if is_told).then(|| say!("working-follows"));
        let row = |((line, mark), number): (&(String, Mark), usize)| {
            let (sign, tone, comment) = match mark {
                Mark::Blank => ("", Tone::Plain, None),
                Mark::True => ("✓", Tone::Good, None),
                Mark::False => ("✗", Tone::Bad, comment.take()),
                Mark::Loses => ("!", Tone::Doubtful, comment.take()),
                Mark::Follows => ("", Tone::Plain, follows.take()),
                Mark::FalseAgain => ("✗", Tone::Bad, is_told.then(|| say!("working-slips-again"))),
                Mark::Unreadable => ("?", Tone::Doubtful, None),
            };
            let cells = [
                Cell::new(number),
                Cell::new(line.replace('\t', "    ")),
                Cell::toned(sign, tone),
                Cell::new(comment.unwrap_or_default()),
            ];
            GridRow { cells: cells.into(), rule: None }
        };
        Ok((Grid { layout: Layout::Lines, rows: lines.iter().zip(1..).map(row).collect() }, is_told))
    }

    /// Everything but the question.
    pub fn write_feedback(&self, subject: Subject, document: &mut Document) -> Result<()> {
        let (judgement, notation) = (self.judgement, subject.notation.in_full());
        let is_table = matches!(judgement.echo, Echo::Table(_))
            && (judgement.verdict != Verdict::Wrong
                || judgement.findings.iter().any(|finding| matches!(finding, Finding::Cell { .. })));
        let mut findings = &judgement.findings[..];
        let is_step = matches!(findings.first(), Some(Finding::Step { .. }));
        match &judgement.echo {
            Echo::Table(table)
                if is_table && (self.question.problem.task() == Task::Table || judgement.lines.is_empty()) =>
            {
                document.push(Block::Grid(self.pupil_table(table, notation)));
                findings = &findings[usize::from(is_step)..];
            }
            _ if !judgement.lines.is_empty() => {
                let (grid, is_told) = self.marked_lines(subject)?;
                document.push(Block::Grid(grid));
                findings = &findings[usize::from(is_told)..if is_step { 1 } else { findings.len() }];
            }
            _ => self.reading(subject)?.into_iter().for_each(|answer| document.say(say!("your-answer", answer))),
        }
        let verdict = match (judgement.verdict, judgement.findings.first()) {
            (Verdict::Correct, _) => say!("verdict-correct"),
            (Verdict::Incomplete, _) => say!("verdict-incomplete"),
            (Verdict::Wrong, Some(&Finding::Step { line, result_is_right: true, .. })) => {
                say!("verdict-wrong-line", line)
            }
            (Verdict::Wrong, _) => say!("verdict-wrong"),
            (Verdict::Unreadable, _) => say!("verdict-unreadable"),
        };
        document.push(Block::Verdict(tone(judgement.verdict), verdict));
        if judgement.verdict == Verdict::Incomplete || judgement.verdict == Verdict::Wrong && !is_step {
            feedback::merits(&judgement.merits, self.question, subject)?
                .into_iter()
                .for_each(|merit| document.say(merit));
        }
        // One slip at a time, but with what follows from it.
        let (first, later) = findings.split_at(findings.len().min(1));
        let explains = |finding: &&Finding| {
            matches!(finding, Finding::MissingRoots { .. } | Finding::Cell { .. })
                || judgement.verdict == Verdict::Correct
        };
        for finding in first.iter().chain(later.iter().filter(explains).take(3)) {
            document.say(feedback::sentence(finding, self.question, subject)?);
            if let Finding::Unreadable(error) = finding {
                document.blocks.extend(diagnostic::picture(error));
            }
        }
        Ok(())
    }

    /// The hints as one text each, for sheets.
    pub(super) fn messages(&self, subject: Subject, pen: Pen) -> Result<Vec<String>> {
        let message = |finding| feedback::sentence(finding, self.question, subject).map(|text| pen.sentence(&text));
        self.judgement.findings.iter().map(message).collect()
    }
}

impl Outcome for Checked<'_> {
    fn write(&self, subject: Subject, document: &mut Document) -> Result<()> {
        document.begin(asked(self.question, subject)?);
        self.write_feedback(subject, document)?;
        if let Some(worked) = &self.worked {
            document.push(Block::Heading(say!("solution-heading")));
            worked.outcome().write(subject, document)?;
        }
        Ok(())
    }

    fn fields(&self, subject: Subject, json: &mut Json) -> Result<()> {
        json.key("task").string(self.question.problem.task().name());
        json.key("verdict").string(self.judgement.verdict.name());
        if let Some(reading) = self.reading(subject)? {
            json.key("answer").sentence(&reading);
        }
        json.key("findings").list(&self.judgement.findings, |json, finding| {
            json.object(|json| {
                json.key("code").string(finding.code());
                json.key("message").sentence(&feedback::sentence(finding, self.question, subject)?);
                match finding {
                    Finding::Cell { row, column, .. } => {
                        json.key("row").literal(row);
                        json.key("column").literal(column);
                    }
                    Finding::Step { line, .. } | Finding::LostRoot { line, .. } => json.key("line").literal(line),
                    _ => {}
                }
                if let Finding::Cell { follows, .. } | Finding::Step { follows, .. } = finding {
                    json.key("follows").literal(follows);
                }
                Ok(())
            })
        })?;
        if !self.judgement.lines.is_empty() {
            json.key("marks").list(&self.judgement.lines, |json, (_, mark)| {
                json.string(mark.name());
                Ok(())
            })?;
        }
        self.worked.iter().try_for_each(|worked| worked.outcome().fields(subject, json))
    }
}
