//! A sum of the shape aX² + bXY + cY², where Y may be 1.

use rug::Integer;

use crate::method::expr::Expr;
use crate::method::sum::{Sum, Term};

pub(super) struct Trinomial {
    /// a, b and c. The first is positive.
    pub numbers: [Integer; 3],
    pub x: Term,
    pub y: Term,
}

impl Trinomial {
    /// With `may_lack_middle`, also aX² + cY².
    pub fn of(sum: &Sum, may_lack_middle: bool) -> Option<Self> {
        let sorted = if sum.is_tidy() { sum.sorted() } else { sum.clone() };
        let (first, middle, last) = match &sorted.0[..] {
            [first, middle, last] => (first, Some(middle), last),
            [first, last] if may_lack_middle => (first, None, last),
            _ => return None,
        };
        let (x, y) = (first.with_number(1).root(2)?, last.with_number(1).root(2)?);
        let whole = |term: &Term| term.number.as_integer().cloned();
        let b = middle.map_or(Some(Integer::new()), |middle| whole(middle).filter(|_| middle.is_like(&x.times(&y))))?;
        Some(Self { numbers: [whole(first).filter(|a| *a > 0)?, b, whole(last)?], x, y })
            .filter(|own| !own.x.is_constant())
    }

    /// Whether X is a power or a bracket beside a constant term, which is left to a substitution.
    pub fn is_for_substitution(&self) -> bool {
        let is_letter = matches!(self.x.powers[..], [(_, 1)]) && self.x.brackets().next().is_none();
        self.y.is_constant() && !is_letter
    }

    /// The whole numbers with the product ac and the sum b. The smaller in size comes first.
    pub fn pair(&self) -> Option<[Integer; 2]> {
        let [a, b, c] = &self.numbers;
        let discriminant = b.clone().square() - Integer::from(a * c) * 4u32;
        let root = discriminant.is_perfect_square().then(|| discriminant.sqrt())?;
        let mut pair = [Integer::from(b + &root) / 2, Integer::from(b - &root) / 2];
        pair.sort_by(Integer::cmp_abs);
        Some(pair)
    }

    /// With these numbers in the middle.
    pub fn terms(&self, middle: &[Integer]) -> Sum {
        let [a, _, c] = self.numbers.clone();
        let middle = middle.iter().map(|b| self.x.times(&self.y).with_number(b.clone()));
        Sum::of([self.x.pow(2).with_number(a)].into_iter().chain(middle).chain([self.y.pow(2).with_number(c)]))
    }

    /// A line that puts the terms in order, if `written` has another.
    pub fn reordering(&self, written: &Sum) -> Vec<Expr> {
        Vec::from_iter(Some(self.terms(&self.numbers[1..2])).filter(|sorted| sorted != written).map(Expr::from))
    }
}
