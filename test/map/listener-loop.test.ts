import { key, ListenerLoopError, ObservableMapK } from "kindred-ts";
import { expect, it } from "vitest";

const count = key<number>("count");

it("stops a listener that keeps rewriting its key, names the key, and stays usable", () => {
  const [tags, store] = [key<string[]>("tags"), ObservableMapK.empty()];
  let turns = 0;
  let rendered: unknown;
  const stop = store.subscribe(tags, ({ value = [] }) => (turns++, store.set(tags, value.toSorted())));
  store.subscribeBatch((after) => (rendered = after));
  const loop = () => store.set(tags, ["b", "a"]);
  expect(loop).toThrow(/^A listener keeps rewriting key 'tags': stopped at the limit of 10000 repeats$/);
  expect(turns).toBeLessThan(10_010);
  expect(rendered).toBe(store.snapshot());
  expect(loop).toThrow(ListenerLoopError);
  expect(loop).toThrow(expect.objectContaining({ name: "ListenerLoopError", key: tags, limit: 10_000 }));
  stop();
  expect(store.set(tags, ["z"]).get(tags)).toEqual(["z"]);
});

it("stops a loop that doubles in each round, with one error", () => {
  const store = ObservableMapK.empty();
  let turns = 0;
  for (const _ of [1, 2]) store.subscribe(count, () => store.set(count, ++turns));
  expect(() => store.set(count, 0)).toThrow(ListenerLoopError);
  expect(turns).toBeLessThan(25_000);
});

it("stops a loop that subscribes a new listener each time, even if it swallows the error", () => {
  const store = ObservableMapK.empty();
  const once = (): void => {
    const stop = store.subscribe(count, ({ value = 0 }) => {
      stop();
      once();
      try {
        store.set(count, value + 1);
      } catch {}
    });
  };
  once();
  expect(() => store.set(count, 0)).toThrow(ListenerLoopError);
});

it("lets a listener count down from 10,000, or answer each key of a large batch twice", () => {
  const store = ObservableMapK.empty();
  store.subscribe(count, ({ value = 0 }) => value > 0 && store.set(count, value - 1));
  expect(store.set(count, 10_000).get(count)).toBe(0);

  const derived = ObservableMapK.empty();
  derived.subscribe(({ key: { label } }) => label.length < 3 && derived.set(key<number>(`${label}'`), 1));
  derived.setEntries(Array.from({ length: 11_000 }, () => [key<number>("k"), 0] as const));
  expect(derived.size).toBe(33_000);
});
