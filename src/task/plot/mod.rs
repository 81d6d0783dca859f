//! What a plot shows. Values are exact until they become places in the picture, so no curve turns to noise.

mod axis;
mod figure;
mod graph;
mod marks;
mod plane;
mod scene;

pub(crate) use figure::{ASPECT, Curve, Figure, Mark, MarkKind, Place, Role};
pub(crate) use graph::graph;
pub(crate) use plane::plane;
pub(crate) use scene::{Graphed, Scene};
