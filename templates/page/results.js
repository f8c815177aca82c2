// The verdict, the list of errors and the utilisation bars.

import { box, byId, capital, fill, folding, make } from "./dom.js";
import { describe, wording } from "./form.js";

/** @import {Check, Message, Outcome, Result} from "./api.js" */
/** @import {Child} from "./dom.js" */

/** @type {(kind: "good" | "bad" | "busy" | "", text: string) => void} */
export function announce(kind, text) {
  fill(byId("verdict"), text).className = kind;
  // What is still on the screen belongs to other data, and must not be read as passing.
  byId("output").classList.add("stale");
}

/** The mark at 1 stands at four fifths of a bar, so that an excess shows. @type {(use: Check | Outcome) => HTMLElement} */
function bar({ value, printed, ok }) {
  const filled = box("filled");
  filled.style.width = `${Math.min(100, Math.max(1, 80 * value))}%`;
  const track = make("div", { className: "track", role: "img", ariaLabel: `Использование ${printed}` }, filled);
  return box(ok ? "bar" : "bar fails", track, make("b", {}, printed));
}

/** @type {(element: Outcome, showStep: (step: string) => unknown) => HTMLElement} */
function outcome(element, showStep) {
  const facts = [
    element.description,
    element.steel && `сталь\u00a0${element.steel}`,
    element.mass && `${element.mass}\u00a0кг`,
  ];
  const state = !element.ok ? "не проходит" : element.governing ? "" : "рассчитан";
  const head = box(
    "what",
    box(
      "title",
      make("b", {}, element.title),
      " ",
      make("code", {}, element.id),
      state && make("em", { className: element.ok ? "" : "fails" }, state),
    ),
    make("small", {}, capital(facts.filter(Boolean).join(" · "))),
    element.governing && make("small", {}, `Определяет: ${element.governing}`),
  );
  const check = (/** @type {Check} */ one) =>
    make(
      "button",
      { className: "check", title: `Показать в записке: ${one.step}`, onclick: () => showStep(one.step) },
      box("what", one.title),
      bar(one),
    );
  const left = element.count - element.checks.length;
  const inside = () => [
    ...element.checks.map(check),
    left > 0 && box("about", `Ещё проверок с меньшим использованием: ${left}.`),
    !element.count && box("about", "Проверок нет; результаты — на вкладке «Записка»."),
    element.not_covered.length > 0 && box("about", `Программа не проверяет: ${element.not_covered.join("; ")}.`),
  ];
  return box("outcome", folding(`result ${element.id}`, [head, element.governing && bar(element)], inside));
}

/** @type {(rows: NonNullable<Result["expectations"]>) => Child} */
function comparison(rows) {
  const heads = ["Величина", "Проверяемое", "По расчёту", "Отклонение"].map((head) => make("th", {}, head));
  const lines = rows.map(({ step, title, cells, ok }) =>
    make("tr", { className: ok ? "" : "fails", title: step }, ...[title, ...cells].map((cell) => make("td", {}, cell))),
  );
  return (
    rows.length > 0 &&
    make("table", {}, make("caption", {}, "Сверка с другим расчётом"), make("tr", {}, ...heads), ...lines)
  );
}

/** @type {(result: Result, goTo: (message: Message) => unknown, showStep: (step: string) => unknown) => void} */
export function show(result, goTo, showStep) {
  const { errors, warnings = [], elements = [], expectations = [] } = result;
  const error = (/** @type {Message} */ message) => {
    const [words, hint] = wording(message);
    // While the text is being typed, the form's values lag behind it.
    const place = [message.path && !byId("form").hidden && describe(message.path), `строка ${message.line}`]
      .filter(Boolean)
      .join(" · ");
    const lines = [make("small", {}, capital(place)), words, hint && make("small", {}, capital(hint))];
    return make("li", {}, make("button", { onclick: () => goTo(message) }, ...lines));
  };
  fill(byId("errors"), ...errors.map(error));
  if (errors.length) return announce("bad", `Расчёт не выполнен. Ошибок в исходных данных: ${errors.length}`);
  const differing = expectations.filter((one) => !one.ok).length;
  const passed = elements.some((element) => element.governing)
    ? "Все проверки выполнены"
    : "Расчёт выполнен; несущая способность в нём не проверяется";
  const words = [
    result.ok ? passed : "Есть невыполненные проверки",
    differing && `расхождений при сверке: ${differing}`,
    warnings.length && `предупреждений: ${warnings.length}`,
  ];
  announce(result.ok && !differing ? "good" : "bad", words.filter(Boolean).join(" · "));
  byId("output").classList.remove("stale");
  fill(
    byId("checks"),
    ...elements.map((element) => outcome(element, showStep)),
    Boolean(result.hidden) &&
      box("about", `Не показано элементов таблицы: ${result.hidden}. Все они есть в файле Excel.`),
    comparison(expectations),
    ...warnings.map((warning) => make("p", { className: "warning" }, capital(warning.message))),
    box(
      "about",
      "Число у полосы — коэффициент использования; проверка выполнена, пока он не больше 1 (риска на полосе).",
    ),
  );
  fill(
    byId("steps"),
    ...(result.steps ?? []).map(([value, title, printed]) => make("option", { value }, `${title}: ${printed}`)),
  );
}
