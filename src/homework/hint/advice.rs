//! Hints for the tasks that have one way to go, so that it is enough to see how far the pupil has come.

use crate::homework::inequality::Inequality;
use crate::homework::question::Question;
use crate::homework::task::Task;
use crate::method::{Method, Progress};
use crate::parse::{Form, Node};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Advice {
    SayIrreducible,
    StateResult,
    CompareSides,
    BeyondSchool,
    UseDiscriminant,
    DivideByRoot,
    WriteInSubstitute,
    SetUpTable,
    SetUpDivision,
    DivideOn,
    DivideEachTerm,
    ReadOffQuotient,
    PutIn,
    Calculate,
    ReadOffValue,
    TableAgain,
    ClearDenominators,
    BalanceChain,
    SplitChain,
    MultiplyOut,
    SortTerms,
    DivideAndTurn,
    ZeroSide,
    OneFraction,
    FindZeros,
    ReadOffZeros,
    FindZerosAndPoles,
    SignChart,
}

impl Advice {
    pub(super) fn method(self) -> Method {
        match self {
            Self::SayIrreducible | Self::StateResult | Self::BeyondSchool => Method::Result,
            Self::ReadOffQuotient | Self::ReadOffValue => Method::Result,
            Self::UseDiscriminant => Method::QuadraticFormula,
            Self::WriteInSubstitute => Method::Substitution,
            Self::SetUpTable | Self::TableAgain | Self::DivideByRoot => Method::Horner,
            Self::SetUpDivision | Self::DivideOn => Method::LongDivision,
            Self::PutIn | Self::Calculate => Method::PutIn,
            Self::MultiplyOut | Self::DivideEachTerm => Method::Distribute,
            Self::CompareSides | Self::SplitChain | Self::SortTerms | Self::DivideAndTurn => Method::Balance,
            Self::BalanceChain | Self::ZeroSide | Self::OneFraction => Method::Balance,
            Self::ClearDenominators => Method::ClearDenominators,
            Self::FindZeros | Self::ReadOffZeros | Self::FindZerosAndPoles => Method::CriticalPoints,
            Self::SignChart => Method::SignChart,
        }
    }
}

fn has_brackets(tree: &Node) -> bool {
    tree.descendants().any(|node| matches!(node.form, Form::Brackets(_)) && node.has_variable())
}

fn has_denominator(tree: &Node) -> bool {
    tree.descendants().flat_map(Node::factors).any(|(divides, factor)| divides && factor.has_variable())
}

/// Whether the working has come to an equation without the variable in a denominator.
pub(super) fn has_cleared(progress: &Progress) -> bool {
    progress.equations.iter().any(|sides| !sides.iter().any(has_denominator))
}

/// For a pupil who has begun a method, and has not yet come to a line that the rules could go on from.
pub(super) fn for_begun_method(task: Task, degree: usize, progress: &Progress) -> Option<Advice> {
    let has_no_line = progress.equations.is_empty() && progress.expression.is_none();
    let is_undivided = progress.quotient.is_none() && progress.expression.is_none();
    match task {
        Task::Roots | Task::Factor if progress.ends_on_discriminant => Some(Advice::UseDiscriminant),
        Task::Roots | Task::Factor if progress.substitution.is_some() && has_no_line => Some(Advice::WriteInSubstitute),
        Task::Factor if progress.has_root && is_undivided && degree > 2 && progress.equations.len() < 2 => {
            Some(Advice::DivideByRoot)
        }
        _ => None,
    }
}

pub(super) fn for_inequality(question: &Inequality, progress: &Progress) -> Advice {
    let is_linear =
        question.parts.iter().all(|part| part.difference.is_polynomial() && part.difference.numerator.degree() < 2);
    let sides = match (&progress.inequality, &question.written.sides[..]) {
        (Some([left, right]), _) | (None, [left, right]) => [left, right],
        (_, [low, _, high]) if is_linear && !low.has_variable() && !high.has_variable() => return Advice::BalanceChain,
        _ => return Advice::SplitChain,
    };
    let is_polynomial = !sides.into_iter().any(has_denominator);
    let terms_with_variable = |side: &&Node| side.has_variable().then(|| side.terms().len());
    let terms: usize = sides.iter().filter_map(terms_with_variable).sum();
    let is_value = |[one, other]: &[Node; 2]| matches!(one.form, Form::Variable(_)) && !other.has_variable();
    match () {
        () if is_linear && sides.into_iter().any(has_brackets) => Advice::MultiplyOut,
        () if is_linear && terms > 1 => Advice::SortTerms,
        () if is_linear && terms == 1 => Advice::DivideAndTurn,
        () if is_linear => Advice::StateResult,
        () if progress.equations.iter().any(is_value) => Advice::SignChart,
        () if !is_polynomial && (terms > 1 || !sides.into_iter().any(Node::is_zero)) => Advice::OneFraction,
        () if !is_polynomial => Advice::FindZerosAndPoles,
        () if !sides.into_iter().any(Node::is_zero) => Advice::ZeroSide,
        () if terms == 1 => Advice::ReadOffZeros,
        () => Advice::FindZeros,
    }
}

pub(super) fn for_scheme(question: &Question, working: &str, progress: &Progress, asked: Option<Method>) -> Advice {
    let (goal, has_begun, has_table) = (question.goal(), !working.trim().is_empty(), progress.quotient.is_some());
    let is_linear = goal.divisor.as_ref().is_none_or(|divisor| {
        divisor.total_degree() == 1 && divisor.leading().is_plain_one() && divisor.terms().len() == 2
    });
    let is_long = asked.map_or(!is_linear || working.contains([':', '÷']), |method| method == Method::LongDivision);
    let puts_in = goal.at.len() > 1 || asked.is_none() && goal.trees().into_iter().any(has_brackets);
    let is_monomial = goal.divisor.as_ref().is_some_and(|divisor| divisor.terms().len() == 1);
    match goal.task {
        Task::Divide if is_monomial && asked.is_none() => Advice::DivideEachTerm,
        Task::Divide if is_long && has_begun => Advice::DivideOn,
        Task::Divide if is_long => Advice::SetUpDivision,
        Task::Divide if has_table => Advice::ReadOffQuotient,
        Task::Eval if progress.expression.is_some() => Advice::Calculate,
        Task::Eval if has_table => Advice::ReadOffValue,
        Task::Eval if puts_in => Advice::PutIn,
        Task::Taylor if has_table => Advice::TableAgain,
        _ => Advice::SetUpTable,
    }
}
