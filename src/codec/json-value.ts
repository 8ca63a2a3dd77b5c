// Checks, orders and hashes JSON values of any shape.
import { isPlain } from "../support/plain.js";
import { MAX_NESTING, NestingError } from "../given/search/nesting-error.js";
import { hashNumber, hashText, mix } from "../support/hash.js";
import { readFinite } from "./decode-primitive.js";
import type { Json } from "./json-type.js";
import { expected, failed, Failed, isRecord } from "./read.js";

function deeper(depth: number): number {
  if (depth === MAX_NESTING) throw new NestingError();
  return depth + 1;
}

/** One issue for each thing inside the input that JSON cannot hold, such as `NaN` or a `Date`. */
function problemsOf(input: unknown, depth: number): Failed | undefined {
  if (input === null || typeof input === "string" || typeof input === "boolean") return undefined;
  if (typeof input === "number") {
    const result = readFinite(input);
    return result instanceof Failed ? result : undefined;
  }
  if (!Array.isArray(input) && !isRecord(input)) return expected("a JSON value", input);
  if (!Array.isArray(input) && !isPlain(input)) return failed("type", "Expected a JSON value, got a class's instance");
  const inner = deeper(depth);
  let failure: Failed | undefined;
  for (const [key, item] of Array.isArray(input) ? input.entries() : Object.entries(input)) {
    failure = problemsOf(item, inner)?.under(key, failure) ?? failure;
    if (failure?.full) break;
  }
  return failure;
}

/** Checks that the input is JSON at every depth. It returns the input itself, not a copy. */
export function readJson(input: unknown): Json | Failed {
  // Cast boundary: a value with no problems is JSON all the way down.
  return problemsOf(input, 0) ?? (input as Json);
}

const isList = (json: Json): json is readonly Json[] => Array.isArray(json);

/** Values of different types go in the order null, boolean, number, string, array, object. */
function rank(json: Json): number {
  return json === null ? 0 : isList(json) ? 4 : ["", "boolean", "number", "string", "", "object"].indexOf(typeof json);
}

/** An array as it is, and an object as its names and values in turn, sorted by name. */
function itemsOf(json: Json & object): readonly Json[] {
  if (isList(json)) return json;
  return Object.keys(json)
    .sort()
    .flatMap((name) => [name, json[name]!]);
}

export function compareJson(a: Json, b: Json, depth: number = 0): number {
  if (a === b) return 0;
  if (a === null || b === null || rank(a) !== rank(b)) return Math.sign(rank(a) - rank(b));
  if (typeof a !== "object" || typeof b !== "object") return a < b ? -1 : a > b ? 1 : Number(a !== a) - Number(b !== b);
  const [first, second, inner] = [itemsOf(a), itemsOf(b), deeper(depth)];
  for (let at = 0; at < first.length && at < second.length; at++) {
    const order = compareJson(first[at]!, second[at]!, inner);
    if (order !== 0) return order;
  }
  return Math.sign(first.length - second.length);
}

export function hashJson(json: Json, depth: number = 0): number {
  if (typeof json === "string") return hashText(json);
  if (typeof json !== "object" || json === null) return mix(rank(json), hashNumber(Number(json)));
  const inner = deeper(depth);
  return itemsOf(json).reduce<number>((sofar, item) => mix(sofar, hashJson(item, inner)), rank(json));
}
