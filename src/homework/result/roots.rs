//! Judges the roots that an answer states, wherever they stand.

use std::collections::{BTreeSet, HashMap};
use std::ops::Range;

use crate::error::Result;
use crate::homework::algebra::Ratio;
use crate::homework::examiner::Examiner;
use crate::homework::finding::Finding;
use crate::homework::goal::{Target, TrueRoot};
use crate::homework::judgement::{Echo, Judgement, Merit, Verdict};
use crate::homework::rounding::Figure;
use crate::number::Number;
use crate::parse::Node;
use crate::scheme::value_at;
use crate::task::solve::Domain;

/// A value that is said to be a root.
#[derive(Clone)]
pub(in crate::homework) struct RootClaim {
    pub node: Node,
    pub value: Ratio,
    /// `None` if it has letters.
    pub figure: Option<Figure>,
    /// It follows from the pupil's own rounded numbers, so it stands for the nearest root.
    pub is_vouched_for: bool,
    /// The list in which stating it again counts it twice.
    pub list: Option<usize>,
    /// Those of its name, as in x₂,₃.
    pub indices: Vec<u32>,
    pub multiplicity: Option<usize>,
    /// That of its statement.
    pub span: Range<usize>,
}

/// The roots of the question, and what is said of them.
pub(in crate::homework) struct Tallied {
    pub judgement: Judgement,
    /// Those that are asked for and stated nowhere, where they are numbers.
    pub missing: Vec<Number>,
    /// The first statement with a false multiplicity.
    pub miscount: Option<(Range<usize>, Finding)>,
}

/// A true root with the claims that name it, each with whether it is exact.
struct Tally<'a> {
    truth: &'a TrueRoot,
    claims: Vec<(&'a RootClaim, bool)>,
}

impl Tally<'_> {
    fn exact(&self) -> Option<Number> {
        self.claims.iter().find(|(_, is_exact)| *is_exact).and_then(|(claim, _)| claim.value.constant())
    }
}

/// The claim that states a multiplicity other than `actual` for a root, and what it states.
pub(super) fn miscount<'a>(claims: &[&'a RootClaim], actual: usize) -> Option<(&'a RootClaim, usize)> {
    if let Some(claim) = claims.iter().find(|claim| claim.multiplicity.is_some_and(|stated| stated != actual)) {
        return Some((claim, claim.multiplicity?));
    }
    let mut lists: HashMap<(usize, bool), (usize, BTreeSet<u32>, usize)> = HashMap::new();
    for claim in claims {
        let is_decimal = claim.figure.as_ref().is_some_and(|figure| figure.places.is_some());
        let Some(list) = claim.list else { continue };
        let (unnamed, indices, members) = lists.entry((list, is_decimal)).or_default();
        (*unnamed, *members) = (*unnamed + usize::from(claim.indices.is_empty()), *members + 1);
        indices.extend(&claim.indices);
    }
    claims.iter().rev().find_map(|claim| {
        let is_decimal = claim.figure.as_ref().is_some_and(|figure| figure.places.is_some());
        let (unnamed, indices, members) = lists.get(&(claim.list?, is_decimal))?;
        let listed = indices.len().max(*unnamed);
        // A root that was found before is listed only as often as it is left.
        (listed > actual || listed > 1 && listed < actual && *members == claims.len()).then_some((*claim, listed))
    })
}

