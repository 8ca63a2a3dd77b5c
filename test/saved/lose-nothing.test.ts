// What a save, a delete and a merge do to entries that did not load.
import { Arr, ChainedMapK, Int, keptEntries, MapK, mapKClaim, mapKDiff, mapKInvert, mapKLoad } from "kindred-ts";
import { mapKPatch, mapKSave, MutableMapK, ObservableMapK, Option, savedKey, Str, undoHistory } from "kindred-ts";
import { describe, expect, it } from "vitest";
import { untyped } from "../support.js";

const token = savedKey("token", Str);
const file = (entries: object) => ({ savedMap: 1, entries });
const at = (version: number, value: unknown) => ({ version, value });
const load = (entries: object, keys: any[] = []) => MapK.from(mapKLoad(file(entries), keys).getOrThrow().map);
const saved = (map: any) => untyped(mapKSave(map)).entries;
const keptKey = (map: MapK): any => [...map.keys()].find((own) => own.label === "keptEntries");

describe("a deleted key", () => {
  const ways: [string, (map: MapK) => unknown][] = [
    ["delete", (map) => map.delete(token)],
    ["edit", (map) => map.edit((draft) => draft.delete(token))],
    ["filter", (map) => map.filter((_, own) => !own.is(token))],
    ["filterMap", (map) => map.filterMap((value, own) => (own.is(token) ? Option.none : Option.some(value)))],
    ["difference", (map) => map.difference(MapK.of([token, ""]))],
    ["intersection", (map) => map.intersection(MapK.of([keptKey(map), untyped(0)]))],
    ["a mutable map", (map) => [MutableMapK.from(map)].find((own) => own.delete(token))],
    ["a store", (map) => [ObservableMapK.from(map)].find((own) => own.delete(token))],
  ];

  it.each(ways)("takes its kept entry with it, by %s", (_, remove) => {
    const other = at(1, 0);
    expect(saved(remove(load({ token: at(1, "old"), other }).set(token, "new")))).toEqual({ other });
    expect(saved(remove(load({ token: at(2, "newer") }).set(token, "new")))).toEqual({ token: at(2, "newer") });
  });

  it("does so though it was never set", () => {
    expect(load({ token: at(1, "old") }).delete(token).size).toBe(0);
  });

  it("keeps it where the deletion is an undo, or half of a partition", () => {
    const start = load({ token: at(1, "old") });
    const [byChange, byHistory] = [ObservableMapK.from(start), ObservableMapK.from(start)];
    const stop: () => void = byChange.subscribe(token, (change) => (stop(), change.undo()));
    byChange.set(token, "new");
    const history = undoHistory(byHistory, [token]);
    byHistory.set(token, "new");
    history.undo();
    const next = start.set(token, "new");
    const others = [mapKPatch(next, mapKInvert(mapKDiff(start, next))), next.partition((_, own) => own.is(token))[1]];
    for (const map of [byChange, byHistory, ...others]) expect(saved(map)).toEqual({ token: at(1, "old") });
  });

  it("leaves a map of another value kind alone", () => {
    const arrays = load({ token: at(1, "old") }).mapValues((value) => untyped([value]));
    expect([arrays.delete(token) === arrays, arrays.union(arrays) === arrays]).toEqual([true, true]);
  });
});

it("keeps the kept entries of all the maps in a union or a chain", () => {
  const [first, second] = [load({ a: at(1, 1), both: at(1, 1) }), load({ b: at(1, 2), both: at(1, 2) })];
  const all = (both: number) => ({ a: at(1, 1), b: at(1, 2), both: at(1, both) });
  const chain = ChainedMapK.of(first, MapK.empty(), ChainedMapK.of(second));
  const merged = [first.union(second), first.union(second, (own) => own), chain, MapK.from(chain)];
  expect(merged.map(saved)).toEqual([all(2), all(1), all(1), all(1)]);
  expect([chain.get(keptEntries)?.size, chain.equals(chain)]).toEqual([3, true]);
});

describe("a save", () => {
  const count = savedKey("count", Int);
  const fail = () => untyped(null).field;

  it.each<[string, any, unknown, string]>([
    ["newer", savedKey("notes", Arr(Str)), at(2, ["a year"]), "which is newer than this program's 1"],
    ["noUpgrade", savedKey("notes", Arr(Str), { version: 2 }), at(1, ["a year"]), "has no upgrade"],
    ["upgradeFailed", savedKey("notes", Arr(Str), { version: 2, upgrade: fail }), at(1, "a year"), "failed to upgrade"],
    ["unclaimed", savedKey("notes", Arr(Str)), at(1, ["a year"]), "was set before its saved entry was loaded"],
  ])("never writes over an entry that is %s", (problem, notes, entry, message) => {
    const map = load({ notes: entry })
      .set(notes, untyped(["x"]))
      .set(count, 1);
    expect(() => mapKSave(map)).toThrow(message);
    const problems: any[] = [];
    expect(mapKSave(map, { onProblem: (each) => problems.push(each) })).toEqual(
      file({ count: at(1, 1), notes: entry }),
    );
    const claimed = mapKClaim(map, [notes]);
    expect([...problems, ...claimed.problems].map(({ name, error }) => [name, error.problem])).toEqual([
      ["notes", problem],
      ["notes", problem],
    ]);
    expect(mapKDiff(map, claimed.map)).toEqual([]);
  });

  it("replaces an entry that fails to decode, or that holds the same", () => {
    for (const old of [at(1, "text"), "malformed", at(1, 3)]) {
      const map = load({ count: old }).set(count, 3);
      expect([saved(map), mapKClaim(map, [count]).map.size]).toEqual([{ count: at(1, 3) }, 1]);
    }
  });

  it("replaces an unclaimed entry once its key was deleted", () => {
    expect(
      saved(
        load({ count: at(1, 1) })
          .delete(count)
          .set(count, 2),
      ),
    ).toEqual({ count: at(1, 2) });
  });

  it("reports a value that cannot be encoded, and saves the rest", () => {
    const names: string[] = [];
    const map = load({ count: at(1, "bad") })
      .set(count, 10.5)
      .set(token, "t");
    expect(() => mapKSave(map)).toThrow("Key 'count'");
    const json = mapKSave(map, { onProblem: ({ name }) => names.push(name) });
    expect([json, names]).toEqual([file({ token: at(1, "t"), count: at(1, "bad") }), ["count"]]);
  });

  it("is a callback for an array's map", () => {
    expect([MapK.empty(), MapK.empty()].map(mapKSave)).toEqual([file({}), file({})]);
  });
});

it.each<[string, any]>([
  ["no result", () => undefined],
  ["a promise", async () => "text"],
  ["a rejection", () => Promise.reject(new Error("No such file"))],
])("lists an upgrade that gives %s, and keeps the entry", (_, upgrade) => {
  const note = savedKey("note", Option(Str), { version: 3, upgrade });
  const { map, problems } = mapKLoad(file({ note: at(1, "my text") }), [note]).getOrThrow();
  expect([untyped(problems[0]).error.problem, saved(map)]).toEqual(["upgradeFailed", { note: at(1, "my text") }]);
});
