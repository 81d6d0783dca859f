// Seeded questions for every command. In the browser, GMP's limbs and all sizes have 32 bits, so many numbers are long.

import type { Values } from "../src/engine/protocol";

export interface Question {
  command: string;
  operands: Values;
  options: Values;
}

let state = 1;

/** From `least` to `most`, by Park and Miller's generator. */
function between(least: number, most: number): number {
  state = (state * 48271) % 0x7fffffff;
  return least + (state % (most - least + 1));
}

function one(...choices: string[]): string {
  return choices[between(0, choices.length - 1)] ?? "";
}

function several(count: number, make: (index: number) => string): string[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

const some = (least: number, most: number): string => String(between(least, most));
const small = (): string => one("", "-") + some(1, 9);
const long = (digits: number): string => small() + several(between(0, digits), () => some(0, 9)).join("");
/** Carries and borrows go through every limb of these. */
const edge = (): string => `2^${one("31", "32", "33", "63", "64", "65", "96", "128", "256")}${one("-1", "", "+1")}`;
const whole = (): string => one(small(), long(12), long(60), edge());
const number = (): string => one(whole(), `${long(25)}/${long(25).replace("-", "")}`, `${long(5)}.${some(1, 99999)}`);

function polynomial(degree: number, coefficient: () => string): string {
  return several(degree + 1, (power) => `(${coefficient()})x^${String(power)}`)
    .reverse()
    .join("+");
}

function product(count: number, factor: () => string): string {
  return several(count, () => `(${factor()})`).join("");
}

const school = (): string => product(between(2, 3), () => polynomial(between(1, 2), small));
const letters = (): string =>
  several(between(2, 4), () => `(${whole()})a^${some(0, 3)}b^${some(0, 2)}c^${some(0, 2)}`).join("+");

function ask(command: string, operands: Record<string, string>, options: Record<string, string> = {}): Question {
  return { command, operands: Object.entries(operands), options: Object.entries(options) };
}

const of = (command: string, polynomial: string, options?: Record<string, string>): Question =>
  ask(command, { polynomial }, options);

const KINDS: (() => Question)[] = [
  () => of("solve", school(), { steps: "" }),
  () => of("solve", polynomial(between(1, 4), number), { digits: some(1, 120) }),
  () => of("solve", `${school()}${one("<", ">=")}${one("0", small())}`),
  () =>
    of(
      "solve",
      polynomial(2, () => one(small(), `${small()}i`, `sqrt(${some(2, 7)})`, "pi")),
    ),
  () => of("solve", `${school()}${one("+", ")", "/x", "^^2", "/0", "^99999999999", "x^4294967297")}`),
  () => of("roots", polynomial(between(5, 70), whole), { digits: one("15", "40", "300") }),
  () =>
    of(
      "roots",
      polynomial(between(5, 150), () => long(30)),
      { real: "" },
    ),
  () => of("roots", `x^${some(7, 30)}-2(${some(10, 9999)}x-1)^2`, { digits: "50" }),
  () => of("roots", `${product(between(10, 30), () => `x-${some(1, 60)}`)}+1/2^${some(1, 200)}`),
  () =>
    of(
      "factor",
      product(between(2, 5), () => polynomial(between(1, 12), whole)),
    ),
  () => of("factor", `x^${some(30, 400)}${one("-1", "+1", "-2^60")}`),
  () => of("factor", school(), { over: one("R", "C") }),
  () => of("factor", product(between(2, 3), letters)),
  () => of("expand", `(${polynomial(between(1, 40), whole)})^${some(2, 6)}(${polynomial(between(20, 90), whole)})`),
  () => of("expand", `(${letters()})^${some(2, 5)}`),
  () => of("eval", polynomial(between(1, 60), number), { at: number(), derivatives: some(0, 3) }),
  () => of("eval", `x^${some(100, 3000)}-x`, { at: whole() }),
  () => of("taylor", polynomial(between(2, 200), whole), { at: one("1", "-1", small(), number()) }),
  () => of("newton", `x^${some(2, 9)}-${some(2, 9)}x-${some(1, 99)}`, { from: "9", digits: some(10, 20000) }),
  () => of("derive", polynomial(between(3, 40), number), { order: some(1, 25) }),
  () => of("analyse", school()),
  () => of("integrate", polynomial(between(1, 9), number)),
  () => ask("divide", { polynomial: polynomial(between(5, 90), whole), divisor: polynomial(between(1, 5), number) }),
  () => {
    const common = polynomial(between(1, 20), whole);
    const multiple = (): string => `(${common})(${polynomial(between(1, 20), whole)})`;
    return ask("gcd", { polynomial: multiple(), other: multiple() });
  },
  () => {
    const [a, b] = [whole(), whole()];
    return ask("check", {
      task: "roots",
      polynomial: `(x-(${a}))(x-(${b}))`,
      answer: `x = ${a} or x = ${one(b, `${b}+1`)}`,
    });
  },
  () => ask("hint", { task: one("factor", "roots", "expand"), polynomial: school() }),
  () => {
    const level = one("integers", "fractions", "quadratic", "sparse", "mixed", "two-letters");
    return ask(
      "practice",
      { task: one("factor", "roots", "expand") },
      { level, seed: long(17).replace("-", ""), steps: "" },
    );
  },
];

export function questions(rounds: number): Question[] {
  state = 1;
  return Array.from({ length: rounds }).flatMap(() => KINDS.map((make) => make()));
}
