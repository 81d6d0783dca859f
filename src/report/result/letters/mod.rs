//! The results in several letters.

mod question;
mod rewrite;
mod roots;
mod schemes;

use crate::error::Result;
use crate::factor::multi::MultiFactors;
use crate::method::{Method, Working};
use crate::parse::Reading;
use crate::poly::{Letter, Monomial, MultiPoly};
use crate::report::document::{Document, Equation};
use crate::report::math::{Math, Times, math};
use crate::report::render::{Format, Style};
use crate::report::steps::{Scribe, step_of};
use crate::report::term::{Edge, Term};
use crate::report::{Json, Notation, Subject};
use crate::task::Job;
use crate::task::letters::{CommonFactor, Setup};

pub(crate) use rewrite::Derived;

/// What a result in several letters is about.
#[derive(Clone, Copy)]
pub(crate) struct Topic<'a> {
    pub reading: &'a Reading<MultiPoly>,
    /// The letters of all the command's values, which no function may have for its name.
    letters: &'a [Letter],
    /// How numbers are written. Its notation knows the main variable, and its reading is empty.
    pub subject: Subject<'a>,
}

/// As `Outcome`, for several letters.
pub(crate) trait Lettered {
    fn write(&self, topic: Topic, document: &mut Document) -> Result<()>;

    fn fields(&self, topic: Topic, json: &mut Json) -> Result<()>;
}

impl Setup {
    pub fn present(&self, command: &str, outcome: &dyn Lettered, job: Job, style: &Style) -> Result<String> {
        let Self { reading, letters, main } = self;
        // Beside the letter e, a number is written without one.
        let variable = letters.iter().map(|letter| letter.symbol()).find(|symbol| matches!(symbol, 'e' | 'E'));
        let empty = Reading { decimals: reading.decimals, variable, ..Reading::default() };
        let mut topic = Topic { reading, letters, subject: Subject::new(&empty, job) };
        topic.subject.notation.main = *main;
        if style.format == Format::Json {
            return Json::line(style.language, |json| {
                json.key("command").string(command);
                json.key("input").multi(&reading.value, topic.notation())?;
                json.key("notes").sentences(&reading.notes)?;
                if let Some(main) = main {
                    json.key("variable").string(&main.to_string());
                }
                outcome.fields(topic, json)
            });
        }
        let mut document = Document::default();
        outcome.write(topic, &mut document)?;
        Ok(style.render(&document))
    }
}

impl<'a> Topic<'a> {
    pub fn notation(&self) -> Notation<'a> {
        self.subject.notation.in_full()
    }

    fn main(&self) -> Letter {
        self.subject.notation.main.unwrap_or(Letter::X)
    }

    /// The first of `choices`, or else of the capitals, that is none of the letters and not `taken`.
    fn free_name(&self, choices: impl Iterator<Item = char>, taken: Option<char>) -> char {
        let is_free = |&name: &char| !self.letters.contains(&name.into()) && Some(name) != taken;
        choices.chain("FGHPQ".chars()).chain('α'..='ω').find(is_free).unwrap_or('f')
    }

    fn name(&self) -> char {
        self.free_name(self.reading.name.into_iter().chain("fghp".chars()), None)
    }

    fn other_name(&self, choices: &str) -> char {
        self.free_name(choices.chars(), Some(self.name()))
    }

    /// The main variable. Without one, the unknowns, or else all letters.
    fn arguments(&self) -> Math {
        let unknowns = self.letters.iter().position(|letter| letter.is_unknown()).unwrap_or(0);
        let main = self.subject.notation.main;
        let arguments = if main.is_some() { main.as_slice() } else { &self.letters[unknowns..] };
        Math::list(arguments.iter().map(|&letter| letter.into()))
    }

    fn call(&self, name: impl Into<Math>) -> Math {
        math![name.into(), self.arguments().bracketed()]
    }

    fn scribe(&self) -> Scribe<'a> {
        Scribe { notation: self.notation(), name: self.name().into(), arguments: self.arguments() }
    }

    /// The exercise as it was set, and its steps.
    fn write_working(&self, working: &Working, document: &mut Document) -> Result<()> {
        let scribe = self.scribe();
        document.equations([scribe.opening(working)?.map_or_else(|| self.echo(), Ok)?]);
        scribe.write(working, document)
    }

    /// The steps of `working`, and then these lines of the result if there are any.
    fn steps_field(&self, working: &Working, result: Vec<Equation>, json: &mut Json) -> Result<()> {
        let language = self.subject.language;
        let result = (!result.is_empty()).then(|| step_of(Method::Result, result, language));
        json.steps(self.scribe().written_steps(working, language)?.into_iter().chain(result))
    }

    pub fn function(&self) -> Math {
        self.call(self.name())
    }

    /// The polynomial as it was read.
    pub fn echo(&self) -> Result<Equation> {
        Ok(Equation::new(self.function(), self.notation().collected(&self.reading.value)?.into()))
    }

    fn multiplied_out(&self) -> Result<Equation> {
        Ok(Equation::new(self.function(), self.notation().multi(&self.reading.value)?))
    }
}

