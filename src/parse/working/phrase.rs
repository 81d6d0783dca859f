//! A run of words, and what it says.

use std::ops::Range;

use super::extent::has_relation;
use super::reader::{Input, Parsed, decline, ends_value, names_divisors, starts_signed_value};
use super::statement::{Claim, Label, Sort};
use super::vocabulary::Role;
use crate::error::Error;
use crate::parse::mistakes;
use crate::parse::token::{Kind, Token, span_of};

/// As in "true for all x". A longer sentence may be about other numbers than the solutions.
const MOST_WORDS_FOR_ALL: usize = 3;

pub(super) struct Phrase {
    roles: Vec<Role>,
    /// Those that are no sign.
    words: usize,
    /// A value comes right after the words, or after their colon.
    leads_value: bool,
    /// That value stands alone, with no relation after it.
    leads_bare_value: bool,
    has_colon: bool,
    /// A value stands right before the words, or before their bracket.
    pub follows_value: bool,
    /// It is a side of an equation, as in `x = none`.
    is_side: bool,
    /// It stands in the working of an inequality.
    is_about_intervals: bool,
    pub span: Range<usize>,
}

pub(super) enum Meaning {
    Nothing,
    Claim(Claim),
    /// It counts only if it is true, since the words may mean something else.
    Surmise(Claim),
    /// For the statement after the words.
    Forward(Label),
    /// For the statement before them.
    Backward(Label),
    /// A multiplicity for the roots after the words.
    ForwardMultiplicity(Claim),
    NoRemainder,
    Unclear,
}

