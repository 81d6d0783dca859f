use super::number::{Format, iso_moment, number};
use super::strings::unescaped;
use crate::parse::file::table::{Cell, Kind};

/// What the cell means, and what a text file gets of it.
fn texts(cell: &Cell) -> [&str; 2] {
    let (Kind::Number(stored) | Kind::Moment(stored)) = &cell.kind else { panic!("{cell:?}") };
    [&cell.text, &stored.spelt]
}

#[test]
fn a_formatted_number_means_what_it_shows() {
    let cases = [
        (0.1 + 0.2, "General", ["0.3", "0.3"]),
        (1.0 / 3.0, "# ?/?", ["1/3", "1/3"]),
        (-1.5, "# ?/?", ["-3/2", "-1 1/2"]),
        (22.0 / 7.0, "?/?", ["22/7", "22/7"]),
        (3.0, "# ??/??", ["3", "3"]),
        (0.5, "# ?/8", ["4/8", "4/8"]),
        (1.4, "0.00", ["1.40", "1.40"]),
        (1.23456, "0.00", ["1.23", "1.23456"]),
        (1.005, "0.00", ["1.01", "1.005"]),
        (2.5, "0", ["3", "2.5"]),
        (-0.001, "0.00", ["0.00", "-0.001"]),
        (0.5, "#.00", ["0.50", ".50"]),
        (1234.0, "#,##0", ["1234", "1,234"]),
        (-1234.5, "#,##0.00;(#,##0.00)", ["-1234.50", "(1,234.50)"]),
        (0.125, "0.0%", ["0.125", "12.5%"]),
        (12345.0, "0.00E+00", ["12300", "12345"]),
        (0.00012, "0.0E+00", ["0.00012", "1.2E-04"]),
        (42.0, "00000", ["42", "00042"]),
        (3.5, "0.00 \"€\"", ["3.50", "3.50 €"]),
        (7.0, "0 \"m2\"", ["7", "7"]),
        (1e20, "0.00", ["100000000000000000000"; 2]),
        (46_357.384_745_370_37, "d-mmm", ["2026-12-01 09:14:02"; 2]),
        (0.999_999_999_9, "h:mm", ["24:00:00"; 2]),
        (1.5, "[h]:mm", ["36:00:00"; 2]),
    ];
    for (value, code, wanted) in cases {
        assert_eq!(texts(&Format::new(code).cell(value, 0.0)), wanted, "{value} as {code}");
    }
}

#[test]
fn a_number_shown_in_any_locale_gets_a_code_with_the_same_meaning() {
    let cases = [
        (1234.5, "1.234,50 €", "1234.50"),
        (1234.0, "1.234", "1234"),
        (1.234, "1,234", "1.234"),
        (-2.0 / 3.0, "- 2/3", "-2/3"),
        (2.25, "2 1/4", "9/4"),
        (0.5, "50 %", "0.50"),
        (42.0, "00042", "42"),
        (-5.0, "(5.0)", "-5.0"),
        (0.000_123_4, "1,23E-04", "0.000123"),
        (2.5, "###", "2.5"),
    ];
    for (value, shown, meaning) in cases {
        let cell = number(value, shown, None);
        let Kind::Number(stored) = &cell.kind else { panic!("{cell:?}") };
        let again = Format::new(&stored.format).cell(value, 0.0);
        assert_eq!([&*cell.text, &*again.text], [meaning; 2], "{shown} as {}", stored.format);
    }
}

#[test]
fn dates_keep_their_time_in_either_epoch() {
    assert_eq!(&*iso_moment("2026-12-31T23:59:59.9999").text, "2027-01-01");
    assert_eq!(&*iso_moment("PT09H14M02.5S").text, "09:14:02.500");
    assert_eq!(&*Format::built_in(14).cell(1.0, 1462.0).text, "1904-01-02");
}

#[test]
fn escapes_are_undone_once() {
    assert_eq!(unescaped("a_x000D_b_x005F_x000D_ _x12_ _xé"), "a\rb_x000D_ _x12_ _xé");
}
