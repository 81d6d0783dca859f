//! Reads a question from its sentence, such as `2. Find the roots of f(x) = x² − 2`.

use super::phrase::{Part, parts};
use super::vocabulary::Word;
use crate::error::{Error, Result};
use crate::homework::Task;

/// No teacher's question is longer, and an essay need not be searched.
const LONGEST_SENTENCE: usize = 4000;

/// A question as texts, which are still to be read.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Setting {
    pub task: String,
    pub polynomial: String,
    pub divisor: Option<String>,
    pub at: Option<String>,
    pub over: Option<String>,
    /// The letter to solve for.
    pub main: Option<String>,
}

/// The task of a cell such as `roots`, `Factorise` or `Nullstellen bestimmen`.
pub(super) fn task(name: &str) -> Result<Task> {
    Task::from_name(name).or_else(|error| {
        let known = |part| if let Part::Known(word) = part { Some(word) } else { None };
        let words =
            Some(name).filter(|name| name.len() < 100).and_then(|name| parts(name).into_iter().map(known).collect());
        // A domain belongs in its own column, and would be lost here.
        let words: Option<Vec<Word>> =
            words.filter(|words: &Vec<_>| !words.iter().any(|w| matches!(w, Word::Domain(_))));
        words.and_then(|words| named_task(&words, false)).map_or(Err(error), Task::from_name)
    })
}

/// The one task that the words ask for. `has_call` tells of an `f(2)` among the formulas.
fn named_task(words: &[Word], has_call: bool) -> Option<&'static str> {
    let has = |word| words.contains(&word);
    let mut tasks: Vec<_> =
        words.iter().filter_map(|word| if let Word::Task(name) = word { Some(*name) } else { None }).collect();
    tasks.extend(has_call.then_some("eval"));
    if let Some(place) = words.iter().position(|&word| word == Word::Product) {
        let before = words[..place].iter().rfind(|word| !matches!(word, Word::Filler | Word::The));
        tasks.push(if before == Some(&Word::As) { "factor" } else { Some("expand").filter(|_| words.len() > 1)? });
    }
    tasks.sort_unstable();
    tasks.dedup();
    match tasks[..] {
        [] | ["solve"] if has(Word::Brackets) => Some("expand"),
        ["expand", "solve"] if has(Word::Brackets) => Some("expand"),
        // The quotient or the remainder alone is another question.
        _ if !has(Word::Quotient) && words.windows(2).any(|pair| pair == [Word::The, Word::Remainder]) => None,
        [] if has(Word::Division) || has(Word::Quotient) && has(Word::Remainder) => Some("divide"),
        _ if has(Word::Quotient) != has(Word::Remainder) && !has(Word::Division) && tasks != ["divide"] => None,
        // "Factor out" asks for the common factor only.
        ["factor"] if words.windows(2).any(|pair| pair == [Word::Task("factor"), Word::Out]) => None,
        [task] if has(Word::Remainder) => Some(task).filter(|&task| task == "divide"),
        [] if has(Word::Scheme) && !has(Word::Remainder) => Some("table"),
        ["expand", "taylor"] => Some("taylor"),
        [task] => Some(task),
        _ => None,
    }
}

/// What stands between the brackets of `f(…)`.
fn argument(formula: &str) -> Option<&str> {
    let formula = formula.trim_end_matches([' ', '=']);
    let inner = formula.strip_prefix(['f', 'g', 'h', 'p', 'q', 'F', 'G', 'P', 'Q'])?.trim_start_matches("\\left");
    inner.strip_prefix('(')?.strip_suffix(')').map(|inner| inner.trim_end_matches("\\right")).filter(|inner| {
        let depths = inner.chars().scan(0, |depth, c| {
            *depth += i32::from(c == '(') - i32::from(c == ')');
            Some(*depth)
        });
        depths.min().is_some_and(|least| least >= 0)
    })
}

fn is_letter(text: &str) -> bool {
    text.chars().count() == 1 && text.chars().all(char::is_alphabetic)
}

/// Has no letter but i and those of names such as `sqrt`.
fn is_constant(text: &str) -> bool {
    text.split(|c: char| !c.is_ascii_alphabetic()).all(|run| ["", "i", "pi", "sqrt", "frac", "dfrac"].contains(&run))
}

