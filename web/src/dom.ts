// Making elements. A string always becomes text; only `markup` parses any.

export type Child = Node | string | false | null | undefined;
type Attributes = Record<string, string | boolean | undefined>;

function present(children: Child[]): (Node | string)[] {
  return children.filter((child) => typeof child === "string" || child instanceof Node);
}

export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "string" || value) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...present(children));
  return element;
}

export function fill(element: Element, ...children: Child[]): void {
  element.replaceChildren(...present(children));
}

/** For what the engine wrote, which escapes every word of a user. */
export function markup(html: string): DocumentFragment {
  const template = h("template");
  template.innerHTML = html;
  return template.content;
}

let count = 0;

export function newId(): string {
  return `part-${String(++count)}`;
}

export function button(label: string, act: () => void, kind?: "primary" | "quiet"): HTMLButtonElement {
  const element = h("button", { type: "button", class: kind }, label);
  element.addEventListener("click", act);
  return element;
}

/** Lets what is wider than the screen scroll by itself, and then be reached by keyboard. */
export function scroller(...children: Child[]): HTMLElement {
  const element = h("div", { class: "scroller" }, ...children);
  new ResizeObserver(() => {
    if (element.scrollWidth > element.clientWidth) element.tabIndex = 0;
    else element.removeAttribute("tabindex");
  }).observe(element);
  return element;
}

export function save(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  h("a", { href, download: name }).click();
  setTimeout(() => {
    URL.revokeObjectURL(href);
  }, 60_000);
}
