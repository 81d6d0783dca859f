// The page's sentences, from the catalogue in `locales/`.

import { FluentBundle, FluentResource, type FluentVariable } from "@fluent/bundle";

/** The page's part of each file in `locales/`, by its language. `tools/build.ts` fills it in. */
declare const CATALOGUE: Record<string, string>;

const FALLBACK = "en";
const STORAGE_KEY = "horner-language";

const bundles = new Map(
  Object.entries(CATALOGUE).map(([code, source]) => {
    const bundle = new FluentBundle(code, { useIsolating: false });
    bundle.addResource(new FluentResource(source));
    return [code, bundle];
  }),
);
let current = FALLBACK;

export const languages = [...bundles.keys()];

export function language(): string {
  return current;
}

/** A browser may refuse all storage. Then the choice lasts as long as the address holds it. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

/** Takes the language that the address names, or else the last one chosen here, or else the browser's. */
export function settleLanguage(named: string | undefined): void {
  const stored = withStorage((storage) => storage.getItem(STORAGE_KEY));
  const wishes = [named, stored, ...navigator.languages].map((locale) => locale?.split("-")[0] ?? "");
  current = wishes.find((code) => bundles.has(code)) ?? FALLBACK;
}

export function keepLanguage(code: string): void {
  withStorage((storage) => {
    storage.setItem(STORAGE_KEY, code);
  });
}

export function say(key: string, values: Record<string, FluentVariable> = {}, code = current): string {
  for (const bundle of [bundles.get(code), bundles.get(FALLBACK)]) {
    const pattern = bundle?.getMessage(key)?.value;
    if (bundle && pattern) return bundle.formatPattern(pattern, values);
  }
  return key;
}

export function capitalized(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}
