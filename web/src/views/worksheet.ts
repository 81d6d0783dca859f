// A worksheet with its key, to print.

import { button, type Child, h, save } from "../dom";
import { count, given, labelled, menu, type Option, toggle } from "../parts/controls";
import { blocks, copiers, COPYABLE, documentOf, notes } from "../parts/result";
import { type Ask, Slot } from "../parts/slot";
import { newSeed, Topic } from "../parts/topic";
import { say } from "../words";
import type { View } from "./view";

const VERSIONS = ["1", "2", "3", "4"];

export const worksheet: View = (start, remember) => {
  let seed = start.seed ?? newSeed();
  const topic = new Topic(start, update);
  const exercises = count(start.count ?? "8", "5", update);
  const versions = menu(
    VERSIONS.map((name): Option => [name, name]),
    start.variants,
    update,
  );
  const [stepsToggle, steps] = toggle(say("web-worked-key"), start.steps === "1", update);
  const sheet = new Slot("silent");

  async function make(ask: Ask): Promise<Child[]> {
    const variants = versions.selectedIndex > 0 ? versions.value : "";
    const options = { ...(await topic.settle(ask)), count: exercises.value, variants, seed };
    remember({ ...options, steps: steps.checked ? "1" : "" });
    const values = given({ ...options, steps: steps.checked, output: "key.csv" });
    const reply = await ask({ command: "practice", values, formats: COPYABLE });
    const actions = h(
      "div",
      { class: "actions" },
      button(say("web-print"), print.bind(window), "primary"),
      button(say("web-other-numbers"), () => {
        seed = newSeed();
        update();
      }),
      button(say("web-save-key"), save.bind(null, `key-${seed}.csv`, reply.files[0] ?? "")),
    );
    const page = h(
      "section",
      { class: "card sheet" },
      h("h2", { class: "unseen" }, say("web-worksheet")),
      documentOf(blocks(reply)),
    );
    return [h("div", { class: "bar" }, actions, copiers(reply, true), ...notes(reply)), page];
  }

  function update(): void {
    sheet.run(make);
  }

  update();
  const numbers = [labelled(say("web-count"), exercises), labelled(say("web-versions"), versions)];
  return [
    h("h1", {}, say("web-worksheet-title")),
    h("div", { class: "card topic" }, h("div", { class: "row" }, ...topic.elements, ...numbers), stepsToggle),
    sheet.element,
  ];
};
