import fc from "fast-check";
import * as K from "kindred-ts";
import {
  Arr,
  Decoder,
  Encoder,
  Eq,
  given,
  Hash,
  Int,
  Monoid,
  Num,
  Option,
  Ord,
  scope,
  Show,
  Str,
  struct,
  summon,
} from "kindred-ts";
import * as L from "kindred-ts/laws";
import { Arbitrary, checkLaws } from "kindred-ts/laws";
import { describe, expect, it } from "vitest";
import { holds, untyped } from "../support.js";
import { found } from "./helpers.js";
import { Chain, Even, everyModel, Expr, Level, Levels, Person, Shape, Tree, UserId } from "./models.js";
import { realModels } from "./real-models.js";

describe.each([...everyModel, ...realModels].map((model) => [String(model), model] as const))("%s", (_, model) => {
  it("has lawful instances, and comes back equal from JSON text", async () => {
    const codec = { ...found(Encoder(model)), ...found(Decoder(model)) };
    const laws = [
      ...L.eqLaws(found(Eq(model))),
      ...L.ordLaws(found(Ord(model))),
      ...L.hashLaws(found(Hash(model))),
      ...L.showLaws(found(Show(model))),
    ];
    await checkLaws(laws, found(Arbitrary(model)), { seed: 1, runs: 15 });
    await expect(
      checkLaws(L.codecLaws(codec), found(Arbitrary(model)), { seed: 1, eq: found(Eq(model)) }),
    ).resolves.toBeUndefined();
  });

  it("has a decoder that no JSON value makes throw, near misses included", () => {
    const [{ decode }, { encode }] = [found(Decoder(model)), found(Encoder(model))];
    const damaged = fc
      .tuple(found(Arbitrary(model)), fc.nat(8), fc.jsonValue({ maxDepth: 1 }))
      .map(([value, at, junk]) => JSON.parse(JSON.stringify(encode(value)), (__, part) => (at-- === 0 ? junk : part)));
    holds(
      fc.property(fc.oneof(fc.jsonValue(), damaged), (json) =>
        decode(json).match({ left: ({ issues }) => issues.length > 0, right: (value) => encode(value) !== undefined }),
      ),
    );
  });
});

