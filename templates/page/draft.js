// The project as it is being edited. Its text is the truth: the program writes the form's values into it.

import { Refusal, send } from "./api.js";
import { complain } from "./dom.js";
import { isMap, nameOf, replaced } from "./values.js";

/** @import {Path} from "./api.js" */

const MOST_UNDONE = 200;

export const draft = {
  text: "",
  /** Null while the text is not sound YAML. @type {any} */
  values: null,
  /** @type {string[]} */
  past: [],
  /** @type {string[]} */
  future: [],
  /** Whether the form holds values that the text does not yet. */
  isAhead: false,
};

/**
 * `touched`: an edit has begun. `settled`: the text holds every edit. `reshaped`: the editors must be drawn again.
 * @typedef {"touched" | "settled" | "reshaped"} Happening
 */
const events = new EventTarget();

/** @type {(name: Happening, listener: () => unknown) => void} */
export const on = (name, listener) => events.addEventListener(name, () => listener());

/** @type {(name: Happening) => unknown} */
const tell = (name) => events.dispatchEvent(new Event(name));

let queue = Promise.resolve();
let latest = { run: "" };
/** The field that is being typed in. A run of typing is one step to undo, and is applied to the text before it. */
let openRun = "";

/** Edits reach the text one at a time. @type {(run: string, job: () => unknown) => Promise<void>} */
function enqueue(run, job) {
  const turn = (latest = { run });
  tell("touched");
  queue = queue.then(async () => {
    if (run && turn !== latest && run === latest.run) return;
    await Promise.resolve(job()).catch(complain);
    if (turn === latest && !draft.isAhead) tell("settled");
  });
  return queue;
}

/** @type {(text: string, run: string) => void} */
function commit(text, run) {
  if (text === draft.text) return;
  if (draft.text && (!run || run !== openRun)) draft.past = [...draft.past.slice(-MOST_UNDONE), draft.text];
  Object.assign(draft, { text, future: [] });
  openRun = run;
}

/** @type {() => Promise<void>} */
async function read() {
  // The old values must not be written over a text that could not be read.
  const answer = await send("/api/edit", { text: draft.text }).catch((error) => void complain(error));
  Object.assign(draft, { values: isMap(answer?.values) ? answer.values : null, isAhead: false });
  tell("reshaped");
}

/** @type {(run: string) => Promise<void>} */
function write(run) {
  const values = draft.values;
  draft.isAhead = true;
  return enqueue(run, async () => {
    const text = run && run === openRun ? (draft.past.at(-1) ?? draft.text) : draft.text;
    try {
      commit((await send("/api/edit", { text, values })).text, run);
      draft.isAhead = values !== draft.values;
    } catch (error) {
      if (error instanceof Refusal && error.status === 0) return;
      await read();
      throw error;
    }
  });
}

/** Changes the value of a field. @type {(path: Path, value: any) => void} */
export function change(path, value) {
  draft.values = replaced(draft.values, path, value);
  // The settings of the note read best above the elements.
  const { elements, ...rest } = draft.values;
  draft.values = elements ? { ...rest, elements } : rest;
  write(nameOf(path));
}

/** Changes a value on which the set of fields depends. @type {(path: Path, value: any) => void} */
export function reshape(path, value) {
  draft.values = replaced(draft.values, path, value);
  write("");
  tell("reshaped");
}

/** Takes a text that is being typed. The form reads it when it is next shown. @type {(text: string) => unknown} */
export const type = (text) => enqueue("text", () => commit(text, "text"));

/** @type {(text: string) => Promise<void>} */
export const load = (text) => enqueue("", () => (commit(text, ""), read()));

/** @type {() => Promise<void>} */
export const reread = () => (queue = queue.then(() => (draft.isAhead ? undefined : read())));

/** @type {(from: "past" | "future") => Promise<void>} */
export function travel(from) {
  return enqueue("", () => {
    const text = draft[from].pop();
    if (text === undefined) return;
    draft[from === "past" ? "future" : "past"].push(draft.text);
    [draft.text, openRun] = [text, ""];
    return read();
  });
}

/** Waits until the text holds every edit, sending again those that found no program. @type {() => Promise<void>} */
export async function settle() {
  await queue;
  if (draft.isAhead) await write("");
}