pub(super) fn phrase(start: Input<'_>) -> Parsed<'_, Phrase> {
    let (mut input, mut roles) = (start, Vec::new());
    while let Some((role, length)) = part(input, &roles)? {
        input = input.take(length, ())?.0;
        roles.push(role);
        // "Extraneous, so no solution" says two things.
        if role == Role::Label(Label::Rejected) && input.starts_with(|next| concludes(next, input.reader.text)) {
            break;
        }
    }
    if roles.is_empty() {
        return decline();
    }
    let span = span_of(&start.tokens[..start.tokens.len() - input.tokens.len()]);
    let words =
        start.tokens[..start.tokens.len() - input.tokens.len()].iter().filter(|token| token.kind == Kind::Word).count();
    let marks = input.tokens.iter().take_while(|token| token.is_any(":=")).count();
    let leads_value = input.tokens.get(marks).is_some_and(|next| starts_signed_value(next) || next.is('≈'));
    let follows_value = start.previous.is_some_and(|before| ends_value(before) || before.is_any("⟨㎡"));
    let is_side = start.previous.is_some_and(|before| before.is('=')) && !leads_value;
    let is_about_intervals = start.reader.frame.takes_intervals;
    let leads_bare_value = leads_value && !has_relation(input.tokens);
    input.take(
        marks,
        Phrase {
            roles,
            words,
            leads_value,
            leads_bare_value,
            has_colon: marks > 0,
            follows_value,
            is_side,
            is_about_intervals,
            span,
        },
    )
}

/// The next word of a phrase, with the numbers and letters that belong to it.
fn part(input: Input<'_>, before: &[Role]) -> Result<Option<(Role, usize)>, Error> {
    let (tokens, reader) = (input.tokens, input.reader);
    let role_at = |index: usize| tokens.get(index).and_then(|token| reader.role(token));
    let Some(first) = tokens.first() else { return Ok(None) };
    let is_word = |index: usize| tokens.get(index).is_some_and(|token| token.kind == Kind::Word);
    let is = |index: usize, signs: &str| tokens.get(index).is_some_and(|token| token.is_any(signs));
    let count_at = |index: usize| match role_at(index) {
        Some(Role::Number(count)) => Some(count),
        _ => reader.whole(tokens.get(index)?),
    };
    let is_zero_at = |index: usize| {
        tokens.get(index).is_some_and(|own| own.text(reader.text) == "0")
            && (tokens.len() == index + 1
                || is_word(index + 1)
                || is(index + 1, ":.⟩")
                || is(index + 1, ",") && is_word(index + 2))
    };
    let hyphen = usize::from(is(1, "-") && is_word(2));
    Ok(match (first.kind, role_at(0)) {
        (Kind::Word, None) if is(1, "'") && tokens.get(2).is_some_and(|last| last.text(reader.text) == "t") => {
            Some((Role::Not, 3))
        }
        (Kind::Word, None) => return Err(unknown(first, reader.text)),
        (_, Some(Role::And | Role::Or)) if before.is_empty() || !is_word(1) || before.iter().any(says_something) => {
            None
        }
        (_, Some(_)) if is(1, "'") && tokens.get(2).is_some_and(|last| last.letter().is_some()) => {
            Some((if tokens[2].text(reader.text) == "t" { Role::Not } else { Role::Filler }, 3))
        }
        (_, Some(Role::Order(_) | Role::Power)) => return Err(unclear_words(first.span())),
        _ if count_at(2).is_some()
            && names_divisors(first, &tokens[1], reader.text)
            && (is(3, ":") || role_at(3) == Some(Role::Is)) =>
        {
            Some((Role::Label(Label::Tried), 3))
        }
        // "Set each factor equal to 0" and "gleich 0 setzen" state no root.
        _ if is_zero_at(usize::from(is(0, "=")))
            && (before.contains(&Role::Set)
                || role_at(1) == Some(Role::Set)
                || before.iter().any(|role| matches!(role, Role::Label(Label::Factor | Label::Product)))) =>
        {
            Some((Role::Set, 1 + usize::from(is(0, "="))))
        }
        _ if count_at(0).is_some() && role_at(1) == Some(Role::Places) => Some((Role::Filler, 2)),
        (_, Some(Role::Multiplicity)) => {
            let says_nothing =
                |index: &usize| is(*index, ".:=") || matches!(role_at(*index), Some(Role::Filler | Role::Is));
            let at = (1..4).find(|index| !says_nothing(index)).unwrap_or(1);
            let count =
                count_at(at).ok_or_else(|| Error::syntax(say!("answer-multiplicity-not-whole")).at(first.span()))?;
            Some((Role::Folded(count), at + 1))
        }
        (_, Some(Role::Ordinal)) if count_at(1).is_some() && !is(2, "+-*/^=") => Some((Role::Filler, 2)),
        (_, Some(Role::Ordinal)) if is(1, ".") && count_at(2).is_some() && !is(3, "+-*/^=") => Some((Role::Filler, 3)),
        (_, Some(Role::Case)) if count_at(1).is_some() && !is(2, "+-*/^=<≤") => Some((Role::Case, 2)),
        (_, Some(Role::Label(Label::Roots) | Role::Filler))
            if count_at(1).is_some() && is(2, ":") && is_label(&tokens[3..], first, reader.text) =>
        {
            role_at(0).map(|role| (role, 2))
        }
        _ if count_at(0).is_some() && role_at(1 + hyphen) == Some(Role::Fold) => {
            count_at(0).map(|count| (Role::Folded(count), 2 + hyphen))
        }
        (_, Some(role)) => Some((role, 1)),
        // "2 real roots" counts, and "2. Fall" or "1st root" only numbers.
        (Kind::Numeral(_), _) => {
            let noun = (1..3).find(|&index| !matches!(role_at(index), Some(Role::Sort(_)))).unwrap_or(3);
            let is_plural = |noun: &Token| noun.text(reader.text).ends_with(['s', 'n']) != (count_at(0) == Some(1));
            let is_ordinal = is(1, ".")
                && matches!(role_at(2), Some(Role::Ordinal | Role::Case | Role::Label(Label::Roots)))
                || is(1, ".")
                    && tokens.get(2).is_some_and(|word| word.text(reader.text).to_lowercase().starts_with("bin"));
            match count_at(0) {
                Some(_)
                    if matches!(role_at(1), Some(Role::Signed | Role::Minus))
                        && role_at(2) == Some(Role::Label(Label::Roots)) =>
                {
                    return Err(unclear_words(span_of(&tokens[..3])));
                }
                Some(_) if is_ordinal => Some((Role::Filler, 2)),
                Some(count) if role_at(noun) == Some(Role::Label(Label::Roots)) && is_plural(&tokens[noun]) => {
                    Some((Role::Number(count), 1))
                }
                _ => None,
            }
        }
        // The article, the x of "solve for x" and "x-intercepts", and the letters of "p-q-Formel".
        (Kind::Letter(letter), _) => {
            let letters =
                tokens.iter().take(6).take_while(|own| own.letter().is_some() || own.is('-') && own.is_tight()).count();
            let ends_alone = tokens.get(1).is_none_or(|next| {
                next.kind == Kind::Word || next.is_any(".,;⟩") || next.is(':') && !before.is_empty()
            });
            let name = if is(1, "/") { 3 } else { 1 };
            let is_own = reader.frame.has(letter)
                && !before.contains(&Role::Label(Label::Roots))
                && before.iter().all(|role| !says_something(role));
            match () {
                // The candidates of the rational root test: `p/q = ±1, ±2`.
                () if "pq".contains(letter) && !reader.frame.has(letter) && is(name, ":=") && is(name + 1, "±") => {
                    Some((Role::Label(Label::Tried), name))
                }
                () if is(letters - 1, "-") && is_word(letters) => {
                    let is_ordinate = letter == 'y' && !reader.frame.has(letter);
                    Some((if is_ordinate { Role::Label(Label::Other) } else { Role::Filler }, letters))
                }
                () if letter == 'D' && before.last() == Some(&Role::Within) => Some((Role::Filler, 1)),
                () if letter == 'a' && !is_own && is_word(1) || letter == 'I' && is_word(1) => Some((Role::Filler, 1)),
                () if letter == reader.frame.letters[0]
                    && ends_alone
                    && !before.is_empty()
                    && input.previous.is_some_and(|word| is_preposition(word, reader.text)) =>
                {
                    Some((Role::Subject, 1))
                }
                () => None,
            }
        }
        (Kind::Sign('ℝ'), _) if !before.is_empty() => Some((Role::Sort(Sort::Real), 1)),
        (Kind::Sign('ℚ'), _) if !before.is_empty() => Some((Role::Sort(Sort::Rational), 1)),
        (Kind::Sign('ℂ'), _) if !before.is_empty() => Some((Role::Sort(Sort::NotReal), 1)),
        (Kind::Sign('↯' | '⚡' | '✗'), _) => Some((Role::Label(Label::Rejected), 1)),
        (Kind::Sign('-' | '/'), _) if !before.is_empty() && first.is_tight() && is_word(1) => Some((Role::Filler, 1)),
        (Kind::Sign(':' | '='), _) if !before.is_empty() && matches!(role_at(1), Some(Role::Not | Role::Empty)) => {
            Some((Role::Filler, 1))
        }
        // The point of an abbreviation.
        (Kind::Sign('.'), _) if !before.is_empty() && input.previous.is_some_and(|word| word.span().len() <= 6) => {
            Some((Role::Filler, 1))
        }
        _ => None,
    })
}

/// "Root 1: 2" numbers a root, but in "try 2:" the number is the point.
fn is_label(after_colon: &[Token], word: &Token, text: &str) -> bool {
    !after_colon.is_empty() && !["at", "bei", "with", "mit", "for"].contains(&word.text(text).to_lowercase().as_str())
}

fn is_preposition(word: &Token, text: &str) -> bool {
    ["for", "nach", "all", "every", "any", "alle", "jedes", "of", "in", "real", "reellen", "reelle"]
        .contains(&word.text(text).to_lowercase().as_str())
}

fn concludes(word: &Token, text: &str) -> bool {
    ["so", "thus", "hence", "therefore", "also", "daher", "somit", "deshalb"].contains(&word.text(text))
}

fn says_something(role: &Role) -> bool {
    use Role::{About, Case, Is, Minus, Ordinal, Places, Plus, Signed, Within};
    !role.is_filler()
        && !matches!(
            role,
            Is | Within | Ordinal | Case | About | Plus | Minus | Signed | Places | Role::Label(Label::Other)
        )
}

pub(crate) fn unclear_words(span: Range<usize>) -> Error {
    Error::syntax(say!("answer-unclear-words")).with_help(say!("answer-unclear-words-help")).at(span)
}

fn unknown(word: &Token, text: &str) -> Error {
    let written = mistakes::quote(text, word.span());
    let error = match written.starts_with('\\') {
        true => mistakes::stray(word, text),
        false => Error::syntax(say!("answer-unknown-word", word = written)).with_help(say!("answer-unknown-word-help")),
    };
    error.at(word.span())
}

impl Phrase {
    fn has(&self, role: Role) -> bool {
        self.roles.contains(&role)
    }

    fn find<T>(&self, pick: impl Fn(Role) -> Option<T>) -> Option<T> {
        self.roles.iter().copied().find_map(pick)
    }

    pub fn meaning(&self) -> Meaning {
        let labelled = |label| self.has(Role::Label(label)) || label == Label::Factor && self.has(Role::Common);
        let names_operation = [Label::Tried, Label::Guessed, Label::Operand].into_iter().any(labelled);
        let sort = self.find(|role| if let Role::Sort(sort) = role { Some(sort) } else { None });
        let count = self.find(|role| if let Role::Number(count) = role { Some(count) } else { None });
        let (is_about_roots, further) = (labelled(Label::Roots), self.has(Role::Further));
        let sort_or_any = sort.unwrap_or(Sort::Unqualified);
        if let Some(count) = self.find(|role| if let Role::Folded(count) = role { Some(count) } else { None }) {
            let claim = Claim::Multiplicity { count, for_each: self.has(Role::Each) || self.has(Role::All) };
            return if self.has(Role::Not) {
                Meaning::Unclear
            } else if self.leads_value && !self.follows_value {
                Meaning::ForwardMultiplicity(claim)
            } else {
                Meaning::Claim(claim)
            };
        }
        let denies = self.has(Role::Not);
        let is_about_signs = self.is_about_intervals && !denies && (self.has(Role::Signed) || self.has(Role::Minus));
        match () {
            () if labelled(Label::Rejected) => Meaning::Backward(Label::Rejected),
            () if self.is_about_intervals && self.has(Role::Case) && !is_about_roots && !denies => {
                Meaning::Claim(Claim::Case)
            }
            () if labelled(Label::Excluded) && self.leads_value => Meaning::Forward(Label::Excluded),
            () if labelled(Label::Excluded) => Meaning::Backward(Label::Rejected),
            // "Positive for x < 2" need not be about the solutions.
            () if is_about_signs && self.leads_value => Meaning::Forward(Label::Tried),
            () if is_about_signs && self.follows_value => Meaning::Backward(Label::Tried),
            // "No common factor" and "Ausklammern geht nicht" only rule a method out.
            () if denies && (self.has(Role::Common) || names_operation) && !is_about_roots && !self.follows_value => {
                Meaning::Nothing
            }
            () if self.has(Role::Prime) != denies
                && (self.has(Role::Prime) || self.has(Role::Factorable))
                && (self.has(Role::Prime) || denies) =>
            {
                Meaning::Claim(Claim::Irreducible)
            }
            () if labelled(Label::Remainder) && (denies || is_about_roots && !self.leads_value) => Meaning::NoRemainder,
            // "2, but not 3".
            () if self.roles.last() == Some(&Role::Not)
                && self.leads_bare_value
                && !self.has_colon
                && !self.is_about_intervals =>
            {
                Meaning::Forward(Label::Tried)
            }
            // "Is not a root", "not real", "kein Faktor".
            () if denies
                && self.follows_value
                && (self.roles[0] == Role::Is || !is_about_roots && !further)
                && !self.has(Role::Possible) =>
            {
                Meaning::Backward(Label::Rejected)
            }
            () if denies && labelled(Label::Factor) => Meaning::Claim(Claim::Irreducible),
            () if denies && is_about_roots && self.leads_value && !self.follows_value && sort.is_none() => {
                Meaning::Forward(Label::Tried)
            }
            // "Not finished" and "I can't solve it" deny no root.
            () if denies
                && !is_about_roots
                && sort.is_none()
                && !further
                && !self.has(Role::Possible)
                && self.roles.iter().any(|role| role.is_filler())
                && self.words > 1 =>
            {
                Meaning::Unclear
            }
            () if self.has(Role::Empty) || denies => Meaning::Claim(Claim::Denial { sort: sort_or_any, further }),
            () if self.has(Role::Infinitely) => Meaning::Claim(Claim::Everything),
            // "All correct" and "bring all terms to one side" say nothing of the solutions.
            () if self.has(Role::All) && !self.leads_value && !self.follows_value && !names_operation => {
                match (sort.is_some() || self.words == 1, self.has(Role::Subject) || is_about_roots) {
                    (true, _) => Meaning::Claim(Claim::Everything),
                    (_, true) if self.words <= MOST_WORDS_FOR_ALL => Meaning::Claim(Claim::Everything),
                    (_, true) => Meaning::Surmise(Claim::Everything),
                    _ => Meaning::Nothing,
                }
            }
            () if self.has(Role::Possible) && self.leads_value => Meaning::Forward(Label::Tried),
            () if is_about_roots && count.is_some_and(|count| count > 1 || !self.leads_value) && !further => {
                Meaning::Claim(Claim::Count { count: count.unwrap_or(0), sort: sort_or_any })
            }
            () => {
                let order = [
                    Label::Guessed,
                    Label::Tried,
                    Label::Operand,
                    Label::Remainder,
                    Label::Quotient,
                    Label::Discriminant,
                    Label::Other,
                    Label::Roots,
                    Label::Sum,
                    Label::Product,
                    Label::Factor,
                ];
                // "The sum of the roots" is no root, but "zero product" is no product.
                let first = self.find(|role| if let Role::Label(label) = role { Some(label) } else { None });
                let head = first.filter(|label| matches!(label, Label::Sum | Label::Product) && is_about_roots);
                match head.or(order.into_iter().find(|&label| labelled(label))) {
                    _ if self.is_side => Meaning::Unclear,
                    Some(label) if self.leads_value => Meaning::Forward(label),
                    None if self.has(Role::Side) && self.leads_bare_value => Meaning::Forward(Label::Other),
                    Some(label) if self.follows_value => Meaning::Backward(label),
                    _ => Meaning::Nothing,
                }
            }
        }
    }
}
