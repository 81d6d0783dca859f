// A reply of the engine on the page: its document, its notes, and buttons to take it away.

import { button, type Child, fill, h, markup, save, scroller } from "../dom";
import type { Format, Reply } from "../engine/protocol";
import { say } from "../words";
import { fitFormulas } from "./formulas";

/** Laying out more characters of HTML than this would hold up the page. */
const LONGEST_SHOWN = 1_000_000;

export const COPYABLE: Format[] = ["html", "text", "latex"];

/** The blocks of the document, whether or not the engine wrote a whole page around them. */
export function blocks({ html = "", text = "" }: Reply): Element[] {
  if (html.length > LONGEST_SHOWN) {
    const saver = button(say("web-save-text"), () => {
      save("horner.txt", text);
    });
    return [h("div", { class: "halt" }, h("p", {}, say("web-too-long")), saver)];
  }
  const body = markup(html.slice(Math.max(0, html.indexOf("<body>"))));
  // The page's own headings have the two highest ranks.
  for (const heading of body.querySelectorAll("h1, h2")) heading.replaceWith(h("h3", {}, ...heading.childNodes));
  // The page has a menu where the program has this option.
  for (const line of body.querySelectorAll("p")) if (line.textContent.includes(" --method ")) line.remove();
  return [...(body.firstElementChild?.tagName === "SECTION" ? body.firstElementChild : body).children];
}

export function documentOf(blocks: Element[]): HTMLElement {
  const element = h("div", { class: "document" }, ...blocks);
  for (const table of element.querySelectorAll("table, pre")) {
    const wrapper = scroller();
    table.replaceWith(wrapper);
    wrapper.append(table);
  }
  return fitFormulas(element);
}

export function formulaOf({ reading }: Reply): Child {
  return fitFormulas(markup(reading?.formula ?? ""));
}

export function notes(reply: Reply): Child[] {
  return (reply.notes ?? []).map((note) => h("p", { class: "note" }, markup(note)));
}

/** Where a browser denies the clipboard, the text is shown and selected. */
export function copier(label: string, text: () => string, status: HTMLElement): HTMLElement {
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text());
      fill(status, say("web-copied"));
      setTimeout(fill, 2000, status);
    } catch {
      const box = h("textarea", { readonly: true, "aria-label": label }, text());
      fill(status, box);
      box.select();
    }
  };
  return button(label, () => void copy(), "quiet");
}

/** For a reply in the `COPYABLE` formats. */
export function copiers(reply: Reply, withLink = false): HTMLElement {
  const status = h("span", { role: "status" });
  return h(
    "div",
    { class: "actions copiers" },
    copier(say("web-copy-text"), () => reply.text ?? "", status),
    copier(say("web-copy-latex"), () => reply.latex ?? "", status),
    withLink && copier(say("web-copy-link"), () => location.href, status),
    status,
  );
}
