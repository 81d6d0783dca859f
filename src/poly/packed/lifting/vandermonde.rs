//! The coefficients of known monomials, from values at the powers of a point (Zippel, 1990).

use crate::error::Result;
use crate::poly::modular::Field;
use crate::run::Run;

/// The rows cⱼ with Σⱼ cⱼ·`nodes`[j]^(t + 1) = `values`[t], where there is one more value than nodes.
/// `None` if two nodes agree, or the last value does not fit. Short rows count as filled up with zeros.
pub(super) fn solve(field: Field, nodes: &[u32], values: &[&[u32]], run: &Run) -> Result<Option<Vec<Vec<u32>>>> {
    // ∏ (z − node), highest power first.
    let mut master = vec![1];
    for &node in nodes {
        run.check()?;
        master.push(0);
        for index in (1..master.len()).rev() {
            master[index] = field.subtract(master[index], field.multiply(node, master[index - 1]));
        }
    }
    let width = values.iter().map(|row| row.len()).max().unwrap_or(0);
    // Weighting the values by the coefficients of a polynomial leaves out the nodes that are its roots.
    let combine = |weights: &[u32]| {
        let mut sums = vec![0; width];
        for (&weight, row) in weights.iter().rev().zip(values) {
            sums.iter_mut().zip(*row).for_each(|(sum, &value)| field.add_product(sum, weight, value));
        }
        sums
    };
    if combine(&master).into_iter().any(|sum| field.reduce(sum) != 0) {
        return Ok(None);
    }
    let (mut solution, mut quotient) = (Vec::with_capacity(nodes.len()), vec![0; nodes.len()]);
    for &node in nodes {
        run.check()?;
        // Two rows of Horner's scheme: the quotient by z − node, and its value at the node.
        let (mut carried, mut value) = (0, 0);
        for (entry, &coefficient) in quotient.iter_mut().zip(&master) {
            carried = field.add(field.multiply(carried, node), coefficient);
            value = field.add(field.multiply(value, node), carried);
            *entry = carried;
        }
        if value == 0 {
            return Ok(None);
        }
        let scale = field.inverse(field.multiply(value, node));
        solution.push(combine(&quotient).into_iter().map(|sum| field.multiply(field.reduce(sum), scale)).collect());
    }
    Ok(Some(solution))
}
