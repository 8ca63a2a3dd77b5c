// How a form or a query string spells lists and records: by a name that repeats, or by brackets or dots after a name.
import { MAX_NESTING, NestingError } from "../given/search/nesting-error.js";
import { fieldOf } from "../support/fields.js";
import { getOrMake } from "../support/get-or-make.js";
import { isSet } from "../support/natives.js";
import { isPlain } from "../support/plain.js";
import { isForm, isRecord } from "./read.js";

type Fields = Readonly<Record<string, unknown>>;

const isReadable = (input: unknown): input is Iterable<readonly [string, unknown]> =>
  isForm(input) && typeof fieldOf(input, Symbol.iterator) === "function";

/** The form `a=1&b=2&b=3` gives `{ a: "1", b: ["2", "3"] }`. Any other input stays as it is. */
export function toRecord(input: unknown): unknown {
  if (!isReadable(input)) return input;
  const lists = new Map<string, unknown[]>();
  for (const [name, value] of input) getOrMake(lists, name, () => []).push(value);
  return Object.fromEntries(Array.from(lists, ([name, values]) => [name, values.length > 1 ? values : values[0]]));
}

export const isObject = (input: unknown): input is Fields => isRecord(input) && isPlain(input);

/** Whether an input is a record of indexes, as `a[0]=x&a[7]=y` gives. Only the decoder knows if that is a list. */
export const isIndexed = (input: unknown): input is Fields =>
  isObject(input) && Object.keys(input).every((name) => /^\d+$/.test(name));

/** `tags=a` gives `"a"` and not `["a"]`, so a single value is read as a list of one. Indexes give only the order. */
export function toList(input: unknown): unknown {
  if (isIndexed(input))
    return Object.keys(input)
      .sort((a, b) => Number(a) - Number(b))
      .map((name) => input[name]);
  return input === undefined || input === null || Array.isArray(input) || isSet(input) || isObject(input)
    ? input
    : [input];
}

/** As `toList`, but an index is a position, so none may be left out. */
export const toTuple = (input: unknown): unknown =>
  isIndexed(input) && Object.keys(input).some((name, at) => name !== String(at)) ? input : toList(input);

/** A value, with the steps of its name: `a[b][]` has `["a", "b", ""]`. */
type Sent = readonly [steps: readonly string[], value: unknown];

/** The steps of a name with brackets or dots, or the name alone. */
function stepsOf(name: string): string[] {
  const start = name.search(/[[.]/);
  const steps = start > 0 ? [...name.slice(start).matchAll(/\[([^\]]*)\]|\.([^.[]+)/gy)] : [];
  const isWhole = steps.reduce((length, [step]) => length + step.length, start) === name.length;
  return isWhole ? [name.slice(0, start), ...steps.map(([, inside, after]) => inside ?? after!)] : [name];
}

/**
 * Gathers names with brackets or dots under the field that they start with: `{ "tags[]": "a", "size.min": "1" }` gives
 * `{ tags: ["a"], size: { min: "1" } }`. Given a struct's `fields`, it leaves alone a name that is one or starts with none.
 */
export function unbracketed(record: Fields, fields?: ReadonlySet<string>): Fields {
  if (!Object.keys(record).some((name) => /[[.]/.test(name))) return record;
  const sent = Object.entries(record).map(([name, value]): Sent => {
    const steps = stepsOf(name);
    return [!fields || (!fields.has(name) && fields.has(steps[0]!)) ? steps : [name], value];
  });
  return recordOf(sent, 0);
}

function recordOf(sent: readonly Sent[], depth: number): Fields {
  if (depth > MAX_NESTING) throw new NestingError();
  const groups = new Map<string, Sent[]>();
  for (const each of sent) getOrMake(groups, each[0][depth]!, () => []).push(each);
  return Object.fromEntries(Array.from(groups, ([name, group]) => [name, valueOf(group, depth + 1)]));
}

/** The value of all that was sent under one name. Where that was sent in several ways, it is a list of them all. */
function valueOf(sent: readonly Sent[], depth: number): unknown {
  if (sent.length === 1 && sent[0]![0].length === depth) return sent[0]![1];
  // `a[][b]` does not say which item it is part of, so it makes a record, which a list refuses.
  const isItem = ([steps]: Sent): boolean => steps.length <= depth + 1 && !steps[depth];
  const [items, named] = [sent.filter(isItem).flatMap(([, value]) => value), sent.filter((each) => !isItem(each))];
  if (named.length === 0) return items;
  return items.length === 0 ? recordOf(named, depth) : items.concat(toList(recordOf(named, depth)));
}
