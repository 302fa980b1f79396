// The list of errors and warnings under the editor, and the line that sums them up.
import { renderDiagnostic } from "./diagnostic.js";
import { byId, capitalized, counted, fill, h, prose } from "./dom.js";

export function connectProblems(workspace) {
  const list = byId("problems");
  const verdict = byId("verdict");
  workspace.on("change", () => {
    list.ariaBusy = verdict.ariaBusy = true;
  });
  workspace.on("checked", () => {
    const diagnostics = workspace.checked?.diagnostics ?? [];
    fill(list, diagnostics.map((diagnostic) => renderDiagnostic(diagnostic, workspace)));
    // The list takes its room from the editor, and must not cover the line being typed.
    if (list.hidden && diagnostics.length > 0 && workspace.view.hasFocus) workspace.view.dispatch({ scrollIntoView: true });
    list.hidden = diagnostics.length === 0;
    fill(verdict, workspace.checked ? summary(workspace.checked) : failure(workspace));
    list.ariaBusy = verdict.ariaBusy = false;
  });
}

function summary({ accepted, heuristic, diagnostics, guides }) {
  const count = (kind) => diagnostics.filter(({ severity }) => severity === kind).length;
  const counts = [[count("error"), "error"], [count("warning"), "warning"], [guides.length, "guide"]];
  return [
    accepted ? h("strong.good", {}, "✓ Accepted") : h("strong.bad", {}, "✗ Rejected"),
    ` under ${heuristic}`,
    counts.filter(([number]) => number > 0).map(([number, noun]) => ` · ${counted(number, noun)}`),
  ];
}

function failure(workspace) {
  return [
    h("strong.bad", {}, "Not checked. "),
    prose(capitalized(workspace.failure)), " ",
    h("button.fix", { onclick: () => workspace.retry() }, "Try again"),
  ];
}
