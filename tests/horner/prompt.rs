//! The prompt, through a real pseudo-terminal.

use std::io::Write;
use std::path::Path;
use std::process::Command;

use rexpect::session::{Options, PtySession, spawn_with_options};

/// Only a hang takes this long.
const PATIENCE_MS: u64 = 60_000;

/// The editor turns bracketed paste on when it takes the terminal, and off when it has a line. Keys that come in
/// between are cooked by the terminal, which swallows Ctrl-D and backspace.
const EDITING: &str = "\x1b[?2004h";
const ENTERED: &str = "\x1b[?2004l";

struct Terminal {
    session: PtySession,
    state: tempfile::TempDir,
}

impl Terminal {
    fn open() -> Self {
        Self::with(|command, state| _ = command.env("XDG_STATE_HOME", state))
    }

    /// `place` tells the program where its state is.
    fn with(place: impl FnOnce(&mut Command, &Path)) -> Self {
        let state = tempfile::tempdir().unwrap();
        let mut command = Command::new(env!("CARGO_BIN_EXE_horner"));
        command.args(["--format", "plain"]).env("TERM", "xterm").env("NO_COLOR", "1").env("LC_ALL", "C");
        place(&mut command, state.path());
        let session = spawn_with_options(
            command,
            Options::default().timeout_ms(Some(PATIENCE_MS)).strip_ansi_escape_codes(false),
        )
        .unwrap();
        let mut terminal = Self { session, state };
        terminal.see_prompt();
        terminal
    }

    fn see(&mut self, text: &str) {
        self.session.exp_string(text).unwrap();
    }

    fn see_prompt(&mut self) {
        self.see(EDITING);
        self.see("> ");
    }

    fn press(&mut self, keys: &str) {
        self.session.send(keys).unwrap();
        self.session.flush().unwrap();
    }

    /// Types a line, and waits for the next prompt. The reply must stand between the two, so no echo is taken for it.
    fn say(&mut self, keys: &str, reply: &str) {
        self.press(&format!("{keys}\r"));
        self.see(ENTERED);
        let printed = self.session.exp_string(EDITING).unwrap();
        assert!(printed.contains(reply), "{keys}: {printed}");
        self.see("> ");
    }

    fn leave(mut self, keys: &str) {
        self.press(keys);
        self.session.exp_eof().unwrap();
        assert!(matches!(self.session.process().wait().unwrap(), rexpect::process::WaitStatus::Exited(_, 0)));
    }
}

#[test]
fn commands_work_on_the_last_polynomial_without_quotes() {
    let mut terminal = Terminal::open();
    terminal.say("factor", "no polynomial to work on yet");
    terminal.say("1, 1, -4, -4", "= (x + 2)(x + 1)(x - 2)");
    terminal.say("eval at 3,5", "f(3.5) = 37.125");
    terminal.say("f(1)", "f(1) = -6");
    terminal.say("divide x^2 - 1 x - 1", "cannot be told apart");
    terminal.say("divide by x - 2", "quotient: x^2 + 3x + 2");
    terminal.say("x^2 +", "error: ");
    terminal.say("newton from 3", "x = 2");
    terminal.say("roots between -1 and 1", "x = -1");
    terminal.say("check roots is 2 and -1", "1 real root is missing");
    terminal.say("gcd x^2 - 1 with x^2 + x", "gcd(f, g) = x + 1");
    terminal.say("facotr", "did you mean");
    terminal.say("help", "names a polynomial");
    terminal.leave("0\r");
}

#[test]
fn names_and_settings_are_kept() {
    let mut terminal = Terminal::open();
    terminal.say("f = x^2 - 2", "f(x) = x^2 - 2");
    terminal.say("g(x) = x + 1", "g(x) = x + 1");
    terminal.say("f(3)", "f(3) = 7");
    terminal.say("f'(3)", "f'(3) = 6");
    terminal.say("expand f*g", "x^3 + x^2 - 2x - 2");
    terminal.say("f(g(2))", "f(3) = 7");
    terminal.say("f(2) + 1", "= 3");
    terminal.say("f(g)", "= x^2 + 2x - 1");
    terminal.say("digits 30", "digits is now 30");
    terminal.say("roots f", "1.41421356237309504880168872421");
    terminal.say("steps on", "steps is now on");
    terminal.say("f(2)", "| 1  2   2");
    terminal.leave("quit\r");
}

#[test]
fn editing_history_completion_and_interrupts() {
    let mut terminal = Terminal::open();
    terminal.say("fac\tx^2 - 9", "(x + 3)(x - 3)");
    // Up, backspace, and a new last digit.
    terminal.say("\x1b[A\x7f4", "(x + 2)(x - 2)");
    terminal.press("roots x^200000+3x^777-x+1 digits 100\r");
    // The progress bar shows that the work has begun.
    terminal.session.exp_regex(r"\ds").unwrap();
    terminal.press("\x03");
    terminal.see("interrupted");
    terminal.see_prompt();
    terminal.say("x - 7", "x = 7");
    terminal.leave("\x04");
}

#[test]
fn german_words_are_understood_and_answered() {
    let mut terminal = Terminal::open();
    terminal.say("nullstellen von x^2 - 2x", "x_2 = 2");
    terminal.say("sprache de", "Eingestellt: sprache de.");
    terminal.say("wert bei 0,5", "f(0,5) = -0,75");
    terminal.say("komma aus", "Eingestellt: komma aus");
    terminal.say("f(0,5)", "f(0.5) = -0.75");
    terminal.say("Teile durch x - 2 methode schriftlich", ": (x - 2) = x");
    terminal.say("ggt x^2 - 2x und x^2 - 4", "ggT(f, g) = x - 2");
    terminal.say("nullst\tzwischen 1 und 3", "x = 2");
    terminal.say("nulstellen", "meintest du nullstellen?");
    terminal.say("hilfe teile", "Polynomdivision mit Rest");
    terminal.say("uebe nullstellen grad 1 nummer 1", "Tippe deinen Rechenweg");
    terminal.say("0", "noch einmal");
    terminal.say("ende", "Ergebnis: 0 von 1");
    terminal.leave("ende\r");
}

