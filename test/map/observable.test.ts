import fc from "fast-check";
import { key, MapK, ObservableMapK } from "kindred-ts";
import { describe, expect, it } from "vitest";
import { holds, untyped } from "../support.js";

const [a, b, c] = [key<number>("a"), key<number>("b"), key<number>("c")];

function watched(initial = MapK.empty()) {
  const store = ObservableMapK.from(initial);
  const log: string[] = [];
  const undos: (() => void)[] = [];
  const stop = store.subscribe((change) => {
    log.push(
      `${change.type} ${change.key.label} ${String(change.previous)} ${String(change.value)}`.replaceAll(
        "undefined",
        "-",
      ),
    );
    undos.push(change.undo);
  });
  return { store, log, undos, stop };
}

it("notifies of adding one, adding many, assigning, removing and clearing, and each can be undone", () => {
  const { store, log, undos, stop } = watched();
  store
    .set(a, 1)
    .setAll([b, 2], [c, 3])
    .setObject({ a }, { a: 4 })
    .update(b, (n) => n + 3);
  expect([store.delete(c), store.delete(c)]).toEqual([true, false]);
  store.clear();
  expect(log).toEqual([
    "add a - 1",
    "add b - 2",
    "add c - 3",
    "update a 1 4",
    "update b 2 5",
    "delete c 3 -",
    "delete a 4 -",
    "delete b 5 -",
  ]);
  stop();
  const states = undos.toReversed().map((undo) => (undo(), JSON.stringify(store.toObject({ a, b, c }))));
  expect(states).toEqual([
    '{"b":5}',
    '{"a":4,"b":5}',
    '{"a":4,"b":5,"c":3}',
    '{"a":4,"b":2,"c":3}',
    '{"a":1,"b":2,"c":3}',
    '{"a":1,"b":2}',
    '{"a":1}',
    "{}",
  ]);
});

it("is silent, and keeps its snapshot, where nothing changes", () => {
  const { store, log } = watched(MapK.of([a, NaN]));
  const snapshot = store.snapshot();
  store
    .set(a, NaN)
    .replace(MapK.of([a, NaN]))
    .delete(b);
  store.batch(() => store.set(a, 1).set(b, 1).set(a, NaN).delete(b));
  expect([log, store.snapshot() === snapshot, String(store), store.size]).toEqual([
    [],
    true,
    "ObservableMapK(a -> NaN)",
    1,
  ]);
});

describe("a batch", () => {
  it("notifies once, when it ends, of each key's net change", () => {
    const { store, log } = watched();
    const batches: string[] = [];
    store.subscribeBatch((after, before) => batches.push(`${String(before)} to ${String(after)}`));
    const result = store.batch(() => {
      store.set(a, 1).batch(() => store.set(a, 2).set(b, 1));
      return [store.get(a), log.length];
    });
    expect([result, log, batches]).toEqual([[2, 0], ["add a - 2", "add b - 1"], ["MapK() to MapK(a -> 2, b -> 1)"]]);
  });

  it("rolls back on a throw, an inner one by itself, and refuses to be async", () => {
    const { store, log } = watched();
    const failing = () => store.batch(() => (store.set(b, 1), expect.unreachable("no")));
    const snapshot = store.snapshot();
    expect(failing).toThrow("no");
    expect(() => untyped(store).batch(async () => store.set(b, 1))).toThrow("Argument 'change' must be synchronous");
    expect(store.snapshot()).toBe(snapshot);
    store.batch(() => (store.set(a, 1), expect(failing).toThrow("no")));
    expect(log).toEqual(["add a - 1"]);
  });
});

describe("listeners", () => {
  it("that unsubscribe, subscribe or write leave none skipped or called twice, and events in order", () => {
    const store = ObservableMapK.empty();
    const log: string[] = [];
    const note = (name: string) => (change: { value: number | undefined }) => log.push(`${name}${change.value}`);
    const stop = store.subscribe(a, (change) => {
      note("first")(change);
      stop();
      stopLast();
      store.subscribe(a, note("new"));
      store.set(a, 2);
    });
    store.subscribe(a, note("second"));
    store.subscribe(b, note("other"));
    const stopLast = store.subscribe(a, note("last"));
    store.set(a, 1);
    expect(log).toEqual(["first1", "second1", "second2", "new2"]);
  });

  it("can be one function twice, and stopping twice harms no other", () => {
    const store = ObservableMapK.empty();
    let calls = 0;
    const count = () => calls++;
    const stop = store.subscribe(a, count);
    stop();
    store.subscribe(a, count);
    store.subscribe(a, count);
    stop();
    store.set(a, 1);
    expect(calls).toBe(2);
  });

  it("that throw stop no other, and no error is swallowed", () => {
    const { store, log } = watched();
    const [one, two] = [new Error("one"), new Error("two")];
    store.subscribe(a, () => {
      throw one;
    });
    expect(() => store.set(a, 1)).toThrow(one);
    store.subscribe(a, () => {
      throw two;
    });
    expect(() => store.set(a, 2)).toThrow(expect.objectContaining({ errors: [one, two] }));
    expect([log, store.get(a)]).toEqual([["add a - 1", "update a 1 2"], 2]);
  });

  it("are named when wrong", () => {
    const store = untyped(ObservableMapK.empty());
    for (const wrong of [() => store.subscribe(a), () => store.subscribe(a, 1), () => store.subscribeBatch()])
      expect(wrong).toThrow("Argument 'listener' must be a function");
    expect(() => store.subscribe("a", () => {})).toThrow("Argument 'key' must be");
    expect(() => store.replace({})).toThrow("Argument 'entries' must be a MapK");
  });
});

it("agrees with a native Map, and its events rebuild it", () => {
  const batches = fc.array(fc.tuple(fc.array(fc.tuple(fc.constantFrom(a, b, c), fc.option(fc.nat(1)))), fc.boolean()));
  holds(
    fc.property(batches, (all) => {
      const store = ObservableMapK.empty();
      let [model, rebuilt] = [new Map<unknown, unknown>(), MapK.empty()];
      store.subscribe((change) => {
        expect(rebuilt.get(change.key)).toBe(change.previous);
        rebuilt = change.type === "delete" ? rebuilt.delete(change.key) : rebuilt.set(change.key, change.value);
      });
      for (const [writes, fails] of all) {
        const next = new Map(model);
        const run = () =>
          store.batch(() => {
            for (const [own, value] of writes)
              for (const map of [untyped(store), next]) map[value === null ? "delete" : "set"](own, value);
            if (fails) throw new Error("undone");
          });
        if (fails) expect(run).toThrow("undone");
        else model = (run(), next);
        expect([new Map(store), rebuilt.equals(store)]).toEqual([model, true]);
      }
    }),
  );
});
