import { ChainedMapK, key, keyFamily, MapK, MutableMapK, ObservableMapK, Option } from "kindred-ts";
import { Arr, savedKey, Str } from "kindred-ts";
import { describe, expect, it } from "vitest";
import { untyped } from "../support.js";

describe("a default", () => {
  it.each<[string, (value: string[]) => any]>([
    ["key", (value) => key("warnings", { default: value })],
    ["savedKey", (value) => savedKey("warnings", Arr(Str), { default: value })],
    ["keyFamily", (value) => keyFamily<number, string[]>("warnings", { default: value })(1)],
  ])("of %s cannot carry one request's data to another", (_, make) => {
    const none: string[] = [];
    const warnings = make(none);
    expect(() => untyped(MutableMapK.empty().getOrDefault(warnings)).push("Ada's card")).toThrow(TypeError);
    none.push("later");
    expect(MutableMapK.empty().getOrDefault(warnings)).toEqual([]);
  });

  it("is frozen at any depth, with its cycles and odd names", () => {
    const given = JSON.parse('{"__proto__":{"list":[[1]]}}');
    given.self = given;
    const read = MapK.empty().getOrDefault(key("k", { default: given }));
    expect([read.self === read, Object.keys(read), Object.isFrozen(given)]).toEqual([
      true,
      ["__proto__", "self"],
      false,
    ]);
    expect(Object.isFrozen(read["__proto__"].list[0])).toBe(true);
  });

  it("is the same object where it is an instance, or frozen already", () => {
    for (const value of [new Date(0), Option.none, Object.freeze({ list: Object.freeze([]) }), () => 1])
      expect(MapK.empty().getOrDefault(key("k", { default: value }))).toBe(value);
  });
});

describe("modify", () => {
  const count = key("count", { default: 10 });

  it.each([MapK.empty(), MutableMapK.empty(), ObservableMapK.empty()])("starts from the default in a %o", (map) => {
    expect(map.update(count, (n) => n + 1).has(count)).toBe(false);
    const twice = untyped(map)
      .modify(count, (n: number) => n + 1)
      .modify(count, (n: number) => n * 2);
    expect(ChainedMapK.of(twice).get(count)).toBe(22);
  });

  it("refuses a key with no default, held or not", () => {
    const bare = key<number>("bare");
    expect(() => MapK.of([bare, 1]).modify(untyped(bare), (n) => n)).toThrow("a key with a default");
  });
});
