//! A line such as `divide x^2 - 1 by x - 1`, taken apart without the help of quotes.

use crate::cli::advice::command_names;

/// Options that take the words up to the next keyword as their value.
pub(super) const WITH_VALUE: [&str; 20] = [
    "at",
    "from",
    "of",
    "over",
    "between",
    "order",
    "round",
    "derivatives",
    "method",
    "degree",
    "seed",
    "level",
    "output",
    "newton",
    "digits",
    "format",
    "timeout",
    "file",
    "points",
    "threads",
];
pub(super) const SWITCHES: [&str; 5] = ["real", "nested", "complex", "strict", "steps"];

#[derive(Default)]
pub(super) struct Sentence {
    pub command: String,
    /// For `check` and `practice`.
    pub task: Option<String>,
    /// The polynomial, then a divisor or an answer. The first is empty where the line names none.
    pub operands: Vec<String>,
    /// Each with its values.
    pub options: Vec<(String, Vec<String>)>,
}

impl Sentence {
    pub fn read(line: &str) -> Self {
        let mut words = line.split_whitespace().peekable();
        let command =
            words.next_if(|word| *word == "help" || command_names().iter().any(|name| name == word)).unwrap_or("solve");
        let is_check = command == "check";
        let task = words.next_if(|word| {
            (is_check || command == "practice")
                && !WITH_VALUE.contains(word)
                && !word.starts_with("--")
                && *word != "count"
        });
        let mut sentence = Self {
            command: command.into(),
            task: task.map(Into::into),
            operands: vec![String::new()],
            options: Vec::new(),
        };
        // Whether the next word goes on with an option's value, and whether it is in an answer, which has words of its own.
        let (mut in_option, mut in_answer) = (false, false);
        for word in words {
            let name = word.strip_prefix("--").unwrap_or(word);
            let is_keyword = !is_check
                || word != name
                || !in_answer && ["at", "over"].contains(&name)
                || ["strict", "steps"].contains(&name);
            let in_between = in_option && sentence.options.last().is_some_and(|(option, _)| option == "between");
            match name {
                "and" | "to" if in_between => {}
                "is" | "answer" if is_check && !in_answer => {
                    sentence.operands.push(String::new());
                    (in_option, in_answer) = (false, true);
                }
                "by" | "with" | "and" if !in_answer && (name == "by" || command == "gcd") => {
                    sentence.operands.push(String::new());
                    in_option = false;
                }
                _ if is_keyword && (WITH_VALUE.contains(&name) || name == "count" && command == "practice") => {
                    sentence.options.push((name.into(), Vec::new()));
                    in_option = true;
                }
                _ if is_keyword && (SWITCHES.contains(&name) || name == "count" || word != name && name.len() > 2) => {
                    sentence.options.push((name.into(), Vec::new()));
                    in_option = false;
                }
                _ => match (sentence.options.last_mut().filter(|_| in_option), sentence.operands.last_mut()) {
                    (Some((_, values)), _) => values.push(word.into()),
                    (_, Some(operand)) => operand.extend([if operand.is_empty() { "" } else { " " }, word]),
                    _ => {}
                },
            }
        }
        sentence.with_implied_operands()
    }

    /// A lone operand of `divide`, `gcd` or `check` is the second one. Two words are both.
    fn with_implied_operands(mut self) -> Self {
        if let ([only], "divide" | "gcd" | "check") = (&self.operands[..], self.command.as_str()) {
            self.operands = match only.split(' ').collect::<Vec<_>>()[..] {
                [one, other] if self.command != "check" => vec![one.into(), other.into()],
                // Where two polynomials have spaces, only `by` can tell them apart.
                [_, _, _, ..] if self.command != "check" => vec![only.clone()],
                _ => vec![String::new(), only.clone()],
            };
        }
        self
    }

    pub fn has_option(&self, name: &str) -> bool {
        self.options.iter().any(|(option, _)| option == name)
    }

    pub fn takes_polynomial(&self) -> bool {
        !["help", "grade", "practice", "completions", "man"].contains(&self.command.as_str())
            && !self.has_option("file")
    }

    pub fn polynomial(&self) -> Option<&str> {
        self.takes_polynomial().then(|| self.operands[0].as_str())
    }

    pub fn to_argv(&self) -> Vec<String> {
        let operands = self.operands.iter().filter(|operand| !operand.is_empty());
        let mut argv: Vec<String> = [&self.command].into_iter().chain(&self.task).chain(operands).cloned().collect();
        for (name, values) in &self.options {
            argv.push(format!("--{name}"));
            if name == "between" {
                argv.extend(values.iter().cloned())
            } else {
                argv.extend((!values.is_empty()).then(|| values.join(" ")))
            }
        }
        argv
    }
}
