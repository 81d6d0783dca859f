// One field, and all that can be said about what is typed in it.

import { writeAddress } from "../address";
import { button, type Child, h, markup, save } from "../dom";
import { Refusal } from "../engine/client";
import type { Message, Reading, Reply, Values } from "../engine/protocol";
import { count, given, labelled, menu, offer, type Option, options } from "../parts/controls";
import { Field } from "../parts/field";
import { keys } from "../parts/keys";
import { Panel } from "../parts/panel";
import { blocks, copiers, COPYABLE, documentOf, formulaOf, notes } from "../parts/result";
import { type Ask, Slot, TYPING_PAUSE } from "../parts/slot";
import { methodOption } from "../parts/topic";
import { say } from "../words";
import type { View } from "./view";

const EXAMPLES: [question: string, name: string][] = [
  ["x² − 5x + 6", "web-example-quadratic"],
  ["2x² + 16x = 8", "web-example-equation"],
  ["x³ − 2x² − 5x + 6", "web-example-cubic"],
  ["x² + 2x − 8 < 0", "web-example-inequality"],
  ["4a² − 9b²", "web-example-letters"],
  ["x⁵ − x + 1", "web-example-quintic"],
];
const STEP_COMMANDS = ["solve", "factor", "expand"];

function examples(): HTMLElement {
  const link = ([q, name]: [string, string]): HTMLElement => {
    const href = writeAddress({ view: "solve", fields: { q } });
    return h("li", {}, h("a", { href }, h("span", { class: "formula" }, q), " ", h("small", {}, say(name))));
  };
  return h("section", { class: "examples" }, h("h2", {}, say("web-examples")), h("ul", {}, ...EXAMPLES.map(link)));
}

async function written(ask: Ask, command: string, values: Values): Promise<Child[]> {
  const reply = await ask({ command, values, formats: COPYABLE });
  return [documentOf(blocks(reply)), copiers(reply)];
}

async function drawn(ask: Ask, polynomial: string): Promise<Child[]> {
  const [svg = new Uint8Array()] = (await ask({ command: "plot", values: given({ polynomial, output: "a.svg" }) }))
    .files;
  const picture = markup(new TextDecoder().decode(svg));
  picture.firstElementChild?.setAttribute("aria-label", say("web-plot-of", { question: polynomial }));
  const saver = button(say("web-save-picture"), save.bind(null, "plot.svg", svg), "quiet");
  return [h("div", { class: "plot" }, picture), h("div", { class: "actions copiers" }, saver)];
}

