import type { IdK } from "../kind/combinators.js";
import type { Apply, Kind, Probe } from "../kind/kind.js";
import type { KeyK } from "./key.js";
import type { Link } from "./link.js";

/** How one key differs between two states of a map. `type` tells which of `previous` and `value` exist. */
export type KeyChange<A, K extends Kind = KeyK, V extends Kind = IdK> = ChangeFields<Apply<K, A>, Apply<V, A>>;

/** The fields that every sort of change has, for a key of the type `Key` and values of the type `Value`. */
export type ChangeFields<Key, Value> = { readonly key: Key } & (
  | { readonly type: "add"; readonly value: Value; readonly previous: undefined }
  | { readonly type: "update"; readonly value: Value; readonly previous: Value }
  | { readonly type: "delete"; readonly value: undefined; readonly previous: Value }
);

/** What happened to one key of an observable map. */
export type Change<A, K extends Kind = KeyK, V extends Kind = IdK> = {
  readonly key: Apply<K, A>;
  /** Puts back what the key held before. Listeners hear of that as they do of any other write. */
  readonly undo: () => void;
} & (
  | { readonly type: "add"; readonly value: Apply<V, A>; readonly previous: undefined }
  | { readonly type: "update"; readonly value: Apply<V, A>; readonly previous: Apply<V, A> }
  | { readonly type: "delete"; readonly value: undefined; readonly previous: Apply<V, A> }
);

/** The change between two states of one key, if there is one. */
export function changeBetween<K extends Kind, V extends Kind>(
  before: Link<K, V> | undefined,
  after: Link<K, V> | undefined,
): KeyChange<Probe, K, V> | undefined {
  if (before === undefined) return after && { type: "add", key: after.key, value: after.value, previous: undefined };
  if (after === undefined) return { type: "delete", key: before.key, value: undefined, previous: before.value };
  return Object.is(before.value, after.value)
    ? undefined
    : { type: "update", key: after.key, value: after.value, previous: before.value };
}
