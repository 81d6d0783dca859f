// A part of a view that folds away, and is worked out only while it is open.

import { type Child, h } from "../dom";
import { Slot } from "./slot";

export class Panel {
  readonly element: HTMLDetailsElement;

  constructor(
    title: string,
    open: boolean,
    onToggle: () => void,
    readonly slot = new Slot("silent"),
    ...controls: Child[]
  ) {
    const heading = h("summary", {}, h("h2", {}, title));
    const row = controls.length > 0 && h("div", { class: "row" }, ...controls);
    this.element = h("details", { class: "card", open }, heading, row, slot.element);
    // The event `toggle` would come later, and also for a panel that starts open.
    heading.addEventListener("click", (event) => {
      event.preventDefault();
      this.element.open = !this.element.open;
      onToggle();
    });
  }

  get isShown(): boolean {
    return this.element.open && !this.element.hidden;
  }
}
