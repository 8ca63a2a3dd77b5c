// Decoders for query strings, form data and environment variables, where every value is text.
import type { Whole } from "../given/description/derive.js";
import { isSet } from "../support/natives.js";
import type { Constant } from "../given/description/shape.js";
import { scope } from "../given/search/scope.js";
import { sortOf } from "../support/arguments.js";
import { readField } from "../support/fields.js";
import {
  bareArr,
  bareBigInteger,
  bareBool,
  bareDict,
  bareInt,
  bareMapOf,
  bareNum,
  bareSetOf,
  bareStr,
} from "../given/token/built-in.js";
import { given, rule } from "../given/token/rule.js";
import type { Named } from "../given/token/term.js";
import { varA } from "../given/token/variables.js";
import { bareFinite } from "./bare.js";
import { decodeArray, decodeDict, decodeNonEmpty, decodeSet, decodeStringMap } from "./decode-container.js";
import { ReaderAdapter, type AdaptReader } from "./decode-derived.js";
import { readBigInteger, readBoolean, readFinite, readInteger, readNumber } from "./decode-primitive.js";
import { Decoder } from "./decoder.js";
import { decoderFrom, failed, Failed, isRecord, lazyReader, type Read } from "./read.js";
import { bareNonEmptyArr } from "../data/values/non-empty.js";

/** Decimal notation alone. `Number` would also take `""`, `" 1"`, `"0x10"` and `"Infinity"`. */
function toNumber(text: string): number | undefined {
  const number = /^[+-]?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : NaN;
  return Number.isFinite(number) ? number : undefined;
}

const WHOLE_NUMBER = /^[+-]?\d+$/;

const toInteger = (text: string): number | undefined => (WHOLE_NUMBER.test(text) ? Number(text) : undefined);

const toDigits = (text: string): string | undefined => (WHOLE_NUMBER.test(text) ? text.replace("+", "") : undefined);

/** A checkbox sends `on`. */
function toBoolean(text: string): boolean | undefined {
  return /^(true|1|on)$/i.test(text) ? true : /^(false|0|off)$/i.test(text) ? false : undefined;
}

/** A decoder that parses a string first. Any other input is read as usual. */
function parsing<A>(parse: (text: string) => unknown, read: Read<A>, what: string): Decoder<A> {
  return decoderFrom((input) => {
    if (typeof input !== "string") return read(input);
    const value = parse(input);
    return value === undefined ? failed("format", `Expected ${what}`) : read(value);
  });
}

/** The constant that a text spells: `"2"` is the label `2`, unless `"2"` is a label too. */
function toLabel(labels: readonly Constant[], input: unknown): unknown {
  if (typeof input !== "string" || labels.includes(input)) return input;
  return [toNumber(input), toBoolean(input)].find((value) => value !== undefined && labels.includes(value)) ?? input;
}

/** `tags=a` gives `"a"` and not `["a"]`, so a single value is read as a list of one. */
function toList(input: unknown): unknown {
  return input === undefined || input === null || Array.isArray(input) || isSet(input) ? input : [input];
}

function isForm(input: unknown): input is Iterable<readonly [string, unknown]> {
  return ["URLSearchParams", "FormData"].includes(sortOf(input));
}

/** `a=1&b=2&b=3` gives `{ a: "1", b: ["2", "3"] }`. Any other input stays as it is. */
function toRecord(input: unknown): unknown {
  if (!isForm(input)) return input;
  const lists = new Map<string, unknown[]>();
  for (const [name, value] of input) {
    if (!lists.has(name)) lists.set(name, []);
    lists.get(name)!.push(value);
  }
  return Object.fromEntries(Array.from(lists, ([name, values]) => [name, values.length > 1 ? values : values[0]]));
}

function after<A>(prepare: (input: unknown) => unknown, decoder: Decoder<A>): Decoder<A> {
  const read = lazyReader(decoder);
  return decoderFrom((input) => read(prepare(input)));
}

/** Reads a `oneOf`. A text stays a string if a member takes that; otherwise the first member that can parse it does. */
function readAnyMember(read: Read<Whole>, members: readonly Read<Whole>[], input: unknown): Whole | Failed {
  const asItIs = read(input);
  if (typeof input !== "string" || !(asItIs instanceof Failed)) return asItIs;
  let failure = asItIs;
  for (const member of members) {
    const result = member(input);
    if (!(result instanceof Failed)) return result;
    if (failure.issues[0]?.code === "type") failure = result;
  }
  return failure;
}

const adapt: AdaptReader = (read, type, cases) => {
  switch (type.form) {
    case "struct":
    case "union":
      return (input) => read(toRecord(input));
    case "tagged":
      return (input) => {
        const record = toRecord(input);
        if (!isRecord(record)) return read(record);
        return read({ ...record, [type.wireTag]: toLabel(type.labels, readField(record, type.wireTag)) });
      };
    case "tuple":
      return (input) => read(toList(input));
    case "constant":
      return (input) => read(toLabel([type.label], input));
    case "enumeration":
      return (input) => read(toLabel(type.labels, input));
    case "oneOf":
      return (input) => readAnyMember(read, cases, toRecord(input));
    case "wrapper":
    case "nullable":
      return read;
  }
};

const decoders = scope(
  given(Decoder(bareNum), parsing(toNumber, readNumber, "a decimal number")),
  given(Decoder(bareFinite), parsing(toNumber, readFinite, "a decimal number")),
  given(Decoder(bareInt), parsing(toInteger, readInteger, "a whole number")),
  given(Decoder(bareBigInteger), parsing(toDigits, readBigInteger, "a whole number")),
  given(Decoder(bareBool), parsing(toBoolean, readBoolean, "true or false")),
  rule(Decoder(bareArr(varA)), [Decoder(varA)], (item) => after(toList, decodeArray(item))),
  rule(Decoder(bareNonEmptyArr(varA)), [Decoder(varA)], (item) => after(toList, decodeNonEmpty(item))),
  rule(Decoder(bareSetOf(varA)), [Decoder(varA)], (item) => after(toList, decodeSet(item))),
  rule(Decoder(bareDict(varA)), [Decoder(varA)], (value) => after(toRecord, decodeDict(value))),
  rule(Decoder(bareMapOf(bareStr, varA)), [Decoder(varA)], (value) => after(toRecord, decodeStringMap(value))),
);

/** The type of the scope `fromText`. */
export interface FromText extends Named<typeof decoders> {}

/**
 * A scope whose decoders read numbers, booleans and lists from text: from a `URLSearchParams`, a `FormData`, or a
 * record such as `process.env`. It is strict, so `"2x"` and `""` are not numbers.
 *
 * @example
 * const Query = struct("Query", { page: Int, tags: Arr(Str) });
 * fromText.summon(Decoder(Query)).decode(new URLSearchParams("page=2&tags=a")); // => Right({ page: 2, tags: [ 'a' ] })
 */
// Cast boundary: `FromText` only omits the rule for `ReaderAdapter`, which is private, so no user can summon it.
export const fromText: FromText = decoders.extend(rule(ReaderAdapter(varA), [], () => adapt)) as unknown as FromText;
