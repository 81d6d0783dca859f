//! The sentence of a step, without what the step would find.

use super::formula::Scribe;
use crate::error::Result;
use crate::language::Text;
use crate::method::{Line, Method, Reason, Step, Working};
use crate::report::math::math;

impl Scribe<'_> {
    /// For the first step of `working`, on the equation that it opens with.
    pub fn hint(&self, working: &Working) -> Result<Text> {
        let back = self.opening(working)?.map(|line| say!("hint-go-back", equation = math![line.left, line.right]));
        let steps = working.steps.iter().take(1).map(|step| self.without_result(step, working));
        Ok(Text::joined(back.into_iter().chain(steps.collect::<Result<Vec<_>>>()?), " "))
    }

    fn without_result(&self, step: &Step, working: &Working) -> Result<Text> {
        let sentence = |reason| self.sentence(reason, &working.letters);
        let remarks =
            step.lines.iter().map_while(|line| if let Line::Remark(reason) = line { Some(reason) } else { None });
        let reasons = std::iter::once(&step.reason).chain(remarks);
        Ok(match &step.reason {
            Reason::SumProduct { pair } => {
                let [product, sum] = self.product_and_sum(pair)?;
                say!("hint-sum-product", product, sum)
            }
            Reason::SplitMiddle { ends, pair } => {
                let [product, sum] = self.ends_and_sum(ends, pair)?;
                say!("hint-split-middle", product, sum)
            }
            Reason::Balance(aim, operations) => self.balance(aim, &operations[..1])?,
            Reason::NoRemainder => say!("hint-no-remainder"),
            Reason::WholeCoefficients { .. } | Reason::Candidates { .. } => {
                let search =
                    reasons.filter(|own| matches!(own, Reason::WholeCoefficients { .. } | Reason::Candidates { .. }));
                let then =
                    if step.method == Method::Horner { say!("hint-try-in-table") } else { say!("hint-try-and-divide") };
                Text::joined(search.map(sentence).chain([Ok(then)]).collect::<Result<Vec<_>>>()?, " ")
            }
            reason => sentence(reason)?,
        })
    }
}
