import fc from "fast-check";
import * as K from "kindred-ts";
import {
  Arr,
  Either,
  Eq,
  Foldable,
  Functor,
  generic,
  given,
  Int,
  Option,
  scope,
  Str,
  struct,
  summon,
  Traversable,
} from "kindred-ts";
import * as L from "kindred-ts/laws";
import { describe, expect, it } from "vitest";
import { found } from "../codec/helpers.js";
import { Answer, leaf, Nested, Node, Remote, Result, Rose, Slice, Twice } from "../codec/generic-models.js";
import { untyped } from "../support.js";

const Mix = generic("Mix").as((A) =>
  struct("Mix", {
    options: Arr(Option(A)),
    list: K.nullable(Arr(A)),
    note: K.optional(struct("Note", { it: A })),
    byName: K.Dict(Node(A)),
    page: Slice(Remote(A)),
    row: K.tuple(Str, A, A),
    either: Either(Str, A),
    preset: K.withDefault(Arr(A), []),
    kept: K.SetOf(Str),
  }),
);

const tree: Node<number> = { value: 1, children: [leaf(2), { value: 3, children: [leaf(4)] }] };

const kinds = [Slice, Remote, Answer, Twice, Node, Mix].map((kind) => [kind, untyped(kind)(Int)]);

describe.each([...kinds, [Result(Str), Result(Str, Int)], [Rose(Str), Rose(Str, Int)]])(
  "%s",
  (kind: any, model: any) => {
    it("has a lawful Functor, Foldable and Traversable", async () => {
      const values: fc.Arbitrary<any> = found(L.Arbitrary(model));
      const laws = [
        ...L.functorLaws(found<any>(Functor(kind))),
        ...L.foldableLaws(found<any>(Foldable(kind))),
        ...L.traversableLaws(found<any>(Traversable(kind))),
      ];
      await expect(L.checkLaws(laws, values, { seed: 1, runs: 15 })).resolves.toBeUndefined();
      // What it maps is still a value of the description.
      const [value] = fc.sample(values, { seed: 1, numRuns: 1 });
      expect(
        found<any>(Eq(model)).equals(
          found<any>(Functor(kind)).map(value, (n: number) => n),
          value,
        ),
      ).toBe(true);
    });
  },
);

describe("a derived class of constructors", () => {
  const mix = {
    options: [Option.some(1), Option.none],
    list: null,
    byName: { k: leaf(2) },
    page: { items: [{ tag: "ok", value: 3 }, { tag: "loading" }], total: 9 },
    row: ["s", 4, 5],
    either: Either.right(6),
    preset: [7],
    kept: new Set(["s"]),
  } as const;

  it("reaches every item, in the order of the fields", () => {
    expect(summon(Foldable(Mix)).toArray<number>(mix)).toEqual([1, 2, 3, 4, 5, 6, 7]);
    expect(summon(Functor(Mix)).map(mix, (n: number) => -n)).toStrictEqual({
      ...mix,
      options: [Option.some(-1), Option.none],
      byName: { k: leaf(-2) },
      page: { items: [{ tag: "ok", value: -3 }, { tag: "loading" }], total: 9 },
      row: ["s", -4, -5],
      either: Either.right(-6),
      preset: [-7],
    });
  });

  it("keeps an item that is mapped to undefined or null", () => {
    const { map } = summon(Functor(Mix));
    for (const absent of [undefined, null])
      expect(
        summon(Foldable(Mix)).toArray(
          map(
            map({ ...mix, note: { it: 0 } }, () => absent),
            () => 1,
          ),
        ),
      ).toHaveLength(8);
  });

  it("stops a traversal at the first failure", () => {
    const seen: number[] = [];
    const check = (n: number) => (seen.push(n), n < 3 ? Either.right(n) : Either.left(`big ${n}`));
    expect(summon(Traversable(Node)).traverse(Either.monad<string>(), tree, check)).toEqual(Either.left("big 3"));
    expect(seen).toEqual([1, 2, 3]);
  });

  it("uses a scope's instance for a constructor inside it", () => {
    const backwards = scope(given(Functor(Arr), { map: (all, f) => all.map((each) => f(each)).toReversed() }));
    expect(
      backwards
        .summon(Functor(Node))
        .map(tree, (n) => n)
        .children.map(({ value }) => value),
    ).toEqual([3, 2]);
  });

  it("maps a function's result, which it cannot fold", () => {
    const Source = generic("Source").as((A) => struct("Source", { run: K.Fn(Str, A) }));
    expect(
      summon(Functor(Source))
        .map({ run: (text: string) => text.length }, (n) => n + 1)
        .run("ab"),
    ).toBe(3);
    expect(K.explain(Foldable(Source))).toBe("No given Foldable<Fn<string>>, needed by Source.run");
  });

  it("names the field that has no instance", () => {
    const refusal = (field: (A: any) => any) =>
      K.explain(Functor(generic("Bad").as((A) => struct("Bad", { it: field(A) }))));
    expect(refusal((A) => Arr(K.SetOf(A)))).toBe("No given Functor<Set>, needed by Bad.it[]");
    expect(refusal(K.optional)).toBe("No given Functor<Optional>, needed by Bad.it");
    expect(refusal(K.nullable)).toBe("No given Functor<Nullable>, needed by Bad.it");
    expect(refusal((A) => K.Fn(A, Str))).toBe("No given Functor<Fn<?item, string>>, needed by Bad.it");
    expect(refusal((A) => K.constrain(Arr(A), { minLength: 1 }))).toBe(
      "No given Functor<Constrained>, needed by Bad.it",
    );
    expect(K.explain(Functor(Nested))).toBe("No given Functor<Nested>");
  });

  it("refuses a value that holds itself", () => {
    const loop: any = leaf(1);
    loop.children.push(loop);
    expect(() => summon(Functor(Node)).map(loop, String)).toThrow(K.NestingError);
  });

  it("goes through a long list on a small stack", () => {
    const items = Array.from({ length: 100_000 }, (_, at) => at);
    expect(summon(Traversable(Slice)).traverse(Option.monad, { items, total: 0 }, Option.some)).toEqual(
      Option.some({ items, total: 0 }),
    );
  });
});
