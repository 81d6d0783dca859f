//! What a rule for factoring makes of a sum.

use crate::method::expr::Expr;
use crate::method::name::Method;
use crate::method::step::Reason;
use crate::method::sum::Sum;

pub(in crate::method) struct Rewrite {
    pub method: Method,
    pub reason: Reason,
    /// The forms on the way.
    pub forms: Vec<Expr>,
    /// One product, unless the rule only prepares for the next.
    pub result: Sum,
}

/// What a rule is told besides the sum.
#[derive(Clone, Copy, Default)]
pub(in crate::method) struct Look {
    /// The method was asked for, so it is used even where another would be shorter.
    pub insists: bool,
    /// The sum is all of the expression, so a sentence need not name it.
    pub is_whole: bool,
    pub several_letters: bool,
}

impl Look {
    pub fn part(self, sum: &Sum) -> Option<Sum> {
        (!self.is_whole).then(|| sum.clone())
    }
}
