// Takes a picture of each scene that is named, or else of all, on a phone and on a desktop, light and dark, and on paper.

import { join } from "node:path";

import { DESKTOP, PHONE, setting, Site } from "./browser";
import { SCENES, stage } from "./scenes";

const folder = join(setting("SITE"), "../screenshots");
const named = process.argv.slice(2);
const scenes = Object.entries(SCENES).filter(([name]) => named.length === 0 || named.includes(name));
const site = await Site.start();
const page = await site.newVisitor({ serviceWorkers: "block" });
for (const [name, scene] of scenes) {
  await stage(page, site.url, scene);
  await page.mouse.move(0, 0);
  for (const [device, viewport] of Object.entries({ phone: PHONE, desktop: DESKTOP })) {
    await page.setViewportSize(viewport);
    for (const colorScheme of ["dark", "light"] as const) {
      await page.emulateMedia({ colorScheme });
      await page.screenshot({ path: join(folder, `${name}-${device}-${colorScheme}.png`), fullPage: true });
    }
  }
  await page.pdf({ path: join(folder, `${name}.pdf`), format: "A4" });
}
// The README's picture, which is copied to docs/page.png.
await page.setViewportSize({ width: 800, height: 900 });
await stage(page, site.url, SCENES.slip);
await page.mouse.move(0, 0);
const card = await page.locator(".card").boundingBox();
const clip = { x: 0, y: 0, width: 800, height: Math.ceil((card?.y ?? 0) + (card?.height ?? 0)) + 16 };
await page.screenshot({ path: join(folder, "page.png"), clip });
await site.close();
console.log(`The pictures are in ${folder}.`);
