// Puts the page together in the folder given first, from the engines in the folder given second.

import { createHash } from "node:crypto";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

import { buildSync, type BuildOptions } from "esbuild";
import subsetFont from "subset-font";

const web = fileURLToPath(new URL("..", import.meta.url));
const [site, engines] = process.argv.slice(2).map((path) => resolve(path));
if (!site || !engines) throw new Error("usage: build.ts SITE ENGINES");

/** The entries of the catalogue that the page words by itself. An entry goes on while its lines are indented. */
const OWN_ENTRIES = /^(?:web-|stage-|method-title )[^\n]*\n(?:[ }][^\n]*\n)*/gm;

/** ASCII, and the italic letters. Whatever the font lacks comes from the system's fonts. */
const FORMULA_RANGES = [
  [0x20, 0x7e],
  [0x1d434, 0x1d467],
] as const;
const FORMULA_SIGNS = "\u00a0±·×²³⁴⁵⁶⁷⁸⁹⁰¹′″‴ℂℕℚℝℤℎπ𝜋→⇒⇔∅∈∉−∓∖√∞∧∨∩∪∫≈≠≤≥";

function catalogue(): Record<string, string> {
  const folder = join(web, "../locales");
  const own = (file: string): string => readFileSync(join(folder, file), "utf8").match(OWN_ENTRIES)?.join("") ?? "";
  return Object.fromEntries(readdirSync(folder).map((file) => [basename(file, ".ftl"), own(file)]));
}

function bundle(entry: string, options: BuildOptions): Uint8Array {
  const common: BuildOptions = { bundle: true, minify: true, charset: "utf8", target: "es2022" };
  const [file] = buildSync({ entryPoints: [join(web, "src", entry)], ...common, ...options, write: false }).outputFiles;
  if (!file) throw new Error(`${entry} gave no output`);
  return file.contents;
}

/** Phones have no font that can stretch a bracket or a root sign. */
function formulaFont(): Promise<Uint8Array> {
  const font = readFileSync(
    join(web, "node_modules/@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2"),
  );
  const codes = FORMULA_RANGES.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, k) => first + k),
  );
  return subsetFont(font, String.fromCodePoint(...codes) + FORMULA_SIGNS, { targetFormat: "woff2" });
}

const sentences = catalogue();
const assets: Record<string, Uint8Array> = {
  "main.js": bundle("main.ts", {
    format: "esm",
    loader: { ".csv": "text" },
    define: { CATALOGUE: JSON.stringify(sentences) },
  }),
  "worker.js": bundle("engine/worker.ts", {}),
  "style.css": bundle("style/style.css", { external: ["*.woff2"] }),
  "formulas.woff2": await formulaFont(),
  "engine.wasm": readFileSync(join(engines, "engine.wasm")),
  "workbooks.wasm": readFileSync(join(engines, "workbooks.wasm")),
};
const template = readFileSync(join(web, "src/index.html"), "utf8");
// The folder is named by its content, so that no cache can mix two releases.
const hash = [template, ...Object.values(assets)].reduce((hash, content) => hash.update(content), createHash("sha256"));
const release = `release-${hash.digest("hex").slice(0, 12)}`;
const kept = [
  "./",
  "index.html",
  "icon.svg",
  "licences.txt",
  ...Object.keys(assets).map((name) => `${release}/${name}`),
];
const withoutScripts = (key: string): string =>
  Object.values(sentences)
    .map((source) => new RegExp(`^${key} = (.*)$`, "m").exec(source)?.[1])
    .join("<br />");

rmSync(site, { recursive: true, force: true });
mkdirSync(join(site, release), { recursive: true });
for (const [name, content] of Object.entries(assets)) writeFileSync(join(site, release, name), content);
writeFileSync(
  join(site, "index.html"),
  template
    .replaceAll("%RELEASE%", release)
    .replace(/<noscript data-key="(.*?)">/, (_, key: string) => `<noscript>${withoutScripts(key)}`),
);
writeFileSync(
  join(site, "offline.js"),
  bundle("offline.ts", { define: { FILES: JSON.stringify(kept), RELEASE: JSON.stringify(release) } }),
);
cpSync(join(web, "src/icon.svg"), join(site, "icon.svg"));
