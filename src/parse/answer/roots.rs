//! A list of roots, in the spellings of schools and books.

use super::chain::Link;
use super::{Chain, Reader};
use crate::error::{Error, Result};
use crate::parse::token::{Gap, Kind, Token, inside_brackets, outermost, span_of, split, trimmed};

pub(crate) struct RootList {
    pub claims: Vec<RootClaim>,
    /// The kinds of root of which the answer says that there is none.
    pub denials: Vec<Denial>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Denial {
    /// Just "none": of the kind that is asked for.
    Unqualified,
    Rational,
    Real,
    NotReal,
}

/// One root, maybe in several forms.
pub(crate) struct RootClaim {
    pub chain: Chain,
    pub multiplicity: Option<usize>,
    pub listing: Listing,
}

/// How a root is listed. Listing it again in the same way counts it twice, and in another way only restates it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Listing {
    Plain,
    InSet,
    AsPoint,
    /// The two values of a `±` may be the same number, so this way counts nothing.
    PlusMinus,
}

const CONJUNCTIONS: [&str; 7] = ["or", "and", "und", "oder", "bzw", "sowie", "v"];
const NONE: [&str; 11] = ["none", "no", "empty", "nothing", "dne", "keine", "kein", "nicht", "leer", "leere", "ø"];
const KINDS: [(&[&str], Denial); 3] = [
    (&["rational", "rationale", "rationalen"], Denial::Rational),
    (&["real", "reelle", "reellen", "r", "intercepts"], Denial::Real),
    (&["complex", "imaginary", "komplexe", "komplexen"], Denial::NotReal),
];
/// Each `±` doubles the values.
const MOST_PLUS_MINUS: usize = 4;