describe("derived instances", () => {
  it("combine field by field, through newtypes and recursion", async () => {
    type Stats = {
      readonly id: K.TypeOf<typeof UserId>;
      readonly both: readonly [number, readonly string[]];
      readonly rest: Option<Stats>;
    };
    const Stats = K.recursive("Stats")
      .of<Stats>()
      .as((self) => struct("Stats", { id: UserId, both: K.tuple(Int, Arr(Str)), rest: Option(self) }));
    expect(summon(Monoid(Stats)).empty).toEqual({ id: "", both: [0, []], rest: Option.none });
    await checkLaws(
      [...L.monoidLaws(summon(Monoid(Stats))), ...L.semigroupLaws(summon(K.Semigroup(Stats)))],
      summon(Arbitrary(Stats)),
      { seed: 1 },
    );
  });

  it("tell values apart by any field, and order a union by case and then by fields", () => {
    const ada = { name: "Ada", age: 36, tags: ["x"] };
    for (const change of [{ name: "" }, { age: 0 }, { email: "" }, { tags: [] }])
      expect(summon(Eq(Person)).equals(ada, { ...ada, ...change })).toBe(false);
    const shapes: K.TypeOf<typeof Shape>[] = [
      { kind: "circle", radius: 1 },
      { kind: "circle", radius: 9 },
      { kind: "square", side: 0 },
      { kind: "dot" },
    ];
    expect(Ord.sort(summon(Ord(Shape)), shapes.toReversed())).toEqual(shapes);
    expect(() => summon(Ord(Shape)).compare(untyped({ kind: "oval" }), shapes[0]!)).toThrow(
      "This value is not a case of Shape",
    );
    expect(summon(Show(K.tuple(Person, Levels, UserId))).show([ada, Level.High, UserId.wrap("u")])).toBe(
      "(Person(name = Ada, age = 36, email = undefined, tags = [x]), High, u)",
    );
  });

  it("use a hand-written instance at any depth, and after any refinement", () => {
    const Secret = K.newtypeOf("Secret", Str).with((self) => [given(Show(self), { show: () => "***" })]);
    const Long = K.refine(
      "Longer",
      K.refine("Long", Secret, (text) => text.length > 1),
      (text) => text.length > 2,
    );
    const Account = struct("Account", {
      keys: Arr(K.optional(K.union("Key", "is", { api: { text: Long, uses: Even } }))),
    });
    const account = summon(Decoder(Account)).decode({ keys: [{ is: "api", text: "abc", uses: 2 }] });
    const app = scope(given(Show(Num), { show: (n) => `#${n}` }));
    expect(account.map(app.summon(Show(Account)).show)).toEqual(
      K.Either.right("Account(keys = [Key.api(text = ***, uses = #2)])"),
    );
    expect(
      scope(given(Show(Shape.cases.dot), { show: () => "." }))
        .summon(Show(Arr(Shape)))
        .show([{ kind: "dot" }]),
    ).toBe("[.]");
  });

  it("prefer a type's own Ord to a derived Eq, inside a recursive type too", () => {
    const Loose = Tree.with((self) => [
      given(
        Ord(self),
        Ord.contramap(Num.ord, (tree: Tree) => tree.value),
      ),
    ]);
    expect(
      summon(Eq(Loose)).equals({ value: 1, children: [] }, { value: 1, children: [{ value: 2, children: [] }] }),
    ).toBe(true);
  });

  it("name the path to a missing instance, as the checker does", () => {
    const Blob = K.typeToken("Blob").of<Uint8Array>();
    const Owner = struct("Person", { files: Arr(struct("File", { content: K.optional(Blob) })) });
    expect(K.explain(Ord(Owner))).toBe("No given Ord<Blob>, needed by Person.files[].content");
    expect(K.explain(Decoder(K.newtypeOf("Raw", Blob)))).toBe("No given Decoder<Blob>, needed by Decoder<Raw>");
    expect(K.explain(Show(K.nullable(K.literal("a"))))).toBe(
      "Show<Nullable<'a'>>: derivation in Show's companion\n  Show<'a'>: derivation in Show's companion",
    );
  });

  it("write the same JSON whichever goal was summoned first", () => {
    const [first, second] = [scope(), scope()];
    first.summon(Encoder(K.optional(Chain)));
    expect([first, second].map((app) => app.summon(Encoder(Chain)).encode({ next: {} }))).toEqual([
      { next: {} },
      { next: {} },
    ]);
  });

  it("refuse a cyclic value quickly, and take one 500 deep", () => {
    const cyclic: any = { op: "add" };
    cyclic.left = cyclic.right = cyclic;
    const deep = Array.from({ length: 500 }).reduce<Tree>((tree) => ({ value: 0, children: [tree] }), {
      value: 0,
      children: [],
    });
    const uses = <T>(ops: Ord<T> & Hash<T> & Show<T> & Encoder<T>, value: T) => [
      () => ops.compare(value, value),
      () => ops.hash(value),
      () => ops.show(value),
      () => ops.encode(value),
    ];
    for (const use of uses(K.summonAll(Ord(Expr), Hash(Expr), Show(Expr), Encoder(Expr)), cyclic))
      expect(use).toThrow(K.NestingError);
    for (const use of uses(K.summonAll(Ord(Tree), Hash(Tree), Show(Tree), Encoder(Tree)), deep))
      expect(use()).toBeDefined();
  });
});

it("derives a user's class that is a bare function, and one whose methods need `this`", () => {
  interface DiffK extends K.Kind {
    readonly type: (before: this["arg"], after: this["arg"]) => string[];
  }
  const Diff = K.typeConstructor("Diff")
    .of<DiffK>()
    .with((self) => [
      given(self(Num), (a, b) => (a === b ? [] : [`: ${a} to ${b}`])),
      K.derive(self, {
        product: (fields) => (a, b) =>
          fields.flatMap(({ name, get, instance }) => instance(get(a), get(b)).map((line) => `.${name}${line}`)),
        sum:
          (_, { caseOf }) =>
          (a, b) =>
            caseOf(a) === caseOf(b) ? caseOf(a).instance(a, b) : [`: ${caseOf(a).name} to ${caseOf(b).name}`],
      }),
    ]);
  const num = (value: number): Expr => ({ op: "num", value });
  const sum: Expr = { op: "add", left: num(1), right: num(2) };
  expect(summon(Diff(Expr))(sum, { op: "add", left: sum, right: num(3) })).toEqual([
    ".left: num to add",
    ".right.value: 2 to 3",
  ]);

  class Counter<T> {
    readonly #count: (value: T) => number;
    constructor(count: (value: T) => number) {
      this.#count = count;
    }
    count(value: T) {
      return this.#count(value);
    }
  }
  interface CounterK extends K.Kind {
    readonly type: Counter<this["arg"]>;
  }
  const Count = K.typeConstructor("Count")
    .of<CounterK>()
    .with((self) => [
      K.derive(self, {
        product: (fields) =>
          new Counter((whole) => fields.reduce((total, { get, instance }) => total + instance.count(get(whole)), 1)),
        sum: (_, { caseOf }) => new Counter((whole) => caseOf(whole).instance.count(whole)),
      }),
    ]);
  expect(summon(Count(Chain)).count({ next: { next: {} } })).toBe(4);
});

