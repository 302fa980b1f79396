// A row of tabs, one for each panel. It is one stop for Tab, and the arrows move within it.
import { fill, h } from "./dom.js";

export class Tabs {
  #tabs = new Map();

  constructor(list, panels) {
    panels.forEach((panel, index) => {
      const onkeydown = (event) => {
        const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
        if (target === undefined || event.altKey) return;
        event.preventDefault();
        this.select(panels.at(target % panels.length)).focus();
      };
      const attributes = { id: `tab-${panel.name}`, role: "tab", "aria-controls": panel.element.id };
      this.#tabs.set(panel, h("button", { ...attributes, onclick: () => this.select(panel), onkeydown }, panel.title));
      panel.element.setAttribute("aria-labelledby", attributes.id);
    });
    fill(list, [...this.#tabs.values()]).parentElement.append(...panels.map((panel) => panel.element));
    this.select(panels[0]);
  }

  /** Shows a panel, and returns its tab. */
  select(chosen) {
    for (const [panel, tab] of this.#tabs) {
      tab.ariaSelected = panel === chosen;
      tab.tabIndex = panel === chosen ? 0 : -1;
      panel.setShown(panel === chosen);
    }
    return this.#tabs.get(chosen);
  }
}
