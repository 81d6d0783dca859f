// The built page in Chromium, for the tests, the measurements and the screenshots. `scripts/test-web` sets the paths.

import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";

import { serve } from "./server";

export const PHONE = { width: 360, height: 740 };
export const DESKTOP = { width: 1100, height: 800 };

export function setting(name: "SITE" | "HORNER" | "CHROMIUM"): string {
  const value = process.env[name];
  if (!value) throw new Error(`${name} is not set. Run this through scripts/test-web.`);
  return value;
}

/** Waits until the page has a view, and no work is under way in it. */
export async function settled(page: Page): Promise<void> {
  await page.locator("main .view").waitFor();
  await page.locator("main [aria-busy]").first().waitFor({ state: "detached" });
}

export class Site {
  private constructor(
    readonly url: string,
    private readonly browser: Browser,
    readonly stopServing: () => void,
  ) {}

  static async start(folder = setting("SITE"), flags: string[] = []): Promise<Site> {
    const args = ["--disable-gpu", "--disable-quic", ...flags];
    const browser = await chromium.launch({ executablePath: setting("CHROMIUM"), args });
    const { server, url } = await serve(folder, 0);
    return new Site(url, browser, () => {
      server.close().closeAllConnections();
    });
  }

  /** A blank tab of a visitor who has never been here. */
  async newVisitor(options: BrowserContextOptions = {}): Promise<Page> {
    const context = await this.browser.newContext({ viewport: DESKTOP, locale: "en-GB", ...options });
    context.setDefaultTimeout(30_000);
    return context.newPage();
  }

  async close(): Promise<void> {
    await this.browser.close();
    this.stopServing();
  }
}
