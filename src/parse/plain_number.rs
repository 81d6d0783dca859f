//! A number as an instrument or a program writes it, which is read without tokens or a tree.

use super::{DecimalMark, Marks};
use crate::number::ShortDecimal;

/// The value, and whether it counts as written in decimals. `None` for whatever needs the grammar, or gets a note.
pub(crate) fn plain_number(text: &[u8], marks: Marks) -> Option<(ShortDecimal, bool)> {
    let (negative, text) = split_sign(text);
    let mut units = 0;
    let whole = take_digits(text, &mut units)?;
    let (fraction, rest) = match &text[whole..] {
        [mark @ (b'.' | b','), rest @ ..] => {
            let fraction = take_digits(rest, &mut units)?;
            // As in 1,000 or 1.000, where the mark may group thousands.
            let may_group = fraction == 3 && whole <= 3 && text[0] != b'0';
            let is_comma = marks.flag.or(marks.seen) == Some(DecimalMark::Comma);
            if may_group && is_comma != (*mark == b',') {
                return None;
            }
            (fraction as i64, &rest[fraction..])
        }
        rest => (0, rest),
    };
    let places = fraction - exponent(rest)?;
    let units = units.checked_mul(10u64.checked_pow(u32::try_from(-places).unwrap_or(0))?)?;
    let fits = units < 10u64.pow(ShortDecimal::MOST_DIGITS) && places <= i64::from(ShortDecimal::MOST_PLACES);
    fits.then_some((ShortDecimal { negative, units, places: places.max(0) as u32 }, fraction > 0 || places > 0))
}

fn split_sign(text: &[u8]) -> (bool, &[u8]) {
    match text {
        [sign @ (b'-' | b'+'), rest @ ..] => (*sign == b'-', rest),
        _ => (false, text),
    }
}

/// Appends the digits at the start of `text` to `value`, and counts them. `None` if there are none or too many.
fn take_digits(text: &[u8], value: &mut u64) -> Option<usize> {
    let mut count = 0;
    while let Some(digit) = text.get(count).filter(|byte| byte.is_ascii_digit()) {
        *value = value.checked_mul(10)?.checked_add((digit - b'0').into())?;
        count += 1;
    }
    (count > 0).then_some(count)
}

/// `text` is empty, or all of it is an exponent of up to three digits.
fn exponent(text: &[u8]) -> Option<i64> {
    let [b'e' | b'E', rest @ ..] = text else { return text.is_empty().then_some(0) };
    let ((negative, digits), mut size) = (split_sign(rest), 0);
    take_digits(digits, &mut size).filter(|&count| count == digits.len() && count <= 3)?;
    Some(if negative { -(size as i64) } else { size as i64 })
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(crate::testing::seeded(1024))]

    #[test]
    fn agrees_with_the_grammar(text in "[-+]?([0-9]{1,4}|[0-9]{18,21})([.,][0-9]{0,4})?([eE][-+]?[0-2]?[0-9])?", known in 0..9usize) {
        let choices = [None, Some(DecimalMark::Point), Some(DecimalMark::Comma)];
        let marks = Marks { flag: choices[known / 3], seen: choices[known % 3] };
        if let Some((value, decimals)) = plain_number(text.as_bytes(), marks) {
            let reading = super::number(&text, marks, &crate::run::Run::default())?;
            let found = (reading.value.as_rational(), reading.decimals, reading.notes.len());
            assert_eq!(found, (value.to_number().as_rational(), decimals, 0));
        }
    }
}
