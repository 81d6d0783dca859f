//! The commands and their options.

use std::time::Duration;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand};

use super::argv::{Word, count, seconds};
use crate::homework::practice::Level;
use crate::report::render::Format;
use crate::task::divide::Method;

const EXAMPLES: &str = "\
Exact factors, proved roots, Horner tables and homework checks.

Examples:
  horner '0.2x^4-1.4x^3-11x^2+11x+30'
  horner 'x^3-6x^2+11x-6' --steps";

#[derive(Parser)]
#[command(name = "horner", version, about = EXAMPLES, disable_help_subcommand = true, args_override_self = true)]
#[command(override_usage = "horner [COMMAND] POLY [OPTIONS]    (alone: the prompt)")]
pub(super) struct Arguments {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub operands: Operands,
    #[command(flatten)]
    pub options: Options,
}

// Taken as one list, so that a wrong number of them gets our own advice. A doc comment would become each command's help.
#[derive(Args, Clone, Default)]
pub(super) struct Operands {
    #[arg(hide = true)]
    pub words: Vec<Word>,
}

#[derive(Args, Clone, Default)]
#[command(next_help_heading = "Options of every command")]
pub(super) struct Options {
    /// Show the work, as a teacher would write it
    #[arg(long, global = true)]
    pub steps: bool,
    /// Significant digits when rounding [default: 15]
    #[arg(long, global = true, value_name = "N", value_parser = count)]
    pub digits: Option<usize>,
    /// text, plain (ASCII), latex, markdown or json
    #[arg(long, global = true, hide_possible_values = true, ignore_case = true, value_parser = one_of(&FORMATS))]
    pub format: Option<Format>,
    /// For POLY: one a line (- is stdin), or a .pol file
    #[arg(long, global = true, value_name = "F", value_hint = clap::ValueHint::FilePath)]
    pub file: Option<Word>,
    /// Read 1,000 as one, and print decimal commas
    #[arg(long, global = true, overrides_with = "decimal_point")]
    pub decimal_comma: bool,
    /// Read 1,000 as a thousand
    #[arg(long, global = true)]
    pub decimal_point: bool,
    /// always (if given alone), never or auto
    #[arg(long, global = true, value_name = "WHEN", num_args = 0..=1, require_equals = true, default_missing_value = "always")]
    #[arg(hide_possible_values = true)]
    pub color: Option<clap::ColorChoice>,
    /// Give up on a polynomial after this time
    #[arg(long, global = true, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,
    /// The most threads to use [default: all cores]
    #[arg(long, global = true, value_name = "N", value_parser = count)]
    pub threads: Option<usize>,
}

pub(super) const FORMATS: [(&str, Format); 5] = [
    ("text", Format::Text),
    ("plain", Format::Plain),
    ("latex", Format::Latex),
    ("markdown", Format::Markdown),
    ("json", Format::Json),
];
const METHODS: [(&str, Method); 2] = [("horner", Method::Horner), ("long", Method::Long)];
const LEVELS: [(&str, Level); 5] = [
    ("integers", Level::Integers),
    ("fractions", Level::Fractions),
    ("repeated", Level::Repeated),
    ("quadratic", Level::Quadratic),
    ("gaps", Level::Gaps),
];

fn one_of<T: Copy + Send + Sync>(choices: &'static [(&'static str, T)]) -> impl TypedValueParser<Value = T> {
    let value = |name: String| choices.iter().find(|(own, _)| own.eq_ignore_ascii_case(&name)).unwrap_or(&choices[0]).1;
    PossibleValuesParser::new(choices.iter().map(|(name, _)| *name)).map(value)
}

/// The head of a command's own help.
macro_rules! examples {
    ($($line:literal),+) => { concat!("Examples:", $("\n  horner ", $line),+) };
}

