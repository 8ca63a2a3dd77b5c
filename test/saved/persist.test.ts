import { Int, key, ObservableMapK, persist, savedFamily, savedKey, SetOf, Str, undoHistory } from "kindred-ts";
import type { MapStorage } from "kindred-ts";
import { describe, expect, it } from "vitest";
import { untyped } from "../support.js";
import { memoryStorage, settle } from "./storage.js";

const [count, title, cursor] = [savedKey("count", Int), savedKey("title", Str), key<number>("cursor")];
const draftOf = savedFamily("draft", Int, Str);
const textOf = (values: object, version = 1) =>
  JSON.stringify({
    savedMap: 1,
    entries: Object.fromEntries(Object.entries(values).map(([name, value]) => [name, { version, value }])),
  });

async function tab(storage: MapStorage, store = ObservableMapK.empty()) {
  const problems: string[] = [];
  const onProblem = ({ name, error }: any) => problems.push(`${name}: ${error.message}`);
  return { store, problems, ...(await persist(store, [count, title, draftOf], storage, { onProblem })) };
}

it("touches only its own keys, in the store and in the storage", async () => {
  const storage = memoryStorage(textOf({ count: 1, "draft(2)": "b", other: 5 }));
  const unlisted = savedKey("unlisted", Int);
  const { store, flush } = await tab(storage, ObservableMapK.empty().setAll([cursor, 7], [count, 0], [title, "early"]));
  expect(String(store.snapshot())).toBe("MapK(cursor -> 7, count -> 1, title -> early, draft(2) -> b)");
  store.set(unlisted, 1).set(draftOf(3), "c").delete(draftOf(2));
  await flush();
  expect(storage.values()).toEqual({ count: 1, other: 5, title: "early", "draft(3)": "c" });
});

it("gathers a burst into one write, and writes nothing for a load or for no change", async () => {
  const storage = memoryStorage(textOf({ count: 0 }));
  const { store } = await tab(storage);
  store.set(cursor, 1).set(count, 1).set(count, 0);
  await settle();
  expect(storage.writes).toBe(0);
  for (let n = 1; n <= 100; n++) store.set(count, n);
  await settle();
  expect([storage.writes, storage.values()]).toEqual([1, { count: 100 }]);
});

it("writes in order to a slow storage, and stop saves what is pending", async () => {
  const storage = memoryStorage();
  const log: string[] = [];
  const write = async (text: string) => (log.push("begin"), await settle(), storage.write(text), log.push("end"));
  const { store, stop } = await tab({ ...storage, read: async () => storage.text, write });
  store.set(count, 1);
  await settle();
  store.set(count, 2).set(count, 3);
  const stopping = stop();
  store.set(count, 4);
  await stopping;
  await settle();
  expect([log.join(), storage.values(), storage.listeners.size]).toEqual(["begin,end,begin,end", { count: 3 }, 0]);
});

it("saves the write that a listener stops it in", async () => {
  const [storage, store] = [memoryStorage(), ObservableMapK.empty()];
  store.subscribeBatch(() => stop());
  const { stop } = await tab(storage, store);
  store.set(count, 1);
  await settle();
  expect(storage.values()).toEqual({ count: 1 });
});

describe("two tabs", () => {
  it("keep both changes, hear each other with no echo, and undo only their own", async () => {
    const storage = memoryStorage();
    const [one, two] = [await tab(storage), await tab(storage)];
    const history = undoHistory(one.store, [count, title]);
    const origins: unknown[] = [];
    one.store.subscribeBatch((_, __, origin) => origins.push(origin));
    one.store.set(count, 1);
    two.store.set(title, "t");
    await settle();
    expect([storage.writes, one.store.equals(two.store), origins]).toEqual([2, true, [undefined, "storage"]]);
    expect([history.undo(), history.undo()]).toEqual([true, false]);
    await settle();
    expect(String(two.store.snapshot())).toBe("MapK(title -> t)");
  });

  it("keep both changes though they never hear each other", async () => {
    const { read, write, values } = memoryStorage(textOf({ count: 0, title: "" }));
    const [one, two] = [await tab({ read, write }), await tab({ read, write })];
    one.store.set(count, 1);
    two.store.set(title, "t");
    await settle();
    expect(values()).toEqual({ count: 1, title: "t" });
  });

  it("agree on the later save of one key", async () => {
    const storage = memoryStorage();
    const [one, two] = [await tab(storage), await tab(storage)];
    one.store.set(count, 1);
    two.store.set(count, 2);
    await settle();
    expect([one.store.get(count), two.store.get(count), storage.values()]).toEqual([2, 2, { count: 2 }]);
  });

  it("save what a listener writes in answer to a load", async () => {
    const storage = memoryStorage();
    const [one, two] = [await tab(storage), await tab(storage)];
    two.store.subscribe(title, ({ value = "" }) => two.store.set(count, value.length));
    one.store.set(title, "four");
    await settle();
    expect([one.store.get(count), storage.writes]).toEqual([4, 2]);
  });
});

it("keeps a write that is made while it loads", async () => {
  const storage = memoryStorage(textOf({ count: 1, title: "stored", "draft(1)": "a" }));
  const store = ObservableMapK.empty().set(draftOf(1), "a");
  const loading = tab({ ...storage, read: () => settle().then(storage.read) }, store);
  store.set(count, 2).delete(draftOf(1));
  await (await loading).flush();
  expect([String(store.snapshot()), storage.values()]).toEqual([
    "MapK(count -> 2, title -> stored)",
    { count: 2, title: "stored" },
  ]);
});

