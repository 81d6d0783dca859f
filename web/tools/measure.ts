// The figures of docs/web.md. Each time is taken inside the page, up to the frame after the result is put there.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

import type { Page } from "playwright-core";

import { setting, settled, Site } from "./browser";
import { SCENES } from "./scenes";
import { writeAddress } from "../src/address";

const [VISITS, EXERCISES] = [9, 51];

/** Gives the moment at which a new element that matches `selector` has been drawn. It runs in the page. */
function whenDrawn(selector: string): Promise<number> {
  const old = document.querySelector(selector);
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if ([old, null].includes(document.querySelector(selector))) return;
      observer.disconnect();
      requestAnimationFrame(() =>
        setTimeout(() => {
          resolve(performance.now());
        }),
      );
    });
    observer.observe(document, { childList: true, subtree: true });
  });
}

function report(name: string, times: number[]): void {
  const sorted = times.toSorted((one, other) => one - other).map((time) => time.toFixed(0));
  console.log(
    `${name}: median ${sorted[sorted.length >> 1] ?? ""} ms, worst ${sorted.at(-1) ?? ""} ms, of ${String(times.length)}`,
  );
}

function reportSize(name: string, paths: Iterable<string>): void {
  const size = (path: string): number =>
    gzipSync(readFileSync(join(setting("SITE"), path.replace(/\/$/, "/index.html")))).length;
  const total = [...paths].reduce((sum, path) => sum + size(path), 0);
  console.log(`${name}: ${(total / 1e6).toFixed(2)} MB gzipped`);
}

/** From opening a link in a new browser, with nothing cached, to its answer. Gives the time and the files loaded. */
async function firstVisit(): Promise<[number, Set<string>]> {
  const site = await Site.start();
  const page = await site.newVisitor({ serviceWorkers: "block" });
  const paths = new Set<string>();
  page.context().on("request", (request) => paths.add(new URL(request.url()).pathname));
  await page.addInitScript(`window.drawn = (${String(whenDrawn)})(".answer .document")`);
  await page.goto(site.url + writeAddress(SCENES.quartic));
  const time = await page.evaluate<number>("window.drawn");
  await settled(page);
  await site.close();
  return [time, paths];
}

/** From a click on `trigger` to a new element that matches `result`. */
async function timed(page: Page, trigger: string, result: string): Promise<number> {
  const [clicked, drawn] = [trigger, result].map((selector) => JSON.stringify(selector));
  const time = await page.evaluate<number>(`(async () => {
    const [start, end] = [performance.now(), (${String(whenDrawn)})(${drawn ?? ""})];
    const element = document.querySelector(${clicked ?? ""});
    element.requestSubmit ? element.requestSubmit() : element.click();
    return (await end) - start;
  })()`);
  await settled(page);
  return time;
}

const visits = [];
while (visits.length < VISITS) visits.push(await firstVisit());
reportSize("loaded for the first answer", visits[0]?.[1] ?? []);
report(
  "first answer",
  visits.map(([time]) => time),
);

const site = await Site.start();
const page = await site.newVisitor({ serviceWorkers: "block" });
const times = { solve: [] as number[], draw: [] as number[], check: [] as number[] };
await page.goto(site.url + writeAddress(SCENES.quartic));
await settled(page);
for (let k = 1; k <= EXERCISES; k++) {
  const question = `x^3 - ${String(k + 1)}x^2 + ${String(k - 3)}x + 3`;
  await page.locator(".question input").evaluate((input: HTMLInputElement, text) => (input.value = text), question);
  times.solve.push(await timed(page, "form", ".answer .document"));
}
await page.goto(site.url + writeAddress(SCENES.exercise));
await settled(page);
while (times.draw.length < EXERCISES)
  times.draw.push(await timed(page, ".desk .actions button:last-child", ".asked .document"));
await page.goto(site.url + writeAddress(SCENES.slip));
await settled(page);
for (let k = 1; k <= EXERCISES; k++) {
  await page.locator(".paper textarea").fill(`2x² − 8x = 10\nx² − 4x = ${String(k)}\n(x − 2)² = ${String(k + 4)}`);
  times.check.push(await timed(page, ".desk .primary", ".verdict"));
}
report("solving another cubic", times.solve);
report("the next exercise", times.draw);
report("marking three lines", times.check);
await site.close();
