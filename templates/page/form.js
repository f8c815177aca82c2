// The form: a tab for each element, and the messages of the last calculation at their fields.

import { all, box, button, byId, capital, fill, make, opened, toast } from "./dom.js";
import { draft, reshape } from "./draft.js";
import { fields, placed } from "./fields.js";
import { pickElement } from "./gallery.js";
import { asList, asText, at, freeName, keysOf, nameOf } from "./values.js";

/** @import {Example, Message, Path, Result, Schema} from "./api.js" */
/** @import {Child} from "./dom.js" */

const SETTINGS = -1;
/** The settings that a student fills in for the title page. */
const TITLE_PAGE = [
  "title",
  "designation",
  "profile",
  "organization",
  "department",
  "object",
  "city",
  "year",
  "signatures",
];

/** @type {Schema} */
let schema = {};
/** The place of the element that is shown. */
let current = 0;
/** @type {Result | undefined} */
let result;

/** @type {() => any[]} */
const elements = () => asList(at(draft.values, ["elements"]));

/** @type {() => string[]} */
const ids = () => elements().map((element) => asText(element?.id));

/** @type {(element: any) => Schema | undefined} */
const typeOf = (element) =>
  schema.properties?.elements.items?.oneOf?.find(
    (type) => type.properties?.type.const === asText(element?.type).toLowerCase(),
  );

/** @type {(path: Path) => number} */
const tabOf = (path) => (path[0] === "elements" && typeof path[1] === "number" ? path[1] : SETTINGS);

/** @type {(whole: Schema) => void} */
export function setUp(whole) {
  schema = whole;
  // A folded group draws its fields only now.
  byId("sheet").addEventListener("toggle", () => setTimeout(() => mark(result)), true);
  byId("sheet").addEventListener("input", () => drawTabs());
}

/** @type {(place: number) => void} */
function choose(place) {
  current = place;
  draw();
  byId("sheet").scrollTop = 0;
}

/** Adds an example's element, with those that it takes values from. @type {(example: Example) => void} */
function add(example) {
  const offered = asList(example.values.elements);
  const main = offered.find((element) => element.type === example.type) ?? offered[0];
  const needed = offered.filter((other) => JSON.stringify(main).includes(`"${other.id}/`) && !ids().includes(other.id));
  const list = [...elements(), ...needed, { ...main, id: freeName(main.id, ids()) }];
  reshape(["elements"], list);
  choose(list.length - 1);
}

/** @type {() => void} */
function drawTabs() {
  /** @type {(place: number, ...children: Child[]) => HTMLElement} */
  const tab = (place, ...children) => {
    const isFaulty = result?.errors.some((error) => error.path && tabOf(error.path) === place);
    const className = isFaulty ? "chip faulty" : "chip";
    return make(
      "button",
      { className, ariaPressed: String(place === current), onclick: () => choose(place) },
      ...children,
    );
  };
  const chips = elements().map((element, place) =>
    tab(place, make("b", {}, asText(element?.id)), " ", asText(element?.title) || (typeOf(element)?.title ?? "?")),
  );
  const adding = button("+ Добавить элемент", () => pickElement(add), "add");
  fill(byId("elements"), ...(draft.values ? [tab(SETTINGS, "Нормы и оформление"), ...chips, adding] : []));
}

/** @type {() => HTMLElement} */
function element() {
  const [path, type] = [["elements", current], typeOf(elements()[current])];
  const copy = () => {
    const own = elements()[current];
    reshape(["elements"], elements().toSpliced(current + 1, 0, { ...own, id: freeName(asText(own?.id), ids()) }));
    choose(current + 1);
  };
  const remove = () => {
    reshape(path, undefined);
    toast("Элемент удалён. Вернуть его можно кнопкой «Отменить».");
  };
  const title = make("h2", {}, type?.title ?? "Элемент неизвестного типа");
  const head = box("tools", title, button("Копировать", copy, "quiet"), button("Удалить", remove, "quiet"));
  return placed(path, "element", head, box("messages"), ...(type ? fields(type, path) : []));
}

