// Builds elements. A string always becomes text here, never markup.

export const byId = (id) => document.getElementById(id);

/**
 * Returns an element, as in h("button.primary", { onclick }, "Run").
 * Children may be in arrays. An attribute or a child that is null or false is left out.
 */
export function h(selector, attributes = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  if (classes.length > 0) element.className = classes.join(" ");
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (isPresent(value)) element.setAttribute(name, value);
  }
  return fill(element, children);
}

/** Replaces the children of an element, and returns it. */
export function fill(element, ...children) {
  element.replaceChildren();
  for (const child of children.flat(Infinity)) {
    if (isPresent(child)) element.append(child);
  }
  return element;
}

const isPresent = (value) => value !== undefined && value !== null && value !== false;

/** Sets one of mlbh's messages, which quote code in `backticks`. */
export const prose = (message) => message.split(/`([^`]+)`/).map((part, i) => (i % 2 ? h("code", {}, part) : part));

export const capitalized = (text) => text.charAt(0).toUpperCase() + text.slice(1);

export const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/** Cuts a text short, but not within a character. */
export const shortened = (text, limit) => (text.length <= limit ? text : `${text.slice(0, limit).replace(/[\uD800-\uDBFF]$/, "")}…`);

/** Makes a button look and sound disabled. Unlike a disabled one, it does not drop the focus. */
export const setUsable = (button, usable) => button.setAttribute("aria-disabled", !usable);

/** Appends a page of items to a list, and after it a button for the next, so that a long list costs little. */
export function appendPaged(list, items, render, { size = 200, wrap = (button) => h("li", {}, button) } = {}) {
  list.append(...items.slice(0, size).map(render));
  if (items.length <= size) return list;
  const showMore = () => {
    const last = more.previousElementSibling;
    more.remove();
    appendPaged(list, items.slice(size), render, { size, wrap });
    last.nextElementSibling.querySelector("button, [tabindex]")?.focus();
  };
  const more = wrap(h("button.more", { onclick: showMore }, `Show more (${(items.length - size).toLocaleString("en")} left)`));
  list.append(more);
  return list;
}
