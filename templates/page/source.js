// The text of the project, with line numbers that show where the errors are.

import { byId, fill, make } from "./dom.js";
import { draft, type } from "./draft.js";

/** @import {Message} from "./api.js" */

const area = /** @type {HTMLTextAreaElement} */ (byId("text"));
/** @type {Message[]} */
let errors = [];

/** @type {(latest?: Message[]) => void} */
export function number(latest = errors) {
  errors = latest;
  if (byId("source").hidden) return;
  const faulty = new Set(errors.map((error) => error.line));
  const lines = area.value
    .split("\n")
    .map((_, place) => (faulty.has(place + 1) ? `\0${place + 1}\0\n` : `${place + 1}\n`));
  const runs = lines
    .join("")
    .split("\0")
    .map((run, place) => (place % 2 ? make("mark", {}, run) : run));
  fill(byId("numbers"), ...runs).scrollTop = area.scrollTop;
}

/** @type {() => void} */
export function draw() {
  if (area.value !== draft.text) {
    const [caret, top] = [area.selectionStart, area.scrollTop];
    Object.assign(area, { value: draft.text, selectionStart: caret, selectionEnd: caret, scrollTop: top });
  }
  number();
}

/** Puts the caret at an error. @type {(message: Message) => void} */
export function reveal({ line = 1, column = 1 }) {
  const lines = area.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  area.focus();
  area.setSelectionRange(start + column - 1, start + (lines[line - 1]?.length ?? 0));
  area.scrollTop = (area.scrollHeight * (line - 6)) / lines.length;
}

area.oninput = () => (type(area.value), number());
area.onscroll = () => (byId("numbers").scrollTop = area.scrollTop);
