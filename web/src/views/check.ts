// A question of the pupil's own, and their working.

import { type Child, h } from "../dom";
import type { Values } from "../engine/protocol";
import { given, labelled, menu, type Option } from "../parts/controls";
import { Desk } from "../parts/desk";
import { Field } from "../parts/field";
import { blocks, documentOf, formulaOf } from "../parts/result";
import { type Ask, Slot, TYPING_PAUSE } from "../parts/slot";
import { say } from "../words";
import type { View } from "./view";

/** Each task, with what it needs beside the polynomial. */
const TASKS: Record<string, "divisor" | "at" | null> = {
  solve: null,
  roots: null,
  factor: null,
  expand: null,
  divide: "divisor",
  eval: "at",
  table: "at",
  taylor: "at",
};

export const check: View = (start, remember) => {
  const typed = update.bind(null, TYPING_PAUSE);
  const names = Object.keys(TASKS).map((name): Option => [name, say("web-task-name", { name })]);
  const task = menu(names, start.task, update.bind(null, 0));
  const field = new Field(say("web-question"), start.q, "2x^2 - 8x = 10", typed);
  const extras = {
    divisor: new Field(say("web-divisor"), start.divisor, "x - 2", typed),
    at: new Field(say("web-point"), start.at, "2", typed),
  };
  const fields = [field, extras.divisor, extras.at];
  const asked = new Slot("spoken", fields);
  asked.element.classList.add("asked");
  const desk = new Desk({ question, fields });

  function extra(): Record<string, string> {
    const name = TASKS[task.value];
    return name ? { [name]: extras[name].value } : {};
  }

  function question(): Values | null {
    const isWhole = !field.isEmpty && Object.values(extra()).every((value) => value.trim());
    return isWhole ? given({ task: task.value, polynomial: field.value, ...extra() }) : null;
  }

  /** A hint begins with the question as it is read. */
  async function restate(ask: Ask): Promise<Child[]> {
    const values = question();
    remember({ task: task.value, q: field.value, ...extra() });
    if (values) return [documentOf(blocks(await ask({ command: "hint", values, formats: ["html"] })).slice(0, 1))];
    if (field.isEmpty) return [];
    return [formulaOf(await ask({ command: "solve", wish: "reading", values: given({ polynomial: field.value }) }))];
  }

  function update(delay: number): void {
    for (const [name, { element }] of Object.entries(extras)) element.hidden = TASKS[task.value] !== name;
    for (const own of fields) own.clear();
    desk.reset();
    asked.run(restate, delay);
  }

  update(0);
  const row = h("div", { class: "row" }, labelled(say("web-task"), task), ...fields.map(({ element }) => element));
  field.element.classList.add("wide");
  return [h("h1", {}, say("web-check-title")), h("div", { class: "card" }, row, asked.element, desk.element)];
};
