// Builds the page from nodes. A text always becomes a text node, so nothing that a user writes can become markup.

/** @typedef {Node | string | null | undefined | false} Child */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {Child[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function make(tag, properties = {}, ...children) {
  return fill(Object.assign(document.createElement(tag), properties), ...children);
}

/**
 * @template {Element} Parent
 * @param {Parent} parent
 * @param {Child[]} children
 * @returns {Parent}
 */
export function fill(parent, ...children) {
  parent.replaceChildren(...children.flatMap((child) => (child ? [child] : [])));
  return parent;
}

/** @type {(className: string, ...children: Child[]) => HTMLElement} */
export const box = (className, ...children) => make("div", { className }, ...children);

/** @type {(text: string, onclick: () => unknown, className?: string) => HTMLButtonElement} */
export const button = (text, onclick, className = "") => make("button", { className, onclick }, text);

/** @type {(sign: string, title: string, onclick: () => unknown) => HTMLButtonElement} */
export const icon = (sign, title, onclick) =>
  make("button", { className: "icon", title, ariaLabel: title, onclick }, sign);

/** @type {(id: string) => HTMLElement} */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {(selector: string, within?: ParentNode) => HTMLElement[]} */
export const all = (selector, within = document) => Array.from(within.querySelectorAll(selector));

/** @type {(text: string) => string} */
export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** @type {number | undefined} */
let timer;

/** Shows a passing message; an empty one takes it away. @type {(text: string, isError?: boolean) => void} */
export function toast(text, isError = false) {
  const node = Object.assign(fill(byId("toast"), text), { hidden: !text, className: isError ? "bad" : "" });
  node.onclick = () => toast("");
  clearTimeout(timer);
  timer = setTimeout(() => (node.hidden = true), isError ? 15000 : 5000);
}

/** @type {(error: unknown) => void} */
export const complain = (error) => toast(error instanceof Error ? error.message : String(error), true);

/** @type {(name: string, blob: Blob) => void} */
export function offerFile(name, blob) {
  const href = URL.createObjectURL(blob);
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/** The panes that have been opened. A redrawn form opens them again. @type {Set<string>} */
export const opened = new Set();

/**
 * A pane whose content is built when it is first opened.
 * @type {(key: string, summary: Child[], content: () => Child[]) => HTMLElement}
 */
export function folding(key, summary, content) {
  const details = make("details", { open: opened.has(key) }, make("summary", {}, ...summary));
  const build = () => details.children.length === 1 && details.append(box("inside", ...content()));
  if (details.open) build();
  details.ontoggle = () => {
    opened[details.open ? "add" : "delete"](key);
    if (details.open) build();
  };
  return details;
}

/**
 * Makes a row of tabs work, and returns the function that shows a pane.
 * @type {(section: HTMLElement, onShown: (pane: string) => unknown) => (pane: string) => unknown}
 */
export function tabs(section, onShown) {
  const buttons = all("[role=tab]", section);
  /** @type {(pane: string) => unknown} */
  const show = (pane) => {
    for (const tab of buttons) {
      tab.ariaSelected = String(tab.dataset.pane === pane);
      byId(tab.dataset.pane ?? "").hidden = tab.dataset.pane !== pane;
    }
    return onShown(pane);
  };
  for (const tab of buttons) tab.onclick = () => show(tab.dataset.pane ?? "");
  buttons[0].ariaSelected = "true";
  return show;
}
