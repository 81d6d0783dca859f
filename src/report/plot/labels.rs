//! Finds room for the labels of marks, so that none overlaps another or changes places with it.
//!
//! Lengths are in characters, x to the right and y down. A character is about twice as high as wide.

pub(super) type Spot = [f64; 2];

/// Labels of marks within this distance keep the order of their marks.
const NEIGHBOURHOOD: f64 = 16.0;
/// A label whose nearest edge is further from its mark than this needs a line to it.
const BESIDE: f64 = 2.1;

pub(super) struct Wish {
    pub mark: Spot,
    /// 0 for a mark that has no label, and only must not be covered.
    pub width: f64,
    /// Where the label goes if there is room: −1 above, 1 below.
    pub side: f64,
    /// Such labels choose their places before all others.
    pub is_urgent: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Placed {
    pub mark: Spot,
    pub centre: Spot,
    pub width: f64,
    pub has_leader: bool,
    is_urgent: bool,
}

pub(super) struct Room<'a> {
    pub size: Spot,
    /// How many rows and columns a label may be away from its mark, on a line that leads there.
    pub reach: Option<[i32; 2]>,
    /// What it costs that a label covers something. `None` if it must not.
    pub covering: &'a dyn Fn(&Placed) -> Option<f64>,
}

fn distance(one: Spot, other: Spot) -> f64 {
    (one[0] - other[0]).hypot(2.0 * (one[1] - other[1]))
}

impl Placed {
    /// Whether `spot` is in the label, or within `margin` columns of it.
    pub fn covers(&self, [x, y]: Spot, margin: f64) -> bool {
        (x - self.centre[0]).abs() < self.width / 2.0 + margin && (y - self.centre[1]).abs() < 0.5 + margin / 2.0
    }

    /// The point of the label that is nearest to `spot`.
    pub fn nearest(&self, [x, y]: Spot) -> Spot {
        let [across, down] = self.centre;
        [x.clamp(across - self.width / 2.0, across + self.width / 2.0), y.clamp(down - 0.5, down + 0.5)]
    }

    fn gap(&self, spot: Spot) -> f64 {
        distance(self.nearest(spot), spot)
    }

    fn leader(&self) -> impl Iterator<Item = Spot> {
        let (from, to) = (self.mark, self.nearest(self.mark));
        let steps = if self.has_leader { (2.0 * distance(from, to)) as usize + 1 } else { 0 };
        (1..=steps)
            .map(move |step| [0, 1].map(|part| from[part] + (to[part] - from[part]) * step as f64 / steps as f64))
    }

    fn leads_through(&self, other: Spot) -> bool {
        distance(self.mark, other) > 1.0 && self.leader().any(|spot| distance(spot, other) < 0.9)
    }

    /// For an `earlier` label, whose mark is not further right.
    fn agrees_with(&self, earlier: &Self) -> bool {
        let apart = |part: usize| self.centre[part] - earlier.centre[part];
        let overlaps = apart(0).abs() < (self.width + earlier.width) / 2.0 + 1.0 && apart(1).abs() < 0.99;
        let [right, down] = [0, 1].map(|part| self.mark[part] - earlier.mark[part]);
        let is_in_order = match down.abs() < 0.25 {
            // Labels of two sorts are not taken for each other, where a line shows what one of them belongs to.
            _ if self.is_urgent != earlier.is_urgent && (self.has_leader || earlier.has_leader) => true,
            true => apart(0) > 0.0,
            false if distance(self.mark, earlier.mark) > NEIGHBOURHOOD => true,
            false if right > 2.0 * down.abs() => apart(0) > 0.0,
            false => apart(1) * down > 0.0,
        };
        let is_crossed = |label: &Self, by: &Self| by.leader().any(|spot| label.covers(spot, 0.2));
        !overlaps && is_in_order && !is_crossed(self, earlier) && !is_crossed(earlier, self)
    }
}

