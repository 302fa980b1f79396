// Draws guides into the program. Each is a worker.Guide: a written one is marked, and any other gets a widget.
import { Decoration, EditorView, StateEffect, StateField, WidgetType } from "../codemirror/codemirror.js";
import { h } from "../dom.js";

export const setGuides = StateEffect.define();
export const hoverGuide = StateEffect.define();

export const symbolOf = (guide) => (guide.argumentFirst ? "◁" : "▷");
export const kindOf = (guide) => (guide.argumentFirst ? "argument-first" : "function-first");
export const isWritten = (guide) => guide.from < guide.to;
export const sidesInOrder = (guide) => (guide.argumentFirst ? [guide.argument, guide.function] : [guide.function, guide.argument]);

class GuideWidget extends WidgetType {
  constructor(guide) {
    super();
    this.guide = guide;
  }

  eq(other) {
    return other.guide.argumentFirst === this.guide.argumentFirst;
  }

  toDOM() {
    const label = `Flip this ${kindOf(this.guide)} guide`;
    return h(`button.guide.${kindOf(this.guide)}`, { tabindex: -1, "aria-label": label }, symbolOf(this.guide));
  }

  ignoreEvent() {
    return false;
  }
}

function decorate(guide) {
  const decoration = isWritten(guide)
    ? Decoration.mark({ class: `guide written ${kindOf(guide)}` })
    : Decoration.widget({ widget: new GuideWidget(guide), side: 1 });
  return decoration.range(guide.from, guide.to);
}

// After an edit the marks move with the text, so that nothing flickers, but the list waits for the next check.
const field = StateField.define({
  create: () => ({ guides: [], marks: Decoration.none, hovered: null }),
  update(value, transaction) {
    if (transaction.docChanged) value = { guides: [], marks: value.marks.map(transaction.changes), hovered: null };
    if (transaction.selection) value = { ...value, hovered: null };
    for (const effect of transaction.effects) {
      if (effect.is(hoverGuide)) value = { ...value, hovered: effect.value };
      if (effect.is(setGuides)) {
        const guides = effect.value.toSorted((a, b) => a.from - b.from);
        value = { guides, marks: Decoration.set(guides.map(decorate), true), hovered: null };
      }
    }
    return value;
  },
  provide: (self) => EditorView.decorations.from(self, ({ marks }) => marks),
});

const guideAt = (state, offset) => state.field(field).guides.find(({ from, to }) => from <= offset && offset <= to);

/** Returns the guide that the cursor touches or else that of the smallest application around it. */
export function guideAtCursor(state) {
  const { head } = state.selection.main;
  const start = (guide) => Math.min(guide.function.from, guide.argument.from);
  const end = (guide) => Math.max(guide.function.to, guide.argument.to);
  const around = state.field(field).guides.filter((guide) => start(guide) <= head && head <= end(guide));
  return guideAt(state, head) ?? around.sort((a, b) => end(a) - start(a) - (end(b) - start(b)))[0];
}

export const hoveredGuide = (state) => state.field(field).hovered;

/** Moves the cursor to the next guide or, if direction is negative, the previous. It wraps around. */
export function stepGuide(view, direction) {
  const { guides } = view.state.field(field);
  const { head } = view.state.selection.main;
  const guide = direction > 0
    ? (guides.find(({ from }) => from > head) ?? guides[0])
    : (guides.findLast(({ to }) => to < head) ?? guides.at(-1));
  if (guide) view.dispatch({ selection: { anchor: guide.to }, scrollIntoView: true });
}

// Shades the two sides of the guide under the mouse or the cursor: more strongly, the one that is typed first.
const sides = EditorView.decorations.compute([field, "selection"], (state) => {
  const guide = hoveredGuide(state) ?? guideAt(state, state.selection.main.head);
  if (!guide) return Decoration.none;
  const [first, second] = sidesInOrder(guide);
  const shade = ({ from, to }, order) => (from < to ? Decoration.mark({ class: `${order} ${kindOf(guide)}` }).range(from, to) : []);
  return Decoration.set([shade(first, "typed-first"), shade(second, "typed-second")].flat(), true);
});

/** The extension. A click on a guide puts the cursor there, and calls flip. */
export function guideMarks(flip) {
  const markOf = (event) => event.target.closest(".guide");
  const hover = (view, guide = null) => {
    if (guide !== hoveredGuide(view.state)) view.dispatch({ effects: hoverGuide.of(guide) });
  };
  return [
    field,
    sides,
    EditorView.domEventHandlers({
      mousedown: (event) => markOf(event) !== null, // or the editor would start a selection
      mousemove: (event, view) => hover(view, markOf(event) && guideAt(view.state, view.posAtDOM(markOf(event)))),
      mouseleave: (_, view) => hover(view),
      click(event, view) {
        if (!markOf(event)) return false;
        view.dispatch({ selection: { anchor: view.posAtDOM(markOf(event)) } });
        view.focus();
        flip();
        return true;
      },
    }),
  ];
}
