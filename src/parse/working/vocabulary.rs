//! The words that working may hold, in English and German, and the part that each plays.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::statement::{Label, Sort};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    /// It only makes a sentence, or names a method or a unit.
    Filler,
    /// What "all" may be about.
    Subject,
    /// It takes a 0, as in "set it equal to 0".
    Set,
    /// A number after it is the value of a side.
    Side,
    And,
    Or,
    Is,
    About,
    /// "In ℝ", "over ℚ".
    Within,
    Plus,
    Minus,
    /// "Less than", and with "or equal to" the second sign.
    Order([char; 2]),
    Power,
    /// It takes the number before it, as in "2 decimal places".
    Places,
    Not,
    /// A denial by itself, as "impossible" is.
    Empty,
    /// A denial after `Not`.
    Possible,
    Further,
    All,
    Infinitely,
    Each,
    Sort(Sort),
    /// A common factor.
    Common,
    Factorable,
    Prime,
    Label(Label),
    /// It takes a number that only counts, as in "step 2".
    Ordinal,
    Case,
    /// "Positive".
    Signed,
    Multiplicity,
    /// "2-fold".
    Fold,
    /// "Double".
    Folded(usize),
    Number(usize),
}

/// German words stand without their endings, and with ae, oe, ue and ss.
const WORDS: &[(Role, &str)] = &[
    (
        Role::Filler,
        "the an there it its this that these those they we you our my me us has have had at of to into on onto from \
         as by with for so then thus hence therefore because since now next first second third last finally final \
         again also just only still already which what where when if here get got give gives giving gave yields \
         leaves hand obtain find found use using used apply applying need needs must should would will can be been \
         being do does did let take takes taking makes write written rewrite rewriting read solve solving solved \
         simplify simplified simplifying expand expanded expanding distribute collect combine like term terms group \
         grouping grouped split middle complete completing completed completely fully square squares perfect cube \
         cubes difference binomial trinomial quadratic cubic linear formula rule law theorem property method equation \
         expression polynomial function form standard general nested answer result substitution substitute \
         substituting resubstitution resubstitute back replace check checking checked verify think believe means mean \
         proof correct work ok okay yes done qed horner scheme table row synthetic long division power powers exact \
         exactly rounded irrational distinct different same repeated conjugate pair axis graph crosses touches point \
         points foil vieta pq abc mitternachtsformel loesungsformel pqformel abcformel formel binomisch quadratisch \
         ergaenzung qe satz vom von nullprodukt svn svnp snp der die das den dem des ein eine einen einem einer eines \
         es wir ich man sie hat haben gibt bei beim mit aus auf nach zu zur zum im am an als da weil denn daher \
         deshalb damit somit folglich dann nun jetzt zuerst zunaechst danach nochmal wieder nur noch schon auch hier \
         wenn falls muss muessen kann koennen laesst sich wird werden sein sei folgt ergibt ergeben liefert erhaelt \
         erhalten bleibt liegt liegen lautet lauten loese loesen aufloesen umformen umstellen vereinfachen \
         vereinfacht ausmultiplizieren ausmultipliziert zusammenfassen zusammengefasst anwenden anwendung ziehen \
         wurzelziehen radizieren normieren normalform gleichung term funktion polynom antwort ergebnis funktionswert \
         rechnung nebenrechnung ansatz bedingung gegeben gesucht geg ges probe stimmt passt richtig aussage fertig \
         substituieren subst sub ruecksubstitution ruecksubst ruecksub denke glaube bedeutet heisst resubst resub \
         ersetze ersetzen polynomdivision pd hornerschema schema tabelle zeile klammer klammern quadrat gerundet \
         exakt genau verschieden punkt stelle achse beruehrpunkt beruehrstelle vzw vorzeichenwechsel \
         linearfaktorzerlegung linearfaktordarstellung produktform faktorisierung zerlegung factorization \
         factorisation vollstaendig definitionsmenge domain bestimmen berechnen fuer sattelpunkt terrassenpunkt \
         zeichen umdrehen drehen dreht umkehren dividend math away insgesamt ungleichung intervall bereich parabel \
         oben unten geoeffnet offen vorzeichen vorzeichentabelle definitionsbereich randpunkt grenze testwert \
         fallunterscheidung inequality interval notation parabola opens up upward upwards down downward downwards \
         sign signs chart critical boundary flip reverse cross cm mm dm km kg ml sec seconds min minutes hours meter \
         meters metres feet ft inches units euro dollars w.a d.h i.e z.b sekunden minuten stunden le fe ans soll \
         nearest tenth hundredth thousandth figs figures calculator desmos graphing bounce bounces tangent inner \
         outer dots reduce isolate rearrange rearranging remove clear open bracket parentheses parenthesis variable \
         know see shows show seen look working way mental mentally note notice recall remember was were leads getting \
         becomes become finding taken applied comes goes than such some tr gtr wtr taschenrechner bin binom binomi \
         binomische zusammen zsf zsmf aufl ausmult isolieren sortieren ordnen umgeformt umgestellt aufgeloest \
         erweitern berechne rechne bestimme bekommt bekomme kommt raus heraus sieht sehen weiss wissen dass demnach \
         sodass wegen laut nutze nutzen benutze benutzen verwende verwenden mithilfe hilfe ihre seine diese dieser \
         unser mein schneidet beruehrt zweite erste dritte letzte mnf ergaenzen quadr umformung aequivalenzumformung \
         rechenweg loesungsweg antwortsatz kontrolle ueberpruefung pruefen gleichsetzen nullsetzen \
         everything triangle soap attempt hi hello thanks advance hallo danke habe benutzt verwendet komme shaped",
    ),
    (Role::Subject, "number numbers value values true holds satisfied works zahl wert wahr gilt erfuellt"),
    (Role::Set, "set setting put make setze setzen gesetzt"),
    (Role::Side, "left right side sides seite links rechts link recht"),
    (Role::And, "and und sowie but aber"),
    (Role::Or, "or oder bzw either entweder"),
    (Role::Is, "is are equals equal ist sind gleich betraegt"),
    (Role::About, "approx approximately about roughly ca circa ungefaehr etwa rund"),
    (Role::Within, "in over ueber"),
    (Role::Plus, "plus"),
    (Role::Minus, "minus negative"),
    (Role::Not, "no not none cannot cant isnt doesnt dont never without kein nicht ohne nein nie"),
    (
        Role::Empty,
        "error empty nothing dne impossible unsolvable undefined leer unloesbar unmoeglich nichts n.l n.d k.l",
    ),
    (Role::Possible, "possible solvable defined exist exists moeglich loesbar definiert geht existiert vorhanden"),
    (Role::Further, "further other more anymore else additional weiter ander mehr sonst"),
    (Role::All, "all every any always alle immer beliebig"),
    (Role::Infinitely, "infinitely infinite many identity unendlich viele allgemeingueltig"),
    (Role::Each, "each both je jeweils jede beide"),
    (Role::Sort(Sort::Rational), "rational"),
    (Role::Sort(Sort::Real), "real reals reell reel"),
    (Role::Sort(Sort::NotReal), "complex imaginary nonreal komplex imaginaer"),
    (
        Role::Factorable,
        "factored factorable factoring factorise factorize factorised factorized factorisable factorizable reducible \
         faktorisierbar faktorisieren faktorisiert zerlegbar zerlegen zerlegt",
    ),
    (Role::Prime, "prime dnf irreducible unfactorable irreduzibel unzerlegbar prim"),
    (
        Role::Label(Label::Roots),
        "root zero zeroes solution soln sol intercept xintercept nullstelle nst ns nullst loesung losung lsg \
         loesungsmenge schnittpunkt schnittstelle wurzel",
    ),
    (Role::Label(Label::Quotient), "quotient quot restpolynom"),
    (Role::Label(Label::Remainder), "remainder rem rest r"),
    (Role::Label(Label::Discriminant), "discriminant disc diskriminante delta radikand"),
    (
        Role::Label(Label::Other),
        "degree vertex coefficient coefficients leading constant denominator numerator lcd lcm lhs rhs symmetry grad \
         scheitel scheitelpunkt koeffizient leitkoeffizient absolutglied konstante nenner zaehler hauptnenner hn kgv \
         symmetrieachse achsenabschnitt",
    ),
    (Role::Label(Label::Sum), "sum summe"),
    (Role::Label(Label::Product), "product produkt"),
    (Role::Label(Label::Factor), "factor faktor linearfaktor"),
    (Role::Common, "gcf hcf gcd common greatest ggt gemeinsam"),
    (Role::Label(Label::Tried), "inspection candidate divisor plug plugging kandidat teiler einsetzen eingesetzt"),
    (
        Role::Label(Label::Operand),
        "add adding subtract subtracting divide dividing divided multiply multiplying move bring out pull cancel \
         addieren addiere subtrahieren subtrahiere teilen teile geteilt dividieren dividiere durch \
         multiplizieren multipliziere ausklammern ausgeklammert klammere herausheben kuerzen",
    ),
    (
        Role::Label(Label::Rejected),
        "rej reject rejected discard discarded extraneous invalid ignore false contradiction fails entfaellt scheinloesung \
         f.a verwerfen verworfen falsch widerspruch ungueltig",
    ),
    (
        Role::Label(Label::Guessed),
        "pascal try trying tried test testing guess guessing guessed trial raten rate geraten erraten probiere probieren \
         ausprobieren versuch versuche teste testen",
    ),
    (Role::Places, "decimal decimals places dp d.p sf s.f sig significant digits nachkommastelle dezimalstelle nks"),
    (Role::Order(['<', '≤']), "less smaller kleiner"),
    (Role::Order(['>', '≥']), "greater bigger larger groesser"),
    (Role::Power, "hoch"),
    (Role::Ordinal, "step line task exercise question schritt nr nummer aufgabe aufg"),
    (Role::Case, "case fall"),
    (Role::Signed, "positive positiv negativ above below oberhalb unterhalb"),
    (Role::Label(Label::Excluded), "except excluding excluded restriction ausser ausgenommen ausgeschlossen"),
    (Role::Multiplicity, "mult multiplicity multiplicities order vielfachheit vfh vf ordnung"),
    (Role::Fold, "fach fold times mal"),
    (Role::Folded(1), "simple single once einfach"),
    (Role::Folded(2), "double twice doppelt zweifach zweimal doppelnullstelle doppelloesung"),
    (Role::Folded(3), "triple thrice dreifach dreimal"),
    (Role::Folded(4), "quadruple vierfach"),
    (Role::Folded(5), "fuenffach"),
    (Role::Number(1), "one eins"),
    (Role::Number(2), "two zwei"),
    (Role::Number(3), "three drei"),
    (Role::Number(4), "four vier"),
    (Role::Number(5), "five fuenf"),
    (Role::Number(6), "six sechs"),
];

