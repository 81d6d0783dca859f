import assert from "node:assert/strict";

import { settled } from "../tools/browser";
import { native } from "./native";
import { visit } from "./visit";

visit("each line of a working gets its mark, and loses it when it is changed", async (visitor) => {
  await visitor.open("#check");
  await visitor.type("Question", "2x^2 - 8x = 10");
  await visitor.type("Your working", "2x² − 8x = 10\n\nx² − 4x = 10\n(x − 2)² = 14");
  await visitor.press("Check");
  assert.deepEqual(await visitor.marks(), ["true", "none", "false", "follows"]);
  await visitor.sees(".verdict.wrong", "Line 2", "left side");
  await visitor.type("Your working", "2x² − 8x = 10\nx² − 4x = 5\n(x − 2)² = 9\nx = 5 or x = −1");
  assert.deepEqual(await visitor.marks(), ["true", "none", "none", "none"]);
  await visitor.press("Check");
  assert.deepEqual(await visitor.marks(), ["true", "true", "true", "true"]);
  await visitor.sees(".verdict.correct", "Correct");
});

visit("a hint holds the step back until it is asked for", async (visitor) => {
  await visitor.open("#check?task=factor&q=x^2-49");
  await visitor.press("Hint");
  await visitor.sees(".verdict.hint", "squares");
  assert.doesNotMatch(await visitor.text(".verdict"), /x\+7/);
  await visitor.press("Show this step");
  await visitor.sees(".verdict", "(x + 7)");
});

visit("a working outlasts a look at another view, and a change of language", async (visitor) => {
  await visitor.open("#check?task=divide&q=x^3-1&divisor=x-2");
  await visitor.type("Your working", "x^2+2x+4 R 7");
  for (const name of ["Solve", "Check"]) await visitor.page.getByRole("link", { name, exact: true }).click();
  await settled(visitor.page);
  await visitor.choose("Language", "de");
  await visitor.press("Prüfen");
  await visitor.sees(".verdict.correct", "Richtig");
});

visit("an exercise is the program's own for its seed, and counts once when it is solved", async (visitor) => {
  const options = ["--level", "fractions", "--degree", "2", "--seed", "11", "--count", "1", "--format", "json"];
  const { answer } = JSON.parse(native(["practice", "factor", ...options])) as { answer: string };
  await visitor.open("#practise?task=factor&level=fractions&degree=2&seed=11");
  const first = await visitor.text(".asked");
  await visitor.type("Your working", "(x - 100)(x + 100)");
  await visitor.press("Check");
  await visitor.sees(".verdict.wrong", "Not right");
  await visitor.type("Your working", answer);
  await visitor.press("Check");
  await visitor.press("Check");
  await visitor.sees(".score", "Solved: 1");
  await visitor.press("Next exercise");
  assert.notEqual(await visitor.text(".asked"), first);
  assert.equal(await visitor.page.getByLabel("Your working").inputValue(), "");
  await visitor.press("Solution");
  await visitor.sees(".solution .document", "=");
});

visit("each task and topic on offer gives an exercise and its solution", async (visitor) => {
  const values = (label: string): Promise<string[]> =>
    visitor.page
      .getByLabel(label)
      .locator("option")
      .evaluateAll((all: HTMLOptionElement[]) => all.map(({ value }) => value));
  await visitor.open("#practise");
  const tasks = await values("Task");
  assert.ok(tasks.length >= 7);
  for (const task of tasks) {
    await visitor.choose("Task", task);
    for (const topic of await values("Topic")) {
      await visitor.choose("Topic", topic);
      await visitor.press("Solution");
      for (const part of [".asked", ".solution"]) {
        assert.ok(await visitor.page.locator(`${part} .document math`).count(), `${part} of ${visitor.page.url()}`);
      }
    }
  }
});

visit("a working is checked by keyboard alone", async (visitor) => {
  const { keyboard } = visitor.page;
  const tabTo = async (selector: string): Promise<void> => {
    for (let presses = 0; (await visitor.page.locator(`${selector}:focus`).count()) === 0; presses++) {
      assert.ok(presses < 20, `Tab does not reach ${selector}`);
      await keyboard.press("Tab");
    }
  };
  await visitor.open("");
  await tabTo("a[href='#check']");
  await keyboard.press("Enter");
  await tabTo(".wide input");
  await keyboard.type("x^2 = 9");
  await tabTo("textarea");
  await keyboard.type("x = ");
  await tabTo(".keys button");
  for (const key of ["ArrowRight", "ArrowRight", "ArrowRight", "ArrowRight", "Enter", "3", "Enter"])
    await keyboard.press(key);
  await settled(visitor.page);
  assert.equal(await visitor.page.getByLabel("Your working").inputValue(), "x = ±3\n");
  await visitor.sees(".verdict.correct", "Correct");
});