/// The letter and the number in `2`, `x = 2` or `x_0 = 2`.
fn point(formula: &str) -> Option<(&str, String)> {
    let (name, value) = formula.split_once('=').unwrap_or(("x", formula));
    let name = name.trim().trim_end_matches(['_', '{', '0', '}', '₀']);
    (is_letter(name) && is_constant(value)).then(|| (name, value.trim().to_owned()))
}

/// As `--at` takes them.
fn at(points: &[(&str, String)]) -> Option<String> {
    match points {
        [] => None,
        [("x", value)] => Some(value.clone()),
        _ => Some(Vec::from_iter(points.iter().map(|(name, value)| format!("{name} = {value}"))).join(", ")),
    }
}

/// The a of `(x − a)`.
fn centre(formula: &str) -> Option<String> {
    let inner = formula.strip_prefix('(').and_then(|inner| inner.strip_suffix(')')).unwrap_or(formula);
    let rest = inner.strip_prefix(char::is_alphabetic)?.trim_start();
    (rest.starts_with(['+', '-', '−']) && is_constant(rest)).then(|| format!("-({rest})"))
}

/// `None` for a sentence without a formula. The error tells what stands in the way of being sure.
pub(super) fn question(sentence: &str) -> Option<Result<Setting>> {
    let parts = Some(sentence).filter(|sentence| sentence.len() <= LONGEST_SENTENCE).map(parts)?;
    let lower = sentence.to_lowercase();
    // German schools stop at the reals, and English ones go on.
    let linear = [("linearfaktor", "R"), ("linear factors", "C")].into_iter().find(|(words, _)| lower.contains(words));
    let with_domain = |own: Setting| match linear.filter(|_| own.task == "factor" && own.over.is_none()) {
        Some((_, domain)) => Setting { over: Some(domain.into()), ..own },
        None => own,
    };
    let has_exercise = parts.iter().any(|part| matches!(part, Part::Formula(text) if is_exercise(text)));
    has_exercise.then(|| setting(&parts).map(with_domain))
}

/// As `6x^3/2x` has, whose x stands outside the denominator, though a teacher seldom means that.
fn has_loose_denominator(formula: &str) -> bool {
    formula.match_indices('/').any(|(bar, _)| {
        let (top, bottom) = (formula[..bar].rsplit([' ', '+', '-', '−', '=']).next(), &formula[bar + 1..]);
        let after = bottom.trim_start_matches(|own: char| own.is_ascii_digit());
        after.len() < bottom.len()
            && after.starts_with(char::is_alphabetic)
            && top.is_some_and(|top| top.contains(char::is_alphabetic))
    })
}

fn is_relation(formula: &str) -> bool {
    formula.contains(['=', '<', '>', '≤', '≥', '≠'])
        || ["\\le", "\\ge", "\\ne"].iter().any(|sign| formula.contains(sign))
}

/// More than a label such as `2` or `a-c`.
fn is_exercise(formula: &str) -> bool {
    let has_substance = formula.contains(char::is_numeric) || formula.matches(char::is_alphabetic).count() > 2;
    let has_sign = formula.contains(['²', '³', '-', '−', '–', ',']) || formula.contains(")(") || is_relation(formula);
    formula.contains(['+', '^']) || has_sign && has_substance
}

