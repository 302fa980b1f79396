// Colours the paper's notation in types, judgments and worklists, and takes a worklist apart.
import { h, shortened } from "./dom.js";

const literal = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.\w*)'`;

const styles = [
  ["tok-string", literal],
  ["box", "[⟦⟧]"],
  ["guide-symbol.function-first", "▷"],
  ["guide-symbol.argument-first", "◁"],
  ["relation", "[⊢⊩⇝≡∈⇒]|<:[LR]?"],
  ["tok-keyword", String.raw`[λΛ∀]|\b(?:forall|fun|function|let|rec|in|if|then|else|match|with)\b`],
  ["existential.tilde", String.raw`[α-ω]\u0303`],
  ["existential", String.raw`[α-ω]\d*`],
  ["boxy", "□"],
];
const styled = new RegExp(styles.map(([, pattern]) => `(${pattern})`).join("|"), "g");

/** Returns text as coloured nodes. Past the limit, which is more than anyone reads, it is cut short. */
export function paint(whole, limit = 4000) {
  const text = shortened(whole, limit);
  const nodes = [];
  let done = 0;
  for (const match of text.matchAll(styled)) {
    const [style] = styles[match.slice(1).findIndex(Boolean)];
    // Many fonts misplace a combining tilde, so the style sheet draws it.
    const [letters, tilde] = match[0].split(/(?=\u0303$)/);
    nodes.push(text.slice(done, match.index), h(`span.${style}`, {}, letters, tilde && h("i", {}, tilde)));
    done = match.index + match[0].length;
  }
  return [...nodes, text.slice(done)];
}

const structure = new RegExp(String.raw`${literal}|[({⟦]|[)}⟧]|, | ⊩ `, "g");

/** Returns the entries of a worklist from left to right, each as { text, isWork }. */
export function worklistEntries(worklist) {
  const entries = [];
  let [start, depth, isWork] = [0, 0, false];
  for (const { 0: token, index } of worklist.matchAll(structure)) {
    if ("({⟦".includes(token)) depth++;
    else if (")}⟧".includes(token)) depth--;
    else if (token === " ⊩ " || (token === ", " && depth === 0)) {
      entries.push({ text: worklist.slice(start, index), isWork });
      [start, isWork] = [index + token.length, token === " ⊩ "];
    }
  }
  return [...entries, { text: worklist.slice(start), isWork }].filter(({ text }) => text);
}
