import { reactive } from "@vue/reactivity";
import { key, Keyed, MapK, Option } from "kindred-ts";
import type {
  AnyKey,
  ArrayK,
  ConstK,
  DefaultKey,
  IdK,
  Key,
  KeyK,
  Kind,
  OptionK,
  ProductK,
  ReadonlyMapK,
} from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "../lesson.js";

const port = key<number>("port");
const host = key("host", { default: "localhost" });
const map = MapK.of([port, 80]);
const lists = map.mapValues<ArrayK>((value) => [value]);
const either = valueOf<Key<number> | Key<string>>();

describe("keys", () => {
  it("take their type from a default", () => {
    expectTypeOf(host).toEqualTypeOf<DefaultKey<string>>();
    expectTypeOf(key("on", { default: false })).toEqualTypeOf<DefaultKey<boolean>>();
    expectTypeOf(key("tags", { makeDefault: (): string[] => [] })).toEqualTypeOf<DefaultKey<string[]>>();
    expectTypeOf(key("untyped")).toEqualTypeOf<Key<never>>();
    // @ts-expect-error is not assignable to
    key("both", { default: 1, makeDefault: () => 1 });
  });

  it("are not strings, symbols or constructors", () => {
    // @ts-expect-error 'string' is not assignable to parameter of type
    map.set("port", 80);
    // @ts-expect-error 'symbol' is not assignable to parameter of type
    map.get(valueOf<symbol>());
    // @ts-expect-error 'DateConstructor' is not assignable to parameter of type
    map.has(Date);
  });

  it("of an unsound kind are refused wherever a map is made", () => {
    class Loose<A> extends Keyed<unknown> {
      declare readonly sample: A;
    }
    interface LooseK extends Kind {
      readonly type: Loose<this["arg"]>;
    }
    // @ts-expect-error A key type must extend Keyed<A> or Key<A>
    MapK.empty<LooseK>();
    // @ts-expect-error A key type must extend Keyed<A> or Key<A>
    MapK.empty<ConstK<Key<number>>, IdK>();
    // @ts-expect-error A key type must extend Keyed<A> or Key<A>
    MapK.from<ArrayK, IdK>([]);
    // @ts-expect-error A key type must extend Keyed<A> or Key<A>
    map.mapKeys<ArrayK>((value) => [value]);
    // @ts-expect-error is private
    new MapK<ArrayK, IdK>();
  });
});

describe("a union of keys", () => {
  it("is read by every read", () => {
    expectTypeOf(map.getOrThrow(either)).toEqualTypeOf<number | string>();
    expectTypeOf(map.getOrElse(either, () => null)).toEqualTypeOf<number | string | null>();
    expectTypeOf(map.getOrDefault(valueOf<DefaultKey<number> | DefaultKey<string>>())).toEqualTypeOf<number | string>();
    expectTypeOf(map.toObject({ either })).toEqualTypeOf<{ either?: number | string }>();
    expectTypeOf(lists.get(either)).toEqualTypeOf<readonly number[] | readonly string[] | undefined>();
  });

  it("is refused by every write", () => {
    // @ts-expect-error is not assignable to type 'Key<
    map.setAll([either, 1]);
    // @ts-expect-error is not assignable to type 'Key<
    map.setObject({ either }, { either: 1 });
    // @ts-expect-error No overload matches this call
    map.setEntries([[either, 1]]);
    // @ts-expect-error is not assignable to parameter of type 'Key<
    map.update(either, () => 1);
    // @ts-expect-error is not assignable to parameter of type 'Key<
    map.upsert(either, () => 1);
    // @ts-expect-error is not assignable to parameter of type 'Key<
    map.edit((draft) => draft.set(either, 1));
    // @ts-expect-error 'AnyKey' is not assignable to parameter of type 'Key<
    map.set(valueOf<AnyKey>(), 1);
  });
});

describe("kinds", () => {
  it("are compared", () => {
    // @ts-expect-error is not assignable to type 'MapK<KeyK, ArrayK>'
    const confused: MapK<KeyK, ArrayK> = map;
    // @ts-expect-error is not assignable to type 'ReadonlyMapK<KeyK, ConstK<unknown>>'
    const forgotten: ReadonlyMapK<KeyK, ConstK<unknown>> = map;
    // @ts-expect-error is not assignable to parameter of type 'ReadonlyMapK<KeyK, IdK>'
    map.union(lists);
    // @ts-expect-error No overload matches this call
    lists.getOrDefault(host);
  });

  it("stay as they are when `mapValues` gets no type argument", () => {
    expectTypeOf(map.mapValues((value) => value)).toEqualTypeOf<MapK>();
    // @ts-expect-error 'A[]' is not assignable to type 'A'
    map.mapValues((value) => [value]);
    const optional: MapK<KeyK, OptionK> = map.mapValues((value) => Option.some(value));
  });

  it("are paired by `zip`", () => {
    expectTypeOf(map.zip(lists)).toEqualTypeOf<MapK<KeyK, ProductK<IdK, ArrayK>>>();
    expectTypeOf(map.zip(lists).getOrThrow(port)).toEqualTypeOf<readonly [number, readonly number[]]>();
  });
});

it("keeps its type inside Vue's reactive state", () => {
  const kept: MapK = reactive({ map }).map.set(reactive({ port }).port, 81);
  const direct: MapK = reactive({ map }).map;
});

describe("conversions", () => {
  it("keep the kinds through a list of entries and a native Map", () => {
    expectTypeOf(MapK.from([...lists].filter(([own]) => !own.is(port)))).toEqualTypeOf<MapK<KeyK, ArrayK>>();
    expectTypeOf(MapK.from(lists.toMap())).toEqualTypeOf<MapK<KeyK, ArrayK>>();
    expectTypeOf(MapK.from(new Map([[port, 80]]))).toEqualTypeOf<MapK>();
  });

  it("trust no native Map that could hold a crossed pair", () => {
    // @ts-expect-error No overload matches this call
    MapK.from(new Map([[port, "80"]]));
    // @ts-expect-error No overload matches this call
    MapK.from(new Map(map));
    // @ts-expect-error Property 'set' does not exist
    map.toMap().set(port, "80");
  });

  it("do not take a dictionary for a Map, or a Map for a dictionary", () => {
    // @ts-expect-error No overload matches this call
    MapK.from({ port: 80 });
    // @ts-expect-error A dictionary's values are not checked: decode it first
    map.setObject({ port }, valueOf<Record<string, string>>());
    // @ts-expect-error has no properties in common
    map.setObject({ port }, new Map([["port", 80]]));
    // @ts-expect-error 'string' is not assignable to type 'number'
    map.setObject({ port }, { port: "80" });
  });
});

it("writes through no listed key, after a check for undefined either", () => {
  class Field<A> extends Keyed<A> {
    declare readonly fallback: A | undefined;
  }
  interface FieldK extends Kind {
    readonly type: Field<this["arg"]>;
  }
  const form = MapK.empty<FieldK>();
  // @ts-expect-error is not assignable to parameter of type 'Field<
  for (const field of form.keys()) if (field.fallback !== undefined) form.set(field, "oops");
});
