// A class's answers in, a summary and two files out.

import sample from "../../../docs/examples/responses.csv";
import { button, type Child, fill, h, save } from "../dom";
import type { Message } from "../engine/protocol";
import { given, toggle } from "../parts/controls";
import { blocks, documentOf, notes } from "../parts/result";
import { type Ask, Slot } from "../parts/slot";
import { say } from "../words";
import type { View } from "./view";

const ENDINGS = ".csv,.tsv,.txt,.xlsx,.xls,.ods";

/** A place to drop a file on, or to choose one. */
class Tray {
  readonly element: HTMLElement;
  file: File | undefined;
  private readonly name = h("span", { class: "name" });
  private readonly remover = button(say("web-remove"), this.take.bind(this, undefined), "quiet");

  constructor(
    title: string,
    help: string,
    private readonly onChange: () => void,
  ) {
    const input = h("input", { type: "file", accept: ENDINGS, class: "unseen" });
    const label = h("label", {}, input, h("b", {}, title), " ", h("small", {}, help), " ", this.name);
    this.element = h("div", { class: "tray" }, label, this.remover);
    input.addEventListener("change", () => {
      if (input.files?.[0]) this.take(input.files[0]);
      // The same file may be chosen again once it has been corrected.
      input.value = "";
    });
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      this.element.addEventListener(type, (event) => {
        event.preventDefault();
        this.element.classList.toggle("hovered", type === "dragover");
        const dropped = event.dataTransfer?.files[0];
        if (type === "drop" && dropped) this.take(dropped);
      });
    }
    this.draw();
  }

  take(file: File | undefined): void {
    this.file = file;
    this.draw();
    this.onChange();
  }

  private draw(): void {
    fill(this.name, this.file?.name ?? say("web-choose-file"));
    this.remover.hidden = !this.file;
    this.element.classList.toggle("filled", Boolean(this.file));
  }
}

export const grade: View = () => {
  const sheet = new Tray(say("web-answers"), say("web-answers-help"), update);
  const key = new Tray(say("web-key"), say("web-key-help"), update);
  const [strictToggle, strict] = toggle(say("web-strict"), false, update);
  const [solutionsToggle, solutions] = toggle(say("web-with-solutions"), false, () => undefined);
  const [summary, saving] = [new Slot("silent"), new Slot("spoken")];
  const trial = button(say("web-sample"), sheet.take.bind(sheet, new File([sample], "responses.csv")), "quiet");

  async function summarize(ask: Ask, file: File): Promise<Child[]> {
    const chosen = key.file ? [file, key.file] : [file];
    // Read once, so that what is saved is what was shown, even if a file changes meanwhile.
    const files = await Promise.all(chosen.map(async (own) => new Uint8Array(await own.arrayBuffer()))).catch(
      () => null,
    );
    if (!files) return [h("p", { class: "failure" }, say("web-file-unreadable"))];
    const values = given({ sheet: file.name, key: key.file?.name, strict: strict.checked });
    const message: Message = { command: "grade", values, files };
    const reply = await ask({ ...message, formats: ["html", "text"] });
    const stem = file.name.replace(/\.[^.]*$/, "");
    const saver = (label: string, option: "output" | "feedback", name: string): HTMLElement =>
      button(label, () => {
        saving.run(async (ask) => {
          const wish = given({ [option]: name, steps: option === "feedback" && solutions.checked });
          save(name, (await ask({ ...message, values: [...values, ...wish] })).files[0] ?? "");
          return [h("p", { class: "note" }, say("web-saved", { name }))];
        });
      });
    const actions = h(
      "div",
      { class: "actions" },
      saver(say("web-save-workbook"), "output", `${say("web-name-graded", { stem })}.xlsx`),
      saver(say("web-save-csv"), "output", `${say("web-name-graded", { stem })}.csv`),
      saver(say("web-save-feedback"), "feedback", `${say("web-name-feedback", { stem })}.html`),
    );
    saving.show(h("p", { class: "unseen" }, say("web-graded")));
    return [
      h("div", { class: "bar" }, actions, solutionsToggle),
      h("section", { class: "card" }, h("h2", {}, say("web-summary")), ...notes(reply), documentOf(blocks(reply))),
    ];
  }

  function update(): void {
    const { file } = sheet;
    trial.hidden = Boolean(file);
    saving.show();
    if (file) summary.run((ask) => summarize(ask, file));
    else summary.show();
  }

  const trays = h("div", { class: "trays" }, sheet.element, key.element);
  return [
    h("h1", {}, say("web-grade-title")),
    h("div", { class: "card topic" }, trays, h("div", { class: "row ends" }, strictToggle, trial), saving.element),
    summary.element,
  ];
};
