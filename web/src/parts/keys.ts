// The signs that a phone's keyboard hides or lacks.

import { button, h } from "../dom";
import { say } from "../words";

type Typed = HTMLInputElement | HTMLTextAreaElement;

const KEYS: [sign: string, name: string][] = [
  ["²", "web-key-square"],
  ["³", "web-key-cube"],
  ["^", "web-key-power"],
  ["√", "web-key-root"],
  ["±", "web-key-plus-minus"],
  ["(", "web-key-open"],
  [")", "web-key-close"],
  ["=", "web-key-equals"],
];

/** They type into the field for mathematics that last had the focus, or else into `home`. */
export function keys(home: Typed): HTMLElement {
  let target = home;
  // Once the view is put together, its other fields count too.
  queueMicrotask(() => {
    home.closest(".view")?.addEventListener("focusin", ({ target: focused }) => {
      if (focused instanceof HTMLElement && focused.hasAttribute("data-math")) target = focused as Typed;
    });
  });
  const type = (sign: string): void => {
    if (target.offsetParent === null) target = home;
    const end = target.value.length;
    target.setRangeText(sign, target.selectionStart ?? end, target.selectionEnd ?? end, "end");
    target.focus();
    target.dispatchEvent(new InputEvent("input", { inputType: "insertText", data: sign }));
  };
  const buttons = KEYS.map(([sign, name], index) => {
    const key = button(sign, () => {
      type(sign);
    });
    key.ariaLabel = key.title = say(name);
    key.tabIndex = index === 0 ? 0 : -1;
    if ("²³".includes(sign)) key.className = "raised";
    // The field keeps the focus, and so a phone keeps its keyboard open.
    key.addEventListener("mousedown", (event) => {
      event.preventDefault();
    });
    key.addEventListener("keydown", (event) => {
      const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
      if (step) buttons.at((index + step) % buttons.length)?.focus();
    });
    return key;
  });
  return h("div", { class: "keys", role: "toolbar", "aria-label": say("web-keys") }, ...buttons);
}