#[test]
fn the_tutor_marks_each_line_and_keeps_the_score() {
    let mut terminal = Terminal::open();
    terminal.say("practice roots degree 2 seed 1", "\n(1) Find the roots of f(x) = x^2 - x - 2.");
    terminal.say("(x + 2)(x - 1) = 0", "Try again.");
    terminal.say("hint", "the product -2 and the sum -1.");
    terminal.say("(x - 2)(x + 1) = 0", "Right so far.");
    terminal.say("hint", "one of its factors is 0.");
    terminal.say("x = -1 or x = 2", "Correct.");
    terminal.say("next", "(2) Find");
    terminal.say("skip", "(3) Find");
    terminal.say("solution", "Type next");
    terminal.say("", "Score: 1 of 3 solved, 0 without a hint or a slip.");
    terminal.say("practice table degree 1 seed 1", "(1) ");
    terminal.say("1 1", "next row");
    terminal.say("-3 | -3", "next row");
    terminal.say("1 -2", "Correct.");
    // Once an exercise is done, another line ends the practice and is carried out.
    terminal.say("x - 7", "1 of 1 solved, 1 without");
    terminal.leave("quit\r");
}

#[test]
fn the_tutor_takes_inequalities_and_two_letters() {
    let mut terminal = Terminal::open();
    terminal.say("practice solve seed 1", "(1) Solve x^2 - x - 2 < 0.");
    terminal.say("(x - 2)(x + 1) < 0", "Right so far.");
    terminal.say("hint", "where a factor is 0");
    terminal.say("-1 <= x < 2", "Try again.");
    terminal.say("-1 < x < 2", "Correct.");
    terminal.say("", "1 of 1 solved");
    terminal.say("practice factor level two-letters seed 1", "27u^3 - v^3");
    terminal.say("hint", "difference of cubes");
    terminal.say("solution", "(3u - v)(9u^2 + 3uv + v^2)");
    terminal.say("", "0 of 1 solved");
    terminal.leave("quit\r");
}

#[test]
fn a_known_name_is_solved_for_and_means_one_polynomial() {
    let mut terminal = Terminal::open();
    terminal.say("x^3 - 3x", "f(x) = x^3 - 3x");
    terminal.say("f'(x) = 0", "g(x) = 3x^2 - 3");
    terminal.say("f(2)", "f(2) = 2");
    terminal.say("f = x^2 - 4", "f(x) = x^2 - 4");
    terminal.say("g(x) := x + 2", "g(x) = x + 2");
    terminal.say("f(x) = 0", "x_2 = 2");
    terminal.say("f(x) = 5", "x_2 = 3");
    terminal.say("f(x) = g(x)", "x_1 = -2");
    terminal.say("x^2 - 49", "h(x) = x^2 - 49");
    terminal.say("f(1) + h(1)", "= -51");
    terminal.say("f(x) = 2x", "to solve instead, type 2x = f(x)");
    terminal.say("f(1)", "f(1) = 2");
    terminal.say("build through (0,1), (1,5)", "f(x) = 4x + 1");
    terminal.say("derive", "f'(x) = 4");
    terminal.say("f(2)", "f(2) = 9");
    terminal.leave("quit\r");
}

#[test]
fn steps_replays_the_last_command() {
    let mut terminal = Terminal::open();
    terminal.say("factor x^3 - 8", "(x - 2)(x^2 + 2x + 4)");
    terminal.say("steps", "difference of cubes");
    terminal.say("steps method horner", "2 |");
    terminal.say("hint roots after x = 2", "finished");
    terminal.leave("quit\r");
}

#[test]
fn pasted_lines_are_carried_out_one_by_one() {
    let mut terminal = Terminal::open();
    terminal.press("x - 1\rx - 2\r");
    terminal.see("x = 1");
    terminal.see("x = 2");
    terminal.see_prompt();
    terminal.press("\x1b[200~x - 3\rx^2 -\r16\rcheck factor is\rx^2 - 4^2\r= (x + 4)(x - 4)\r\x1b[201~\r");
    terminal.see("x = 3");
    terminal.see("x_2 = 4");
    terminal.see("Correct.");
    terminal.see_prompt();
    terminal.leave("quit\r");
}

#[test]
fn a_byte_that_is_not_utf8_loses_only_its_line() {
    let mut terminal = Terminal::open();
    let mut keyboard = terminal.session.process().get_file_handle().unwrap();
    keyboard.write_all(b"x\xb2").unwrap();
    terminal.see("not UTF-8");
    terminal.see_prompt();
    terminal.say("x - 7", "x = 7");
    terminal.leave("quit\r");
}

#[test]
fn an_empty_state_home_counts_as_unset() {
    let mut terminal =
        Terminal::with(|command, home| _ = command.env("XDG_STATE_HOME", "").env("HOME", home).current_dir(home));
    terminal.say("x - 7", "x = 7");
    let history = std::fs::read_to_string(terminal.state.path().join(".local/state/horner/history")).unwrap();
    assert!(history.contains("x - 7") && !terminal.state.path().join("horner").exists());
    terminal.leave("quit\r");
}
