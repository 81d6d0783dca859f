//! Steps, hints and exercises. The rules and the checker are written apart, so each tests the other.

use std::collections::HashSet;

use horner::{Format, Request, Verdict};
use proptest::prelude::*;
use serde_json::Value;

use crate::program::{horner, json, seeded, transcripts};

transcripts! {
    steps_of_factoring: [
        "factor 2x^4-32 --steps",
        "factor 6x^2+x-2 --steps",
        "factor '(x-5)^2+6(x-5)+8' --steps",
        "factor '(x+5)^3-64x^3' --steps",
        "factor x^2-6x+9-y^2 --steps",
        "factor 2x^3+x^2+x-1 --steps",
        "factor x^2-2x-1 --over R --steps",
        "factor x^5+x+1 --steps",
    ];
    steps_of_solving: [
        "roots '(x+1)/2+(x-1)/3=4' --steps",
        "roots '(x-1)(x+2)^2=0' --steps",
        "roots x^3=2 --real --steps",
        "roots x^4-5x^2-36=0 --real --steps",
        "roots 2x^2-8x-5=0 --steps",
        "roots 6x^4-35x^3+62x^2-35x+6 --steps",
        "roots x^3-6x^2+11x-6 --method long-division",
        "'2/(x-1) - (x-3)/(x+1) = 1/3' --steps",
    ];
    steps_in_letters: [
        "roots ax+3=b-x --steps",
        "roots 'V = 4/3 pi r^3' --for r --steps",
        "roots '1/f = 1/u + 1/v' --for u --steps",
        "roots '(x-a)^2=b' --steps --lang de",
        "roots x^2+kx+4 --steps",
        "expand '(2a-3b)^2-(a+b)(a-b)' --steps",
        "derive ax^3+bx^2+c --order 2 --steps",
        "eval x^2-3xy+y^2 --at x=2,y=-3 --steps",
    ];
    steps_of_rewriting: [
        "expand '2(2x-3)^2-(x+1)(x-5)' --steps",
        "derive 3x^4-x^2+5x-1 --order 2 --steps",
        "derive '(2x+1)^4' --steps",
        "gcd x^3-1 x^2-1 --steps",
        "eval '(x-1)(x+2)^2' --at -3 --steps",
    ];
    steps_in_german: [
        "roots 6x+8=2x-19 --steps --lang de",
        "roots 3x^3=75x --steps --lang de",
        "factor 6x^2+x-2 --steps --lang de",
        "roots x^2+x+1 --steps --lang de",
        "roots x^2-6x=13 --method ergänzung --lang de --format latex",
        "'x^2/(x-2) = 4/(x-2)' --steps --lang de",
        "'2(x-1) < 5x+4' --steps --lang de",
        "factor x^3+8 --method gruppieren --lang de",
    ];
}

fn request(command: &str, task: &str, polynomial: &str, language: &str) -> Request {
    let request = Request::new(command).with("polynomial", polynomial).language(language.parse().unwrap());
    if command == task { request } else { request.with("task", task) }
}

fn verdict(task: &str, polynomial: &str, answer: &str) -> Verdict {
    request("check", task, polynomial, "en").with("answer", answer).respond().unwrap().verdict().unwrap()
}

fn methods(arguments: &[&str]) -> String {
    let steps = json(&[arguments, &["--steps"]].concat())["steps"].as_array().unwrap().clone();
    steps.iter().map(|step| step["method"].as_str().unwrap()).collect::<Vec<_>>().join(" ")
}

#[test]
fn the_form_of_an_exercise_chooses_its_methods() {
    for (arguments, wanted) in [
        (&["factor", "3x^3+6x^2-12x-24"][..], "common-factor grouping difference-of-squares"),
        (&["factor", "x^2+3x-2x-6"], "grouping"),
        (&["factor", "3(x-2)+x(2-x)"], "common-factor"),
        (&["factor", "x^2-y^2+x-y"], "grouping"),
        (&["factor", "x^4+4"], "complete-square difference-of-squares"),
        (&["factor", "6+x-x^2"], "common-factor sum-product"),
        (&["factor", "(x+1)(x+2)-6"], "distribute collect sum-product"),
        (&["factor", "x^2+x+1"], "result"),
        (&["roots", "x^2=100"], "take-roots"),
        (&["roots", "x^2-100=0"], "difference-of-squares zero-product"),
        (&["roots", "x^2-100=0", "--lang", "de"], "balance take-roots"),
        (&["roots", "x(x-2)=3(x-2)"], "balance common-factor zero-product"),
        (&["roots", "x^2+6x+9=25"], "perfect-square take-roots"),
        (&["roots", "x^2-6x=13"], "complete-square take-roots"),
        (&["roots", "x^3+x^2-4x-4"], "grouping difference-of-squares zero-product"),
        (&["roots", "1,1,-4,-4"], "horner difference-of-squares zero-product"),
        (&["roots", "(x-3)^2=16", "--method", "pq-formula"], "binomial balance pq-formula"),
        (&["expand", "(x+1)^2", "--method", "distribute"], "distribute collect"),
    ] {
        assert_eq!(methods(arguments), wanted, "{arguments:?}");
    }
}

