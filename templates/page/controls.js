// The controls that edit one value: a text, a quantity with its unit, a choice.

import { all, box, button, fill, icon, make } from "./dom.js";
import { change, draft, reshape } from "./draft.js";
import { asText, at, isMap } from "./values.js";

/** @import {Form, Path} from "./api.js" */

/**
 * One value of the project. `put` takes `undefined` for a field that is left empty.
 * @typedef {{path: Path, form: Form, value: any, put: (value: string | undefined) => void}} Cell
 * @typedef {{value: string, label: string, group?: string}} Option
 */

/** The lists of the schema, and the project with the sizes that the last calculation selected. */
export const known = { lists: /** @type {Record<string, any>} */ ({}), selected: /** @type {any} */ (null) };

/** The program reads any unit. These are the ones offered beside a key's own. */
const KINDRED = [
  ["м", "см", "мм"],
  ["кН", "Н", "тс", "кгс"],
  ["кПа", "кН/м²", "кгс/м²", "тс/м²"],
  ["МПа", "кН/см²", "кгс/см²"],
  ["кН/м", "тс/м", "кгс/м"],
  ["кН·м", "кН·см", "тс·м"],
  ["т", "кг"],
];
/** @type {Record<string, string>} */
const BLANKS = { auto: "авто", continuous: "сплошное", none: "нет" };
/** The keys whose text may have several lines. */
const LONG = ["table", "forces", "text", "text_before", "text_after"];
/** Lists that are searched by typing. */
const TYPED = ["city"];

/** `1 200,5 кН` as its number and its unit. @type {(text: string) => [string, string]} */
function split(text) {
  const parts = /^([-−–+]?\d+(?:[\s_]\d{3})*(?:[.,]\d+)?(?:[eе][-+]?\d+)?)\s*([\p{L}°%].*)$/iu.exec(text.trim());
  return parts ? [parts[1], parts[2]] : [text.trim(), ""];
}

/** @type {(cell: Cell) => boolean} */
const isBlank = ({ form, value }) => value === undefined || asText(value).toLowerCase() === form.blank;

/** @type {(text: string) => string} */
const withCommas = (text) => text.replace(/(\d)\.(\d)/g, "$1,$2");

/** What the program chose for a field that is left to it. @type {(cell: Cell) => string} */
function selected(cell) {
  const value = at(known.selected, cell.path);
  return isBlank({ ...cell, value }) ? "" : withCommas(asText(value));
}

/** Runs `show` now and after each calculation. @type {(node: HTMLElement, show: () => void) => void} */
function follow(node, show) {
  node.classList.add("follows");
  node.addEventListener("calculated", show);
  show();
}

/** @type {(selection: any) => void} */
export function showSelected(selection) {
  known.selected = selection;
  for (const node of all(".follows")) node.dispatchEvent(new Event("calculated"));
}

/**
 * The «авто» box of a size. Taking the tick off pins the size that was selected.
 * @type {(cell: Cell, input: HTMLInputElement, show: (text: string) => void) => HTMLElement | undefined}
 */
function blankBox(cell, input, show) {
  const blank = cell.form.blank;
  if (!blank) return undefined;
  const tick = make("input", { type: "checkbox", checked: isBlank(cell) });
  tick.onchange = () => {
    const text = tick.checked ? "" : selected(cell);
    show(text);
    cell.put(text || undefined);
    if (!tick.checked) input.focus();
  };
  for (const name of ["input", "blur"]) input.addEventListener(name, () => (tick.checked = !input.value.trim()));
  const title = blank === "auto" ? "Размер подбирает программа; снимите отметку, чтобы закрепить его" : "";
  return make("label", { className: "blank", title }, tick, BLANKS[blank] ?? blank);
}

