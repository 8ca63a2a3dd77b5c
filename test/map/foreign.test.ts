// Maps behind a proxy or in a draft, and maps and keys from a second copy of the package.
import { configureStore, createSlice } from "@reduxjs/toolkit";
import { reactive } from "@vue/reactivity";
import { produce } from "immer";
import * as ours from "kindred-ts";
import { describe, expect, it } from "vitest";
import { secondCopy, untyped } from "../support.js";

const theirs = await secondCopy();
const { ChainedMapK, key, MapK, mapKDiff, mapKInvert, mapKPatch, MutableMapK, ObservableMapK } = ours;
const keys = Array.from({ length: 30 }, (_, at) => (at % 2 ? theirs : ours).key<number>(`k${at}`));
const pairs = keys.map((own, at) => [own, at] as const);
const extra = theirs.key<number>("extra");

describe.each<[string, typeof ours, (map: object) => any]>([
  ["inside Vue's reactive state", ours, (map) => reactive(untyped({ map })).map],
  ["behind a plain proxy", ours, (map) => new Proxy(map, {})],
  ["from a second copy", theirs, (map) => map],
])("%s", (_, copy, wrap) => {
  const start = copy.MapK.from(pairs);
  const expected = MapK.from(pairs);

  it.each<[string, () => object]>([
    ["MapK", () => start],
    ["MutableMapK", () => copy.MutableMapK.from(start)],
    ["ObservableMapK", () => copy.ObservableMapK.from(start)],
    ["IdentityMap", () => copy.IdentityMap.from(pairs)],
  ])("a %s is read, written, compared and patched", (name, make) => {
    const map: ours.MapK = wrap(make());
    expect([map.get(keys[1]!), map.size, map.equals(expected), expected.equals(map)]).toEqual([1, 30, true, true]);
    expect(String(map).startsWith(`${name}(k0 -> 0, k1 -> 1`)).toBe(true);
    for (const made of [
      MapK.from(map),
      MutableMapK.from(map),
      ObservableMapK.empty().replace(map),
      MapK.empty().union(map),
    ])
      expect([...made].join()).toBe(pairs.join());
    const changed = expected.set(extra, 1).set(keys[3]!, -1).delete(keys[4]!);
    const changes = mapKDiff(map, changed);
    expect(changes.map(({ type }) => type)).toEqual(["update", "delete", "add"]);
    const patched = mapKPatch(map, changes);
    expect(patched.equals(changed)).toBe(true);
    expect(copy.mapKPatch(patched, mapKInvert(changes)).equals(expected)).toBe(true);
  });

  it("a weak map, a chain and listeners work", () => {
    const weak: ours.WeakMapK = wrap(copy.WeakMapK.empty());
    expect([weak.getOrInsert(extra, 1), weak.delete(extra), weak.has(extra)]).toEqual([1, true, false]);
    const store: ours.ObservableMapK = wrap(copy.ObservableMapK.empty());
    const chain = ChainedMapK.of(wrap(copy.ChainedMapK.of(store, start)), expected);
    store.subscribe(keys[0]!, (change) => change.value === 5 && change.undo());
    store.batch(() => store.set(keys[0]!, 5).set(keys[1]!, 5));
    expect([chain.get(keys[0]!), chain.get(keys[1]!), chain.size]).toEqual([0, 5, 30]);
  });
});

it("nests chains of two copies to any depth", () => {
  let chain = ChainedMapK.of(MapK.of([extra, 1]));
  for (let depth = 0; depth < 20_000; depth++) chain = (depth % 2 ? ours : theirs).ChainedMapK.of(chain);
  expect(chain.get(extra)).toBe(1);
});

it("is assigned in an Immer draft and a Redux Toolkit reducer, which leave it usable", () => {
  const port = key<number>("port");
  const initialState: { map: any } = { map: MapK.from(pairs) };
  const set = (state: typeof initialState) => void (state.map = state.map.set(port, 1));
  const slice = createSlice({ name: "settings", initialState, reducers: { set } });
  const store = configureStore({
    reducer: slice.reducer,
    middleware: (defaults) => defaults({ serializableCheck: { ignoredPaths: ["map"] } }),
  });
  store.dispatch(slice.actions.set());
  for (const { map } of [produce(initialState, set), store.getState()])
    expect([map.get(port), [...map].length, initialState.map.has(port)]).toEqual([1, 31, false]);
});
