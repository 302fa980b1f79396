// The one line, under the toolbar, in which the page speaks of itself.
import { byId, fill, h, prose } from "./dom.js";

export function notify(message, { isError = false, extra = null } = {}) {
  const close = h("button.square", { "aria-label": "Dismiss", onclick: dismissNotice }, "×");
  fill(byId("notice"), h(isError ? "div.card.error" : "div.card", {}, h("p", {}, prose(message)), extra, close));
}

export function dismissNotice() {
  fill(byId("notice"));
}
