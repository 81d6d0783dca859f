//! The classic worked examples of Horner's scheme.

use crate::program::{command, finish, json, snapshot, transcripts};

transcripts! {
    quartic: ["QUARTIC", "QUARTIC --steps"];
    simple_scheme: ["eval '5x^4+3x^3+4x^2-7x+1.5' --at 2 --steps --count", "expand '5x^4+3x^3+4x^2-7x+1.5' --nested"];
    extended_scheme: ["eval QUARTIC --at 1 --derivatives 1 --steps", "eval QUARTIC --at 3 --derivatives 1 --steps"];
    complete_scheme: ["taylor 'x^3-6x^2+11x-6' --at 1 --steps"];
    long_division: ["divide 'x^3-6x^2+11x-6' x-1 --method long", "divide 'x^3-6x^2+11x-6' x-1 --steps"];
    double_row_scheme: [
        "divide 'x^4-3x^3+2x^2+x-5' 'x^2-2x+5' --steps",
        "eval 'x^4-3x^3+2x^2+x-5' --at 1+2i --steps",
        "eval '(1+2i)x^2-ix+3' --at 2-i --steps",
    ];
    other_divisors: ["divide '2x^3+x-5' 2x-1 --steps", "divide 'x^5+1' 'x^3-x+2' --steps", "gcd 'x^3-1' 'x^2-1' --steps"];
    deflation: ["1,1,-4,-4 --steps", "eval 1,1,-4,-4 --at 3.5", "[1,3,2,6] --steps", "'(x-1)^2(x^2+1)' --method horner"];
    newton_by_hand: ["newton QUARTIC --from 1 --round 3 --steps --decimal-comma"];
    quartic_to_thirty_digits: ["roots QUARTIC --digits 30"];
    // The quartic's root is often quoted as −4.
    misprinted_root: ["eval QUARTIC --at -4", "newton QUARTIC --from -4 --round 3", "check roots QUARTIC '2, -4'"];
    // −0.8528 is often quoted for the first, and belongs to the second.
    misprinted_cube: ["eval '2x^3-5' --at -1.2 --steps", "eval '2x^4-5' --at -1.2"];
    // 5.001998000003 is often quoted for the first, and belongs to the second.
    misprinted_constant: ["eval '3x^4-2x^2+2x-5' --at 0.001 --steps", "eval '3x^4-2x^2+2x+5' --at 0.001"];
}

/// θ = P(U + R(t)) for a type J couple, with the reference junction at 20 °C.
#[test]
fn thermocouple() {
    let reference = "23.48050017e-9, 50.5321995e-6, -0.75004344e-6";
    let celsius = "30.840255439e15, -5.371925517e15, 379.24384326e12, -13.8014121e12, 271508383300, -2831128435, \
        18212965.58, -175116.5425, 19750.87948, -0.3595568424";
    let offset = json(&["eval", reference, "--at", "20"])["value"].as_str().unwrap().to_owned();
    let composed = json(&["expand", celsius, "--of", &format!("U + {offset}")]);
    let arguments = ["eval", composed["result"]["text"].as_str().unwrap(), "--points", "-", "--digits", "6"];
    let output = finish(&mut command(&arguments), b"0\n0.00425\n0,00976\n26.374e-3\n");
    snapshot("thermocouple", &format!("R(20) = {offset}\n{}{}", output.err, output.out));
}
