import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

import { settled } from "../tools/browser";
import { native } from "./native";
import { visit, type Visitor } from "./visit";

const example = (name: string): Buffer => readFileSync(new URL(`../../docs/examples/${name}`, import.meta.url));

async function give(visitor: Visitor, tray: number, name: string, buffer: Buffer): Promise<void> {
  await visitor.page
    .locator(".tray input")
    .nth(tray)
    .setInputFiles({ name, buffer, mimeType: "application/octet-stream" });
  await settled(visitor.page);
}

visit("a worksheet is the program's own, and prints with its key on a second page", async (visitor) => {
  const { page } = visitor;
  await visitor.open("#worksheet?task=roots&level=integers&seed=5");
  await visitor.type("Exercises", "3");
  await page.keyboard.press("Tab");
  await settled(page);
  const printed = native("practice roots --level integers --seed 5 --count 3".split(" "));
  const [, answers = ""] = printed.split("Answers");
  await visitor.sees(".sheet", ...answers.trim().split("\n"));
  await page.emulateMedia({ media: "print" });
  assert.equal(await page.locator("button:visible, select:visible, nav:visible").count(), 0);
  assert.equal((await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type \/Page\b/g)?.length, 2);
  await page.emulateMedia({ media: "screen" });
  const before = await visitor.text(".sheet");
  await visitor.press("Other numbers");
  assert.notEqual(await visitor.text(".sheet"), before);
});

visit("the saved key of a worksheet in two versions grades its answers", async (visitor) => {
  await visitor.open("#worksheet?task=factor&level=integers&count=1&seed=5");
  await visitor.choose("Versions", "2");
  const lines = native("practice factor --level integers --count 1 --seed 5 --variants 2 --format json".split(" "));
  const [first = "", second = ""] = lines
    .trim()
    .split("\n")
    .map((line) => (JSON.parse(line) as { answer: string }).answer);
  const [name, key] = await visitor.download("Save the key for grading");
  await visitor.open("#grade");
  await give(visitor, 1, name, key);
  await give(visitor, 0, "class.csv", Buffer.from(`Name,Variant,1\nP,A,${first}\nQ,B,${second}\nR,B,${first}\n`));
  await visitor.sees(".grade", "Correct: 2 of 3");
});

visit("a dropped export is graded, and its sheets and feedback are saved", async (visitor) => {
  await visitor.open("#grade");
  const dataTransfer = await visitor.page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "9b.csv"));
      return transfer;
    },
    String(example("responses.csv")),
  );
  await visitor.page.locator(".tray").first().dispatchEvent("drop", { dataTransfer });
  await settled(visitor.page);
  await visitor.sees(".grade", "Correct: 3 of 9", "see my drawing");
  await give(visitor, 1, "key.csv", example("key.csv"));
  const [, sheet] = await visitor.download("Save as CSV");
  assert.match(String(sheet), /"A",.*"7","2","2","3","correct"/);
  const [pagesName, pages] = await visitor.download("Save feedback pages");
  assert.equal(pagesName, "9b-feedback.html");
  assert.deepEqual(
    String(pages)
      .replace(/<.*?>/g, "")
      .match(/Points: \d of 7/g),
    ["Points: 7 of 7", "Points: 0 of 7", "Points: 0 of 7"],
  );
  const [name, workbook] = await visitor.download("Save graded workbook");
  assert.match(native(["grade", name], { [name]: workbook }), /Correct: 3 of 9/);
  await visitor.open("#grade");
  await give(visitor, 0, name, workbook);
  await visitor.sees(".grade", "Correct: 3 of 9");
});

visit("a file that is no sheet gets a message, and the next one is graded", async (visitor) => {
  await visitor.open("#grade");
  await give(visitor, 0, "broken.xlsx", Buffer.from("PK\x03\x04 and nothing more"));
  await visitor.sees(".failure", "broken.xlsx");
  await give(visitor, 0, "class.csv", example("class.csv"));
  await visitor.sees(".grade", "Correct: 2 of 6");
});

visit("what a file, a link or a pupil writes stays text", async (visitor) => {
  const tags = `</td></math><img id=alien src=alien onerror=alert(1)><b id=alien>bold</b>`;
  const staysText = async (selector: string): Promise<void> => {
    assert.equal(await visitor.page.locator("#alien").count(), 0);
    await visitor.sees(selector, "<b id=alien>");
  };
  await visitor.open("#grade");
  await give(visitor, 0, "<b id=alien>.csv", Buffer.from(`Name,Factor x^2-1,${tags}\n${tags},${tags},1\n`));
  await staysText(".grade .document");
  await staysText(".tray");
  const [, pages] = await visitor.download("Save feedback pages");
  assert.doesNotMatch(String(pages), /<(img|b) id=alien/);
  await visitor.open("#check?q=x^2-1");
  await visitor.type("Your working", `x^2 = 1\n${tags}`);
  await visitor.press("Check");
  await visitor.sees(".verdict", "<img");
  assert.equal(await visitor.page.locator("#alien").count(), 0);
  const everywhere = (names: string): string =>
    names
      .split(" ")
      .map((name) => `${name}=${encodeURIComponent(tags)}`)
      .join("&");
  for (const address of [
    `#solve?${everywhere("q lang")}`,
    `#solve?q=x&show=steps,table&${everywhere("at method task for")}`,
    `#solve?q=x&${everywhere("digits")}`,
    `#check?task=divide&q=x&${everywhere("divisor")}`,
    `#practise?${everywhere("task level degree")}`,
    `#worksheet?${everywhere("seed")}`,
  ]) {
    await visitor.open(address);
    assert.ok(await visitor.page.locator(".failure").count(), address);
    assert.equal(await visitor.page.locator("#alien").count(), 0, address);
  }
});