export const solve: View = (start, remember) => {
  const field = new Field(say("web-solve-label"), start.q, "x^2 - 5x + 6", () => {
    update(TYPING_PAUSE);
  });
  const point = new Field(say("web-point"), start.at ?? "1", "2", () => {
    refresh(["table"], TYPING_PAUSE);
  });
  const digits = count(start.digits, "15", update.bind(null, 0));
  const letter = menu([], undefined, update.bind(null, 0));
  const letterMenu = labelled(say("web-solve-for"), letter);
  const tasks = STEP_COMMANDS.map((name): Option => [name, say("web-task-name", { name })]);
  const task = menu(tasks, start.task, refresh.bind(null, ["steps"], 0));
  const taskMenu = labelled(say("web-task"), task);
  const method = menu([], undefined, refresh.bind(null, ["steps"], 0));
  const methodMenu = labelled(say("web-method"), method);
  const [reading, result] = [new Slot("silent"), new Slot("spoken", [field])];
  reading.element.classList.add("reading");

  const open = (start.show ?? "plot").split(",");
  const panel = (name: string, title: string, slot?: Slot, ...controls: Child[]): Panel =>
    new Panel(say(title), open.includes(name), refresh.bind(null, [name], 0), slot, ...controls);
  const panels = {
    plot: panel("plot", "web-plot"),
    steps: panel("steps", "web-steps", undefined, taskMenu, methodMenu),
    table: panel("table", "web-table", new Slot("silent", [point]), point.element),
    curve: panel("curve", "web-curve"),
  };
  const settings = h("div", { class: "row settings" }, letterMenu, labelled(say("web-digits"), digits));
  const answer = h("section", { class: "card answer" }, h("h2", {}, say("web-result")), result.element, settings);
  const [starters, further] = [examples(), h("div", { class: "panels" })];
  further.append(...Object.values(panels).map(({ element }) => element));
  /** Where its menu is not filled yet, a choice stands in the address alone. */
  const chosen = (select: HTMLSelectElement, name: string): string | undefined =>
    select.length > 0 ? select.value : start[name];

  const subject = (): Values => given({ polynomial: field.value, digits: digits.value });
  const asked = (): Values => [...subject(), ...given({ for: letterMenu.hidden ? "" : letter.value })];

  const works: Record<keyof typeof panels, (ask: Ask) => Promise<Child[]>> = {
    plot: (ask) => drawn(ask, field.value),
    async steps(ask) {
      const command = taskMenu.hidden ? "solve" : task.value;
      const values = command === "expand" ? subject() : asked();
      const fitting: Message = { command, values, wish: "choices", option: "method" };
      const names = methodMenu.hidden ? [] : ((await ask(fitting)).choices ?? []);
      offer(method, options([["", say("web-automatic")], ...names.map(methodOption)]), chosen(method, "method"));
      keepAddress();
      return written(ask, command, [...values, ...given({ steps: true, method: method.value })]);
    },
    table: async (ask) =>
      point.isEmpty ? [] : written(ask, "eval", [...subject(), ...given({ at: point.value, steps: true })]),
    curve: (ask) => written(ask, "analyse", subject()),
  };

  function keepAddress(): void {
    const show = Object.entries(panels).flatMap(([name, { element }]) => (element.open ? [name] : []));
    const steps = panels.steps.isShown && {
      task: task.selectedIndex > 0 ? task.value : "",
      method: chosen(method, "method"),
    };
    remember({
      q: field.value,
      for: letterMenu.hidden ? "" : letter.value,
      digits: digits.value,
      show: show.join() === "plot" ? "" : show.join() || "none",
      ...steps,
      at: panels.table.isShown ? point.value : "",
    });
  }

  function refresh(names: string[], delay: number): void {
    for (const name of names as (keyof typeof panels)[]) {
      if (panels[name].isShown) panels[name].slot.run(works[name], delay);
      else panels[name].slot.show();
    }
    keepAddress();
  }

  /** Shows what applies to this kind of question. */
  function fit({ kind, letters }: Reading): void {
    const names = letters.map((name): Option => [name, name]);
    offer(letter, options([["", say("web-automatic")], ...names]), chosen(letter, "for"));
    letterMenu.hidden = letters.length < 2;
    taskMenu.hidden = methodMenu.hidden = kind === "comparison";
    panels.plot.element.hidden = kind === "letters";
    panels.table.element.hidden = panels.curve.element.hidden = kind !== "polynomial";
  }

  function update(delay = 0): void {
    for (const { slot } of Object.values(panels)) slot.outdate();
    [starters.hidden, answer.hidden] = [!field.isEmpty, field.isEmpty];
    if (field.isEmpty) {
      for (const slot of [reading, result]) slot.show();
      for (const { slot } of Object.values(panels)) slot.show();
      further.hidden = true;
      remember({});
      return;
    }
    const read: Message = { command: "solve", wish: "reading", values: given({ polynomial: field.value }) };
    let understood: Reply | undefined;
    // The result's failure is the one to show, and it waits for a pause.
    const understand = async (ask: Ask): Promise<Child[]> => {
      understood ??= await ask(read).catch(passOverRefusal);
      return understood ? [formulaOf(understood)] : [];
    };
    if (delay > 0) reading.run((ask) => understand(ask).catch(() => []));
    else reading.outdate();
    const work = async (ask: Ask): Promise<Child[]> => {
      reading.show(...(await understand(ask)));
      if (understood?.reading) fit(understood.reading);
      keepAddress();
      const reply = await ask({ command: "solve", values: asked(), formats: COPYABLE });
      further.hidden = false;
      refresh(Object.keys(panels), 0);
      return [documentOf(blocks(reply)), ...notes(reply), copiers(reply, true)];
    };
    result.run(work, delay);
  }

  const form = h("form", { class: "card question" }, field.element, reading.element, keys(field.input));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    update();
  });
  letterMenu.hidden = further.hidden = true;
  update();
  return [h("h1", {}, say("web-solve-title")), form, starters, h("div", { class: "outcome" }, answer, further)];
};

function passOverRefusal(error: unknown): undefined {
  if (!(error instanceof Refusal)) throw error;
}
