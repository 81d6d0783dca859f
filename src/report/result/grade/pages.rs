//! A page for each pupil, to hand out.

use super::words;
use crate::error::Result;
use crate::homework::grade::{Attempt, Class};
use crate::homework::{Finding, Verdict};
use crate::report::Outcome;
use crate::report::document::{Block, Document, Text};
use crate::report::render::Style;
use crate::report::result::check::Checked;
use crate::task::Job;
use crate::threads;

/// Of an answer that could not be read, no more is repeated.
const MOST_LINES: usize = 20;
const LONGEST_LINE: usize = 200;

/// With `job.steps`, the solution follows each answer that is not correct.
pub(crate) fn pages(class: &Class, job: Job, style: &Style) -> Result<String> {
    let written = |attempt: &Attempt| marked(class, attempt, job).map(|document| style.part(&document));
    let marked = threads::map(class.is_large(), class.attempts.iter().collect(), written)?;
    let part = |blocks: Vec<Block>| style.part(&Document { blocks, ..Document::default() });
    let (mut body, [before, after]) = (String::new(), style.kept_together());
    for (pupil, answers) in class.by_pupil().iter().enumerate() {
        job.run.check()?;
        let share = |answers: &[_]| -> Result<Text> {
            let [earned, possible] = class.points(answers).map(|points| words::points(&points, job));
            Ok(say!("page-points", earned = earned?, possible = possible?))
        };
        let mut head = vec![Block::Title(words::pupil(class, pupil)), Block::Paragraph(vec![share(answers)?])];
        head.splice(0..0, (pupil > 0).then_some(Block::PageBreak));
        body += &part(head);
        for (answer, place) in answers.iter().zip(1usize..) {
            let asked = class.asked(class.attempt(answer));
            let number = if class.is_export() { words::number(asked) } else { place.into() };
            let heading = Block::Heading(say!("page-question", number = number, points = share(&[*answer])?));
            body.extend([before, &part(vec![heading]), "\n", &marked[answer.attempt], after]);
        }
    }
    Ok(style.whole(&say!("page-title"), &body))
}

fn marked(class: &Class, attempt: &Attempt, job: Job) -> Result<Document> {
    let mut document = Document::default();
    let own_words = || {
        let lines = attempt.text.lines().take(MOST_LINES).map(|line| words::excerpt(line, LONGEST_LINE).text);
        Block::Paragraph([say!("page-written")].into_iter().chain(lines).collect())
    };
    let Ok((question, judgement)) = class.judged(attempt) else {
        document.blocks.extend((!attempt.text.is_empty()).then(own_words));
        document.begin(say!("page-not-graded"));
        return Ok(document);
    };
    let subject = question.subject(job);
    let worked = (job.steps && judgement.verdict != Verdict::Correct).then(|| question.work_out(job)).transpose()?;
    if attempt.text.is_empty() {
        document.begin(words::question(class.asked(attempt), job)?);
        document.begin(say!("page-no-answer"));
        worked.iter().try_for_each(|worked| worked.outcome().write(subject, &mut document))?;
        return Ok(document);
    }
    Checked { question, judgement, worked }.write(subject, &mut document)?;
    // An error with a place shows the answer itself.
    if matches!(judgement.findings.first(), Some(Finding::Unreadable(error)) if error.span().is_none()) {
        document.blocks.insert(1, own_words());
    }
    Ok(document)
}
