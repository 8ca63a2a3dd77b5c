// How a form or a query string spells lists and records: by a name that repeats, or by brackets after a name.
import { MAX_NESTING, NestingError } from "../given/search/nesting-error.js";
import { fieldOf } from "../support/fields.js";
import { getOrMake } from "../support/get-or-make.js";
import { isSet } from "../support/natives.js";
import { isForm } from "./read.js";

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

/** The records that were made of indexes, as in `a[0]=x&a[2]=y`. Only the decoder knows if that is a list or a dictionary. */
const indexed: WeakSet<object> = /* @__PURE__ */ new WeakSet();

export const isIndexed = (input: unknown): input is object => typeof input === "object" && indexed.has(input!);

/** `tags=a` gives `"a"` and not `["a"]`, so a single value is read as a list of one. */
export function toList(input: unknown): unknown {
  if (input === undefined || input === null || Array.isArray(input) || isSet(input)) return input;
  return isIndexed(input) ? Object.values(input) : [input];
}

/** A value, with the steps of its name: `a[b][]` has `["a", "b", ""]`. */
type Sent = readonly [steps: readonly string[], value: unknown];

/** The steps of a name in brackets, or the name alone. */
function stepsOf(name: string): string[] {
  const open = name.indexOf("[");
  return open > 0 && name.endsWith("]") ? [name.slice(0, open), ...name.slice(open + 1, -1).split("][")] : [name];
}

/**
 * Gathers names in brackets under the field that they start with: `{ "tags[]": "a", "size[min]": "1" }` gives
 * `{ tags: ["a"], size: { min: "1" } }`. Given a struct's `fields`, it leaves alone a name that is one or starts with none.
 */
export function unbracketed(record: Fields, fields?: ReadonlySet<string>): Fields {
  if (!Object.keys(record).some((name) => name.endsWith("]"))) return record;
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
  const record = Object.fromEntries(Array.from(groups, ([name, group]) => [name, valueOf(group, depth + 1)]));
  if (depth > 0 && [...groups.keys()].every((name) => /^(0|[1-9]\d{0,8})$/.test(name))) indexed.add(record);
  return record;
}

/** The value of all that was sent under one name. Where that was sent in several ways, it is a list of them all. */
function valueOf(sent: readonly Sent[], depth: number): unknown {
  if (depth > MAX_NESTING) throw new NestingError();
  if (sent.length === 1 && sent[0]![0].length === depth) return sent[0]![1];
  const named = sent.filter(([steps]) => steps[depth]);
  if (named.length === sent.length) return recordOf(named, depth);
  const items = sent.flatMap(([steps, value]) => {
    if (steps[depth]) return [];
    const values: unknown[] = Array.isArray(value) ? value : [value];
    return steps.length === depth ? values : values.map((each) => valueOf([[steps, each]], depth + 1));
  });
  return named.length > 0 ? items.concat(toList(recordOf(named, depth))) : items;
}
