//! What a column's heading says that it holds, in English or German.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Field {
    Task,
    Polynomial,
    Answer,
    Divisor,
    At,
    Over,
    /// What a question is worth.
    Points,
    /// In a key: the column that holds the answers.
    Column,
    Variant,
    Student,
    FirstName,
    LastName,
    /// An address or a number, which stands in for a name.
    Account,
    /// These three are added by `--output`.
    Verdict,
    Findings,
    Earned,
    /// What a platform records beside the answers.
    Record,
}

/// Letters and digits only, in lower case. Where a sheet has two of a field's headings, the earlier one counts.
///
/// `Over` has no English synonym, since a sheet may well have a `domain` or a `field` that means a topic.
const HEADINGS: [(Field, &str); 17] = [
    (
        Field::Task,
        "task aufgabe aufgabentyp aufgabenart auftrag arbeitsauftrag tasktype operation instruction exercise",
    ),
    (
        Field::Polynomial,
        "polynomial polynom expression term function funktion funktionsterm equation gleichung fx question frage problem",
    ),
    (
        Field::Answer,
        "answer antwort response studentanswer studentsanswer pupilsanswer schülerantwort answers antworten eingabe \
         working rechenweg result ergebnis solution lösung",
    ),
    (Field::Divisor, "divisor teiler divideby"),
    (Field::At, "at stelle x0 x₀"),
    (Field::Over, "over über zahlbereich zahlenbereich grundmenge"),
    (Field::Points, "points punkte marks maxpoints maximalpunkte worth weight"),
    (Field::Column, "column spalte"),
    (Field::Variant, "variant variante version fassung group gruppe"),
    (
        Field::Student,
        "student pupil learner schüler schülerin schülerinnen schülername studentname pupilname fullname \
         vollständigername name yourname whatisyourname whatsyourname enteryourname yourfullname firstandlastname \
         deinname ihrname wieheißtdu vorundnachname vornameundnachname",
    ),
    (Field::FirstName, "firstname givenname forename vorname"),
    (Field::LastName, "lastname surname familyname nachname familienname"),
    (
        Field::Account,
        "emailaddress email emailadresse username nutzername benutzername anmeldename studentid idnumber idnummer \
         studentnumber matrikelnummer id",
    ),
    (Field::Verdict, "verdict urteil"),
    (Field::Findings, "findings befund"),
    (Field::Earned, "pointsearned erreichtepunkte"),
    (
        Field::Record,
        "timestamp zeitstempel totalscore score gesamtpunktzahl punktzahl starttime startzeit completiontime \
         fertigstellungszeit abschlusszeit totalpoints gesamtpunkte quizfeedback prüfungsfeedback gradepostedtime \
         lastmodifiedtime zeitpunktderletztenänderung state status startedon started begonnenam begonnen completed \
         beendet timetaken duration verbrauchtezeit dauer grade bewertung note institution department abteilung groups \
         gruppen class klasse course kurs period classperiod section date datum time uhrzeit language sprache comment comments \
         kommentar remark remarks bemerkung notes feedback total summe rightanswer correctanswer richtigeantwort",
    ),
];

/// What Forms adds to a question's heading for the columns that go with it.
const COMPANIONS: [&str; 6] = ["score", "points", "feedback", "punkte", "punktzahl", "rückmeldung"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Heading {
    pub field: Field,
    /// As in `Response 3`.
    pub number: Option<usize>,
    /// The heading's place among its synonyms.
    pub rank: usize,
}

/// Without what people vary: letter case, spaces and punctuation.
pub(crate) fn essence(text: &str) -> String {
    text.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

impl Heading {
    pub fn of(text: &str) -> Option<Self> {
        if is_companion(text) {
            return Some(Self { field: Field::Record, number: None, rank: 0 });
        }
        // Longer ones, and those with a formula, are questions.
        let whole = Some(text).filter(|text| text.len() < 60 && !text.contains(['^', '+', '='])).map(essence)?;
        let stem = whole.trim_end_matches(|c: char| c.is_ascii_digit());
        let find = |wanted: &str, number| {
            HEADINGS.iter().find_map(|&(field, names)| {
                Some(Self { field, number, rank: names.split(' ').position(|name| name == wanted)? })
            })
        };
        find(&whole, None).or_else(|| find(stem, Some(whole[stem.len()..].parse().ok()?)))
    }
}

/// `Factor x²-1 [Score]` and `Points - Factor x²-1`.
fn is_companion(text: &str) -> bool {
    let after = text.trim_end().strip_suffix(']').and_then(|text| text.rsplit_once('[')).map(|(_, word)| word);
    let before = [" - ", " – "].iter().filter_map(|dash| text.split_once(dash)).map(|(word, _)| word);
    before.chain(after).any(|word| COMPANIONS.iter().any(|known| word.trim().to_lowercase() == *known))
}

#[cfg(test)]
#[test]
fn each_field_has_its_row_and_each_word_one_field() {
    for (index, (field, names)) in HEADINGS.into_iter().enumerate() {
        assert_eq!(field as usize, index);
        for name in names.split(' ') {
            assert_eq!(
                Heading::of(&name.to_uppercase().replace("SSTDU", "ßTDU")).map(|found| found.field),
                Some(field)
            );
        }
    }
}