impl Examiner<'_> {
    pub fn roots(&self, target: &Target, claims: &[RootClaim]) -> Result<Tallied> {
        if target.dense.is_none() || claims.iter().any(|claim| claim.figure.is_none()) {
            return self.roots_in_letters(claims);
        }
        let roots = target.roots(self.digits, self.run)?;
        let mut tallies: Vec<Tally> = roots.iter().map(|truth| Tally { truth, claims: Vec::new() }).collect();
        let (mut misses, mut domain) = (Vec::new(), Domain::Real);
        // Exact roots take their places first, so that a decimal takes one that is left.
        let mut in_turn: Vec<(&RootClaim, &Figure)> =
            claims.iter().filter_map(|claim| Some((claim, claim.figure.as_ref()?))).collect();
        in_turn.sort_by_key(|(_, figure)| figure.places.is_some());
        for (claim, figure) in in_turn {
            self.run.check()?;
            if figure.value.to_real(self.run)?.is_none() {
                domain = Domain::Complex;
            }
            match self.identify(target, figure, claim, &tallies)? {
                Some((index, is_exact)) => tallies[index].claims.push((claim, is_exact)),
                None => misses.push((claim, figure)),
            }
        }
        let (over, mut judgement) = (self.goal.over.unwrap_or(domain), Judgement::new(Echo::Nothing));
        let (mut echo, mut first_miscount) = (Vec::new(), None);
        for tally in &tallies {
            let Some(best) = self.judge_hit(tally, &mut judgement)? else { continue };
            let own: Vec<&RootClaim> = tally.claims.iter().map(|(claim, _)| *claim).collect();
            echo.push((best, own.iter().find_map(|claim| claim.multiplicity)));
            if let Some((claim, stated)) = miscount(&own, tally.truth.root.multiplicity) {
                let finding = Finding::Multiplicity {
                    written: claim.node.clone(),
                    stated,
                    actual: tally.truth.root.multiplicity,
                };
                judgement.add(Verdict::Wrong, finding.clone());
                first_miscount.get_or_insert((claim.span.clone(), finding));
            }
            if tally.truth.domain() > over
                && !judgement.findings.iter().any(|own| matches!(own, Finding::OutsideDomain(_)))
            {
                judgement.add(Verdict::Incomplete, Finding::OutsideDomain(over));
            }
        }
        // Of a chain, or of lines that work a value out, the last form is the one to speak of.
        let mut seen: Vec<&Number> = Vec::new();
        misses.reverse();
        misses.retain(|(_, figure)| {
            !seen.iter().take(64).any(|own| own.equals(&figure.value, self.run).unwrap_or(false)) && {
                seen.push(&figure.value);
                true
            }
        });
        misses.reverse();
        echo.extend(misses.iter().map(|(claim, _)| (*claim, claim.multiplicity)));
        echo.sort_by_key(|(claim, _)| claim.node.span.start);
        judgement.echo =
            Echo::Roots(echo.into_iter().map(|(claim, multiplicity)| (claim.node.clone(), multiplicity)).collect());
        let explained = self.judge_misses(target, &misses, &tallies, &mut judgement)?;
        let missing = tallies.iter().filter(|tally| tally.claims.is_empty() && tally.truth.domain() <= over);
        let missing: Vec<Number> =
            missing.map(|tally| tally.truth.root.exact.clone().unwrap_or(tally.truth.value.clone())).collect();
        if missing.len() > explained {
            judgement.add(Verdict::Incomplete, Finding::MissingRoots { count: missing.len(), over });
        }
        Ok(Tallied { judgement, missing, miscount: first_miscount })
    }

    /// Judges the most finished claim of a root: the last exact one, or else the one with the most places.
    fn judge_hit<'a>(&self, tally: &Tally<'a>, judgement: &mut Judgement) -> Result<Option<&'a RootClaim>> {
        let mut ranked = Vec::new();
        for &(claim, is_exact) in &tally.claims {
            let is_undone = self.goal.strict && !claim.node.has_variable() && self.is_undone(&claim.node, true)?;
            ranked.push((
                (is_exact, !is_undone, claim.figure.as_ref().and_then(|figure| figure.places).filter(|_| !is_exact)),
                claim,
            ));
        }
        let Some(((is_exact, is_done, _), claim)) = ranked.into_iter().max_by_key(|(rank, _)| *rank) else {
            return Ok(None);
        };
        judgement.merits.push(Merit::Root(claim.node.clone()));
        if let Some(figure) = claim.figure.as_ref().filter(|_| !is_exact) {
            figure.remark_on(judgement, self.goal.strict);
        } else if !is_done {
            judgement.add(Verdict::Incomplete, Finding::Undone(claim.node.clone()));
        }
        Ok(Some(claim))
    }

    /// How many of f, f′, f″, … in a row are zero at `x`.
    fn multiplicity_at(&self, target: &Target, x: &Number) -> Result<usize> {
        let (mut derivative, mut count) = (target.dense.clone().unwrap_or_default(), 0);
        while !derivative.is_zero() && value_at(&derivative, x, self.run)?.is_zero(self.run)? {
            (derivative, count) = (derivative.derivative(), count + 1);
        }
        Ok(count)
    }

    /// Which root a number is, and whether it is that root exactly.
    fn identify(
        &self,
        target: &Target,
        figure: &Figure,
        claim: &RootClaim,
        tallies: &[Tally],
    ) -> Result<Option<(usize, bool)>> {
        let nearest = |keep: &dyn Fn(&Tally) -> Result<bool>| {
            let kept = tallies.iter().enumerate().filter_map(|(index, tally)| {
                keep(tally).map(|kept| kept.then_some((index, &tally.truth.value))).transpose()
            });
            self.nearest(&figure.value, kept.collect::<Result<Vec<_>>>()?.into_iter())
        };
        let multiplicity = self.multiplicity_at(target, &figure.value)?;
        if multiplicity > 0 {
            let is_real = figure.value.to_real(self.run)?.is_some();
            let same =
                nearest(&|tally| tally.exact().map_or(Ok(false), |earlier| earlier.equals(&figure.value, self.run)))?;
            // Roots of a cluster may have the same digits, but those that agree in this are as good as each other.
            let is_alike =
                |tally: &Tally| (tally.truth.root.is_real(), tally.truth.root.multiplicity) == (is_real, multiplicity);
            let free = || nearest(&|tally| Ok(tally.exact().is_none() && is_alike(tally)));
            return Ok(same.map_or_else(free, |index| Ok(Some(index)))?.map(|index| (index, true)));
        }
        // The same decimal names a second root only in the same list.
        let is_free = |tally: &Tally| {
            tally.claims.is_empty()
                && !tallies
                    .iter()
                    .flat_map(|own| &own.claims)
                    .any(|(other, _)| other.span == claim.span && other.node.span != claim.node.span)
        };
        let free = nearest(&|tally| Ok(is_free(tally) && self.rounds_to(&tally.truth.value, figure)?))?;
        let any = || nearest(&|tally| Ok(claim.is_vouched_for || self.rounds_to(&tally.truth.value, figure)?));
        Ok(free.map_or_else(any, |index| Ok(Some(index)))?.map(|index| (index, false)))
    }

    /// Gives how many of the misses are unnamed roots with the wrong sign or the wrong last digit.
    fn judge_misses(
        &self,
        target: &Target,
        misses: &[(&RootClaim, &Figure)],
        tallies: &[Tally],
        judgement: &mut Judgement,
    ) -> Result<usize> {
        let (mut flipped, mut others, mut misrounded) = (Vec::new(), Vec::new(), 0);
        for &(claim, figure) in misses {
            let opposite =
                self.identify(target, &Figure { value: -&figure.value, ..figure.clone() }, claim, tallies)?;
            flipped.extend(opposite.filter(|&(index, _)| tallies[index].claims.is_empty()).map(|_| claim.node.clone()));
            others.push(self.not_a_root(target, &claim.node, &claim.value, Some(figure))?);
            misrounded += usize::from(matches!(others.last(), Some(Finding::Misrounded { .. })));
        }
        let count = flipped.len();
        let signs = (count > 0).then_some(Finding::RootSigns(flipped));
        let in_order: Vec<Finding> = if count == misses.len() {
            signs.into_iter().chain(others).collect()
        } else {
            others.into_iter().chain(signs).collect()
        };
        in_order.into_iter().for_each(|finding| judgement.add(Verdict::Wrong, finding));
        Ok(count + misrounded)
    }

    pub fn not_a_root(&self, target: &Target, node: &Node, value: &Ratio, figure: Option<&Figure>) -> Result<Finding> {
        if let Some(figure) = figure.filter(|figure| figure.places.is_some()) {
            for root in target.roots(self.digits, self.run)? {
                if self.is_misrounded(&root.value, figure)? {
                    return Ok(Finding::Misrounded { written: node.clone(), is_root: true });
                }
            }
        }
        let value = self.algebra.put_in(&target.poly, self.main(), value)?;
        let value =
            value.polynomial().filter(|value| value.letters().iter().all(|own| self.goal.letters.contains(own)));
        Ok(Finding::NotARoot { written: node.clone(), value: value.cloned() })
    }
}
