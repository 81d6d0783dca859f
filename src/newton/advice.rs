//! Why Newton's method failed, and a starting value that was tried and works.

use super::Failure;
use crate::error::{Error, ErrorKind, Result};
use crate::number::{Number, Rounded};
use crate::poly::Poly;
use crate::roots::{self, Region};
use crate::run::Run;

const SHOWN_DIGITS: usize = 6;
const LONGEST_SHOWN_CYCLE: usize = 4;

pub(super) fn explain(
    f: &Poly,
    start: &Number,
    failure: &Failure,
    works: impl Fn(&Number) -> Result<bool>,
    run: &Run,
) -> Result<Error> {
    let show = |number: &Number| Ok::<_, Error>(number.round(SHOWN_DIGITS, run)?.trimmed().to_string());
    let roots = roots::find(f, &Region::All, 30, run)?;
    let stays_real = start.is_plainly_real() && f.is_real(run)?;
    let has_real_root = roots.iter().any(roots::Root::is_real);
    let mut message = match failure {
        Failure::Flat(x) => format!("f'(x) = 0 at x = {}, so the tangent never meets the axis", show(&x.to_number())?),
        _ if stays_real && !has_real_root => String::new(),
        Failure::Cycle(points) if points.len() <= LONGEST_SHOWN_CYCLE => {
            let points = points.iter().chain(&points[..1]).map(|x| show(&x.to_number())).collect::<Result<Vec<_>>>()?;
            format!("the iteration runs in a cycle: {}", points.join(" → "))
        }
        Failure::Cycle(points) => format!("the iteration runs in a cycle of {} steps", points.len()),
        Failure::Diverges => "the iteration diverges: x runs away from every root".to_owned(),
        Failure::Unsettled => "the iteration does not settle".to_owned(),
    };
    if stays_real && !has_real_root {
        message += if message.is_empty() { "" } else { "; besides, " };
        message += "f has no real root, and from a real start the iteration stays real";
    }
    let error = Error::new(ErrorKind::NoConvergence, message);

    let mut nearest = Vec::new();
    for root in roots.iter().filter(|root| root.is_real() || !(stays_real && has_real_root)) {
        let value = root.value.to_number();
        nearest.push((
            (&value - start).enclose(64, run)?.magnitude(),
            (root.value.im.negative, root.value.re.negative),
            value,
        ));
    }
    nearest.sort_by(|one, other| one.0.total_cmp(&other.0).then(one.1.cmp(&other.1)));
    for (_, _, root) in nearest.iter().take(3) {
        for digits in [1, 2, 3, 5, 10, 30] {
            let guess: Rounded = root.round(digits, run)?.trimmed();
            if works(&guess.to_number())? {
                return Ok(error.with_help(format!("the start --from {guess} converges")));
            }
        }
    }
    Ok(error)
}
