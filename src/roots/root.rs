//! A root as it is reported, and the region in which roots are looked for.

use crate::number::{Number, Rounded};

#[derive(Clone, Debug)]
pub(crate) struct Root {
    pub exact: Option<Number>,
    /// Each part is correctly rounded, and zero only if it is exactly zero.
    pub value: Rounded,
    pub multiplicity: usize,
}

impl Root {
    pub fn is_real(&self) -> bool {
        self.value.im.is_zero()
    }
}

/// Where roots are looked for.
#[derive(Clone, Debug)]
pub(crate) enum Region {
    All,
    Real,
    /// The closed interval from a real number to one that is not smaller.
    Between(Number, Number),
}

impl Region {
    pub(super) fn is_real(&self) -> bool {
        !matches!(self, Self::All)
    }

    pub(super) fn interval(&self) -> Option<[&Number; 2]> {
        if let Self::Between(low, high) = self { Some([low, high]) } else { None }
    }
}
