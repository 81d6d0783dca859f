//! Formulas as MathML Core, which browsers draw themselves.

use crate::language::Text;
use crate::report::math::{Math, Times};
use crate::report::render::breakable::{WIDEST_UNBROKEN, parts, width};
use crate::report::render::{Pen, escape};

/// A long numeral may break after so many digits.
const DIGITS_TOGETHER: usize = 10;

/// Browsers do not break a formula across lines, so a wide one is written as several, side by side.
pub(super) fn formula(math: &Math, pen: Pen, out: &mut String) {
    *out += "<math>";
    if width(math) <= WIDEST_UNBROKEN {
        element(math, pen, out);
    } else {
        let (mut unbroken, gap) = (0, "</math><wbr><math>");
        for part in parts(math) {
            let is_operator = matches!(&part, Math::Signs(signs) if signs.starts_with(' '));
            if unbroken > 0 && (is_operator || unbroken + width(&part) > WIDEST_UNBROKEN) {
                *out += gap;
                unbroken = 0;
            }
            match &part {
                Math::Numeral { digits, exponent, .. } if digits.len() > WIDEST_UNBROKEN => {
                    // As text, since a hundred thousand digits would be ten thousand formulas.
                    let groups = digits.as_bytes().chunks(DIGITS_TOGETHER).map(String::from_utf8_lossy);
                    let groups = groups.map(|group| with_mark(&group, pen)).collect::<Vec<_>>().join("<wbr>");
                    out.extend(["</math><span class=\"digits\">", &groups, "</span><math>"]);
                    power_of_ten(*exponent, out);
                }
                _ => element(&part, pen, out),
            }
            unbroken += if part == Math::Separator { WIDEST_UNBROKEN } else { width(&part) };
        }
    }
    *out += "</math>";
}

fn with_mark(digits: &str, pen: Pen) -> String {
    digits.replace('.', if pen.decimal_comma { "," } else { "." })
}

fn power_of_ten(exponent: Option<i64>, out: &mut String) {
    let power = |exponent: i64| {
        format!("<mo>·</mo><msup><mn>10</mn><mn>{}</mn></msup>", exponent.to_string().replace('-', "−"))
    };
    out.extend(exponent.map(power));
}

fn element(math: &Math, pen: Pen, out: &mut String) {
    let mut nested = |tag: &str, children: &[&Math]| {
        out.extend(["<", tag, ">"]);
        for child in children {
            *out += "<mrow>";
            element(child, pen, out);
            *out += "</mrow>";
        }
        out.extend(["</", tag, ">"]);
    };
    match math {
        Math::Signs(signs) => self::signs(signs, out),
        Math::Numeral { digits, exponent, .. } => {
            out.extend(["<mn>", &with_mark(digits, pen), "</mn>"]);
            power_of_ten(*exponent, out);
        }
        Math::Letter(letter) => out.extend(["<mi>", &escape::html(&letter.to_string()), "</mi>"]),
        Math::Name(name) => out.extend(["<mi mathvariant=\"normal\">", &escape::html(name), "</mi>"]),
        Math::Phrase(key) => {
            out.extend(["<mtext>\u{a0}", &escape::html(&pen.unescaped(&Text::named(key))), "\u{a0}</mtext>"]);
        }
        Math::Row(parts) => parts.iter().for_each(|part| element(part, pen, out)),
        Math::Times(Times::Dot) => *out += "<mo>·</mo>",
        Math::Times(_) => {}
        Math::Separator => *out += if pen.decimal_comma { "<mo>;</mo>" } else { "<mo>,</mo>" },
        Math::Fraction(pair) => nested("mfrac", &[&pair[0], &pair[1]]),
        Math::Root(2, radicand) => nested("msqrt", &[radicand]),
        Math::Root(index, radicand) => nested("mroot", &[radicand, &(*index as usize).into()]),
        Math::Power(pair) => nested("msup", &[&pair[0], &pair[1]]),
        Math::Indexed(base, index) => nested("msub", &[base, &Math::Signs(index.clone().into())]),
        Math::Brackets(inner) => {
            // A bracket that may stretch is set wider, even where it need not.
            let open = if is_tall(inner) { "<mo>" } else { "<mo stretchy=\"false\">" };
            out.extend(["<mrow>", open, "(</mo>"]);
            element(inner, pen, out);
            out.extend([open, ")</mo></mrow>"]);
        }
        Math::Guard(inner) => element(inner, pen, out),
    }
}

fn is_tall(math: &Math) -> bool {
    match math {
        Math::Fraction(_) => true,
        Math::Row(parts) => parts.iter().any(is_tall),
        Math::Root(_, inner) | Math::Brackets(inner) | Math::Guard(inner) => is_tall(inner),
        Math::Power(pair) => is_tall(&pair[0]),
        _ => false,
    }
}

/// A sign between spaces is an operator between its operands. Any other stands close, and keeps its size.
fn signs(signs: &str, out: &mut String) {
    let mut rest = signs;
    while let Some(first) = rest.chars().next() {
        let digits = rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(rest.len());
        let spaced = rest.strip_prefix(' ').and_then(|rest| rest.split_once(' ')).map(|(sign, _)| sign);
        let (length, open, close) = match spaced.filter(|sign| sign.chars().count() == 1) {
            Some(sign) => (sign.len() + 2, "<mo form=\"infix\" stretchy=\"false\">", "</mo>"),
            None if digits > 0 => (digits, "<mn>", "</mn>"),
            None if first == ' ' => (1, "<mspace width=\"0.25em\">", "</mspace>"),
            None if first.is_alphabetic() => (first.len_utf8(), "<mi mathvariant=\"normal\">", "</mi>"),
            None => (first.len_utf8(), "<mo lspace=\"0\" rspace=\"0\" stretchy=\"false\">", "</mo>"),
        };
        out.extend([open, &escape::html(rest[..length].trim()), close]);
        rest = &rest[length..];
    }
}
