import { ref } from "@vue/reactivity";
import { ChainedMapK, HashMap, key, MapK, mapKDiff, mapKInvert, mapKPatch, MutableMapK, Num } from "kindred-ts";
import { ObservableMapK, openChange, sameKey } from "kindred-ts";
import type { ArrayK, DiffChange, KeyK, Kind } from "kindred-ts";
import { describe, expectTypeOf, it } from "../lesson.js";

const port = key<number>("port");
const [before, after] = [MapK.of([port, 80]), MapK.of([port, 443])];
const lists = before.mapValues<ArrayK>((value) => [value]);
const changes = mapKDiff(before, after);
const change = changes[0]!;

describe("a diff", () => {
  it("is an array of changes at the kinds of its maps", () => {
    expectTypeOf(changes).toEqualTypeOf<DiffChange[]>();
    expectTypeOf(mapKInvert(mapKDiff(lists, lists))).toEqualTypeOf<DiffChange<KeyK, ArrayK>[]>();
    expectTypeOf(change.type).toEqualTypeOf<"add" | "update" | "delete">();
    expectTypeOf(change.key.label).toBeString();
    expectTypeOf(change.value).toBeUnknown();
    // @ts-expect-error is not assignable to parameter of type 'ReadonlyMapK<
    mapKDiff(before, lists);
  });

  it("compares two values at their key's type", () => {
    mapKDiff(lists, lists, (left, right, own) => left.length === right.length && lists.set(own, right).size > 0);
    mapKDiff(before, after, (left) =>
      // @ts-expect-error is not assignable to parameter of type
      mapKDiff(before, after, (_, __, own) => before.set(own, left).size > 0).some(Boolean),
    );
  });

  it("works in generic code, and from Vue's state", () => {
    const undo = <K extends Kind, V extends Kind>(a: MapK<K, V>, b: MapK<K, V>): MapK<K, V> =>
      mapKPatch(b, mapKInvert(mapKDiff(a, b)));
    mapKPatch(after, mapKInvert(ref(changes).value));
  });
});

describe("a change", () => {
  it("has its key and values at one type once it is opened", () => {
    openChange(change, (own) => {
      if (own.type !== "update") return;
      before.set(own.key, own.previous).set(own.key, own.value);
      expectTypeOf(sameKey(own.key, port)?.coerce(own.value)).toEqualTypeOf<number | undefined>();
      // @ts-expect-error 'A' is not assignable to parameter of type 'number'
      before.set(port, own.value);
      // @ts-expect-error is not assignable to parameter of type
      openChange(change, (other) => before.set(other.key, own.value));
    });
  });

  it("takes no write through its key otherwise", () => {
    // @ts-expect-error is not assignable to parameter of type 'Key<
    before.set(change.key, change.value);
    // @ts-expect-error is not assignable to parameter of type 'Key<
    if (change.key === port) before.set(change.key, "text");
  });

  it("cannot be forged", () => {
    /* oxlint-disable typescript/no-misused-spread -- the spread is the mistake under test */
    // @ts-expect-error is not assignable to type
    mapKPatch(before, [{ ...change, value: "text" }]);
    // @ts-expect-error is not assignable to type
    if (change.type === "add") mapKPatch(before, [{ ...change, key: port }]);
    /* oxlint-enable typescript/no-misused-spread */
    // @ts-expect-error is not assignable to type
    mapKPatch(before, [{ type: "add", key: port, value: "text", previous: undefined }]);
    mapKPatch(before, [{ type: "add", key: port, value: 1, previous: undefined }]);
  });
});

describe("a patch", () => {
  it("returns the sort of map that it was given", () => {
    expectTypeOf(mapKPatch(before, changes)).toEqualTypeOf<MapK>();
    expectTypeOf(mapKPatch(MutableMapK.empty(), changes)).toEqualTypeOf<MutableMapK>();
    expectTypeOf(mapKPatch(ObservableMapK.empty(), changes)).toEqualTypeOf<ObservableMapK>();
    const hashed = HashMap.empty<number, string>(Num.hash);
    expectTypeOf(mapKPatch(hashed, mapKDiff(hashed, hashed))).toEqualTypeOf<HashMap<number, string>>();
  });

  it("takes what a listener hears", () => {
    ObservableMapK.empty().subscribe((heard) => mapKPatch(before, [heard]));
  });

  it("refuses changes of other kinds, and a view", () => {
    // @ts-expect-error is not assignable to parameter of type
    mapKPatch(lists, changes);
    // @ts-expect-error is not assignable to parameter of type
    mapKPatch(ChainedMapK.of(before), changes);
  });
});
