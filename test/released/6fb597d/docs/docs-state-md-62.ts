import { key, mapKDiff, mapKInvert, mapKPatch, ObservableMapK, type DiffChange } from "kindred-ts";

const [x, y] = [key<number>("x"), key<number>("y")];
const store = ObservableMapK.empty();
const steps: DiffChange[][] = [];
let undoing = false;
store.subscribeBatch((after, before) => undoing || steps.push(mapKDiff(before, after)));

store.set(x, 1).setAll([x, 2], [y, 2]);
undoing = true;
mapKPatch(store, mapKInvert(steps.pop() ?? []));
undoing = false;
store.snapshot(); // => MapK(x -> 1)
