// A law with a premise is tried on values that meet it, so the classic broken instances fail for most seeds.
import fc from "fast-check";
import { Arr, Bool, DateTime, Dict, Eq, Hash, Int, Num, Ord, SetOf, Str, struct, summon } from "kindred-ts";
import { Arbitrary, checkLaws, eqLaws, hashLaws, lawsOf, ordLaws, type Law, type LawError } from "kindred-ts/laws";
import { describe, expect, it } from "vitest";

const SEEDS = 5;

const [texts, numbers, lists] = [summon(Arbitrary(Str)), summon(Arbitrary(Num)), summon(Arbitrary(Arr(Int)))];
const User = struct("User", { id: Int, name: Str, email: Str, admin: Bool, tags: Arr(Str), score: Num });
const users = summon(Arbitrary(User));

const byJson = (value: unknown) => Str.hash.hash(JSON.stringify(value));
/** Calls two values equal where `key` makes them alike, and yet hashes them as they are. */
const sloppy = <A>(key: (value: A) => unknown) =>
  hashLaws(Hash.make<A>({ equals: (a, b) => JSON.stringify(key(a)) === JSON.stringify(key(b)), hash: byJson }));

function catches<T>(mistake: string, name: string, all: readonly Law<T>[], arbitrary: fc.Arbitrary<NoInfer<T>>) {
  it(mistake, async () => {
    const laws = all.filter((law) => law.name === name);
    let caught = 0;
    for (let seed = 1; seed <= SEEDS; seed++)
      await checkLaws(laws, arbitrary, { seed }).catch(({ failures }: LawError) => {
        if (failures[0]!.cause === undefined) caught++;
      });
    expect(caught).toBeGreaterThan(SEEDS / 2);
  });
}

describe("a hash that sees what equals ignores", () => {
  const law = "Hash: equal values have equal hashes";
  const ignoringCase = Hash.make<string>({
    equals: (a, b) => a.toLowerCase() === b.toLowerCase(),
    hash: Str.hash.hash,
  });
  catches("case", law, hashLaws(ignoringCase), texts);
  catches(
    "spaces at the ends",
    law,
    sloppy((text: string) => text.trim()),
    texts,
  );
  catches("the sign", law, sloppy(Math.abs), fc.integer());
  catches("the fraction", law, sloppy(Math.round), numbers);
  catches(
    "the sign of zero",
    law,
    hashLaws(Hash.make<number>({ equals: Num.eq.equals, hash: (n) => +Object.is(n, -0) })),
    numbers,
  );
  catches(
    "the time of day",
    law,
    sloppy((date: Date) => date.toDateString()),
    summon(Arbitrary(DateTime)),
  );
  catches(
    "the order of items",
    law,
    sloppy((items: readonly number[]) => items.toSorted((a, b) => a - b)),
    lists,
  );
  catches(
    "the order of a set",
    law,
    hashLaws(Hash.make({ equals: summon(Eq(SetOf(Str))).equals, hash: (set) => byJson([...set]) })),
    summon(Arbitrary(SetOf(Str))),
  );
  catches(
    "the order of fields",
    law,
    hashLaws(Hash.make({ equals: summon(Eq(Dict(Int))).equals, hash: byJson })),
    summon(Arbitrary(Dict(Int))),
  );
  catches(
    "every field but the id",
    law,
    sloppy((user: { id: number }) => user.id),
    users,
  );
  catches(
    "the case of one field in six",
    law,
    sloppy((user: { email: string }) => ({ ...user, email: user.email.toLowerCase() })),
    users,
  );
});

describe("an equality that is not one", () => {
  const within = (tolerance: number) =>
    eqLaws<number>({ equals: (a, b) => Object.is(a, b) || Math.abs(a - b) < tolerance });
  catches("a tolerance of 1e-9", "Eq: transitivity", within(1e-9), numbers);
  catches("a tolerance of 1,000", "Eq: transitivity", within(1000), fc.integer());
  catches(
    "a prefix",
    "Eq: symmetry",
    eqLaws<string>({ equals: (a, b) => b.startsWith(a) }),
    fc.string({ minLength: 5 }),
  );
  catches(
    "no check of the lengths",
    "Eq: symmetry",
    eqLaws<readonly number[]>({ equals: (a, b) => a.every((n, at) => n === b[at]) }),
    fc.array(fc.integer(), { minLength: 2 }),
  );
});

describe("an order that disagrees with its equality", () => {
  const compare = (a: string, b: string) => Str.ord.compare(a.toLowerCase(), b.toLowerCase());
  catches("only compare ignores case", "Ord: only equal values are tied", ordLaws({ ...Str.ord, compare }), texts);
  catches(
    "only equals ignores case",
    "Ord: equal values are tied",
    ordLaws({ ...Str.ord, equals: (a: string, b: string) => compare(a, b) === 0 }),
    texts,
  );
  catches(
    "near values tie",
    "Ord: transitivity",
    ordLaws(Ord.make<number>({ compare: (a, b) => (Math.abs(a - b) < 100 ? 0 : a - b) })),
    fc.integer(),
  );
});

describe("a lawful instance", () => {
  it("passes, where it ignores case in both operations", async () => {
    const lower = (text: string) => text.toLowerCase();
    const laws = [...hashLaws(Hash.contramap(Str.hash, lower)), ...ordLaws(Ord.contramap(Str.ord, lower))];
    await expect(checkLaws(laws, texts, { seed: 1 })).resolves.toBeUndefined();
  });

  it.each<[string, fc.Arbitrary<unknown>, (value: any) => boolean]>([
    ["map", fc.string().map((text) => text.toLowerCase()), (text) => text === text.toLowerCase()],
    ["filter", fc.nat().filter((n) => n % 2 === 1), (n) => n % 2 === 1],
    ["chain", fc.nat(9).chain((min) => fc.tuple(fc.constant(min), fc.integer({ min }))), ([min, n]) => min <= n],
    ["uniqueArray", fc.uniqueArray(fc.nat(5)), (items) => new Set(items).size === items.length],
    ["uuid", fc.uuid(), (id) => /^[\da-f-]{36}$/.test(id)],
    ["func", fc.func(fc.nat()), (f) => f(1) === f(1) && f(2) >= 0],
    ["constant", fc.constant(1), (n) => n === 1],
  ])("sees only values that its arbitrary can make: %s", async (_, arbitrary, valid) => {
    const strays: unknown[] = [];
    const premise = (...values: unknown[]) => (strays.push(...values.filter((value) => !valid(value))), false);
    const law = lawsOf<unknown>("Test")("stays inside", ["value", "value", "value"], () => true, { premise });
    await checkLaws([law], arbitrary, { seed: 1, runs: 20 });
    expect(strays).toEqual([]);
  });
});

describe("a failure on related values", () => {
  const laws = sloppy((text: string) => text.toLowerCase());
  const failure = () =>
    checkLaws(laws, fc.string({ minLength: 1 }), { seed: 3 }).catch((error: LawError) => error.failures);

  it("is shrunk, and repeats with its seed", async () => {
    const failures = await failure();
    expect(failures![0]!.counterexample.join("")).toMatch(/^(.{1,3})\1$/i);
    expect(await failure()).toEqual(failures);
  });

  it("keeps the other inputs in their places", async () => {
    const claim = (n: number, a: string, f: () => number, b: string) =>
      typeof n === "number" && typeof f === "function" && a === b;
    const law = lawsOf<string>("Test")("mixed", ["number", "value", "fn", "value"], claim, { premise: Object.is });
    await expect(checkLaws([law], texts, { seed: 1, runs: 20 })).resolves.toBeUndefined();
  });
});