fn setting(parts: &[Part]) -> Result<Setting> {
    let unsure = |why| Error::syntax(why).with_help(say!("wording-help"));
    let (mut setting, mut words, mut formulas, mut points) = (Setting::default(), Vec::new(), Vec::new(), Vec::new());
    let (mut lead, mut called, mut unknown, mut mentioned) = (None, None, None, Vec::new());
    for (index, part) in parts.iter().enumerate() {
        let is_after_article =
            matches!(&parts[..index], [.., Part::Formula(text)] if text == "a" || text.ends_with(" a"));
        match part {
            // "Find a root" asks for one.
            Part::Known(Word::Task("roots" | "solve")) if is_after_article => {
                return Err(unsure(say!("wording-word", word = "a")));
            }
            Part::Unknown(word) => return Err(unsure(say!("wording-word", word))),
            Part::Known(word) => {
                if let Word::Domain(domain) = word {
                    // "Real and complex" is the larger of the two.
                    setting.over = setting.over.filter(|over| over == "C").or(Some((*domain).into()));
                }
                lead = if matches!(word, Word::Filler | Word::The | Word::Out | Word::Which | Word::As) {
                    lead
                } else {
                    Some(*word)
                };
                words.push(*word);
            }
            Part::Formula(text) => match (lead.take(), argument(text)) {
                (Some(Word::Over), _) if text.len() < 12 && !text.contains(char::is_numeric) => {
                    setting.over = Some(text.replace("\\mathbb", "").replace(['{', '}', ' '], ""));
                }
                (Some(Word::At), _) if is_letter(text) && !["f", "i"].contains(&text.as_str()) => unknown = Some(text),
                (_, Some(inner)) if is_constant(inner) => {
                    points.push(("x", inner.to_owned()));
                    called = text.get(..1);
                }
                // It only refers to the polynomial.
                (_, inner) if is_letter(inner.unwrap_or(text)) && words.last() != Some(&Word::By) => {
                    mentioned.push(text);
                }
                (Some(Word::By), _) if !formulas.is_empty() && setting.divisor.is_none() => {
                    setting.divisor = Some(text.clone());
                }
                (Some(Word::At), _) if point(text).is_some() => points.extend(point(text)),
                (Some(Word::Task("taylor")), _) if words.last() == Some(&Word::Filler) && centre(text).is_some() => {
                    points.extend(centre(text).map(|centre| ("x", centre)));
                }
                _ if !formulas.is_empty() && text.contains('=') && point(text).is_some() => {
                    points.extend(point(text));
                }
                _ => formulas.push(text),
            },
        }
    }
    let (asks_which, has_call) = (words.contains(&Word::Which), called.is_some());
    let names_none = !has_call && !words.iter().any(|word| matches!(word, Word::Task(_) | Word::Product));
    let task = match formulas[..] {
        [formula]
            if asks_which
                && names_none
                && is_relation(formula)
                && !formula.contains(")=")
                && !formula.contains(") =") =>
        {
            Some("solve")
        }
        _ => named_task(&words, has_call),
    };
    let task = task.ok_or_else(|| unsure(say!("wording-task")))?;
    if let ("expand", [first], Some(second)) = (task, &formulas[..], &setting.divisor) {
        return Ok(Setting { task: task.into(), polynomial: format!("({first})({second})"), ..Setting::default() });
    }
    let [polynomial] = formulas[..] else { return Err(unsure(say!("wording-formulas"))) };
    // "For which k has it real solutions" and "Find k if it has" do not ask to solve for k, or for x.
    let main = unknown.filter(|letter| task == "solve" && asks_which == names_none && polynomial.contains(*letter));
    let is_beside_x = |letter: &String| letter != "x" && polynomial.contains('x');
    let is_parameter = |letter: &&String| {
        let is_name = polynomial.strip_prefix(*letter).is_some_and(|rest| rest.trim_start().starts_with(['(', '=']));
        ["solve", "roots"].contains(&task) && is_beside_x(letter) && polynomial.contains(*letter) && !is_name
    };
    let has_its_points = match (task, &points[..]) {
        ("eval", [(first, _), further @ ..]) => further.iter().all(|(name, _)| name != first),
        ("eval" | "taylor" | "table", points) => points.len() == 1,
        _ => points.is_empty(),
    };
    // "In ℕ" and "in ℚ" change the answer.
    for set in mentioned.iter().filter(|letter| !polynomial.contains(**letter)) {
        match set.as_str() {
            "N" | "Z" | "ℕ" | "ℤ" => return Err(unsure(say!("wording-word", word = *set))),
            "Q" | "ℚ" => setting.over = Some("Q".into()),
            "R" | "ℝ" => setting.over = Some("R".into()),
            "C" | "ℂ" => setting.over = Some("C".into()),
            _ => {}
        }
    }
    // F(2) and f(2) are no values of f and f′.
    let head = polynomial.split_once("(x)").map(|(head, _)| head).filter(|head| head.chars().count() < 3);
    let is_clear = has_its_points
        && called.is_none_or(|name| head.is_none_or(|head| head == name))
        // "Löse … auf" without an equation is about brackets.
        && !(task == "solve" && words.contains(&Word::Out) && !is_relation(polynomial))
        && !(task == "expand" && has_loose_denominator(polynomial))
        && (task == "divide" || setting.divisor.is_none())
        && (main.is_some() || !unknown.is_some_and(is_beside_x))
        && !mentioned.iter().any(is_parameter);
    if !is_clear {
        return Err(unsure(say!("wording-formulas")));
    }
    Ok(Setting { task: task.into(), polynomial: polynomial.clone(), at: at(&points), main: main.cloned(), ..setting })
}
