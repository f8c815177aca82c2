// The dialog that offers the types of elements and the examples.

import { box, byId, capital, fill, make } from "./dom.js";

/** @import {Example} from "./api.js" */

const dialog = /** @type {HTMLDialogElement} */ (byId("gallery"));
const search = /** @type {HTMLInputElement} */ (byId("search"));
/** @type {Example[]} */
let examples = [];

/** @type {(offered: Example[]) => void} */
export function setUp(offered) {
  examples = offered;
  byId("dismiss").onclick = close;
}

/** @type {() => void} */
export function close() {
  dialog.close();
}

/** @type {(text: string) => string} */
const plain = (text) => text.toLowerCase().replaceAll("ё", "е");

/** @type {(purpose: string, promise: string, offered: Example[], take: (example: Example) => unknown) => void} */
function pick(purpose, promise, offered, take) {
  const card = (/** @type {Example} */ example) => {
    const about = example.about === example.title ? "" : capital(example.about);
    const onclick = () => (close(), take(example));
    return make(
      "button",
      { className: "card", onclick },
      make("b", {}, example.title),
      about && make("small", {}, about),
    );
  };
  const draw = () => {
    // Without its last letter a word is found in its other cases too.
    const stems = plain(search.value)
      .split(/\s+/)
      .map((word) => (word.length > 4 ? word.slice(0, -1) : word));
    const found = offered.filter(({ title, about, type }) =>
      stems.every((stem) => plain(`${title} ${about} ${type}`).includes(stem)),
    );
    const groups = Object.entries({
      "Сооружение целиком": found.filter((example) => example.structure),
      "Элементы, узлы и нагрузки": found.filter((example) => example.type && !example.structure),
      "Другие примеры": found.filter((example) => !example.type),
    });
    const drawn = groups.flatMap(([title, some]) =>
      some.length ? [make("h3", {}, title), box("cards", ...some.map(card))] : [],
    );
    fill(byId("cards"), ...drawn, !found.length && box("nothing", "Ничего не найдено"));
  };
  fill(byId("purpose"), purpose);
  fill(byId("promise"), promise);
  Object.assign(search, { value: "", oninput: draw });
  draw();
  dialog.showModal();
}

/** @type {(isEmpty: boolean, take: (example: Example) => unknown) => void} */
export function pickProject(isEmpty, take) {
  const promise = isEmpty
    ? "Выберите образец и замените в нём числа своими. Другие элементы можно будет добавить потом."
    : "Образец заменит проект на странице. Файл не изменится, пока вы не нажмёте «Сохранить».";
  pick("Что будем рассчитывать?", promise, examples, take);
}

/** @type {(take: (example: Example) => unknown) => void} */
export function pickElement(take) {
  const promise = "Элемент добавится с данными образца: замените их своими.";
  pick(
    "Какой элемент добавить?",
    promise,
    examples.filter((example) => example.type),
    take,
  );
}
