import { hasInstance } from "../support/error-class.js";
import type { Json } from "./json-type.js";

/** One problem with an input, and where it is. */
export interface DecodeIssue {
  /** Field names, as the input spells them, and indexes. */
  readonly path: readonly PropertyKey[];
  /** What is wrong, for a person to read. It never quotes the input. */
  readonly message: string;
  /** What sort of problem it is, such as `"missing"` or `"maxLength"`, for an app that writes its own messages. */
  readonly code?: string;
  /** The limit that was broken, in its JSON form: `80` for a `maxLength`, the allowed values for a `"choice"`. */
  readonly bound?: Json;
  /** The library that wrote `message`, if another did. Its message may quote the value. */
  readonly vendor?: string;
}

/** Decoding stops looking once it has this many problems. */
export const MAX_ISSUES = 100;

/** It also stops listing them at about this many characters, since each path repeats the input's keys. */
const MAX_SIZE = 32_000;
/** A longer key is cut in an issue's path. */
const MAX_KEY = 1000;

const cut = (text: string, most: number): string => (text.length > most ? `${text.slice(0, most)}…` : text);

/** The first issues, as many as fit the limits, and at least one. */
export function bounded(issues: readonly DecodeIssue[]): DecodeIssue[] {
  const isLong = (key: PropertyKey): key is string => typeof key === "string" && key.length > MAX_KEY;
  const kept: DecodeIssue[] = [];
  let size = 0;
  for (let issue of issues) {
    // Another library's message may quote the input.
    if (issue.vendor !== undefined || issue.path.some(isLong)) {
      const path = issue.path.map((key) => (isLong(key) ? cut(key, MAX_KEY) : key));
      issue = { ...issue, path, message: issue.vendor === undefined ? issue.message : cut(issue.message, MAX_KEY) };
    }
    size += issue.message.length;
    for (const key of issue.path) size += typeof key === "string" ? key.length + 3 : 3;
    if (kept.length === MAX_ISSUES || (size > MAX_SIZE && kept.length > 0)) break;
    kept.push(issue);
  }
  return kept;
}

/** `["lines", 0, "sku"]` gives `"lines[0].sku: "`, to go before a message. A long key is cut, and a long path too. */
export function pathPrefix(path: readonly PropertyKey[]): string {
  let text = "";
  for (const key of path) text += typeof key === "number" ? `[${key}]` : (text && ".") + cut(String(key), 80);
  return text && `${text.length > 240 ? `${text.slice(0, 120)}…${text.slice(-120)}` : text}: `;
}

function summary(issues: readonly DecodeIssue[]): string {
  let text = "";
  for (const { path, message, vendor } of issues.slice(0, 3))
    text += (text && "; ") + pathPrefix(path) + (vendor === undefined ? message : `Rejected by the ${vendor} schema`);
  return issues.length > 3 ? `${text}; and ${issues.length - 3} more` : text;
}

/**
 * A failed decoding. `issues` lists the problems. The message gives the first three, and never quotes a value.
 *
 * @example
 * summon(Decoder(Int)).decode("7").mapError((error) => error.issues.length); // => Left(1)
 */
export class DecodeError extends Error {
  /** @internal */
  static readonly "~error" = "DecodeError";
  /** @internal */
  static override get [Symbol.hasInstance](): typeof hasInstance {
    return hasInstance;
  }
  override readonly name = "DecodeError";
  /** The problems that were found, each with the path to its place in the input. */
  declare readonly issues: readonly DecodeIssue[];

  constructor(issues: readonly DecodeIssue[]) {
    super(summary(issues));
    this.issues = issues;
  }
}

/** An error with no stack trace. Recording one would take several times as long as the decoding did. */
export function untraced(issues: readonly DecodeIssue[]): DecodeError {
  const limit: unknown = Reflect.get(Error, "stackTraceLimit");
  // `Reflect.set` does not throw where `Error` is frozen.
  const lowered = typeof limit === "number" && Reflect.set(Error, "stackTraceLimit", undefined);
  try {
    return new DecodeError(issues);
  } finally {
    if (lowered) Reflect.set(Error, "stackTraceLimit", limit);
  }
}
