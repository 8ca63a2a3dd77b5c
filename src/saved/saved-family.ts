import type { DecodeError } from "../codec/decode-error.js";
import { Either } from "../data/either.js";
import type { Hashing } from "../map/hash-map.js";
import type { AnyKey, KeyDefault, MaybeDefault } from "../map/key.js";
import type { Having } from "../given/search/checker/having.js";
import { trySummon } from "../given/search/summon.js";
import { makeFamily, type AnyKeyFamily, type KeyFamily } from "../state/family.js";
import { requireString } from "../support/arguments.js";
import { fieldOf } from "../support/fields.js";
import { hashText } from "../support/hash.js";
import type { bareStr } from "../given/token/built-in.js";
import type { Term } from "../given/token/term.js";
import { Hash } from "../typeclass/hash.js";
import { decode } from "./entry.js";
import { canonical } from "./format.js";
import { FIND_MEMBER, type FindMember } from "./key-names.js";
import {
  codecOf,
  savedKeyMaker,
  type Codec,
  type Codecs,
  type DefaultSavedKey,
  type SavedKey,
  type SyncVersioning,
  type Versioning,
} from "./saved-key.js";
import type { TypeOf } from "../kind/type-of.js";

/** A saved family of any types, for the list that `mapKLoad` takes. */
export interface AnySavedFamily extends AnyKeyFamily {
  readonly "~saved": true;
}

/** A family whose members are saved keys. */
export interface SavedFamily<in out Parameter, in out A, out Member = SavedKey<A>> extends KeyFamily<
  Parameter,
  A,
  Member
> {
  readonly "~saved": true;
}

/** The type that a token names, or that a decoder and an encoder share. */
type TypeIn<Source> = Source extends Term ? TypeOf<Source> : Source extends Codec<infer A> ? A : never;

/** A token that has a `Decoder` and an `Encoder`, or the two themselves. */
type WithCodec<Source> = Source extends Term ? Having<Codecs, Source> : Source & Codec<TypeIn<Source>>;

/**
 * Makes a family of saved keys. It takes the parameter's token and the value's, and then the options of `savedKey`.
 * A member's name is the family's, and its parameter as JSON in brackets.
 *
 * @example
 * const draftOf = savedFamily("draft", Int, Str);
 * const json = mapKSave(MapK.of([draftOf(7), "Dear Ada"]));
 * mapKLoad(json, [draftOf]).map(({ map }) => map); // => Right(MapK(draft(7) -> 'Dear Ada'))
 */
export function savedFamily<P extends object, T extends object, Upgraded = unknown>(
  name: string,
  parameter: WithCodec<P>,
  value: WithCodec<T>,
  options: SyncVersioning<Upgraded> & KeyDefault<NoInfer<TypeIn<T>>>,
): SavedFamily<TypeIn<P>, TypeIn<T>, DefaultSavedKey<TypeIn<T>>>;
export function savedFamily<P extends object, T extends object, Upgraded = unknown>(
  name: string,
  parameter: WithCodec<P>,
  value: WithCodec<T>,
  options?: SyncVersioning<Upgraded> & MaybeDefault<NoInfer<TypeIn<T>>>,
): SavedFamily<TypeIn<P>, TypeIn<T>>;
// These two are for tokens that generic code was given, which `WithCodec` cannot tell from codecs.
export function savedFamily<P extends Term, T extends Term, Upgraded = unknown>(
  name: string,
  parameter: Having<Codecs, P>,
  value: Having<Codecs, T>,
  options: SyncVersioning<Upgraded> & KeyDefault<NoInfer<TypeOf<T>>>,
): SavedFamily<TypeOf<P>, TypeOf<T>, DefaultSavedKey<TypeOf<T>>>;
export function savedFamily<P extends Term, T extends Term, Upgraded = unknown>(
  name: string,
  parameter: Having<Codecs, P>,
  value: Having<Codecs, T>,
  options?: SyncVersioning<Upgraded> & MaybeDefault<NoInfer<TypeOf<T>>>,
): SavedFamily<TypeOf<P>, TypeOf<T>>;
// Cast boundary, by overload: each codec has the type of what it is given, and so has the default.
export function savedFamily(
  name: string,
  parameter: unknown,
  value: unknown,
  options: Versioning & MaybeDefault<unknown> = {},
): unknown {
  requireString("name", name);
  const codec = codecOf(parameter);
  const makeKey = savedKeyMaker(value, options);
  const textOf = (given: unknown): string => canonical(codec.encoder.encode(given));
  const byText = {
    hash: (a: unknown) => hashText(textOf(a)),
    equals: (a: unknown, b: unknown) => textOf(a) === textOf(b),
  };
  const find: FindMember = (entryName): Either<DecodeError, AnyKey> | undefined => {
    if (!entryName.startsWith(`${name}(`) || !entryName.endsWith(")")) return undefined;
    const json = Either.try((): unknown => JSON.parse(entryName.slice(name.length + 1, -1)));
    return json.tag === "left" ? undefined : decode(codec, json.value).map(family);
  };
  const family = makeFamily(
    name,
    hashOf(parameter) ?? byText,
    (given, fields) => makeKey(`${name}(${textOf(given)})`, fields),
    { [FIND_MEMBER]: find },
  );
  return family;
}

/** The token's `Hash`, if it has one. Two sets in different orders are equal by that, though their JSON differs. */
function hashOf(token: unknown): Hashing<unknown> | undefined {
  if (fieldOf(token, "~node") === undefined) return undefined;
  // Cast boundary: `Str` stands for the real token, and the family gives the instance only values of its type.
  return trySummon(Hash(token as typeof bareStr)).getOrElse(() => undefined) as Hashing<unknown> | undefined;
}
