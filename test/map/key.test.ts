import { inspect } from "node:util";
import { key, Keyed, MapK, MissingKeyError, openEntry, Option } from "kindred-ts";
import type { IdK, Kind, OptionK, Wildcard } from "kindred-ts";
import { describe, expect, it } from "vitest";
import { untyped } from "../support.js";

describe("key", () => {
  it("is the object, not the label", () => {
    const [first, second] = [key<number>("id"), key<string>("id")];
    const map = MapK.of([first, 1], [second, "a"]);
    expect([map.size, map.get(first), map.get(second)]).toEqual([2, 1, "a"]);
    expect([first.is(first), first.is(second)]).toEqual([true, false]);
    expect([String(first), inspect(first), Object.isFrozen(first)]).toEqual(["id", "Key(id)", true]);
  });

  it("shares a default, and makes a fresh one with makeDefault", () => {
    const list: string[] = [];
    const shared = key("shared", { default: list });
    expect(MapK.empty().getOrDefault(shared)).toBe(MapK.of([key<number>("other"), 1]).getOrDefault(shared));
    const tags = key("tags", { makeDefault: (): string[] => [] });
    MapK.empty().getOrDefault(tags).push("first request");
    expect(MapK.empty().getOrDefault(tags)).toEqual([]);
    expect(MapK.empty().getOrDefault(key("nothing", { default: undefined }))).toBeUndefined();
  });

  it("explains a miss that a reloaded module caused, and prints no value", () => {
    const map = MapK.of([key<string>("token"), "secret"]);
    const reloaded = key<string>("token");
    expect(() => map.getOrThrow(reloaded)).toThrow(
      /^No value for key 'token', but the map holds another key with this label\. Was its module loaded twice\?$/,
    );
    expect(() => map.getOrThrow(key("other"))).toThrow(/^No value for key 'other'$/);
    expect(() => map.getOrThrow(reloaded)).toThrow(MissingKeyError);
    expect(() => map.getOrThrow(reloaded)).toThrow(expect.objectContaining({ name: "MissingKeyError", key: reloaded }));
  });

  it("cannot be forged by its shape", () => {
    const forged = { label: "any", is: () => true, "~type": <A>(value: A) => value };
    expect(() => MapK.empty().set<number>(forged, 1)).toThrow("Argument 'key' must be made by key() or");
    expect(() => MapK.empty().get({ ...key<number>("copied") })).toThrow(TypeError);
  });

  it("names a wrong argument", () => {
    expect(() => untyped(key)(1)).toThrow(new TypeError("Argument 'label' must be a string, not number"));
    expect(() => untyped(key)("a", null)).toThrow("Argument 'options' must be an object of named fields, not null");
    expect(() => untyped(key)("a", {})).toThrow("'options' must be { default } or { makeDefault }");
    expect(() => untyped(key)("a", { default: 1, makeDefault: () => 1 })).toThrow("{ default } or { makeDefault }");
    expect(() => untyped(key)("a", { makeDefault: [] })).toThrow("'makeDefault' must be a function, not Array");
  });
});

describe("a user's own key class", () => {
  class Field<A> extends Keyed<A> {
    constructor(
      readonly label: string,
      readonly fallback: A,
    ) {
      super();
      Object.freeze(this);
    }
    getDefault(): A {
      return this.fallback;
    }
  }
  interface FieldK extends Kind {
    readonly type: Field<this["arg"]>;
  }
  const [bool, int, str] = [new Field("bool", false), new Field("int", 0), new Field("str", "")];
  const bare = MapK.empty<FieldK, IdK>().setAll([bool, true], [int, 1], [str, "hello"]);
  const optional = MapK.empty<FieldK, OptionK>().setAll(
    [bool, Option.some(true)],
    [int, Option.some(1)],
    [str, Option.some("a")],
    [str, Option.none],
  );

  it("holds bare values, and leaves the old version alone", () => {
    expect([bare.get(int), bare.set(str, "yo").get(str), bare.get(str)]).toEqual([1, "yo", "hello"]);
    expect(bare.delete(int).getOrDefault(int)).toBe(0);
  });

  it("holds options, the last of two for one key", () => {
    expect([optional.size, optional.get(str)]).toEqual([3, Option.none]);
    expect(optional.set(str, Option.some("yo")).get(str)).toEqual(Option.some("yo"));
  });

  function threeWalks<V extends Kind>(map: MapK<FieldK, V>) {
    const byCallback: [unknown, unknown, unknown][] = [];
    map.forEach((value, field) => byCallback.push([field, value, field.fallback]));
    const byOpening = [...map].map((entry) =>
      openEntry(entry, (value, field): unknown[] => [field, value, field.fallback]),
    );
    const byLoop: [unknown, Wildcard<V>, unknown][] = [];
    for (const [field, value] of map) byLoop.push([field, value, field.fallback]);
    return [byCallback, byOpening, byLoop];
  }

  it("is walked in order by a callback, an opened entry and a loop", () => {
    const triples = (a: unknown, b: unknown, c: unknown) => [
      [bool, a, false],
      [int, b, 0],
      [str, c, ""],
    ];
    expect(threeWalks(bare)).toEqual(Array(3).fill(triples(true, 1, "hello")));
    expect(threeWalks(optional)).toEqual(Array(3).fill(triples(Option.some(true), Option.some(1), Option.none)));
  });

  it("is what our keys can be mapped to", () => {
    const map = MapK.of([key<number>("n"), 1]).mapKeys<FieldK>((value, own) => new Field(`${own.label}!`, value));
    expect(String(map)).toBe("MapK(n! -> 1)");
  });

  it("prints as its class where it has no label", () => {
    class Slot<A> extends Keyed<A> {}
    interface SlotK extends Kind {
      readonly type: Slot<this["arg"]>;
    }
    const map = MapK.empty<SlotK>().set(new Slot<number>(), 1);
    expect(() => map.getOrThrow(new Slot())).toThrow(/^No value for key 'Slot'$/);
  });
});
