//! Compiles the Fluent files in `locales/` into the tables that `src/language/catalogue.rs` reads.
//!
//! The tables hold offsets and no pointers, so the program neither parses nor relocates anything when it starts.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::{env, fs};

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement, VariantKey};
use intl_pluralrules::{PluralRuleType, PluralRules};

/// The start and the end, in the text or in the parts.
type Slice = (usize, usize);

#[derive(Default)]
struct Tables {
    text: String,
    /// Each is the source code of a `Part`.
    parts: Vec<String>,
}

fn main() {
    println!("cargo::rerun-if-changed=locales");
    let files = fs::read_dir("locales").expect("locales/ can be read").flatten().map(|entry| entry.file_name());
    let mut codes: Vec<String> =
        files.filter_map(|name| Some(name.to_str()?.strip_suffix(".ftl")?.to_owned())).collect();
    codes.sort_by_key(|code| (code != "en", code.clone()));

    let (mut tables, mut arguments) = (Tables::default(), BTreeMap::new());
    let languages: Vec<_> = codes.iter().map(|code| tables.language(code, &mut arguments)).collect();
    let mut entries = Vec::new();
    for (key, names) in &arguments {
        let wordings: Vec<_> = languages.iter().map(|sentences| sentences.get(key)).collect();
        let (key, names) = (tables.words(key), tables.words(&Vec::from_iter(names.clone()).join(" ")));
        entries.push(format!("Entry {{ key: {key:?}, arguments: {names:?}, wordings: {wordings:?} }}"));
    }
    let plurals: Vec<_> = codes.iter().map(|code| plural_forms(code)).collect();
    let source = [
        format!("const LANGUAGES: usize = {};", codes.len()),
        format!("static CODES: [&str; LANGUAGES] = {codes:?};"),
        format!("static PLURALS: [[u8; 200]; LANGUAGES] = {plurals:?};"),
        format!("static TEXT: &str = {:?};", tables.text),
        format!("static PARTS: [Part; {}] = [{}];", tables.parts.len(), tables.parts.join(",\n")),
        format!("static ENTRIES: [Entry; {}] = [{}];", entries.len(), entries.join(",\n")),
    ];
    let folder = env::var_os("OUT_DIR").expect("cargo names a folder");
    fs::write(Path::new(&folder).join("catalogue.rs"), source.join("\n")).expect("that folder can be written");
}

/// The plural form of each count below 200, by the rules of Unicode's CLDR: from 0 for `zero` to 5 for `other`.
fn plural_forms(code: &str) -> Vec<u8> {
    let language: unic_langid::LanguageIdentifier = code.parse().expect("a file in locales/ is named like de.ftl");
    let rules = PluralRules::create(language, PluralRuleType::CARDINAL).expect("the language has plural rules");
    (0..200usize).map(|count| rules.select(count).expect("a count has a form") as u8).collect()
}

impl Tables {
    /// The sentences of one file. The first language that has a key sets its `arguments`.
    fn language(&mut self, code: &str, arguments: &mut BTreeMap<String, BTreeSet<String>>) -> BTreeMap<String, Slice> {
        let path = format!("locales/{code}.ftl");
        let source = fs::read_to_string(&path).unwrap_or_else(|error| panic!("{path}: {error}")).replace('\r', "");
        let resource = fluent_syntax::parser::parse(source.as_str()).unwrap_or_else(|(_, errors)| {
            let line = source.bytes().take(errors[0].pos.start).filter(|&byte| byte == b'\n').count() + 1;
            panic!("{path}:{line}: {}", errors[0])
        });
        let mut sentences = BTreeMap::new();
        for entry in &resource.body {
            let Entry::Message(message) = entry else { continue };
            let (key, mut names) = (message.id.name, BTreeSet::new());
            let wording = message.value.as_ref().and_then(|pattern| self.pattern(pattern, &mut names));
            let wording = wording.unwrap_or_else(|| panic!("{path}: {key} may hold only text, arguments and choices"));
            assert!(sentences.insert(key.to_owned(), wording).is_none(), "{path}: {key} stands twice");
            arguments.entry(key.to_owned()).or_insert(names);
        }
        sentences
    }

    fn pattern(&mut self, pattern: &Pattern<&str>, names: &mut BTreeSet<String>) -> Option<Slice> {
        let part = |element: &PatternElement<&str>| match element {
            PatternElement::TextElement { value } => Some(format!("Part::Words({:?})", self.words(value))),
            PatternElement::Placeable { expression } => self.expression(expression, names),
        };
        let parts = pattern.elements.iter().map(part).collect::<Option<_>>()?;
        Some(self.row(parts))
    }

    fn expression(&mut self, expression: &Expression<&str>, names: &mut BTreeSet<String>) -> Option<String> {
        match expression {
            Expression::Inline(InlineExpression::StringLiteral { value }) => {
                let words = fluent_syntax::unicode::unescape_unicode_to_string(value);
                Some(format!("Part::Words({:?})", self.words(&words)))
            }
            Expression::Inline(InlineExpression::VariableReference { id }) => {
                names.insert(id.name.to_owned());
                Some(format!("Part::Argument({:?})", self.words(id.name)))
            }
            Expression::Select { selector: InlineExpression::VariableReference { id }, variants } => {
                names.insert(id.name.to_owned());
                let (mut ordered, mut parts) = (Vec::from_iter(variants), Vec::new());
                ordered.sort_by_key(|variant| variant.default);
                for variant in ordered {
                    let (VariantKey::Identifier { name } | VariantKey::NumberLiteral { value: name }) = variant.key;
                    let wording = self.pattern(&variant.value, names)?;
                    parts.push(format!("Part::Variant({:?}, {wording:?})", self.words(name)));
                }
                Some(format!("Part::Choice({:?}, {:?})", self.words(id.name), self.row(parts)))
            }
            _ => None,
        }
    }

    fn words(&mut self, words: &str) -> Slice {
        self.text += words;
        (self.text.len() - words.len(), self.text.len())
    }

    fn row(&mut self, parts: Vec<String>) -> Slice {
        let start = self.parts.len();
        self.parts.extend(parts);
        (start, self.parts.len())
    }
}
