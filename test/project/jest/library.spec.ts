// ts-jest checks the types of this file as it runs it. Jest loads the library in a realm of its own, so what Node
// makes, such as a structured clone, is no instance of the `Date` or `Map` that the library sees.
import fc from "fast-check";
import { Arr, DateTime, Decoder, Eq, gen, Int, key, MapK, Str, struct, summon, Task } from "kindred-ts";
import { Arbitrary, checkLaws, eqLaws, semigroupLaws } from "kindred-ts/laws";

const Person = struct("Person", { name: Str, age: Int, born: DateTime });
const json = { name: "Ada", age: 36, born: "1815-12-10T00:00:00.000Z" };
const ada = { ...json, born: new Date(json.born) };

it("keeps typed values in a map, which Jest compares by its entries", () => {
  const port = key<number>("port");
  const config = MapK.of([port, 80]);
  expect(config.getOrThrow(port) + 1).toBe(81);
  expect(config).toEqual(MapK.of([port, 80]));
  expect(config).not.toEqual(MapK.of([port, 81]));
  // @ts-expect-error 'string' is not assignable to parameter of type 'number'
  config.set(port, "80");
});

it("decodes, and compares values from outside Jest's realm", () => {
  const decoder = summon(Decoder(Arr(Person)));
  expect(decoder.decode(structuredClone([json]))).toMatchObject({ tag: "right", value: [ada] });
  expect(decoder.decode([{ name: 1 }]).tag).toBe("left");
  expect(summon(Eq(Person)).equals(ada, structuredClone(ada))).toBe(true);
});

it("runs tasks, and times one out on Jest's fake clock", async () => {
  const sum = gen(Task.monad, function* (bind) {
    return (yield* bind(Task.from(async () => 1))) + (yield* bind(Task.from(() => 2)));
  });
  expect(await sum.run()).toBe(3);
  jest.useFakeTimers();
  const ended = Task.sleep(600_000).timeout(60_000).attempt().run();
  await jest.advanceTimersByTimeAsync(60_000);
  jest.useRealTimers();
  expect(await ended).toMatchObject({ error: { name: "TimeoutError" } });
});

it("checks laws with the project's own fast-check", async () => {
  await checkLaws(eqLaws(summon(Eq(Person))), summon(Arbitrary(Person)), { seed: 7 });
  const minus = { combine: (a: number, b: number) => a - b };
  await expect(checkLaws(semigroupLaws(minus), fc.nat(), { seed: 7 })).rejects.toThrow("associativity fails");
});
