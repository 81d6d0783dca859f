//! A list of whole numbers as programs write it, which is read without tokens or a tree.

use rug::Integer;

use crate::error::Result;
use crate::limits;
use crate::number::Number;
use crate::poly::Poly;

/// With fewer, a comma may be a decimal one.
const LEAST_ENTRIES: usize = 3;

/// `None` for any other text. Here every comma separates: all are spaced alike, and no entry is padded as in `1,000`.
pub(super) fn polynomial(text: &str) -> Option<Result<Poly>> {
    let entries = entries(text)?;
    let value = |entry: &str| entry.parse::<i64>().map_or_else(|_| long_integer(entry).into(), Number::from);
    let poly = |()| Poly::new(entries.rev().map(value).collect());
    Some(limits::check_degree(text.bytes().filter(|&byte| byte == b',').count() as f64).map(poly))
}

pub(super) fn is_list(text: &str) -> bool {
    entries(text).is_some()
}

fn entries(text: &str) -> Option<impl DoubleEndedIterator<Item = &str>> {
    let list = text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')).unwrap_or(text);
    let is_spaced = list.split_once(',')?.1.starts_with(' ');
    let mut count = 0;
    for entry in list.split(',').map(str::as_bytes) {
        let entry = if is_spaced && count > 0 { entry.strip_prefix(b" ")? } else { entry };
        let digits = entry.strip_prefix(b"-").unwrap_or(entry);
        if !matches!(digits, [b'0'] | [b'1'..=b'9', ..])
            || !digits.iter().fold(true, |all, byte| all & byte.is_ascii_digit())
        {
            return None;
        }
        count += 1;
    }
    (count >= LEAST_ENTRIES && text.len() <= limits::MAX_BYTES).then(|| list.split(',').map(str::trim_ascii_start))
}

fn long_integer(entry: &str) -> Integer {
    let (is_negative, digits) = entry.strip_prefix('-').map_or((false, entry), |digits| (true, digits));
    let digits: Vec<u8> = digits.bytes().map(|digit| digit - b'0').collect();
    let mut value = Integer::new();
    // SAFETY: `entries` has seen that these are decimal digits, so each is now below the radix.
    unsafe { value.assign_bytes_radix_unchecked(&digits, 10, is_negative) };
    value
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(crate::testing::seeded(256))]

    /// A closing point keeps a text from this short cut, and changes nothing else.
    #[test]
    fn agrees_with_the_grammar(text in r"\[?-?([0-9]{1,3}|[1-9][0-9]{25})(,-?[0-9]{1,3}|, -?[1-9]|,[1-9]){1,4}\]?") {
        let run = crate::run::Run::default();
        if let Some(poly) = polynomial(&text) {
            let reading = super::polynomial(&format!("{text} ."), super::Marks::default(), &run)?;
            assert!(poly?.equals(&reading.value, &run)? && reading.notes.is_empty() && !reading.decimals);
        }
    }
}
