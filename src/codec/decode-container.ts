import { left, right, type Either } from "../data/values/either.js";
import * as ior from "../data/values/ior.js";
import { none, some, type Option } from "../data/values/option.js";
import { isNonEmpty, type NonEmptyArr } from "../data/values/non-empty.js";
import { invalidAll, valid, type Validated } from "../data/values/validated.js";
import { isMap, isSet } from "../support/natives.js";
import { readPresent } from "./absence.js";
import { readTuple } from "./decode-derived.js";
import {
  decoderFrom,
  expected,
  failed,
  Failed,
  isRecord,
  lazyReader,
  readEach,
  readRecord,
  readThen,
  type Decoder,
  type Read,
} from "./read.js";

function readArray<A>(read: Read<A>): Read<A[]> {
  return (input) => (Array.isArray(input) ? readEach(input, read) : expected("an array", input));
}

function readNonEmpty<A>(item: Decoder<A>): Read<NonEmptyArr<A>> {
  return readThen(readArray(lazyReader(item)), (items) =>
    isNonEmpty(items) ? items : failed("minLength", "Expected at least one item", 1),
  );
}

function readPair<A, B>(first: Decoder<A>, second: Decoder<B>): Read<readonly [A, B]> {
  // Cast boundary: each reader reads its own position, and the result has two items.
  return readTuple<unknown>([lazyReader(first), lazyReader(second)]) as Read<unknown> as Read<readonly [A, B]>;
}

function readEntries<A>(value: Decoder<A>): Read<(readonly [string, A])[]> {
  const read = lazyReader(value);
  return readThen(readRecord, (record) => {
    const names = Object.keys(record);
    const values = readEach(
      names,
      (name) => read(record[name]),
      (at) => names[at]!,
    );
    return values instanceof Failed ? values : values.map((each, at) => [names[at]!, each] as const);
  });
}

/** An object with exactly one of these fields. */
function readOneField<A>(readers: Readonly<Record<string, Read<A>>>): Read<A> {
  return readThen(readRecord, (record) => {
    const [name, ...others] = Object.keys(readers).filter((each) => Object.hasOwn(record, each));
    if (name === undefined || others.length > 0)
      return failed("format", `Expected one field, ${Object.keys(readers).join(" or ")}`);
    const result = readers[name]!(record[name]);
    return result instanceof Failed ? result.under(name) : result;
  });
}

export const decodeArray = <A>(item: Decoder<A>): Decoder<readonly A[]> => decoderFrom(readArray(lazyReader(item)));

export const decodeNonEmpty = <A>(item: Decoder<A>): Decoder<NonEmptyArr<A>> => decoderFrom(readNonEmpty(item));

export const decodePair = <A, B>(first: Decoder<A>, second: Decoder<B>): Decoder<readonly [A, B]> =>
  decoderFrom(readPair(first, second));

export function decodeOption<A>(item: Decoder<A>): Decoder<Option<A>> {
  const read = readThen(lazyReader(item), some);
  return decoderFrom((input) => (input === null || input === undefined ? none : readPresent(read, input)));
}

export const decodeEither = <E, A>(error: Decoder<E>, item: Decoder<A>): Decoder<Either<E, A>> =>
  decoderFrom(
    readOneField<Either<E, A>>({ left: readThen(lazyReader(error), left), right: readThen(lazyReader(item), right) }),
  );

export const decodeValidated = <E, A>(error: Decoder<E>, item: Decoder<A>): Decoder<Validated<E, A>> =>
  decoderFrom(
    readOneField<Validated<E, A>>({
      invalid: readThen(readNonEmpty(error), invalidAll),
      valid: readThen(lazyReader(item), valid),
    }),
  );

export const decodeIor = <E, A>(error: Decoder<E>, item: Decoder<A>): Decoder<ior.Ior<E, A>> =>
  decoderFrom(
    readOneField<ior.Ior<E, A>>({
      left: readThen(lazyReader(error), ior.left),
      right: readThen(lazyReader(item), ior.right),
      both: readThen(readPair(error, item), (sides) => ior.both(...sides)),
    }),
  );

export const decodeDict = <A>(value: Decoder<A>): Decoder<Readonly<Record<string, A>>> =>
  decoderFrom(readThen(readEntries(value), (entries) => Object.fromEntries(entries)));

export function decodeSet<A>(item: Decoder<A>): Decoder<ReadonlySet<A>> {
  const read = readThen(readArray(lazyReader(item)), (items) => new Set(items));
  return decoderFrom((input) => read(isSet(input) ? [...input] : input));
}

/** A key that comes twice is a problem: one of its values would be lost. */
function toMap<Key, A>(entries: readonly (readonly [Key, A])[], nameAt?: (at: number) => string): Map<Key, A> | Failed {
  const map = new Map<Key, A>();
  const result = readEach(
    entries,
    ([key, value]) => (map.has(key) ? failed("duplicate", "Expected each key only once") : map.set(key, value)),
    nameAt,
  );
  return result instanceof Failed ? result : map;
}

/** Reads an array of pairs, as it is written, or an object whose names are its keys. */
export function decodeMap<Key, A>(key: Decoder<Key>, value: Decoder<A>): Decoder<ReadonlyMap<Key, A>> {
  const readPairs = readThen(readArray(readPair(key, value)), toMap);
  const [readKey, readValue] = [lazyReader(key), lazyReader(value)];
  return decoderFrom((input) => {
    if (!isRecord(input)) return readPairs(isMap(input) ? [...input] : input);
    const names = Object.keys(input);
    const nameAt = (at: number): string => names[at]!;
    const readEntry = (name: string): readonly [Key, A] | Failed => {
      const own = readKey(name);
      if (own instanceof Failed) return own;
      const held = readValue(input[name]);
      return held instanceof Failed ? held : [own, held];
    };
    const entries = readEach(names, readEntry, nameAt);
    return entries instanceof Failed ? entries : toMap(entries, nameAt);
  });
}

export const decodeStringMap = <A>(value: Decoder<A>): Decoder<ReadonlyMap<string, A>> =>
  decoderFrom(readThen(readEntries(value), toMap));
