// Shows the view that the address names.

import { type Fields, readAddress, writeAddress } from "./address";
import { fill, h } from "./dom";
import { engine } from "./engine/client";
import { Frame } from "./frame";
import { check } from "./views/check";
import { grade } from "./views/grade";
import { practise } from "./views/practise";
import { solve } from "./views/solve";
import type { View } from "./views/view";
import { worksheet } from "./views/worksheet";
import { keepLanguage, language, settleLanguage } from "./words";

const VIEWS = new Map<string, View>(Object.entries({ solve, check, practise, worksheet, grade }));

interface Opened {
  element: HTMLElement;
  fields: Fields;
  language: string;
}

/** A view that is left keeps what was typed in it. */
const opened = new Map<string, Opened>();
let frame: Frame | undefined;
/** The language that the address names. It stays there from view to view. */
let lang: string | undefined;

function addressOf(view: string): string {
  return writeAddress({ view, fields: { ...opened.get(view)?.fields, lang } });
}

function open(name: string, view: View, fields: Fields): Opened {
  const own: Opened = { element: h("div", { class: `view ${name}` }), fields, language: language() };
  const before = opened.get(name);
  const isTranslation = before && before.language !== own.language;
  opened.set(name, own);
  const remember = (fields: Fields): void => {
    own.fields = fields;
    if (!own.element.isConnected) return;
    const address = addressOf(name);
    if (address !== location.hash) history.replaceState(null, "", address);
    for (const tab of document.querySelectorAll("a[aria-current]")) tab.setAttribute("href", address);
  };
  fill(own.element, ...view(fields, remember));
  const [box, earlier] = [own, before].map((either) => either?.element.querySelector(".paper textarea"));
  if (isTranslation && box instanceof HTMLTextAreaElement && earlier instanceof HTMLTextAreaElement) {
    box.value = earlier.value;
    box.dispatchEvent(new InputEvent("input"));
  }
  return own;
}

function show(): void {
  const address = readAddress(location.hash);
  const name = VIEWS.has(address.view) ? address.view : "solve";
  const { lang: named, ...fields } = address.fields;
  const spoken = language();
  settleLanguage((lang = named ?? lang));
  if (!frame || spoken !== language()) frame = new Frame(chooseLanguage);
  engine.stop();
  const kept = opened.get(name);
  const isKept =
    kept?.language === language() && addressOf(name) === writeAddress({ view: name, fields: { ...fields, lang } });
  fill(frame.main, (isKept ? kept : open(name, VIEWS.get(name) ?? solve, fields)).element);
  frame.point(name, addressOf);
}

function chooseLanguage(code: string): void {
  keepLanguage(code);
  const { view, fields } = readAddress(location.hash);
  history.replaceState(null, "", writeAddress({ view, fields: { ...fields, lang: code } }));
  show();
  document.querySelector<HTMLElement>("header select")?.focus();
}

addEventListener("hashchange", () => {
  show();
  frame?.main.focus({ preventScroll: true });
  scrollTo(0, 0);
});
show();

// Only a secure origin has service workers. The first answer does not wait for this one's downloads.
if ("serviceWorker" in navigator) {
  void engine
    .ask({ command: "solve", values: [["polynomial", "x"]] }, new AbortController().signal)
    .catch(() => undefined)
    .then(() => navigator.serviceWorker.register("offline.js"));
}
