import { Decoder } from "../codec/decoder.js";
import { Encoder } from "../codec/encoder.js";
import type { Json } from "../codec/write.js";
import {
  defaultFrom,
  hasDefault,
  LabelledKey,
  type AnyKey,
  type DefaultKey,
  type Key,
  type KeyDefault,
  type MaybeDefault,
} from "../map/key.js";
import { isKey } from "../map/keyed.js";
import type { Having } from "../given/search/checker/having.js";
import { summonFor } from "../given/search/summon.js";
import { outOfRange, requireFunction, requireRecord, requireString, wrongArgument } from "../support/arguments.js";
import { fieldOf, fieldsOf } from "../support/fields.js";
import type { bareStr } from "../given/token/built-in.js";
import type { Term } from "../given/token/term.js";
import { DuplicateKeyError } from "./errors.js";
import { isVersion } from "./format.js";
import type { TypeOf } from "../kind/type-of.js";

/** A saved key of any type, for the list that `mapKLoad` takes. Its `label` is its name in the JSON. */
export interface AnySavedKey extends AnyKey {
  readonly "~saved": true;
  /** The version that this key writes. An entry of an earlier one is upgraded as it loads. */
  readonly version: number;
}

/** A key that holds an `A`, and whose entry `mapKSave` writes. */
export interface SavedKey<in out A> extends Key<A> {
  readonly "~saved": true;
  /** The version that this key writes. An entry of an earlier one is upgraded as it loads. */
  readonly version: number;
}

/** A saved key with a default. */
export interface DefaultSavedKey<in out A> extends SavedKey<A>, DefaultKey<A> {}

/** How a saved key reads what its earlier versions wrote. */
export interface Versioning<Upgraded = unknown> {
  /** A whole number from 1, which is the default. Raise it whenever the JSON form changes. */
  readonly version?: number | undefined;
  /** Turns what the older version `from` wrote into the current JSON form, which is then decoded. */
  readonly upgrade?: ((json: Json, from: number) => Upgraded) | undefined;
}

/** `Versioning`, which an async `upgrade` does not fit. */
export type SyncVersioning<Upgraded> = Versioning<Upgraded> &
  (0 extends 1 & Upgraded
    ? unknown
    : [Extract<Upgraded, PromiseLike<unknown>>] extends [never]
      ? unknown
      : "An upgrade must not be async");

export interface Codec<A> {
  readonly decoder: Decoder<A>;
  readonly encoder: Encoder<A>;
}

export type Codecs = typeof Decoder | typeof Encoder;

/** What saving and loading need of a key, with `unknown` in place of its value type. */
export interface Storage extends Codec<unknown> {
  readonly key: Key<unknown>;
  readonly version: number;
  readonly upgrade: Versioning["upgrade"];
}

/** The field of a saved key that holds its codec. It is the same in every copy of this package. */
const STORAGE = /* @__PURE__ */ Symbol.for("kindred-ts/saved-key");

/**
 * Makes a key whose entry can be saved and loaded. It takes a token that has a `Decoder` and an `Encoder`, or
 * `{ decoder, encoder }`. The name stands for the key in the JSON, so keep it unique and never change it.
 *
 * @example
 * const count = savedKey("counter.count", Int, { default: 0 });
 * const tags = savedKey("notes.tags", Arr(Str), { version: 2, upgrade: (json) => [json] });
 * MapK.of([tags, ["a"]]).getOrDefault(count); // => 0
 */
export function savedKey<A, Upgraded = unknown>(
  name: string,
  codec: Codec<A>,
  options: SyncVersioning<Upgraded> & KeyDefault<NoInfer<A>>,
): DefaultSavedKey<A>;
export function savedKey<A, Upgraded = unknown>(
  name: string,
  codec: Codec<A>,
  options?: SyncVersioning<Upgraded>,
): SavedKey<A>;
export function savedKey<T extends Term, Upgraded = unknown>(
  name: string,
  token: Having<Codecs, T>,
  options: SyncVersioning<Upgraded> & KeyDefault<NoInfer<TypeOf<T>>>,
): DefaultSavedKey<TypeOf<T>>;
// The compiler reports the error of the last overload, so this one checks a default too.
export function savedKey<T extends Term, Upgraded = unknown>(
  name: string,
  token: Having<Codecs, T>,
  options?: SyncVersioning<Upgraded> & MaybeDefault<NoInfer<TypeOf<T>>>,
): SavedKey<TypeOf<T>>;
// Cast boundary: the overloads give the key, its default and its codec one type.
export function savedKey(name: string, source: unknown, options: Versioning & MaybeDefault<unknown> = {}): AnyKey {
  requireString("name", name);
  return savedKeyMaker(source, options)(name);
}

/** Checks the options and finds the codec, once for all the keys that the result makes. */
export function savedKeyMaker(
  source: unknown,
  options: Versioning & MaybeDefault<unknown>,
): (name: string, fields?: object) => AnyKey {
  requireRecord("options", options);
  const { version = 1, upgrade } = options;
  if (!isVersion(version)) throw outOfRange("version", "a whole number from 1", version);
  if (upgrade !== undefined) requireFunction("upgrade", upgrade);
  const getDefault = hasDefault(options) ? defaultFrom(options) : undefined;
  const shared = { version, [STORAGE]: Object.freeze({ ...codecOf(source), upgrade }) };
  return (name, fields) => new LabelledKey(name, getDefault, { ...shared, ...fields });
}

export function codecOf(source: unknown): Codec<unknown> {
  if (fieldOf(source, "~node") === undefined) {
    const { decoder, encoder } = fieldsOf(source);
    if (typeof fieldOf(decoder, "decode") !== "function" || typeof fieldOf(encoder, "encode") !== "function") {
      throw wrongArgument("token", "a token, or { decoder, encoder }", source);
    }
    // Cast boundary: the overloads of `savedKey` gave both halves the key's type.
    return { decoder, encoder } as Codec<unknown>;
  }
  // Cast boundary: `Str` stands for the real token, which the overloads checked to have both instances.
  const [decoder, encoder] = summonFor([Decoder, Encoder], source as typeof bareStr);
  // Cast boundary: the instances are those of the real token, whose type the key has.
  return { decoder, encoder } as Codec<unknown>;
}

/** The codec and version of a saved key, or `undefined` for anything else. */
export function storageOf(key: unknown): Storage | undefined {
  if (!isKey(key) || !(STORAGE in key)) return undefined;
  // Cast boundary: only `savedKey` sets this field. Callers pair the codec only with values under this same key.
  const saved = key as unknown as SavedKey<unknown> & { readonly [STORAGE]: Omit<Storage, "key" | "version"> };
  return { ...saved[STORAGE], key: saved, version: saved.version };
}

/** Records a key under its name. Throws where another key has that name. */
export function register(byName: Map<string, Storage>, storage: Storage): void {
  const { key } = storage;
  if ((byName.get(key.label)?.key ?? key) !== key) throw new DuplicateKeyError(key.label);
  byName.set(key.label, storage);
}
