// The JSON form of a saved map, which docs/json.md promises:
// { "savedMap": 1, "entries": { "counter.count": { "version": 1, "value": 3 } } }
import { DecodeError } from "../codec/decode-error.js";
import { isRecord } from "../codec/read.js";
import type { Json } from "../codec/write.js";
import { left, right, type Either } from "../data/values/either.js";
import { sortOf } from "../support/arguments.js";
import { fieldOf } from "../support/fields.js";
import { copyJson } from "./copy-json.js";

const FORMAT = 1;

export function isVersion(value: unknown): value is number {
  return typeof value === "number" && Number.isSafeInteger(value) && value >= 1;
}

/** The version that wrote an entry. One that is malformed counts as 1. */
export function versionOf(entry: unknown): number {
  const version = fieldOf(entry, "version");
  return isVersion(version) ? version : 1;
}

/** JSON text with each object's fields in order, so that equal values give equal text: `{"a":1,"b":2}`. */
export function canonical(json: Json): string {
  const sorted = (_: string, part: unknown): unknown =>
    isRecord(part) ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1))) : part;
  return JSON.stringify(json, sorted);
}

export function writeMap(entries: Iterable<readonly [name: string, entry: Json]>): Json {
  return { savedMap: FORMAT, entries: Object.fromEntries(entries) };
}

export function writeEntry(version: number, value: Json): Json {
  return { version, value };
}

function refuse(path: readonly string[], message: string): Either<DecodeError, never> {
  return left(new DecodeError([{ path, message }]));
}

/** A copy of each entry of a saved map, by name. The entries are not looked into, so a bad one spoils no other. */
export function readMap(input: unknown): Either<DecodeError, Map<string, Json>> {
  if (!isRecord(input)) {
    const hint = typeof input === "string" ? ": pass it through JSON.parse first" : "";
    return refuse([], `Expected a saved map, got ${sortOf(input)}${hint}`);
  }
  const { savedMap, entries } = input;
  if (!isVersion(savedMap)) return refuse(["savedMap"], "Expected the format number of a saved map");
  if (savedMap > FORMAT) return refuse(["savedMap"], `Expected format ${FORMAT}, got a newer one`);
  if (!isRecord(entries)) return refuse(["entries"], `Expected an object, got ${sortOf(entries)}`);
  const copies = new Map<string, Json>();
  for (const [name, entry] of Object.entries(entries)) {
    const copy = copyJson(entry);
    if (copy === undefined) return refuse(["entries", name], "Expected JSON");
    copies.set(name, copy);
  }
  return right(copies);
}

/** An entry's version, and a copy of its value, which an `upgrade` may change without harm to the entry. */
export function readEntry(entry: Json): Either<DecodeError, { readonly version: number; readonly value: Json }> {
  const fields: Readonly<Record<string, unknown>> = isRecord(entry) ? entry : {};
  const { version = 1 } = fields;
  const value = copyJson(fields.value);
  return value !== undefined && isVersion(version)
    ? right({ version, value })
    : refuse([], "Expected { version, value }, where the version is a whole number from 1");
}
