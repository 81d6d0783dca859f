//! Factors, formulas for roots, their conditions, and the cases.

use super::{Lettered, Topic, no_tables, product, says_more};
use crate::error::Result;
use crate::factor::multi::MultiFactors;
use crate::language::Text;
use crate::method::End;
use crate::parse::Written;
use crate::poly::MultiPoly;
use crate::report::document::{Document, Equation};
use crate::report::math::{Math, math};
use crate::report::result::solve::{root_equation, root_object};
use crate::report::term::Term;
use crate::report::{Json, Notation};
use crate::task::letters::formula::{Formula, Radical};
use crate::task::letters::roots::{Cases, Exception, Roots, Unsolved, solved};
use crate::task::letters::worked::Solved;

impl Solved {
    /// The polynomial, and its factors if they were asked for.
    fn heading(&self, topic: Topic) -> Result<Vec<Equation>> {
        let (notation, f) = (topic.notation(), &topic.reading.value);
        let mut lines = vec![topic.echo()?];
        match &self.factors {
            Some(factors) => {
                let is_one_factor = matches!(factors.factors[..], [(_, 1)]);
                if says_more(factors, f) {
                    lines.push(Equation::continued(product(factors, notation)?));
                }
                if let Some(last) = lines.last_mut().filter(|_| is_one_factor && f.total_degree() > 1) {
                    last.remark = Some(say!("irreducible-over", domain = "ℚ"));
                }
            }
            None if matches!(topic.reading.written, Written::Equation(..)) => {
                lines = vec![Equation::new(notation.positive_first(f)?.into(), "0".into())]
            }
            None => {}
        }
        Ok(lines)
    }
}

impl Lettered for Solved {
    fn write(&self, topic: Topic, document: &mut Document) -> Result<()> {
        let (mut repeats_heading, mut stated) = (true, 0);
        if let Some(working) = &self.working {
            let is_idle = working.steps.is_empty() && working.end == End::Finished;
            if !is_idle || self.factors.is_none() {
                topic.write_working(working, document)?;
            }
            if self.roots.is_none() && working.end == End::Open {
                document.begin(say!("step-factors-computed"));
            }
            repeats_heading = self.factors.is_some() && (self.roots.is_some() || !working.states_result());
            stated = if repeats_heading { 0 } else { working.last_values() };
        }
        if repeats_heading {
            document.equations(self.heading(topic)?);
        }
        self.roots.as_ref().map_or(Ok(()), |roots| write_roots(roots, stated, topic, document))
    }

    fn fields(&self, topic: Topic, json: &mut Json) -> Result<()> {
        let notation = topic.notation();
        if let Some(MultiFactors { constant, factors }) = &self.factors {
            json.key("over").string("Q");
            json.key("constant").number(constant, notation)?;
            json.key("factors")
                .list(factors, |json, (factor, multiplicity)| power(factor, *multiplicity, notation, json))?;
        }
        if let Some(roots) = &self.roots {
            root_fields(roots, notation, json)?;
        }
        if let Some(working) = &self.working {
            let result = match (&self.roots, &self.factors) {
                _ if working.states_result() => Vec::new(),
                (Some(roots), _) => root_lines(roots, topic)?,
                (None, Some(factors)) => vec![Equation::new(topic.function(), product(factors, notation)?)],
                (None, None) => Vec::new(),
            };
            topic.steps_field(working, result, json)?;
        }
        no_tables(topic, json)
    }
}

fn power(factor: &MultiPoly, multiplicity: usize, notation: Notation, json: &mut Json) -> Result<()> {
    json.object(|json| {
        json.key("polynomial").multi(factor, notation)?;
        json.key("multiplicity").literal(multiplicity);
        Ok(())
    })
}

pub(crate) fn formula(formula: &Formula, notation: Notation) -> Result<Term> {
    let radical = |Radical { index, top, bottom }: &Radical| {
        Ok::<_, crate::Error>(Term::root(
            *index,
            notation.positive_first(top)?.over(notation.multi_term(bottom)?).into(),
        ))
    };
    let top = (!formula.top.is_zero() || formula.outside.is_zero()).then(|| notation.positive_first(&formula.top));
    let mut terms: Vec<_> = top.transpose()?.into_iter().collect();
    if !formula.outside.is_zero() {
        // The sign of the ± stays in front of a sum.
        let leading = formula.outside.leading();
        let is_minus = notation.term(&leading)?.negative;
        let outside = notation.multi_term(&formula.outside.scaled(&if is_minus { -1 } else { 1 }.into()))?;
        let root = formula.radical.as_ref().map(radical).transpose()?.unwrap_or(Term::ONE);
        terms.push(outside.times(root).negated_if(is_minus));
    }
    Ok(Term::sum(terms).over(notation.positive_first(&formula.bottom)?))
}

pub(super) fn root_lines(roots: &Roots, topic: Topic) -> Result<Vec<Equation>> {
    let (notation, main) = (topic.notation(), Math::from(roots.main));
    let count = roots.numbers.len() + roots.formulas.len();
    let name = |index: usize| if count == 1 { main.clone() } else { main.clone().indexed(index + 1) };
    let mut lines = Vec::new();
    let mut push = |line: Equation, count: usize| {
        lines.push(Equation { remark: (count > 1).then(|| say!("multiplicity", count)), ..line });
    };
    for (index, root) in roots.numbers.iter().enumerate() {
        push(root_equation(name(index), root, topic.subject)?, root.multiplicity);
    }
    for (index, (root, multiplicity)) in (roots.numbers.len()..).zip(&roots.formulas) {
        push(Equation::new(name(index), formula(root, notation)?.into()), *multiplicity);
    }
    Ok(lines)
}