const ENDINGS: [&str; 8] = ["", "s", "e", "n", "en", "er", "es", "em"];

static ROLES: LazyLock<HashMap<&str, Role>> =
    LazyLock::new(|| WORDS.iter().flat_map(|&(role, words)| words.split(' ').map(move |word| (word, role))).collect());

/// In lower case, and spelt as on a keyboard without umlauts.
pub(super) fn plain(word: &str) -> String {
    let lower = word.to_lowercase();
    if lower.is_ascii() {
        lower
    } else {
        lower.replace('ä', "ae").replace('ö', "oe").replace('ü', "ue").replace('ß', "ss")
    }
}

impl Role {
    /// Whether it only makes a sentence, unless other words give it a part.
    pub fn is_filler(self) -> bool {
        matches!(self, Self::Filler | Self::Subject | Self::Set | Self::Side)
    }
}

pub(super) fn role(word: &str) -> Option<Role> {
    let word = plain(word).replace(' ', "");
    // A short stem with an ending is another word, as "res" is no plural of "r".
    let stems = ENDINGS
        .iter()
        .filter_map(|ending| word.strip_suffix(ending).filter(|stem| ending.is_empty() || stem.len() > 2));
    stems.into_iter().find_map(|stem| ROLES.get(stem).copied())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_word_has_two_roles() {
        for &(own, words) in WORDS {
            words.split(' ').for_each(|word| assert_eq!(role(word), Some(own), "{word}"));
        }
    }
}
