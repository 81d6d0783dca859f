// A place on the page that shows the outcome of the latest work, or why there is none.

import { button, type Child, fill, h, markup } from "../dom";
import { engine, Halt, Refusal } from "../engine/client";
import type { Message, Reply } from "../engine/protocol";
import { say } from "../words";
import type { Field } from "./field";

export type Ask = (message: Message) => Promise<Reply>;
type Work = (ask: Ask) => Promise<Child[]>;

/** Work waits for a pause in typing, so that half a formula is not called a mistake. */
export const TYPING_PAUSE = 350;

export class Slot {
  readonly element: HTMLElement;
  private controller = new AbortController();

  /** A screen reader reads a `spoken` slot out when it changes. A failure in one of the `fields` is underlined there. */
  constructor(
    manner: "spoken" | "silent",
    private readonly fields: Field[] = [],
  ) {
    this.element = h("div", { class: "slot", "aria-live": manner === "spoken" && "polite" });
  }

  /** Ends the work that is under way, and shows `content`. */
  show(...content: Child[]): void {
    this.controller.abort();
    this.element.removeAttribute("aria-busy");
    this.element.classList.remove("outdated");
    fill(this.element, ...content);
  }

  /** Ends the work that is under way, and marks what is shown as belonging to an earlier question. */
  outdate(): void {
    this.controller.abort();
    this.element.removeAttribute("aria-busy");
    this.element.classList.add("outdated");
  }

  /** Ends the work that is under way, and starts this one after `delay` milliseconds. */
  run(work: Work, delay = 0): void {
    this.controller.abort();
    const { signal } = (this.controller = new AbortController());
    this.element.setAttribute("aria-busy", "true");
    const carryOut = async (): Promise<void> => {
      if (delay > 0) await new Promise((resolve) => setTimeout(resolve, delay));
      try {
        const content = await work((message) => engine.ask(message, signal));
        if (!signal.aborted) this.show(...content);
      } catch (error) {
        if (!signal.aborted) this.show(this.explain(error, work));
      }
    };
    void carryOut();
  }

  private explain(error: unknown, work: Work): HTMLElement {
    if (error instanceof Refusal) {
      const { message, help } = error.failure;
      const lines = [message, help].map((line) => line && h("p", {}, markup(line)));
      const explanation = h("div", { class: "failure" }, ...lines);
      for (const field of this.fields) field.underline(error.failure, explanation);
      return explanation;
    }
    if (!(error instanceof Halt)) console.error(error);
    const again = button(say("web-again"), () => {
      this.run(work);
    });
    return h("div", { class: "halt" }, h("p", {}, say(error instanceof Halt ? error.key : "web-fault")), again);
  }
}
