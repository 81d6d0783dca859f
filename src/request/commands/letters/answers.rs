//! What each command does with several letters.

use super::given::Letters;
use crate::error::Result;
use crate::method;
use crate::poly::Letter;
use crate::report::result::letters::Derived;
use crate::request::response::Response;
use crate::roots::Region;
use crate::task::divide::Method;
use crate::task::letters::worked::{Expanded, Solved};
use crate::task::letters::{self as task, roots, schemes, takes_one_variable};
use crate::task::solve::Domain;
use crate::task::working;

pub(crate) fn solve(mut given: Letters) -> Result<Response> {
    if !given.denominators.is_empty() {
        return roots(given);
    }
    let main = given.main();
    let (factors, roots) = roots::solve(given.f(), main, given.given.job)?;
    respond(given, Solved { factors, roots, working: None })
}

fn respond(mut given: Letters, solved: Solved) -> Result<Response> {
    let asked = given.method()?;
    let solved = solved.worked(&given.setup, &given.denominators, asked, given.given.job)?;
    // The working shows that step.
    let is_cleared = !given.denominators.is_empty() && solved.working.is_none();
    given.setup.reading.notes.extend(is_cleared.then(|| say!("read-cleared")));
    Ok(given.respond(solved))
}

pub(crate) fn factor(given: Letters) -> Result<Response> {
    if let Some(over) = given.given.text("over")
        && Domain::from_name(over)? != Domain::Rational
    {
        return Err(takes_one_variable(&format!("--over {over}")));
    }
    let factors = task::factor(given.f(), given.setup.main, given.given.job.run)?;
    respond(given, Solved::with_factors(factors))
}

pub(crate) fn roots(mut given: Letters) -> Result<Response> {
    given.refuse(&["between"])?;
    let (main, region) = (given.main()?, if given.given.has("real") { Region::Real } else { Region::All });
    let roots = roots::roots(given.f(), &given.denominators, main, &region, given.given.job)?;
    respond(given, Solved::with_roots(roots))
}

pub(crate) fn eval(mut given: Letters) -> Result<Response> {
    given.refuse(&["count", "between", "step"])?;
    let values = given.values("at", given.given.form.text("at").unwrap_or_default())?;
    for (letter, _) in values.iter().filter(|(letter, _)| !given.setup.reading.value.has(*letter)) {
        given.setup.reading.notes.push(say!("main-absent", main = letter.to_string()));
    }
    let (derivatives, named) =
        (given.given.count("derivatives").unwrap_or(0), Vec::from_iter(values.iter().map(|value| value.0)));
    let main = match task::main_variable(given.setup.main, &named) {
        Err(_) if derivatives == 0 => named[0],
        main => main?,
    };
    given.setup.main = Some(main).filter(|_| named.len() == 1 || derivatives > 0 || given.given.job.steps);
    let job = given.given.job;
    let values = schemes::evaluate(given.f(), values, main, derivatives, job)?.worked(&given.setup, job)?;
    Ok(given.respond(values))
}

pub(crate) fn divide(mut given: Letters) -> Result<Response> {
    let (divisor, first) = given.polynomial("divisor")?;
    let main = task::main_variable(given.setup.main, &given.setup.letters).ok().or(first).unwrap_or(Letter::X);
    let method = given.given.choice("method", &[Method::Horner, Method::Long]).unwrap_or(Method::Horner);
    // A monomial divides in no variable more than in another.
    given.setup.main = if divisor.terms().len() > 1 { Some(main) } else { given.setup.main };
    let division = schemes::divide(given.f(), divisor, main, method, given.given.job)?;
    given.setup.main = if matches!(division.work, schemes::Work::Long(_)) { Some(main) } else { given.setup.main };
    Ok(given.respond(division))
}

pub(crate) fn taylor(mut given: Letters) -> Result<Response> {
    let centre = given.value("at", given.given.form.text("at").unwrap_or_default())?;
    let main = given.main()?;
    let shift = schemes::taylor(given.f(), centre, main, given.given.job)?;
    Ok(given.respond(shift))
}

pub(crate) fn expand(mut given: Letters) -> Result<Response> {
    let (nested, mut composed) = (given.given.has("nested"), None);
    if nested || given.given.has("of") {
        let main = given.main()?;
        if given.given.has("of") {
            let inner = given.polynomial("of")?.0;
            let result = given.f().substitute(main, &inner, given.given.job.run)?;
            composed = Some([inner, result]);
        }
    }
    let asked = given.method()?;
    let expanded = Expanded { composed, nested, working: None }.worked(&given.setup, asked, given.given.job)?;
    Ok(given.respond(expanded))
}

pub(crate) fn derive(mut given: Letters) -> Result<Response> {
    let (main, order, job) = (given.main()?, given.given.count("order").unwrap_or(1), given.given.job);
    let result = schemes::derive(given.f(), main, order, job.run)?;
    let work = || method::derive(&working::lettered(&given.setup.reading, job.run)?, main, order, job.run);
    let working = job.steps.then(work).transpose()?;
    Ok(given.respond(Derived { order, result, working }))
}

pub(crate) fn gcd(mut given: Letters) -> Result<Response> {
    let other = given.polynomial("other")?.0;
    let common = task::gcd(given.f(), other, given.given.job)?;
    Ok(given.respond(common))
}

pub(crate) fn integrate(mut given: Letters) -> Result<Response> {
    given.refuse(&["output"])?;
    let (main, form) = (given.main()?, given.given.form);
    let ends = form.texts("between").map(|text| given.value("between", text)).collect::<Result<Vec<_>>>()?;
    let integrated = schemes::integrate(given.f(), ends.try_into().ok(), main, given.given.job.run)?;
    Ok(given.respond(integrated))
}
