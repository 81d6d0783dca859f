//! The public interface, as another crate sees it. These tests need no Cargo feature.

use std::cmp::Ordering;
use std::time::{Duration, Instant};

use horner::{Control, Error, ErrorKind, Format, Language, Number, Polynomial, Request, Response, Verdict};

fn poly(text: &str) -> Polynomial {
    text.parse().unwrap()
}

fn number(text: &str) -> Number {
    text.parse().unwrap()
}

fn kind<T: std::fmt::Debug>(result: Result<T, Error>) -> ErrorKind {
    result.unwrap_err().kind()
}

#[test]
fn numbers_are_a_field_with_an_order_on_the_reals() {
    let (root, third) = (number("sqrt(2)"), Number::from(1) / Number::from(3));
    assert_eq!(&root * &root - Number::from(2), Number::default());
    assert_eq!([&third; 3].into_iter().sum::<Number>(), 1.into());
    assert_eq!((1..=5).map(Number::from).product::<Number>(), 120.into());
    assert_eq!(number("cbrt(2)").pow(3).unwrap(), 2.into());
    assert_eq!(number("2").pow(-2).unwrap(), number("0.25"));
    assert_eq!(number("-4").sqrt().unwrap(), number("2i"));
    assert!(-&root < third && number("pi") < number("22/7") && number("pi") != number("3.14159265358979323846"));
    assert_eq!(number("1+i").partial_cmp(&number("i")), None);
    assert_eq!(number("i").partial_cmp(&number("sqrt(-1)")), Some(Ordering::Equal));
    assert_eq!(kind(root.checked_div(&0.into())), ErrorKind::Undefined);
    assert_eq!(kind(number("3").pow(i32::MAX)), ErrorKind::Limit);
    assert_eq!(kind(number("0").pow(-1)), ErrorKind::Undefined);
    assert_eq!((root.to_f64(), number("i").to_f64()), (Some(std::f64::consts::SQRT_2), None));
    assert_eq!((number("-1e400").to_f64(), number("0.1").to_f64()), (Some(f64::NEG_INFINITY), Some(0.1)));
    // Literals are taken as i64, as long as no other type of integer converts.
    assert_eq!(poly("x").evaluate(&5_000_000_000.into()).unwrap().to_string(), "5000000000");
}

#[test]
fn polynomials_are_a_ring_with_division() {
    let (f, d) = (poly("t^4 - sqrt(2)t + 1/3"), poly("2t^2 - i"));
    assert_eq!(&f / &d * &d + &f % &d, f);
    assert_eq!((&f - &f).degree(), None);
    assert_eq!((poly("cbrt(2)^3 x^2 + x") - poly("2x^2")).degree(), Some(1));
    assert_eq!(["x-1", "x+1"].map(poly).iter().product::<Polynomial>(), poly("x^2-1"));
    assert_eq!(poly("x+1").pow(3).unwrap().derivative(), poly("3(x+1)^2"));
    assert_eq!(poly("x^2").compose(&poly("t-1")).unwrap().to_string(), "t^2 - 2t + 1");
    let mut sum = Polynomial::from_coefficients([1, 0]);
    sum += poly("t") * Polynomial::from(Number::from(2));
    assert_eq!((sum.to_string(), sum.variable()), ("3t".into(), 't'));
    assert_ne!(poly("x"), poly("t"));
    assert_eq!(kind(poly("x").checked_add(&poly("t"))), ErrorKind::NotPolynomial);
    assert_eq!(kind(f.div_rem(&Polynomial::default())), ErrorKind::Undefined);
    assert_eq!(kind(poly("x^600000").checked_mul(&poly("x^600000"))), ErrorKind::Limit);
    assert_eq!(kind(poly("x+1").pow(999_999)), ErrorKind::Limit);
}

#[test]
#[should_panic(expected = "division by zero")]
fn an_operator_panics_where_its_function_fails() {
    let _ = poly("x") / poly("0");
}

#[test]
fn schemes_take_constants_and_zero() {
    for text in ["0", "7"] {
        let table = poly(text).horner_table(&2.into()).unwrap();
        assert_eq!((table.sums(), table.products()), (&[number(text)][..], &[][..]));
        assert_eq!(poly(text).taylor_shift(&2.into()).unwrap(), poly(text));
        assert_eq!(kind(poly(text).newton(&1.into(), 5)), ErrorKind::Undefined);
    }
    assert_eq!(poly("x^2-2").newton(&1.into(), 5).unwrap().exact(), Some(&number("sqrt(2)")));
    assert_eq!(kind(poly("x^2+1").newton(&2.into(), 5)), ErrorKind::NoConvergence);
    let roots = poly("(x^2+1)(x^2-2)").real_roots(3).unwrap();
    assert_eq!(roots.iter().map(|root| root.re()).collect::<Vec<_>>(), ["-1.41", "1.41"]);
}

#[test]
fn a_control_ends_work_that_would_take_hours_and_only_inside_its_run() {
    let f = poly("x^200000+3x^777-x+1");
    assert_eq!(kind(Control::new().with_timeout(Duration::from_millis(50)).run(|| f.roots(100))), ErrorKind::Timeout);
    let late = Control::new().with_deadline(Instant::now());
    assert_eq!(kind(late.run(|| Request::new("solve").with("polynomial", "x").respond())), ErrorKind::Timeout);
    let control = Control::new();
    let (started, has_started) = std::sync::mpsc::channel();
    std::thread::scope(|scope| {
        let worker = scope.spawn(|| control.run(|| started.send(()).map(|()| f.roots(100))));
        has_started.recv().unwrap();
        control.clone().cancel();
        assert_eq!(kind(worker.join().unwrap().unwrap()), ErrorKind::Interrupted);
    });
    assert!(std::panic::catch_unwind(|| Control::new().with_deadline(Instant::now()).run(|| panic!())).is_err());
    assert_eq!(poly("x-1").roots(5).unwrap().len(), 1);
}

