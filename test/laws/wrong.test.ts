// For each law, an instance that is wrong on purpose fails it.
import fc from "fast-check";
import { Arr, Decoder, Either, Encoder, Eval, Monad, Num, Option, Pair, summonAll, type ArrayK } from "kindred-ts";
import * as K from "kindred-ts";
import * as L from "kindred-ts/laws";
import { checkLaws, LawError, type Law } from "kindred-ts/laws";
import { describe, expect, it } from "vitest";
import { untyped } from "../support.js";

const n = fc.integer({ min: -2, max: 2 });
const list = fc.array(n, { maxLength: 3 });
const either = fc.oneof(n.map(Either.left), n.map(Either.right));
let calls = 0;
const reversed = (items: readonly any[]) => items.toReversed();
const doubled = (items: readonly any[]) => [...items, ...items];
const dropping = (items: readonly any[]) => items.slice(1);

/** A right instance with one operation's result spoiled. */
const spoil = (instance: any, name: string, how: (result: any) => unknown = reversed): any => ({
  ...instance,
  [name]: (...args: unknown[]) => how(instance[name](...args)),
});
const changed = (instance: any, changes: object): any => ({ ...instance, ...changes });
const badMap = (items: any[], f: (x: any) => any) => items.map((x) => f(x)).toReversed();
const errors = Either.monad<number>();
const nonEmpty = fc.array(n, { minLength: 1, maxLength: 3 });
const comonad = K.summon(K.Comonad(K.NonEmptyArr));
const reducible = K.summon(K.Reducible(K.NonEmptyArr));
const align = K.summon(K.Align(Arr));
const indexed = K.summon(K.TraversableWithIndex(Arr, Num));
const arrow = K.summon(K.Arrow(K.Fn));
const step = fc.func(fc.integer());
/** Changes each number that a step gives, alone or in a pair. */
const shift = (result: any): any => (Array.isArray(result) ? result.map(shift) : result + 1);
const shifting = (f: (input: unknown) => unknown) => (input: unknown) => shift(f(input));
const observe = (value: unknown) => (typeof value === "function" ? [value(0), value(1)] : value);

const wrong: Record<
  string,
  [laws: (instance: any, ...more: any[]) => Law<any>[], fc.Arbitrary<unknown>, ...instances: unknown[]]
