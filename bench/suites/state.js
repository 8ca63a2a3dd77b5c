// A store with many watchers, and a map that is used as a cache.
import { compare, time } from "../timing.js";

const WATCHERS = 1000;
const ours = () => import("../../dist/joined/index.js");

/** Each makes cells with a watched double, and gives the function that writes one cell. */
const stores = {
  async "kindred-ts"(heard) {
    const { computed, key, ObservableMapK, select } = await ours();
    const store = ObservableMapK.empty();
    const cells = Array.from({ length: WATCHERS }, (_, at) => key(`cell${at}`, { default: 0 }));
    for (const cell of cells)
      select(
        store,
        computed("double", (get) => get(cell) * 2),
      ).subscribe(heard);
    return (at, value) => store.set(cells[at], value);
  },
  async Jotai(heard) {
    const { atom, createStore } = await import("jotai/vanilla");
    const store = createStore();
    const cells = Array.from({ length: WATCHERS }, () => atom(0));
    for (const double of cells.map((cell) => atom((get) => get(cell) * 2)))
      store.sub(double, () => heard(store.get(double)));
    return (at, value) => store.set(cells[at], value);
  },
};

async function watched(name) {
  // Jotai then leaves out its development checks.
  process.env.NODE_ENV = "production";
  let [value, last] = [0, 0];
  const write = await stores[name]((double) => (last = double));
  const writeAll = () => {
    for (let at = 0; at < WATCHERS; at++) write(at, ++value);
    if (last !== value * 2) throw new Error(`${name} missed a write`);
  };
  return { "a write": await time(writeAll, WATCHERS) };
}

async function evicting(name) {
  const { key, MutableMapK } = await ours();
  const figures = {};
  for (const size of [1000, 100_000]) {
    const keys = Array.from({ length: size * 2 }, (_, at) => key(`k${at}`));
    const cache = name === "MutableMapK" ? MutableMapK.empty() : new Map();
    for (const own of keys.slice(0, size)) cache.set(own, 0);
    let next = size;
    const evictMany = () => {
      for (let turn = 0; turn < 1000; turn++)
        cache.set(keys[next++ % keys.length], 0).delete(cache.keys().next().value);
    };
    figures[`${size.toLocaleString("en")} keys`] = await time(evictMany, 1000);
  }
  return figures;
}

export const sample = (name) => (name in stores ? watched(name) : evicting(name));

export function* tables() {
  const title = "1,000 watched computed values, of which a write affects one";
  yield { title, unit: "ns", rows: compare(import.meta.url, Object.keys(stores)) };
  const rows = compare(import.meta.url, ["MutableMapK", "native Map"]);
  yield { title: "Adding a key to a cache, and evicting the oldest", unit: "ns", rows };
}
