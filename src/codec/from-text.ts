// Decoders for query strings, form data and environment variables, where every value is text.
import type { Field, Sum, Whole } from "../given/description/derive.js";
import { scope } from "../given/search/scope.js";
import { readField } from "../support/fields.js";
import {
  bareArr,
  bareBigInteger,
  bareBool,
  bareDateTime,
  bareDict,
  bareInt,
  bareMapOf,
  bareNum,
  bareSetOf,
  bareStr,
} from "../given/token/built-in.js";
import { given, rule } from "../given/token/rule.js";
import type { Named } from "../given/token/term.js";
import { varA, varB } from "../given/token/variables.js";
import { bareFinite } from "./bare.js";
import { decodeArray, decodeDict, decodeMap, decodeNonEmpty, decodeSet, decodeStringMap } from "./decode-container.js";
import { fieldReader, ReaderAdapter, type AdaptReader, type DecoderK } from "./decode-derived.js";
import { readBigInteger, readBoolean, readDate, readFinite, readInteger, readNumber } from "./decode-primitive.js";
import { Decoder } from "./decoder.js";
import { decoderFrom, failed, Failed, isRecord, lazyReader, readerOf, readRecord, type Read } from "./read.js";
import { isIndexed, isObject, toList, toRecord, toTuple, unbracketed } from "./text-forms.js";
import {
  isBlank,
  isNoFile,
  spelledBy,
  toBoolean,
  toDigits,
  toInteger,
  toLabel,
  toNumber,
  toTicked,
} from "./text-values.js";
import { bareNonEmptyArr } from "../data/values/non-empty.js";

/** A decoder that parses a string first. Any other input is read as usual. */
function parsing<A>(parse: (text: string) => unknown, read: Read<A>, what: string): Decoder<A> {
  return decoderFrom((input) => {
    if (typeof input !== "string") return read(input);
    const value = parse(input);
    return value === undefined ? failed("format", `Expected ${what}`) : read(value);
  });
}

function after<A>(prepare: (input: unknown) => unknown, decoder: Decoder<A>): Decoder<A> {
  const read = lazyReader(decoder);
  return decoderFrom((input) => read(prepare(input)));
}

function listing<A>(read: Read<A>, convert: (input: unknown) => unknown = toList): Read<A> {
  return (input) => {
    const list = convert(input);
    return isObject(list) ? failed("type", "Expected a list, with each item's index in brackets") : read(list);
  };
}

/** Reads a struct. A blank that a field refuses becomes `null` where the field reads that as `null`, or else is left out. */
function readStruct(read: Read<Whole>, fields: readonly Field<DecoderK>[]): Read<Whole> {
  const names = new Set(fields.map(({ wireName }) => wireName));
  return (input) => {
    const whole = readRecord(toRecord(input));
    if (whole instanceof Failed) return whole;
    const record = unbracketed(whole, names);
    const mended = fields.flatMap((field): [string, null | undefined][] => {
      const value = readField(record, field.wireName);
      if (!isBlank(value)) return [];
      const readPart = fieldReader(field);
      if (!isNoFile(value) && !(readPart(value) instanceof Failed)) return [];
      if (readPart(null) === null) return [[field.wireName, null]];
      return field.default || !(readPart(undefined) instanceof Failed) ? [[field.wireName, undefined]] : [];
    });
    return read(mended.length > 0 ? { ...record, ...Object.fromEntries(mended) } : record);
  };
}

/** What a part of a form may stand for, to the choice among the members of a `oneOf`. */
function readingsOf(part: unknown): unknown[] {
  const text = toTicked(part);
  return [
    ...(typeof text === "string" ? spelledBy(text) : []),
    toList(part),
    ...(isBlank(part) ? [null, undefined] : []),
  ];
}

