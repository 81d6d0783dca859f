//! A list of roots, in the spellings of schools and books.

use super::{Chain, Reader};
use crate::error::{Error, Result};
use crate::parse::Form;
use crate::parse::token::{Gap, Kind, Token, inside_brackets, outermost, span_of, split, trimmed};

/// One root, maybe in several forms.
pub(crate) struct RootClaim {
    pub chain: Chain,
    pub multiplicity: Option<usize>,
    /// It is one of the values of a `±`, which may be the same number twice.
    pub from_plus_minus: bool,
}

const CONJUNCTIONS: [&str; 7] = ["or", "and", "und", "oder", "bzw", "sowie", "vee"];
const NONE: [&str; 7] = ["none", "no", "keine", "kein", "empty", "leer", "nothing"];
/// Words that only make a sentence of the answer.
const FILLERS: [&str; 34] = [
    "the",
    "there",
    "are",
    "is",
    "at",
    "real",
    "root",
    "roots",
    "zero",
    "zeros",
    "zeroes",
    "solution",
    "solutions",
    "answer",
    "set",
    "only",
    "with",
    "of",
    "each",
    "both",
    "die",
    "sind",
    "ist",
    "mit",
    "je",
    "jeweils",
    "nullstelle",
    "nullstellen",
    "lösung",
    "lösungen",
    "lösungsmenge",
    "reelle",
    "reellen",
    "intercepts",
];
const MULTIPLICITY: [&str; 6] = ["mult", "multiplicity", "vielfachheit", "vfh", "vf", "order"];
const TIMES: [&str; 5] = ["fach", "fache", "times", "mal", "fold"];
const COUNTS: [&[&str]; 4] = [
    &["simple", "single", "once", "einfach", "einfache"],
    &["double", "twice", "doppelt", "doppelte", "zweifach", "zweifache"],
    &["triple", "thrice", "dreifach", "dreifache"],
    &["quadruple", "vierfach", "vierfache"],
];
/// Each `±` doubles the values.
const MOST_PLUS_MINUS: usize = 4;

