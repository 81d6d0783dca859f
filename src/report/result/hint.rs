//! A hint. A slip is reported as `check` reports it.

use super::check::{Checked, asked};
use super::feedback;
use crate::error::Result;
use crate::homework::{Advice, Hint, Question};
use crate::language::Text;
use crate::report::document::Document;
use crate::report::steps::Scribe;
use crate::report::{Json, Outcome, Subject};

pub(crate) struct Hinted<'a> {
    pub question: &'a Question,
    pub hint: &'a Hint,
}

impl Hinted<'_> {
    fn checked(&self) -> Option<Checked<'_>> {
        let Hint::Slip(judgement) = self.hint else { return None };
        Some(Checked { question: self.question, judgement, worked: None })
    }

    pub(super) fn message(&self, subject: Subject) -> Result<Text> {
        Ok(match self.hint {
            Hint::Slip(judgement) => {
                let sentences = judgement
                    .findings
                    .iter()
                    .take(1)
                    .map(|finding| feedback::sentence(finding, self.question, subject));
                sentences.collect::<Result<_>>()?
            }
            Hint::Finished => say!("hint-finished"),
            Hint::Step(working) => Scribe::new(subject).hint(working)?,
            Hint::Lacking(finding) => feedback::sentence(finding, self.question, subject)?,
            Hint::Advice(advice) => match advice {
                Advice::SayIrreducible => say!("hint-irreducible"),
                Advice::StateResult => say!("hint-state-result"),
                Advice::CompareSides => say!("hint-compare-sides"),
                Advice::BeyondSchool => say!("hint-beyond-school"),
                Advice::SetUpTable => say!("hint-set-up-table"),
                Advice::SetUpDivision => say!("hint-set-up-division"),
                Advice::UseDiscriminant => say!("hint-use-discriminant"),
                Advice::DivideByRoot => say!("hint-divide-by-root"),
                Advice::WriteInSubstitute => say!("hint-write-in-substitute"),
                Advice::DivideOn => say!("hint-divide-on"),
                Advice::ReadOffQuotient => say!("hint-read-off-quotient"),
                Advice::PutIn => say!("hint-put-in"),
                Advice::Calculate => say!("hint-calculate"),
                Advice::ReadOffValue => say!("hint-read-off-value"),
                Advice::TableAgain => say!("hint-table-again"),
                Advice::DivideEachTerm => say!("hint-divide-each-term"),
                Advice::ClearDenominators => say!("hint-clear-denominators"),
                Advice::BalanceChain => say!("hint-balance-chain"),
                Advice::SplitChain => say!("hint-split-chain"),
                Advice::MultiplyOut => say!("hint-multiply-out"),
                Advice::SortTerms => say!("hint-sort-terms"),
                Advice::DivideAndTurn => say!("hint-divide-and-turn"),
                Advice::ZeroSide => say!("hint-zero-side"),
                Advice::OneFraction => say!("hint-one-fraction"),
                Advice::FindZeros => say!("hint-find-zeros"),
                Advice::ReadOffZeros => say!("hint-read-off-zeros"),
                Advice::FindZerosAndPoles => say!("hint-find-zeros-and-poles"),
                Advice::SignChart => say!("hint-sign-chart"),
            },
        })
    }
}

/// Under `--steps` the next step is worked out, and still no more than that.
impl Outcome for Hinted<'_> {
    fn write(&self, subject: Subject, document: &mut Document) -> Result<()> {
        if let Some(checked) = self.checked() {
            return checked.write(subject, document);
        }
        document.begin(asked(self.question, subject)?);
        match self.hint {
            Hint::Step(working) if subject.steps => Scribe::new(subject).write(working, document),
            _ => self.message(subject).map(|message| document.begin(message)),
        }
    }

    fn fields(&self, subject: Subject, json: &mut Json) -> Result<()> {
        if let Some(checked) = self.checked() {
            return checked.fields(subject, json);
        }
        json.key("task").string(self.question.problem.task().name());
        match self.hint.method() {
            Some(method) => json.key("method").string(method.name()),
            None => json.key("method").null()?,
        }
        json.key("message").sentence(&self.message(subject)?);
        match self.hint {
            Hint::Step(working) if subject.steps => {
                json.steps([Scribe::new(subject).written_step(&working.steps[0], subject.language)?])
            }
            _ if subject.steps => json.steps([]),
            _ => Ok(()),
        }
    }
}
