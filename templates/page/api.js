// Requests to the program, and the shapes of its answers.

import { capital } from "./dom.js";

/**
 * @typedef {(string | number)[]} Path
 * @typedef {{title?: string, symbol?: string, about?: string, blank?: string, list?: string, units?: string[],
 *   labels?: Record<string, string>, part?: boolean}} Form
 * @typedef {{type?: string | string[], title?: string, description?: string, const?: string, enum?: string[],
 *   anyOf?: Schema[], oneOf?: Schema[], $ref?: string, items?: Schema, properties?: Record<string, Schema>,
 *   required?: string[], additionalProperties?: Schema | false, "x-form"?: Form,
 *   "x-lists"?: Record<string, any>}} Schema
 * @typedef {{type: string | null, title: string, about: string, structure: boolean, text: string, values: any}} Example
 * @typedef {{message: string, hint?: string, line?: number, column?: number, path: Path | null}} Message
 * @typedef {{step: string, title: string, value: number, printed: string, ok: boolean}} Check
 * @typedef {{id: string, title: string, description: string | null, steel: string | null, mass: string | null,
 *   ok: boolean, value: number, printed: string, governing: string | null, checks: Check[], count: number,
 *   not_covered: string[]}} Outcome
 * @typedef {{errors: Message[], files: string[], stamp: string, id?: string, ok?: boolean, warnings?: Message[],
 *   elements?: Outcome[], hidden?: number, steps?: string[][], selected?: any,
 *   expectations?: {step: string, title: string, cells: string[], ok: boolean}[]}} Result
 */

const OFFLINE =
  "Нет связи с программой. Запустите zapiska serve снова и не закрывайте эту страницу: правки хранятся в ней.";

/** A request that the program has refused. With no answer at all the status is 0. */
export class Refusal extends Error {
  /** @param {number} status @param {string} text */
  constructor(status, text) {
    const lines = text.split("\n").map((line) => capital(line.replace(/^\s*(ошибка|подсказка): /, "")));
    super(lines.join(". "));
    this.status = status;
  }
}

/** @type {(url: string, options?: RequestInit) => Promise<Response>} */
export async function ask(url, options = {}) {
  const response = await fetch(url, options).catch((error) => {
    throw options.signal?.aborted ? error : new Refusal(0, OFFLINE);
  });
  if (response.ok) return response;
  const answer = await response.json().catch(() => ({ error: `программа ответила кодом ${response.status}` }));
  throw new Refusal(response.status, answer.error);
}

/** @type {(url: string, body: object, options?: RequestInit) => Promise<any>} */
export async function send(url, body, options = {}) {
  const headers = { "Content-Type": "application/json" };
  return (await ask(url, { method: "POST", headers, body: JSON.stringify(body), ...options })).json();
}
