use super::wording::{question, task};

/// The task, the polynomial, and the divisor, point and domain where there are any.
fn reading(sentence: &str) -> String {
    match question(sentence) {
        None => "no question".into(),
        Some(Err(_)) => "unsure".into(),
        Some(Ok(setting)) => {
            let rest = [("by", setting.divisor), ("at", setting.at), ("over", setting.over), ("for", setting.main)];
            let rest = rest.into_iter().filter_map(|(name, value)| Some(format!(" | {name} {}", value?)));
            format!("{}: {}{}", setting.task, setting.polynomial, rest.collect::<String>())
        }
    }
}

#[test]
fn questions_are_read_from_their_sentences_or_declined() {
    let mut faults = Vec::new();
    for line in include_str!("questions.txt").lines().filter(|line| !line.is_empty() && !line.starts_with("//")) {
        let (sentence, wanted) = line.split_once(" ⟶ ").unwrap();
        let found = reading(sentence.trim());
        faults.extend((found != wanted).then(|| format!("{line}, but {found}")));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn a_task_has_synonyms_but_no_conditions() {
    let names = ["Zeros", "factorise", "Nullstellen bestimmen", "Polynomdivision", "Horner-Schema", "multiply out"];
    assert_eq!(names.map(|name| task(name).unwrap().name()), ["roots", "factor", "roots", "divide", "table", "expand"]);
    assert!(["sum of roots", "real roots", "factor and solve", "remainder", ""].iter().all(|name| task(name).is_err()));
}
