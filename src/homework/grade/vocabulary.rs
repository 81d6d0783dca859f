//! The words in which teachers set a question, in English and German.
//!
//! A question is graded only if every word of it stands here. One unknown word, such as "sum", "positive" or "why",
//! may ask for something else, and every verdict would be wrong.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Word {
    /// Names the task of this name.
    Task(&'static str),
    /// Names the task `table`, unless it only says how another is to be done.
    Scheme,
    /// "Remove the brackets", where German has the verb for solving.
    Brackets,
    Division,
    Quotient,
    Remainder,
    /// The divisor follows.
    By,
    /// A point may follow.
    At,
    /// A domain follows.
    Over,
    Domain(&'static str),
    /// The question's number may follow.
    Label,
    /// What the question is worth comes before.
    Points,
    Out,
    /// To be written after `As`, and else to be worked out.
    Product,
    As,
    /// "For which x", which asks to solve if no other task is named.
    Which,
    /// "The remainder" is asked for, where "with remainder" only says how to divide.
    The,
    Filler,
}

const WORDS: [(Word, &str); 26] = [
    (
        Word::Task("factor"),
        "factor factors factorise factorize factorisation factorization factored factorised factorized \
         faktorisiere faktorisieren faktorisiert faktorisierte faktorisierung zerlege zerlegen zerlegung faktoren \
         linearfaktoren linearfaktorzerlegung linearfaktordarstellung produktform",
    ),
    (
        Word::Task("roots"),
        "roots root zeros zeroes zero x-intercepts nullstellen nullstelle nullstellenberechnung nullstellenbestimmung",
    ),
    (Word::Task("solve"), "solve solution solutions löse lösen lösung lösungen lösungsmenge"),
    (Word::Task("divide"), "divide dividiere dividieren teile teilen"),
    (Word::Task("eval"), "eval evaluate evaluation value auswerten auswertung werte wert funktionswert einsetzen"),
    (
        Word::Task("expand"),
        "expand expanded expansion multiply simplify add subtract addiere subtrahiere ausmultiplizieren multipliziere \
         multiplizieren vereinfache vereinfachen",
    ),
    (Word::Task("taylor"), "taylor powers potenzen entwickle entwickeln taylorentwicklung taylor-entwicklung"),
    (Word::Scheme, "table horner-schema hornerschema horner-schemas hornerschemas tabelle"),
    (Word::Brackets, "brackets parentheses klammern"),
    (Word::Division, "division polynomdivision"),
    (Word::Quotient, "quotient quotienten"),
    (Word::Out, "out auf"),
    (Word::Product, "product produkt"),
    (Word::As, "as into als"),
    (Word::Which, "which values satisfy holds welche welches gilt erfüllen erfüllt"),
    (Word::Remainder, "remainder rest"),
    (Word::The, "the den"),
    (Word::By, "by durch"),
    (Word::At, "at for when if where about around bei für stelle um nach"),
    (Word::Over, "over über"),
    (Word::Domain("Q"), "rational rationals rationale rationalen integers"),
    (Word::Domain("R"), "real reals reelle reellen"),
    (Word::Domain("C"), "complex komplexe komplexen"),
    (Word::Label, "question exercise problem task no nr aufgabe frage übung"),
    (Word::Points, "points point marks mark pts pt punkte punkt pkt be"),
    (
        Word::Filler,
        "find determine calculate compute give state write list enter type work show use using let given consider \
         perform carry do remove please what are is has have an of to in and with all its it this \
         these each following completely fully far possible exact exactly form your you answer answers working steps \
         below here then down separate separated them commas comma semicolons polynomial function expression \
         equation inequality quadratic cubic quartic trinomial binomial linear numbers set divided long synthetic \
         horner horner's scheme method rule formula factoring factorising factorizing grouping completing square \
         substitution standard interval notation \
         bestimme bestimmen berechne berechnen ermittle ermitteln finde finden gib geben schreibe schreiben notiere \
         nenne stelle stellen führe führen fasse fassen erstelle nutze verwende zusammen gegeben sei ist sind lauten \
         lautet hat wie was sie du bitte der die das dem des von vom mit mithilfe hilfe und \
         aus dar im zu alle vollständig so soweit weit möglich exakt folgende folgenden folgendes deine deinen \
         antwort ergebnis rechenweg lösungsweg trenne polynom polynoms funktion ganzrationalen term terms gleichung \
         ungleichung quadratische quadratischen zahlen pq-formel p-q-formel abc-formel mitternachtsformel binomischen \
         formel formeln ausklammern",
    ),
];

/// These add nothing as a whole, though a word of them may elsewhere.
pub(super) const PHRASES: [&str; 9] = [
    "such that",
    "difference of squares",
    "difference of two squares",
    "difference of cubes",
    "difference of two cubes",
    "sum of cubes",
    "sum of two cubes",
    "perfect square",
    "if possible",
];

/// After one of the first, and maybe an article, one of the second asks for something else.
pub(super) const TURNS: [(&str, &str); 3] = [
    ("with mit", "root roots zero zeros zeroes solution solutions nullstelle nullstellen lösung lösungen"),
    ("square", "root roots"),
    ("a one einen", "factor faktor linearfaktor"),
];
pub(super) const ARTICLES: [&str; 5] = ["the", "der", "den", "dem", "die"];

/// What a question's worth is counted in.
pub(super) const MARKS: &str = "p m pt pts point points mark marks be pkt punkt punkte";

pub(super) fn word(text: &str) -> Option<Word> {
    let lower = text.to_lowercase().replace('’', "'");
    WORDS.iter().find(|(_, words)| words.split(' ').any(|word| word == lower)).map(|&(word, _)| word)
}