/** The list of sizes that the program has selected, with a button that pins it. @type {(path: Path) => HTMLElement} */
export function selectedList(path) {
  const node = box("about");
  follow(node, () => {
    const sizes = [at(known.selected, path) ?? []].flat();
    const pin = button("Закрепить", () => reshape(path, sizes), "quiet");
    fill(node, ...(sizes.length ? [`авто: ${withCommas(sizes.join("; "))} `, pin] : []));
  });
  return node;
}

/** @type {(cell: Cell) => HTMLElement} */
export function text(cell) {
  const value = isBlank(cell) ? "" : asText(cell.value);
  if (value.includes("\n") || LONG.includes(String(cell.path.findLast((key) => typeof key === "string")))) {
    const rows = Math.min(12, value.split("\n").length + 1);
    const area = make("textarea", { value, rows, className: value.includes("\n") ? "table" : "" });
    area.oninput = () => cell.put(area.value.trim() || undefined);
    return box("control", area);
  }
  const input = make("input", { value, autocomplete: "off" });
  input.oninput = () => cell.put(input.value.trim() || undefined);
  if (cell.form.blank) follow(input, () => (input.placeholder = selected(cell)));
  const list = cell.form.list;
  if (list && !document.getElementById(`list-${list}`)) {
    const options = known.lists[list].map((/** @type {string} */ value) => make("option", { value }));
    document.body.append(make("datalist", { id: `list-${list}` }, ...options));
  }
  if (list) input.setAttribute("list", `list-${list}`);
  return box(
    "control",
    input,
    blankBox(cell, input, (text) => (input.value = text)),
  );
}

/** A value taken from a step of another element. @type {(cell: Cell) => HTMLElement} */
function link({ path, value }) {
  const from = make("input", { value: asText(value.from), placeholder: "шаг, например Б1/Q" });
  const times = make("input", {
    value: asText(value.times),
    placeholder: "1",
    className: "short",
    ariaLabel: "Множитель",
  });
  from.setAttribute("list", "steps");
  from.oninput = () => change([...path, "from"], from.value);
  times.oninput = () => change([...path, "times"], times.value.trim() || undefined);
  return box(
    "control",
    from,
    "×",
    times,
    button("Числом", () => reshape(path, undefined), "quiet"),
  );
}

/** @type {(cell: Cell, canLink: boolean) => HTMLElement} */
export function quantity(cell, canLink) {
  if (isMap(cell.value)) return link(cell);
  const own = cell.form.units ?? [];
  const offered = new Set([...own, ...own.flatMap((unit) => KINDRED.find((kin) => kin.includes(unit)) ?? [])]);
  const input = make("input", { autocomplete: "off" });
  const units = make(
    "select",
    { className: "unit", ariaLabel: "Единица" },
    ...[...offered].map((unit) => new Option(unit)),
  );
  /** @type {(unit: string) => void} */
  const setUnit = (unit) => {
    if (!offered.has(unit)) units.append(new Option(unit || "?", unit));
    offered.add(unit);
    units.value = unit;
  };
  /** @type {(text: string) => void} */
  const show = (text) => {
    const [number, unit] = own.length ? split(text) : [text, ""];
    input.value = number;
    if (text && own.length) setUnit(unit);
  };
  // A unit that is typed after the number wins over the list.
  const whole = () =>
    (input.value.trim() && !split(input.value)[1] ? `${input.value.trim()} ${units.value}` : input.value).trim();
  input.oninput = () => cell.put(whole() || undefined);
  units.onchange = () => input.value.trim() && cell.put(whole());
  input.onchange = () => split(input.value)[1] && show(input.value);
  show(isBlank(cell) ? "" : asText(cell.value));
  if (cell.form.blank) {
    follow(input, () => {
      const [number, unit] = split(selected(cell));
      input.placeholder = number;
      if (unit && !input.value && !input.parentElement?.matches(":focus-within")) setUnit(unit);
    });
  }
  const hasOthers = canLink && (at(draft.values, ["elements"])?.length ?? 0) > 1;
  const linking = hasOthers && icon("←", "Взять из расчёта другого элемента", () => reshape(cell.path, { from: "" }));
  return box("control", input, own.length > 0 && units, blankBox(cell, input, show), linking);
}

