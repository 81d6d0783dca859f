//! Several letters: what is read, what is printed, and that the two agree.

use horner::{ErrorKind, Multivariate};
use proptest::prelude::*;
use serde_json::json;

use crate::program::{command, finish, horner, json, seeded, transcripts};

transcripts! {
    letters_factored: [
        "factor '4a^2-9b^2'",
        "factor '-18xy^2-27x^2y'",
        "factor 'a^2(b-c)+b^2(c-a)+c^2(a-b)'",
        "factor '(x+y)^7-x^7-y^7' --format plain",
        "factor 'x_1^2/4-x_2^2/9' --format latex",
        "factor 'pi r^2 + 2pi r h'",
        "factor 'x^2+y^2'",
        "gcd '12x^2y-12xy^2' '18x^2-18y^2' --steps",
    ];
    letters_in_schemes: [
        "eval 'x^3+kx-6' --at 2 --steps",
        "eval 'x^2y-3y^2' --at 'x=2, y=-1/2' --steps",
        "eval 'x^3' --at x+h --derivatives 1",
        "divide 'x^4+ax+b' '2x^2-2' --steps",
        "divide 'a^3-b^3' 'a-b' --method long",
        "divide '15x^3y-35xy^2' '-5xy' --steps",
        "taylor 'x^3-x' --at a --steps",
        "expand 'ax^2+(b+1)x+c' --nested",
        "derive 'a^2b+ab^3' --for b --order 2",
        "integrate 'kx^2+1' --between 0 a",
    ];
    roots_with_parameters: [
        "'x^2+kx+4'",
        "roots 'ax^2+bx+c' --steps",
        "roots '(k-1)x^2+2x+1' --lang de",
        "'(x-k)^2(x^2-2)'",
        "roots 'x^3-3x+k'",
        "roots 'kx-k^2'",
        "roots 'x^2+4k^2'",
        "roots 'E = mv^2/2' --for v",
        "roots 'V = 4/3 pi r^3' --for r",
        "roots 'S = 2pi r^2 + 2pi r h' --for r",
        "roots '1/f = 1/a + 1/b' --for b",
    ];
    letters_refused: [
        "roots 'a^2-b^2+1'",
        "newton 'x^2-k' --from 1",
        "'x^2 < k'",
        "factor 'x^2-2y^2' --over R",
        "divide 'x^2+k' 'kx+k+x'",
        "expand 'abcd+1'",
        "expand '3x and 2y'",
        "expand 'x^2 by y'",
        "expand 'f(x)+k'",
        "expand '(a+b+c+d)^100(p+q+r+s)^100'",
    ];
}

#[test]
fn doubtful_texts_are_refused() {
    let many: Vec<String> = (0..27).map(|index| format!("x_{index}")).collect();
    let refused = [
        (
            ErrorKind::NotPolynomial,
            &["log(x)+y", "hello", "sin x + y", "a ln b", "x or y", "x^2 by y", "a/b", "a^b", "a_n"][..],
        ),
        (
            ErrorKind::NotPolynomial,
            &["y + sin 2x", "von x^2-4", "Let x^2=4", "x^2-x=0 in ℕ", "(x+1)^2 aus", "x^2 = 25 cm^2", "20t (in m)"],
        ),
        (ErrorKind::Ambiguous, &["ax+2e+1", "de+1e-5", "x1*y1", "g(t)+x", "x^2 dx", "3t^2dt", "(x+1)dx"]),
        (ErrorKind::Limit, &[&many.join("+"), "(a+b)^999999", "((a+b+c)^100)^100", "(ab)^600000a^600000"]),
    ];
    for (kind, texts) in refused {
        texts.iter().for_each(|text| assert_eq!(text.parse::<Multivariate>().unwrap_err().kind(), kind, "{text}"));
    }
}

#[test]
fn spellings_are_read_as_meant() {
    for (text, meant) in [
        ("by + kx = 4", "k*x + b*y - 4"),
        ("f(x, y) = 2xy²", "2*x*y^2"),
        ("\\frac{1}{2}\\alpha x_{12}", "(1/2)*α*x_12"),
        ("X^2 + xy", "x^2 + x*y"),
        ("a2 - b₂", "a^2 - b_2"),
        ("1e-2ab", "0.01*a*b"),
        ("2 as + of", "2*a*s + f*o"),
        ("ax^2 + dx", "a*x^2 + d*x"),
        ("fₖ(x) = x^2 - k", "x^2 - k"),
        ("fk(x) = x^2 - k", "x^2 - k"),
    ] {
        assert_eq!(json(&["expand", text])["result"]["text"], meant);
    }
}