/** Reads a `oneOf`. A text stays a string if a member takes that; otherwise the first member that can parse it does. */
function readAnyMember(
  read: Read<Whole>,
  sum: Sum<DecoderK> & { readonly form: "oneOf" },
  members: readonly Read<Whole>[],
  input: unknown,
): Whole | Failed {
  if (typeof input === "object") {
    const outline = isRecord(input) ? unbracketed(input) : input;
    const listed = sum.indexFor(outline, readingsOf);
    // `ids[0]=1` is a record, until a member takes it for a list.
    const index = listed < 0 && isIndexed(input) ? sum.indexFor(toList(input), readingsOf) : listed;
    return (members[index] ?? read)(input);
  }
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

const adapt: AdaptReader = (read, type, { fields = [], cases = [] }) => {
  switch (type.form) {
    case "struct":
      return readStruct(read, fields);
    case "union":
      return (input) => read(toRecord(input));
    case "tagged":
      return (input) => {
        const record = toRecord(input);
        if (!isRecord(record)) return read(record);
        const label = toLabel(type.labels, readField(record, type.wireTag));
        const isLeftOut =
          type.defaultCase !== undefined && isBlank(label) && !type.labels.some((each) => each === label);
        return read({ ...record, [type.wireTag]: isLeftOut ? undefined : label });
      };
    case "tuple":
      return listing(read, toTuple);
    case "constant":
      return (input) => read(toLabel([type.label], input));
    case "enumeration":
      return (input) => read(toLabel(type.labels, input));
    case "oneOf": {
      const readMember: Read<Whole> = (input) => readAnyMember(read, type, cases, input);
      return (input) => type.remembering(readMember, toRecord(input));
    }
    case "nullable":
      return (input) => {
        const result = read(input);
        return result instanceof Failed && isBlank(input) ? read(type.absent) : result;
      };
    case "wrapper":
      return read;
  }
};

const decoders = scope(
  given(Decoder(bareNum), parsing(toNumber, readNumber, "a decimal number")),
  given(Decoder(bareFinite), parsing(toNumber, readFinite, "a decimal number")),
  given(Decoder(bareInt), parsing(toInteger, readInteger, "a whole number")),
  given(Decoder(bareBigInteger), parsing(toDigits, readBigInteger, "a whole number")),
  given(Decoder(bareBool), after(toTicked, parsing(toBoolean, readBoolean, "true or false"))),
  given(
    Decoder(bareDateTime),
    parsing((text) => text.trim(), readDate, "a date"),
  ),
  rule(Decoder(bareArr(varA)), [Decoder(varA)], (item) => decoderFrom(listing(readerOf(decodeArray(item))))),
  rule(Decoder(bareNonEmptyArr(varA)), [Decoder(varA)], (item) => decoderFrom(listing(readerOf(decodeNonEmpty(item))))),
  rule(Decoder(bareSetOf(varA)), [Decoder(varA)], (item) => decoderFrom(listing(readerOf(decodeSet(item))))),
  rule(Decoder(bareDict(varA)), [Decoder(varA)], (value) => after(toRecord, decodeDict(value))),
  rule(Decoder(bareMapOf(varA, varB)), [Decoder(varA), Decoder(varB)], (key, value) =>
    after(toRecord, decodeMap(key, value)),
  ),
  rule(Decoder(bareMapOf(bareStr, varA)), [Decoder(varA)], (value) => after(toRecord, decodeStringMap(value))),
);

/** The type of the scope `fromText`. */
export interface FromText extends Named<typeof decoders> {}

/**
 * A scope whose decoders read numbers, booleans and lists from text: from a `URLSearchParams`, a `FormData`, or a
 * record such as `process.env`. `"2x"` is no number, and a blank field that may be absent is absent.
 *
 * @example
 * const Query = struct("Query", { page: Int, tags: Arr(Str) });
 * fromText.summon(Decoder(Query)).decode(new URLSearchParams("page=2&tags=a")); // => Right({ page: 2, tags: [ 'a' ] })
 */
// Cast boundary: `FromText` only omits the rule for `ReaderAdapter`, which is private, so no user can summon it.
export const fromText: FromText = decoders.extend(rule(ReaderAdapter(varA), [], () => adapt)) as unknown as FromText;
