// Building elements. Strings only ever become text nodes, so nothing that a user types is markup.

export const byId = (id) => document.getElementById(id);

const present = (children) => children.flat(Infinity).filter((child) => child || child === 0);

/** h("button.primary", {onclick, "aria-label": "..."}, children...) */
export function h(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes);
  const attributes = children[0]?.constructor === Object ? children.shift() : {};
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value === true) element.setAttribute(name, "");
    else if (value || value === "") element.setAttribute(name, value);
  }
  element.append(...present(children));
  return element;
}

/** Replaces an element's content, and gives the focus back to the element with the same id. */
export function fill(element, ...children) {
  const { id, selectionStart, selectionEnd } = document.activeElement ?? {};
  const hadFocus = id && id !== element.id && element.contains(document.activeElement);
  element.replaceChildren(...present(children));
  if (!hadFocus) return;
  byId(id)?.focus({ preventScroll: true });
  if (typeof selectionStart === "number") byId(id)?.setSelectionRange?.(selectionStart, selectionEnd);
}

export function select(attributes, options, chosen) {
  const element = h("select", attributes);
  setOptions(element, options, chosen);
  return element;
}

/** Leaves a list that is unchanged alone, as it may be open. */
export function setOptions(element, options, chosen) {
  const shown = [...element.options].map((option) => [option.value, option.textContent]);
  if (JSON.stringify(shown) !== JSON.stringify(options)) {
    element.replaceChildren(...options.map(([value, label]) => h("option", { value }, label)));
  }
  element.value = chosen;
}

export const removeButton = (label, onclick) =>
  h("button.icon", { type: "button", "aria-label": label, title: label, onclick }, "×");

const SPACES = { math: "http://www.w3.org/1998/Math/MathML", svg: "http://www.w3.org/2000/svg" };
const HTML = "http://www.w3.org/1999/xhtml";

/** An element from the server's [tag, attributes, ...children]. MathML holds HTML only inside a name. */
export function built([tag, attributes, ...children], outer = HTML) {
  const space = SPACES[tag] ?? outer;
  const element = document.createElementNS(space, tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value ?? "");
  const inner = tag === "mi" ? HTML : space;
  element.append(...children.map((child) => (Array.isArray(child) ? built(child, inner) : child)));
  return element;
}

export const symbol = (math) => math && h("span.symbol", built(math));

export const card = (title, ...children) => h("section.card", h("h2", title), children);

const unfolded = new Map();

/** A section that folds, and stays as the user left it when it is drawn again. */
export function folding(key, summary, children, isOpen = false) {
  const details = h("details", { open: unfolded.get(key) ?? isOpen });
  const onclick = () => unfolded.set(key, !details.open);
  details.append(h("summary", { id: `fold-${key}`, onclick }, summary), ...present([children]));
  return details;
}

export const count = (number) => h("span.count", number);

/** A search box that hides the rows which lack a word of it. */
export function filter(label, rows) {
  function oninput({ target }) {
    const words = target.value.toLowerCase().split(/\s+/);
    const text = (row) => `${row.textContent} ${row.dataset.name ?? ""}`.toLowerCase();
    for (const row of rows) row.hidden = !words.every((word) => text(row).includes(word));
  }
  return h("input.filter", { type: "search", placeholder: label, "aria-label": label, oninput });
}
