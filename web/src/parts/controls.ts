// Labelled menus, numbers and switches.

import { fill, h, newId } from "../dom";
import type { Values } from "../engine/protocol";

export type Option = [value: string, label: string];

export function labelled(label: string, control: HTMLElement): HTMLElement {
  control.id = newId();
  return h("div", { class: "labelled" }, h("label", { for: control.id }, label), control);
}

export function options(list: Option[]): HTMLOptionElement[] {
  return list.map(([value, label]) => h("option", { value }, label));
}

/** Chooses the first of the `wishes` that the menu has, or else its first entry. */
export function offer(select: HTMLSelectElement, entries: HTMLElement[], ...wishes: (string | undefined)[]): void {
  fill(select, ...entries);
  const values = Array.from(select.options, (option) => option.value);
  select.value = wishes.find((wish) => wish !== undefined && values.includes(wish)) ?? values[0] ?? "";
}

export function menu(list: Option[], chosen: string | undefined, onChange: () => void): HTMLSelectElement {
  const select = h("select");
  offer(select, options(list), chosen);
  select.addEventListener("change", onChange);
  return select;
}

/** The engine reads the text, so that a mistake in it gets the program's own message. */
export function count(value: string | undefined, placeholder: string, onChange: () => void): HTMLInputElement {
  const input = h("input", { class: "count", inputmode: "numeric", autocomplete: "off", value, placeholder });
  input.addEventListener("change", onChange);
  return input;
}

export function toggle(label: string, checked: boolean, onChange: () => void): [HTMLElement, HTMLInputElement] {
  const input = h("input", { type: "checkbox", checked });
  input.addEventListener("change", onChange);
  return [h("label", { class: "toggle" }, input, label), input];
}

/** What is left empty or switched off is not given. */
export function given(fields: Record<string, string | boolean | undefined>): Values {
  return Object.entries(fields).flatMap(([name, value]): Values => {
    if (value === true) return [[name, ""]];
    return value && value.trim() ? [[name, value]] : [];
  });
}
