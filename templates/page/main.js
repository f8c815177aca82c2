// Ties the page together: an edit starts a calculation, and its result goes to the form, the bars and the preview.

import { Refusal, ask, send } from "./api.js";
import { known, showSelected } from "./controls.js";
import { byId, complain, fill, make, offerFile, opened, tabs, toast } from "./dom.js";
import { draft, load, on, reread, settle, travel } from "./draft.js";
import * as file from "./file.js";
import * as form from "./form.js";
import * as gallery from "./gallery.js";
import * as preview from "./preview.js";
import * as results from "./results.js";
import * as source from "./source.js";

/** @import {Message, Result} from "./api.js" */

/** How long typing must pause before a calculation starts. */
const PAUSE_MS = 400;
/** @type {Record<string, string[]>} */
const FORMATS = {
  pdf: ["Записка в PDF", "для печати и сдачи"],
  docx: ["Записка в Word", "можно править"],
  html: ["Записка в HTML", "каждое число ведёт к своей формуле"],
  sheets: ["Чертежи в PDF", "листы с рамкой и спецификацией"],
  dxf: ["Чертежи в DXF", "для САПР"],
  xlsx: ["Результаты в Excel", "строка на каждый элемент"],
  iul: ["Записка с ИУЛ", "для экспертизы, в одном архиве"],
  json: ["Ход расчёта в JSON", "для проверки и других программ"],
  typ: ["Исходный текст Typst", "для своей вёрстки"],
};

/** The last result, and whether the draft is still the one that gave it. */
const last = { result: /** @type {Result} */ ({ errors: [], files: [], stamp: "" }), isFresh: false };
let running = new AbortController();
/** @type {number | undefined} */
let timer;
let pane = "checks";

const refresh = async () => last.isFresh && last.result.id && preview.refresh(pane, last.result.id, calculate);
const showOutput = tabs(byId("output"), (name) => ((pane = name), refresh()));
const showInput = tabs(byId("input"), (name) => (name === "form" ? reread() : settle().then(source.draw)));

/** @type {() => void} */
function outdate() {
  clearTimeout(timer);
  running.abort();
  preview.cancel();
  last.isFresh = false;
  results.announce("busy", "Идёт расчёт…");
}

/** @type {(message: Message) => Promise<void>} */
async function goTo(message) {
  if (!byId("form").hidden && form.reveal(message.path)) return;
  await showInput("source");
  source.reveal(message);
}

/** @type {(step: string) => Promise<void>} */
async function showStep(step) {
  await showOutput("html");
  if (!preview.scrollTo(step))
    toast("Эта проверка в записке отдельно не выписана; все шаги выводятся при полной подробности.");
}

/** Gives nothing if it fails or a newer one replaces it. @type {() => Promise<Result | undefined>} */
async function calculate() {
  outdate();
  const { signal } = (running = new AbortController());
  try {
    /** @type {Result} */
    const result = await send("/api/calculate", { text: draft.text }, { signal });
    Object.assign(last, { result, isFresh: true });
    // The one element of a project has the pane to itself.
    if (result.elements?.length === 1) opened.add(`result ${result.elements[0].id}`);
    results.show(result, goTo, showStep);
    form.mark(result);
    source.number(result.errors);
    showSelected(result.selected);
    refresh();
    return result;
  } catch (error) {
    if (!signal.aborted) results.announce("bad", error instanceof Error ? error.message : "");
    return undefined;
  }
}

/** Downloads a format of the project as the page now holds it. @type {(format: string, isRetry?: boolean) => Promise<void>} */
async function download(format, isRetry = false) {
  toast("Файл готовится…");
  await settle();
  const result = last.isFresh && !isRetry ? last.result : draft.isAhead ? undefined : await calculate();
  if (!result?.id)
    return toast(result ? "Сначала исправьте ошибки в исходных данных." : "Расчёт не завершён; повторите.", true);
  try {
    const response = await ask(`/results/${result.id}/${format}`);
    const name = decodeURIComponent(response.headers.get("Content-Disposition")?.split("''")[1] ?? format);
    offerFile(name, await response.blob());
    toast(
      `Файл ${name} — в загрузках браузера${result.ok ? "" : ". В расчёте есть невыполненные проверки"}`,
      !result.ok,
    );
  } catch (error) {
    if (error instanceof Refusal && error.status === 410 && !isRetry) return download(format, true);
    complain(error);
  }
}

/** @type {(formats: string[]) => void} */
function offerFormats(formats) {
  const menu = byId("downloads");
  /** @type {(id: string, words: string[], action: () => unknown) => HTMLElement} */
  const item = (id, [title, about], action) =>
    make(
      "button",
      { id: `get-${id}`, onclick: () => (menu.removeAttribute("open"), action()) },
      title,
      make("small", {}, about),
    );
  const ordered = new Set([...Object.keys(FORMATS).filter((format) => formats.includes(format)), ...formats]);
  const items = [...ordered].map((format) => item(format, FORMATS[format] ?? [format], () => download(format)));
  fill(byId("formats"), ...items, item("yaml", ["Файл проекта", "исходные данные в YAML"], file.offerText));
  addEventListener("click", (event) => event.composedPath().includes(menu) || menu.removeAttribute("open"));
}

/** @type {() => void} */
function pickProject() {
  gallery.pickProject(!draft.text, (example) => (form.restart(), load(example.text)));
}

/** @type {(event: KeyboardEvent) => void} */
function onKey(event) {
  if (event.key === "Escape") byId("downloads").removeAttribute("open");
  if (!event.ctrlKey && !event.metaKey) return;
  // Codes, not letters: the keyboard is usually in its Russian layout.
  const isTyping = event.target instanceof HTMLElement && event.target.matches("input, textarea");
  const way = event.code === "KeyY" || event.shiftKey ? "future" : "past";
  if (event.code === "KeyS") file.save();
  else if (["KeyZ", "KeyY"].includes(event.code) && !isTyping) travel(way);
  else return;
  event.preventDefault();
}

/** @type {() => Promise<void>} */
async function start() {
  const { schema, examples, formats } = await (await ask("/api/setup")).json();
  known.lists = schema["x-lists"];
  form.setUp(schema);
  gallery.setUp(examples);
  offerFormats(formats);
  on("touched", outdate);
  on("reshaped", () => (form.draw(), source.draw()));
  on("settled", () => {
    byId("undo").toggleAttribute("disabled", !draft.past.length);
    byId("redo").toggleAttribute("disabled", !draft.future.length);
    timer = setTimeout(calculate, PAUSE_MS);
  });
  byId("examples").onclick = pickProject;
  byId("undo").onclick = () => travel("past");
  byId("redo").onclick = () => travel("future");
  addEventListener("keydown", onKey);
  await file.open(true);
  if (!draft.text.trim()) {
    results.announce("", "Проект пуст: нажмите «Образцы» и выберите, что рассчитать");
    pickProject();
  }
  file.watch(
    () => last.result.files,
    (stamp, wasOffline) => draft.text && (last.isFresh ? stamp !== last.result.stamp : wasOffline) && calculate(),
  );
}

start().catch((error) => results.announce("bad", error.message));
