// The values of a project: texts in lists and maps, reached by paths.

/** @import {Path} from "./api.js" */

/** @type {(value: any) => boolean} */
export const isMap = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

/** @type {(value: any) => any[]} */
export const asList = (value) => (Array.isArray(value) ? value : []);

/** @type {(value: any) => string} */
export const asText = (value) => (typeof value === "string" ? value : "");

/** @type {(value: any) => string[]} */
export const keysOf = (value) => (isMap(value) ? Object.keys(value) : []);

/** @type {(path: Path) => string} */
export const nameOf = (path) => JSON.stringify(path);

/** @type {(root: any, path: Path) => any} */
export const at = (root, path) =>
  path.reduce((value, key) => (Object(value) === value && Object.hasOwn(value, key) ? value[key] : undefined), root);

/**
 * A copy of `root` with this value at the path. `undefined` removes it, and any key that is left empty by that.
 * @type {(root: any, path: Path, value: any) => any}
 */
export function replaced(root, path, value) {
  if (path.length === 0) return value;
  const [key, ...rest] = path;
  const inner = replaced(at(root, [key]), rest, value);
  if (typeof key === "number") {
    return [...asList(root).slice(0, key), ...(inner === undefined ? [] : [inner]), ...asList(root).slice(key + 1)];
  }
  const copy = { ...(isMap(root) ? root : {}), [key]: inner };
  if (value === undefined && Object.keys(inner ?? {}).length === 0) delete copy[key];
  return copy;
}

/** The next free mark: Б1, Б2, Б3. @type {(wanted: string, taken: string[]) => string} */
export function freeName(wanted, taken) {
  let name = wanted;
  for (let number = 2; taken.includes(name); number++) name = wanted.replace(/\d*$/, String(number));
  return name;
}
