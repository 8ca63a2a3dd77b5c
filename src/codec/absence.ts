// `null` means "absent" for `Option`, `nullable` and `optional`. A present value that would itself be written as `null`
// is wrapped as `{ "some": null }`, and one that could be taken for such a wrapper is wrapped again.
import { MAX_NESTING } from "../given/search/nesting-error.js";
import { Failed, type Read } from "./read.js";
import type { Json, OwnEncoder } from "./write.js";

function isWrapper(json: unknown): json is { readonly some: unknown } {
  return (
    typeof json === "object" &&
    json !== null &&
    "some" in json &&
    Object.hasOwn(json, "some") &&
    Object.keys(json).length <= 1
  );
}

/** How many wrappers are around a `null`: 0 for `null`, 1 for `{ some: null }`, and -1 where there is no `null` inside. */
function wrappersOf(json: unknown): number {
  // The limit ends the loop for a cyclic input.
  for (let wraps = 0; wraps <= MAX_NESTING; wraps++) {
    if (json === null) return wraps;
    if (!isWrapper(json)) break;
    json = json.some;
  }
  return -1;
}

/** Writes a value that is present. A struct or a dictionary never writes `null`, so its `{ some: null }` needs no wrapper. */
export function wrapPresent(json: Json, by: OwnEncoder<never>): Json {
  const wraps = wrappersOf(json);
  return wraps < 0 || (wraps === 1 && by["~writesObjects"]) ? json : { some: json };
}

/** A longer chain of wrappers is read in one way only, since each second try could double the work. */
const MOST_TRIED_TWICE = 8;

/**
 * Reads an input other than `null`. One that looks like a wrapper is unwrapped if that gives a value which is present.
 * Otherwise it is data with a field named `some`.
 */
export function readPresent<A>(read: Read<A>, input: unknown, absent?: null): A | Failed {
  const wraps = isWrapper(input) ? wrappersOf(input) : -1;
  if (wraps < 0 || !isWrapper(input)) return read(input);
  const unwrapped = read(input.some);
  if (wraps > MOST_TRIED_TWICE || !(unwrapped instanceof Failed || (absent === null && unwrapped === null)))
    return unwrapped;
  const data = read(input);
  return data instanceof Failed && !(unwrapped instanceof Failed) ? unwrapped : data;
}

// An optional field is absent by being left out, so there `null` needs no wrapper. Our own instance for `optional` has
// a second form for fields. A user's instance that wraps it has no way to pass that on, so while a struct calls such an
// instance, it notes the value here for the one inside.
let field: { readonly value: unknown } | undefined;

export function callAsField<A, B>(call: (value: A) => B, value: A): B {
  const outer = field;
  field = { value };
  try {
    return call(value);
  } finally {
    field = outer;
  }
}

export const isField = (value: unknown): boolean => field !== undefined && Object.is(field.value, value);
