import { ChainedMapK, computed, ComputedError, key, keyFamily, MapK, MutableMapK, ObservableMapK } from "kindred-ts";
import { select, WeakMapK, type Computed } from "kindred-ts";
import { describe, expect, it } from "vitest";
import { isCollected, untyped } from "../support.js";

const [a, b] = [key("a", { default: 0 }), key("b", { default: 0 })];

function counted<A>(label: string, compute: Parameters<typeof computed<A>>[1]) {
  const runs = { count: 0 };
  return [computed(label, (get) => (runs.count++, compute(get))), runs] as const;
}

function watch<A>(store: ObservableMapK, source: Computed<A>) {
  const seen: A[] = [];
  return [seen, select(store, source).subscribe((value) => seen.push(value))] as const;
}

describe("a computed value", () => {
  it("is worked out on demand, and again only when something that it read has changed", () => {
    const [isEven, evenRuns] = counted("isEven", (get) => get(a) % 2 === 0);
    const [shown, shownRuns] = counted("shown", (get) => [get(isEven) ? "even" : get(b)]);
    const store = ObservableMapK.empty().set(a, 2);
    expect(evenRuns.count).toBe(0);
    const first = shown.read(store);
    expect(shown.read(store.set(b, 1).set(a, 4))).toBe(first);
    expect(shown.read(store.snapshot())).toBe(first);
    expect([evenRuns.count, shownRuns.count, shown.read(store.set(a, 5))]).toEqual([2, 1, [1]]);
  });

  it("reads any map, and each store keeps its own result", () => {
    const [sum, runs] = counted("sum", (get) => get(a) + get(b));
    const [one, two] = [ObservableMapK.empty().set(a, 1), ObservableMapK.empty().set(a, 2)];
    expect([[one, two, one, two].map(sum.read), runs.count]).toEqual([[1, 2, 1, 2], 2]);
    const [mutable, weak] = [MutableMapK.empty(), WeakMapK.empty()];
    const maps = [mutable, weak, ChainedMapK.of(mutable, one)];
    expect(maps.map(sum.read)).toEqual([0, 0, 1]);
    mutable.set(b, 10);
    weak.set(b, 20);
    expect(maps.map(sum.read)).toEqual([10, 20, 11]);
  });

  it("tells an absent key from undefined, and reads a family", () => {
    const maybe = key<number | undefined>("maybe", { default: 1 });
    const nameOf = keyFamily<number, string>("name");
    const [all, runs] = counted("all", (get) => `${get(maybe)} ${get(nameOf).join()} ${get(nameOf(2))}`);
    const store = ObservableMapK.empty();
    const reads = [
      all.read(store),
      all.read(store.set(a, 1)),
      all.read(store.set(maybe, undefined).set(nameOf(1), "x")),
    ];
    expect([reads, runs.count]).toEqual([["1  undefined", "1  undefined", "undefined 1,x undefined"], 2]);
  });

  it("throws what its function did, until an input changes", () => {
    const [checked, runs] = counted("checked", (get) => get(a) || untyped(null).field);
    const store = ObservableMapK.empty();
    for (const _ of [1, 2]) expect(() => checked.read(store)).toThrow(TypeError);
    expect([checked.read(store.set(a, 3)), runs.count]).toEqual([3, 2]);
  });

  it("names a cycle, and recovers when that is gone", () => {
    const left: Computed<number> = computed("left", (get) => (get(a) ? get(right) : 7));
    const right: Computed<number> = computed("right", (get) => get(left) + 1);
    const store = ObservableMapK.empty();
    expect(right.read(store)).toBe(8);
    expect(() => left.read(store.set(a, 1))).toThrow("Computed values form a cycle: left -> right -> left");
    expect(() => right.read(store)).toThrow(ComputedError);
    expect(right.read(store.set(a, 0))).toBe(8);
  });

  const chain = (length: number) => {
    const links = [computed("c0", (get) => get(a))];
    for (let at = 1; at < length; at++) links.push(computed(`c${at}`, (get) => get(b) + get(links[at - 1]!) + 1));
    return links;
  };

  it("refuses a first read over 1,000 deep", () => {
    expect(chain(1000).at(-1)!.read(MapK.empty())).toBe(999);
    expect(() => chain(1001).at(-1)!.read(MapK.empty())).toThrow("over 1000 deep: c1000 -> c999");
  });

  it("updates a chain of any length", () => {
    const [links, store] = [chain(20_000), ObservableMapK.empty()];
    for (const link of links) link.read(store);
    const [seen] = watch(store, links.at(-1)!);
    store.set(a, 1).set(b, 1);
    expect(seen).toEqual([19_999, 20_000, 39_999]);
  });

  it("takes time by its inputs, and not by the paths through them", () => {
    let top = computed("top", (get) => get(a));
    for (let at = 0; at < 50; at++) {
      const below = top;
      const [left, right] = [computed("l", (get) => get(below)), computed("r", (get) => get(below))];
      top = computed("top", (get) => get(left) + get(right));
    }
    const store = ObservableMapK.empty();
    const [seen] = watch(store, top);
    store.set(a, 1);
    expect(seen).toEqual([0, 2 ** 50]);
  });

  it("refuses what is no input, a late get, and being set", () => {
    const leak = computed("leak", (get) => get);
    expect(() => leak.read(MapK.empty())(a)).toThrow("Computed 'leak' used get after it had returned");
    expect(() => computed("bad", (get) => get(untyped("a"))).read(MapK.empty())).toThrow("a key, a family or");
    expect(() => MapK.empty().set(untyped(leak), 1)).toThrow("made by key()");
    expect(() => leak.read(untyped({}))).toThrow("a MapK");
  });
});