#[test]
fn a_response_is_rendered_in_any_format_and_language() {
    let request = Request::new("roots").with("polynomial", poly("x^3 - 2x")).with("digits", 4);
    let response = request.clone().with("between", 9).with("between", 1).respond().unwrap();
    assert!(response.render(Format::Text).unwrap().ends_with("x = √2 ≈ 1.414\n"));
    assert!(response.render(Format::Json).unwrap().contains(r#""re":"1.414""#));
    let german = request.language("de".parse().unwrap()).respond().unwrap();
    assert!(german.render(Format::Plain).unwrap().contains("L = {-sqrt(2); 0; sqrt(2)}"));
    assert!(german.render(Format::Json).unwrap().contains(r#""re":"1.414""#));
    assert_eq!((german.verdict(), german.output()), (None, None));
    let equation = Request::new("expand").with("polynomial", "3x2").with("lang", "de").respond().unwrap();
    assert!(equation.notes()[0].starts_with("Ziffern direkt nach x"));
}

#[test]
fn every_command_for_school_is_there() {
    for (command, values, wanted) in [
        ("solve", &[("polynomial", "(x+1)/(x-2) >= 0")][..], "x in (-inf, -1] U (2, inf)"),
        ("analyse", &[("polynomial", "x^3-3x")], "(1, -2)"),
        ("build", &[("roots", "1; -2"), ("through", "(0, 6)")], "-3x^2 - 3x + 6"),
        ("integrate", &[("polynomial", "x^2"), ("between", "0"), ("between", "3")], "= 9"),
        ("eval", &[("polynomial", "x^2"), ("between", "1"), ("between", "7"), ("step", "3")], "49"),
        ("roots", &[("polynomial", "v = s/t"), ("for", "t")], "t = s/v"),
        ("gcd", &[("polynomial", "a^2-b^2"), ("other", "(a+b)^2")], "= a + b"),
        ("hint", &[("task", "solve"), ("polynomial", "x^2 < 3x")], "to one side"),
        ("practice", &[("task", "solve"), ("seed", "1")], "(1) Solve x^2 - x - 2 < 0."),
    ] {
        let request = values.iter().fold(Request::new(command), |request, (name, value)| request.with(name, value));
        let response = request.respond().unwrap();
        let text = response.render(Format::Plain).unwrap();
        assert!(text.contains(wanted), "{text}");
        for format in [Format::Text, Format::Latex, Format::Markdown, Format::Html, Format::Json] {
            assert!(!response.render(format).unwrap().is_empty(), "{command} {format:?}");
        }
    }
}

#[test]
fn a_mistake_in_a_request_is_an_error_in_its_language() {
    let eval = || Request::new("eval").with("polynomial", "x");
    for (request, message) in [
        (Request::new("evl"), "evl is not a command"),
        (Request::new("eval").with("at", 1), "POLY is missing"),
        (eval(), "eval needs --at X"),
        (eval().with("att", 1), "eval has no option --att"),
        (eval().flag("at"), "at needs a value"),
        (eval().with("count", false), "--count: it takes no value"),
        (eval().with("points", "-"), "points names a file, and the library opens none"),
        (eval().with("at", "1/0").language(Language::of_locale("de_CH").unwrap()), "--at: Division durch null"),
        (Request::new("roots").with("polynomial", "x").with("between", 1), "roots needs --between A B"),
    ] {
        assert_eq!(request.respond().unwrap_err().to_string(), message);
    }
    let error = "x^".parse::<Polynomial>().unwrap_err();
    assert_eq!(error.in_language("de".parse().unwrap()).to_string(), "nach ^ fehlt ein Exponent");
}

#[test]
fn a_finding_names_its_cell() {
    let request = Request::new("check").with("task", "table").with("polynomial", "2x^3+x-5").with("at", 2);
    let response = request.with("answer", "2 0 1 -5 // 4 8 20 // 2 4 10 15").respond().unwrap();
    let cell = response.findings().iter().find(|finding| finding.code() == "cell").unwrap();
    assert_eq!((cell.row(), cell.column(), cell.follows()), (Some(3), Some(3), Some(true)));
    assert_eq!(response.verdict(), Some(Verdict::Wrong));
}

#[test]
fn files_come_and_go_as_bytes() {
    let sheet = "task,polynomial,answer\nroots,x^2-4,\"x = 2\nx = -2\"\n";
    let graded =
        Request::new("grade").file("sheet", "class.csv", sheet).with("output", "graded.csv").respond().unwrap();
    assert!(String::from_utf8_lossy(graded.output().unwrap()).contains("\"x = 2\nx = -2\",\"correct\""));
    let plot = Request::new("plot").with("polynomial", "x^2-1").with("output", "graph.svg").respond().unwrap();
    assert!(plot.output().unwrap().starts_with(b"<svg"));
    assert!(!std::path::Path::new("graph.svg").exists());
}

#[test]
fn everything_can_cross_threads() {
    fn shared<T: Send + Sync + 'static>() {}
    shared::<(Number, Polynomial, Request, Response, Control, Error)>();
    let request = Request::new("derive").with("polynomial", "x^2");
    let response = std::thread::spawn(move || request.respond()).join().unwrap().unwrap();
    assert!(response.render(Format::Plain).unwrap().ends_with("f'(x) = 2x\n"));
}