/// The wishes come from left to right. A label for which there is no room is left out.
pub(super) fn place(wishes: &[Wish], room: &Room) -> Vec<Option<Placed>> {
    let mut placed: Vec<Option<Placed>> = vec![None; wishes.len()];
    let mut order: Vec<usize> = (0..wishes.len()).filter(|&index| wishes[index].width > 0.0).collect();
    order.sort_by_key(|&index| !wishes[index].is_urgent);
    for (turn, &index) in order.iter().enumerate() {
        let wish = &wishes[index];
        // The labels that follow in a crowd need room to the right.
        let is_near = |next: &&Wish| next.is_urgent == wish.is_urgent && distance(next.mark, wish.mark) < 4.0;
        let crowd = wishes[index + 1..].iter().filter(is_near).map(|next| next.width).sum();
        let mut candidates = candidates(wish, crowd, room);
        // A line from a mark whose label is still to come must get past.
        let waiting = order[turn + 1..].iter().map(|&other| &wishes[other]);
        for [x, y] in waiting.filter(|other| !other.is_urgent && room.reach.is_some()).map(|other| other.mark) {
            let blocks = |label: &Placed| (label.centre[1] - y).abs() < 3.0 && label.covers([x, label.centre[1]], 0.9);
            candidates.iter_mut().filter(|(_, label)| blocks(label)).for_each(|(cost, _)| *cost += 8.0);
        }
        candidates.sort_by(|one, other| one.0.total_cmp(&other.0));
        let mut best: Option<(f64, Placed)> = None;
        for (mut cost, mut label) in candidates {
            if best.is_some_and(|(least, _)| least <= cost) {
                break;
            }
            let is_misleading = wishes.iter().any(|other| label.gap(other.mark) + 0.5 < label.gap(wish.mark));
            label.has_leader = is_misleading || label.gap(wish.mark) > BESIDE;
            let fits = (room.reach.is_some() || !label.has_leader)
                && !wishes.iter().any(|other| label.covers(other.mark, 0.7) || label.leads_through(other.mark))
                && placed[..index].iter().flatten().all(|earlier| label.agrees_with(earlier))
                && placed[index..].iter().flatten().all(|later| later.agrees_with(&label));
            let Some(covering) = fits.then(|| (room.covering)(&label)).flatten() else { continue };
            cost += covering + if label.has_leader { 3.0 } else { 0.0 };
            best = best.filter(|(least, _)| *least <= cost).or(Some((cost, label)));
        }
        placed[index] = best.map(|(_, label)| label);
    }
    placed
}

/// The places inside the picture, each with what it costs by its position alone. `crowd` is the width of the labels that still need room beside it.
fn candidates(wish: &Wish, crowd: f64, room: &Room) -> Vec<(f64, Placed)> {
    let ([rows, columns], half) = (room.reach.unwrap_or([1, 1]), wish.width / 2.0);
    let span = wish.width as i32 + 2 * columns;
    let mut found = Vec::new();
    for (row, column) in (-rows..=rows).flat_map(|row| (-columns..=span - columns + 1).map(move |column| (row, column)))
    {
        // Whole columns from the mark's own, so that the letters fall into a terminal's cells.
        let centre = [wish.mark[0] + 0.5 + half - f64::from(column), wish.mark[1] + f64::from(row)];
        let label = Placed { mark: wish.mark, centre, width: wish.width, has_leader: false, is_urgent: wish.is_urgent };
        let is_inside =
            (half..=room.size[0] - half).contains(&centre[0]) && (0.5..=room.size[1] - 0.5).contains(&centre[1]);
        let offset = centre[0] - wish.mark[0];
        let off_side = if f64::from(row) * wish.side > 0.0 { 0.0 } else { 1.0 };
        let crowding =
            if crowd > 0.0 { 2.0 * (offset + crowd.min(2.0 * f64::from(columns)) * 0.6).max(0.0) } else { 0.0 };
        let cost = label.gap(wish.mark) + offset.abs() / 10.0 + off_side + crowding;
        found.extend(is_inside.then_some((cost, label)));
    }
    found
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(crate::testing::seeded(32))]

    #[test]
    fn labels_on_an_axis_keep_apart_and_in_order(gaps in proptest::collection::vec(0.0..4.0, 1..7), start in 5.0..55.0) {
        let mut x: f64 = start;
        let wish = |gap: f64| {
            x += gap;
            Wish { mark: [x, 12.0], width: 6.0, side: 1.0, is_urgent: true }
        };
        let wishes: Vec<Wish> = gaps.into_iter().map(wish).collect();
        let room = Room { size: [85.0, 25.0], reach: Some([8, 24]), covering: &|_| Some(0.0) };
        let labels: Vec<Placed> = place(&wishes, &room).into_iter().flatten().collect();
        assert_eq!(labels.len(), wishes.len());
        for (index, label) in labels.iter().enumerate() {
            for earlier in &labels[..index] {
                let [right, down] = [0, 1].map(|part| label.centre[part] - earlier.centre[part]);
                assert!(right > 0.0 && (right > 6.0 || down.abs() > 0.9));
            }
        }
    }
}
