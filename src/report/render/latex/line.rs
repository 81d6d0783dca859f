//! Sentences and formulas that TeX can break across lines, however long they are.

use crate::language::{Piece, Text};
use crate::report::math::Math;
use crate::report::render::breakable::{WIDEST_UNBROKEN, parts, width};
use crate::report::render::{Pen, latex_text};

/// TeX reads its input a line at a time, into a buffer of 200,000 characters.
const SOURCE_LINE: usize = 2_000;
/// It sets a paragraph as a whole, in a memory that half a million digits fill.
const PARAGRAPH: usize = 100_000;
const BREAK: &str = "\\allowbreak";

/// Without the dollar signs. It must stand in a paragraph, if it is wide.
pub(super) fn formula(math: &Math, pen: Pen) -> String {
    if width(math) <= WIDEST_UNBROKEN {
        return pen.formula(math);
    }
    let (mut out, mut unbroken) = (String::new(), 0);
    let (mut line_start, mut paragraph_start) = (0, 0);
    for part in parts(math) {
        // TeX breaks after an operator by itself, but not between factors.
        let is_operator = matches!(&part, Math::Signs(signs) if signs.starts_with(' ')) || part == Math::Separator;
        let opens = matches!(part, Math::Brackets(_) | Math::Power(_) | Math::Root(..)) || part == "(".into();
        let is_due = unbroken > 0 && unbroken + width(&part) > WIDEST_UNBROKEN && (opens || unbroken > WIDEST_UNBROKEN);
        let mut written = pen.formula(&part);
        if !is_operator && is_due || is_operator && out.len() - line_start > SOURCE_LINE {
            written.insert_str(0, &format!("{BREAK} "));
            unbroken = 0;
        }
        unbroken = if is_operator { 0 } else { unbroken + width(&part) };
        let may_end_paragraph = is_operator || matches!(part, Math::Numeral { .. });
        for piece in written.split_inclusive(BREAK) {
            out += piece;
            if piece.ends_with(BREAK) && out.len() - line_start > SOURCE_LINE {
                if may_end_paragraph && out.len() - paragraph_start > PARAGRAPH {
                    out += "$\\par$";
                    paragraph_start = out.len();
                }
                out += "%\n";
                line_start = out.len();
            }
        }
    }
    out
}

pub(super) fn sentence(text: &Text, pen: Pen) -> String {
    text.written(pen.language, |piece, out| match piece {
        Piece::Math(math) => out.extend(["$", &formula(math, pen), "$"]),
        Piece::Words(words) => *out += &latex_text::escaped(words),
    })
}

/// A line that is justified has nothing to stretch within a formula or a long word, and would overflow.
pub(super) fn paragraph(line: &str, end: &str) -> String {
    let is_plain = !line.contains(BREAK) && (!line.contains('$') || line.len() < 100);
    if is_plain { format!("\\noindent {line}\\par{end}\n") } else { format!("{{\\raggedright {line}\\par}}{end}\n") }
}
