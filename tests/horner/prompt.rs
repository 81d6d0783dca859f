//! The prompt, through a real pseudo-terminal.

use rexpect::session::{Options, PtySession, spawn_with_options};

/// Only a hang takes this long.
const PATIENCE_MS: u64 = 120_000;

struct Terminal {
    session: PtySession,
    _state: tempfile::TempDir,
}

impl Terminal {
    fn open() -> Self {
        let state = tempfile::tempdir().unwrap();
        let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_horner"));
        command
            .args(["--format", "plain"])
            .env("TERM", "xterm")
            .env("NO_COLOR", "1")
            .env("XDG_STATE_HOME", state.path());
        let session = spawn_with_options(
            command,
            Options::default().timeout_ms(Some(PATIENCE_MS)).strip_ansi_escape_codes(false),
        )
        .unwrap();
        let mut terminal = Self { session, _state: state };
        terminal.see("horner> ");
        terminal
    }

    fn see(&mut self, text: &str) {
        self.session.exp_string(text).unwrap();
    }

    fn press(&mut self, keys: &str) {
        self.session.send(keys).unwrap();
        self.session.flush().unwrap();
    }

    /// Types a line, sees the reply, and waits for the next prompt.
    fn say(&mut self, keys: &str, reply: &str) {
        self.press(&format!("{keys}\r"));
        self.see(reply);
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
    terminal.see("1s");
    terminal.press("\x03");
    terminal.see("interrupted");
    terminal.see("> ");
    terminal.say("x - 7", "x = 7");
    terminal.leave("\x04");
}

#[test]
fn practice_asks_until_the_answer_is_right() {
    let mut terminal = Terminal::open();
    terminal.say("practice roots degree 1 seed 1", "Find the roots of f(x) = x + 1.");
    terminal.say("1", "Try again.");
    terminal.say("x = -1", "Correct.");
    terminal.leave("quit\r");
}