impl Reader<'_> {
    pub(super) fn roots(&self, tokens: &[Token]) -> Result<RootList> {
        let tokens = trimmed(self.root_lines(tokens));
        let (mut claims, mut latest, mut denials) = (Vec::<RootClaim>::new(), 0, Vec::new());
        let in_set = |item| {
            self.set(item).map_or(vec![(item, Listing::Plain)], |inner| {
                self.items(inner).into_iter().map(|element| (element, Listing::InSet)).collect()
            })
        };
        for (tokens, listing) in self.items(tokens).into_iter().flat_map(in_set) {
            let denies = tokens.iter().any(|token| token.is_any("∅⌀") || self.is_word(token, &NONE));
            if denies && !tokens.iter().any(Token::is_numeral) || tokens.is_empty() && listing == Listing::InSet {
                let is_named = |(words, _): &&(&[&str], Denial)| tokens.iter().any(|token| self.is_word(token, words));
                denials.push(KINDS.iter().find(is_named).map_or(Denial::Unqualified, |(_, denial)| *denial));
                continue;
            }
            let item = self.without_words_around(tokens)?;
            if !item.value.is_empty() {
                latest = claims.len();
                claims.extend(self.values(&self.with_plus_minus(&item.value), listing)?);
            }
            // "each" reaches back to the last root with a multiplicity of its own, but may mean just the two of a ±.
            let unstated = claims.iter().rposition(|claim| claim.multiplicity.is_some()).map_or(0, |index| index + 1);
            let reaches_back =
                item.for_each && unstated < latest && !(claims.len() > latest + 1 && self.choices.departs());
            for claim in &mut claims[if reaches_back { unstated } else { latest }..] {
                claim.multiplicity = item.multiplicity.or(claim.multiplicity);
            }
        }
        if claims.is_empty() && denials.is_empty() {
            Err(Error::syntax("the answer names no root").at(span_of(tokens)))
        } else {
            Ok(RootList { claims, denials })
        }
    }

    /// Of a printed result, the lines at its end that give roots.
    fn root_lines<'t>(&self, tokens: &'t [Token]) -> &'t [Token] {
        let Some(statements) = self.printed_statements(tokens) else { return tokens };
        let named = statements.iter().rev().take_while(|statement| self.is_variable(&statement[0])).count();
        let length: usize = statements.iter().rev().take(named.max(1)).map(|statement| statement.len()).sum();
        &tokens[tokens.len() - length..]
    }

    /// What is inside `L = {…}`, `x ∈ {…}`, or round brackets that hold a list and no point.
    fn set<'t>(&self, item: &'t [Token]) -> Option<&'t [Token]> {
        let (lead, last) = item.split_at(outermost(item).last()?);
        let is_lead = lead.last().is_none_or(|sign| sign.is_any("=∈:") || sign.kind == Kind::Word)
            && !lead.iter().any(Token::is_numeral);
        let inner = inside_brackets(last).filter(|_| is_lead)?;
        let is_list = || split(inner, |token| token.is_any(",;")).len() > 1 && self.abscissa(last, false).is_none();
        (!last[0].is('(') || is_list()).then_some(inner)
    }

    fn items<'t>(&self, tokens: &'t [Token]) -> Vec<&'t [Token]> {
        let is_conjunction =
            |token: &Token| token.is_any("∨∧|") || self.is_word(token, &CONJUNCTIONS) && !self.is_variable(token);
        let outside: Vec<usize> = outermost(tokens).collect();
        let spaced_comma =
            |index: usize| tokens[index].is(',') && tokens.get(index + 1).is_some_and(|next| !next.is_tight());
        let decimal_is_likelier = outside.iter().any(|&i| {
            tokens[i].is_any(";≈") || is_conjunction(&tokens[i]) || spaced_comma(i) || tokens[i].gap == Gap::Line
        });
        let (mut items, mut start) = (Vec::new(), 0);
        for &index in &outside {
            // The comma of x1,2 = … is part of the name.
            if self.name_length(&tokens[start..]).is_some_and(|length| index < start + length) {
                continue;
            }
            let is_slash = tokens[index].is('/') && self.name_length(&tokens[index + 1..]).is_some();
            if is_conjunction(&tokens[index]) || is_slash || self.separates(tokens, index, decimal_is_likelier) {
                items.push(&tokens[std::mem::replace(&mut start, index + 1)..index]);
            } else if index > start && self.starts_item(&tokens[start..index], &tokens[index..]) {
                items.push(&tokens[std::mem::replace(&mut start, index)..index]);
            }
        }
        items.push(&tokens[start..]);
        items
    }

    /// Whether a new root starts at `rest` although no separator stands between it and the item `before`.
    fn starts_item(&self, before: &[Token], rest: &[Token]) -> bool {
        let (previous, first) = (&before[before.len() - 1], &rest[0]);
        let ends_value = previous.is_any(")]}")
            || matches!(previous.kind, Kind::Numeral(_) | Kind::SmallFraction | Kind::I | Kind::Pi);
        let is_attached_sign = first.is_any("+-±") && rest.get(1).is_some_and(Token::is_tight);
        let may_start = first.is_numeral() && !self.is_count_of_times(rest)
            || is_attached_sign
            || matches!(first.kind, Kind::Function(_));
        let opens_value =
            first.is('(') && rest.get(1).is_some_and(|next| next.kind != Kind::Word && next.letter().is_none());
        match first.gap {
            _ if previous.is(')') && (opens_value || first.letter().is_some()) && self.point(before).is_some() => true,
            Gap::Tight => false,
            _ if previous.is('}') && first.is('(') && !opens_value => true,
            _ if !ends_value => first.gap == Gap::Line && previous.kind == Kind::Word,
            _ if self.name_length(rest).is_some() => true,
            Gap::Line => !first.is_any("=≈") && (may_start || !first.is_any("+-*/")),
            // `2 3` is likelier two roots, and `5 +2i` one.
            Gap::Space => may_start && self.choices.departs() != first.is_numeral(),
        }
    }

    /// The length of a name with its relation, such as `x =`, `x₁ ≈`, `x1,2 =` or `x_{2,3} =`.
    fn name_length(&self, tokens: &[Token]) -> Option<usize> {
        tokens.first()?.letter()?;
        let in_index =
            |token: &&Token| token.is_any("_{},;/") || token.kind == Kind::Subscript || token.is_whole(self.text);
        let index = tokens[1..].iter().take(12).take_while(in_index).count();
        tokens.get(1 + index)?.is_any("=≈").then_some(index + 2)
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

    /// The roots in one item.
    fn values(&self, mut item: &[Token], mut listing: Listing) -> Result<Vec<RootClaim>> {
        let mut names = 0;
        while let Some(length) = self.name_length(item) {
            // The last relation stays, since an ≈ says something about what follows.
            (item, names) = (&item[length - usize::from(self.name_length(&item[length..]).is_none())..], names + 1);
        }
        if let [value @ .., sign, name] = item
            && sign.is('=')
            && self.is_variable(name)
        {
            item = value;
        }
        if let Some(abscissa) = self.point(item) {
            (item, listing) = (abscissa, Listing::AsPoint);
        }
        if let Some(token) = item.iter().find(|token| self.is_variable(token) || token.is_any("⇒⇔↦>")) {
            return Err(Error::syntax("a root is a number, without the variable")
                .with_help("give only the roots, not the working")
                .at(token.span()));
        }
        // In `1 ± √5 ≈ 3.24, −1.24`, what follows the last ± is a root of its own.
        let last_sign = item.iter().rposition(|token| token.is_any("±∓"));
        let end = last_sign.and_then(|sign| outermost(item).find(|&index| index > sign && item[index].is_any("=≈")));
        let (both, single) = item.split_at(last_sign.map_or(0, |_| end.unwrap_or(item.len())));
        let mut claims = self.both_signs(both)?;
        if !single.is_empty() {
            let mut chain = self.chain(single, false)?;
            if let Some(argument) = chain.argument.take() {
                if !chain.links.iter().all(|link| link.node.is_zero()) {
                    return Err(Error::syntax("a value other than 0 names no root").at(span_of(single)));
                }
                (chain.links, listing) = (vec![Link::new(argument)], Listing::AsPoint);
            }
            claims.push(RootClaim { chain, multiplicity: (names > 1 && both.is_empty()).then_some(names), listing });
        }
        Ok(claims)
    }

    /// One claim for each choice of signs. The nth ± of every link in a chain takes the same sign.
    fn both_signs(&self, item: &[Token]) -> Result<Vec<RootClaim>> {
        let sides = split(item, |token| token.is_any("=≈"));
        let signs = sides.iter().map(|side| side.iter().filter(|token| token.is('±')).count()).max().unwrap_or(0);
        if signs > MOST_PLUS_MINUS {
            return Err(Error::limit("one root has more ± than the limit of 4").at(span_of(item)));
        }
        let claim = |pattern: usize| {
            let mut later = pattern;
            let settle = |token: &Token| {
                let (is_minus, rest) = match token.kind {
                    Kind::Sign('±') => (Some(later & 1 == 1), later >> 1),
                    Kind::Sign('∓') => (Some(pattern & 1 == 0), later),
                    Kind::Sign('=' | '≈') => (None, pattern),
                    _ => (None, later),
                };
                later = rest;
                Token {
                    kind: is_minus.map_or(token.kind, |is_minus| Kind::Sign(if is_minus { '-' } else { '+' })),
                    ..*token
                }
            };
            let chain = self.chain(&item.iter().map(settle).collect::<Vec<_>>(), false)?;
            Ok(RootClaim { chain, multiplicity: None, listing: Listing::PlusMinus })
        };
        (0..if item.is_empty() { 0 } else { 1 << signs.max(1) }).map(claim).collect()
    }

    /// The a of `(a, 0)` or `N₁(a|0)`.
    fn point<'t>(&self, item: &'t [Token]) -> Option<&'t [Token]> {
        let name = item.iter().take(4).position(|token| token.is('('))?;
        let is_named = item[0].letter().is_some();
        self.abscissa(&item[name..], is_named).filter(|_| is_named || name == 0 || name == 1 && item[0].is('='))
    }

    fn abscissa<'t>(&self, bracketed: &'t [Token], is_named: bool) -> Option<&'t [Token]> {
        let [abscissa @ .., separator, ordinate] = inside_brackets(bracketed)? else { return None };
        let is_zero = ordinate.is_numeral() && ordinate.text(self.text).bytes().all(|byte| b"0.".contains(&byte));
        (is_zero && !abscissa.is_empty() && (separator.is_any(",;|") || is_named && separator.is('/')))
            .then_some(abscissa)
    }
}
