// All heuristics side by side: the verdict of each on every phrase, and its guides for one.
import { appendPaged, capitalized, fill, h, prose, shortened } from "../dom.js";
import { paint } from "../notation.js";
import { RemotePanel } from "./panel.js";

export class HeuristicsPanel extends RemotePanel {
  constructor(workspace) {
    const about = "What each heuristic accepts, and with which guides.";
    super(workspace, { name: "heuristics", title: "Heuristics", about, request: { task: "compare" }, byPhrase: true });
  }

  render({ compared: verdicts }) {
    const { phrase } = this.workspace;
    const focused = this.body.contains(document.activeElement) && document.activeElement.dataset.key;
    fill(this.body,
      h("div.matrix", {}, this.#table(verdicts)),
      h("h3", {}, "The guides of ", h("code", {}, shortened(phrase.title, 40))),
      alike(verdicts).map((group) => this.#card(group)),
    );
    if (focused) this.body.querySelector(`[data-key="${CSS.escape(focused)}"]`)?.focus();
  }

  /** A long table has the rows on which the heuristics differ, and the cursor's. */
  #table(verdicts) {
    const { checked, phrase: chosen } = this.workspace;
    const rows = checked.phrases.map((phrase, index) => ({ phrase, cells: verdicts.map(({ phrases }) => phrases[index]) }));
    const isTelling = ({ phrase, cells }) => phrase === chosen || !cells.every(Boolean);
    const shown = rows.length > 8 ? rows.filter(isTelling) : rows;
    const wide = (content) => h("tr", {}, h("td.muted", { colspan: verdicts.length + 1 }, content));
    return h("table", {},
      h("thead", {}, h("tr", {}, h("td"), verdicts.map(({ heuristic }) => this.#heading(heuristic)))),
      appendPaged(h("tbody"), shown, (row) => this.#row(row), { size: 50, wrap: wide }),
      h("tfoot", {},
        shown.length < rows.length && wide(`and ${rows.length - shown.length} more, which every heuristic accepts`),
        h("tr", {}, h("th", { scope: "row" }, "Whole program"), verdicts.map(({ accepted, failure }) => cell(failure ? undefined : accepted))),
      ),
    );
  }

  #heading(name) {
    const attributes = { title: `Use ${name}`, "aria-pressed": String(name === this.workspace.checked.heuristic), "data-key": name };
    return h("th", { scope: "col" }, h("button", { ...attributes, onclick: () => this.workspace.setHeuristic(name) }, name));
  }

  #row({ phrase, cells }) {
    const onclick = () => this.workspace.reveal({ from: phrase.from }, { focus: false });
    return h(phrase === this.workspace.phrase ? "tr.chosen" : "tr", {},
      h("th", { scope: "row" }, h("button.name", { onclick, "data-key": phrase.from }, shortened(phrase.title, 24))),
      cells.map(cell),
    );
  }

  #card(group) {
    const [{ core, values = [], error, failure, phrases }] = group;
    const index = this.workspace.checked.phrases.indexOf(this.workspace.phrase);
    const accepted = phrases[index];
    const followsError = group.some((verdict) => verdict.phrases.slice(0, index).includes(false));
    return h("section.outcome", {},
      h("h4", {}, tick(accepted), " ", group.map(({ heuristic }) => heuristic).join(", ")),
      core ? h("pre", {}, paint(core)) : null,
      values.map(({ name, type }) => h("pre.muted", {}, `${name || "-"} : `, paint(type))),
      accepted && followsError && h("p.muted", {}, "An earlier phrase is rejected, so its values count here as having any type."),
      (failure ?? error) && h("p.bad", {}, prose(capitalized(failure ?? error))),
    );
  }
}

/** Groups the heuristics that treat the chosen phrase in the same way. */
function alike(verdicts) {
  return [...Map.groupBy(verdicts, ({ core, values, error, failure }) => JSON.stringify([core, values, error, failure])).values()];
}

function tick(accepted) {
  if (accepted === undefined) return h("span.muted", { role: "img", "aria-label": "no verdict" }, "–");
  return h(accepted ? "span.good" : "span.bad", { role: "img", "aria-label": accepted ? "accepted" : "rejected" }, accepted ? "✓" : "✗");
}

const cell = (accepted) => h("td", {}, tick(accepted));
