// Every method can be called from code that is generic in K, V and A.
import { MapK, openEntry, Option } from "kindred-ts";
import type { Apply, ArrayK, ComposeK, IdK, KeyedKind, Kind, ProductK } from "kindred-ts";
import { expectTypeOf } from "../lesson.js";

export function everyMethod<K extends Kind, V extends Kind, W extends Kind, J extends KeyedKind, A>(
  map: MapK<K, V>,
  other: MapK<K, W>,
  key: Apply<K, A>,
  value: Apply<V, A>,
  withDefault: Apply<K, A> & { getDefault: () => Apply<V, A> },
  rename: <B>(key: Apply<K, B>) => Apply<J, B>,
) {
  const present: Apply<V, A>[] = [
    map.getOrThrow(key),
    map.getOrElse(key, () => value),
    map.getOrDefault<A>(withDefault),
  ];
  const optional: (Apply<V, A> | undefined)[] = [map.get(key), map.toObject({ key }).key];
  const same: MapK<K, V>[] = [
    map.set(key, value),
    map.setAll([key, value], [key, value]),
    map.setEntries(map),
    map.setEntries(new Map([[key, value]])),
    map.setObject({ key }, { key: value }),
    map.update(key, (old) => old),
    map.upsert(key, (old) => old ?? value),
    map.delete(key),
    map.clear(),
    map.edit((draft) => draft.set(key, value).delete(key)),
    map.filter((_, own) => other.has(own)),
    ...map.partition((_, own) => other.has(own)),
    map.mapValues((old) => old),
    map.filterMap((old) => Option.some(old)),
    map.mapKeys((_, own) => own),
    map.union(map, (left) => left),
    map.intersection(other, (left) => left),
    map.difference(other, (left) => Option.some(left)),
    map.zipWith(other, (left) => left),
    map.reduce((result, old, own) => result.set(own, old), map.clear()),
    MapK.from(map),
    ...[...map, ...map.entries(), map.find(() => true)!].map((entry) =>
      openEntry(entry, (old, own) => map.set(own, old)),
    ),
  ];
  const answers: boolean[] = [
    map.has(key),
    map.some((_, own) => other.has(own)),
    map.every((old, own) => map.get(own) === old),
    map.equals(other, () => true),
    map.isSubmapOf(map),
    [...map.keys()].every((own) => map.has(own)),
    [...map.values()].length === map.size,
  ];
  map.forEach((old, own) => map.set(own, old));
  const lists: MapK<K, ComposeK<ArrayK, V>> = map.mapValues<ComposeK<ArrayK, V>>((old) => [old]);
  const zipped: MapK<K, ProductK<V, W>> = map.zip(other);
  const renamed: MapK<J, V> = map.mapKeys<J>((_, own) => rename(own));
  const rebuilt: MapK<J, V>[] = [MapK.empty<J, V>(), MapK.from([...renamed]), MapK.from(renamed.toMap())];

  // @ts-expect-error a generic key kind must extend KeyedKind
  MapK.empty<K, IdK>();
  // @ts-expect-error is not assignable to parameter of type
  other.set(key, value);
}

expectTypeOf(everyMethod).returns.toBeVoid();