#[derive(Subcommand, Clone)]
// Setting up the options of all commands would take longer than solving a quartic.
#[command(defer = true)]
pub(super) enum Command {
    /// Factors and roots, as `horner POLY` gives them
    #[command(hide = true)]
    Solve(Operands),
    /// Factor completely
    #[command(override_usage = "horner factor POLY [OPTIONS]")]
    #[command(before_help = examples!("factor 'x^4+4'", "factor 'x^4+1' --over R"))]
    Factor {
        #[command(flatten)]
        operands: Operands,
        /// The numbers that the factors may use [default: Q]
        #[arg(long, value_name = "Q|R|C")]
        over: Option<Word>,
    },
    /// Find all roots, to any number of proved digits
    #[command(override_usage = "horner roots POLY [OPTIONS]")]
    #[command(before_help = examples!("roots 'x^5-x+1' --digits 40", "roots 'x^3-3x+1' --between 0 2"))]
    Roots {
        #[command(flatten)]
        operands: Operands,
        /// Only the real roots
        #[arg(long)]
        real: bool,
        /// Only the real roots from A to B, both included
        #[arg(long, num_args = 2, value_names = ["A", "B"], action = clap::ArgAction::Set)]
        between: Vec<Word>,
    },
    /// Evaluate at a point, or at each reading of a stream
    #[command(override_usage = "horner eval POLY (--at X | --points FILE) [OPTIONS]")]
    #[command(before_help = examples!("eval '2x^3-5' --at -1.2 --steps", "eval 'x^4-10x^2+1' --at 'sqrt(2)+sqrt(3)'"))]
    Eval {
        #[command(flatten)]
        operands: Operands,
        /// The point
        #[arg(long, value_name = "X", required_unless_present = "points")]
        at: Option<Word>,
        /// One point a line (- is stdin), answered as read
        #[arg(long, value_name = "FILE", conflicts_with_all = ["at", "count"], value_hint = clap::ValueHint::FilePath)]
        points: Option<Word>,
        /// Also the first K derivatives
        #[arg(long, value_name = "K", default_value = "0", hide_default_value = true, value_parser = count)]
        derivatives: usize,
        /// Count the operations of three ways to evaluate
        #[arg(long)]
        count: bool,
    },
    /// Divide with remainder
    #[command(override_usage = "horner divide POLY DIVISOR [OPTIONS]")]
    #[command(before_help = examples!("divide '2x^3+x-5' 'x-2' --steps", "divide 'x^3-6x^2+11x-6' 'x-1' --method long"))]
    Divide {
        #[command(flatten)]
        operands: Operands,
        /// horner, or long to write it out
        #[arg(long, default_value = "horner", hide_possible_values = true, value_parser = one_of(&METHODS))]
        method: Method,
    },
    /// Write in powers of (x - A)
    #[command(override_usage = "horner taylor POLY --at A [OPTIONS]")]
    #[command(before_help = examples!("taylor 'x^3-6x^2+11x-6' --at 1 --steps"))]
    Taylor {
        #[command(flatten)]
        operands: Operands,
        /// The centre
        #[arg(long, value_name = "A")]
        at: Word,
    },
    /// Run Newton's method
    #[command(override_usage = "horner newton POLY --from X0 [OPTIONS]")]
    #[command(before_help = examples!("newton 'x^3-2x-5' --from 2 --digits 50", "newton 'x^3-2x-5' --from 2 --round 3 --steps"))]
    Newton {
        #[command(flatten)]
        operands: Operands,
        /// The starting value, real or complex
        #[arg(long, value_name = "X0")]
        from: Word,
        /// Round each step to this many places, as by hand
        #[arg(long, value_name = "PLACES", value_parser = count)]
        round: Option<usize>,
    },
    /// Multiply out
    #[command(override_usage = "horner expand POLY [OPTIONS]")]
    #[command(before_help = examples!("expand '(x-1)(x+2)^2' --nested", "expand 'x^2+1' --of '2t-3'"))]
    Expand {
        #[command(flatten)]
        operands: Operands,
        /// Also in Horner's nested form
        #[arg(long)]
        nested: bool,
        /// Put INNER in for the variable
        #[arg(long, value_name = "INNER")]
        of: Option<Word>,
    },
    /// Take the derivative
    #[command(override_usage = "horner derive POLY [OPTIONS]")]
    #[command(before_help = examples!("derive 'x^4-3x^2' --order 2"))]
    Derive {
        #[command(flatten)]
        operands: Operands,
        /// How often to derive
        #[arg(long, value_name = "K", default_value = "1", value_parser = count)]
        order: usize,
    },
    /// Find the monic greatest common divisor
    #[command(override_usage = "horner gcd POLY POLY [OPTIONS]")]
    #[command(before_help = examples!("gcd 'x^3-1' 'x^2-1' --steps"))]
    Gcd(Operands),
    /// Judge an answer, and say where the slip is
    #[command(override_usage = "horner check TASK POLY [DIVISOR] ANSWER [OPTIONS]\n\n\
        TASK is factor, roots, divide, eval, taylor, expand or table.")]
    #[command(before_help = examples!(
        "check factor 'x^2-5x+6' '(x-2)(x-3)'",
        "check divide '2x^3+x-5' 'x-2' '2x^2+4x+9 R 13'",
        "check table '2x^3+x-5' '2 0 1 -5 // 4 8 18 // 2 4 9 13' --at 2"
    ))]
    Check {
        #[command(flatten)]
        operands: Operands,
        /// The point, for eval, taylor and table
        #[arg(long, value_name = "X")]
        at: Option<Word>,
        /// The numbers that factors or roots are asked for in
        #[arg(long, value_name = "Q|R|C")]
        over: Option<Word>,
        /// Count rounding and common factors as incomplete
        #[arg(long)]
        strict: bool,
    },
    /// Judge every row of a class's sheet
    #[command(override_usage = "horner grade SHEET [OPTIONS]\n\n\
        SHEET is a CSV, TSV, .xlsx or .ods file with the columns task, polynomial and\n\
        answer, and maybe student, divisor, at and over.")]
    #[command(before_help = examples!("grade class.csv --output graded.xlsx"))]
    Grade {
        #[command(flatten)]
        operands: Operands,
        /// Write the sheet with its verdicts, as .csv, .tsv or .xlsx
        #[arg(long, value_name = "FILE", value_hint = clap::ValueHint::FilePath)]
        output: Option<Word>,
        /// Count rounding and common factors as incomplete
        #[arg(long)]
        strict: bool,
    },
    /// Make exercises with their answers
    #[command(override_usage = "horner practice TASK [OPTIONS]\n\n\
        TASK is factor, roots, divide, eval, taylor, expand or table.")]
    #[command(before_help = examples!("practice factor --degree 2 --count 10", "practice divide --level gaps --seed 7 --format latex"))]
    Practice {
        #[command(flatten)]
        operands: Operands,
        /// The degree of each polynomial
        #[arg(long, value_name = "N", default_value = "3", value_parser = count)]
        degree: usize,
        /// How many exercises
        #[arg(long, value_name = "N", default_value = "5", value_parser = count)]
        count: usize,
        /// The same seed gives the same sheet [default: a new one]
        #[arg(long, value_name = "N")]
        seed: Option<u64>,
        /// integers, fractions, repeated, quadratic or gaps
        #[arg(long, default_value = "integers", hide_default_value = true, hide_possible_values = true, value_parser = one_of(&LEVELS))]
        level: Level,
    },
    /// Draw the graph with its roots
    #[command(override_usage = "horner plot POLY [OPTIONS]")]
    #[command(before_help = examples!("plot 'x^3-2x-5' --newton 3", "plot 'x^7-1' --complex --output roots.svg"))]
    Plot {
        #[command(flatten)]
        operands: Operands,
        /// Write an SVG file
        #[arg(long, value_name = "FILE.svg", value_hint = clap::ValueHint::FilePath)]
        output: Option<Word>,
        /// Show the graph from A to B
        #[arg(long, num_args = 2, value_names = ["A", "B"], action = clap::ArgAction::Set)]
        between: Vec<Word>,
        /// Show all roots in the complex plane
        #[arg(long, conflicts_with_all = ["between", "newton"])]
        complex: bool,
        /// Add the tangents of Newton's method from X0
        #[arg(long, value_name = "X0")]
        newton: Option<Word>,
    },
    /// Print a shell's completion file
    #[command(before_help = examples!("completions bash"))]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
    /// Print the manual page
    #[command(before_help = examples!("man"))]
    Man,
}

