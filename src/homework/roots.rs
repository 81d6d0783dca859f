//! Judges a list of roots.

use std::collections::HashMap;

use super::rounding::{Written, digits_to_compare};
use super::{Echo, Examiner, Finding, Judgement, Merit, Verdict};
use crate::error::Result;
use crate::number::Number;
use crate::parse::Node;
use crate::parse::answer::{Denial, Listing, RootClaim, RootList};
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

/// A claimed root with the value of each of its links.
struct Named<'a> {
    claim: &'a RootClaim,
    links: Vec<(&'a Node, Written)>,
}

impl<'a> Named<'a> {
    /// The most finished link: the last exact one, or else the one with the most places.
    fn main(&self) -> &(&'a Node, Written) {
        self.links.iter().max_by_key(|(_, link)| (link.places.is_none(), link.places)).expect("a chain has a link")
    }
}

impl<'a> Tally<'a> {
    fn new(root: Root) -> Self {
        let exact = root.exact.clone().filter(|exact| exact.as_formula().is_none());
        let value = exact.unwrap_or_else(|| root.value.to_number());
        Self { root, value, exact_claim: None, node: None, listed: HashMap::new(), stated: None }
    }

    fn domain(&self) -> Domain {
        match &self.root.exact {
            Some(Number::Rational(_)) => Domain::Rational,
            _ if self.root.is_real() => Domain::Real,
            _ => Domain::Complex,
        }
    }

    fn is_denied_by(&self, denial: Denial, over: Domain) -> bool {
        match denial {
            Denial::Unqualified => self.domain() <= over && self.node.is_none(),
            Denial::Rational => self.domain() == Domain::Rational,
            Denial::Real => self.domain() <= Domain::Real,
            Denial::NotReal => self.domain() == Domain::Complex,
        }
    }

    fn record(&mut self, named: &Named<'a>, is_exact: bool) {
        let ((node, written), listing) = (named.main(), named.claim.listing);
        *self.listed.entry((listing, written.places.is_some())).or_default() +=
            usize::from(listing != Listing::PlusMinus);
        // A false multiplicity is not made good by a true one after it.
        if self.stated.is_none_or(|stated| stated == self.root.multiplicity) {
            self.stated = named.claim.multiplicity.or(self.stated);
        }
        self.node.get_or_insert(node);
        if is_exact {
            self.exact_claim = Some(written.value.clone());
        }
    }
}

impl Examiner<'_> {
    pub(super) fn roots(&self, list: &RootList, over: Option<Domain>) -> Result<Judgement> {
        let mut all_named = Vec::new();
        for claim in &list.claims {
            let links = claim.chain.links.iter().map(|link| Ok((&link.node, self.written(link)?)));
            all_named.push(Named { claim, links: links.collect::<Result<_>>()? });
        }
        let echo = all_named.iter().map(|named| (named.main().0.clone(), named.claim.multiplicity));
        let mut judgement = Judgement::new(Echo::Roots(echo.collect()));
        let digits = digits_to_compare(all_named.iter().flat_map(|named| &named.links).map(|(node, _)| *node));
        let mut tallies =
            Vec::from_iter(roots::find(self.f, &Region::All, digits, self.run)?.into_iter().map(Tally::new));
        let (mut misses, mut domain) = (Vec::new(), Domain::Real);
        // Exact roots claim their places first, so that a decimal takes one that is left.
        all_named.sort_by_key(|named| named.main().1.places.is_some());
        for named in &all_named {
            let (node, written) = named.main();
            if written.value.to_real(self.run)?.is_none() {
                domain = Domain::Complex;
            }
            match self.identify(written, &tallies)? {
                Some((index, is_exact)) => self.judge_hit(named, is_exact, &mut tallies[index], &mut judgement)?,
                None => misses.push((*node, written)),
            }
        }
        let flipped = self.judge_misses(&misses, &tallies, &mut judgement)?;
        judge_tallies(&tallies, over.unwrap_or(domain), flipped, &list.denials, &mut judgement);
        Ok(judgement)
    }

    fn judge_hit<'a>(
        &self,
        named: &Named<'a>,
        is_exact: bool,
        tally: &mut Tally<'a>,
        judgement: &mut Judgement,
    ) -> Result<()> {
        let (node, written) = named.main();
        let truth = if is_exact { &written.value } else { &tally.value };
        for (link, value) in &named.links {
            if !self.stands_for(truth, value)? {
                judgement.add(Verdict::Wrong, Finding::BrokenLink((*link).clone()));
            }
        }
        if !is_exact && tally.exact_claim.is_none() {
            written.remark_on(judgement, self.question.strict);
        }
        judgement.merits.extend(tally.node.is_none().then(|| Merit::Root((*node).clone())));
        tally.record(named, is_exact);
        Ok(())
    }

    /// How many of f, f′, f″, … in a row are zero at `x`.
    fn multiplicity_at(&self, x: &Number) -> Result<usize> {
        let (mut derivative, mut count) = (self.f.clone(), 0);
        while value_at(&derivative, x, self.run)?.is_zero(self.run)? {
            (derivative, count) = (derivative.derivative(), count + 1);
        }
        Ok(count)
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
        let multiplicity = self.multiplicity_at(&written.value)?;
        if multiplicity > 0 {
            let is_real = written.value.to_real(self.run)?.is_some();
            let same = values(&|tally| {
                tally.exact_claim.as_ref().map_or(Ok(false), |earlier| earlier.equals(&written.value, self.run))
            })?;
            // Roots of a cluster may have the same digits, but those that agree in this are as good as each other.
            let is_alike = |root: &Root| (root.is_real(), root.multiplicity) == (is_real, multiplicity);
            let free = || values(&|tally| Ok(tally.exact_claim.is_none() && is_alike(&tally.root)));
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
}

/// Judges the multiplicities, and counts what is missing beyond the `flipped` roots.
fn judge_tallies(tallies: &[Tally], over: Domain, flipped: usize, denials: &[Denial], judgement: &mut Judgement) {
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
    if denials.iter().any(|&denial| tallies.iter().any(|tally| tally.is_denied_by(denial, over))) {
        judgement.add(Verdict::Wrong, Finding::DeniedRoot);
    } else if count > flipped {
        judgement.add(Verdict::Incomplete, Finding::MissingRoots { count, over });
    }
}
