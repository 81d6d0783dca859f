import assert from "node:assert/strict";

import axe from "axe-core";

import { DESKTOP, PHONE } from "../tools/browser";
import { SCENES, stage } from "../tools/scenes";
import { visit } from "./visit";

const LOOKS = [
  [PHONE, "dark"],
  [DESKTOP, "light"],
] as const;

visit("every view passes axe's rules, and fits the width of a phone", async ({ page, url }) => {
  const faults = [];
  for (const [name, scene] of Object.entries(SCENES)) {
    await stage(page, url, scene);
    await page.evaluate(axe.source);
    for (const [viewport, colorScheme] of LOOKS) {
      await page.setViewportSize(viewport);
      await page.emulateMedia({ colorScheme });
      await page.evaluate("new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))");
      const { violations, passes } = await page.evaluate<axe.AxeResults>("axe.run({ preload: false })");
      assert.ok(passes.some(({ id }) => id === "color-contrast"));
      const where = `${name}, ${colorScheme}`;
      faults.push(...violations.map(({ id, nodes }) => `${where}: ${id}: ${nodes[0]?.html.slice(0, 200) ?? ""}`));
      const width = await page.evaluate<number>("document.documentElement.scrollWidth");
      if (width > viewport.width) faults.push(`${where}: ${String(width)} pixels wide`);
    }
  }
  assert.deepEqual(faults, []);
});
