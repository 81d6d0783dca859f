// A line to type mathematics in, which can underline the place of an error.

import { fill, h, newId } from "../dom";
import type { Failure } from "../engine/protocol";

export const AS_TYPED = { autocomplete: "off", autocapitalize: "off", autocorrect: "off", spellcheck: "false" };

export class Field {
  readonly input: HTMLInputElement;
  readonly element: HTMLElement;
  /** Lies under the input and holds the same text unseen, since an input cannot style a part of its own. */
  private readonly twin = h("div", { class: "twin", "aria-hidden": "true" });

  constructor(label: string, value: string | undefined, placeholder: string, onInput: () => void) {
    const id = newId();
    this.input = h("input", { id, value, placeholder, enterkeyhint: "go", "data-math": true, ...AS_TYPED });
    const line = h("div", { class: "line" }, this.twin, this.input);
    this.element = h("div", { class: "labelled field" }, h("label", { for: id }, label), line);
    this.input.addEventListener("input", () => {
      this.clear();
      onInput();
    });
    this.input.addEventListener("scroll", () => (this.twin.scrollLeft = this.input.scrollLeft));
  }

  get value(): string {
    return this.input.value;
  }

  get isEmpty(): boolean {
    return this.value.trim() === "";
  }

  clear(): void {
    fill(this.twin);
    this.input.removeAttribute("aria-invalid");
    this.input.removeAttribute("aria-describedby");
  }

  /** Underlines the place of the failure, if that is in this field. `explanation` holds its message. */
  underline({ text, span }: Failure, explanation: HTMLElement): void {
    if (text !== this.value || !span) return;
    const characters = Array.from(text);
    const part = (start: number, end?: number): string => characters.slice(start, end).join("");
    fill(this.twin, part(0, span[0]), h("mark", {}, part(...span) || "\u00a0"), part(span[1]));
    this.twin.scrollLeft = this.input.scrollLeft;
    this.input.setAttribute("aria-invalid", "true");
    this.input.setAttribute("aria-describedby", (explanation.id ||= newId()));
  }
}