> = {
  Eq: [
    L.eqLaws,
    n,
    { equals: (a: number, b: number) => a < b },
    { equals: (a: number, b: number) => Math.abs(a - b) < 2 },
  ],
  Ord: [
    L.ordLaws,
    n,
    changed(Num.ord, { compare: () => 1 }),
    changed(Num.ord, { compare: () => 0 }),
    changed(Num.ord, { compare: (a: number, b: number) => [0, 1, 1, -1, -1][(a - b + 5) % 5] }),
  ],
  Hash: [L.hashLaws, n, changed(Num.hash, { hash: () => ++calls + 0.5 })],
  Show: [L.showLaws, n, { show: () => String(calls++) }],
  Semigroup: [L.semigroupLaws, n, { combine: (a: number, b: number) => a - b }],
  Monoid: [L.monoidLaws, n, changed(Num.monoid, { empty: 1 })],
  Group: [L.groupLaws, n, changed(Num.group, { inverse: (a: number) => a })],
  Codec: [
    L.codecLaws,
    n,
    spoil(summonAll(Encoder(Num), Decoder(Num)), "encode", Math.abs),
    spoil(summonAll(Encoder(Num), Decoder(Num)), "encode", String),
  ],
  Functor: [L.functorLaws, list, { map: badMap }],
  ContravariantFunctor: [L.contravariantFunctorLaws, list, { contramap: reversed }],
  InvariantFunctor: [L.invariantFunctorLaws, list, { imap: badMap }],
  Bifunctor: [L.bifunctorLaws, fc.tuple(n, n), spoil(Pair.bifunctor, "bimap")],
  Filterable: [L.filterableLaws, list, spoil(Arr.filterable, "filterMap")],
  SemiApplicative: [L.semiApplicativeLaws, list, spoil(Arr.monad, "map2")],
  Applicative: [L.applicativeLaws, list, spoil(Arr.monad, "pure", doubled)],
  SemigroupK: [L.semigroupKLaws, list, spoil(Arr.alternative, "combineK")],
  MonoidK: [L.monoidKLaws, list, spoil(Arr.alternative, "emptyK", () => [0])],
  Alternative: [
    L.alternativeLaws,
    list,
    spoil(Arr.alternative, "emptyK", () => [0]),
    spoil(Arr.alternative, "combineK", dropping),
  ],
  Parallel: [L.parallelLaws, list, { monad: spoil(spoil(Arr.monad, "pure", doubled), "map"), applicative: Arr.monad }],
  Monad: [
    L.monadLaws,
    list,
    spoil(Arr.monad, "flatMap"),
    Monad.make<ArrayK>({ pure: Arr.monad.pure, flatMap: Arr.monad.flatMap }),
  ],
  MonadError: [
    (instance) => L.monadErrorLaws(instance, (x) => x),
    either,
    changed(errors, {
      flatMap: (fa: any, f: any) => f(fa.getOrElse(() => 0)),
      handleErrorWith: (fa: any) => fa,
      attempt: () => Either.right(Either.right(9)),
    }),
    changed(errors, { handleErrorWith: (_: unknown, handle: any) => handle(9) }),
  ],
  Comonad: [
    L.comonadLaws,
    nonEmpty,
    spoil(comonad, "coflatMap"),
    changed(comonad, { coflatMap: (items: any[], f: any) => items.map((_, at) => f(items.slice(at, at + 2))) }),
  ],
  Profunctor: [L.profunctorLaws, step, spoil(arrow, "dimap", shifting)],
  Category: [L.categoryLaws, step, spoil(arrow, "compose", shifting)],
  Arrow: [
    L.arrowLaws,
    step,
    spoil(arrow, "lift", shifting),
    spoil(arrow, "first", shifting),
    spoil(arrow, "merge", shifting),
  ],
  Align: [L.alignLaws, list, spoil(align, "align"), spoil(align, "map")],
  Reducible: [L.reducibleLaws, nonEmpty, spoil(reducible, "toArray")],
  TraversableWithIndex: [
    L.traversableWithIndexLaws,
    list,
    changed(indexed, {
      traverseWithIndex: (app: any, items: any[], f: any) => app.traverseArray(reversed(items), (x: any) => f(x, x)),
    }),
  ],
  Foldable: [L.foldableLaws, list, spoil(Arr.traversable, "reduce")],
  Traversable: [
    L.traversableLaws,
    list,
    changed(Arr.traversable, { traverse: (app: any, items: any[], f: any) => app.traverseArray(reversed(items), f) }),
  ],
};

it("has a wrong instance for every set of laws", () => {
  const sets = Object.keys(L).filter((name) => name.endsWith("Laws") && name !== "checkLaws");
  expect(
    Object.keys(wrong)
      .map((name) => `${name[0]!.toLowerCase()}${name.slice(1)}Laws`)
      .sort(),
  ).toEqual(sets.sort());
});

describe.each(Object.entries(wrong))("%s", (className, [lawsFor, arbitrary, ...instances]) => {
  const own = lawsFor(instances[0]).filter(({ name }) => name.startsWith(`${className}:`));
  it.each(own)("$name can fail", async ({ name }) => {
    const laws = instances.flatMap((instance) => lawsFor(instance).filter((law) => law.name === name));
    const error: LawError = await checkLaws(laws, arbitrary, { seed: 1, runs: 300, observe }).then(
      () => expect.unreachable(),
      (thrown) => thrown,
    );
    // A law must fail by its claim and not by a slip in this file, but for the one about the stack.
    const fairly = error.failures.filter(({ cause }) =>
      name.includes("no stack") ? cause instanceof RangeError : cause === undefined,
    );
    expect(fairly.map(({ law }) => law)).toContain(name);
  });
});

describe("a lawful monad that takes stack", () => {
  // Going through `map` fills the stack in Bun too, which has tail calls and a deep stack.
  const eager = Monad.make<K.IdK>({
    pure: (value) => value,
    flatMap: (value, f) => [value].map((a) => [a].map((b) => f(b))[0]!)[0]!,
  });

  it("fails one law, whose error says what to do", async () => {
    await expect(checkLaws(L.monadLaws(eager), n, { runs: 10 })).rejects.toThrow(
      /^Monad: tailRecM takes no stack fails .*RangeError.*\{ stackSafe: false \}$/,
    );
  });

  it("can say so, and is still held to the other laws", async () => {
    await checkLaws(L.monadLaws(eager, { stackSafe: false }), n, { runs: 10 });
    const broken = L.monadLaws(spoil(Arr.monad, "flatMap"), { stackSafe: false });
    await expect(checkLaws(broken, list, { seed: 1, runs: 10 })).rejects.toThrow("Monad: right identity fails");
    const names = L.monadErrorLaws(errors, (x) => x, { stackSafe: false }).map(({ name }) => name);
    expect(names).not.toContain("Monad: tailRecM takes no stack");
  });
});

