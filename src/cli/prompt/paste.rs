//! Several lines that arrive at once.

use super::sentence::Sentence;
use crate::request::vocabulary;

/// Each line is one of its own, unless the one before it is unfinished. After a command that takes a pupil's working,
/// the lines up to the next command are that working.
pub(super) fn lines(text: &str) -> Vec<String> {
    let mut lines = Vec::<String>::new();
    let mut takes_working = false;
    for line in text.lines().map(str::trim).filter(|line| !line.is_empty()) {
        let sentence = Sentence::read(line);
        match lines.last_mut() {
            Some(last) if is_unfinished(last) => *last += &format!(" {line}"),
            Some(last) if takes_working && !sentence.is_named => {
                let is_first = last
                    .split_whitespace()
                    .next_back()
                    .is_some_and(|word| ["is", "after"].iter().any(|name| vocabulary::means(word, name)));
                last.extend([if is_first { " " } else { " // " }, line]);
            }
            _ => {
                takes_working = sentence.has_working;
                lines.push(line.to_owned());
            }
        }
    }
    lines
}

fn is_unfinished(line: &str) -> bool {
    line.ends_with(['+', '-', '−', '*', '·', '^', '=', '('])
}
