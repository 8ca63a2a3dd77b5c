// `null` means "absent" for `Option`, `nullable` and `optional`. A present value that would itself be written as `null`
// is wrapped as `{ "some": null }`, and one that would be written as such a wrapper is wrapped again.
import { MAX_NESTING } from "../search/nesting-error.js";
import type { Json } from "./write.js";

function isWrapper(json: unknown): json is { readonly some: unknown } {
  return typeof json === "object" && json !== null && Object.hasOwn(json, "some") && Object.keys(json).length <= 1;
}

function isNullOrWrapped(json: unknown): boolean {
  // The limit ends the loop for a cyclic input.
  for (let wraps = 0; wraps <= MAX_NESTING && json !== null; wraps++) {
    if (!isWrapper(json)) return false;
    json = json.some;
  }
  return json === null;
}

/** `null` becomes `{ some: null }`, which in turn becomes `{ some: { some: null } }`. Any other value stays. */
export function wrapPresent(json: Json): Json {
  return isNullOrWrapped(json) ? { some: json } : json;
}

/** Undoes `wrapPresent`. The caller has dealt with `null` itself. */
export function unwrapPresent(input: unknown): unknown {
  return isWrapper(input) && isNullOrWrapped(input) ? input.some : input;
}