describe("arbitraries", () => {
  it("shrink, and reach every case of a recursive union", () => {
    expect(
      fc.check(
        fc.property(summon(Arbitrary(Person)), ({ tags }) => tags.length < 2),
        { seed: 1 },
      ).counterexample![0].tags,
    ).toEqual(["", ""]);
    expect(new Set(fc.sample(summon(Arbitrary(Expr)), { seed: 1, numRuns: 50 }).map(({ op }) => op))).toEqual(
      new Set(["add", "num"]),
    );
  });

  it("give up on a type with no value in reach", () => {
    type Endless = { readonly next: Endless };
    expect(() =>
      fc.sample(
        summon(
          Arbitrary(
            K.recursive("Endless")
              .of<Endless>()
              .as((self) => struct("Endless", { next: self })),
          ),
        ),
      ),
    ).toThrow("no finite value");
    const Refusing = K.classStruct("Refusing", {}, () => expect.unreachable());
    expect(() => fc.sample(summon(Arbitrary(Refusing)))).toThrow("write a given for Arbitrary<Refusing>");
    expect(() => fc.sample(summon(Arbitrary(K.refine("Rare", Int, () => false))))).toThrow(
      "write a given for Arbitrary<Rare>",
    );
  });
});

it("names a wrong argument of a description", () => {
  const U = untyped(K);
  expect(() => U.struct("S", { a: undefined })).toThrow("Argument 'a' must be a token (an import cycle");
  expect(() => U.struct("S", [Str])).toThrow("Argument 'fields' must be an object of named fields");
  expect(() => U.union("U", "kind", {})).toThrow("one or more cases");
  expect(() => U.union("U", "kind", { a: { kind: Str } })).toThrow(
    "Argument 'cases.a' must be free of a field named 'kind'",
  );
  expect(() => U.literal(NaN)).toThrow("Argument 'value' must be a string, a finite number");
  for (const members of [[], ["a", "a"]])
    expect(() => U.enumeration("E", members)).toThrow("one or more different values");
  expect(() =>
    U.summon(
      Show(
        U.recursive("R")
          .of()
          .as(() => Str),
      ),
    ),
  ).toThrow("Argument 'body' must be a description");
  expect(() => U.derive(Show, { sum: () => 1 })).toThrow("Argument 'product' must be a function");
  expect([Even.from(1), Even.from(2)]).toEqual([Option.none, Option.some(2)]);
});

it("reads back a recursive type whose body is optional", () => {
  type List = { readonly head: number; readonly tail: List } | undefined;
  const List = K.recursive("List")
    .of<List>()
    .as((self) => K.optional(K.struct("Cell", { head: K.Num, tail: self })));
  const list: List = { head: 1, tail: { head: 2, tail: undefined } };
  const json = K.summon(K.Encoder(List)).encode(list);
  expect(json).toEqual({ head: 1, tail: { head: 2, tail: null } });
  expect(K.summon(K.Decoder(List)).decode(json)).toEqual(K.Either.right(list));
});

it("holds a refinement to its base's own limits", () => {
  const Port = K.refine("Port", K.Int, (n) => n > 0);
  const Count = K.newtypeOf("Count", K.Int);
  const Many = K.refine("Many", Count, (n) => n > 1);
  const made = [
    Port.from(2),
    Port.from(1.5),
    Port.from(Infinity),
    Many.from(Count.wrap(2)),
    Many.from(Count.wrap(2.5)),
  ];
  expect(made.map(({ tag }) => tag)).toEqual(["some", "none", "none", "some", "none"]);
});
