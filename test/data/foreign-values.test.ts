// Values that this copy of the package did not make as they are: another copy's, structured clones and proxies.
import * as K from "kindred-ts";
import { describe, expect, it } from "vitest";
import { reactive } from "@vue/reactivity";
import { secondCopy, untyped } from "../support.js";

const other = await secondCopy();
const { Arr, Dict, Either, Eq, Hash, Num, Option, Ord, Show, Str, summon, Validated } = K;

type Make = <A extends object>(build: (library: typeof K) => A) => A;
const fromCopy: Make = (build) => build(other);
const cloned: Make = (build) => structuredClone(build(K));
const proxied: Make = (build) => untyped(reactive(build(K)));

describe.each([
  ["another copy's value", fromCopy],
  ["a structured clone", cloned],
  ["a reactive proxy", proxied],
])("instances read %s", (_, make) => {
  const [option, either, validated] = [Option(Num), Either(Str, Num), Validated(Str, Num)];
  const rows: [
    K.Eq<any> & K.Ord<any> & K.Hash<any> & K.Show<any>,
    K.Applicative<any>,
    K.Traversable<any>,
    (library: typeof K) => object[],
  ][] = [
    [
      K.summonAll(Ord(option), Hash(option), Show(option)),
      Option.monad,
      Option.traversable,
      (it) => [it.Option.none, it.Option.some(1)],
    ],
    [
      K.summonAll(Ord(either), Hash(either), Show(either)),
      Either.monad(),
      Either.traversable(),
      (it) => [it.Either.left("a"), it.Either.right(1)],
    ],
    [
      K.summonAll(Ord(validated), Hash(validated), Show(validated)),
      Validated.applicative(),
      Validated.traversable(),
      (it) => [it.Validated.invalid("a", "b"), it.Validated.valid(1)],
    ],
  ];

  it("as they read our own", () => {
    for (const [value, applicative, traversable, build] of rows) {
      const results = ([failed, passed]: object[]) =>
        [failed, passed].flatMap((it) => [
          build(K).map((own) => [value.equals(own, it), value.compare(it, own)]),
          value.hash(it),
          value.show(it),
          String(applicative.map(it, (n: number) => n + 1)),
          String(applicative.map2(it, failed, Math.max)),
          String(applicative.map2(passed, it, Math.max)),
          traversable.toArray(it),
        ]);
      expect(results(make(build))).toEqual(results(build(K)));
    }
  });

  it("in the classes that only some of the types have", () => {
    const [none, some, left, right, invalid] = make(
      (it) =>
        [
          it.Option.none,
          it.Option.some(1),
          it.Either.left("a"),
          it.Either.right(1),
          it.Validated.invalid("a"),
        ] as const,
    );
    expect(summon(Eq(option)).equals(Option.alternative.combineK(none, some), Option.some(1))).toBe(true);
    expect(Either.semigroupK<string>().combineK(left, right).tag).toBe("right");
    expect(Either.monad<string>().attempt(left)).toEqual(Either.right(Either.left("a")));
    expect(Either.bifunctor.bimap(left, (text: string) => text.length, String)).toEqual(Either.left(1));
    expect(Validated.bifunctor.bimap(invalid, (text: string) => text.length, String)).toEqual(Validated.invalid(1));
    expect(Arr.filterable.filterMap([none, some], (it) => it)).toEqual([1]);
    expect(Dict.filterable.filterMap({ none, some }, (it) => it)).toEqual({ some: 1 });
    const sum = K.gen(Either.monad(), function* (bind) {
      return (yield* bind(right)) + (yield* bind(Either.fromOption(some, () => "none")));
    });
    expect(sum).toEqual(Either.right(2));
  });
});

describe.each([
  ["another copy", fromCopy],
  ["a reactive proxy", proxied],
])("a step from %s", (_, make) => {
  it("runs in our chains and blocks", () => {
    const tick = make((it) => it.State.from((n: number) => [n + 1, n]));
    const block = K.gen(K.State.monad<number>(), function* (bind) {
      return [yield* bind(tick), yield* bind(make((it) => it.State.pure<number, string>("a")))];
    });
    expect(block.tap(() => tick).run(0)).toEqual([2, [0, "a"]]);
    expect(K.Eval.defer(() => make((it) => it.Eval.later(() => 1))).run()).toBe(1);
    expect(
      K.Reader.pure(1)
        .flatMap(() => make((it) => it.Reader.ask<string>().local(String)))
        .run(2),
    ).toBe("2");
    expect(
      make((it) => it.Writer.tell("a"))
        .flatMap(() => K.Writer.tell("b"))
        .run()[0],
    ).toEqual(["a", "b"]);
  });

  it("runs in our stacks", async () => {
    const refused = make((it) =>
      it.ReaderT.from((n: number) => it.EitherT.lift(it.Task.pure(n)).flatMap(it.EitherT.fail)),
    );
    const base = make((it) => it.EitherT.monad<K.TaskK, number>());
    const block = K.gen(K.ReaderT.monad(), function* (bind) {
      yield* bind(refused);
    });
    expect(String(await K.ReaderT.monadError(base).attempt(untyped(block)).run(base, 7).run(K.Task.monad).run())).toBe(
      "Right(Left(7))",
    );
  });
});
