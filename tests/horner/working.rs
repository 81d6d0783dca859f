//! Right working of each kind is correct in every spelling, and one false number or sign in it is found in its line.

use proptest::prelude::*;

use crate::judging::{Case, assert_verdicts};
use crate::program::{command, finish, horner, seeded, transcripts};

/// In `lines`, a number that may be falsified stands in ‹› by itself, in «» with a sign before it, and in ⟨⟩ where
/// its sign does not matter.
struct Exercise {
    task: &'static str,
    question: String,
    operand: String,
    lines: String,
}

/// `r`, `s` and `t` differ in size, `r` < `s`, and `a` > 1.
fn exercises([r, s, t]: [i64; 3], a: i64) -> Vec<Exercise> {
    let (p, q, d) = (-r - s, r * s, (r - s).pow(2));
    let (b, c, [minus_r, minus_s, minus_t]) = (a * p, a * q, [-r, -s, -t]);
    let [c2, c1, c0] = [p - t, q - t * p, -t * q];
    let [rr, ss, tt] = [r * r, s * s, t * t];
    let (quadratic, cubic) = (format!("x^2{p:+}x{q:+}"), format!("x^3{c2:+}x^2{c1:+}x{c0:+}"));
    let table = format!("{t} | 1 ‹{c2}› ‹{c1}› ‹{c0}›\n| ‹{t}› ‹{}› ‹{}›\n1 ‹{p}› ‹{q}› ⟨0⟩", t * p, t * q);
    let division =
        format!("-(x^3«{minus_t}»x^2)\n‹{p}›x^2«{c1}»x\n-(‹{p}›x^2«{}»x)\n‹{q}›x«{c0}»\n-(‹{q}›x«{c0}»)\n⟨0⟩", -t * p);
    let roots = format!("x=‹{r}› or x=‹{s}›");
    let plain = |task, question: String, lines: String| Exercise { task, question, operand: String::new(), lines };
    let with = |task, operand: String, lines: String| Exercise { task, question: cubic.clone(), operand, lines };
    vec![
        plain("roots", format!("{a}x{s:+}={}", a * r + s), format!("‹{a}›x=‹{}› |:{a}\nx=‹{r}›", a * r)),
        plain(
            "roots",
            quadratic.clone(),
            format!("(x«{minus_r}»)(x«{minus_s}»)=0\nx«{minus_r}»=0 or x«{minus_s}»=0\n{roots}"),
        ),
        plain(
            "roots",
            format!("{a}x^2{b:+}x{c:+}"),
            format!("a=‹{a}›, b=‹{b}›, c=‹{c}›\nD=‹{}›\nx=(‹{}›±sqrt(⟨{0}⟩))/‹{}›\n{roots}", a * a * d, -b, 2 * a),
        ),
        plain(
            "roots",
            quadratic.clone(),
            format!("p=‹{p}›; q=‹{q}›\nx1,2=‹{}›/2±sqrt(⟨{d}⟩/4)\nL={{‹{r}›; ‹{s}›}}", -p),
        ),
        plain(
            "roots",
            format!("x^2{:+}x={}", -2 * r, ss - rr),
            format!(
                "x^2«{}»x«{rr}»=‹{ss}›\n(x«{minus_r}»)^2=‹{ss}›\nx«{minus_r}»=±⟨{}⟩\nx1=‹{}›, x2=‹{}›",
                -2 * r,
                s.abs(),
                r + s,
                r - s
            ),
        ),
        plain(
            "roots",
            format!("x^4{:+}x^2{:+}", -rr - ss, rr * ss),
            format!(
                "z=x^2\nz^2«{}»z«{}»=0\nz=‹{rr}› or z=‹{ss}›\nx=±⟨{}⟩ or x=±⟨{}⟩",
                -rr - ss,
                rr * ss,
                r.abs(),
                s.abs()
            ),
        ),
        plain("roots", cubic.clone(), format!("f({t})=⟨0⟩\n{table}\nx^2«{p}»x«{q}»=0\n{roots}")),
        plain("roots", cubic.clone(), format!("x=‹{t}›\n({cubic}):(x{minus_t:+})=x^2«{p}»x«{q}»\n{division}\n{roots}")),
        plain(
            "factor",
            format!("{a}x^2{b:+}x{c:+}"),
            format!(
                "‹{a}›(x^2«{p}»x«{q}»)\n=‹{a}›(x(x«{minus_r}»)«{minus_s}»(x«{minus_r}»))\n=‹{a}›(x«{minus_r}»)(x«{minus_s}»)"
            ),
        ),
        plain(
            "factor",
            format!("{}u^2-{tt}v^2", a * a),
            format!("(⟨{a}⟩u)^2-(⟨{t}⟩v)^2\n(‹{a}›u«{t}»v)(‹{a}›u«{minus_t}»v)"),
        ),
        plain(
            "expand",
            format!("(x{minus_r:+})(x{minus_s:+})"),
            format!("x^2«{minus_s}»x«{minus_r}»x«{q}»\n=x^2«{p}»x«{q}»"),
        ),
        with("divide", format!("x{minus_t:+}"), format!("({cubic}):(x{minus_t:+})=x^2«{p}»x«{q}»\n{division}")),
        with("divide", format!("x{minus_t:+}"), format!("{table}\nq(x)=x^2«{p}»x«{q}»\nR=⟨0⟩")),
        with("table", t.to_string(), format!("{table}\nf({t})=⟨0⟩")),
        with("eval", t.to_string(), format!("f({t})=‹{}›«{}»«{}»«{c0}»\n=⟨0⟩", tt * t, c2 * tt, c1 * t)),
        plain("solve", format!("{s}-{a}x<{}", s - a * r), format!("‹{}›x<‹{}›\nx>‹{r}›\n(‹{r}›, inf)", -a, -a * r)),
        plain(
            "solve",
            format!("{quadratic}>=0"),
            format!("(x«{minus_r}»)(x«{minus_s}»)>=0\n{roots}\nx<=‹{r}› or x>=‹{s}›"),
        ),
        plain(
            "solve",
            format!("(x{minus_r:+})/(x{minus_s:+})<=0"),
            format!("x≠‹{s}›\nx«{minus_r}»=0\nL=[‹{r}›; ‹{s}›["),
        ),
        plain(
            "solve",
            format!("{}/(x{minus_t:+})={a}", a * (r - t)),
            format!("‹{}›=‹{a}›(x«{minus_t}»)\nx=‹{r}›", a * (r - t)),
        ),
    ]
}

