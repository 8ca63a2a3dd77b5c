import { key, keyFamily, ObservableMapK, undoHistory } from "kindred-ts";
import { expect, it } from "vitest";
import { untyped } from "../support.js";

const [x, y, cursor] = [key<number>("x"), key<number>("y"), key<number>("cursor")];

function recorded(options?: { limit: number }, before?: (store: ObservableMapK) => unknown) {
  const store = ObservableMapK.empty();
  before?.(store);
  return { store, ...undoHistory(store, [x, y], options), state: () => [store.get(x), store.get(y)].join() };
}

it("undoes and redoes its own keys, a batch at a time", () => {
  const { store, undo, redo, canUndo, canRedo, state } = recorded();
  store.set(x, 1).set(cursor, 1).setAll([x, 2], [y, 2], [cursor, 2]);
  const states = [undo, undo, undo, redo, redo, redo].map((move) => `${move()} ${state()}`);
  expect(states).toEqual(["true 1,", "true ,", "false ,", "true 1,", "true 2,2", "false 2,2"]);
  undo();
  store.set(cursor, 3);
  expect(canRedo()).toBe(true);
  store.set(y, 9);
  expect([canUndo(), canRedo(), store.get(cursor)]).toEqual([true, false, 3]);
});

it("follows a family", () => {
  const nameOf = keyFamily<number, string>("name");
  const store = ObservableMapK.empty().set(nameOf(1), "a");
  const { undo } = undoHistory(store, [nameOf]);
  store.batch(() => store.set(nameOf(2), "b").delete(nameOf(1)));
  undo();
  expect(nameOf.entries(store)).toEqual([[1, "a"]]);
});

it.each(["before", "after"])("takes a write and what a listener from %s it wrote as one step", (order) => {
  const listen = (store: ObservableMapK) => store.subscribe(x, ({ value = 0 }) => store.set(y, value * 10));
  const { store, undo, redo, state } = recorded(undefined, order === "before" ? listen : undefined);
  if (order === "after") listen(store);
  store.set(x, 1).set(x, 2);
  expect([undo, undo, redo, redo].map((move) => (move(), state()))).toEqual(["1,10", ",0", "1,10", "2,20"]);
});

it("does not record an undo that is called in a batch or a listener", () => {
  const { store, undo, redo, state } = recorded();
  store.set(x, 1).set(x, 2).set(x, 3).set(x, 4);
  store.batch(undo);
  store.batch(() => [undo(), undo(), redo()], { origin: "menu" });
  store.subscribe(cursor, undo);
  store.set(cursor, 1);
  expect([state(), redo(), redo(), redo(), redo(), state()]).toEqual(["1,", true, true, true, false, "4,"]);
});

it("undoes the write that a listener is hearing of", () => {
  const { store, undo, state } = recorded(undefined, (own) => own.subscribe(x, ({ value }) => value === 13 && undo()));
  store.set(x, 1).set(x, 13);
  expect([state(), undo(), state(), undo()]).toEqual(["1,", true, ",", false]);
});

it("records the other writes of a batch that undoes, and forgets an undo that is rolled back", () => {
  const { store, undo, state } = recorded();
  store.set(x, 1).set(x, 2);
  expect(() => store.batch(() => undo() && untyped(null).field)).toThrow(TypeError);
  store.batch(() => (undo(), store.set(y, 5)));
  expect([state(), ...[undo, undo].map((move) => (move(), state()))]).toEqual(["1,5", "1,", ","]);
});

it("leaves out what came from storage, and a write that a listener took back", () => {
  const { store, undo, state } = recorded();
  store.subscribe(x, (change) => change.value === 13 && change.undo());
  store.set(x, 1).set(x, 13);
  store.batch(() => store.set(y, 2), { origin: "storage" });
  expect([undo(), state(), undo()]).toEqual([true, ",2", false]);
});

it("tells an earlier listener whether it can undo", () => {
  const seen: boolean[] = [];
  const { store, undo, canUndo } = recorded(undefined, (own) => own.subscribeBatch(() => seen.push(canUndo())));
  store.set(x, 1);
  undo();
  expect(seen).toEqual([true, false]);
});

it.each([
  [undefined, 100],
  [{ limit: 3 }, 3],
])("keeps the latest steps, with the options %o", (options, limit) => {
  const { store, undo } = recorded(options);
  for (let n = 1; n <= 150; n++) store.set(x, n);
  while (undo());
  expect(store.get(x)).toBe(150 - limit);
});

it("stops, and refuses bad arguments", () => {
  const { store, undo, stop, canUndo } = recorded();
  store.set(x, 1);
  stop();
  expect([undo(), store.set(x, 2).get(x), canUndo()]).toEqual([false, 2, false]);
  expect(() => recorded({ limit: 0 })).toThrow("a whole number from 1");
  expect(() => undoHistory(store, [untyped("x")])).toThrow("keys[0]");
  expect(() => undoHistory(untyped(store.snapshot()), [])).toThrow("an ObservableMapK");
});
