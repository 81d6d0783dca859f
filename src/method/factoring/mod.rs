//! The rules that turn a sum into a product. Each looks at the terms as they are written, and declines or rewrites.

pub(super) mod common_factor;
mod complete_square;
pub(super) mod cubes;
pub(super) mod difference_of_squares;
mod grouping;
pub(super) mod perfect_square;
mod product;
mod rewrite;
pub(super) mod shortcuts;
mod split_middle;
mod sum_product;
mod trinomial;

pub(super) use product::Product;
pub(super) use rewrite::{Look, Rewrite};
