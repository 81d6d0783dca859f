//! Judges the value at a point.

use super::{Echo, Examiner, Finding, Judgement, Merit, Verdict};
use crate::error::Result;
use crate::number::Number;
use crate::parse::answer::{Chain, Link};
use crate::parse::{Form, Node};
use crate::poly::Poly;
use crate::scheme::value_at;

impl Examiner<'_> {
    pub(super) fn value(&self, chain: &Chain, at: &Number) -> Result<Judgement> {
        let truth = value_at(self.f, at, self.run)?.simplified(self.run)?;
        let links = chain.links.iter().map(|link| self.value_link(link, at, &truth)).collect::<Result<_>>()?;
        let mut judgement = Judgement::of_chain(links);
        if let Some(argument) = chain.argument.as_ref().filter(|_| judgement.verdict != Verdict::Wrong) {
            let point = self.written(&Link::new(argument.clone()))?;
            let holds =
                self.stands_for(at, &point)? || value_at(self.f, &point.value, self.run)?.equals(&truth, self.run)?;
            if !holds {
                judgement.add(Verdict::Wrong, Finding::OtherPoint(argument.clone()));
            }
        }
        Ok(judgement)
    }

    fn value_link(&self, link: &Link, at: &Number, truth: &Number) -> Result<Judgement> {
        let (written, mut judgement) = (self.written(link)?, Judgement::new(Echo::Expression(link.node.clone())));
        if written.value.equals(truth, self.run)? {
            if !is_worked_out(&link.node, truth) {
                judgement.merits.push(Merit::Equal);
                judgement.add(Verdict::Incomplete, Finding::NotFinished);
            }
        } else if self.rounds_to(truth, &written)? {
            written.remark_on(&mut judgement, self.question.strict);
        } else {
            let is_pupils = |_: &Poly, remainder: &Poly| remainder.coefficient(0).equals(&written.value, self.run);
            if let Some(slip) = self.slip_in_division(&Poly::with_root(at), is_pupils)? {
                judgement.add(Verdict::Wrong, Finding::Slip(slip));
            }
            judgement.add(Verdict::Wrong, Finding::ValueDiffers);
        }
        Ok(judgement)
    }
}

/// A value has no more terms than it needs. A mixed number counts as one.
pub(super) fn is_worked_out(node: &Node, value: &Number) -> bool {
    let terms = match node.terms()[..] {
        [(true, negated)] => negated.terms(),
        ref terms => terms.to_vec(),
    };
    let is_numeral = |node: &Node| matches!(node.without_brackets().form, Form::Numeral(_));
    let is_mixed = matches!(terms[..], [(false, whole), (false, fraction)] if is_numeral(whole) && matches!(fraction.factors()[..], [(false, top), (true, bottom)] if is_numeral(top) && is_numeral(bottom)));
    is_mixed || value.to_surd().is_none_or(|surd| terms.len() <= surd.terms().len().max(1))
}
