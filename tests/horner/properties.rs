//! Seeded properties. The reference here is naive, runs on `num-rational`, and shares no code with the engine.

use horner::{Number, Polynomial};
use num_rational::BigRational;
use proptest::prelude::*;

use crate::program::{command, finish, seeded};

/// Highest power first.
type Naive = Vec<BigRational>;

fn whole(value: i64) -> BigRational {
    BigRational::from_integer(value.into())
}

fn times(left: &Naive, right: &Naive) -> Naive {
    let mut product = vec![whole(0); left.len() + right.len() - 1];
    for (i, a) in left.iter().enumerate() {
        right.iter().enumerate().for_each(|(j, b)| product[i + j] += a * b);
    }
    product
}

fn value(f: &Naive, x: &BigRational) -> BigRational {
    f.iter().rev().zip(0..).map(|(coefficient, power)| coefficient * x.pow(power)).sum()
}

fn to_engine(f: &Naive) -> Polynomial {
    Polynomial::from_coefficients(f.iter().map(|c| Number::try_from(c.clone()).unwrap()))
}

fn to_naive(f: &Polynomial) -> Naive {
    f.coefficients().iter().map(|c| c.to_big_rational().unwrap()).collect()
}

fn fraction() -> impl Strategy<Value = BigRational> {
    (-30..30i64, 1..9i64).prop_map(|(top, bottom)| whole(top) / whole(bottom))
}

fn polynomial(most_degree: usize) -> impl Strategy<Value = Naive> {
    (1..9i64, prop::collection::vec(fraction(), 1..=most_degree))
        .prop_map(|(leading, lower)| [vec![whole(leading)], lower].concat())
}

/// Monic and irreducible by Eisenstein's criterion.
fn irreducible() -> impl Strategy<Value = Naive> {
    (prop::sample::select(vec![2, 3, 5]), prop::collection::vec(-9..9i64, 0..7), -9..9i64).prop_map(
        |(prime, middle, last)| {
            [vec![1], middle.iter().map(|c| c * prime).collect(), vec![prime * (last * prime + 1)]]
                .concat()
                .into_iter()
                .map(whole)
                .collect()
        },
    )
}

const CONSTANTS: [&str; 22] = [
    "0",
    "1",
    "-1",
    "7",
    "1/3",
    "-5/2",
    "0.2",
    "1.125",
    "1234.567",
    "1e-30",
    "-2.5e40",
    "i",
    "1/2-i",
    "sqrt(2)",
    "(1+sqrt(5))/2",
    "sqrt(-3)/2",
    "pi",
    "2-pi^2/3",
    "cbrt(2)",
    "3^(1/5)",
    "i*cos(1)",
    "1/(1+pi)",
];

const FRAGMENTS: [&str; 48] = [
    "x",
    "y",
    "e",
    "i",
    "1",
    "23",
    "0",
    ".",
    ",",
    ";",
    " ",
    "\n",
    "+",
    "-",
    "*",
    "/",
    "^",
    "(",
    ")",
    "[",
    "]",
    "{",
    "}",
    "=",
    "²",
    "⁻",
    "₁",
    "½",
    "√",
    "π",
    "\\frac",
    "\\sqrt",
    "\\overline",
    "\\",
    "\u{305}",
    "\u{200b}",
    "sqrt",
    "cos",
    "f(x)",
    "±",
    "|",
    "'",
    "_",
    "…",
    "漢",
    "\\text{",
    "<sup>",
    "\u{1b}",
];

