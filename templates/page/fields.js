// Fields from the JSON Schema. Nothing here knows a type of element, so a new one needs no change to the page.

import { choice, listed, quantity, selectedList, text } from "./controls.js";
import { all, box, button, capital, folding, icon, make, opened, toast } from "./dom.js";
import { change, draft, reshape } from "./draft.js";
import { asList, asText, at, isMap, keysOf, nameOf } from "./values.js";

/** @import {Form, Path, Schema} from "./api.js" */
/** @import {Cell} from "./controls.js" */
/** @import {Child} from "./dom.js" */

/** The rows of a list that are drawn at a time. */
const PAGE = 40;
/** The keys that every element has and few projects need. */
const RARE = ["text_before", "text_after", "override", "expect", "tolerance"];
/** The keys of a project and of an element that are not drawn as fields. */
const APART = ["zapiska", "document", "elements", "type"];

/** The keys that a part or a row takes from its element unless it has its own. */
const INHERITED = ["steel", "catalog", "welding", "consumable"];

let count = 0;
/** The keys of the element that is being drawn. @type {string[]} */
let elementKeys = [];

/** @type {(path: Path) => any} */
const valueAt = (path) => at(draft.values, path);

/** @type {(schema: Schema) => Form} */
const formOf = (schema) => ({ title: schema.description, ...schema["x-form"] });

/** @type {(schema: Schema) => string} */
function kindOf(schema) {
  const other = schema.anyOf?.[1];
  if (schema.enum) return "choice";
  if (schema.type === "boolean") return "flag";
  if (schema.type === "object") return schema.properties ? "map" : "named";
  if (schema.type === "array") return !schema.items ? "rows" : schema.items.properties ? "list" : "several";
  if (!other) return "text";
  return other.$ref ? "quantity" : kindOf(other) === "several" ? "several" : "either";
}

/** A part of the form that errors can be shown at. @type {(path: Path, className: string, ...children: Child[]) => HTMLElement} */
export function placed(path, className, ...children) {
  const node = box(className, ...children);
  node.dataset.path = nameOf(path);
  return node;
}

/** The title with the symbol, and with the key, by which errors name the field. @type {(form: Form, path: Path) => Child[]} */
function caption(form, path) {
  const [letter, index] = (form.symbol ?? "").split("_");
  const symbol = letter && make("var", {}, letter, index && make("sub", {}, index));
  return [form.title ?? "", symbol && " ", symbol, " ", make("code", {}, String(path.at(-1)))];
}

/** The words of `about` with the names of choices in Russian. @type {(form: Form) => string} */
const about = (form) =>
  (form.about ?? "").replace(
    /[a-z][\w.-]*\w/g,
    (word) => at(form.labels, [word]) ?? { true: "да", false: "нет" }[word] ?? word,
  );

/** A list of texts or quantities. One text may stand without a list. @type {(schema: Schema, cell: Cell) => HTMLElement} */
function several(schema, { path, form, value }) {
  const items = () => (typeof valueAt(path) === "string" ? [valueAt(path)] : asList(valueAt(path)));
  const shown = typeof value === "string" ? [value] : asList(value);
  const isPoint = path.at(-2) === "nodes" && shown.length === 2;
  const one = (/** @type {any} */ item, /** @type {number} */ place) => {
    const others = (/** @type {string[]} */ ...own) => items().toSpliced(place, 1, ...own);
    /** @type {Cell} */
    const cell = {
      path: [...path, place],
      form: { units: form.units },
      value: item,
      put: (text) => change(path, others(text ?? "")),
    };
    const control = schema.anyOf ? text(cell) : quantity(cell, false);
    if (isPoint) control.prepend(make("var", {}, "xy"[place]));
    else control.append(icon("✕", "Убрать значение", () => reshape(path, others().length ? others() : undefined)));
    return control;
  };
  const adding = icon("+", "Добавить значение", () => reshape(path, [...items(), ""]));
  return box("several", ...shown.map(one), !isPoint && adding, !shown.length && selectedList(path));
}

/** A table of numbers, as lines with semicolons. @type {(cell: Cell) => HTMLElement} */
function rows({ path, value }) {
  const table = asList(value).every(Array.isArray) ? asList(value) : [value];
  const area = make("textarea", { rows: 4, className: "table", placeholder: "строка таблицы: 0,5; 1,12" });
  area.value = table.map((row) => row.join("; ")).join("\n");
  area.oninput = () => {
    const lines = area.value.split("\n").filter((line) => line.trim());
    change(path, lines.length ? lines.map((line) => line.split(/[;\t]/).map((cell) => cell.trim())) : undefined);
  };
  return box("control", area);
}

