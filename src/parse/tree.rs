//! The syntax tree. It keeps the form as written, which is what homework is judged on.

use std::ops::Range;

use super::numeral::Numeral;
use super::token::Function;
use crate::poly::Letter;
use crate::run::descend;

#[derive(Debug)]
pub(crate) struct Node {
    pub form: Form,
    pub span: Range<usize>,
}

/// An operand of a sum or a product. `inverted` means subtracted, or divided by.
#[derive(Clone, Debug)]
pub(crate) struct Operand {
    pub inverted: bool,
    pub node: Node,
}

#[derive(Clone, Debug)]
pub(crate) enum Form {
    Numeral(Numeral),
    Variable(Letter),
    I,
    Pi,
    /// Flat, so that the depth of the tree is that of the brackets. A negation is a sum of one term.
    Sum(Vec<Operand>),
    Product(Vec<Operand>),
    Power(Box<[Node; 2]>),
    Call(Function, Box<Node>),
    Brackets(Box<Node>),
}

/// How a polynomial was set, which decides on the method that a teacher chooses for it.
#[derive(Clone, Debug, Default)]
pub(crate) enum Written {
    /// It was computed, or is too long for an exercise.
    #[default]
    Unknown,
    List,
    Expression(Node),
    Equation(Node, Node),
}

/// Cloning and dropping recurse, and a thread's stack may be too small for a thousand brackets.
impl Clone for Node {
    fn clone(&self) -> Self {
        descend(self.rough_depth(), || Self { form: self.form.clone(), span: self.span.clone() })
    }
}

impl Drop for Node {
    fn drop(&mut self) {
        let form = std::mem::replace(&mut self.form, Form::I);
        descend(self.rough_depth(), || drop(form));
    }
}

impl Node {
    /// Only a long text can be deep enough to matter.
    fn rough_depth(&self) -> usize {
        self.span.len() / 8
    }

    /// This node and all below it, from left to right.
    pub fn descendants(&self) -> impl Iterator<Item = &Node> {
        let mut pending = vec![self];
        std::iter::from_fn(move || {
            let node = pending.pop()?;
            match &node.form {
                Form::Sum(operands) | Form::Product(operands) => pending.extend(operands.iter().rev().map(|o| &o.node)),
                Form::Power(pair) => pending.extend(pair.iter().rev()),
                Form::Call(_, inner) | Form::Brackets(inner) => pending.push(inner),
                Form::Numeral(_) | Form::Variable(_) | Form::I | Form::Pi => {}
            }
            Some(node)
        })
    }

    /// Calls `change` on each node, after those below it.
    pub fn rewrite(&mut self, change: &mut impl FnMut(&mut Node)) {
        descend(self.rough_depth(), || match &mut self.form {
            Form::Sum(operands) | Form::Product(operands) => {
                operands.iter_mut().for_each(|operand| operand.node.rewrite(change))
            }
            Form::Power(pair) => pair.iter_mut().for_each(|part| part.rewrite(change)),
            Form::Call(_, inner) | Form::Brackets(inner) => inner.rewrite(change),
            Form::Numeral(_) | Form::Variable(_) | Form::I | Form::Pi => {}
        });
        change(self);
    }

    /// Whether this is the numeral 0.
    pub fn is_zero(&self) -> bool {
        matches!(&self.form, Form::Numeral(numeral) if numeral.value.is_zero())
    }

    pub fn has_variable(&self) -> bool {
        self.descendants().any(|node| matches!(node.form, Form::Variable(_)))
    }

    pub fn without_brackets(&self) -> &Node {
        let mut node = self;
        while let Form::Brackets(inner) = &node.form {
            node = inner;
        }
        node
    }

    /// The terms of the outermost sum; anything else is its own one term. The flag says that a term is subtracted.
    pub fn terms(&self) -> Vec<(bool, &Node)> {
        match &self.without_brackets().form {
            Form::Sum(terms) => terms.iter().map(|term| (term.inverted, &term.node)).collect(),
            _ => vec![(false, self.without_brackets())],
        }
    }

    /// The factors of the outermost product, like `terms`. The flag says that a factor divides.
    pub fn factors(&self) -> Vec<(bool, &Node)> {
        match &self.without_brackets().form {
            Form::Product(factors) => factors.iter().map(|factor| (factor.inverted, &factor.node)).collect(),
            _ => vec![(false, self.without_brackets())],
        }
    }
}
