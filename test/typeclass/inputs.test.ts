// What an operation does with an argument that is wrong, or that changes after the call.
import * as K from "kindred-ts";
import { Applicative, Arr, Eval, key, MapK, Monoid, Num, Option, Ord, SetOf, Task } from "kindred-ts";
import { describe, expect, it } from "vitest";
import { untyped } from "../support.js";

describe("a lazy effect keeps the shape that it was made with", () => {
  it("of a tuple or a record", async () => {
    const tasks = [Task.pure(1)];
    const named: Record<string, Task<number>> = { a: Task.pure(1), b: Task.pure(2) };
    const [ofTuple, ofRecord] = [Applicative.all(Task.monad, tasks), Applicative.all(Task.monad, named)];
    tasks.push(Task.pure(2));
    delete named["a"];
    expect([await ofTuple.run(), await ofRecord.run()]).toEqual([[1], { a: 1, b: 2 }]);
  });

  it("of an array, under the default traversal", () => {
    const items = [1, 2, 3];
    const monad = K.Monad.make<K.EvalK>({ pure: Eval.pure, flatMap: Eval.monad.flatMap });
    const all = monad.traverseArray(items, Eval.pure);
    items.length = 0;
    expect(all.run()).toEqual([1, 2, 3]);
  });

  it("of an array that changes during a parallel run", async () => {
    const items = [1, 2, 3];
    const all = Task.parTraverse(items, (item) => (items.pop(), Task.pure(item)), { concurrency: 1 });
    expect(await all.run()).toEqual([1, 2, 3]);
  });
});

it("leaves alone a mutable map that it traverses", () => {
  const port = key<number>("port");
  const map = K.MutableMapK.empty().set(port, 80);
  expect(untyped(K.mapKTraverse)(Option.monad, map).into(Option.some)).toEqual(Option.some(MapK.of([port, 80])));
  expect(map.size).toBe(1);
});

it("refuses what is not the collection that it takes", async () => {
  for (const { traverse } of [untyped(Arr.traversable), untyped(K.NonEmptyArr.traversable)]) {
    expect(() => traverse(Option.monad, new Set([1]), Option.some)).toThrow("'items' must be an array, not Set");
  }
  expect(() => untyped(Monoid).combineAll(Num.monoid, { a: 1 })).toThrow(/iterable|iterator/);
  expect(() => untyped(Ord).sort(Num.ord, 5)).toThrow(/iterable|iterator/);
  expect(Ord.sort(K.Str.ord, "ba")).toEqual(["a", "b"]);
  await expect(untyped(Task.pure(1)).run(new AbortController().signal)).rejects.toThrow("must be { signal }");
  expect(() => untyped(K.Parallel).make({ map2: Task.monad.map2 })).toThrow("Argument 'minimal.monad'");
});

describe("a dictionary that is built from others", () => {
  it("makes a fresh `empty` where they do", () => {
    const merged = K.summonAll(Monoid(SetOf(Num)), K.Show(SetOf(Num)));
    const group = K.Group.make<number[]>({
      get empty() {
        return [];
      },
      combine: (a, b) => [...a, ...b],
      inverse: (value) => value,
    });
    expect([merged.empty, group.empty]).toEqual([new Set(), []]);
    expect([new Set([merged.empty, merged.empty]).size, new Set([group.empty, group.empty]).size]).toEqual([2, 2]);
  });

  it("can be copied with one operation replaced", () => {
    const both = K.summonAll(K.Decoder(Num), K.Encoder(Num));
    const doubling = { ...both, decode: (input: unknown) => both.decode(input).map((n) => n * 2) };
    const app = K.scope(K.given(K.Decoder(Num), doubling));
    expect(app.summon(K.Decoder(Arr(Num))).decode([1])).toEqual(K.Either.right([2]));
  });

  it("keeps the operations that it was given", () => {
    const equals = (a: number, b: number) => a === b;
    expect(Ord.make<number>({ compare: () => 0, equals }).equals(1, 2)).toBe(false);
    expect(Ord.make<number>({ compare: () => 0 }).equals(1, 2)).toBe(true);
    const refuse = untyped(() => expect.unreachable("foldMap should use the given reduce"));
    const folding = K.Traversable.make<K.ArrayK>({ traverse: refuse, reduce: Arr.traversable.reduce });
    expect(folding.foldMap(Num.monoid, [1, 2], (n) => n)).toBe(3);
  });
});

it("prints a value that `String` cannot", () => {
  const odd = [{ toString: "x" }, [Object.create(null)]];
  expect(odd.map((value) => String(Option.some(value)))).toEqual(["Some([object])", "Some([object])"]);
});
