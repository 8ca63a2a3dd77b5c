// Two stores on one storage, each with a history and a watched computed value, against plain objects.
import fc from "fast-check";
import { computed, Int, ObservableMapK, persist, savedFamily, select, undoHistory } from "kindred-ts";
import { expect, it } from "vitest";
import { memoryStorage } from "../saved/storage.js";

type Values = Record<string, number | undefined>;

const cellOf = savedFamily("cell", Int, Int);
const total = computed("total", (get) => get(cellOf).reduce((sum, [, value]) => sum + value, 0));
const picked = computed("picked", (get) => get(total) * 100 + (get(cellOf(get(total) % 4)) ?? -1));

function pickedIn(values: Values) {
  const sum = Object.values(values).reduce<number>((sofar, value = 0) => sofar + value, 0);
  return sum * 100 + (values[sum % 4] ?? -1);
}

async function open(storage: ReturnType<typeof memoryStorage>) {
  const store = ObservableMapK.empty();
  const saving = await persist(store, [cellOf], storage);
  const model = { values: {} as Values, unsaved: new Set<string>(), undo: [] as Values[], redo: [] as Values[] };
  const tab = { store, saving, history: undoHistory(store, [cellOf], { limit: 5 }), model, watched: 0 };
  select(store, picked).subscribe((value) => (tab.watched = value));
  return tab;
}

/** Writes to the model, and gives what undoes that. */
function apply({ values, unsaved }: Awaited<ReturnType<typeof open>>["model"], writes: Values): Values {
  const before = Object.fromEntries(Object.keys(writes).map((cell) => [cell, values[cell]]));
  for (const cell in writes) if (writes[cell] !== values[cell]) unsaved.add(cell);
  Object.assign(values, writes);
  return before;
}

const writes = fc.array(fc.tuple(fc.nat(3), fc.option(fc.nat(3), { nil: undefined, freq: 3 })), { maxLength: 3 });
const action = fc.constantFrom("write", "write", "write", "rollBack", "undo", "undo", "redo", "save");
const steps = fc.array(fc.tuple(fc.nat(1), action, writes), { maxLength: 50, size: "max" });

it("agrees with the model after each step", async () => {
  const property = fc.asyncProperty(steps, async (steps) => {
    const storage = memoryStorage();
    const tabs = [await open(storage), await open(storage)];
    const stored: Values = {};
    // The tabs save in the order in which they first changed.
    const waiting = new Set<(typeof tabs)[number]>();
    for (const [which, action, writes] of [...steps, [0, "save", []] as const]) {
      const tab = tabs[which]!;
      const { store, model, history } = tab;
      const write = () => {
        for (const [cell, value] of writes)
          void (value === undefined ? store.delete(cellOf(cell)) : store.set(cellOf(cell), value));
      };
      if (action === "write") {
        store.batch(write);
        const net = Object.entries(Object.fromEntries(writes)).filter(([cell, value]) => value !== model.values[cell]);
        if (net.length > 0)
          [model.undo, model.redo] = [[...model.undo, apply(model, Object.fromEntries(net))].slice(-5), []];
      } else if (action === "rollBack") {
        const failing = () => {
          write();
          history.undo();
          throw picked.read(store);
        };
        expect(() => store.batch(failing)).toThrow();
      } else if (action === "save") {
        for (let turn = 0; turn < 2; turn++) await Promise.all(tabs.map(({ saving }) => saving.flush()));
        for (const { model } of waiting) for (const cell of model.unsaved) stored[cell] = model.values[cell];
        for (const { model } of tabs) [model.values, model.unsaved] = [{ ...stored }, new Set()];
        waiting.clear();
      } else {
        const step = model[action].pop();
        expect(history[action]()).toBe(step !== undefined);
        if (step) model[action === "undo" ? "redo" : "undo"].push(apply(model, step));
      }
      if (model.unsaved.size > 0) waiting.add(tab);
      for (const { store, model, watched } of tabs) {
        expect(Object.fromEntries(cellOf.entries(store))).toEqual(model.values);
        expect([picked.read(store), watched]).toEqual([pickedIn(model.values), pickedIn(model.values)]);
      }
    }
    expect(Object.fromEntries(cellOf.entries((await open(storage)).store))).toEqual(stored);
  });
  await fc.assert(property, { seed: 20_261_225, numRuns: 100 });
});