describe("select", () => {
  const sum = computed("sum", (get) => get(a) + get(b));

  it("never shows half a batch, or one that was rolled back, though read sees its writes", () => {
    const store = ObservableMapK.empty();
    const [seen] = watch(store, sum);
    const inside = store.batch(() => [sum.read(store.set(a, 1)), select(store, sum).get(), sum.read(store.set(b, 2))]);
    expect(() => store.batch(() => sum.read(store.set(a, 50)) && untyped(null).field)).toThrow(TypeError);
    store.setAll([a, 2], [b, 1]);
    expect([inside, seen, sum.read(store)]).toEqual([[1, 0, 3], [0, 3], 3]);
  });

  it("gives the same object until a change, even for makeDefault", () => {
    const tags = key("tags", { makeDefault: (): string[] => [] });
    const store = ObservableMapK.empty();
    const { get } = select(store, tags);
    const first = get();
    store.set(a, 1);
    expect([get() === first, select(store, tags) === select(store, tags)]).toEqual([true, true]);
  });

  it("follows inputs that come and go, and a family's members", () => {
    const nameOf = keyFamily<number, string>("name");
    const store = ObservableMapK.empty();
    const [seen] = watch(
      store,
      computed("either", (get) => (get(a) ? get(b) : get(nameOf).length)),
    );
    const lists: unknown[] = [];
    select(store, nameOf).subscribe((entries) => lists.push(entries.join()));
    store.set(b, 5).set(nameOf(1), "x").set(a, 1).set(nameOf(2), "y").set(b, 6);
    expect([seen, lists]).toEqual([
      [0, 1, 5, 6],
      ["", "1,x", "1,x,2,y"],
    ]);
  });

  it("runs only the watchers that a write affects", () => {
    const store = ObservableMapK.empty();
    const keys = Array.from({ length: 100 }, (_, at) => key(`k${at}`, { default: at }));
    const all = keys.map((own) => counted("double", (get) => get(own) * 2));
    for (const [double] of all) watch(store, double);
    store.set(keys[7]!, -1);
    expect(all.flatMap(([, runs], at) => (runs.count > 1 ? at : []))).toEqual([7]);
  });

  it("tells the other watchers where one throws, and none after it stops", () => {
    const store = ObservableMapK.empty();
    const stopFailing = select(store, sum).subscribe((n) => n === 0 || untyped(null).field);
    const [seen, stop] = watch(store, sum);
    expect(() => store.set(a, 1)).toThrow(TypeError);
    stopFailing();
    stopFailing();
    store.set(a, 2);
    stop();
    store.set(a, 3);
    expect(seen).toEqual([0, 1, 2]);
  });

  it("ends on the last value where a watcher writes", () => {
    const store = ObservableMapK.empty();
    select(store, a).subscribe((n) => n > 10 && store.set(a, 10));
    const [seen] = watch(store, sum);
    store.set(a, 50);
    expect([seen.at(-1), store.get(a)]).toEqual([10, 10]);
  });

  it("lets go of a computed value that is no longer watched", async () => {
    const store = ObservableMapK.empty();
    watch(store, sum);
    const make = () => {
      const compute = (get: any) => get(sum);
      watch(store, computed("brief", compute))[1]();
      return new WeakRef(compute);
    };
    expect([await isCollected(make()), store.size]).toEqual([true, 0]);
  });
});
