// The stages that are plain text.
import { createViewer, replaceText } from "../editor/editor.js";
import { language } from "../editor/language.js";
import { StagePanel } from "./panel.js";

class TextPanel extends StagePanel {
  #viewer = createViewer(this.title, language);

  renderStage(text) {
    replaceText(this.#viewer, text.trimEnd());
    return this.#viewer.dom;
  }
}

export const stagePanels = (workspace) => [
  { stage: "marks", title: "Marks", byPhrase: true, about: "Each term’s mark and guess value: `!` is known, `?` takes guessing." },
  { stage: "core", title: "Core", about: "The program with every guide written in. It checks alike under any heuristic." },
  { stage: "fiota", title: "Fι", about: "The program in System Fι, with every type and coercion explicit." },
  { stage: "erased", title: "Erased", about: "What runs: the untyped λ-calculus. Types and guides are gone." },
].map((description) => new TextPanel(workspace, description));
