// The bar that shows how long work goes, and stops it.

import { button, h } from "../dom";
import { engine } from "../engine/client";
import { capitalized, say } from "../words";

/** Quicker work would only make the bar flicker. */
const QUIET_MILLISECONDS = 500;

export function activity(): HTMLElement {
  const stage = h("span", { role: "status" });
  const bar = h("progress", { "aria-label": say("web-progress") });
  const stop = button(say("web-stop"), () => {
    engine.stop();
  });
  const element = h("aside", { class: "activity", hidden: true, "aria-label": say("web-progress") }, stage, bar, stop);
  let timer: ReturnType<typeof setTimeout> | undefined;
  engine.watcher = (progress) => {
    if (!progress) {
      clearTimeout(timer);
      [timer, element.hidden] = [undefined, true];
      return;
    }
    timer ??= setTimeout(() => (element.hidden = false), QUIET_MILLISECONDS);
    const name = `${capitalized(say(progress.stage))} …`;
    if (stage.textContent !== name) stage.textContent = name;
    if (progress.total > 0) bar.value = progress.done / progress.total;
    else bar.removeAttribute("value");
  };
  return element;
}