#[test]
fn a_method_that_does_not_fit_names_those_that_do() {
    let error = &json(&["factor", "x^3+8", "--method", "grouping"])["error"];
    assert_eq!(error["code"], "undefined");
    assert!(error["message"].as_str().unwrap().contains("the same bracket"));
    assert_eq!(error["help"], "the methods that fit are sum-of-cubes, horner and long-division");
    assert_eq!(json(&["roots", "x^2-1", "--method", "guess"])["error"]["code"], "syntax");
}

#[test]
fn huge_steps_give_way_to_the_result() {
    for (arguments, result) in [
        (&["expand", "(x+1)^200"][..], "+ 200x + 1"),
        (&["expand", "(a+b+c+d)^12"], "+ d¹²"),
        (&["roots", "x^41-3x+2", "--real"], "= 1\n"),
        (&["derive", "(x^2+x+1)^90+x"], "+ 91\n"),
    ] {
        let printed = horner(&[arguments, &["--steps"]].concat());
        assert!(printed.code == 0 && printed.out.contains("too long") && printed.out.contains(result), "{arguments:?}");
    }
}

#[test]
fn a_hint_goes_on_from_any_route() {
    for (task, polynomial, working, method, words) in [
        ("factor", "x^2-5x+6", "", "sum-product", "product 6 and the sum -5."),
        ("factor", "6x^2+x-2", "6x^2+4x-3x-2", "grouping", "same bracket"),
        ("factor", "x^2+1", "", "result", "irreducible"),
        ("factor", "x^3-2x^2-5x+6", "1 -2 -5 6\n1 | 1 -1 -6\n1 -1 -6 0", "horner", "no remainder"),
        ("roots", "6x+8=2x-19", "", "balance", "subtract 2x from both sides"),
        ("roots", "x^2=3x", "x=3", "balance", "0 on one side"),
        ("roots", "x^3-2x^2-5x+6", "x=3", "horner", "3 is a root"),
        ("roots", "x^4-5x^2+4", "z=x^2\nz^2-5z+4=0\nz=1 or z=4", "substitution", "for z again"),
        ("roots", "x^4-5x^2+4", "z=x^2\nz=1 or z=4\nx^2=1 or x^2=4\nx=+-2", "take-roots", "Go on with x^2 = 1."),
        ("roots", "x^3-x-1", "", "result", "No school method"),
        ("roots", "2(x+1)=2x+3", "", "distribute", "in the bracket"),
        ("roots", "2(x+1)=2x+3", "2x+2=2x+3", "balance", "true or false"),
        ("roots", "2x+1=2x+3", "1=3", "balance", "true or false"),
        ("roots", "2(x+1)=2x+2", "", "balance", "true or false"),
        ("roots", "ax+3=b-x", "ax+x=b-3", "common-factor", "x out of ax + x"),
        ("factor", "a^2-b^2+a-b", "(a-b)(a+b)+(a-b)", "common-factor", "a - b"),
        ("solve", "2(x-1)<5x+4", "", "distribute", "brackets"),
        ("solve", "2(x-1)<5x+4", "2x-2<5x+4", "balance", "to one side"),
        ("solve", "2(x-1)<5x+4", "2x-2<5x+4\n-3x<6", "balance", "turns round"),
        ("solve", "1<2x+1<5", "0<2x<4", "balance", "all three parts"),
        ("solve", "1<x^2<4", "", "balance", "two inequalities"),
        ("solve", "x^2+2x<8", "", "balance", "the other is 0"),
        ("solve", "x^2+2x<8", "x^2+2x-8<0", "critical-points", "Find the roots"),
        ("solve", "x^2+2x<8", "(x+4)(x-2)<0", "critical-points", "a factor is 0"),
        ("solve", "x^2+2x<8", "(x+4)(x-2)<0\nx=-4 or x=2", "sign-chart", "each interval"),
        ("solve", "(x+1)/(x-2)>=3", "", "balance", "one fraction"),
        ("solve", "(x+1)/(x-2)>=3", "(7-2x)/(x-2)>=0", "critical-points", "denominator is 0"),
        ("solve", "x+6/x=5", "", "clear-denominators", "common denominator"),
        ("solve", "x+6/x=5", "x^2+6=5x", "balance", "subtract 5x"),
        ("expand", "(x+2)(x-5)", "x^2-5x+2x-10", "collect", "like terms"),
    ] {
        let hint = json(&["hint", task, polynomial, working]);
        assert!(hint["method"] == method && hint["message"].as_str().unwrap().contains(words), "{working}: {hint}");
    }
    assert_eq!(json(&["hint", "divide", "x^3-1", "x^2+1"])["method"], "long-division");
    for (arguments, words) in [
        (&["roots", "x^2-5x+6", "D=25-24=1"][..], "sign of the discriminant"),
        (&["roots", "x^4-5x^2+4", "z=x^2"], "in your new letter"),
        (&["roots", "x^4-5x^2+4", "z=x^2 // z1=1, z2=4"], "back"),
        (&["roots", "x^3=4x", "x^2=4 // x=±2"], "loses a root"),
        (&["factor", "x^3-6x^2+11x-6", "f(1)=0"], "Divide by its linear factor"),
        (&["eval", "x^2-3x", "--at", "-2", "4+6"], "Work it out"),
        (&["divide", "x^3-8", "x-2", "x^2 R 2x^2-8"], "ivide"),
    ] {
        let hint = json(&[&["hint"], arguments].concat());
        assert!(hint["message"].as_str().unwrap().contains(words), "{arguments:?}: {hint}");
    }
    let slip = ["factor", "x^2-5x+6", "(x+2)(x+3)"];
    let [hint, check] =
        ["hint", "check"].map(|command| horner(&[&[command], &slip[..], &["--format", "json"]].concat()));
    assert_eq!((hint.out, hint.code), (check.out, 1));
}

