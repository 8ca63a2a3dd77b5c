import type { Apply, Kind } from "../kind/kind.js";
import type { LookupMapK } from "./lookup-map-k.js";
import { requireFunction } from "../support/arguments.js";

/** The value under a key, which is computed and stored if there is none. */
export function getOrInsert<K extends Kind, V extends Kind, A>(
  map: LookupMapK<K, V> & { set(key: Apply<K, A>, value: Apply<V, A>): unknown },
  key: Apply<K, A>,
  compute: (key: Apply<K, A>) => Apply<V, A>,
): Apply<V, A> {
  requireFunction("compute", compute);
  return map.getOrElse<A, Apply<V, A>>(key, () => {
    const value = compute(key);
    map.set(key, value);
    return value;
  });
}
