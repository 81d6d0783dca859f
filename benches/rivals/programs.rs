//! Times horner, and each rival that is installed, from start to exit.

use std::path::Path;
use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::time::{Duration, Instant};

use crate::Case;

/// Python's own start is left out, which favours FLINT on small cases.
const FLINT: &str = "
import sys, time, flint
sys.set_int_max_str_digits(0)
flint.ctx.dps, flint.ctx.threads = int(sys.argv[3]), int(sys.argv[4])
start = time.perf_counter()
for line in open(sys.argv[2]):
    f = flint.fmpz_poly([flint.fmpz(c) for c in line.strip(' []\\n').split(',')[::-1]])
    str(f.factor() if sys.argv[1] == 'factor' else f.complex_roots())
print(time.perf_counter() - start)
";

pub struct Program {
    pub name: &'static str,
    command: Command,
    /// It prints its own time in seconds.
    times_itself: bool,
}

fn program(name: &'static str, executable: &str, arguments: &[&str]) -> Program {
    let mut command = Command::new(executable);
    command.args(arguments);
    Program { name, command, times_itself: name == "FLINT" }
}

/// Writes the case's input into `folder`. The first program is horner.
pub fn entrants(case: &Case, folder: &Path) -> Vec<Program> {
    let write = |name: &str, content: String| {
        std::fs::write(folder.join(name), content).expect("the folder is new and ours");
        folder.join(name).display().to_string()
    };
    let words = |poly: &crate::families::Poly| poly.iter().map(ToString::to_string).collect::<Vec<_>>();
    let line = |poly| format!("[{}]\n", words(poly).into_iter().rev().collect::<Vec<_>>().join(","));
    let (list, digits) = (write("input.txt", case.polynomials.iter().map(line).collect()), case.digits.to_string());
    let threads = std::thread::available_parallelism().map_or(1, usize::from).to_string();
    let (call, start): (_, &[&str]) = match case.task {
        "factor" => ("factor", &[]),
        "roots" => ("polroots", &[]),
        _ => ("polrootsreal", &["--from", "2"]),
    };
    let script =
        write("input.gp", format!("L = readvec(\"{list}\"); for(k = 1, #L, print({call}(Pol(L[k]))))\nquit\n"));
    let precision = format!("realprecision={digits}");
    let mut programs = vec![
        program(
            "horner",
            env!("CARGO_BIN_EXE_horner"),
            &[&[case.task, "--file", &list, "--digits", &digits, "--format", "json"], start].concat(),
        ),
        program(
            "PARI/GP",
            "gp",
            &["-q", "-f", "-D", "parisize=64M", "-D", "parisizemax=4G", "-D", "recover=0", "-D", &precision, &script],
        ),
    ];
    if case.task == "roots" {
        let f = &case.polynomials[0];
        let file = write("input.pol", format!("dri\n0\n{}\n{}\n", f.len() - 1, words(f).join("\n")));
        let mpsolve = |name, algorithm| {
            program(name, "mpsolve", &[algorithm, "-Ga", &format!("-o{digits}"), "-j", &threads, &file])
        };
        programs.splice(1..1, [mpsolve("MPSolve -as", "-as"), mpsolve("MPSolve -au", "-au")]);
    }
    if case.task != "newton" {
        let python = std::env::var("PYTHON").unwrap_or("python3".into());
        programs.push(program("FLINT", &python, &["-c", FLINT, case.task, &list, &digits, &threads]));
    }
    programs
}

impl Program {
    /// The best of the runs that fit into a second. `None` if it is not installed, fails, or takes longer than `cap`.
    pub fn seconds(&mut self, cap: Duration) -> Option<f64> {
        let (started, mut best) = (Instant::now(), None);
        while started.elapsed() < Duration::from_secs(1)
            && let Some(seconds) = self.run_once(cap)
        {
            best = Some(seconds.min(best.unwrap_or(seconds)));
        }
        best
    }

    fn run_once(&mut self, cap: Duration) -> Option<f64> {
        let start = Instant::now();
        let mut child = self.command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::null()).spawn().ok()?;
        let (stdout, (sender, receiver)) = (child.stdout.take()?, mpsc::channel());
        std::thread::spawn(move || sender.send(std::io::read_to_string(stdout)));
        let output = receiver.recv_timeout(cap).inspect_err(|_| drop(child.kill()));
        let succeeded = child.wait().ok()?.success();
        let output = output.ok()?.ok().filter(|output| succeeded && !output.is_empty())?;
        if self.times_itself { output.trim().parse().ok() } else { Some(start.elapsed().as_secs_f64()) }
    }
}