/// The line above has `stated` roots, which are not repeated if they are all.
fn write_roots(roots: &Roots, stated: usize, topic: Topic, document: &mut Document) -> Result<()> {
    let (notation, main, lines) = (topic.notation(), Math::from(roots.main), root_lines(roots, topic)?);
    if lines.len() > stated || lines.iter().any(|line| line.remark.is_some()) {
        document.equations(lines);
    } else if lines.is_empty() && roots.unsolved.is_empty() {
        document.begin(if roots.is_real_only { say!("no-real-roots") } else { say!("no-roots") });
    }
    for Unsolved { factor, real_root, .. } in &roots.unsolved {
        if real_root.is_some() && stated == roots.unsolved.len() {
            continue;
        }
        let (degree, factor) = (factor.degree_in(roots.main), notation.multi(factor)?);
        document.begin(match real_root {
            Some(root) => {
                let sign = if degree % 2 == 0 { "±" } else { "" };
                say!("letters-binomial", factor, root = main.clone().equals(math![sign, formula(root, notation)?]))
            }
            None => say!("letters-unsolved", factor, degree, main),
        });
    }
    if !roots.conditions.is_empty() {
        let unequal = |poly: &MultiPoly| match solved(poly, notation.run)? {
            Some((letter, value)) => Ok(math![letter, " ≠ ", notation.positive_first(&value)?]),
            None => Ok(math![notation.positive_first(poly)?, " ≠ 0"]),
        };
        let conditions = Text::and(roots.conditions.iter().map(unequal).collect::<Result<Vec<_>>>()?);
        document.begin(say!("letters-conditions", conditions));
    }
    for exception in &roots.exceptions {
        document.say(exception_sentence(exception, &main, topic)?);
    }
    // A formula that has just been solved for a letter always has its one root.
    let is_news = |cases: &&Cases| stated == 0 || !matches!(&cases.counts[..], [(Some(1), _)]);
    roots.cases.as_ref().filter(is_news).map_or(Ok(()), |cases| write_cases(cases, &main, topic, document))
}

fn exception_sentence(exception: &Exception, main: &Math, topic: Topic) -> Result<Text> {
    let notation = topic.notation();
    let case = Math::from(exception.letter).equals(notation.positive_first(&exception.value)?.into());
    let equation = Math::from(notation.collected(&exception.left)?).equals("0".into());
    Ok(match exception.roots.as_deref() {
        _ if exception.left.is_zero() => say!("exception-all", case, main = main.clone()),
        None => say!("exception-equation", case, equation),
        Some([]) => say!("exception-none", case, equation),
        Some(roots) => {
            let stated =
                |root| root_equation(main.clone(), root, topic.subject).map(|line| math![line.left, line.right]);
            say!(
                "exception-roots",
                case,
                equation,
                roots = Text::or(roots.iter().map(stated).collect::<Result<Vec<_>>>()?)
            )
        }
    })
}

fn write_cases(cases: &Cases, main: &Math, topic: Topic, document: &mut Document) -> Result<()> {
    let parameter = Math::from(cases.parameter);
    document.begin(say!("cases-heading"));
    for (count, set) in &cases.counts {
        let values = match set.is_all() {
            true => say!("cases-every", parameter),
            false => topic.subject.notation.in_letter(cases.parameter).inequalities(set)?.into(),
        };
        document.say(match *count {
            None => say!("cases-all", main = main.clone(), values),
            Some(0) if set.is_all() => say!("cases-never", parameter),
            Some(0) => say!("cases-none", values),
            Some(count) => say!("cases-count", count, values),
        });
    }
    Ok(())
}

fn root_fields(roots: &Roots, notation: Notation, json: &mut Json) -> Result<()> {
    json.key("roots").list(0..roots.numbers.len() + roots.formulas.len(), |json, index| {
        let Some((root, multiplicity)) = index.checked_sub(roots.numbers.len()).map(|index| &roots.formulas[index])
        else {
            return root_object(&roots.numbers[index], notation, json);
        };
        json.object(|json| {
            json.key("exact").math(&formula(root, notation)?.into());
            ["re", "im", "real"].into_iter().try_for_each(|key| json.key(key).null())?;
            json.key("multiplicity").literal(multiplicity);
            Ok(())
        })
    })?;
    json.key("unsolved").list(&roots.unsolved, |json, unsolved| json.multi(&unsolved.factor, notation))?;
    json.key("conditions").list(&roots.conditions, |json, condition| json.multi(condition, notation))?;
    let Some(Cases { parameter, counts }) = &roots.cases else { return Ok(()) };
    json.key("parameter").string(&parameter.to_string());
    json.key("cases").list(counts, |json, (count, set)| {
        json.object(|json| {
            json.key("where").intervals(set, notation)?;
            match count {
                Some(count) => json.key("real_roots").literal(count),
                None => json.key("real_roots").string("all"),
            }
            Ok(())
        })
    })
}
