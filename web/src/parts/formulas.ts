// Fits the engine's MathML to a narrow screen. A browser never breaks a formula, so a long one becomes several.

import { h } from "../dom";

const MATHML = "http://www.w3.org/1998/Math/MathML";
/** So many characters fit beside a left side on a phone. */
const LONGEST_WHOLE = 16;
const RELATION = /^[=≈<>≤≥≠]$/;

function element(tag: string, ...children: (Node | string)[]): Element {
  const own = document.createElementNS(MATHML, tag);
  own.append(...children);
  return own;
}

/** A new run starts at each part for which `starts` holds. */
function runs(parts: Element[], starts: (part: Element, before: Element) => boolean): Element[][] {
  const all: Element[][] = [];
  for (const part of parts) {
    const before = all.at(-1)?.at(-1);
    if (before && !starts(part, before)) all.at(-1)?.push(part);
    else all.push([part]);
  }
  return all;
}

function isRelation(part: Element): boolean {
  return part.matches("mo[form=infix]") && RELATION.test(part.textContent);
}

/** At a plus or a minus, between two brackets, and after a comma or a word. */
function mayBreak(part: Element, before: Element): boolean {
  const isNextBracket = part.textContent.startsWith("(") && before.textContent.startsWith("(");
  const isAfterPause = before.matches("mtext") || /^[,;]$/.test(before.textContent);
  return part.matches("mo[form=infix]") || isNextBracket || isAfterPause;
}

/** Each side of a relation is a box, so that a line breaks inside a side only where that is too wide by itself. */
function divide(math: Element): void {
  const side = (parts: Element[]): Element =>
    h("span", { class: "side" }, ...runs(parts, mayBreak).map((run) => element("math", ...run)));
  math.replaceWith(...runs([...math.children], isRelation).map(side));
}

export function fitFormulas<Root extends ParentNode>(root: Root): Root {
  for (const math of root.querySelectorAll("math")) {
    const after = math.nextSibling;
    // A full stop must not stand on a line alone.
    if (after instanceof Text && /^[.,:;?](\s|$)/.test(after.data)) {
      math.append(element("mtext", after.data.charAt(0)));
      after.deleteData(0, 1);
    }
    if (math.textContent.length > LONGEST_WHOLE && !math.closest("table:not(.lines)")) divide(math);
  }
  return root;
}