/**
 * A drop-down list. It is filled when it is about to open: there may be thousands of options, and they may depend on
 * other fields.
 * @type {(cell: Cell, empty: string, options: () => Option[], onPick?: (option: Option) => void) => HTMLElement}
 */
export function choice(cell, empty, options, onPick = (/** @type {Option} */ option) => cell.put(option.value)) {
  const [select, none] = [make("select"), new Option(empty, "")];
  let [value, listed] = [isBlank(cell) ? "" : asText(cell.value), options()];
  /** @type {(shown: Option[]) => void} */
  const list = (shown) => {
    select.replaceChildren(none);
    /** @type {HTMLElement} */
    let holder = select;
    if (value && !shown.some((option) => option.value === value)) select.append(new Option(value));
    shown.forEach((option, place) => {
      if (option.group !== shown[place - 1]?.group)
        holder = select.appendChild(make("optgroup", { label: option.group }));
      holder.append(new Option(option.label, option.value));
    });
    select.value = value;
  };
  list(listed.length > 50 ? listed.filter((option) => option.value === value).slice(0, 1) : listed);
  select.onfocus = () => list((listed = options()));
  select.onpointerenter = () => select.matches(":focus") || list((listed = options()));
  select.onchange = () => {
    value = select.value;
    const picked = listed[select.selectedIndex - (select.options.length - listed.length)];
    if (picked) onPick(picked);
    else cell.put(value || undefined);
  };
  if (cell.form.blank) {
    follow(select, () => {
      const [word, chosen] = [BLANKS[cell.form.blank ?? ""] ?? cell.form.blank, value ? "" : selected(cell)];
      none.text = chosen ? `${word}: ${cell.form.labels?.[chosen] ?? chosen}` : word;
    });
  }
  return box("control", select);
}

/** The `catalog` that a section is taken from: its own or that of what it belongs to. @type {(path: Path) => string} */
function catalogOf(path) {
  const found = path.map((_, end) => at(draft.values, [...path.slice(0, end), "catalog"]));
  return asText(found.findLast(Boolean));
}

/**
 * A text that one of the schema's lists offers values for. `catalogs` are those that a section's neighbour key allows.
 * @type {(cell: Cell, empty: string, catalogs: Record<string, string> | undefined) => HTMLElement}
 */
export function listed(cell, empty, catalogs) {
  const name = cell.form.list ?? "";
  const list = known.lists[name];
  /** @type {(values: string[] | undefined, group?: string) => Option[]} */
  const plain = (values, group) => (values ?? []).map((value) => ({ value, label: withCommas(value), group }));
  if (TYPED.includes(name)) return text(cell);
  if (name === "steel")
    return choice(cell, empty, () => plain(at(list, [draft.values.code]) ?? Object.values(list)[0]));
  if (name !== "section") return choice(cell, empty, () => plain(list));
  const names = catalogs ?? Object.fromEntries(Object.keys(list).map((key) => [key, key.replace("gost-", "ГОСТ ")]));
  const offered = () => (Object.hasOwn(list, catalogOf(cell.path)) ? [catalogOf(cell.path)] : Object.keys(names));
  // One name means different sizes in different catalogues, so a pick from all of them settles the catalogue too.
  return choice(
    cell,
    empty,
    () => offered().flatMap((key) => plain(list[key], names[key] ?? key)),
    (option) => {
      const holder = cell.path.slice(0, -1);
      if (!catalogs || catalogOf(cell.path)) return cell.put(option.value);
      const catalog = Object.keys(names).find((key) => names[key] === option.group);
      reshape(holder, { ...at(draft.values, holder), catalog, [String(cell.path.at(-1))]: option.value });
    },
  );
}
