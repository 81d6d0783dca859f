// One exercise after another, marked as under Check.

import type { Fields } from "../address";
import { button, type Child, fill, h } from "../dom";
import { given } from "../parts/controls";
import { Desk } from "../parts/desk";
import { blocks, documentOf } from "../parts/result";
import { type Ask, Slot } from "../parts/slot";
import { newSeed, Topic } from "../parts/topic";
import { say } from "../words";
import type { View } from "./view";

/** The fields of the JSON of `practice` that set an exercise. */
interface Drawn {
  task: string;
  question: string;
  divisor?: string;
  at?: string;
  method?: string;
}

/** A topic with few exercises must repeat one in the end. */
const MOST_DRAWS = 10;

export const practise: View = (start, remember) => {
  let seed = start.seed ?? newSeed();
  let current: { drawn: Drawn; options: Fields; counts: boolean } | undefined;
  let solved = 0;
  const seen = new Set<string>();
  const topic = new Topic(start, next);
  const [exercise, solution] = [new Slot("spoken"), new Slot("spoken")];
  exercise.element.classList.add("asked");
  const score = h("p", { class: "score", role: "status" });
  const desk = new Desk(
    {
      question() {
        if (!current) return null;
        const { task, question, divisor, at } = current.drawn;
        return given({ task, polynomial: question, divisor, at });
      },
      leaning: () => given({ method: current?.drawn.method }),
      onVerdict(verdict) {
        if (verdict !== "correct" || !current?.counts) return;
        current.counts = false;
        fill(score, say("web-solved", { count: ++solved }));
      },
    },
    button(say("web-solution"), reveal),
    button(say("web-next"), () => {
      next();
      desk.box.focus();
    }),
  );

  /** A worksheet of one exercise: its lines without their number, and its key. */
  async function sheet(ask: Ask, options: Fields, steps: boolean): Promise<[Drawn, Element[], Element[]]> {
    const values = given({ ...options, count: "1", steps });
    const reply = await ask({ command: "practice", values, formats: ["html", "json"] });
    const all = blocks(reply);
    const end = all.findIndex((block) => block.tagName === "HR");
    for (const { firstChild } of all)
      if (firstChild instanceof Text) firstChild.data = firstChild.data.replace(/^\(1\) /, "");
    // After the break come the key's heading and the question once more.
    return [JSON.parse(reply.json ?? "") as Drawn, all.slice(1, end).reverse(), all.slice(end + 3)];
  }

  async function draw(ask: Ask): Promise<Child[]> {
    const chosen = await topic.settle(ask);
    for (let draws = 1; ; draws++, seed = newSeed()) {
      const options = { ...chosen, seed };
      const [drawn, lines] = await sheet(ask, options, false);
      const identity = JSON.stringify([drawn.task, drawn.question, drawn.divisor, drawn.at]);
      if (seen.has(identity) && draws < MOST_DRAWS) continue;
      seen.add(identity);
      current = { drawn, options, counts: true };
      remember(options);
      return [documentOf(lines)];
    }
  }

  function next(): void {
    [current, seed] = [undefined, newSeed()];
    desk.reset("");
    solution.show();
    exercise.run(draw);
  }

  function reveal(): void {
    if (!current) return;
    const { options } = current;
    current.counts = false;
    solution.run(async (ask) => [h("h2", {}, say("web-solution")), documentOf((await sheet(ask, options, true))[2])]);
  }

  exercise.run(draw);
  solution.element.classList.add("solution");
  return [
    h("h1", {}, say("web-practise-title")),
    h("div", { class: "card topic" }, h("div", { class: "row" }, ...topic.elements)),
    h("div", { class: "card" }, score, exercise.element, desk.element, solution.element),
  ];
};
