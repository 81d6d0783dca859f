//! The cases of the benchmark, each with what horner and the rivals are asked.

use crate::families::{self, Poly, Random};
use crate::letters;

pub enum Task {
    Factor,
    /// Factoring these lines, which are in several letters.
    Letters(String),
    /// With its digits.
    Roots(usize),
    Newton(usize),
    /// In this closed interval, or anywhere.
    RealRoots(Option<[&'static str; 2]>),
    /// A power, as text that horner and PARI/GP both read, and as FLINT's expression.
    Expand(&'static str, &'static str),
    Taylor(&'static str),
    /// With the second polynomial.
    Gcd(Poly),
    /// The readings, one a line, for `CURVE`.
    Eval(String),
}

/// A calibration curve, highest power first.
pub const CURVE: [&str; 7] = ["-4.1e-7", "2.3e-5", "-3.07e-4", "1.2e-2", "-0.21", "19.5", "0.25"];

pub struct Case {
    pub name: &'static str,
    pub task: Task,
    pub polynomials: Vec<Poly>,
}

impl Task {
    pub fn command(&self) -> &'static str {
        match self {
            Self::Factor | Self::Letters(_) => "factor",
            Self::Roots(_) | Self::RealRoots(_) => "roots",
            Self::Newton(_) => "newton",
            Self::Expand(..) => "expand",
            Self::Taylor(_) => "taylor",
            Self::Gcd(_) => "gcd",
            Self::Eval(_) => "eval",
        }
    }

    pub fn digits(&self) -> usize {
        match self {
            Self::Roots(digits) | Self::Newton(digits) => *digits,
            Self::Eval(_) => 8,
            _ => 15,
        }
    }
}

pub fn all() -> Vec<Case> {
    let mut random = Random(1819);
    let case = |task, name, polynomial| Case { name, task, polynomials: vec![polynomial] };
    let exercises = Vec::from_iter((0..20_000).map(|_| random.exercise()));
    let readings = (0..1_000_000).map(|_| random.reading() + "\n").collect();
    let common = random.dense(1_000, 60);
    let [one, other] = [(); 2].map(|()| families::product([common.clone(), random.dense(1_000, 60)]));
    let repeated = [vec![random.dense(40, 30); 5], vec![random.dense(60, 30); 2]].concat();
    let mut cases = vec![
        case(Task::Factor, "one exercise", exercises[0].clone()),
        Case { task: Task::Factor, name: "20,000 exercises", polynomials: exercises.clone() },
        Case { task: Task::Roots(15), name: "20,000 exercises", polynomials: exercises },
        Case { task: Task::Eval(readings), name: "a million readings, degree 6", polynomials: Vec::new() },
        Case {
            task: Task::Expand("(x+3)^8000", "fmpz_poly([3, 1]) ** 8000"),
            name: "(x + 3)⁸⁰⁰⁰",
            polynomials: Vec::new(),
        },
        case(Task::Taylor("3"), "random, degree 4,000, at 3", random.dense(4_000, 30)),
        case(Task::Gcd(other), "degree 2,000, with 1,000 in common", one),
        case(Task::Factor, "repeated factors, degree 320", families::product(repeated)),
        case(Task::RealRoots(Some(["0", "1/2"])), "random, degree 3,000, between 0 and 1/2", random.dense(3_000, 20)),
        case(Task::RealRoots(None), "x²⁰⁰⁰⁰ + x² − 1, real ones", families::trinomial(20_000)),
        case(Task::Factor, "Swinnerton-Dyer, degree 128", families::swinnerton_dyer(7)),
        case(Task::Factor, "Swinnerton-Dyer, degree 256", families::swinnerton_dyer(8)),
        case(Task::Factor, "x²⁵²⁰ − 1", families::roots_of_unity(2520)),
        case(Task::Factor, "Wilkinson, degree 160", families::wilkinson(160)),
        case(
            Task::Factor,
            "four random factors of degree 100",
            families::product([100; 4].map(|n| random.dense(n, 100))),
        ),
        case(Task::Factor, "random irreducible, degree 1,000", random.dense(1_000, 64)),
        case(Task::Roots(30), "Wilkinson, degree 160", families::wilkinson(160)),
        case(Task::Roots(30), "Chebyshev, degree 160", families::chebyshev(160)),
        case(Task::Roots(30), "Mandelbrot, degree 255", families::mandelbrot(8)),
        case(Task::Roots(30), "Mandelbrot, degree 511", families::mandelbrot(9)),
        case(Task::Roots(30), "Mignotte, degree 200", families::mignotte(200, 100)),
        case(Task::Roots(1_000), "random, degree 100, 1,000 digits", random.dense(100, 20)),
        case(Task::Roots(15), "random, degree 1,000", random.dense(1_000, 20)),
        case(Task::Roots(15), "random, degree 3,000", random.dense(3_000, 20)),
        case(Task::Newton(100_000), "x³ − 2x − 5, 100,000 digits", families::wallis()),
        case(Task::Newton(1_000_000), "x³ − 2x − 5, 1,000,000 digits", families::wallis()),
    ];
    let lettered = |(name, lines)| Case { task: Task::Letters(lines), name, polynomials: Vec::new() };
    cases.extend(letters::all().into_iter().map(lettered));
    cases
}