/** The control of a value that has no fields of its own. @type {(schema: Schema, path: Path, holder: Schema) => HTMLElement} */
function control(schema, path, holder) {
  const [form, value, kind] = [formOf(schema), valueAt(path), kindOf(schema)];
  /** @type {Cell} */
  const cell = {
    path,
    form,
    value,
    put: (text) => change(path, text ?? (valueAt(path) === undefined ? undefined : form.blank)),
  };
  const isNeeded = !holder.properties || holder.required?.includes(String(path.at(-1)));
  const isInherited = path.length > 3 && [INHERITED, elementKeys].every((keys) => keys.includes(String(path.at(-1))));
  const unset = isInherited ? "как у элемента в целом" : (/по умолчанию[^;]*/.exec(about(form))?.[0] ?? "по умолчанию");
  const empty = isNeeded ? "выберите…" : unset;
  if (kind === "several") return several(schema, cell);
  if (kind === "rows") return rows(cell);
  if (kind === "quantity") return quantity(cell, true);
  if (kind === "flag") {
    return choice(cell, empty, () => [
      { value: "true", label: "да" },
      { value: "false", label: "нет" },
    ]);
  }
  if (kind === "choice")
    return choice(cell, empty, () => Object.entries(form.labels ?? {}).map(([value, label]) => ({ value, label })));
  if (Array.isArray(value)) return text({ ...cell, value: value.join("x") });
  if (isMap(value)) return box("about", "Задано на вкладке «Текст YAML»");
  return form.list ? listed(cell, empty, holder.properties?.catalog?.["x-form"]?.labels) : text(cell);
}

/** @type {(schema: Schema, path: Path, holder: Schema, extra?: Child) => HTMLElement} */
function leaf(schema, path, holder, extra) {
  const [form, node, id] = [formOf(schema), control(schema, path, holder), `field-${count++}`];
  const first = all("input, select, textarea, button", node)[0];
  if (first) first.id = id;
  const isNeeded = holder.required?.includes(String(path.at(-1)));
  const label = make(
    "label",
    { htmlFor: id, className: isNeeded ? "needed" : "", title: about(form) },
    ...caption(form, path),
  );
  // A drop-down list and the «авто» box say the default themselves.
  const isSaid = first?.tagName === "SELECT" || form.blank === "auto";
  const words = isSaid
    ? about(form)
        .replace(/(; )?по умолчанию[^;]*/, "")
        .replace(/^; /, "")
    : about(form);
  const isWide = node.matches(".several") || node.querySelector("textarea");
  return placed(
    path,
    isWide ? "field wide" : "field",
    label,
    node,
    (words || extra) && box("about", words, extra),
    box("messages"),
  );
}

