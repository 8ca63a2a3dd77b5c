import { key, ObservableMapK } from "kindred-ts";
import { expect, it } from "vitest";

const [x, y] = [key<number>("x"), key<number>("y")];
const fail = () => {
  throw new Error("no");
};

it("tells listeners the outermost origin, and a listener's write has its own", () => {
  const store = ObservableMapK.empty();
  const heard: unknown[] = [];
  store.subscribe(x, ({ value = 0 }) => value === 4 && store.set(y, 4));
  store.subscribeBatch((_, __, origin) => heard.push([origin, store.cause?.origin]));
  store.set(x, 1);
  store.batch(() => store.batch(() => store.set(x, 2), { origin: "inner" }), { origin: "outer" });
  store.batch(() => store.batch(() => store.set(x, 3), { origin: "inner" }));
  store.batch(() => store.set(x, 4), { origin: "remote" });
  expect(heard.join(" ")).toBe(", outer,outer inner,inner remote,remote ,remote");
  expect(store.cause).toBeUndefined();
});

it("calls onRollback where its batch, or one around it, throws, and not where a listener does", () => {
  const store = ObservableMapK.empty();
  const log: string[] = [];
  const logged = (name: string, change: () => unknown) => store.batch(change, { onRollback: () => log.push(name) });
  expect(() => logged("outer", () => (logged("inner", () => store.set(x, 1)), fail()))).toThrow("no");
  logged("kept", () => expect(() => logged("caught", fail)).toThrow("no"));
  store.subscribe(fail);
  expect(() => logged("heard", () => store.set(y, 1))).toThrow("no");
  expect([log, store.has(x), store.get(y)]).toEqual([["inner", "outer", "caught"], false, 1]);
});

it("leaves an open batch out of settled", () => {
  const store = ObservableMapK.empty().set(x, 1);
  expect(store.batch(() => [store.set(x, 2).settled().get(x), store.snapshot().get(x)])).toEqual([1, 2]);
  expect(store.settled()).toBe(store.snapshot());
});