it("reads text with a byte-order mark, and refills a storage that was emptied", async () => {
  const storage = memoryStorage(`\uFEFF${textOf({ count: 1 })}\r\n`);
  const { store, flush } = await tab(storage);
  storage.text = null;
  store.set(title, "t");
  await flush();
  expect(storage.values()).toEqual({ count: 1, title: "t" });
});

it("writes a member under the name that it was stored with", async () => {
  const bySet = savedFamily("set", SetOf(Int), Int);
  const member = bySet(new Set([1, 2]));
  const [storage, store] = [memoryStorage(textOf({ "set([2,1])": 1 })), ObservableMapK.empty()];
  const { flush } = await persist(store, [bySet], storage);
  store.update(member, (n) => n + 1);
  await flush();
  expect(storage.values()).toEqual({ "set([2,1])": 2 });
});

describe("a problem", () => {
  it.each(["secret text", "", "[1]", '{"savedMap":2,"entries":{}}'])("leaves %j in the storage", async (text) => {
    const storage = memoryStorage(text);
    const { store, stop, problems } = await tab(storage);
    store.set(count, 1);
    await stop();
    expect([storage.text, problems.length, problems.filter((each) => !/^: (?!.*secret)/.test(each))]).toEqual([
      text,
      2,
      [],
    ]);
  });

  it("of a full storage is reported, and the next change tries again", async () => {
    const storage = memoryStorage();
    const { store, problems } = await tab(storage);
    storage.isFull = true;
    store.set(count, 1);
    await settle();
    storage.isFull = false;
    store.set(title, "t");
    await settle();
    expect([problems, storage.values()]).toEqual([[": The quota is exceeded"], { count: 1, title: "t" }]);
  });

  it("with one value leaves its stored entry, and stops no other", async () => {
    const storage = memoryStorage(textOf({ count: 1 }));
    const { store, flush, problems } = await tab(storage);
    store.set(count, 10.5).set(title, "Dear Ada");
    await flush();
    expect([problems.length, storage.values(), store.get(count)]).toEqual([1, { count: 1, title: "Dear Ada" }, 10.5]);
  });

  it("with a newer version's entry leaves it, through a set and a delete", async () => {
    const storage = memoryStorage(textOf({ count: "many" }, 2));
    const { store, flush, problems } = await tab(storage);
    store.set(count, 1);
    await flush();
    store.delete(count);
    await flush();
    expect([storage.writes, problems.map((each) => /^count: .*newer/.test(each))]).toEqual([0, [true, true]]);
  });

  it("with an entry that fails to decode is reported, and a write replaces it", async () => {
    const storage = memoryStorage(textOf({ count: "many", 'draft("x")': "" }));
    const { store, flush, problems } = await tab(storage);
    store.set(count, 1);
    await flush();
    expect([problems.length, storage.values()]).toEqual([2, { count: 1, 'draft("x")': "" }]);
  });

  it("in the first read does not let a write replace what it never saw", async () => {
    const storage = memoryStorage(textOf({ count: 5, title: "a year of notes" }));
    let reads = 0;
    const { store, flush, problems } = await tab({
      ...storage,
      read: () => (reads++ ? storage.text : untyped(null).x),
    });
    store.set(title, "x").set(draftOf(1), "new");
    await flush();
    expect([store.get(count), storage.values()]).toEqual([
      5,
      { count: 5, title: "a year of notes", "draft(1)": "new" },
    ]);
    expect(problems[1]).toContain("title: Key 'title' was set before its saved entry was loaded");
  });

  it("rejects the load, without onProblem, and leaves all as it was", async () => {
    const [storage, store] = [memoryStorage(textOf({ count: "many", title: "t" })), ObservableMapK.empty()];
    await expect(persist(store, [count, title], storage)).rejects.toThrow("Expected");
    store.set(count, 1);
    await settle();
    expect([store.size, storage.writes, storage.listeners.size]).toEqual([1, 0, 0]);
  });

  it("rejects flush and stop, without onProblem", async () => {
    const [storage, store] = [memoryStorage(), ObservableMapK.empty()];
    const { flush, stop } = await persist(store, [count, title], storage);
    store.set(count, 0.5).set(title, "t");
    await expect(flush()).rejects.toThrow("Key 'count'");
    storage.isFull = true;
    store.set(title, "u");
    await expect(stop()).rejects.toThrow("quota");
    expect(storage.values()).toEqual({ title: "t" });
  });

  // A browser has no `process`.
  it.runIf("process" in globalThis)("that nobody waits for is an unhandled rejection", async () => {
    const store = ObservableMapK.empty();
    await persist(store, [count], memoryStorage());
    const others = process.listeners("unhandledRejection");
    process.removeAllListeners("unhandledRejection");
    const heard = new Promise((resolve) => process.once("unhandledRejection", resolve));
    store.set(count, 0.5);
    const error = await heard;
    for (const listener of others) process.on("unhandledRejection", listener);
    expect(String(error)).toContain("Key 'count'");
  });
});

it("refuses bad arguments", async () => {
  const store = ObservableMapK.empty();
  await expect(persist(store, [untyped(cursor)], memoryStorage())).rejects.toThrow("made by savedKey or savedFamily");
  await expect(persist(store, [count], untyped({ getItem() {} }))).rejects.toThrow("storage.read");
  await expect(persist(store, [count], untyped({ read: () => ({}), write() {} }))).rejects.toThrow("a string, null");
});