/// Each choice of `style` takes one of the spellings of a sign.
fn spelt(text: &str, style: &[usize]) -> String {
    let spellings: [(&str, &[&str]); 8] = [
        ("^2", &["²", "^2", "^{2}"]),
        ("^3", &["³", "**3", "^3"]),
        (" or ", &[" oder ", " ∨ ", "; ", " or "]),
        ("sqrt", &["√", "Wurzel", "sqrt"]),
        ("±", &["+-", "+/-", "±", "\\pm "]),
        ("=", &[" = ", "="]),
        ("-", &["−", "-"]),
        ("\n", &["\n", "\r\n", " // ", "\n\n"]),
    ];
    let respell = |text: String, ((sign, ways), choice): (&(&str, &[&str]), &usize)| {
        text.replace(sign, ways[choice % ways.len()])
    };
    spellings.iter().zip(style).fold(text.replace("<=", "≤").replace(">=", "≥"), respell)
}

/// The working with `change` made to its marked number at `place`, and the line of that number.
fn written(lines: &str, place: usize, change: fn(i64, char) -> i64) -> (String, Option<usize>) {
    let (mut text, mut line, mut rest) = (String::new(), None, lines);
    for index in 0.. {
        let Some((start, mark)) = rest.char_indices().find(|(_, own)| "‹«⟨".contains(*own)) else { break };
        let (number, after) = rest[start + mark.len_utf8()..].split_once(['›', '»', '⟩']).unwrap();
        let mut number: i64 = number.parse().unwrap();
        text += &rest[..start];
        if index == place {
            (number, line) = (change(number, mark), Some(text.matches('\n').count() + 1));
        }
        text += &if mark == '«' { format!("{number:+}") } else { number.to_string() };
        rest = after;
    }
    (text + rest, line)
}

