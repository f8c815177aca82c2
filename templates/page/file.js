// Keeps the draft and the file on the disk in step: saving, and edits made in other programs.

import { Refusal, ask, send } from "./api.js";
import { byId, complain, fill, offerFile, toast } from "./dom.js";
import { draft, load, on, settle } from "./draft.js";

const POLL_MS = 700;

/** The file as it was last read or saved. With no version it is not there. */
const file = { name: "", text: "", version: /** @type {string | null} */ (null) };
let isSaving = false;

/** @type {() => boolean} */
const isUnsaved = () => draft.isAhead || draft.text !== file.text;

/** @type {() => void} */
function show() {
  const state = isUnsaved() ? "есть несохранённые правки" : file.version ? "сохранено" : "файл ещё не создан";
  fill(byId("name"), file.name);
  fill(byId("saved"), state).className = isUnsaved() ? "unsaved" : "";
  byId("save").toggleAttribute("disabled", !isUnsaved());
  document.title = `${isUnsaved() ? "• " : ""}${file.name} — Записка`;
}

/** Reads the file. Unsaved edits give way only if `isForced`. @type {(isForced: boolean) => Promise<void>} */
export async function open(isForced) {
  const { name, text, version } = await (await ask("/api/file")).json();
  // A file that is gone has nothing to lose, and saving makes it again.
  const isHarmless = text === null || text === draft.text || text === file.text;
  byId("conflict").hidden = isForced || isHarmless || !isUnsaved();
  if (!byId("conflict").hidden) return;
  Object.assign(file, { name, text: text ?? "", version });
  if (text !== null && (isForced || !isHarmless)) await load(text);
  show();
}

/** @type {() => Promise<void>} */
export async function save() {
  if (isSaving || !isUnsaved()) return;
  isSaving = true;
  try {
    await settle();
    const text = draft.text;
    const { version } = await send("/api/file", { text, version: file.version }, { method: "PUT" });
    Object.assign(file, { text, version });
    toast(`Проект записан в файл ${file.name}`);
  } catch (error) {
    complain(error);
  }
  isSaving = false;
  show();
}

/** The draft as a download. @type {() => Promise<void>} */
export async function offerText() {
  await settle();
  offerFile(file.name, new Blob([draft.text], { type: "application/yaml" }));
}

/**
 * Polls for ever. `onStamp` learns the state of the tables, pictures and templates that `files` names.
 * @type {(files: () => string[], onStamp: (stamp: string, wasOffline: boolean) => void) => Promise<void>}
 */
export async function watch(files, onStamp) {
  on("touched", show);
  on("settled", show);
  byId("save").onclick = save;
  byId("keep").onclick = offerText;
  byId("reload").onclick = () => open(true).catch(complain);
  addEventListener("beforeunload", (event) => isUnsaved() && event.preventDefault());
  const banner = byId("offline");
  for (let wasOffline = false; ;) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    try {
      const [named, known] = [files(), file.version];
      const { version, stamp } = await send("/api/poll", { files: named });
      if (wasOffline) await settle();
      if (version === known) byId("conflict").hidden = true;
      else if (known === file.version && !isSaving) await open(false);
      if (named === files()) onStamp(stamp, wasOffline);
      [banner.hidden, wasOffline] = [true, false];
    } catch (error) {
      fill(banner, error instanceof Error ? error.message : "").hidden = false;
      wasOffline = error instanceof Refusal && error.status === 0;
    }
  }
}
