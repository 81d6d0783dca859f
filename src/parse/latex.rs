//! LaTeX commands that only spell a character, or only shape the page.

use std::borrow::Cow;

#[rustfmt::skip]
pub(crate) const GREEK: [(&str, char); 39] = [
    ("alpha", 'α'), ("beta", 'β'), ("gamma", 'γ'), ("delta", 'δ'), ("varepsilon", 'ε'), ("epsilon", 'ϵ'),
    ("zeta", 'ζ'), ("eta", 'η'), ("theta", 'θ'), ("vartheta", 'ϑ'), ("iota", 'ι'), ("kappa", 'κ'), ("lambda", 'λ'),
    ("mu", 'μ'), ("nu", 'ν'), ("xi", 'ξ'), ("pi", 'π'), ("rho", 'ρ'), ("varrho", 'ϱ'), ("sigma", 'σ'),
    ("varsigma", 'ς'), ("tau", 'τ'), ("upsilon", 'υ'), ("varphi", 'φ'), ("phi", 'ϕ'), ("chi", 'χ'), ("psi", 'ψ'),
    ("omega", 'ω'), ("Gamma", 'Γ'), ("Delta", 'Δ'), ("Theta", 'Θ'), ("Lambda", 'Λ'), ("Xi", 'Ξ'), ("Pi", 'Π'),
    ("Sigma", 'Σ'), ("Upsilon", 'Υ'), ("Phi", 'Φ'), ("Psi", 'Ψ'), ("Omega", 'Ω'),
];

/// How far to look for a closing brace, which keeps reading linear.
const LONGEST_ARGUMENT: usize = 200;

/// The letter of this name. SymPy writes `lamda`, since Python keeps the word for itself.
pub(super) fn greek(name: &str) -> Option<char> {
    GREEK.iter().find(|(own, _)| *own == name).map(|&(_, letter)| letter).or((name == "lamda").then_some('λ'))
}

/// For a command at the start of `text`: its length in bytes, and what stands for it.
pub(super) fn command(text: &str) -> Option<(usize, Cow<'_, str>)> {
    let rest = text.strip_prefix('\\')?;
    let name = match rest.find(|c: char| !c.is_ascii_alphabetic()) {
        Some(0) => rest.get(..1)?,
        end => &rest[..end.unwrap_or(rest.len())],
    };
    let length = 1 + name.len();
    let argument = || {
        let inner = text[length..].strip_prefix('{')?;
        let end = inner.bytes().take(LONGEST_ARGUMENT).position(|byte| byte == b'}')?;
        Some(&inner[..end]).filter(|argument| !argument.contains(['{', '\\']))
    };
    // Mathematica's `\[Lambda]`.
    if name == "["
        && let Some(end) = text.bytes().take(16).position(|byte| byte == b']')
        && let Some(letter) =
            text[2..end].starts_with(char::is_uppercase).then(|| greek(&text[2..end].to_lowercase())).flatten()
    {
        return Some((end + 1, letter.to_string().into()));
    }
    let replacement = match name {
        "cdot" | "times" | "ast" => "*",
        "div" => "÷",
        "pm" => "±",
        "mp" => "∓",
        "approx" => "≈",
        "coloneqq" => ":=",
        "mapsto" | "to" => "↦",
        "lor" | "vee" => "∨",
        "land" | "wedge" => "∧",
        "ne" | "neq" => "≠",
        "le" | "leq" | "leqslant" => "≤",
        "ge" | "geq" | "geqslant" => "≥",
        "lt" => "<",
        "gt" => ">",
        "Rightarrow" | "Longrightarrow" | "rightarrow" | "longrightarrow" | "implies" | "therefore" => "⇒",
        "Leftrightarrow" | "Longleftrightarrow" | "iff" => "⇔",
        "mid" | "vert" | "lvert" | "rvert" => "|",
        "checkmark" => "✓",
        "infty" => "∞",
        "cup" => "∪",
        "setminus" | "backslash" => "∖",
        "renewcommand" if text[length..].starts_with("{\\arraystretch}{") => {
            let mut closing = text.bytes().take(LONGEST_ARGUMENT).enumerate().filter(|&(_, byte)| byte == b'}');
            return Some((closing.nth(1)?.0 + 1, " ".into()));
        }
        "in" => "∈",
        "emptyset" | "varnothing" => "∅",
        "downarrow" => "↓",
        "ldots" | "dots" | "cdots" => "...",
        "prime" => "'",
        "{" | "lbrace" => "{",
        "}" | "rbrace" => "}",
        "lbrack" => "[",
        "rbrack" => "]",
        "\\" | "hline" => "\n",
        "dfrac" | "tfrac" | "cfrac" | "nicefrac" | "sfrac" => "\\frac",
        "underline" => "",
        "bar" => "\\overline",
        "," | ";" | ":" | " " | "quad" | "qquad" | "(" | ")" | "[" | "]" => " ",
        // A long formula goes on in the next line of the source, or in the next paragraph.
        "allowbreak" => {
            let joint = ["$\\par$%\n", "%\n"].into_iter().find(|joint| text[length..].starts_with(joint));
            return Some((length + joint.map_or(0, str::len), "".into()));
        }
        "!" | "left" | "right" | "displaystyle" | "textstyle" | "raggedright" | "boxed" | "boldsymbol" | "noindent"
        | "par" | "smallskip" | "medskip" => "",
        _ if name.trim_end_matches(['l', 'r']).to_lowercase().trim_end_matches('g') == "bi" => "",
        "sin" | "cos" | "tan" | "arccos" | "arcsin" | "arctan" | "ln" | "log" | "exp" => {
            return Some((length, format!(" {name} ").into()));
        }
        "begin" | "end" | "cline" | "phantom" => {
            let (environment, length) = argument().map(|inner| (inner, length + inner.len() + 2))?;
            let columns = (name, environment) == ("begin", "array") && text[length..].starts_with('{');
            let skipped = text[length..].bytes().take(LONGEST_ARGUMENT).position(|byte| columns && byte == b'}');
            return Some((length + skipped.map_or(0, |end| end + 1), " ".into()));
        }
        "text" | "textrm" | "mbox" | "mathrm" | "mathit" | "mathbf" | "mathbb" | "operatorname" => {
            return Some(argument().map_or((length, "".into()), |inner| (length + inner.len() + 2, inner.into())));
        }
        _ => return greek(name).map(|letter| (length, letter.to_string().into())),
    };
    Some((length, replacement.into()))
}
