//! One term of a polynomial, with a binary fraction as its coefficient.

use crate::roots::arithmetic::Dyadic;

#[derive(Clone)]
pub(super) struct Term {
    pub power: usize,
    pub value: Dyadic,
}
