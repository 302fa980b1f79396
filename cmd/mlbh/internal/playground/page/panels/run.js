// Runs the program on the text of a box, and shows its output as it comes.
import { Latest, work } from "../api.js";
import { Decoration, EditorView, StateEffect, StateField } from "../codemirror/codemirror.js";
import { renderDiagnostic } from "../diagnostic.js";
import { capitalized, fill, h, prose } from "../dom.js";
import { createViewer, replaceText } from "../editor/editor.js";
import { fromBase64 } from "../link.js";
import { Panel } from "./panel.js";

const addColours = StateEffect.define();

// Marks standard error and the result.
const colours = StateField.define({
  create: () => Decoration.none,
  update: (marks, { changes, effects }) =>
    marks.map(changes).update({ add: effects.flatMap((effect) => (effect.is(addColours) ? effect.value : [])) }),
  provide: (self) => EditorView.decorations.from(self),
});

export class RunPanel extends Panel {
  #runs = new Latest();
  #output = createViewer("Output", colours);
  #status = h("div.run-status", { role: "status" });
  #button = h("button", { onclick: () => (this.#isRunning ? this.#stop() : this.run()) }, "Run");
  #isRunning = false;

  constructor(workspace) {
    super(workspace, { name: "output", title: "Output", about: "What the program prints, and the value of its last expression." });
    const input = h("textarea", { id: "input", rows: 3, spellcheck: "false", oninput: () => workspace.setInput(input.value) });
    this.head.append(this.#button);
    fill(this.body, this.#output.dom, this.#status, h("label.input", {}, "Standard input", input));
    workspace.on("change input", () => this.#output.dom.classList.add("outdated"));
    workspace.on("open", () => {
      input.value = workspace.input;
      this.#clear();
      this.#finish(h("p.muted", {}, "Press Run, or Ctrl+Enter."));
    });
  }

  async run() {
    const signal = this.#clear();
    this.#setRunning(true);
    fill(this.#status, h("p.muted", {}, "Running…"));
    const decoders = {}; // one for each stream, since a piece may stop within a character
    const decode = ({ stream, bytes }) => ({ stream, text: (decoders[stream] ??= new TextDecoder()).decode(fromBase64(bytes), { stream: true }) });
    try {
      const request = { task: "run", ...this.workspace.program, input: this.workspace.input };
      const { ran } = await work(request, signal, (pieces) => this.#append(pieces.map(decode)));
      this.#append(Object.entries(decoders).map(([stream, decoder]) => ({ stream, text: decoder.decode() })));
      this.#finish(this.#ending(ran));
    } catch (error) {
      if (!signal.aborted) this.#finish(h("p.bad", {}, prose(capitalized(error.message))));
    }
  }

  /** Ends the run under way and wipes its output. Returns the signal for the next. */
  #clear() {
    replaceText(this.#output, "");
    this.#output.dom.classList.remove("outdated");
    return this.#runs.restart();
  }

  #stop() {
    this.#runs.abort();
    this.#finish(h("p.muted", {}, "Stopped."));
  }

  #finish(status) {
    this.#setRunning(false);
    fill(this.#status, status);
  }

  #setRunning(isRunning) {
    this.#isRunning = isRunning;
    this.#button.textContent = isRunning ? "Stop" : "Run";
  }

  #ending({ rejected, status, problem }) {
    if (problem) return renderDiagnostic(problem, this.workspace);
    if (rejected) return h("p.bad", {}, "The program has errors, so it was not run.");
    return status ? h("p.bad", {}, `Exited with status ${status}.`) : h("p.good", {}, "✓ Finished.");
  }

  #append(pieces) {
    const { doc } = this.#output.state;
    const marks = [];
    let insert = "";
    for (const { stream, text } of pieces.filter((piece) => piece.text)) {
      if (stream === "result" && /[^\n]$/.test(insert || doc.sliceString(doc.length - 1))) insert += "\n";
      const from = doc.length + insert.length;
      insert += text.replaceAll("\r", "␍"); // the viewer would take it for a line end, and count differently
      if (stream !== "stdout") marks.push(Decoration.mark({ class: stream }).range(from, doc.length + insert.length));
    }
    const effects = [addColours.of(marks), EditorView.scrollIntoView(doc.length + insert.length)];
    if (insert) this.#output.dispatch({ changes: { from: doc.length, insert }, effects });
  }
}
