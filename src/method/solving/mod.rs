//! The rules for equations. Each declines, or writes its step and says what is left to solve.

mod balance;
mod cases;
mod complete_square;
pub(super) mod formula;
mod palindrome;
mod plus_minus;
mod rest;
mod solve;
mod substitute;
mod take_roots;
mod zero_product;

pub(super) use balance::to_zero;
pub(super) use cases::split as state_cases;
pub(super) use rest::Meaning;
pub(super) use solve::solve;
pub(super) use substitute::put_back;