/// Whether the product is written otherwise than the polynomial.
fn says_more(product: &MultiFactors, poly: &MultiPoly) -> bool {
    poly.terms().len() > 1 && !(matches!(product.factors[..], [(_, 1)]) && product.constant.is_plain_one())
}

/// The constant, the single letters as one term, and then the brackets.
pub(crate) fn product(product: &MultiFactors, notation: Notation) -> Result<Math> {
    let (letters, sums): (Vec<_>, Vec<_>) = product.factors.iter().partition(|(factor, _)| factor.terms().len() == 1);
    let power = |(letter, multiplicity): &&(MultiPoly, usize)| letter.terms()[0].0.pow(*multiplicity as u32);
    let monomial = letters.iter().map(power).fold(Monomial::one(), |all, own| all.times(&own));
    let head = notation.lettered(&product.constant, &monomial)?;
    let mut brackets = Vec::new();
    for (sum, multiplicity) in &sums {
        let sum = notation.multi_term(sum)?;
        if sums.len() == 1 {
            return Ok(head.times(sum.pow(*multiplicity)).into());
        }
        brackets.extend([Times::Tight.into(), sum.operand().pow(*multiplicity)]);
    }
    // Many factors stand in one row, since a nest of products would be as deep as they are many.
    let row = (!brackets.is_empty()).then(|| Term::atom(Math::Row(brackets.split_off(1)), Edge::Closed));
    Ok(head.times(row.unwrap_or(Term::ONE)).into())
}

impl CommonFactor {
    /// Both polynomials with their factors, and the result.
    fn lines(&self, topic: Topic) -> Result<(Vec<Equation>, Equation)> {
        let (notation, name) = (topic.notation(), topic.other_name("ghp"));
        let mut lines = Vec::new();
        for (place, (name, poly)) in [(topic.name(), &topic.reading.value), (name, &self.other)].into_iter().enumerate()
        {
            lines.push(Equation::new(topic.call(name), notation.multi(poly)?));
            let factors = self.factors.as_ref().map(|both| &both[place]).filter(|factors| says_more(factors, poly));
            lines.extend(factors.map(|factors| product(factors, notation)).transpose()?.map(Equation::continued));
        }
        let sign = Math::Name(topic.subject.language.sign("sign-gcd"));
        let left = math![sign, math![topic.name(), ", ", name].bracketed()];
        Ok((lines, Equation::new(left, notation.multi(&self.result)?)))
    }
}

impl Lettered for CommonFactor {
    fn write(&self, topic: Topic, document: &mut Document) -> Result<()> {
        let (notation, (lines, conclusion)) = (topic.notation(), self.lines(topic)?);
        document.equations(lines);
        if self.factors.is_some() {
            document.begin(say!("gcd-by-factors"));
        }
        document.equations([conclusion]);
        if let Some(number) = self.number.clone().filter(|number| *number != 1).map(Into::into) {
            let whole = notation.term(&number)?.times(notation.multi_term(&self.result)?);
            document.begin(say!("gcd-common-number", number = notation.number(&number)?, whole = Math::from(whole)));
        }
        Ok(())
    }

    fn fields(&self, topic: Topic, json: &mut Json) -> Result<()> {
        json.key("other").multi(&self.other, topic.notation())?;
        json.key("result").multi(&self.result, topic.notation())?;
        match &self.number {
            Some(number) => json.key("common_number").string(&number.to_string()),
            None => json.key("common_number").null()?,
        }
        if topic.subject.steps {
            let ((lines, conclusion), language) = (self.lines(topic)?, topic.subject.language);
            json.steps([
                step_of(Method::CommonFactor, lines, language),
                step_of(Method::Result, [conclusion], language),
            ])?;
        }
        no_tables(topic, json)
    }
}

fn no_tables(topic: Topic, json: &mut Json) -> Result<()> {
    if topic.subject.steps { json.tables(None, topic.notation()) } else { Ok(()) }
}
