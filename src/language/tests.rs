use std::collections::BTreeSet;
use std::path::Path;

use super::catalogue::{Part, Slice, parts, words};
use super::math::Math;
use super::{Key, Language, Text};

/// The arguments that a wording shows, and those that it chooses by.
fn arguments(wording: Slice, found: &mut [BTreeSet<&'static str>; 2]) {
    for part in parts(wording) {
        match *part {
            Part::Words(_) => {}
            Part::Argument(name) => drop(found[0].insert(words(name))),
            Part::Choice(name, variants) => {
                found[1].insert(words(name));
                arguments(variants, found);
            }
            Part::Variant(_, wording) => arguments(wording, found),
        }
    }
}

#[test]
fn every_language_has_every_sentence_with_the_same_arguments() {
    let mut faults = Vec::new();
    for (key, language) in Key::all().flat_map(|key| Language::all().map(move |language| (key, language))) {
        let [Some(english), Some(own)] = [Language::default(), language].map(|language| key.wording(language)) else {
            faults.extend(key.wording(language).is_none().then(|| format!("{key:?} is missing in {language:?}")));
            continue;
        };
        let [[shown, choosing], [own_shown, own_choosing]] = [english, own].map(|wording| {
            let mut found = Default::default();
            arguments(wording, &mut found);
            found
        });
        // Where one language needs a plural form, another may need none.
        if own_shown != shown || !own_choosing.is_subset(&(&shown | &choosing)) {
            faults.push(format!("{key:?} has other arguments in {language:?}"));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

fn source(folder: &Path) -> String {
    let read = |path: &Path| if path.is_dir() { source(path) } else { std::fs::read_to_string(path).unwrap() };
    folder.read_dir().unwrap().map(|entry| read(&entry.unwrap().path())).collect()
}

#[test]
fn every_sentence_is_used() {
    let source = ["src", "web/src"].map(|folder| source(&Path::new(env!("CARGO_MANIFEST_DIR")).join(folder))).concat();
    let quoted: BTreeSet<&str> = source.split('"').collect();
    let unused: Vec<Key> = Key::all().filter(|key| !quoted.contains(key.name())).collect();
    assert!(unused.is_empty(), "{unused:?}");
}

/// These keys are passed on as strings, which the compiler does not check.
#[test]
fn every_key_in_a_string_has_a_sentence() {
    let source = source(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"));
    let is_key = |quoted: &&str| {
        quoted.split_once('-').is_some_and(|(group, _)| ["stage", "size", "help", "notation", "exit"].contains(&group))
    };
    let missing: Vec<&str> = source.split('"').filter(is_key).filter(|key| Key::find(key).is_none()).collect();
    assert!(missing.is_empty(), "{missing:?}");
}

#[test]
fn arguments_choose_and_lists_close() {
    let both = |text: Text| {
        ["en", "de_AT.UTF-8"].map(|locale| {
            let formula = |math: &Math| if *math == Math::Separator { "; " } else { "x" }.to_owned();
            text.spelt(Language::of_locale(locale).unwrap(), formula)
        })
    };
    assert_eq!(both(Text::and(["a", "b", "c"])), ["a, b and c", "a, b und c"]);
    assert_eq!(both(Text::or(['x'; 3].map(Math::from))), ["x; x or x", "x; x oder x"]);
    assert_eq!(both(Text::or(["a"])), ["a", "a"]);
    for (surplus, start) in [(1usize, "1 number after"), (0, "0 numbers"), (201, "201 numbers")] {
        assert!(both(say!("pol-surplus", surplus))[0].starts_with(start));
    }
    assert_eq!(Language::of_locale("C.UTF-8"), None);
    assert!(!Key::find("list-and").unwrap().takes(&["last"]));
    assert!(!Key::find("list-and").unwrap().takes(&["last", "other"]));
}
