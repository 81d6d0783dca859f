// Every view in each of its typical states, for the screenshots and for the check of accessibility.

import type { Page } from "playwright-core";

import { type Address, writeAddress } from "../src/address";
import { settled } from "./browser";

interface Scene extends Address {
  /** Lines for the box of the working. */
  working?: string;
  /** The selector of what is then clicked on. */
  click?: string;
}

const QUARTIC = "0.2x^4 - 1.4x^3 - 11x^2 + 11x + 30";
const [CHECK, HINT, SOLUTION] = [1, 2, 3].map((place) => `.desk .actions button:nth-child(${String(place)})`);

export const SCENES = {
  empty: { view: "solve", fields: {} },
  quartic: { view: "solve", fields: { q: QUARTIC } },
  panels: { view: "solve", fields: { q: "x^3 - 2x^2 - 5x + 6", show: "steps,table,curve", at: "3" } },
  german: { view: "solve", fields: { q: "2x² + 16x = 8", show: "steps", lang: "de" } },
  inequality: { view: "solve", fields: { q: "x^2 + 2x - 8 < 0", show: "plot,steps" } },
  letters: { view: "solve", fields: { q: "x^2 + px + q = 0", show: "steps" } },
  digits: { view: "solve", fields: { q: "x^5 - x + 1", digits: "60" } },
  mistake: { view: "solve", fields: { q: "x^2 + sin(x) - 1" } },
  slip: {
    view: "check",
    fields: { q: "2x^2 - 8x = 10" },
    working: "2x² − 8x = 10\nx² − 4x = 10\n(x − 2)² = 14",
    click: CHECK,
  },
  hint: { view: "check", fields: { task: "divide", q: "x^3 - 1", divisor: "x - 2" }, click: HINT },
  exercise: { view: "practise", fields: { task: "factor", seed: "7" }, click: SOLUTION },
  worksheet: { view: "worksheet", fields: { task: "roots", count: "5", seed: "7" } },
  curve: { view: "solve", fields: { q: "x^3 - 3x^2 + x", show: "curve", lang: "de" } },
  table: {
    view: "check",
    fields: { task: "table", q: "2x^3 + x - 5", at: "2" },
    working: "2 0 1 -5\n4 6 14\n2 4 7 9",
    click: CHECK,
  },
  unreadable: { view: "check", fields: { task: "factor", q: "x^2 - 5x + 6" }, working: "(x - 2)(x - ", click: CHECK },
  trays: { view: "grade", fields: {} },
  graded: { view: "grade", fields: {}, click: ".ends button" },
} satisfies Record<string, Scene>;

export async function stage(page: Page, url: string, scene: Scene): Promise<void> {
  await page.goto("about:blank");
  await page.goto(url + writeAddress(scene));
  await settled(page);
  if (scene.working) await page.locator(".paper textarea").fill(scene.working);
  if (scene.click) await page.locator(scene.click).click();
  await settled(page);
  await page.evaluate("document.fonts.ready");
}
