//! Judges a list of roots.

use std::collections::HashMap;

use super::rounding::{Written, digits_to_compare};
use super::{Echo, Examiner, Finding, Judgement, Merit, Verdict};
use crate::error::Result;
use crate::number::Number;
use crate::parse::Node;
use crate::parse::answer::{Listing, RootClaim};
use crate::roots::{self, Region, Root};
use crate::scheme::value_at;
use crate::task::solve::Domain;

/// A true root, and how the answer names it.
struct Tally<'a> {
    root: Root,
    /// The exact form if there is one, and else digits far beyond the pupil's.
    value: Number,
    exact_claim: Option<Number>,
    node: Option<&'a Node>,
    /// How often it is listed in each way, as a decimal or not.
    listed: HashMap<(Listing, bool), usize>,
    stated: Option<usize>,
}

impl Tally<'_> {
    fn domain(&self) -> Domain {
        match &self.root.exact {
            Some(Number::Rational(_)) => Domain::Rational,
            _ if self.root.is_real() => Domain::Real,
            _ => Domain::Complex,
        }
    }
}

impl Examiner<'_> {
    pub(super) fn roots(&self, claims: &[RootClaim], over: Option<Domain>) -> Result<Judgement> {
        let digits = digits_to_compare(claims.iter().flat_map(|claim| &claim.chain.links).map(|link| &link.node));
        let mut named = Vec::new();
        for claim in claims {
            let links = claim
                .chain
                .links
                .iter()
                .map(|link| Ok((&link.node, self.written(link)?)))
                .collect::<Result<Vec<_>>>()?;
            // The most finished link: the last exact one, or else the one with the most places.
            let main = (0..links.len())
                .max_by_key(|&index| (links[index].1.places.is_none(), links[index].1.places))
                .unwrap_or(0);
            named.push((claim, links, main));
        }
        let echo = named.iter().map(|(claim, links, main)| (links[*main].0.clone(), claim.multiplicity)).collect();
        let mut judgement = Judgement::new(Echo::Roots(echo));
        let tally = |root: Root| {
            let value = root
                .exact
                .clone()
                .filter(|exact| exact.as_formula().is_none())
                .unwrap_or_else(|| root.value.to_number());
            Tally { root, value, exact_claim: None, node: None, listed: HashMap::new(), stated: None }
        };
        let mut tallies: Vec<Tally> =
            roots::find(self.f, &Region::All, digits, self.run)?.into_iter().map(tally).collect();
        let (mut misses, mut domain) = (Vec::new(), Domain::Real);
        // Exact roots claim their places first, so that a decimal takes one that is left.
        named.sort_by_key(|(_, links, main)| links[*main].1.places.is_some());
        for (claim, links, main) in &named {
            let (node, written) = &links[*main];
            domain =
                domain.max(if written.value.to_real(self.run)?.is_some() { Domain::Real } else { Domain::Complex });
            let Some((index, is_exact)) = self.identify(written, &tallies)? else {
                misses.push((*node, written));
                continue;
            };
            let tally = &mut tallies[index];
            let truth = if is_exact { &written.value } else { &tally.value };
            for (other_node, other) in links {
                if !self.stands_for(truth, other)? {
                    judgement.add(Verdict::Wrong, Finding::BrokenLink((*other_node).clone()));
                }
            }
            if !is_exact && tally.exact_claim.is_none() {
                written.remark_on(&mut judgement, self.question.strict);
            }
            if tally.node.is_none() {
                judgement.merits.push(Merit::Root((*node).clone()));
            }
            *tally.listed.entry((claim.listing, written.places.is_some())).or_default() +=
                usize::from(claim.listing != Listing::PlusMinus);
            tally.stated = claim
                .multiplicity
                .filter(|&stated| stated != tally.root.multiplicity)
                .or(tally.stated)
                .or(claim.multiplicity);
            tally.node.get_or_insert(node);
            tally.exact_claim = tally.exact_claim.take().or(is_exact.then(|| written.value.clone()));
        }
        let flipped = self.judge_misses(&misses, &tallies, &mut judgement)?;
        self.judge_tallies(&tallies, over.unwrap_or(domain), flipped, claims.is_empty(), &mut judgement);
        Ok(judgement)
    }

    /// Which root a number is, and whether it is that root exactly.
    fn identify(&self, written: &Written, tallies: &[Tally]) -> Result<Option<(usize, bool)>> {
        let values = |keep: &dyn Fn(&Tally) -> Result<bool>| {
            let kept = tallies
                .iter()
                .enumerate()
                .filter_map(|(index, tally)| keep(tally).map(|kept| kept.then_some((index, &tally.value))).transpose());
            self.nearest(&written.value, kept.collect::<Result<Vec<_>>>()?.into_iter())
        };
        if value_at(self.f, &written.value, self.run)?.is_zero(self.run)? {
            let is_real = written.value.to_real(self.run)?.is_some();
            let same = values(&|tally| {
                tally.exact_claim.as_ref().map_or(Ok(false), |earlier| earlier.equals(&written.value, self.run))
            })?;
            let free = || values(&|tally| Ok(tally.exact_claim.is_none() && tally.root.is_real() == is_real));
            return Ok(same.map_or_else(free, |index| Ok(Some(index)))?.map(|index| (index, true)));
        }
        let free = values(&|tally| Ok(tally.node.is_none() && self.rounds_to(&tally.value, written)?))?;
        let any = || values(&|tally| self.rounds_to(&tally.value, written));
        Ok(free.map_or_else(any, |index| Ok(Some(index)))?.map(|index| (index, false)))
    }

    /// Gives how many of the misses are unnamed roots with the wrong sign.
    fn judge_misses(
        &self,
        misses: &[(&Node, &Written)],
        tallies: &[Tally],
        judgement: &mut Judgement,
    ) -> Result<usize> {
        let (mut flipped, mut others) = (Vec::new(), Vec::new());
        for &(node, written) in misses {
            let opposite = self.identify(&Written { value: -&written.value, ..written.clone() }, tallies)?;
            flipped.extend(opposite.filter(|&(index, _)| tallies[index].node.is_none()).map(|_| node.clone()));
            others
                .push(Finding::NotARoot { written: node.clone(), value: value_at(self.f, &written.value, self.run)? });
        }
        let count = flipped.len();
        let signs = (count > 0).then_some(Finding::RootSigns(flipped));
        let in_order: Vec<Finding> = if count == misses.len() {
            signs.into_iter().chain(others).collect()
        } else {
            others.into_iter().chain(signs).collect()
        };
        in_order.into_iter().for_each(|finding| judgement.add(Verdict::Wrong, finding));
        Ok(count)
    }

    fn judge_tallies(
        &self,
        tallies: &[Tally],
        over: Domain,
        flipped: usize,
        says_none: bool,
        judgement: &mut Judgement,
    ) {
        for (tally, node) in tallies.iter().filter_map(|tally| Some((tally, tally.node?))) {
            let listed = tally.listed.values().copied().max().unwrap_or(0);
            let actual = tally.root.multiplicity;
            if let Some(stated) = tally.stated.or((listed > 1).then_some(listed)).filter(|&stated| stated != actual) {
                judgement.add(Verdict::Wrong, Finding::Multiplicity { written: node.clone(), stated, actual });
            }
        }
        if tallies.iter().any(|tally| tally.node.is_some() && tally.domain() > over) {
            judgement.add(Verdict::Incomplete, Finding::OutsideDomain(over));
        }
        let count = tallies.iter().filter(|tally| tally.node.is_none() && tally.domain() <= over).count();
        if count > flipped {
            // To say that there is no root is false if there is a real one.
            judgement.add(
                if says_none && tallies.iter().any(|tally| tally.domain() <= over.min(Domain::Real)) {
                    Verdict::Wrong
                } else {
                    Verdict::Incomplete
                },
                Finding::MissingRoots { count, over },
            );
        }
    }
}