pub fn gibberish(words: &'static [&'static str]) -> impl Strategy<Value = String> {
    prop::collection::vec(prop::sample::select([&FRAGMENTS[..], words].concat()), 0..12)
        .prop_map(|parts| parts.concat())
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn values_agree_with_the_reference(f in polynomial(40), x in fraction()) {
        let found = to_engine(&f).evaluate(&x.clone().try_into().unwrap()).unwrap();
        prop_assert_eq!(found.to_big_rational(), Some(value(&f, &x)));
    }

    #[test]
    fn factors_multiply_back(parts in prop::collection::vec(polynomial(3), 1..5)) {
        let f = parts.iter().chain(&parts[..1]).fold(vec![whole(1)], |product, part| times(&product, part));
        let found = to_engine(&f).factor().unwrap();
        let repeated = found.factors().iter().flat_map(|(factor, count)| vec![to_naive(factor); *count]);
        prop_assert_eq!(repeated.fold(vec![found.constant().to_big_rational().unwrap()], |product, factor| times(&product, &factor)), f);
    }

    #[test]
    fn a_product_of_irreducibles_comes_apart_into_them(mut parts in prop::collection::vec(irreducible(), 1..5)) {
        let f = parts.iter().fold(vec![whole(1)], |product, part| times(&product, part));
        let found = to_engine(&f).factor().unwrap();
        let mut factors: Vec<Naive> = found.factors().iter().flat_map(|(factor, count)| vec![to_naive(factor); *count]).collect();
        parts.sort();
        factors.sort();
        prop_assert_eq!(factors, parts);
    }

    #[test]
    fn the_reference_changes_sign_within_half_a_unit_of_each_real_root(f in polynomial(9), digits in 5..40usize) {
        let roots = to_engine(&f).roots(digits).unwrap();
        prop_assert_eq!(roots.iter().map(horner::Root::multiplicity).sum::<usize>(), f.len() - 1);
        for root in roots.iter().filter(|root| root.is_real() && root.multiplicity() == 1 && root.re() != "0") {
            let x = root.re().parse::<Number>().unwrap().to_big_rational().unwrap();
            let exponent = root.re().parse::<f64>().unwrap().abs().log10().floor() as i32;
            let half_unit = whole(10).pow(exponent + 1 - digits as i32) / whole(2);
            prop_assert!(value(&f, &(&x - &half_unit)) * value(&f, &(&x + &half_unit)) <= whole(0), "{}", root.re());
        }
    }
}

proptest! {
    #![proptest_config(seeded(4_000))]

    #[test]
    fn any_text_is_read_or_refused_at_a_place_inside_it(text in prop_oneof![gibberish(&[]), any::<String>()]) {
        if let Some(span) = text.parse::<Polynomial>().err().and_then(|error| error.span()) {
            prop_assert!(span.start <= span.end && span.end <= text.chars().count());
        }
    }
}

proptest! {
    #![proptest_config(seeded(4))]

    #[test]
    fn what_is_printed_reads_back_in_every_format(
        polynomials in prop::collection::vec((prop::sample::select(vec!["x", "e", "λ", "p", "f", "s"]), prop::collection::vec(prop::sample::select(&CONSTANTS[..]), 1..5)), 40),
    ) {
        let written = |(variable, coefficients): &(&str, Vec<&str>)| {
            let term = |(power, c): (usize, &&str)| format!("({})*{variable}^{power}", if *variable == "e" { c.replace('e', "*10^") } else { c.to_string() });
            coefficients.iter().enumerate().map(term).collect::<Vec<_>>().join(" + ")
        };
        let originals: Vec<String> = polynomials.iter().map(written).collect();
        let run = |arguments: &[&str], input: &str| finish(&mut command(&[&["expand", "--file", "-"], arguments].concat()), input.as_bytes());
        for (format, mark) in ["text", "plain", "latex", "markdown", "json"].into_iter().flat_map(|format| ["--decimal-comma", "--decimal-point"].map(|mark| (format, mark))) {
            let output = run(&["--format", format, mark], &originals.join("\n"));
            let printed: Vec<String> = match format {
                "json" => output.lines().iter().map(|line| line["result"]["text"].as_str().unwrap().to_owned()).collect(),
                _ => output.out.split("\n\n").map(|result| result.replace('\n', " ")).collect(),
            };
            prop_assert_eq!(printed.len(), originals.len());
            // Each is read whole, with its name, and the original is taken from it.
            let differences: Vec<String> = printed.iter().zip(&originals).map(|(printed, original)| format!("{printed} - ({})", original.replace("1.125", "9/8"))).collect();
            for (result, difference) in run(&["--format", "json", mark], &differences.join("\n")).lines().iter().zip(&differences) {
                prop_assert_eq!(&result["result"]["text"], "0", "{} gives {}", difference, result);
            }
        }
    }
}