proptest! {
    #![proptest_config(seeded(6))]

    #[test]
    fn one_false_number_or_sign_is_found_in_its_line(
        sizes in prop::sample::subsequence(vec![2i64, 3, 7, 11, 17], 3).prop_shuffle(),
        signs in prop::array::uniform3(prop::sample::select(vec![1, -1])),
        a in 4..7i64,
        styles in prop::collection::vec(prop::array::uniform8(0..12usize), 5),
    ) {
        let [r, s, t] = [0, 1, 2].map(|index| sizes[index] * signs[index]);
        let changes: [fn(i64, char) -> i64; 2] =
            [|number, _| number + 1009, |number, mark| if mark == '⟨' { number + 2003 } else { -number }];
        let mut cases: Vec<Case> = Vec::new();
        for Exercise { task, question, operand, lines } in exercises([r.min(s), r.max(s), t], a) {
            let mut add = |answer: String, verdict: String| cases.push([task.into(), question.clone(), operand.clone(), answer, verdict]);
            let right = written(&lines, usize::MAX, changes[0]).0;
            styles.iter().for_each(|style| add(spelt(&right, style), "correct".into()));
            for (place, change) in (0..lines.matches(['‹', '«', '⟨']).count()).flat_map(|place| changes.map(|own| (place, own))) {
                let (falsified, line) = written(&lines, place, change);
                if falsified != right {
                    add(spelt(&falsified, &styles[place % styles.len()]), format!("wrong step@{}", line.unwrap()));
                }
            }
        }
        assert_verdicts(&cases);
    }
}

#[test]
fn working_comes_from_standard_input() {
    let output =
        finish(&mut command(&["check", "roots", "2x+3=7", "-", "--format", "json"]), b"2x = 4\r\n\r\nx = 3\r\n");
    let result = &output.lines()[0];
    assert_eq!((output.code, &result["findings"][0]["line"]), (1, &2.into()));
    assert_eq!(result["marks"], serde_json::json!(["true", "false"]));
}

#[test]
fn too_many_lines_are_refused_by_the_limit() {
    let output = finish(&mut command(&["check", "roots", "x-2", "-"]), "x = 2\n".repeat(10_001).as_bytes());
    assert!(output.code == 2 && output.out.contains("limit of 10,000"), "{}", output.out);
}

#[test]
fn a_formula_is_solved_for_the_letter_that_is_named() {
    let code = |answer| horner(&["check", "solve", "1/f = 1/u + 1/v", answer, "--for", "u"]).code;
    assert_eq!(["1/u = 1/f - 1/v\nu = fv/(v-f)", "u = f - v"].map(code), [0, 1]);
}

transcripts! {
    marked_working: [
        "check roots 2x^2-8x=10 '2x^2-8x=10 // x^2-4x=10 // (x-2)^2=14 // x=2±√14'",
        "check roots x^2=3x 'x^2=3x |:x // x=3' --lang de",
        "check factor 2x^2-18 '2(x^2-9) // 2(x-3)^2 // 2(x-3)(x+3)'",
        "check divide x^2+5x+7 x+2 '(x^2+5x+7):(x+2)=x+7 R -7 // -(x^2+2x) // 7x+7 // -(7x+14) // -7'",
        "check roots x^2-4 'x^2=4 // x=±2 presumably'",
        "check solve '3-2x>=7' '-2x>=4 // x>=-2 // [-2, inf)'",
        "check solve '(x-1)/(x+3)>=0' ']-∞;-3] ∪ [1;∞[' --lang de",
        "check solve 'x^2/(x-2)=4/(x-2)' 'x^2=4 // x=±2'",
        "check expand '(a+b)^2' a^2+b^2",
    ];
}
