// The note and the sheets. Only the pane that is open is made, and a newer calculation cancels the older one's.

import { Refusal, ask } from "./api.js";
import { all, box, byId, fill, make } from "./dom.js";

/** @type {Record<string, string>} */
const WAITING = { html: "Записка готовится…", pdf: "Страницы верстаются…", sheets: "Чертежи готовятся…" };

let running = new AbortController();

/** @type {() => void} */
export function cancel() {
  running.abort();
  for (const note of all("#output .waiting")) note.remove();
}

/** Loads a frame behind the old one, and carries the scroll over. @type {(pane: HTMLElement, url: string, signal: AbortSignal) => Promise<void>} */
async function swap(pane, url, signal) {
  const [old, frame] = [
    pane.querySelector("iframe"),
    make("iframe", { src: url, title: "Записка", className: "loading" }),
  ];
  // The browser's PDF viewer does not start in a sandbox, and tells nothing of its scroll.
  if (pane.id === "html") frame.sandbox.add("allow-same-origin");
  pane.append(frame);
  if (pane.id === "html") {
    await new Promise((resolve) => (frame.onload = signal.onabort = resolve));
    await frame.contentDocument?.fonts.ready;
    if (signal.aborted) return frame.remove();
    frame.contentWindow?.scrollTo(0, old?.contentWindow?.scrollY ?? 0);
  }
  for (const other of [...pane.children]) if (other !== frame) other.remove();
  frame.className = "";
}

/** A picture cannot run a script, whatever is in it. @type {(pane: HTMLElement, sheets: {title: string, svg: string}[]) => void} */
function hang(pane, sheets) {
  const [old, top] = [[...pane.querySelectorAll("img")], pane.scrollTop];
  const figures = sheets.map(({ title, svg }, place) => {
    const src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
    const picture = make("img", {
      src,
      alt: title,
      title: "Щёлкните, чтобы изменить масштаб",
      className: old[place]?.className ?? "",
    });
    picture.onclick = () => picture.classList.toggle("large");
    picture.onload = () => (pane.scrollTop = top);
    return make("figure", {}, make("figcaption", {}, title), picture);
  });
  fill(pane, ...figures);
  for (const picture of old) URL.revokeObjectURL(picture.src);
}

/**
 * Brings a pane up to the calculation `id`.
 * @type {(name: string, id: string, onGone: () => unknown) => Promise<void>}
 */
export async function refresh(name, id, onGone) {
  const pane = byId(name);
  cancel();
  if (!WAITING[name] || pane.dataset.shows === id) return;
  const { signal } = (running = new AbortController());
  const url = `/results/${id}/${name === "sheets" ? "svg" : name}`;
  pane.append(box("waiting", WAITING[name]));
  try {
    // The program keeps what it has made, so the frame's own request is answered at once.
    const response = await ask(url, { signal });
    if (name === "sheets") hang(pane, await response.json());
    else
      await response.body
        ?.cancel()
        .then(() => swap(pane, name === "pdf" ? `${url}#navpanes=0&view=FitH` : url, signal));
    if (!signal.aborted) pane.dataset.shows = id;
  } catch (error) {
    if (signal.aborted) return;
    delete pane.dataset.shows;
    fill(pane, box("nothing", error instanceof Error ? error.message : ""));
    if (error instanceof Refusal && error.status === 410) onGone();
  }
}

/** Scrolls the note to a step. False if the note gives that step only in a table. @type {(step: string) => boolean} */
export function scrollTo(step) {
  const note = byId("html").querySelector("iframe")?.contentDocument;
  const node = note && all("[data-step]", note).find((node) => node.dataset.step === step);
  if (node) note.location.replace(`${note.location.pathname}#${node.id}`);
  return Boolean(node);
}
