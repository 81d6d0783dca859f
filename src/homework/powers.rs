//! Judges a polynomial written in powers of x, or of x − a.

use super::value::is_worked_out;
use super::{Echo, Examiner, Finding, Judgement, Merit, Slip, Verdict};
use crate::error::Result;
use crate::number::Number;
use crate::parse::answer::{Answer, Chain};
use crate::parse::{Form, Node, Operand};
use crate::poly::Poly;
use crate::run::descend;
use crate::scheme::compose::taylor_shift;
use crate::task::evaluate::times_factorials;

type Rewrite = fn(&mut Node);

impl Examiner<'_> {
    pub(super) fn expansion(&self, node: &Node) -> Result<Judgement> {
        self.in_powers(node, &Number::zero(), |written| self.slip_in_expanding(written))
    }

    /// `f(2 + h) = …` and a list of coefficients are in powers of the distance from the centre.
    pub(super) fn taylor_chain(&self, mut chain: Chain, centre: &Number) -> Result<Judgement> {
        let distance = Poly::with_root(&-centre);
        let is_shifted = chain
            .argument
            .take_if(|argument| {
                self.evaluator.polynomial(argument).and_then(|inner| inner.equals(&distance, self.run)).unwrap_or(false)
            })
            .is_some();
        let shifted = taylor_shift(self.f, centre, self.run)?;
        self.each_link(chain, |link| match is_shifted || link.is_list {
            true => Examiner { f: &shifted, ..*self }.in_powers(&link.node, &Number::zero(), |_| Ok(None)),
            false => self.taylor_form(&link.node, centre),
        })
    }

    fn taylor_form(&self, node: &Node, centre: &Number) -> Result<Judgement> {
        self.in_powers(node, centre, |written| {
            let shift = |poly: &Poly, by: &Number| taylor_shift(poly, by, self.run);
            let (truth, coefficients, opposite) = (shift(self.f, centre)?, shift(written, centre)?, -centre);
            let replays = [
                (Slip::PointSign, coefficients.clone(), shift(self.f, &opposite)?),
                (Slip::PointSign, shift(written, &opposite)?, truth.clone()),
                (Slip::MissingZero, coefficients.clone(), shift(&super::slips::without_zeros(self.f), centre)?),
                (Slip::Factorials, coefficients, Poly::new(times_factorials(truth.into_coefficients()))),
            ];
            self.first_match(replays)
        })
    }

    fn first_match(&self, replays: impl IntoIterator<Item = (Slip, Poly, Poly)>) -> Result<Option<Slip>> {
        replays
            .into_iter()
            .find_map(|(slip, one, other)| one.equals(&other, self.run).map(|same| same.then_some(slip)).transpose())
            .transpose()
    }

    fn in_powers(
        &self,
        node: &Node,
        centre: &Number,
        find_slip: impl Fn(&Poly) -> Result<Option<Slip>>,
    ) -> Result<Judgement> {
        let mut judgement = Judgement::new(Echo::Expression(node.clone()));
        let Some(written) = self.multiplied_out(node)? else {
            return Ok(judgement.with(
                Verdict::Wrong,
                Finding::ProductDiffers { product: None, powers: Vec::new(), sum_is_off: false },
            ));
        };
        if written.equals(self.f, self.run)? {
            judgement.merits.push(Merit::Equal);
            let is_finished = self.is_in_powers_of(node, centre)?;
            return Ok(if is_finished { judgement } else { judgement.with(Verdict::Incomplete, Finding::NotFinished) });
        }
        let (truth, coefficients) =
            (taylor_shift(self.f, centre, self.run)?, taylor_shift(&written, centre, self.run)?);
        if self.coefficients_round_to(&truth, &coefficients, node)? {
            return Ok(judgement.with(Verdict::Incomplete, Finding::Rounded { coarse: false }));
        }
        if let Some(slip) = find_slip(&written)? {
            judgement.add(Verdict::Wrong, Finding::Slip(slip));
        }
        let powers = self.differing_powers(&truth, &coefficients)?;
        Ok(judgement
            .with(Verdict::Wrong, Finding::ProductDiffers { product: Some(written), powers, sum_is_off: false }))
    }

    /// Whether each term is a number times one power of x − `centre`, with like terms collected.
    pub(super) fn is_in_powers_of(&self, node: &Node, centre: &Number) -> Result<bool> {
        let base = Poly::with_root(centre);
        let Some(whole) = self.polynomial(node)? else { return Ok(false) };

        let coefficients = taylor_shift(&whole, centre, self.run)?;
        let mut counts = std::collections::HashMap::new();
        let mut terms = node.terms().into_iter().peekable();
        while let Some((negative, term)) = terms.next() {
            // With the coefficient 1, x − a needs no brackets.
            let may_be_base = !negative && matches!(term.form, Form::Variable(_)) && !centre.is_plain_zero();
            let ends_base = |(negative, next): &(bool, &Node)| {
                let value = self.evaluator.constant(next).map(|value| if *negative { value } else { -&value });
                may_be_base && value.and_then(|value| value.equals(centre, self.run)).unwrap_or(false)
            };
            let power = match self.pieces(term)?.as_deref() {
                _ if terms.next_if(ends_base).is_some() => 1,
                _ if !self.has_one_coefficient(term)? => return Ok(false),
                Some([]) => 0,
                Some([piece]) if piece.poly.equals(&base, self.run)? || piece.poly.equals(&-&base, self.run)? => {
                    // In powers of x itself, no bracket is left around the variable.
                    let is_bare = matches!(piece.node.form, Form::Variable(_));
                    let is_simple = piece.node.terms().len() <= 1 + centre.length() as usize;
                    if !(is_bare || is_simple && !centre.is_plain_zero()) {
                        return Ok(false);
                    }
                    piece.exponent
                }
                _ => return Ok(false),
            };
            let count = counts.entry(power).or_insert(0);
            *count += 1;
            // x + √2·x cannot be collected further.
            if coefficients.coefficient(power).to_surd().is_some_and(|surd| *count > surd.terms().len().max(1)) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Whether nothing is left to multiply or add in the numbers of a term, as it is in 2·3x, (2x)² and (3 + 3)x.
    fn has_one_coefficient(&self, term: &Node) -> Result<bool> {
        let (mut pending, mut numerators) = (vec![(false, term)], 0);
        while let Some((divides, node)) = pending.pop() {
            match &node.without_brackets().form {
                Form::Product(factors) => {
                    pending.extend(factors.iter().map(|factor| (divides != factor.inverted, &factor.node)))
                }
                Form::Sum(terms) if terms.len() == 1 => pending.push((divides, &terms[0].node)),
                Form::Power(pair) if matches!(&pair[0].form, Form::Numeral(ten) if ten.value == 10) => {}
                Form::Power(pair) if pair[0].has_variable() && pair[0].factors().len() > 1 => return Ok(false),
                Form::Numeral(_) => numerators += usize::from(!divides),
                _ if node.has_variable() => {}
                form => {
                    let value = self.evaluator.constant(node)?;
                    if matches!(form, Form::Power(_)) && value.as_rational().is_some() || !is_worked_out(node, &value) {
                        return Ok(false);
                    }
                }
            }
        }
        Ok(numerators <= 1)
    }

    fn slip_in_expanding(&self, written: &Poly) -> Result<Option<Slip>> {
        let Ok(question) = Answer::new(&self.question.written, self.question.reading.variable.unwrap_or('x'), None)
        else {
            return Ok(None);
        };
        let Some(Ok(chain)) = question.chains(false).next() else { return Ok(None) };
        let rewrites: [(Slip, Rewrite); 3] = [
            (Slip::PowerOfSum, |node| raise_each_term(node, true)),
            (Slip::PowerOfSum, |node| raise_each_term(node, false)),
            (Slip::DroppedMinus(None), negate_first_term_only),
        ];
        let replay = |(slip, rewrite): (Slip, Rewrite)| {
            let mut tree = chain.links[0].node.clone();
            rewrite_all(&mut tree, rewrite, 0);
            Some((slip, question.evaluator(self.run).polynomial(&tree).ok()?, written.clone()))
        };
        self.first_match(rewrites.into_iter().filter_map(replay))
    }
}

fn rewrite_all(node: &mut Node, rewrite: Rewrite, depth: usize) {
    descend(depth, || match &mut node.form {
        Form::Sum(operands) | Form::Product(operands) => {
            operands.iter_mut().for_each(|operand| rewrite_all(&mut operand.node, rewrite, depth + 1))
        }
        Form::Power(pair) => rewrite_all(&mut pair[0], rewrite, depth + 1),
        Form::Brackets(inner) => rewrite_all(inner, rewrite, depth + 1),
        _ => {}
    });
    rewrite(node);
}

/// (a − b)² as a² − b² if `keeps_signs`, and else as a² + b².
fn raise_each_term(node: &mut Node, keeps_signs: bool) {
    let Form::Power(pair) = &node.form else { return };
    let raised = |(inverted, term): (bool, &Node)| {
        let form = Form::Power(Box::new([term.clone(), pair[1].clone()]));
        Operand { inverted: inverted && keeps_signs, node: Node { form, span: node.span.clone() } }
    };
    node.form = Form::Sum(pair[0].terms().into_iter().map(raised).collect());
}

/// −(a + b) as −a + b, and −2(a + b) as −2a + 2b.
fn negate_first_term_only(node: &mut Node) {
    let Form::Sum(terms) = &mut node.form else { return };
    for term in terms.iter_mut().filter(|term| term.inverted) {
        let last = match &mut term.node.form {
            Form::Product(factors) => factors.last_mut().map(|factor| &mut factor.node.form),
            other => Some(other),
        };
        if let Some(Form::Brackets(inner)) = last
            && let Form::Sum(inside) = &mut inner.form
        {
            inside.iter_mut().skip(1).for_each(|later| later.inverted = !later.inverted);
        }
    }
}
