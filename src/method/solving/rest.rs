//! What a rule leaves.

use crate::method::expr::Expr;
use crate::method::pad::Equation;
use crate::method::sum::Term;
use crate::number::Number;
use crate::poly::Letter;

#[derive(Default)]
pub(in crate::method) struct Rest {
    /// The solutions that it has stated, as far as they are numbers.
    pub values: Vec<Number>,
    pub cases: Vec<Equation>,
    /// The values and the cases are those of this letter.
    pub substitute: Option<(Letter, Meaning)>,
}

/// What a new letter stands for, in the unknown.
#[derive(Clone)]
pub(in crate::method) enum Meaning {
    Power(Term, Letter),
    /// x + k/x.
    Reciprocal(Number, Letter),
}

impl Rest {
    pub fn values(values: Vec<Number>) -> Self {
        Self { values, ..Self::default() }
    }
}

impl From<Equation> for Rest {
    fn from(equation: Equation) -> Self {
        Self { cases: vec![equation], ..Self::default() }
    }
}

impl Meaning {
    pub fn shown(&self) -> Expr {
        match self {
            Self::Power(term, _) => term.into(),
            Self::Reciprocal(k, unknown) => Expr::Terms(vec![(*unknown).into(), Expr::from(k).over(*unknown)]),
        }
    }
}
