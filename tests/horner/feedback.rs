//! What a pupil reads.

use crate::program::transcripts;

transcripts! {
    feedback_on_factors: [
        "check factor x^2-5x+6 '(x-1)(x-6)'",
        "check factor x^3-6x^2+11x-6 '(x-1)(x+2)(x-3)'",
        "check factor QUARTIC '(x-2)(x+5)(x^2-10x-15)'",
        "check factor x^4-1 '(x^2+1)(x^2-1)'",
        "check factor x^2-4x+4 'x(x-4+4/x)'",
        "check factor 4x^2-16 '(2x-4)(2x+4)'",
        "check factor x^2-1 '(x-1)(x+1'",
    ];
    feedback_on_roots: [
        "check roots x^3-6x^2+11x-6 '-1, -2, -3'",
        "check roots x^3-2x^2 '0 (mult. 1), 2'",
        "check roots x^2-2 '±1.4'",
        "check roots x^2-2 '99/70, -1.41'",
    ];
    feedback_on_schemes: [
        "check divide 2x^3+x-5 x-2 '2x^2-4x+9; -23'",
        "check divide 2x^3+x-5 x-2 '2x^2+4x+9 R 12' --steps",
        "check eval 2x^3+x-5 5 --at 2",
        "check table 2x^3+x-5 '2 | 2 0 1 -5 // 4 6 14 // 2 4 7 9' --at 2",
        "check table 2x^3+x-5 '2 0 1 -5 // 4 -8 18 // 2 -4 9 -23' --at 2",
        "check taylor x^3 '1 + 3(x-1) + 6(x-1)^2 + 6(x-1)^3' --at 1",
        "check expand '(x+3)^2' x^2+9",
        "check expand 'x^2-(x-3)' x^2-x-3",
    ];
    // A seed's sheet must stay the same in every release.
    practice_sheets: [
        "practice factor --seed 1 --count 3",
        "practice roots --seed 2 --count 2 --level quadratic",
        "practice roots --seed 3 --count 2 --level repeated --degree 4",
        "practice factor --seed 4 --count 2 --level gaps",
        "practice expand --seed 5 --count 2 --level fractions --degree 2",
        "practice divide --seed 6 --count 2 --level fractions",
        "practice divide --seed 7 --count 2 --level quadratic --degree 4",
        "practice eval --seed 8 --count 2 --level gaps",
        "practice taylor --seed 9 --count 1 --format markdown",
        "practice table --seed 10 --count 1 --format latex",
    ];
}
