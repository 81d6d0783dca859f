// The box for a pupil's working, with a mark beside each line, and the hints.

import { button, type Child, fill, h, newId } from "../dom";
import type { Reply, Values } from "../engine/protocol";
import { say } from "../words";
import { given } from "./controls";
import { AS_TYPED, type Field } from "./field";
import { keys } from "./keys";
import { blocks, documentOf } from "./result";
import { Slot } from "./slot";

/** The fields of the JSON of `check` and `hint` that the desk uses. */
interface Judged {
  verdict?: string;
  marks?: string[];
  method?: string | null;
}

const SIGNS: Partial<Record<string, [sign: string, tone: string]>> = {
  true: ["✓", "good"],
  false: ["✗", "bad"],
  "false-again": ["✗", "bad"],
  "loses-root": ["!", "doubtful"],
  follows: ["↳", "plain"],
  unreadable: ["?", "doubtful"],
};

/** An answer in one line has a verdict and no marks. */
const MARK_OF_VERDICT: Partial<Record<string, string>> = { correct: "true", wrong: "false", unreadable: "unreadable" };
const LEAST_ROWS = 5;

export interface Exercise {
  /** The operands and options of `check`, or `null` while there is no question. */
  question: () => Values | null;
  /** What only `hint` takes. */
  leaning?: () => Values;
  fields?: Field[];
  onVerdict?: (verdict: string) => void;
}

export class Desk {
  readonly element: HTMLElement;
  readonly box = h("textarea", { id: newId(), wrap: "off", "data-math": true, ...AS_TYPED });
  private readonly margin = h("ol", { class: "margin" });
  private readonly feedback: Slot;
  /** The lines as they were last judged, and the mark of each. */
  private marked: [line: string, mark: string | undefined][] = [];

  constructor(
    private readonly exercise: Exercise,
    ...actions: Child[]
  ) {
    this.feedback = new Slot("spoken", exercise.fields);
    this.feedback.element.classList.add("feedback");
    this.box.placeholder = say("web-working-placeholder");
    this.box.addEventListener("input", (event) => {
      this.feedback.show();
      this.drawMargin();
      if ((event as InputEvent).inputType === "insertLineBreak" && this.box.value.trim()) this.submit("check");
    });
    this.element = h(
      "div",
      { class: "desk" },
      h("label", { for: this.box.id }, say("web-working")),
      h("div", { class: "paper" }, this.margin, this.box),
      keys(this.box),
      h(
        "div",
        { class: "actions" },
        button(say("web-check-now"), this.submit.bind(this, "check", false), "primary"),
        button(say("web-hint"), this.submit.bind(this, "hint", false)),
        ...actions,
      ),
      this.feedback.element,
    );
    this.drawMargin();
  }

  /** For when the question has changed. */
  reset(working = this.box.value): void {
    [this.box.value, this.marked] = [working, []];
    this.feedback.show();
    this.drawMargin();
  }

  private submit(command: "check" | "hint", steps = false): void {
    const [question, answer] = [this.exercise.question(), this.box.value];
    if (!question || (command === "check" && !answer.trim())) {
      this.feedback.show(h("p", { class: "note" }, say(question ? "web-working-missing" : "web-question-missing")));
      return;
    }
    const leaning = command === "hint" ? (this.exercise.leaning?.() ?? []) : [];
    const values = [...question, ...leaning, ...given({ answer, steps })];
    this.feedback.run(async (ask) => {
      const reply = await ask({ command, values, formats: ["html", "text", "json"] });
      const judged = JSON.parse(reply.json ?? "{}") as Judged;
      if (judged.verdict) {
        this.mark(answer, judged.marks ?? [MARK_OF_VERDICT[judged.verdict]]);
        this.exercise.onVerdict?.(judged.verdict);
      }
      const canShowStep = judged.method && !steps;
      const more = canShowStep ? button(say("web-show-step"), this.submit.bind(this, "hint", true)) : null;
      return [h("div", { class: `verdict ${judged.verdict ?? "hint"}` }, remarks(reply), more)];
    });
  }

  /** The engine counts the lines that are not empty, and takes `//` for a line break. */
  private mark(answer: string, marks: (string | undefined)[]): void {
    const left = [...marks];
    this.marked = answer.split("\n").map((line) => {
      const own = left.splice(0, line.split(/\/\/|[\u2028\u2029\u0085]/).filter((piece) => piece.trim()).length);
      return [line, own.find((mark) => mark !== "true" && mark !== "none") ?? own.at(-1)];
    });
    this.drawMargin();
  }

  /** A line that is changed loses its mark, and so do those below it. */
  private drawMargin(): void {
    const lines = this.box.value.split("\n");
    const changed = this.marked.findIndex(([line], index) => line !== lines[index]);
    if (changed >= 0) this.marked.length = changed;
    this.box.rows = Math.max(LEAST_ROWS, lines.length + 1);
    let number = 0;
    const entries = lines.map((line, index) => {
      const mark = this.marked[index]?.[1] ?? "none";
      const [sign, tone] = SIGNS[mark] ?? [];
      const own = line.trim() ? String(++number) : "";
      return h(
        "li",
        { "data-mark": mark, "aria-hidden": !sign && "true" },
        h("span", { class: "number" }, own),
        sign && h("span", { class: tone, role: "img", "aria-label": say("web-mark", { mark }) }, sign),
      );
    });
    fill(this.margin, ...entries);
  }
}

/** The question and the lines stand on the page already, so only lines with a comment are repeated. */
function remarks(reply: Reply): HTMLElement {
  const all = blocks(reply);
  const comment = (row: HTMLTableRowElement): Element[] => {
    const [number, , , remark] = row.cells;
    if (!number || !remark?.hasChildNodes()) return [];
    return [h("p", {}, h("b", {}, say("web-line", { number: number.textContent })), " ", ...remark.childNodes)];
  };
  const shown = all.slice(all.length > 1 ? 1 : 0).flatMap((block) => {
    const holdsLines = block instanceof HTMLTableElement && block.matches(".working");
    return holdsLines ? [...block.rows].flatMap(comment) : [block];
  });
  const isVerdict = (block: Element): number => Number(block.matches("p.good, p.bad, p.doubtful"));
  return documentOf(shown.sort((one, other) => isVerdict(other) - isVerdict(one)));
}