impl Reader<'_> {
    pub(super) fn roots(&self, tokens: &[Token]) -> Result<Vec<RootClaim>> {
        let tokens = self.without_set(self.root_lines(tokens));
        let only_words = tokens.iter().all(|token| token.kind == Kind::Word);
        if tokens.is_empty()
            || matches!(tokens, [sign] if sign.is_any("∅⌀") || self.is_word(sign, &["ø"]))
            || only_words && tokens.iter().any(|token| self.is_word(token, &NONE))
        {
            return Ok(Vec::new());
        }
        let mut claims: Vec<RootClaim> = Vec::new();
        let mut latest = 0;
        for item in self.items(tokens) {
            let (value, multiplicity, for_each) = self.split_multiplicity(item)?;
            if !value.is_empty() {
                latest = claims.len();
                claims.extend(self.values(&self.with_plus_minus(&value))?);
            }
            // "each" may reach back to the last root that has a multiplicity of its own.
            let unstated = claims.iter().rposition(|claim| claim.multiplicity.is_some()).map_or(0, |index| index + 1);
            let reaches_back = for_each && unstated < latest && !self.choices.departs();
            for claim in &mut claims[if reaches_back { unstated } else { latest }..] {
                claim.multiplicity = multiplicity.or(claim.multiplicity);
            }
        }
        if claims.is_empty() { Err(Error::syntax("the answer names no root").at(span_of(tokens))) } else { Ok(claims) }
    }

    /// Of a printed result, the lines at its end that give roots.
    fn root_lines<'t>(&self, tokens: &'t [Token]) -> &'t [Token] {
        let Some(statements) = self.printed_statements(tokens) else { return tokens };
        let named = statements.iter().rev().take_while(|statement| self.is_variable(&statement[0])).count();
        let length: usize = statements.iter().rev().take(named.max(1)).map(|statement| statement.len()).sum();
        &tokens[tokens.len() - length..]
    }

    /// Takes off `L = {…}`, `x ∈ {…}` and the like.
    fn without_set<'t>(&self, tokens: &'t [Token]) -> &'t [Token] {
        let tokens = trimmed(tokens);
        let Some(open) = outermost(tokens).last() else { return tokens };
        let (lead, last) = tokens.split_at(open);
        let is_lead = lead.last().is_none_or(|sign| sign.is_any("=∈:") || sign.kind == Kind::Word)
            && lead.iter().filter(|token| token.is_any("=∈")).count() <= 1
            && lead.iter().take(2).all(|token| !token.is_numeral());
        match inside_brackets(last) {
            _ if !is_lead => tokens,
            Some(inner) if !last[0].is('(') => inner,
            None if last[0].is_any("∅⌀") || self.is_word(&last[0], &["ø"]) => last,
            _ => tokens,
        }
    }

    fn items<'t>(&self, tokens: &'t [Token]) -> Vec<&'t [Token]> {
        let is_conjunction = |token: &Token| {
            token.is_any("∨∧")
                || self.is_word(token, &CONJUNCTIONS)
                || token.text(self.text) == "v" && !self.is_variable(token)
        };
        let outside: Vec<usize> = outermost(tokens).collect();
        let spaced_comma =
            |index: usize| tokens[index].is(',') && tokens.get(index + 1).is_some_and(|next| !next.is_tight());
        let decimal_is_likelier = outside.iter().any(|&i| {
            tokens[i].is_any(";≈") || is_conjunction(&tokens[i]) || spaced_comma(i) || tokens[i].gap == Gap::Line
        });
        let (mut items, mut start) = (Vec::new(), 0);
        for &index in &outside {
            let token = &tokens[index];
            // The comma of x1,2 = … is part of the name.
            let in_name = self.name_length(&tokens[start..]).is_some_and(|length| index < start + length);
            if in_name {
                continue;
            }
            if is_conjunction(token) || self.separates(tokens, index, decimal_is_likelier) {
                items.push(&tokens[std::mem::replace(&mut start, index + 1)..index]);
            } else if index > start && self.starts_item(&tokens[index - 1], &tokens[index..]) {
                items.push(&tokens[std::mem::replace(&mut start, index)..index]);
            }
        }
        items.push(&tokens[start..]);
        items
    }

    /// Whether a new root starts at `rest` although nothing but space stands before it.
    fn starts_item(&self, previous: &Token, rest: &[Token]) -> bool {
        let ends_value = previous.is_any(")]}")
            || matches!(previous.kind, Kind::Numeral(_) | Kind::SmallFraction | Kind::I | Kind::Pi);
        let first = &rest[0];
        let is_attached_sign = first.is_any("+-±") && rest.get(1).is_some_and(Token::is_tight);
        let is_count = rest[1..].iter().take(2).any(|token| self.is_word(token, &TIMES));
        let may_start = first.is_numeral() && !is_count || is_attached_sign || matches!(first.kind, Kind::Function(_));
        match first.gap {
            Gap::Tight => false,
            _ if !ends_value => first.gap == Gap::Line && previous.kind == Kind::Word,
            _ if self.name_length(rest).is_some() => true,
            Gap::Line => !first.is_any("=≈") && (may_start || !first.is_any("+-*/")),
            Gap::Space if first.is('(') => {
                previous.is(')') && !self.choices.departs() && rest.get(1).is_some_and(|t| t.kind != Kind::Word)
            }
            // `2 3` is likelier two roots, and `5 +2i` one.
            Gap::Space => may_start && self.choices.departs() != first.is_numeral(),
        }
    }

    /// The length of a name with its relation, such as `x =`, `x₁ ≈`, `x1,2 =` or `x_{2,3} =`.
    fn name_length(&self, tokens: &[Token]) -> Option<usize> {
        tokens.first()?.letter()?;
        let in_index = |token: &&Token| {
            token.is_any("_{},;/")
                || token.kind == Kind::Subscript
                || token.is_whole(self.text)
                || token.kind == Kind::SmallFraction
        };
        let index = tokens[1..].iter().take(12).take_while(in_index).count();
        tokens.get(1 + index)?.is_any("=≈").then_some(index + 2)
    }

    /// The value, its stated multiplicity, and whether that is meant for each of the roots before.
    fn split_multiplicity(&self, item: &[Token]) -> Result<(Vec<Token>, Option<usize>, bool)> {
        let count_of =
            |token: &Token| COUNTS.iter().position(|words| self.is_word(token, words)).map(|index| index + 1);
        let is_wordy = |token: &Token| {
            token.kind == Kind::Word
                && (count_of(token).is_some()
                    || [&FILLERS[..], &MULTIPLICITY, &TIMES].iter().any(|words| self.is_word(token, words)))
        };
        let (mut value, mut multiplicity, mut rest) = (Vec::new(), None, trimmed(item));
        let for_each = item.iter().any(|token| self.is_word(token, &["each", "both", "je", "jeweils"]));
        let mut in_remark = false;
        while let [token, after @ ..] = rest {
            let number_at =
                |tokens: &[Token]| tokens.first().and_then(|token| token.text(self.text).parse::<usize>().ok());
            let is_times =
                |tokens: &[Token]| tokens.iter().find(|t| !t.is('-')).is_some_and(|t| self.is_word(t, &TIMES));
            let is_short_count = matches!(after, [count, times, close, ..] if count.is_whole(self.text) && (times.is('*') || self.is_word(times, &["x"])) && close.is(')'));
            rest = after;
            if token.is_any("([") && is_short_count {
                (multiplicity, rest) = (number_at(after), &after[3..]);
            } else if token.is_any("([")
                && (after.first().is_some_and(is_wordy) || number_at(after).is_some() && is_times(&after[1..]))
            {
                in_remark = true;
            } else if self.is_word(token, &MULTIPLICITY) {
                let skipped = after.iter().take_while(|t| t.is_any(".:=") || self.is_word(t, &["of"])).count();
                // The lexer takes the point of "mult.2" for a decimal one.
                let stated = after.get(skipped).and_then(|count| count.text(self.text).trim_matches('.').parse().ok());
                multiplicity =
                    Some(stated.ok_or_else(|| Error::syntax("a multiplicity is a whole number").at(token.span()))?);
                rest = &after[skipped + 1..];
            } else if token.is_whole(self.text) && is_times(after) {
                multiplicity = token.text(self.text).parse().ok();
                rest = &after[usize::from(after[0].is('-'))..];
            } else if is_wordy(token) || self.is_article(token) || value.is_empty() && token.is_any(":.") {
                multiplicity = count_of(token).or(multiplicity);
            } else if in_remark && token.is_any(")]") {
                in_remark = false;
            } else {
                value.push(*token);
            }
        }
        Ok((value, multiplicity, for_each))
    }

    fn is_article(&self, token: &Token) -> bool {
        self.is_word(token, &["a"]) && !self.is_variable(token)
    }

    /// `+-` is likelier a ± than a sum with a negative number.
    fn with_plus_minus(&self, item: &[Token]) -> Vec<Token> {
        let mut tokens: Vec<Token> = Vec::new();
        for token in item {
            match tokens.last_mut() {
                Some(last) if last.is('+') && token.is('-') && token.is_tight() && !self.choices.departs() => {
                    last.kind = Kind::Sign('±')
                }
                _ => tokens.push(*token),
            }
        }
        tokens
    }

    /// The roots in one item: two for a `±`, one for a point on the axis.
    fn values(&self, mut item: &[Token]) -> Result<Vec<RootClaim>> {
        while let Some(length) = self.name_length(item) {
            let is_last = self.name_length(&item[length..]).is_none();
            item = &item[length - usize::from(is_last)..];
            if is_last {
                break;
            }
        }
        if let Some(abscissa) = self.intercept(item)? {
            return self.values(abscissa);
        }
        let sides = split(item, |token| token.is_any("=≈"));
        let signs = sides.iter().map(|side| side.iter().filter(|token| token.is('±')).count()).max().unwrap_or(0);
        if signs > MOST_PLUS_MINUS {
            return Err(Error::limit("one root has more ± than the limit of 4").at(span_of(item)));
        }
        let signs = signs.max(item.iter().any(|token| token.is('∓')).into());
        let claim = |pattern: usize| {
            let mut nth = 0;
            let settle = |token: &Token| {
                let is_minus = match token.kind {
                    Kind::Sign('±') => {
                        nth += 1;
                        pattern >> (nth - 1) & 1 == 1
                    }
                    Kind::Sign('∓') => pattern & 1 == 0,
                    _ => {
                        nth *= usize::from(!token.is_any("=≈"));
                        return *token;
                    }
                };
                Token { kind: Kind::Sign(if is_minus { '-' } else { '+' }), ..*token }
            };
            let chain = self.chain(&item.iter().map(settle).collect::<Vec<_>>())?;
            Ok(RootClaim { chain, multiplicity: None, from_plus_minus: signs > 0 })
        };
        (0..1 << signs).map(claim).collect()
    }

    /// The a of `(a, 0)` or `N₁(a|0)`.
    fn intercept<'t>(&self, item: &'t [Token]) -> Result<Option<&'t [Token]>> {
        let name = item.iter().take_while(|t| !t.is('(')).count();
        let is_named = name == 0 || item[0].letter().is_some() && name <= 3 || name == 1 && item[0].is('=');
        let Some([abscissa @ .., separator, ordinate]) = inside_brackets(&item[name..]).filter(|_| is_named) else {
            return Ok(None);
        };
        if !separator.is_any(",;|") || abscissa.is_empty() {
            return Ok(None);
        }
        let on_axis = ordinate.is_numeral()
            && matches!(self.expression(&[*ordinate])?.form, Form::Numeral(n) if n.value.is_zero());
        match on_axis {
            true => Ok(Some(abscissa)),
            false if separator.is(',') && ordinate.is_tight() => Ok(None),
            false => Err(Error::syntax("a point for a root lies on the axis, as (2, 0) does").at(span_of(item))),
        }
    }
}
