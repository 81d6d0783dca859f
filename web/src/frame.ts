// What stands around every view: the name, the tabs, the language and the small print.

import { fill, h } from "./dom";
import { activity } from "./parts/activity";
import { menu, type Option } from "./parts/controls";
import { language, languages, say } from "./words";

type Tab = [title: string, views: string[]];

const TABS: Tab[] = [
  ["web-solve", ["solve"]],
  ["web-check", ["check"]],
  ["web-practise", ["practise"]],
  ["web-teachers", ["worksheet", "grade"]],
];
const TEACHERS_TABS: Tab[] = [
  ["web-worksheet", ["worksheet"]],
  ["web-grade", ["grade"]],
];

export class Frame {
  readonly main = h("main", { tabindex: "-1" });
  private readonly tabs = h("nav", { class: "tabs", "aria-label": say("web-views") });
  private readonly teachersTabs = h("nav", { class: "subtabs", "aria-label": say("web-teachers") });

  constructor(onLanguage: (code: string) => void) {
    const names = languages.map((code): Option => [code, say("web-language-name", {}, code)]);
    const chooser = menu(names, language(), () => {
      onLanguage(chooser.value);
    });
    chooser.ariaLabel = say("web-language");
    const name = h("a", { class: "name", href: "#solve" }, h("img", { src: "icon.svg", alt: "" }), "horner");
    const links = [
      h("a", { href: "licences.txt" }, say("web-licences")),
      h("a", { href: "source.tar.gz" }, say("web-source")),
    ];
    const footer = h("footer", {}, h("p", {}, say("web-private")), h("p", {}, say("web-lgpl"), " ", ...links));
    document.documentElement.lang = language();
    fill(document.body, h("header", {}, name, this.tabs, chooser), this.teachersTabs, this.main, activity(), footer);
  }

  /** `addressOf` gives the address at which a view was left. */
  point(view: string, addressOf: (view: string) => string): void {
    const link = ([title, views]: Tab): HTMLElement => {
      const isCurrent = views.includes(view);
      const href = addressOf(isCurrent ? view : (views[0] ?? view));
      if (isCurrent) document.title = `${say(title)} · horner`;
      return h("a", { href, "aria-current": isCurrent && "page" }, say(title));
    };
    fill(this.tabs, ...TABS.map(link));
    fill(this.teachersTabs, ...TEACHERS_TABS.map(link));
    this.teachersTabs.hidden = !TEACHERS_TABS.some(([, views]) => views.includes(view));
  }
}
