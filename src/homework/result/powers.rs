//! Judges a polynomial written in powers of its letters, or of x − a.

use std::collections::HashMap;

use crate::error::Result;
use crate::homework::examiner::Examiner;
use crate::homework::finding::Finding;
use crate::homework::judgement::{Echo, Judgement, Merit, Verdict};
use crate::parse::{Form, Node};
use crate::poly::{Monomial, MultiPoly};

impl Examiner<'_> {
    /// With a `centre`, the powers are those of the main variable's distance from it.
    pub fn in_powers(&self, node: &Node, centre: Option<&MultiPoly>) -> Result<Judgement> {
        let mut judgement = Judgement::new(Echo::Expression(node.clone()));
        let value = self.value(node)?;
        let Some(written) = value.polynomial() else {
            return Ok(judgement.with(
                Verdict::Wrong,
                Finding::ProductDiffers { product: None, terms: Vec::new(), sum_is_off: false },
            ));
        };
        if written.equals(self.f, self.run)? {
            judgement.merits.push(Merit::Equal);
            let is_finished = self.is_in_powers_of(node, centre)?;
            return Ok(if is_finished { judgement } else { judgement.with(Verdict::Incomplete, Finding::NotFinished) });
        }
        let (truth, coefficients) = (self.shifted(self.f, centre)?, self.shifted(written, centre)?);
        if let Some((truth, coefficients)) = self.dense(&truth).zip(self.dense(&coefficients))
            && self.coefficients_round_to(&truth, &coefficients, node)?
        {
            return Ok(judgement.with(Verdict::Incomplete, Finding::Rounded { coarse: false }));
        }
        if let Some(slip) = centre.map(|centre| self.slip_in_shift(written, centre)).transpose()?.flatten() {
            judgement.add(Verdict::Wrong, Finding::Slip(slip));
        }
        let terms = self.differing_terms(&truth, &coefficients)?;
        Ok(judgement
            .with(Verdict::Wrong, Finding::ProductDiffers { product: Some(written.clone()), terms, sum_is_off: false }))
    }

    /// `poly` at x + `centre`.
    pub fn shifted(&self, poly: &MultiPoly, centre: Option<&MultiPoly>) -> Result<MultiPoly> {
        let Some(centre) = centre else { return Ok(poly.clone()) };
        poly.substitute(self.main(), &(&MultiPoly::letter(self.main()) + centre), self.run)?.settled(self.run)
    }

    pub fn is_multiplied_out(&self, node: &Node) -> Result<bool> {
        self.is_in_powers_of(node, None)
    }

    /// Whether each term is a number times one power of each letter, with like terms collected.
    fn is_in_powers_of(&self, node: &Node, centre: Option<&MultiPoly>) -> Result<bool> {
        let Some(whole) = self.polynomial(node)? else { return Ok(false) };
        let (main, centre) = (self.main(), centre.filter(|centre| !centre.is_zero()));
        let base = centre.map(|centre| &MultiPoly::letter(main) - centre);
        let coefficients = self.shifted(&whole, centre)?;
        let (mut counts, mut terms) = (HashMap::new(), node.terms().into_iter().peekable());
        while let Some((negative, term)) = terms.next() {
            // With the coefficient 1, x − a needs no brackets.
            let ends_base = |(is_subtracted, next): &(bool, &Node)| {
                let value = self.value(next).map(|value| if *is_subtracted { value.top } else { -&value.top });
                let is_centre = |centre| value.and_then(|value| value.equals(centre, self.run)).unwrap_or(false);
                !negative && matches!(term.form, Form::Variable(own) if own == main) && centre.is_some_and(is_centre)
            };
            let monomial = match terms.next_if(ends_base) {
                Some(_) => Some(Monomial::power(main, 1)),
                None => self.monomial(term, base.as_ref())?,
            };
            let Some(monomial) = monomial else { return Ok(false) };
            // x + √2·x cannot be collected further.
            let needed = coefficients.coefficient(&monomial).to_surd().map(|surd| surd.terms().len().max(1));
            let count = counts.entry(monomial).or_insert(0);
            *count += 1;
            if needed.is_some_and(|needed| *count > needed) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The powers in a finished term, where `base` takes the place of the main variable.
    fn monomial(&self, term: &Node, base: Option<&MultiPoly>) -> Result<Option<Monomial>> {
        let Some(pieces) = self.pieces(term)?.filter(|_| self.has_one_coefficient(term).unwrap_or(false)) else {
            return Ok(None);
        };
        let mut monomial = Monomial::one();
        for piece in pieces {
            let letter = match (base, &piece.node.form) {
                (Some(base), _) if piece.poly.has(self.main()) => {
                    let is_base = piece.poly.equals(base, self.run)? || piece.poly.equals(&-base, self.run)?;
                    let needed: usize = base.terms().iter().map(|(_, value)| value.length() as usize).sum();
                    (is_base && piece.node.terms().len() <= needed).then_some(self.main())
                }
                (_, Form::Variable(letter)) => self.goal.letters.contains(letter).then_some(*letter),
                // A coefficient in the other letters.
                (Some(_), _) if self.is_multiplied_out(piece.node)? => continue,
                _ => None,
            };
            let Some(letter) = letter.filter(|&letter| monomial.exponent(letter) == 0) else { return Ok(None) };
            monomial = monomial.times(&Monomial::power(letter, piece.exponent as u32));
        }
        Ok(Some(monomial))
    }

    /// Whether nothing is left to multiply or add in the numbers of a term, as it is in 2·3x, (2x)² and (3 + 3)x.
    fn has_one_coefficient(&self, term: &Node) -> Result<bool> {
        if !term.has_variable() {
            return Ok(!self.is_undone(term, false)?);
        }
        let is_compound_term = |base: &Node| {
            base.factors().len() > 1
                || base.terms().len() == 1 && !matches!(base.without_brackets().form, Form::Variable(_))
        };
        let (mut pending, mut numerators) = (vec![(false, term)], 0);
        while let Some((divides, node)) = pending.pop() {
            match &node.without_brackets().form {
                Form::Product(factors) => {
                    pending.extend(factors.iter().map(|factor| (divides != factor.inverted, &factor.node)))
                }
                Form::Sum(terms) if terms.len() == 1 => pending.push((divides, &terms[0].node)),
                Form::Power(pair) if pair[0].has_variable() && is_compound_term(&pair[0]) => return Ok(false),
                Form::Numeral(_) => numerators += usize::from(!divides),
                _ if !node.has_variable() && self.is_undone(node, false)? => return Ok(false),
                _ => {}
            }
        }
        Ok(numerators <= 1)
    }
}