/** @type {() => HTMLElement} */
function settings() {
  const own = fields(schema.properties?.document ?? {}, ["document"], TITLE_PAGE);
  const note = placed(["document"], "", make("h3", {}, "Титульный лист и страницы"), box("messages"), ...own);
  const head = box("tools", make("h2", {}, "Нормы и оформление"));
  return placed([], "element", head, box("messages"), ...fields(schema, [], keysOf(schema.properties)), note);
}

/** Draws the form anew, keeping its scroll and its focus. @type {() => void} */
export function draw() {
  const sheet = byId("sheet");
  const focusable = () => all("input, select, textarea, button, summary", sheet);
  const [top, focus] = [sheet.scrollTop, focusable().findIndex((node) => node === document.activeElement)];
  current = Math.min(current, elements().length - 1);
  if (draft.values) fill(sheet, current === SETTINGS ? settings() : element());
  else
    fill(
      sheet,
      draft.text &&
        box(
          "nothing",
          "Форму нельзя показать: в тексте проекта есть ошибка. Исправьте её на вкладке «Текст YAML» или нажмите «Отменить».",
        ),
    );
  mark(result);
  focusable()[focus]?.focus({ preventScroll: true });
  sheet.scrollTop = top;
}

/** Shows the first element of a project that has just been opened. @type {() => void} */
export function restart() {
  current = 0;
}

/** The deepest part of the form on this path. @type {(path: Path) => HTMLElement | undefined} */
function nearest(path) {
  const nodes = new Map(all("[data-path]", byId("sheet")).map((node) => [node.dataset.path, node]));
  return [...path, ""].map((_, end) => nodes.get(nameOf(path.slice(0, end)))).findLast(Boolean);
}

/** An error in words that suit the form. @type {(message: Message) => string[]} */
export function wording({ message, hint = "" }) {
  if (message.startsWith("не задан обязательный ключ"))
    return ["Заполните обязательное поле", hint.replace(/^добавьте его: /, "")];
  if (message.startsWith("в проекте нет списка элементов"))
    return ["В проекте нет элементов", "нажмите «Добавить элемент»"];
  return [capital(message.replace(/^строка \d+: /, "")), hint];
}

/** @type {(latest: Result | undefined) => void} */
export function mark(latest) {
  result = latest;
  drawTabs();
  for (const slot of all(".messages", byId("sheet"))) fill(slot).parentElement?.classList.remove("error", "warning");
  for (const node of all("[aria-invalid]")) node.ariaInvalid = null;
  for (const [kind, messages] of Object.entries({ warning: result?.warnings, error: result?.errors })) {
    for (const message of messages ?? []) {
      const node = message.path && tabOf(message.path) === current ? nearest(message.path) : undefined;
      const [words, hint] = wording(message);
      node?.classList.add(kind);
      node
        ?.querySelector(":scope > .messages")
        ?.append(make("p", { className: kind }, words, hint && make("small", {}, capital(hint))));
      if (kind === "error") node?.querySelector(":scope > .control > *")?.setAttribute("aria-invalid", "true");
    }
  }
}

/** Goes to a field. False if the form cannot show it. @type {(path: Path | null) => boolean} */
export function reveal(path) {
  if (!path || !draft.values) return false;
  path.forEach((_, end) => opened.add(nameOf(path.slice(0, end + 1))));
  choose(tabOf(path));
  const node = nearest(path);
  node?.scrollIntoView({ block: node.matches(".element") ? "start" : "center" });
  all("input, select, textarea", node)[0]?.focus({ preventScroll: true });
  return true;
}

/** «Б1 · Пролёт». @type {(path: Path) => string} */
export function describe(path) {
  const element = elements()[tabOf(path)];
  let holder = element ? typeOf(element) : schema;
  const words = path.slice(element ? 2 : 0).map((key) => {
    const whole = holder?.anyOf?.[1] ?? holder;
    holder = typeof key === "number" ? whole?.items : at(whole?.properties, [key]);
    return typeof key === "number" ? `№ ${key + 1}` : (holder?.["x-form"]?.title ?? holder?.description ?? key);
  });
  return [asText(element?.id), ...words].filter(Boolean).join(" · ");
}
