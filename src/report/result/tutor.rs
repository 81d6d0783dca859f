//! What the tutor at the prompt says.

use super::check::asked;
use super::feedback;
use super::hint::Hinted;
use super::practice::by_method;
use crate::error::Result;
use crate::homework::{Finding, Hint, Judgement, Question, Verdict};
use crate::language::{Text, text};
use crate::method::Method;
use crate::report::document::{Block, Document, Tone};
use crate::report::render::Style;
use crate::report::{Subject, diagnostic};
use crate::task::Job;

pub(crate) struct Tutor<'a> {
    pub question: &'a Question,
    pub job: Job<'a>,
    pub style: Style,
}

impl Tutor<'_> {
    fn subject(&self) -> Subject<'_> {
        self.question.subject(self.job)
    }

    pub fn say(&self, sentence: Text) -> String {
        self.style.pen().sentence(&sentence) + "\n"
    }

    pub fn ask(&self, number: usize, method: Option<Method>) -> Result<String> {
        let question = Text::joined([asked(self.question, self.subject())?].into_iter().chain(by_method(method)), " ");
        Ok(format!("\n({number}) {}", self.say(question)))
    }

    /// The mark for the last line of the working that was judged.
    pub fn mark(&self, judgement: &Judgement, is_kept: bool) -> Result<String> {
        let sentence = |finding: &Finding| {
            // The number of the line would count only those that were right.
            let finding = if let Finding::Step { cause, .. } = finding { cause } else { finding };
            feedback::beside_line(finding, self.question, self.subject())?
                .map_or_else(|| feedback::sentence(finding, self.question, self.subject()), Ok)
        };
        let first = judgement.findings.first();
        let because = || first.map(sentence).transpose().map(Option::unwrap_or_default);
        let (tone, mark) = match judgement.verdict {
            Verdict::Correct if first.is_none() => (Tone::Good, text!["✓ ", say!("verdict-correct")]),
            Verdict::Correct => (Tone::Good, text!["✓ ", say!("verdict-correct"), " ", because()?]),
            Verdict::Incomplete if is_kept => (Tone::Good, text!["✓ ", say!("quiz-right-so-far")]),
            Verdict::Incomplete => (Tone::Doubtful, text!["! ", because()?, " ", say!("quiz-try-again")]),
            Verdict::Wrong => (Tone::Bad, text!["✗ ", because()?, " ", say!("quiz-try-again")]),
            Verdict::Unreadable => (Tone::Doubtful, text!["? ", because()?]),
        };
        let mut document = Document::default();
        document.push(Block::Verdict(tone, mark));
        if let Some(Finding::Unreadable(error)) = first {
            document.blocks.extend(diagnostic::picture(error));
        }
        Ok(self.style.render(&document))
    }

    pub fn hint(&self, hint: &Hint) -> Result<String> {
        Hinted { question: self.question, hint }.message(self.subject()).map(|message| self.say(message))
    }

    pub fn solution(&self, method: Option<Method>) -> Result<String> {
        let job = Job { steps: true, ..self.job };
        self.question.subject(job).present("practice", self.question.work_out_by(method, job)?.outcome(), &self.style)
    }
}
