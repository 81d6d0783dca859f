// Long work, too little memory, no network, and the policy.

import assert from "node:assert/strict";
import { test } from "node:test";

import { setting, settled, Site } from "../tools/browser";
import { visit, Visitor } from "./visit";

const QUESTION = "A polynomial, an equation or an inequality";
/** Its roots take far longer than any test. */
const ENDLESS = "x^30000 + 3x^777 - x + 1";

visit("long work shows its progress, and ends at Stop or at a new question", async (visitor) => {
  const { page } = visitor;
  const stop = page.getByRole("button", { name: "Stop" });
  await visitor.open("#solve");
  await page.getByLabel(QUESTION).fill(ENDLESS);
  await page.locator(".activity [role=status]").filter({ hasNotText: "Working" }).waitFor();
  await visitor.press("Stop");
  await visitor.sees(".answer", "The work was stopped");
  await page.getByRole("button", { name: "Try again" }).click();
  await stop.waitFor();
  await visitor.type(QUESTION, "x^2 - 9");
  await visitor.sees(".answer", "(x + 3)(x − 3)");
  await stop.waitFor({ state: "hidden" });
});

test("too little memory is a clear message, and the next question is answered", async () => {
  // A device that gives the engine 32 MiB.
  const site = await Site.start(setting("SITE"), ["--js-flags=--wasm-max-mem-pages=512"]);
  try {
    const visitor = new Visitor(await site.newVisitor({ serviceWorkers: "block" }), site.url);
    // The first fills the memory from GMP, and the second from Rust.
    for (const question of ["x - 2^400000000", "x^999999 + x + 1"]) {
      await visitor.open(`#solve?q=${question}`);
      await visitor.sees(".answer", "too little memory");
      await visitor.type(QUESTION, "x^2 - 9");
      await visitor.sees(".answer", "(x + 3)(x − 3)");
    }
    assert.deepEqual(visitor.complaints, []);
  } finally {
    await site.close();
  }
});

visit("the deepest brackets that the program takes are solved, or get a message", async (visitor) => {
  await visitor.open(`#solve?q=${"(".repeat(999)}x${"+1)".repeat(999)}`);
  assert.match(await visitor.text(".answer"), /x=−999|nestedtoodeeply/);
});

test("after one visit, the page solves and grades without its server", async () => {
  const site = await Site.start();
  try {
    const visitor = new Visitor(await site.newVisitor(), site.url);
    await visitor.open("");
    await visitor.page.evaluate("navigator.serviceWorker.ready.then(() => true)");
    site.stopServing();
    await visitor.open("#solve?q=x^2-9");
    await visitor.sees(".answer", "(x + 3)(x − 3)");
    await visitor.open("#grade");
    await visitor.press("Try a made-up class");
    await visitor.sees(".grade", "Correct: 3 of 9");
    assert.deepEqual(visitor.complaints, []);
  } finally {
    await site.close();
  }
});

visit("the policy refuses a script in the page, and any other origin", async (visitor) => {
  const other = await Site.start();
  try {
    await visitor.open("");
    const outcome = await visitor.page.evaluate(async (url) => {
      const script = Object.assign(document.createElement("script"), { text: "document.title = 'ran'" });
      document.head.append(script);
      return [
        document.title,
        await fetch(url, { mode: "no-cors" }).then(
          () => "loaded",
          () => "refused",
        ),
      ];
    }, other.url);
    assert.deepEqual(outcome, ["Solve · horner", "refused"]);
    await settled(visitor.page);
    for (const complaint of visitor.complaints.splice(0)) assert.match(complaint, /Content Security Policy/);
  } finally {
    await other.close();
  }
});

visit("the licences and the source are passed on with the page", async (visitor) => {
  await visitor.open("");
  const linked = async (name: string): Promise<Buffer> => {
    const href = await visitor.page.getByRole("link", { name }).getAttribute("href");
    return Buffer.from(await (await fetch(visitor.url + (href ?? ""))).arrayBuffer());
  };
  assert.match(String(await linked("Licences")), /GNU LESSER GENERAL PUBLIC LICENSE[^]*SIL OPEN FONT LICENSE/);
  assert.equal((await linked("Source code")).readUInt16BE(), 0x1f8b);
});
