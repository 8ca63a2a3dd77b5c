// Two nested callbacks must not cross their keys and values.
import { MapK, openEntry, Option, type ArrayK, type IdK, type Key, type KeyK } from "kindred-ts";
import { describe, it } from "../lesson.js";

const map = MapK.empty();

describe("each callback has a type of its own", () => {
  it("when walking", () => {
    // @ts-expect-error is not assignable to parameter of type
    map.forEach((_, key) => map.forEach((value) => map.set(key, value)));
    // @ts-expect-error is not assignable to parameter of type
    map.some((_, key) => map.some((value) => map.set(key, value).size > 0));
    // @ts-expect-error is not assignable to parameter of type
    map.every((_, key) => map.every((value) => map.set(key, value).size > 0));
    // @ts-expect-error is not assignable to parameter of type
    map.find((_, key) => map.find((value) => map.set(key, value).size > 0));
    // @ts-expect-error is not assignable to parameter of type
    map.reduce((outer, _, key) => map.reduce((inner, value) => inner.set(key, value), outer), map);
    for (const entry of map) {
      // @ts-expect-error is not assignable to parameter of type
      openEntry(entry, (_, key) => openEntry(entry, (value) => map.set(key, value)));
    }
  });

  it("when selecting", () => {
    // @ts-expect-error is not assignable to parameter of type
    map.filter((_, key) => map.filter((value) => map.set(key, value).size > 0).size > 0);
    // @ts-expect-error is not assignable to parameter of type
    map.partition((_, key) => map.partition((value) => map.set(key, value).size > 0).length > 0);
  });

  it("when transforming with no type argument", () => {
    // @ts-expect-error is not assignable to parameter of type
    map.mapValues((outer, key) => (map.mapValues((value) => (map.set(key, value), value)), outer));
    // @ts-expect-error is not assignable to parameter of type
    map.filterMap((_, key) => (map.filterMap((value) => (map.set(key, value), Option.none)), Option.none));
    // @ts-expect-error is not assignable to parameter of type
    map.mapKeys((_, key) => (map.mapKeys((value, own) => (map.set(key, value), own)), key));
    // @ts-expect-error is not assignable to parameter of type
    map.zipWith(map, (outer, _, key) => (map.zipWith(map, (value) => (map.set(key, value), value)), outer));
  });

  it("when combining and comparing", () => {
    // @ts-expect-error is not assignable to parameter of type
    map.union(map, (outer, _, key) => (map.union(map, (value) => (map.set(key, value), value)), outer));
    // @ts-expect-error is not assignable to parameter of type
    map.intersection(map, (outer, _, key) => (map.intersection(map, (value) => (map.set(key, value), value)), outer));
    // @ts-expect-error is not assignable to parameter of type
    map.difference(map, (_, __, key) => (map.difference(map, (v) => (map.set(key, v), Option.none)), Option.none));
    // @ts-expect-error is not assignable to parameter of type
    map.equals(map, (_, __, key) => map.equals(map, (value) => map.set(key, value).size > 0));
    // @ts-expect-error is not assignable to parameter of type
    map.isSubmapOf(map, (_, __, key) => map.isSubmapOf(map, (value) => map.set(key, value).size > 0));
  });
});

describe("with the same type arguments written out twice, the checker shares one type", () => {
  // These are the holes that docs/holes.md lists. Should a compiler close one, this file fails.
  it("so these compile", () => {
    map.mapValues<ArrayK>((_, key) => (map.mapValues<ArrayK>((value) => (map.set(key, value), [])), []));
    map.filterMap<IdK>((_, key) => (map.filterMap<IdK>((value) => (map.set(key, value), Option.none)), Option.none));
    map.mapKeys<KeyK>((_, key) => (map.mapKeys<KeyK>((value, own) => (map.set(key, value), own)), key));
    map.zipWith<IdK, ArrayK>(map, (_, __, key) => (map.zipWith<IdK, ArrayK>(map, (v) => (map.set(key, v), [])), []));
  });

  it("unless one callback names its own", () => {
    // @ts-expect-error is not assignable to parameter of type
    map.mapValues<ArrayK>(<B>(_: B, key: Key<B>) => (map.mapValues<ArrayK>((value) => (map.set(key, value), [])), []));
  });
});
