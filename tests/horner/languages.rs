//! `--lang` and the locale: what follows them, and what must not.

use std::collections::BTreeSet;

use crate::program::{QUARTIC, command, finish, horner, horner_in, transcripts};

transcripts! {
    german_notation: [
        "QUARTIC --digits 4 --lang de",
        "'(x-1)^2(x^2+1)' --lang de",
        "roots 'x^5-x+1' --real --digits 5 --lang de --format plain",
        "roots 'x^2+1' --real --lang de --format latex",
        "divide '2x^3+x-5' 'x-2' --method long --lang de",
        "gcd 'x^2-1' 'x-1' --lang de",
        "eval 0,5x --at 3 --lang de --decimal-point",
    ];
    german_errors: [
        "'(x-1)(x+2' --lang de",
        "roots x^2 --reel --lang de",
        "nulstellen x^2 --lang de",
        "newton 'x^2-x' --from 0,5 --lang de",
        "wert x^2 --bei 1 --punkte a.txt --sprache de",
        "x --lang fr",
    ];
}

fn under(locale: &[(&str, &str)], arguments: &[&str], input: &str) -> String {
    let mut command = command(arguments);
    command.env_remove("LC_ALL").env_remove("LC_MESSAGES").env_remove("LANG").envs(locale.iter().copied());
    let output = finish(&mut command, input.as_bytes());
    output.err + &output.out
}

const GERMAN: &[(&str, &str)] = &[("LANG", "de_DE.UTF-8")];

#[test]
fn the_flag_goes_before_the_locale_and_an_unknown_locale_gives_english() {
    for (locale, flag, label) in [
        (GERMAN, &[][..], "Fehler:"),
        (GERMAN, &["--lang", "en"], "error:"),
        (&[("LANG", "de_DE"), ("LC_MESSAGES", "fr_FR")], &[], "error:"),
        (&[("LC_ALL", "de_AT@euro"), ("LC_MESSAGES", "en_GB")], &[], "Fehler:"),
        (&[("LC_ALL", ""), ("LANG", "de")], &[], "Fehler:"),
        (&[], &["--lang=DE"], "Fehler:"),
    ] {
        assert!(under(locale, &[&["x^"], flag].concat(), "").starts_with(label), "{locale:?} {flag:?}");
    }
}

#[test]
fn scripts_do_not_notice_the_locale() {
    for line in ["0.5x^2=1 --steps --format json", "1,000x --format json", "eval x/4 --points - --digits 3"] {
        let arguments = Vec::from_iter(line.split(' '));
        assert_eq!(under(GERMAN, &arguments, "1\n2.5\n"), under(&[], &arguments, "1\n2.5\n"));
    }
    let [mut english, mut german] =
        ["en", "de"].map(|code| horner(&["0.5x^2=1", "--format", "json", "--lang", code]).lines().remove(0));
    assert_ne!(english["notes"].take(), german["notes"].take());
    assert_eq!(english, german);
    assert_eq!(horner(&["1,000x", "--lang", "de"]).code, 2);
}

#[test]
fn the_examples_of_the_german_help_mean_what_the_english_ones_do() {
    let examples = |command: &str, language: &str| -> Vec<Vec<String>> {
        let help = horner(&[command, "--help", "--lang", language]).out;
        help.lines().filter_map(|line| shlex::split(line.strip_prefix("  horner ")?)).collect()
    };
    assert_eq!(horner(&["hilfe", "wert"]).out, horner(&["wert", "--hilfe"]).out);
    assert_eq!(horner(&["hilfe", "wert"]).out, horner(&["eval", "-h"]).out);
    let folder = tempfile::tempdir().unwrap();
    let result = |words: Vec<String>| {
        let seed = if ["practice", "übe"].contains(&&*words[0]) { &["--seed", "1"][..] } else { &[] };
        let words = words.iter().map(String::as_str).chain(seed.iter().copied()).chain(["--format", "json"]);
        horner_in(folder.path(), &words.collect::<Vec<_>>()).out
    };
    for command in "factor roots eval divide newton expand integrate build check hint practice plot".split(' ') {
        let (english, german) = (examples(command, "en"), examples(command, "de"));
        assert!(!english.is_empty() && english != german, "{command}");
        for (english, german) in english.into_iter().zip(german) {
            assert_eq!(result(english), result(german.clone()), "{german:?}");
        }
    }
}

/// The words of a catalogue's sentences, without its keys, arguments and variants.
fn words_of(text: &str) -> BTreeSet<String> {
    let lines = text.lines().filter(|line| !line.starts_with('#'));
    let sentences =
        lines.map(|line| line.split_once(" =").filter(|_| !line.starts_with(' ')).map_or(line, |(_, rest)| rest));
    let words = sentences.flat_map(str::split_whitespace).filter(|word| !word.starts_with(['$', '[', '*']));
    words.flat_map(|word| word.split(|c: char| !c.is_alphabetic())).map(str::to_lowercase).collect()
}

#[test]
fn a_german_pupil_meets_no_english_word() {
    let german = words_of(include_str!("../../locales/de.ftl"));
    let english = &words_of(include_str!("../../locales/en.ftl")) - &german;
    for arguments in [
        &[QUARTIC, "--steps"][..],
        &["x^2-3x+1", "--steps"],
        &["factor", "x^5-x+1", "--steps"],
        &["derive", "x^3", "--steps"],
        &["gcd", "x^3-1", "x^2-1", "--steps"],
        &["newton", "x^3-2x-5", "--from", "2", "--round", "3", "--steps"],
        &["taylor", "x^3", "--at", "1", "--steps"],
        &["eval", "x^3", "--at", "1+i", "--steps", "--count"],
        &["divide", "x^3", "2x-1", "--steps"],
        &["1 < 1/x <= 2", "--steps"],
        &["analyse", "x^4-4x^3", "--at", "1", "--steps"],
        &["build", "--through", "(0|1); (1|3)", "--steps"],
        &["integrate", "x^3-x", "--between", "-1", "2", "--steps"],
        &["plot", "x^3-x"],
        &["x^2-kx+4", "--steps"],
        &["roots", "v=s/t", "--for", "t", "--steps"],
        &["check", "nullstellen", "x^2-5x+6", "x^2-5x=6\nx=6"],
        &["check", "faktorisieren", "x^2-1", "(x-1)(x+1", "--steps"],
        &["check", "wert", "x^2", "4"],
        &["check", "irgendwas", "x^2", "4"],
        &["tipp", "nullstellen", "x^3-2x^2-5x+6"],
        &["übe", "--level", "gemischt", "--steps"],
        &["übe", "ausmultiplizieren", "--method", "symmetrisch"],
        &["faktorisiere", "x^3+8", "--method", "gruppieren"],
        &["faktorisiere", "x^3+8", "--method", "raten"],
        &["x^2 +"],
        &["divide", "x"],
        &["--file", "absent.txt"],
        &["--help"],
    ] {
        let printed = under(GERMAN, arguments, "");
        // What is typed stays as it is.
        let words = printed.split_whitespace().filter(|word| !word.starts_with("--") && !arguments.contains(word));
        let found = &words_of(&words.collect::<Vec<_>>().join("\n ")) & &english;
        assert!(
            found.iter().all(|word| word.len() < 3 || ["man", "completions"].contains(&word.as_str())),
            "{found:?} in {printed}"
        );
    }
}
