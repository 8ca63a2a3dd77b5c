// The shapes of the maps' arguments and results.
import type { Apply, ArgOf, Kind } from "../kind/kind.js";
import type { Entry } from "../kind/linked.js";
import type { Bivariant } from "../kind/markers.js";
import type { Wildcard } from "../kind/wildcard.js";

/**
 * A rank-2 callback: it works for an entry of any type `A`.
 *
 * Methods make its result a type parameter even where they ignore it. While the checker infers from a
 * callback, it gives that callback an `A` of its own; otherwise nested callbacks would share one.
 */
export type Visit<K extends Kind, V extends Kind, R> = <A>(value: Apply<V, A>, key: Apply<K, A>) => R;

/** Gives the checker something to infer from a callback whose type has nothing else, as `Visit` explains. */
export type Own<Callback, Fresh> = Callback & Bivariant<Fresh>;

/** Tells whether two values under one key are equal. */
export type Compare<K extends Kind, V extends Kind, W extends Kind> = <A>(
  left: Apply<V, A>,
  right: Apply<W, A>,
  key: Apply<K, A>,
) => boolean;

/** A value or none. An `Option` is one; the maps name only its shape, to keep it out of their bundle. */
export type Maybe<A> = { readonly tag: "some"; readonly value: A } | { readonly tag: "none" };

/** Pairs that are each checked at a type of their own, which their key alone fixes. */
export type Pairs<K extends Kind, V extends Kind, Args extends readonly unknown[]> = {
  readonly [I in keyof Args]: readonly [Apply<K, Args[I]>, NoInfer<Apply<V, Args[I]>>];
};

/** What reading through `Q` gives, for each member of a union of keys. */
export type ValueAt<K extends Kind, V extends Kind, Q> = Q extends unknown ? Apply<V, ArgOf<K, Q>> : never;

/** A record of keys, each at one type. */
export type KeysFor<K extends Kind, Model> = { readonly [Name in keyof Model]: Apply<K, Model[Name]> };

/** Any of the values that go with `KeysFor<K, Model>`. */
export type ValuesFor<V extends Kind, Model> = { -readonly [Name in keyof Model]?: Apply<V, Model[Name]> };

/** A native `Map` whose type remembers that each value belongs to its key. */
export type LinkedMap<K extends Kind, V extends Kind> = ReadonlyMap<Wildcard<K>, Wildcard<V>> & Iterable<Entry<K, V>>;

/** Makes one value of the two that two maps hold under one key. */
export type Combine<K extends Kind, V extends Kind, W extends Kind, Out extends Kind> = <A>(
  left: Apply<V, A>,
  right: Apply<W, A>,
  key: Apply<K, A>,
) => Apply<Out, A>;

/** The checker lets any dictionary pass for a record of optional fields, whatever its values are. */
export type NoDictionary<Given, Model> = string extends keyof Given
  ? string extends keyof Model
    ? Given
    : "A dictionary's values are not checked: decode it first"
  : Given;