/** @type {(schema: Schema, path: Path, content: () => Child[]) => HTMLElement} */
function group(schema, path, content) {
  const form = formOf(schema);
  const size = Object.keys(valueAt(path) ?? {}).length;
  const summary = [
    ...caption(form, path),
    size > 0 && make("span", { className: "count", title: "Задано значений" }, String(size)),
  ];
  const inside = () => [
    form.about && !/[a-z]{3}|[[{]/.test(form.about) && box("about", capital(form.about)),
    ...content(),
  ];
  return placed(path, "group", folding(nameOf(path), summary, inside), box("messages"));
}

/** The keys that a row shows at once: those that its neighbours use, if they are few. @type {(item: Schema, rows: any[]) => string[]} */
function usual(item, rows) {
  const [keys, used] = [keysOf(item.properties), new Set(rows.slice(0, PAGE).flatMap(keysOf))];
  return keys.length <= 5 ? keys : used.size === 0 ? keys.slice(0, 3) : used.size <= 8 ? [...used] : [];
}

/** @type {(item: Schema, path: Path) => Child[]} */
function list(item, path) {
  const rows = asList(valueAt(path));
  const shown = usual(item, rows);
  const row = (/** @type {number} */ place) => {
    const own = [...path, place];
    const copy = () => reshape(path, valueAt(path).toSpliced(place + 1, 0, valueAt(own)));
    const tools = box(
      "tools",
      make("b", {}, `№ ${place + 1}`),
      button("Копировать", copy, "quiet"),
      button("Удалить", () => reshape(own, undefined), "quiet"),
    );
    return placed(own, "row", tools, box("messages"), ...fields(item, own, shown));
  };
  /** @type {(from: number) => Child[]} */
  const page = (from) => [
    ...rows.slice(from, from + PAGE).map((_, place) => row(from + place)),
    rows.length > from + PAGE &&
      folding(nameOf([...path, from + PAGE]) + "rows", [`Строки с № ${from + PAGE + 1}`], () => page(from + PAGE)),
  ];
  const add = () => {
    const added = nameOf([...path, rows.length]);
    reshape(path, [...asList(valueAt(path)), {}]);
    all("[data-path]")
      .find((node) => node.dataset.path === added)
      ?.querySelector("input")
      ?.focus();
  };
  return [...page(0), button("+ Добавить строку", add, "add")];
}

/** A map whose keys are the user's own names. @type {(schema: Schema, path: Path) => Child[]} */
function named(schema, path) {
  const inner = schema.additionalProperties || {};
  /** @type {(name: string) => boolean} */
  const isFree = (name) => {
    const fault = !name ? "Введите имя" : keysOf(valueAt(path)).includes(name) ? `Имя «${name}» уже занято` : "";
    if (fault) toast(fault, true);
    return !fault;
  };
  const row = (/** @type {string} */ key) => {
    const [own, name] = [[...path, key], make("input", { value: key, className: "name", ariaLabel: "Имя" })];
    name.onchange = () => {
      const pairs = Object.entries(valueAt(path) ?? {}).map(([known, value]) => [
        known === key ? name.value.trim() : known,
        value,
      ]);
      if (isFree(name.value.trim())) reshape(path, Object.fromEntries(pairs));
      else name.value = key;
    };
    const value =
      kindOf(inner) === "map" ? box("row", ...fields(inner, own, usual(inner, []))) : control(inner, own, schema);
    return placed(
      own,
      "pair",
      name,
      value,
      button("Удалить", () => reshape(own, undefined), "quiet"),
      box("messages"),
    );
  };
  const fresh = make("input", { className: "name", placeholder: "новое имя", ariaLabel: "Новое имя" });
  const first = { choice: inner.enum?.[0], map: {}, several: ["", ""] }[kindOf(inner)] ?? "";
  const add = () => isFree(fresh.value.trim()) && reshape([...path, fresh.value.trim()], first);
  fresh.onkeydown = (event) => void (event.key === "Enter" && add());
  return [...keysOf(valueAt(path)).map(row), box("pair", fresh, button("+ Добавить", add, "add"))];
}

/** @type {(schema: Schema, path: Path, holder: Schema) => HTMLElement} */
function field(schema, path, holder) {
  const kind = kindOf(schema);
  if (kind === "either") {
    const [plain, other] = /** @type {Schema[]} */ (schema.anyOf);
    const [toText, toFields] = formOf(schema).list
      ? ["Выбрать из сортамента", "Задать размерами"]
      : ["Взять из файла", "Задать по строкам"];
    const start = () => (opened.add(nameOf(path)), reshape(path, other.items ? [{}] : {}));
    if (typeof (valueAt(path) ?? "") === "string") {
      return leaf(
        { ...plain, "x-form": { ...formOf(schema), about: "" } },
        path,
        holder,
        button(toFields, start, "quiet"),
      );
    }
    return group(other, path, () => [...content(other, path), button(toText, () => reshape(path, undefined), "quiet")]);
  }
  return ["map", "list", "named"].includes(kind)
    ? group(schema, path, () => content(schema, path))
    : leaf(schema, path, holder);
}

/** @type {(schema: Schema, path: Path) => Child[]} */
function content(schema, path) {
  if (schema.items) return list(schema.items, path);
  const keys = keysOf(schema.properties);
  return schema.properties ? fields(schema, path, keys.length <= 6 ? keys : []) : named(schema, path);
}

/** The groups that have been opened once because they are needed or filled in. @type {Set<string>} */
const met = new Set();

/**
 * The fields of a map. Those that are required, given or named in `shown` come first, and the rest are folded away.
 * @type {(schema: Schema, path: Path, shown?: string[]) => Child[]}
 */
export function fields(schema, path, shown = []) {
  const [properties, given] = [schema.properties ?? {}, keysOf(valueAt(path))];
  const isElement = path.length === 2 && path[0] === "elements";
  const keys = Object.keys(properties).filter((key) => !(APART.includes(key) && (isElement || !path.length)));
  if (isElement) elementKeys = keys.sort((one, other) => Number(other === "id") - Number(one === "id"));
  /** @type {(key: string) => string} */
  const section = (key) => {
    const form = formOf(properties[key]);
    if (form.part) return "parts";
    if (given.includes(key) || shown.includes(key) || schema.required?.includes(key)) return "main";
    return RARE.includes(key) ? "rare" : form.blank === "auto" ? "sizes" : "others";
  };
  const sections = keys.map(section);
  const of = (/** @type {string} */ name) => keys.filter((_, place) => sections[place] === name);
  const drawn = (/** @type {string[]} */ some) => some.map((key) => field(properties[key], [...path, key], schema));
  for (const key of of("main").map((key) => nameOf([...path, key]))) {
    if (!met.has(key)) opened.add(key);
    met.add(key);
  }
  /** @type {(name: string, title: string, some: string[]) => Child} */
  const folded = (name, title, some) =>
    some.length > 0 &&
    box(
      "more",
      folding(nameOf(path) + name, [title], () => drawn(some)),
    );
  const unknown = given
    .filter((key) => !Object.hasOwn(properties, key))
    .map((key) => {
      const remove = button("Удалить этот ключ", () => reshape([...path, key], undefined));
      return placed([...path, key], "field", make("label", {}, key), box("control", remove), box("messages"));
    });
  const isRow = typeof path.at(-1) === "number" && !isElement;
  const hasMain = of("main").length > 0 || of("sizes").length > 0;
  return [
    ...drawn(of("main")),
    ...unknown,
    ...(isElement || isRow ? [] : drawn(of("sizes"))),
    ...(hasMain ? [] : drawn(of("others"))),
    isElement && folded("sizes", "Размеры, которые подбирает программа", of("sizes")),
    hasMain && folded("others", isRow ? "Ещё" : "Другие параметры", [...(isRow ? of("sizes") : []), ...of("others")]),
    of("parts").length > 0 && make("h3", {}, "Части сооружения"),
    ...drawn(of("parts")),
    folded("rare", "Свой текст и сверка с другим расчётом", of("rare")),
  ];
}
