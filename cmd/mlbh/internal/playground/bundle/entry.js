// The parts of CodeMirror that the page uses. To use another, add it here and run go generate.
export { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
export { StreamLanguage, bracketMatching, syntaxHighlighting } from "@codemirror/language";
export { nextDiagnostic, setDiagnostics } from "@codemirror/lint";
export { EditorState, StateEffect, StateField, Transaction } from "@codemirror/state";
export {
  Decoration, EditorView, WidgetType, highlightActiveLineGutter, highlightSpecialChars, keymap, lineNumbers, placeholder,
} from "@codemirror/view";
export { classHighlighter } from "@lezer/highlight";
