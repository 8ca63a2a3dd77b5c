import {
  As,
  entry,
  Exists,
  FunctionK,
  Is,
  key,
  MapK,
  mapRecord,
  newtype,
  Option,
  sameKey,
  typeArg,
  zipRecords,
} from "kindred-ts";
import type { ArrayK, ConstK, IdK, KeyK, OptionK, Product3K, SetK, PairK2 } from "kindred-ts";
import { describe, expect, it } from "vitest";
import { untyped } from "../support.js";

it("composes natural transformations, first to second", () => {
  const twice: FunctionK<IdK, ArrayK> = (value) => [value, value];
  const distinct: FunctionK<ArrayK, SetK> = (items) => new Set(items);
  expect(FunctionK.andThen(twice, distinct)(1)).toEqual(new Set([1]));
  expect(FunctionK.andThen(twice, FunctionK.identity<ArrayK>())(1)).toEqual([1, 1]);
  expect(() => FunctionK.andThen(twice, untyped(1))).toThrow("Argument 'second' must be a function");
});

describe("higher-kinded records", () => {
  const toPatch = mapRecord<IdK, OptionK>((value) => Option.some(value));
  const changed = zipRecords<IdK, IdK, ConstK<string>>((a, b, name) => (a === b ? "" : `${name} changed`));

  it("map and zip each field", () => {
    expect(toPatch({ name: "Ada", age: 36 })).toEqual({ name: Option.some("Ada"), age: Option.some(36) });
    expect(toPatch([1, "a"])).toEqual([Option.some(1), Option.some("a")]);
    expect(changed({ a: 1, b: 2 }, { b: 3, a: 1 })).toEqual({ a: "", b: "b changed" });
  });

  it("treat __proto__ as a field", () => {
    const result = toPatch({ ["__proto__"]: 1 });
    expect([Object.keys(result), Object.getPrototypeOf(result)]).toEqual([["__proto__"], Object.prototype]);
  });

  it("name a wrong argument", () => {
    expect(() => changed({ a: 1 }, untyped({}))).toThrow("Argument 'right' must be a record with the field 'a'");
    class Computed {
      get double() {
        return 2;
      }
    }
    for (const record of [new Map(), new Computed(), { [Symbol.iterator]: 1 }, untyped(null), untyped(1)]) {
      expect(() => toPatch(record)).toThrow("Argument 'record' must be a plain object with string names");
    }
  });
});

describe("existentials", () => {
  it("keep linked triples in one list, and pairs for a map of options", () => {
    const [int, str] = [key<number>("int"), key<string>("str")];
    const [triple, pair] = [Exists.pack<Product3K<KeyK, IdK, OptionK>>(), entry<KeyK, OptionK>()];
    const triples: Exists<Product3K<KeyK, IdK, OptionK>>[] = [];
    MapK.of([int, 1], [str, "hello"]).forEach((value, own) => triples.push(triple([own, value, Option.some(value)])));
    expect(triples[0]!.value).toEqual([int, 1, Option.some(1)]);
    const map = MapK.from(triples.map((linked) => linked.open(([own, , option]) => pair(own, option))));
    expect([map.get(int), map.get(str)]).toEqual([Option.some(1), Option.some("hello")]);
  });

  it("open two hidden types", () => {
    const packed = Exists.pack2<PairK2>()([1, "a"]);
    expect(packed.open((pair) => pair.join())).toBe("1,a");
    expect(() => packed.open(untyped(1))).toThrow("Argument 'use' must be a function");
  });
});

describe("evidence", () => {
  it("converts without copying", () => {
    const [items, same, sub] = [[1], Is.refl<number>(), As.refl<number, unknown>()];
    expect(same.flip().andThen(same).substitute<ArrayK>(items)).toBe(items);
    expect(same.lift<ArrayK>().toAs().coerce(items)).toBe(items);
    expect(sub.andThen(As.refl()).substitute<ArrayK>(items)).toBe(items);
    expect(sub.substituteContra<ConstK<number[]>>(items)).toBe(items);
  });

  it("comes from one key, and not from two with one label or from a look-alike", () => {
    const port = key<number>("port");
    expect([sameKey(port, port)?.coerce(80), sameKey(port, key<string>("port"))]).toEqual([80, undefined]);
    const forged = { "~type": <A>(value: A) => value };
    expect(() => sameKey<number, string>(forged, forged)).toThrow(TypeError);
  });
});

it("makes a newtype that is its base at run time", () => {
  const Tags = newtype("Tags").of<string[]>();
  const tags = ["a"];
  expect(Tags.wrap(tags)).toBe(tags);
  expect(Tags.unwrap(Tags.wrap(tags))).toBe(tags);
  expect([Tags.name, typeArg<number>()]).toEqual(["Tags", {}]);
});

it("tells a record's callback each name, and takes no inherited name for a field", () => {
  expect(mapRecord<IdK, ConstK<string>>((_, name) => name)({ a: 1 })).toEqual({ a: "a" });
  const zip = untyped(zipRecords<IdK, IdK, IdK>((left) => left));
  expect(() => zip({ constructor: 1 }, {})).toThrow("a record with the field 'constructor'");
});