/// The lines of the steps and their printed text are correct answers, and hints lead to the end.
fn works_out(task: &str, polynomial: &str, method: Option<&str>, language: &str) -> Vec<String> {
    let by_method = |request: Request| method.into_iter().fold(request, |request, name| request.with("method", name));
    let response = by_method(request(task, task, polynomial, language)).flag("steps").respond().unwrap();
    let steps = response.steps().unwrap();
    let lines = steps.iter().flat_map(|step| step.lines().to_vec()).collect::<Vec<_>>().join("\n");
    // The cases of a parameter are a remark on the result, and no part of the working.
    let has_cases = response.render(Format::Json).unwrap().contains(r#""cases":"#);
    for answer in [lines].into_iter().chain((!has_cases).then(|| response.render(Format::Text).unwrap())) {
        assert_eq!(verdict(task, polynomial, &answer), Verdict::Correct, "{task} {polynomial}\n{answer}");
    }
    let mut working: Vec<String> = Vec::new();
    for _ in 0..30 {
        let asking = by_method(request("hint", task, polynomial, language)).with("answer", working.join("\n"));
        let response = asking.flag("steps").respond().unwrap();
        let hint = response.hint().unwrap().unwrap_or_else(|| panic!("{task} {polynomial} slips: {working:#?}"));
        match (hint.method(), &response.steps().unwrap()[..]) {
            (None, _) => return steps.iter().map(|step| step.method().to_owned()).collect(),
            (_, [next]) => working.extend_from_slice(next.lines()),
            _ => panic!("{task} {polynomial} ends on {hint:?}: {working:#?}"),
        }
    }
    panic!("{task} {polynomial} goes in a circle: {working:#?}");
}

const METHODS: &str = "common-factor grouping difference-of-squares perfect-square sum-of-cubes difference-of-cubes \
    sum-product split-middle substitution balance zero-product take-roots complete-square quadratic-formula pq-formula \
    palindrome horner long-division distribute binomial collect";

fn questions(arguments: &[&str]) -> Vec<Value> {
    horner(&[&["practice", "--format", "json"], arguments].concat()).lines()
}

#[test]
fn each_method_solves_its_own_exercises() {
    for (method, language) in METHODS.split(' ').zip(["en", "de"].into_iter().cycle()) {
        for exercise in questions(&["--method", method, "--count", "4", "--seed", "1819"]) {
            let [task, question, answer] =
                ["task", "question", "answer"].map(|field| exercise[field].as_str().unwrap());
            assert!(works_out(task, question, Some(method), language).iter().any(|used| used == method), "{question}");
            assert_eq!(verdict(task, question, answer), Verdict::Correct, "{question}: {answer}");
        }
    }
}

#[test]
fn steps_and_hints_reach_the_end_of_unusual_exercises() {
    for (task, polynomial, method) in [
        ("roots", "x^4-2x^2-2", None),
        ("roots", "x^2+x+1", None),
        ("roots", "(x^2-x)^2-8(x^2-x)+12=0", None),
        ("roots", "0.2x^4-1.4x^3-11x^2+11x+30", None),
        ("roots", "x^2+6x+9=25", Some("quadratic-formula")),
        ("factor", "1,1,-4,-4", None),
        ("factor", "x^2=5x-6", None),
        ("factor", "x^4+x^3-7x^2-x+6", Some("long-division")),
        ("expand", "(x+1)^3-x(x-(2-x))", None),
    ] {
        for language in ["en", "de"] {
            works_out(task, polynomial, method, language);
        }
    }
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn steps_and_hints_of_random_exercises_are_correct(
        seed in 0..1_000_000u32,
        (task, level) in prop::sample::select(&[
            ("factor", "mixed"), ("factor", "two-letters"), ("factor", "fractions"), ("factor", "repeated"),
            ("roots", "mixed"), ("roots", "equations"), ("roots", "two-letters"), ("roots", "quadratic"),
            ("expand", "mixed"), ("expand", "two-letters"), ("expand", "repeated"),
        ][..]),
        language in prop::sample::select(&["en", "de"][..]),
    ) {
        for exercise in questions(&[task, "--level", level, "--count", "4", "--seed", &seed.to_string()]) {
            works_out(task, exercise["question"].as_str().unwrap(), None, language);
        }
    }
}

#[test]
fn the_key_of_every_sheet_is_correct() {
    let solving = ["integers", "fractions", "repeated", "quadratic", "sparse", "mixed", "equations"];
    let in_letters = ["factor", "roots", "expand", "divide", "eval"].map(|task| (task, "two-letters"));
    for (task, level) in solving.map(|level| ("solve", level)).into_iter().chain(in_letters) {
        for exercise in questions(&[task, "--level", level, "--count", "6", "--seed", "1819"]) {
            let field = |name: &str| exercise[name].as_str();
            let asking = request("check", task, field("question").unwrap(), "en");
            let given = ["divisor", "at", "answer"].into_iter().filter_map(|name| Some((name, field(name)?)));
            let response = given.fold(asking, |asking, (name, value)| asking.with(name, value)).respond().unwrap();
            assert_eq!(response.verdict(), Some(Verdict::Correct), "{exercise}");
        }
    }
}

#[test]
fn the_steps_of_fractions_inequalities_and_values_are_correct() {
    let drawn =
        ["equations", "mixed"].map(|level| questions(&["solve", "--level", level, "--count", "6", "--seed", "7"]));
    let drawn = drawn.iter().flatten().map(|exercise| exercise["question"].as_str().unwrap());
    let unusual =
        ["x^2/(x-2) = 4/(x-2)", "1/(x-2)+1/(x+2) = 4/(x^2-4)", "2(x+1)/x-(x-3)/(x+1) = 1", "1/x = 0", "x+1/x = 1"];
    let solving = drawn.chain(unusual).map(|question| ("solve", question, None));
    for (task, polynomial, at) in solving.chain([("eval", "x^2-3xy+y", Some("y=-3, x=2"))]) {
        let asking = |command, language| {
            at.into_iter().fold(request(command, task, polynomial, language), |own, at| own.with("at", at))
        };
        for language in ["en", "de"] {
            let response = asking(task, language).flag("steps").respond().unwrap();
            let lines: Vec<String> = response.steps().unwrap().iter().flat_map(|step| step.lines().to_vec()).collect();
            for answer in [lines.join("\n"), response.render(Format::Text).unwrap()] {
                let verdict = asking("check", "en").with("answer", &answer).respond().unwrap().verdict();
                assert_eq!(verdict, Some(Verdict::Correct), "{polynomial}\n{answer}");
            }
        }
    }
}

#[test]
fn a_pole_from_both_signs_must_be_left_out() {
    for (ending, wanted) in [("x=-2", Verdict::Correct), ("x=2\nx=-2", Verdict::Wrong), ("", Verdict::Wrong)] {
        assert_eq!(verdict("solve", "x^2/(x-2)=4/(x-2)", &format!("x^2=4\nx=±2\n{ending}")), wanted, "{ending}");
    }
}

#[test]
fn no_exercise_repeats_on_a_new_sheet_and_an_old_one_says_so() {
    let distinct =
        |sheet: &[Value]| sheet.iter().map(|line| line["question"].to_string()).collect::<HashSet<_>>().len();
    for options in [&["--method", "sum-of-cubes"][..], &["factor", "--level", "sparse", "--degree", "2"]] {
        assert_eq!(distinct(&questions(&[options, &["--count", "150", "--seed", "3"]].concat())), 150);
    }
    let old = questions(&["factor", "--level", "gaps", "--degree", "2", "--count", "8", "--seed", "3"]);
    assert!(old[0]["notes"][0].as_str().unwrap().starts_with(&format!("{} exercises repeat", 8 - distinct(&old))));
    assert!(horner(&["practice", "factor", "--level", "quadratic", "--degree", "2"]).err.contains("rational factors"));
    assert_eq!(questions(&["expand", "--method", "palindrome"])[0]["error"]["help"], "take the task roots");
}
