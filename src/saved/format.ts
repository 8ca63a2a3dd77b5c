// The JSON form of a saved map, which docs/json.md promises:
// { "savedMap": 1, "entries": { "counter.count": { "version": 1, "value": 3 } } }
import { DecodeError } from "../codec/decode-error.js";
import { isRecord } from "../codec/read.js";
import type { Json } from "../codec/write.js";
import { left, right, type Either } from "../data/either.js";
import { sortOf } from "../support/arguments.js";
import { copyJson } from "./copy-json.js";
import { isVersion } from "./saved-key.js";

const FORMAT = 1;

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
