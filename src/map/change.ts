import type { IdK } from "../kind/combinators.js";
import type { Apply, Kind, Probe } from "../kind/kind.js";
import type { KeyK } from "./key.js";
import type { Link } from "./link.js";

/** What happened to one key of an observable map. */
export type Change<A, K extends Kind = KeyK, V extends Kind = IdK> = {
  readonly key: Apply<K, A>;
  /** Puts back what the key held before. That is a write, and notifies as any other. */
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
  undo: () => void,
): Change<Probe, K, V> | undefined {
  if (before === undefined)
    return after && { type: "add", key: after.key, value: after.value, previous: undefined, undo };
  if (after === undefined) return { type: "delete", key: before.key, value: undefined, previous: before.value, undo };
  return Object.is(before.value, after.value)
    ? undefined
    : { type: "update", key: after.key, value: after.value, previous: before.value, undo };
}
