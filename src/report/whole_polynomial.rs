//! A polynomial with whole coefficients in JSON, with no formula built and each coefficient converted once.

use rug::Integer;

use crate::error::Result;
use crate::number::{push_digits, push_word};
use crate::run::Run;
use crate::threads;

/// The bits of the coefficients that one thread converts at a stretch.
const PIECE_BITS: usize = 1 << 17;

/// The object with `text` and `coefficients`, for at least one coefficient. `base` is what the powers are of.
pub(super) fn write(rising: &[&Integer], base: &str, out: &mut String, run: &Run) -> Result<()> {
    let bits: usize = rising.iter().map(|coefficient| coefficient.significant_bits() as usize + 16).sum();
    let pieces = Vec::from_iter(rising.rchunks(rising.len().div_ceil(bits.div_ceil(PIECE_BITS))));
    let lists = threads::map(pieces.len() > 2, pieces, |piece| run.check().map(|()| list(piece)))?;
    let listed: usize = lists.iter().map(String::len).sum();
    reserve(out, 2 * listed + rising.len() * (base.len() + 8) + 32);
    *out += "{\"text\":\"";
    let (start, mut power) = (out.len(), rising.len());
    for entry in lists.iter().flat_map(|list| list.split_terminator(',')) {
        power -= 1;
        let number = &entry[1..entry.len() - 1];
        let (is_negative, size) = number.strip_prefix('-').map_or((false, number), |size| (true, size));
        if size != "0" {
            *out += [["", "-"], [" + ", " - "]][usize::from(out.len() > start)][usize::from(is_negative)];
            term(size, base, power, out);
        }
    }
    *out += "\",\"coefficients\":[";
    out.extend(lists);
    out.pop();
    *out += "]}";
    Ok(())
}

/// From the highest power down, each in quotes and with a comma behind it.
fn list(rising: &[&Integer]) -> String {
    let room = rising.iter().map(|coefficient| coefficient.significant_bits() as usize * 31 / 100 + 5).sum::<usize>();
    let mut list = String::with_capacity(room + 16);
    for coefficient in rising.iter().rev() {
        list += if coefficient.is_negative() { "\"-" } else { "\"" };
        push_digits(coefficient, &mut list);
        list += "\",";
    }
    list
}

fn term(size: &str, base: &str, power: usize, out: &mut String) {
    match (size, power) {
        (_, 0) => *out += size,
        ("1", _) => *out += base,
        _ => out.extend([size, "*", base]),
    }
    if power > 1 {
        out.push('^');
        push_word(power as u64, out);
    }
}

/// Makes room for a text that may be very long. Touching its memory page by page would take longer than filling it.
pub(super) fn reserve(out: &mut String, additional: usize) {
    out.reserve(additional);
    #[cfg(target_os = "linux")]
    if additional >= 4 << 20 {
        // The whole mapping is advised, since a split one could not be grown in place.
        let lead = out.as_ptr().addr() % 4096;
        // SAFETY: this advice changes no content, only the size of the pages behind it. It may fail to no harm.
        unsafe {
            libc::madvise(out.as_mut_ptr().wrapping_sub(lead).cast(), lead + out.capacity(), libc::MADV_HUGEPAGE)
        };
    }
}