impl Command {
    /// The name, the words given, and what the words should be.
    pub fn signature(&self) -> (&'static str, &[Word], &'static [&'static str]) {
        const POLY: &[&str] = &["POLY"];
        match self {
            Self::Solve(operands) => ("solve", &operands.words, POLY),
            Self::Factor { operands, .. } => ("factor", &operands.words, POLY),
            Self::Roots { operands, .. } => ("roots", &operands.words, POLY),
            Self::Eval { operands, .. } => ("eval", &operands.words, POLY),
            Self::Divide { operands, .. } => ("divide", &operands.words, &["POLY", "DIVISOR"]),
            Self::Taylor { operands, .. } => ("taylor", &operands.words, POLY),
            Self::Newton { operands, .. } => ("newton", &operands.words, POLY),
            Self::Expand { operands, .. } => ("expand", &operands.words, POLY),
            Self::Derive { operands, .. } => ("derive", &operands.words, POLY),
            Self::Gcd(operands) => ("gcd", &operands.words, &["POLY", "OTHER"]),
            Self::Check { operands, .. }
                if operands.words.first().is_some_and(|task| task.eq_ignore_ascii_case("divide")) =>
            {
                ("check", &operands.words, &["TASK", "POLY", "DIVISOR", "ANSWER"])
            }
            Self::Check { operands, .. } => ("check", &operands.words, &["TASK", "POLY", "ANSWER"]),
            Self::Grade { operands, .. } => ("grade", &operands.words, &["SHEET"]),
            Self::Practice { operands, .. } => ("practice", &operands.words, &["TASK"]),
            Self::Plot { operands, .. } => ("plot", &operands.words, POLY),
            Self::Completions { .. } => ("completions", &[], &[]),
            Self::Man => ("man", &[], &[]),
        }
    }
}
