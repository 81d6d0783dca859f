//! Why Newton's method failed, and a starting value that was tried and works.

use super::iteration::Failure;
use crate::error::{Error, ErrorKind, Result};
use crate::language::Text;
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
    let show = |number: &Number| Ok::<_, Error>(Text::decimal(number.round(SHOWN_DIGITS, run)?.trimmed()));
    let roots = roots::find(f, &Region::All, 30, run)?;
    let stays_real = start.is_plainly_real() && f.is_real(run)?;
    let has_real_root = roots.iter().any(roots::Root::is_real);
    let never_real = stays_real && !has_real_root;
    let message = match failure {
        Failure::Flat(x) => say!("newton-flat", x = show(&x.to_number())?, never_real),
        _ if never_real => say!("newton-never-real"),
        Failure::Cycle(points) if points.len() <= LONGEST_SHOWN_CYCLE => {
            let points = points.iter().chain(&points[..1]).map(|x| show(&x.to_number())).collect::<Result<Vec<_>>>()?;
            say!("newton-cycle", points = Text::joined(points, " → "))
        }
        Failure::Cycle(points) => say!("newton-long-cycle", count = points.len()),
        Failure::Diverges => say!("newton-diverges"),
        Failure::Unsettled => say!("newton-unsettled"),
    };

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
                return Ok(error.with_help(say!("newton-better-start", start = Text::decimal(guess))));
            }
        }
    }
    Ok(error)
}
