import assert from "node:assert/strict";

import { PHONE, settled } from "../tools/browser";
import { visit } from "./visit";

const QUESTION = "A polynomial, an equation or an inequality";

visit("an example is solved and drawn, and its address opens it again", async (visitor) => {
  const { page } = visitor;
  await visitor.open("");
  await page.getByRole("link", { name: "Factor a quadratic" }).click();
  await page.locator(".plot svg").waitFor();
  await visitor.sees(".answer", "(x − 2)(x − 3)");
  await visitor.type(QUESTION, "0.2x^4-1.4x^3-11x^2+11x+30");
  assert.equal(await page.locator(".reading math msup").count(), 3);
  await visitor.open(new URL(page.url()).hash);
  await visitor.sees(".answer", "0.2(x + 5)(x − 2)(x2 − 10x − 15)", "11.3245553203368");
  const [name, picture] = await visitor.download("Save picture");
  assert.equal(name, "plot.svg");
  assert.match(String(picture), /<svg /);
});

visit("a mistake is underlined in its place, with its help, until it is put right", async (visitor) => {
  const field = visitor.page.getByLabel(QUESTION);
  await visitor.open("#solve?q=x^2-1");
  await visitor.type(QUESTION, "𝑥^2 + ? - 1");
  assert.equal(await visitor.text(".twin mark"), "?");
  assert.equal(await field.getAttribute("aria-invalid"), "true");
  await visitor.sees(".failure", "has no meaning");
  assert.equal(await visitor.page.locator(".plot").isVisible(), false);
  await visitor.type(QUESTION, "x^2 + 3x - 4");
  assert.equal(await field.getAttribute("aria-invalid"), null);
  await visitor.sees(".answer", "(x + 4)(x − 1)");
});

visit("the steps follow the chosen method, the table its point, and the curve is discussed", async (visitor) => {
  const panel = (title: string): string => `details:has(h2:text-is("${title}"))`;
  await visitor.open("#solve?q=x^2-6x+5");
  for (const title of ["Steps", "Horner's table", "Curve discussion"])
    await visitor.page.getByText(title, { exact: true }).last().click();
  await settled(visitor.page);
  await visitor.choose("Method", "complete-square");
  await visitor.sees(panel("Steps"), "(x − 3)2 = 4");
  await visitor.type("At the point", "7");
  await visitor.sees(panel("Horner's table"), "f(7) = 12");
  await visitor.sees(panel("Curve discussion"), "(3, −4)");
  const address = "#solve?q=x%5E2-6x%2B5&show=plot%2Csteps%2Ctable%2Ccurve&method=complete-square&at=7";
  assert.equal(new URL(visitor.page.url()).hash, address);
});

visit("inequalities and several letters are solved", async (visitor) => {
  await visitor.open("#solve?q=x^2+2x-8<0");
  await visitor.sees(".answer", "−4 < x < 2");
  await visitor.type(QUESTION, "4a² − 9b²");
  await visitor.sees(".answer", "(2a + 3b)", "(2a − 3b)");
  await visitor.type(QUESTION, "a + 2b = 6");
  await visitor.choose("Solve for", "a");
  await visitor.sees(".answer .document", "a = 6 − 2b");
});

visit(
  "a result is copied as text, as LaTeX and as a link",
  async (visitor) => {
    const copied = async (name: string): Promise<string> => {
      await visitor.press(name);
      return visitor.page.evaluate("navigator.clipboard.readText()");
    };
    await visitor.open("#solve?q=x^2-2");
    assert.match(await copied("Copy text"), /√2 ≈ 1\.4142135623731/);
    assert.match(await copied("Copy LaTeX"), /\\sqrt\{2\}/);
    assert.equal(await copied("Copy link"), `${visitor.url}#solve?q=x%5E2-2`);
  },
  { permissions: ["clipboard-read", "clipboard-write"] },
);

visit(
  "a phone's keys type at the cursor",
  async (visitor) => {
    await visitor.open("#solve");
    for (const [typed, key] of [
      ["x", "squared"],
      ["-", "square root"],
    ] as const) {
      await visitor.page.getByLabel(QUESTION).pressSequentially(typed);
      await visitor.page.getByRole("button", { name: key }).tap();
    }
    await visitor.page.keyboard.type("16");
    await settled(visitor.page);
    assert.equal(await visitor.page.getByLabel(QUESTION).inputValue(), "x²-√16");
    await visitor.sees(".answer", "(x + 2)(x − 2)");
  },
  { viewport: PHONE, hasTouch: true, isMobile: true },
);

visit(
  "the language is the browser's, until one is chosen or the address names one",
  async (visitor) => {
    await visitor.open("#solve?q=2x^2-x");
    await visitor.sees("main", "Ergebnis", "L = {");
    assert.equal(await visitor.page.locator("html").getAttribute("lang"), "de");
    await visitor.choose("Sprache", "en");
    await visitor.open("#solve?q=2x^2-x");
    await visitor.sees("main", "Result");
    await visitor.open("#solve?q=x+?-1&lang=de");
    await visitor.sees(".failure", "Bedeutung");
  },
  { locale: "de-AT" },
);
