// Runs a test as a new visitor. Whatever the test does, the page must keep to its origin and its policy, and not fail.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after, test } from "node:test";

import type { BrowserContextOptions, Page } from "playwright-core";

import { settled, Site } from "../tools/browser";

let shared: Promise<Site> | undefined;
after(async () => (await shared)?.close());

export class Visitor {
  constructor(
    readonly page: Page,
    readonly url: string,
    /** Errors, refusals by the policy, dialogs and requests to other origins. */
    readonly complaints: string[] = [],
  ) {
    page.on("pageerror", (error) => complaints.push(String(error)));
    page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
    page.on("dialog", (dialog) => {
      complaints.push(dialog.message());
      void dialog.dismiss();
    });
    page.context().on("request", (request) => request.url().startsWith(url) || complaints.push(request.url()));
  }

  async open(address: string): Promise<void> {
    await this.page.goto("about:blank");
    await this.page.goto(this.url + address);
    await settled(this.page);
  }

  async type(label: string, text: string): Promise<void> {
    await this.page.getByLabel(label, { exact: true }).fill(text);
    await settled(this.page);
  }

  async choose(label: string, option: string): Promise<void> {
    await this.page.getByLabel(label, { exact: true }).selectOption(option);
    await settled(this.page);
  }

  async press(name: string): Promise<void> {
    await this.page.getByRole("button", { name, exact: true }).first().click();
    await settled(this.page);
  }

  /** The name and the contents of the file that this button saves. */
  async download(name: string): Promise<[string, Buffer]> {
    const [file] = await Promise.all([this.page.waitForEvent("download"), this.press(name)]);
    return [file.suggestedFilename(), await readFile(await file.path())];
  }

  /** Without spaces and invisible operators, which differ between formulas and words. */
  async text(selector: string): Promise<string> {
    return squeezed((await this.page.locator(selector).allTextContents()).join(""));
  }

  async sees(selector: string, ...parts: string[]): Promise<void> {
    const text = await this.text(selector);
    for (const part of parts) assert.ok(text.includes(squeezed(part)), `${part} is not in ${selector}: ${text}`);
  }

  marks(): Promise<(string | undefined)[]> {
    return this.page.locator(".margin li").evaluateAll((lines) => lines.map((line) => line.dataset.mark));
  }
}

function squeezed(text: string): string {
  return text.replace(/[\s\u200b\u2061-\u2064]/g, "");
}

export function visit(
  name: string,
  act: (visitor: Visitor) => Promise<void>,
  options: BrowserContextOptions = {},
): void {
  test(name, async () => {
    const site = await (shared ??= Site.start());
    const visitor = new Visitor(await site.newVisitor({ serviceWorkers: "block", ...options }), site.url);
    try {
      await act(visitor);
      assert.deepEqual(visitor.complaints, []);
    } finally {
      await visitor.page.context().close();
    }
  });
}