describe("a law of one's own", () => {
  const law = L.lawsOf<number>("Rounding");

  it("is checked, and named with its class", async () => {
    await checkLaws([law("idempotence", ["value"], (x) => [Math.round(Math.round(x)), Math.round(x)])], fc.double());
    const odd = law("symmetry", ["value"], (x) => [Math.round(-x), -Math.round(x)]);
    await expect(checkLaws([odd], fc.constant(0.5))).rejects.toThrow("Rounding: symmetry fails for [0.5]");
  });

  it("fails, and never passes, where its claim gives no answer", async () => {
    for (const claim of [() => undefined, async () => false, () => [1], () => "ab"])
      await expect(checkLaws([law("empty", [], untyped(claim))], n)).rejects.toThrow(
        "must return a boolean, or a pair",
      );
  });

  it("names a wrong argument", () => {
    expect(() => law("a", untyped(["text"]), () => true)).toThrow("Argument 'inputs[0]' must be one of: value, ");
    expect(() => law("a", ["value"], () => true, { premise: Object.is })).toThrow('at least two "value" inputs');
  });
});

describe("the runner", () => {
  it("names the law and a shrunk counterexample", async () => {
    const subtraction = { combine: (a: number, b: number) => a - b };
    const run = checkLaws(L.semigroupLaws(subtraction), fc.nat(), { seed: 7 });
    await expect(run).rejects.toThrow(LawError);
    await expect(run).rejects.toThrow(/^Semigroup: associativity fails for \[0,0,1\] \(seed 7\)$/);
  });

  it("reports what an instance throws, takes an Eq, and names a wrong argument", async () => {
    await expect(checkLaws(L.showLaws<number>({ show: () => expect.unreachable("broken") }), n)).rejects.toThrow(
      /Show: .* fails for .*broken/,
    );
    await checkLaws(L.monoidLaws(changed(Num.monoid, { empty: 2 })), n, {
      eq: { equals: (a: number, b: number) => (a - b) % 2 === 0 },
    });
    await expect(untyped(checkLaws)(L.eqLaws, n)).rejects.toThrow("Argument 'laws' must be an array");
    await expect(untyped(checkLaws)([], 1)).rejects.toThrow("Argument 'arbitrary.generate' must be a function");
  });

  it("refuses to compare what it cannot see into, and ignores the order of a Map", async () => {
    const law = (sides: [unknown, unknown]): Law<unknown>[] => [{ name: "same", inputs: [], claim: () => sides }];
    class Sealed {}
    for (const make of [() => new Sealed(), () => () => 1, () => Eval.pure(1)]) {
      await expect(checkLaws(law([make(), make()]), n)).rejects.toThrow(
        /^Deep equality .* pass checkLaws the option 'eq' or 'observe'$/,
      );
    }
    await checkLaws(
      law([
        new Map([
          [1, 1],
          [2, 2],
        ]),
        new Map([
          [2, 2],
          [1, 1],
        ]),
      ]),
      n,
    );
  });

  it.each([
    [new Date(1), new Date(2)],
    [new Set([1]), new Set([2])],
    [new Map([[1, 1]]), [[1, 1]]],
    [Option.some(undefined), Option.none],
    [new Error("a"), new Error("b")],
    [new TypeError("a"), new RangeError("a")],
    [/a/, /b/],
    [K.Ior.left(1), K.Ior.both(1, undefined)],
    [{}, null],
  ])("tells %s from %s", async (a, b) => {
    const law = (sides: [unknown, unknown]): Law<unknown>[] => [{ name: "same", inputs: [], claim: () => sides }];
    await expect(checkLaws(law([a, b]), n)).rejects.toThrow("same fails");
    await checkLaws(
      law([
        { a, b },
        { b, a },
      ]),
      n,
    );
  });
});
