//! The kinds of exercise.

use crate::error::{Error, Result};
use crate::language::{Language, Span, Text};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Task {
    Factor,
    Roots,
    Divide,
    Eval,
    Taylor,
    Expand,
    Table,
    /// An inequality. For an equation it is `Roots`.
    Solve,
}

impl Task {
    pub const ALL: [Self; 8] =
        [Self::Factor, Self::Roots, Self::Divide, Self::Eval, Self::Taylor, Self::Expand, Self::Table, Self::Solve];

    pub fn name(self) -> &'static str {
        ["factor", "roots", "divide", "eval", "taylor", "expand", "table", "solve"][self as usize]
    }

    pub fn solves(self) -> bool {
        matches!(self, Self::Roots | Self::Solve)
    }

    /// Its name in a sentence.
    pub fn word(self) -> Span {
        Span::Name(self.name())
    }

    /// Its other names, with commas between them.
    fn synonyms(self) -> Text {
        match self {
            Self::Factor => say!("task-names-factor"),
            Self::Roots => say!("task-names-roots"),
            Self::Divide => say!("task-names-divide"),
            Self::Eval => say!("task-names-eval"),
            Self::Taylor => say!("task-names-taylor"),
            Self::Expand => say!("task-names-expand"),
            Self::Table => say!("task-names-table"),
            Self::Solve => say!("task-names-solve"),
        }
    }

    /// Takes a name in any language and letter case.
    pub fn from_name(name: &str) -> Result<Self> {
        let plain = name.trim_matches(|c: char| !c.is_alphanumeric()).to_lowercase();
        let is_synonym = |task: &Self| {
            Language::all()
                .any(|language| task.synonyms().spelt(language, |_| String::new()).split(", ").any(|own| own == plain))
        };
        Self::ALL
            .into_iter()
            .find(|task| plain == task.name())
            .or_else(|| Self::ALL.into_iter().find(is_synonym))
            .ok_or_else(|| {
                let shown: String = name.chars().take(40).collect();
                Error::syntax(if name.is_empty() { say!("task-missing") } else { say!("task-unknown", shown) })
                    .with_help(say!("task-unknown-help", tasks = Text::and(Self::ALL.map(Self::word))))
            })
    }
}
