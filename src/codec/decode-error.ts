import { hasInstance } from "../support/error-class.js";
import type { Json } from "./json-type.js";

/** One problem with an input, and where it is. */
export interface DecodeIssue {
  /** Field names, as the input spells them, and indexes. */
  readonly path: readonly PropertyKey[];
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

/** `["lines", 0, "sku"]` gives `"lines[0].sku: "`, to go before a message. The empty path gives `""`. */
export function pathPrefix(path: readonly PropertyKey[]): string {
  let text = "";
  for (const key of path) text += typeof key === "number" ? `[${key}]` : (text && ".") + String(key);
  return text && `${text}: `;
}

function summary(issues: readonly DecodeIssue[]): string {
  let text = "";
  for (const { path, message, vendor } of issues.slice(0, 3))
    text += (text && "; ") + pathPrefix(path) + (vendor === undefined ? message : `Rejected by the ${vendor} schema`);
  return issues.length > 3 ? `${text}; and ${issues.length - 3} more` : text;
}

/** A failed decoding. `issues` lists the problems. The message gives the first three, and never quotes a value. */
export class DecodeError extends Error {
  /** @internal */
  static readonly "~error" = "DecodeError";
  /** @internal */
  static override readonly [Symbol.hasInstance] = hasInstance;
  override readonly name = "DecodeError";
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
