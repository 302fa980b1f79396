// The settings: the heuristic, the theme, and the width of the panels.
import { byId, fill, h } from "./dom.js";
import { loadTheme, saveTheme } from "./storage.js";

export function connectHeuristicMenu(workspace) {
  const unset = h("option", { value: "" }, "default");
  const menu = fill(byId("heuristic"), unset, workspace.heuristics.map((name) => h("option", { value: name }, name)));
  menu.addEventListener("change", () => workspace.setHeuristic(menu.value));
  workspace.on("change", () => {
    menu.value = workspace.heuristic;
  });
  workspace.on("checked", () => {
    // The default is the program's [@@@heuristic], if it has one.
    unset.textContent = workspace.checked && !workspace.heuristic ? `default (${workspace.checked.heuristic})` : "default";
  });
}

/** The page follows the system, unless the user has asked for the opposite. */
export function connectThemeButton() {
  const root = document.documentElement;
  root.dataset.theme = loadTheme() ?? "";
  byId("theme").addEventListener("click", () => {
    const opposite = matchMedia("(prefers-color-scheme: dark)").matches ? "light" : "dark";
    root.dataset.theme = root.dataset.theme === opposite ? "" : opposite;
    saveTheme(root.dataset.theme);
  });
}

export function connectWidenButton(workspace) {
  const button = byId("widen");
  button.addEventListener("click", () => {
    button.ariaPressed = button.ariaPressed !== "true";
  });
  workspace.on("open reveal", () => {
    button.ariaPressed = false;
  });
}
