//! From what a walk through the working finds to its verdict.

use std::rc::Rc;

use super::algebra::Algebra;
use super::examiner::Examiner;
use super::finding::Finding;
use super::goal::{Goal, Target};
use super::judgement::{Echo, Judgement, Mark, Verdict};
use super::outcome::Outcome;
use super::question::Question;
use super::task::Task;
use super::walk::{Event, Fault, Origin, walk};
use crate::error::Result;
use crate::method::Progress;
use crate::parse::working::{Side, Working};
use crate::parse::{DecimalMark, Form, Node, Operand};
use crate::run::Run;

/// A root is found to this many digits more than the longest numeral of the answer has.
const SPARE_DIGITS: usize = 40;

pub(crate) fn judge(question: &Question, answer: &str, mark: Option<DecimalMark>, run: &Run) -> Result<Judgement> {
    let goal = question.goal();
    let working = match Working::new(answer, goal.frame(mark)) {
        Ok(working) => working,
        Err(error) => return Ok(Judgement::unreadable(error)),
    };
    let as_written = judge_working(&goal, &working, run)?;
    let Some(letter) = other_variable(&goal, &working).filter(|_| as_written.verdict != Verdict::Correct) else {
        return Ok(as_written);
    };
    let goal = goal.in_letter(letter.into(), run)?;
    let renamed = judge_working(&goal, &Working::new(answer, goal.frame(mark))?, run)?;
    // Letters alone, as in "n/a", are no attempt.
    let is_attempt = renamed.verdict != Verdict::Wrong || answer.contains(|own: char| own.is_numeric());
    Ok(if renamed.verdict < as_written.verdict && is_attempt { renamed } else { as_written })
}

/// The letter in which the answer is written, if that is not the question's.
fn other_variable(goal: &Goal, working: &Working) -> Option<char> {
    let (letters, [variable]) = (working.letters(), &goal.letters[..]) else { return None };
    let only = |excluded: &str| {
        let mut others = letters.iter().copied().filter(|&letter| !excluded.contains(letter));
        others.next().filter(|_| others.next().is_none())
    };
    let is_value = matches!(goal.task, Task::Eval | Task::Table);
    only("abcpqyfDΔ").or(only("fDΔ").filter(|_| !is_value)).filter(|_| !letters.contains(&variable.symbol()))
}

fn judge_working(goal: &Goal, working: &Working, run: &Run) -> Result<Judgement> {
    let (algebra, target) = (Algebra::new(working.text(), run), Rc::new(Target::new(goal.f.clone(), goal.main())));
    let longest =
        working.text().split(|own: char| !own.is_ascii_digit() && own != '.').map(str::len).max().unwrap_or(0);
    let examiner = Examiner { goal, f: &goal.f, algebra: &algebra, bindings: &[], digits: longest + SPARE_DIGITS, run };
    let (events, unreadable) = walk(working, examiner, target.clone())?;
    let mut faults: Vec<Fault> = events
        .iter()
        .filter_map(|event| if let Event::Fault(fault) = event { Some(fault.clone()) } else { None })
        .collect();
    if let Some(error) = unreadable {
        let (line, judgement) =
            (error.span().map(|span| working.line_of(&span)), Judgement::unreadable(working.locate(error)));
        let mut lines = marked_lines(working, &events, &faults, None);
        line.and_then(|line| lines.get_mut(line)).into_iter().for_each(|line| line.1 = Mark::Unreadable);
        return Ok(Judgement { lines, ..judgement });
    }
    let Outcome { mut judgement, fault, lost } = examiner.outcome(&events, &target, working)?;
    if goal.task == Task::Factor
        && (!faults.is_empty() || judgement.verdict != Verdict::Correct)
        && let Some(product) = listed_factors(working).map(|product| examiner.factorization(&product)).transpose()?
        && product.verdict != Verdict::Wrong
    {
        return Ok(product);
    }
    faults.extend(fault);
    faults.sort_by_key(|fault| working.line_of(&fault.span));
    // The quotient on top only repeats a slip in the lines below it.
    if matches!(&faults[..], [Fault { origin: Origin::Quotient, .. }, Fault { origin: Origin::DivisionLine, .. }, ..]) {
        faults.remove(0);
    }
    let lost = lost.filter(|_| faults.is_empty());
    judgement.lines = marked_lines(working, &events, &faults, lost.as_ref().map(|(line, _)| *line));
    judgement.progress = progress(&events, &judgement);
    if let Some((line, loss)) = lost {
        judgement.findings.insert(0, Finding::LostRoot { line: line + 1, loss });
    }
    Ok(if faults.is_empty() { judgement } else { with_faults(judgement, &faults, working) })
}

