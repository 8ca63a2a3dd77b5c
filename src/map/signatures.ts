// The types of the maps' arguments and results.
import type { Apply, ArgOf, Kind } from "../kind/kind.js";
import type { Entry } from "../kind/linked.js";
import type { Bivariant } from "../kind/markers.js";
import type { Wildcard } from "../kind/wildcard.js";

/**
 * A callback that works for an entry of any type `A`, and so cannot mix the values of two keys.
 *
 * Methods make its result `R` a type parameter even where they ignore it. The checker gives a callback an `A` of
 * its own only while it infers from that callback; otherwise two nested callbacks would share one `A`.
 */
export type EntryCallback<K extends Kind, V extends Kind, R> = <A>(value: Apply<V, A>, key: Apply<K, A>) => R;

/**
 * `Callback`, with an unused type parameter `Fresh`. That makes the checker infer from the callback, and so give it an
 * `A` of its own: see `EntryCallback`.
 */
export type InferredAfresh<Callback, Fresh> = Callback & Bivariant<Fresh>;

/** Tells whether two values under one key are equal. */
export type Compare<K extends Kind, V extends Kind, W extends Kind> = <A>(
  left: Apply<V, A>,
  right: Apply<W, A>,
  key: Apply<K, A>,
) => boolean;

/** The fields of an `Option`. The maps do not import `Option` itself, which keeps it out of their bundle. */
export type Maybe<A> = { readonly tag: "some"; readonly value: A } | { readonly tag: "none" };

/** A pair for each type: `Pairs<KeyK, IdK, [number, string]>` is `[[Key<number>, number], [Key<string>, string]]`. */
export type Pairs<K extends Kind, V extends Kind, Args extends readonly unknown[]> = {
  readonly [I in keyof Args]: readonly [Apply<K, Args[I]>, NoInfer<Apply<V, Args[I]>>];
};

/**
 * What a read by the key `Q` gives: `ValueAt<KeyK, IdK, Key<number> | Key<string>>` is `number | string`.
 *
 * @inferred
 */
export type ValueAt<K extends Kind, V extends Kind, Q> = Q extends unknown
  ? Apply<V, unknown extends Phantom<Q> ? unknown : ArgOf<K, Q>>
  : never;

/** The type of a key's `"~type"` field. It is `unknown` only for the member of a `Wildcard` that has no type argument. */
type Phantom<Q> = Q extends { readonly "~type": infer P } ? P : never;

/**
 * A key for each field: `KeysFor<KeyK, { port: number }>` is `{ port: Key<number> }`.
 *
 * @inferred
 */
export type KeysFor<K extends Kind, Model> = { readonly [Name in keyof Model]: Apply<K, Model[Name]> };

/**
 * An optional value for each field: `ValuesFor<IdK, { port: number }>` is `{ port?: number }`.
 *
 * @inferred
 */
export type ValuesFor<V extends Kind, Model> = { -readonly [Name in keyof Model]?: Apply<V, Model[Name]> };

/**
 * What `toMap` gives: a read-only native `Map` whose entries keep their types, so that `MapK.from` takes it back.
 *
 * @inferred
 */
export type LinkedMap<K extends Kind, V extends Kind> = ReadonlyMap<Wildcard<K>, Wildcard<V>> & Iterable<Entry<K, V>>;

/** Makes one value of the two that two maps hold under one key. */
export type Combine<K extends Kind, V extends Kind, W extends Kind, Out extends Kind> = <A>(
  left: Apply<V, A>,
  right: Apply<W, A>,
  key: Apply<K, A>,
) => Apply<Out, A>;

type DictionaryError = "A dictionary's values are not checked: decode it first";

/**
 * `Given`, or an error message where it is a dictionary. The checker lets any dictionary pass for a record of
 * optional fields: it assigns `Record<string, string>` to `{ port?: number }`.
 */
export type NoDictionary<Given, Model, V extends Kind> = string extends keyof Model
  ? Given
  : string extends keyof Given
    ? DictionaryError
    : [MistypedNames<Given, Model, V>] extends [never]
      ? Given
      : DictionaryError;

/**
 * The fields of `Model` that an index signature of `Given`, or of a member of that union, fills with another type.
 * For `Record<string, string> | { port: number }` and `{ port: number }`, it is `"port"`.
 */
type MistypedNames<Given, Model, V extends Kind> = Given extends unknown
  ? MistypedAt<IndexKeys<Given>, keyof Model, Given, Model, V>
  : never;

/** `Name`, if the index signature `Index` of `Given` covers that name with a type that `Model` does not allow there. */
type MistypedAt<Index, Name, Given, Model, V extends Kind> = Index extends keyof Given
  ? Name extends keyof Model & (Index | (Index extends number ? `${number}` : never))
    ? Given[Name extends keyof Given ? Name : Index] extends Apply<V, Model[Name]> | undefined
      ? never
      : Name
    : never
  : never;

/** The key types of an object's index signatures, such as `string` or `` `data-${string}` ``, without its named fields. */
type IndexKeys<T> = keyof { [Name in keyof T as {} extends Record<Name, true> ? Name : never]: true };
