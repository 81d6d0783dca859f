//! How horner and each rival are asked for a case.

use std::path::Path;

use crate::cases::{CURVE, Case, Task};
use crate::families::Poly;
use crate::letters::LETTERS;
use crate::timing::Program;

/// Prints an expression for each line. Python's own start is left out, which favours FLINT on small cases.
const FLINT: &str = "
import sys, time, flint
from flint import fmpz, fmpz_poly
sys.set_int_max_str_digits(0)
flint.ctx.dps, flint.ctx.threads = int(sys.argv[2]), int(sys.argv[3])
read = lambda line: fmpz_poly([fmpz(c) for c in line.strip(' []\\n').split(',')[::-1]])
ring = flint.fmpz_mpoly_ctx.get(tuple(sys.argv[4]), 'lex')
result = eval('lambda line: ' + sys.argv[1])
start = time.perf_counter()
for line in open('input.txt'):
    print(result(line))
print(time.perf_counter() - start, file=sys.stderr)
";

fn words(poly: &Poly) -> Vec<String> {
    poly.iter().map(ToString::to_string).collect()
}

pub fn list(poly: &Poly) -> String {
    format!("[{}]", words(poly).into_iter().rev().collect::<Vec<_>>().join(","))
}

/// Writes the case's input into `folder`. Gives horner, and the rivals with the likely winner first.
pub fn entrants(case: &Case, folder: &Path) -> (Program, Vec<Program>) {
    let write = |name: &str, content: &str| std::fs::write(folder.join(name), content).expect("the folder is ours");
    let program = |name, executable: &str, arguments: &[&str]| Program::new(name, executable, arguments, folder);
    let horner = |arguments: &[&str]| program("horner", env!("CARGO_BIN_EXE_horner"), arguments);
    let digits = &case.task.digits().to_string();
    let threads = &std::thread::available_parallelism().map_or(1, usize::from).to_string();
    let other = &if let Task::Gcd(other) = &case.task { list(other) } else { String::new() };
    write("input.txt", &case.polynomials.iter().map(|poly| list(poly) + "\n").collect::<String>());

    // Horner's further arguments, PARI's expression in f, and FLINT's in the line.
    let (further, pari, flint): (Vec<&str>, String, Option<String>) = match &case.task {
        Task::Factor => (vec![], "factor(f)".into(), Some("read(line).factor()".into())),
        Task::Letters(lines) => {
            write("input.txt", lines);
            (vec![], "factor(L[k])".into(), Some("flint.fmpz_mpoly(line.strip(), ring).factor()".into()))
        }
        Task::Roots(_) => (vec![], "polroots(f)".into(), Some("read(line).complex_roots()".into())),
        Task::Newton(_) => (vec!["--from", "2"], "polrootsreal(f)".into(), None),
        Task::RealRoots(None) => (vec!["--real"], "polrootsreal(f)".into(), None),
        Task::RealRoots(Some([a, b])) => (vec!["--between", a, b], format!("polrootsreal(f, [{a}, {b}])"), None),
        Task::Taylor(at) => {
            (vec!["--at", at], format!("subst(f, x, x + {at})"), Some(format!("read(line)(fmpz_poly([{at}, 1]))")))
        }
        Task::Gcd(_) => {
            (vec![other], format!("gcd(f, Pol({other}))"), Some(format!("read(line).gcd(read('{other}'))")))
        }
        Task::Expand(text, flint) => {
            write("input.txt", &format!("{text}\n"));
            (vec![], "f".into(), Some((*flint).into()))
        }
        Task::Eval(readings) => {
            write("input.txt", readings);
            let nested = CURVE[1..].iter().fold(CURVE[0].to_owned(), |sum, c| format!("({sum} * $1 + {c})"));
            let awk = program("awk", "awk", &[&format!("{{ printf \"%.{digits}g\\n\", {nested} }}"), "input.txt"]);
            return (horner(&["eval", &CURVE.join(","), "--points", "input.txt", "--digits", digits]), vec![awk]);
        }
    };

    write("input.gp", &format!("L = readvec(\"input.txt\"); for(k = 1, #L, f = Pol(L[k]); print({pari}))\nquit\n"));
    let settings =
        ["parisize=64M", "parisizemax=4G", "recover=0", &format!("realprecision={digits}")].map(String::from);
    let settings = Vec::from_iter(settings.iter().flat_map(|setting| ["-D", setting]));
    let mut rivals = vec![program("PARI/GP", "gp", &[&["-q", "-f"], &settings[..], &["input.gp"]].concat())];
    if let Some(flint) = flint {
        let python = std::env::var("PYTHON").unwrap_or("python3".into());
        let place = if let Task::Roots(_) = case.task { 1 } else { 0 };
        let arguments = ["-c", FLINT, &flint, digits, threads, &LETTERS.concat()];
        rivals.insert(place, program("FLINT", &python, &arguments).timing_itself());
    }
    if let (Task::Roots(_), [f]) = (&case.task, &case.polynomials[..]) {
        write("input.pol", &format!("dri\n0\n{}\n{}\n", f.len() - 1, words(f).join("\n")));
        let mpsolve = |(name, algorithm)| {
            program(name, "mpsolve", &[algorithm, "-Ga", &format!("-o{digits}"), "-j", threads, "input.pol"])
        };
        rivals.splice(0..0, [("MPSolve -as", "-as"), ("MPSolve -au", "-au")].map(mpsolve));
    }
    let common = [case.task.command(), "--file", "input.txt", "--digits", digits, "--format", "json"];
    (horner(&[&common[..], &further].concat()), rivals)
}
