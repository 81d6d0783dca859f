//! Slips with brackets, powers and roots, replayed on the tree of the line before.

use crate::error::Result;
use crate::homework::algebra::Ratio;
use crate::homework::examiner::Examiner;
use crate::homework::finding::Slip;
use crate::parse::{Form, Function, Node, Operand};

/// A longer line is not replayed.
const MOST_NODES: usize = 200;

/// What a slip makes of a node, if it can be made there.
type Rewrite = fn(&Node) -> Option<Form>;

impl Examiner<'_> {
    /// The value of `before` after each slip, made in one place or in all.
    pub fn slipped_values(&self, before: &Node) -> Result<Vec<(Slip, Ratio)>> {
        let rewrites: [(Slip, Rewrite); 5] = [
            (Slip::PowerOfSum, |node| raise_each_term(node, true)),
            (Slip::PowerOfSum, |node| raise_each_term(node, false)),
            (Slip::DroppedMinus(None), negate_first_term_only),
            (Slip::NotDistributed, multiply_first_term_only),
            (Slip::RootOfSum, root_of_each_term),
        ];
        let mut values = Vec::new();
        for (slip, rewrite) in rewrites.into_iter().filter(|_| before.descendants().nth(MOST_NODES).is_none()) {
            let places = before.descendants().filter(|node| rewrite(node).is_some()).count();
            for only in (0..places).map(Some).chain((places > 1).then_some(None)) {
                let mut tree = before.clone();
                tree.rewrite(&mut {
                    let mut met = 0;
                    move |node: &mut Node| {
                        if let Some(form) = rewrite(node) {
                            met += 1;
                            if only.is_none_or(|only| only + 1 == met) {
                                node.form = form;
                            }
                        }
                    }
                });
                match self.algebra.values(&tree, self.bindings) {
                    Ok(own) => values.extend(own.into_iter().map(|value| (slip.clone(), value))),
                    Err(error) if error.is_stop() => return Err(error),
                    Err(_) => {}
                }
            }
        }
        Ok(values)
    }
}

/// The sum of what `change` makes of each term, unless there is only one.
fn each_term(sum: &Node, change: impl Fn(usize, bool, &Node) -> (bool, Form)) -> Option<Form> {
    let changed = sum.terms().into_iter().enumerate().map(|(index, (inverted, term))| {
        let (inverted, form) = change(index, inverted, term);
        Operand { inverted, node: Node { form, span: sum.span.clone() } }
    });
    Some(changed.collect::<Vec<_>>()).filter(|terms| terms.len() > 1).map(Form::Sum)
}

/// (a − b)² as a² − b² if `keeps_signs`, and else as a² + b².
fn raise_each_term(node: &Node, keeps_signs: bool) -> Option<Form> {
    let Form::Power(pair) = &node.form else { return None };
    each_term(&pair[0], |_, inverted, term| {
        (inverted && keeps_signs, Form::Power(Box::new([term.clone(), pair[1].clone()])))
    })
}

fn root_of_each_term(node: &Node) -> Option<Form> {
    let Form::Call(root @ Function::Root(_), radicand) = &node.form else { return None };
    each_term(radicand, |_, inverted, term| (inverted, Form::Call(*root, Box::new(term.clone()))))
}

/// −(a + b) as −a + b, and −2(a + b) as −2a + 2b.
fn negate_first_term_only(node: &Node) -> Option<Form> {
    let Form::Sum(terms) = &node.form else { return None };
    let (mut terms, mut is_changed) = (terms.clone(), false);
    for term in terms.iter_mut().filter(|term| term.inverted) {
        let last = match &mut term.node.form {
            Form::Product(factors) => &mut factors.last_mut()?.node,
            _ => &mut term.node,
        };
        if let Some(form) = each_term(last, |index, inverted, term| (inverted != (index > 0), term.form.clone())) {
            (last.form, is_changed) = (form, true);
        }
    }
    is_changed.then_some(Form::Sum(terms))
}

/// a(b + c) as ab + c.
fn multiply_first_term_only(node: &Node) -> Option<Form> {
    let Form::Product(factors) = &node.form else { return None };
    let [factor, bracket @ Operand { inverted: false, .. }] = &factors[..] else { return None };
    let times = |term: &Node| Form::Product(vec![factor.clone(), Operand { inverted: false, node: term.clone() }]);
    let is_monomial = factor.node.terms().len() == 1;
    each_term(&bracket.node, |index, inverted, term| {
        (inverted, if index == 0 { times(term) } else { term.form.clone() })
    })
    .filter(|_| is_monomial)
}