/// The product of an answer that is only a list of expressions, as `x − 1, x + 1` is.
fn listed_factors(working: &Working) -> Option<Node> {
    let mut factors = Vec::new();
    for passage in working.passages().take(64) {
        for statement in working.read(passage, &[]).statements.ok()? {
            let [Side { relation: None, branches, .. }] = statement.sides() else { return None };
            let [branch] = &branches[..] else { return None };
            let node = Node { form: Form::Brackets(Box::new(branch.node.clone())), span: branch.node.span.clone() };
            factors.push(Operand { inverted: false, node });
        }
    }
    let span = factors.first()?.node.span.start..factors.last()?.node.span.end;
    (factors.len() > 1 && working.passages().len() <= 64).then_some(Node { form: Form::Product(factors), span })
}

/// `result` is the judgement of what the working states in the end, whatever its lines.
fn with_faults(result: Judgement, faults: &[Fault], working: &Working) -> Judgement {
    let (first, line) = (&faults[0], working.line_of(&faults[0].span));
    let mut findings = first.judgement.findings.clone();
    let has_result = !matches!(result.echo, Echo::Nothing);
    if matches!(result.echo, Echo::Roots(_)) {
        // The list of roots has its own order for what is wrong in it.
        let own: Vec<&Finding> =
            result.findings.iter().filter(|finding| !matches!(finding, Finding::NoResult)).collect();
        findings.retain(|finding| own.iter().all(|other| other.code() != finding.code()));
        findings.extend(own.into_iter().cloned());
    }
    if working.lines().nth(1).is_some() {
        let table_follows =
            first.judgement.findings.iter().all(|finding| !matches!(finding, Finding::Cell { follows: false, .. }));
        let follows = table_follows && faults.iter().all(|fault| working.line_of(&fault.span) == line);
        let is_sign = |finding: &&Finding| {
            matches!(finding, Finding::RootSigns(_))
                && matches!(first.judgement.findings[0], Finding::NotARoot { .. })
                && faults.len() == 1
        };
        let cause = Box::new(findings.iter().find(is_sign).unwrap_or(&first.judgement.findings[0]).clone());
        let is_last = result.lines.iter().skip(line + 1).all(|(_, mark)| *mark == Mark::Blank);
        // A false form of the result on the last line replaces a right one above it.
        let is_replaced = is_last && !matches!(first.judgement.echo, Echo::Nothing);
        let result_is_right = result.verdict == Verdict::Correct && !is_replaced;
        findings.insert(0, Finding::Step { line: line + 1, follows, is_last, cause, result_is_right });
    }
    let shown = if matches!(first.judgement.echo, Echo::Nothing) && has_result { &result } else { &first.judgement };
    Judgement { verdict: Verdict::Wrong, echo: shown.echo.clone(), merits: shown.merits.clone(), findings, ..result }
}

fn marked_lines(working: &Working, events: &[Event], faults: &[Fault], lost: Option<usize>) -> Vec<(String, Mark)> {
    if working.lines().nth(1).is_none() {
        return Vec::new();
    }
    let mut lines: Vec<(String, Mark)> = working.lines().map(|line| (line.to_owned(), Mark::Blank)).collect();
    let first = faults.first().map_or(usize::MAX, |fault| working.line_of(&fault.span));
    let second =
        faults.iter().map(|fault| working.line_of(&fault.span)).find(|&line| line > first).unwrap_or(usize::MAX);
    for event in events {
        let Event::Judged(span) = event else { continue };
        let last = working.line_of(&(span.end.max(span.start + 1) - 1..span.end));
        for line in (working.line_of(span)..=last).filter(|&line| line < second) {
            lines[line].1 = if line < first { Mark::True } else { Mark::Follows };
        }
    }
    // A quotient that repeats a slip below it is not right either.
    for event in events {
        if let Event::Fault(fault) = event
            && working.line_of(&fault.span) < first
        {
            lines[working.line_of(&fault.span)].1 = Mark::Blank;
        }
    }
    for (line, mark) in [(Some(first), Mark::False), (Some(second), Mark::FalseAgain), (lost, Mark::Loses)] {
        line.and_then(|line| lines.get_mut(line)).into_iter().for_each(|line| line.1 = mark);
    }
    lines
}

fn progress(events: &[Event], judgement: &Judgement) -> Progress {
    let mut progress = Progress::default();
    for event in events {
        progress.ends_on_discriminant &= !matches!(event, Event::Equation(_) | Event::Expression(_) | Event::Denial);
        match event {
            Event::Fault(_) => break,
            Event::Discriminant => progress.ends_on_discriminant = true,
            Event::Root(_) => progress.has_root = true,
            Event::Equation(equation) => progress.equations.extend(equation.trees()),
            Event::Inequality(left, right) => {
                progress.inequality = Some([left, right].map(|side| side.node(side.first()).clone()));
            }
            Event::Expression(node) => progress.expression = Some(node.clone()),
            Event::Substitution(letter, value) => progress.substitution = Some((*letter, value.clone())),
            Event::Deflated(quotient) => progress.quotient = Some(quotient.clone()),
            _ => {}
        }
    }
    if let Echo::Roots(roots) = &judgement.echo {
        progress.roots = roots.iter().map(|(node, _)| node.clone()).collect();
    }
    progress
}