#[test]
fn one_variable_keeps_its_reading() {
    assert_eq!(json(&["expand", "y = X^2+x"])["result"], json!({"text": "x^2 + x", "coefficients": ["1", "1", "0"]}));
    assert_eq!(json(&["roots", "t^2-2", "--for", "t"]), json(&["roots", "t^2-2"]));
}

#[test]
fn a_capital_is_a_letter_of_its_own_where_one_variable_leaves_nothing() {
    let factors = &json(&["factor", "pi R^2 - pi r^2"])["factors"];
    assert_eq!([0, 1].map(|place| &factors[place]["polynomial"]["text"]), ["R - r", "R + r"]);
    assert_eq!(json(&["factor", "X-x"])["error"]["code"], "undefined");
}

#[test]
fn like_terms_in_a_coefficient_are_collected() {
    assert_eq!(
        json(&["expand", "(a+pi)(a+1)(a+pi)"])["result"]["text"],
        "a^3 + (2*pi + 1)*a^2 + (pi^2 + 2*pi)*a + pi^2"
    );
    assert_eq!(json(&["expand", "(pi+1)(pi-1)ab+ab"])["result"]["text"], "pi^2*a*b");
}

#[test]
fn a_denominator_becomes_a_condition_on_the_other_letters() {
    for (equation, condition) in [("x/(x-a) = 2", "a"), ("(x-a)/(x-1) = 0", "a - 1"), ("(2x-1)/(x^2-a) = 0", "4*a - 1")]
    {
        let conditions = &json(&["roots", equation])["conditions"];
        assert_eq!((&conditions[0]["text"], conditions.get(1)), (&json!(condition), None), "{equation}");
    }
}

#[test]
fn cases_have_exact_ends() {
    let point = |at| json!({"from": at, "to": at, "from_included": true, "to_included": true});
    let cases = &json(&["roots", "(x-k)(x^2-2)"])["cases"];
    assert_eq!(cases[1], json!({"where": [point("-sqrt(2)"), point("sqrt(2)")], "real_roots": 2}));
}

#[test]
fn a_file_may_mix_one_letter_and_several() {
    let arguments = ["eval", "--file", "-", "--at", "k", "--format", "json"];
    let lines = finish(&mut command(&arguments), b"x^2\nhello\nax+1\n1,0,-1\n").lines();
    assert_eq!(
        Vec::from_iter(lines.iter().map(|line| line["value"].as_str())),
        [Some("k^2"), None, Some("a*k+1"), Some("k^2-1")]
    );
}

#[test]
fn factoring_stops_at_the_timeout() {
    let hard = "((x+y+1)^150+x)((x-2y+3)^150+y)";
    assert_eq!(horner(&["factor", hard, "--timeout", "0.05"]).code, 3);
}

fn polynomial(letters: &'static [&str]) -> impl Strategy<Value = String> {
    let coefficient = prop::sample::select(&["1", "-1", "12", "-3/4", "sqrt(2)", "-i", "pi", "1+i"][..]);
    let term = (coefficient, prop::collection::vec(prop::sample::select(letters), 0..6));
    let written = |(coefficient, letters): (&str, Vec<&str>)| {
        format!("({coefficient})*{}*1", letters.join("*")).replace("**", "*")
    };
    prop::collection::vec(term.prop_map(written), 1..4).prop_map(|terms| terms.join("+"))
}

proptest! {
    #![proptest_config(seeded(24))]

    /// These letters can spell abs, cos, ln and mu.
    #[test]
    fn what_is_printed_reads_back(text in polynomial(&["a", "b", "c", "l", "m", "n", "o", "s", "u", "x_1", "λ"])) {
        let f: Multivariate = text.parse()?;
        assert_eq!(f.to_string().parse::<Multivariate>()?, f);
        let printed = horner(&["expand", &format!("f(x) = x + k + {text}")]).out;
        assert_eq!(printed.parse::<Multivariate>()?, f + "x + k".parse::<Multivariate>()?, "{printed}");
    }

    #[test]
    fn each_formula_is_a_root(coefficients in prop::array::uniform3((-4..5i32, -3..4i32)), k in 5..9i32) {
        let [a, b, c] = coefficients.map(|(slope, constant)| format!("({slope}*k^2+{constant}*k)"));
        let text = format!("{a}x^2 + {b}x + {c} + x^2");
        let result = json(&["roots", &text]);
        let with_k = |text: &str| text.replace('k', &format!("({k})"));
        let (f, mut count) = (with_k(&text).parse::<horner::Polynomial>()?, 0);
        for root in result["roots"].as_array().unwrap() {
            assert_eq!(f.evaluate(&with_k(root["exact"].as_str().unwrap()).parse()?)?, 0.into(), "{result}");
            count += root["multiplicity"].as_u64().unwrap();
        }
        assert_eq!(count, 2);
    }
}
