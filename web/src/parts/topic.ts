// The menus that choose what exercises are about. They offer what the engine can make.

import type { Fields } from "../address";
import { h } from "../dom";
import type { Values } from "../engine/protocol";
import { capitalized, say } from "../words";
import { given, labelled, menu, offer, type Option, options } from "./controls";
import type { Ask } from "./slot";

const DEGREES = ["2", "3", "4", "5", "6"];

export function methodOption(name: string): Option {
  return [name, capitalized(say("method-title", { name }))];
}

export function newSeed(): string {
  return String(Math.floor(Math.random() * 1_000_000));
}

export class Topic {
  readonly elements: HTMLElement[];
  private readonly task: HTMLSelectElement;
  /** Its values are `level=…` and `method=…`. */
  private readonly kind: HTMLSelectElement;
  private readonly degree: HTMLSelectElement;
  private taskOfKinds: string | undefined;

  constructor(
    private readonly start: Fields,
    onChange: () => void,
  ) {
    this.task = menu([], undefined, onChange);
    this.kind = menu([], undefined, onChange);
    const degrees = [...new Set([...DEGREES, start.degree ?? "2"])].map((degree): Option => [degree, degree]);
    this.degree = menu([["", say("web-automatic")], ...degrees], start.degree, onChange);
    this.elements = [
      labelled(say("web-task"), this.task),
      labelled(say("web-topic"), this.kind),
      labelled(say("web-degree"), this.degree),
    ];
  }

  /** Fills the menus where need be, and gives the options of `practice` that they stand for. */
  async settle(ask: Ask): Promise<Fields> {
    const choices = async (option: string, values: Values): Promise<string[]> => {
      const trial: Values = [...values, ["count", "1"], ["seed", "1"]];
      return (await ask({ command: "practice", wish: "choices", option, values: trial })).choices ?? [];
    };
    if (this.task.length === 0) {
      const tasks = (await choices("task", [])).map((name): Option => [name, say("web-task-name", { name })]);
      offer(this.task, options(tasks), this.start.task);
    }
    const task = this.task.value;
    if (this.taskOfKinds !== task) {
      const [levels, methods] = [await choices("level", given({ task })), await choices("method", given({ task }))];
      const group = (option: string, label: string, list: Option[]): HTMLElement[] => {
        const entries = options(list.map(([name, label]) => [`${option}=${name}`, label]));
        return list.length > 0 ? [h("optgroup", { label }, ...entries)] : [];
      };
      const { method, level = "" } = this.start;
      const groups = [
        ...group(
          "level",
          say("web-by-kind"),
          levels.map((name) => [name, say("web-level", { name })]),
        ),
        ...group("method", say("web-by-method"), methods.map(methodOption)),
      ];
      offer(this.kind, groups, this.kind.value || (method ? `method=${method}` : `level=${level}`), "level=mixed");
      this.taskOfKinds = task;
    }
    const [option = "level", name] = this.kind.value.split("=");
    return { task, [option]: name, degree: this.degree.value };
  }
}
