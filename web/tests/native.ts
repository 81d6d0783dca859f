// The program itself, which the page must agree with.

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

import { setting } from "../tools/browser";

/** What it prints, in a folder that holds just these `files`. */
export function native(parts: string[], files: Record<string, Buffer | string> = {}): string {
  const cwd = mkdtempSync(join(tmpdir(), "horner-"));
  try {
    for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
    const { stdout, error } = spawnSync(setting("HORNER"), parts, {
      cwd,
      env: {},
      encoding: "utf8",
      maxBuffer: 1 << 28,
    });
    if (error) throw error;
    return stdout;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
