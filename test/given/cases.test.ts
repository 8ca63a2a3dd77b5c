// Problems from Scala users. Each is written with the public API alone, and no cast.
import {
  Arr,
  Bool,
  ByName,
  bySupertype,
  classToken,
  given,
  hole,
  lazyGiven,
  MaybeGiven,
  newtype,
  NotGiven,
  Num,
  Option,
} from "kindred-ts";
import {
  Ord,
  preciseGiven,
  provide,
  rule,
  sameToken,
  scope,
  Show,
  Str,
  summon,
  summonEach,
  summoner,
  trySummon,
} from "kindred-ts";
import { Pair, typeConstructor, typeToken, variable } from "kindred-ts";
import type {
  Abstract,
  Apply,
  ConstK,
  Defined,
  Kind,
  Kind2,
  Member,
  OptionK,
  PromiseK,
  TypeOf,
  TypeToken,
} from "kindred-ts";
import { describe, expect, expectTypeOf, it, vi } from "vitest";

const A = variable("A");
const Opaque = typeToken("Opaque").of<symbol>();

interface Convert<From, To> {
  readonly convert: (value: From) => To;
}
interface ConvertK extends Kind2 {
  readonly type: Convert<this["arg1"], this["arg2"]>;
}
const Convert = typeConstructor("Convert").of2<ConvertK>();

it("orders a list of lists by its items, and names an item with no order", () => {
  expect(Ord.sort(summon(Ord(Arr(Arr(Num)))), [[[2]], [[1, 3]], [[1]]])).toEqual([[[1]], [[1, 3]], [[2]]]);
  // @ts-expect-error "No given Ord<Opaque>, needed by Ord<Arr<Opaque>>"
  const refused = () => summon(Ord(Arr(Opaque)));
  expect(refused).toThrow(/^No given Ord<Opaque>, needed by Ord<Arr<Opaque>>$/);
});

it("keeps a precise given's own type", () => {
  const found = scope(preciseGiven(Show(Num), { show: (n) => n.toString(16), radix: 16 as const })).summon(Show(Num));
  expectTypeOf(found.radix).toEqualTypeOf<16>();
  expect(found.radix).toBe(16);
});

describe("a costly or self-referring given", () => {
  it("is built on first use, once for all scopes", () => {
    const make = vi.fn(() => Show.make<symbol>({ show: () => "?" }));
    const app = scope(lazyGiven(Show(Opaque), make));
    expect(make).toHaveBeenCalledTimes(0);
    expect(app.summon(Show(Opaque))).toBe(app.extend().summon(Show(Opaque)));
    expect(make).toHaveBeenCalledTimes(1);
  });

  it("refers to itself through a by-name need", () => {
    type Rose = { readonly children: readonly Rose[] };
    const Rose = typeToken("Rose").of<Rose>();
    const app = scope(
      rule(Show(Rose), [ByName(Show(Arr(Rose)))], (list) => ({ show: (rose) => `*${list().show(rose.children)}` })),
    );
    const rose = { children: [{ children: [] }] };
    expect([app.summon(Show(Rose)).show(rose), app.summon(Show(Arr(Rose))).show([rose])]).toEqual([
      "*[*[]]",
      "[*[*[]]]",
    ]);
  });
});

it("applies a rule only where another instance is absent, and passes an optional one where present", () => {
  const Label = typeConstructor("Label").of<ConstK<string>>();
  const unordered = scope(rule(Label(A), [NotGiven(Ord(A))], () => "unordered"));
  expect(unordered.summon(Label(Opaque))).toBe("unordered");
  // @ts-expect-error "Unwanted given Ord<number>, needed by Label<number>"
  const refused = () => unordered.summon(Label(Num));
  expect(refused).toThrow("Unwanted given Ord<number>, needed by Label<number>");
  const either = scope(
    rule(Label(A), [MaybeGiven(Ord(A))], (ord) =>
      ord.match({ none: () => "no", some: (found) => typeof found.compare }),
    ),
  );
  expect([either.summon(Label(Num)), either.summon(Label(Opaque))]).toEqual(["function", "no"]);
});

it("takes the more specific of two givens, refuses equals, and builds a covariant class at the type asked for", () => {
  const [any, lines] = [given(Show(Arr(A)), { show: () => "any" }), given(Show(Arr(Str)), { show: () => "lines" })];
  expect([
    scope(any, lines)
      .summon(Show(Arr(Str)))
      .show([]),
    scope(any, lines)
      .summon(Show(Arr(Num)))
      .show([]),
  ]).toEqual(["lines", "any"]);
  // @ts-expect-error "Ambiguous givens for Show<Arr<string>>"
  const refused = () => scope(lines, lines).summon(Show(Arr(Str)));
  expect(refused).toThrow("Ambiguous givens for Show<Arr<string>>");

  interface ParserK extends Kind {
    readonly type: (text: string) => this["arg"];
  }
  const Parser = typeConstructor("Parser").of<ParserK>();
  const parsers = scope(
    given(Convert(Str, Num), { convert: Number }),
    rule(Parser(A), [Convert(Str, A)], (via) => via.convert),
  );
  expectTypeOf(parsers.summon(Parser(Num))).toEqualTypeOf<(text: string) => number>();
  expect(parsers.summon(Parser(Num))("7")).toBe(7);
});

it("picks a converter with a higher-kinded member by a case object, also one of a narrower type", async () => {
  interface Converter<Case> {
    readonly Out?: Abstract<Kind>;
    readonly accepts?: (chosen: Case) => void;
  }
  interface ConverterOf<Case, F extends Kind> extends Converter<Case> {
    readonly Out?: Defined<F>;
    readonly create: <T>(value: T) => Apply<F, T>;
  }
  interface ConverterK extends Kind {
    readonly type: Converter<this["arg"]>;
  }
  const Converter = typeConstructor("Converter").of<ConverterK>();
  const [CaseA, CaseB] = [typeToken("A").of<{ a: true }>(), typeToken("B").of<{ b: true }>()];
  const SpecialA = typeToken("SpecialA").of<{ a: true; special: true }>().subtypeOf(CaseA);
  const toOption: ConverterOf<{ a: true }, OptionK> = { create: Option.some };
  const toPromise: ConverterOf<{ b: true }, PromiseK> = { create: (value) => new Promise((resolve) => resolve(value)) };
  const converter = scope(
    preciseGiven(Converter(CaseA), toOption),
    preciseGiven(Converter(CaseB), toPromise),
    bySupertype(Converter),
  ).summoner(Converter);

  const [a, b, special] = [converter(CaseA).create("test"), converter(CaseB).create("test"), converter(SpecialA)];
  expectTypeOf([a, b] as const).toEqualTypeOf<readonly [Option<string>, Promise<string>]>();
  expectTypeOf<Member<typeof special, "Out">>().toEqualTypeOf<OptionK>();
  expect([a, await b, special.create("test")]).toEqual([Option.some("test"), "test", Option.some("test")]);
});

it("keeps an output member through a class's constructor", () => {
  interface Source<In> {
    readonly Out?: Abstract;
    readonly load: (input: In) => Member<this, "Out">;
  }
  interface SourceOf<In, Out> extends Source<In> {
    readonly Out?: Defined<Out>;
  }
  interface SourceK extends Kind {
    readonly type: Source<this["arg"]>;
  }
  class Finder<In, S extends Source<In>> {
    constructor(readonly source: S & Source<In>) {}
    find(input: In): Member<S, "Out"> {
      const source: S = this.source;
      return source.load(input);
    }
  }
  const Source = typeConstructor("Source").of<SourceK>();
  const dates: SourceOf<number, Date> = { load: (time) => new Date(time) };
  const words: SourceOf<string, string[]> = { load: (text) => text.split(" ") };
  const app = scope(preciseGiven(Source(Num), dates), preciseGiven(Source(Str), words));
  expect(new Finder(app.summon(Source(Num))).find(0).getUTCFullYear()).toBe(1970);
  expect(new Finder(app.summon(Source(Str))).find("a b").join("+")).toBe("a+b");
});

it("gives each class that cannot be changed its own builder, and each primitive", () => {
  interface BuilderK extends Kind {
    readonly type: { readonly build: unknown };
  }
  const Builder = typeConstructor("Builder").of<BuilderK>();
  const [Link, Digits] = [classToken("URL", URL), classToken("Number", Number)];
  const builder = scope(
    preciseGiven(Builder(Link), { build: (host: string) => new URL(`https://${host}`) }),
    preciseGiven(Builder(Digits), { build: (tens: number, ones: number) => tens * 10 + ones }),
  ).summoner(Builder);
  expect([builder(Link).build("example.org").host, builder(Digits).build(4, 2).toFixed()]).toEqual([
    "example.org",
    "42",
  ]);
});

it("passes a companion as the type, to one generic function", () => {
  interface BlankK extends Kind {
    readonly type: this["arg"];
  }
  const Blank = typeConstructor("Blank").of<BlankK>();
  class TheClass {
    readonly made = true;
  }
  const Text = classToken("String", String).with((self) => [given(Blank(self), "")]);
  const Own = classToken("TheClass", TheClass).with((self) => [given(Blank(self), new TheClass())]);
  const f = summoner(Blank);
  expectTypeOf([f(Text), f(Own)] as const).toEqualTypeOf<readonly [string, TheClass]>();
  expect([f(Text), f(Own).made]).toEqual(["", true]);
});

it("generates an id of its own type from a prefix and a constructor", () => {
  const idCompanion = <Id>(prefix: string, make: (text: string) => Id) => ({
    generate: () => make(`${prefix}-${crypto.randomUUID()}`),
  });
  const [chair, table] = [newtype("ChairId").of<string>(), newtype("TableId").of<string>()];
  const ChairId = idCompanion("CHAIR", chair.wrap);
  const id: TypeOf<typeof chair> = ChairId.generate();
  expect(id).toMatch(/^CHAIR-[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
  // @ts-expect-error Property 'TableId' is missing
  const _other: TypeOf<typeof table> = id;
});

it("converts between number and string, and any type to itself", () => {
  class Amount<From> {
    readonly value: number;
    constructor(
      private readonly ops: { readonly to: Convert<From, number>; readonly back: Convert<number, From> },
      from: From,
    ) {
      this.value = ops.to.convert(from);
    }
    back(): From {
      return this.ops.back.convert(this.value);
    }
  }
  const app = scope(
    given(Convert(Num, Str), { convert: String }),
    given(Convert(Str, Num), { convert: Number }),
    given(Convert(A, A), { convert: (value) => value }),
  );
  const fromNumber = new Amount(app.summonEach({ to: Convert(Num, Num), back: Convert(Num, Num) }), 512);
  const fromText = new Amount(app.summonEach({ to: Convert(Str, Num), back: Convert(Num, Str) }), "256");
  expect([fromNumber.value, fromNumber.back(), fromText.value, fromText.back()]).toEqual([512, 512, 256, "256"]);
});

it("constructs any subtype from a message, or from whatever has a Show", () => {
  const wrap = <E extends Error, T>(Make: new (message: string) => E, show: Show<T>, value: T): E =>
    new Make(show.show(value));
  class Coded extends Error {
    constructor(readonly code: number) {
      super();
    }
  }
  expectTypeOf(wrap(RangeError, summon(Show(Str)), "plain")).toEqualTypeOf<RangeError>();
  expect(wrap(RangeError, summon(Show(Arr(Num))), [1])).toStrictEqual(new RangeError("[1]"));
  // @ts-expect-error 'typeof Coded' is not assignable to parameter
  wrap(Coded, summon(Show(Str)), "text");
});

it("types a converter's output as the one case of a union that it gives", () => {
  type Cell = { kind: "text"; text: Option<string> } | { kind: "count"; count: number };
  const TextCell = typeToken("TextCell").of<Extract<Cell, { kind: "text" }>>();
  const app = scope(
    given(Convert(Bool, TextCell), {
      convert: (flag) => ({ kind: "text", text: Option.some(String(flag).toUpperCase()) }),
    }),
  );
  const cell = app.summon(Convert(Bool, hole)).convert(true);
  expectTypeOf(cell).toEqualTypeOf<{ kind: "text"; text: Option<string> }>();
  expect(cell.text).toEqual(Option.some("TRUE"));
});

it("makes the token for an Option of a token known only at run time", () => {
  const describeOption = <T>(token: TypeToken<T>, value: T) => {
    const wrapped: TypeToken<Option<T>> = Option(token);
    const doubled = sameToken(wrapped, Option(Num))
      ?.coerce(Option.some(value))
      .map((n) => n * 2);
    const show: TypeToken<Show<Option<T>>> = Show(wrapped);
    return [String(wrapped), doubled, trySummon(show).map((found) => found.show(Option.some(value)))];
  };
  expect(describeOption(Num, 2)).toEqual(["Option<number>", Option.some(4), Option.some("Some(2)")]);
  expect(describeOption(Opaque, Symbol())).toEqual(["Option<Opaque>", undefined, Option.none]);
});

it("picks extension methods by the static type, and touches no prototype", () => {
  interface PairOps<C> {
    readonly keysOf: (collection: C) => string;
  }
  interface PairOpsK extends Kind {
    readonly type: PairOps<this["arg"]>;
  }
  class Table {
    constructor(readonly pairs: readonly (readonly [string, number])[]) {}
  }
  class SortedTable extends Table {}
  const PairOps = typeConstructor("PairOps").of<PairOpsK>();
  const Plain = classToken("Table", Table);
  const Sorted = classToken("SortedTable", SortedTable).subtypeOf(Plain);
  const ops = scope(
    given(PairOps(Arr(Pair(A, variable("B")))), { keysOf: (pairs) => pairs.map(([first]) => String(first)).join() }),
    given(PairOps(Plain), { keysOf: (table) => table.pairs.map(([name]) => name).join() }),
    given(PairOps(Sorted), {
      keysOf: (table) =>
        table.pairs
          .map(([name]) => name)
          .sort()
          .join(),
    }),
  ).summoner(PairOps);
  const table = new SortedTable([
    ["b", 1],
    ["a", 2],
  ]);
  expect([ops(Sorted).keysOf(table), ops(Plain).keysOf(table), ops(Arr(Pair(Str, Num))).keysOf(table.pairs)]).toEqual([
    "a,b",
    "b,a",
    "b,a",
  ]);
  expect("keysOf" in table).toBe(false);
  // @ts-expect-error "No given PairOps<Arr<number>>"
  const refused = () => ops(Arr(Num));
  expect(refused).toThrow("No given PairOps<Arr<number>>");
});

it("takes an object, a class instance or a bare function as an instance, and a structural type as a token", () => {
  type Increment<T> = ((value: T) => T) | { increment(value: T): T };
  interface IncrementK extends Kind {
    readonly type: Increment<this["arg"]>;
  }
  const Increment = typeConstructor("Increment").of<IncrementK>();
  const increment = <T>(by: Increment<T>, value: T): T => (typeof by === "function" ? by(value) : by.increment(value));
  class Suffix {
    readonly #text = "+";
    increment(value: string) {
      return value + this.#text;
    }
  }
  const Lookup = typeToken("Lookup").of<{ get(name: string): number | undefined; values(): Iterable<number> }>();
  const app = scope(
    given(Increment(Num), (n) => n + 1),
    given(Increment(Bool), { increment: () => true }),
    given(Increment(Str), new Suffix()),
    given(Show(Lookup), { show: (lookup) => `${lookup.get("a")} of ${[...lookup.values()].length}` }),
  );
  const { n, b, s } = app.summonEach({ n: Increment(Num), b: Increment(Bool), s: Increment(Str) });
  expect([increment(n, 1), increment(b, false), increment(s, "a")]).toEqual([2, true, "a+"]);
  expect(app.summon(Show(Lookup)).show(new Map([["a", 1]]))).toBe("1 of 1");
});

it("gives a function its context once, and keeps its other parameters", () => {
  const Locale = typeToken("Locale").of<{ readonly separator: string }>();
  const tag = <T>(locale: TypeOf<typeof Locale>, item: T, times: number): [T, string] => [
    item,
    locale.separator.repeat(times),
  ];
  const local = provide(scope(given(Locale, { separator: "," })).summon(Locale), tag);
  expectTypeOf(local(new Date(), 1)).toEqualTypeOf<[Date, string]>();
  expect(local("a", 2)).toEqual(["a", ",,"]);
});

it("lets a token pick an array's representation", () => {
  interface Filler<T> {
    readonly fill: (count: number, item: T) => ArrayLike<T>;
  }
  interface FillerK extends Kind {
    readonly type: Filler<this["arg"]>;
  }
  const Filler = typeConstructor("Filler")
    .of<FillerK>()
    .with((self) => [
      preciseGiven(self(Num), { fill: (count: number, item: number) => new Float64Array(count).fill(item) }),
      given(self(A), { fill: (count, item) => Array.from({ length: count }, () => item) }),
    ]);
  const { numbers, words } = summonEach({ numbers: Filler(Num), words: Filler(Str) });
  expectTypeOf(numbers.fill(2, 7)).toExtend<Float64Array>();
  expectTypeOf(words.fill(2, "a")).toEqualTypeOf<ArrayLike<string>>();
  expect([numbers.fill(2, 7), words.fill(2, "a")]).toStrictEqual([Float64Array.of(7, 7), ["a", "a"]]);
});

it("adapts one library's class to another's and back, with no loop, once for each type", () => {
  interface OursK extends Kind {
    readonly type: Record<"plus", (a: this["arg"], b: this["arg"]) => this["arg"]>;
  }
  interface TheirsK extends Kind {
    readonly type: Record<"add", (a: this["arg"], b: this["arg"]) => this["arg"]>;
  }
  const [Ours, Theirs] = [typeConstructor("Ours").of<OursK>(), typeConstructor("Theirs").of<TheirsK>()];
  let adapted = 0;
  const app = scope(
    given(Theirs(Num), { add: (a, b) => a + b }),
    given(Ours(Str), { plus: (a, b) => a + b }),
    rule(Ours(A), [Theirs(A)], (theirs) => (adapted++, { plus: theirs.add })),
    rule(Theirs(A), [Ours(A)], (ours) => (adapted++, { add: ours.plus })),
    rule(Show(A), [Ours(A)], () => ({ show: String })),
  );
  expect([
    app.summon(Ours(Num)).plus(1, 2),
    app.summon(Theirs(Str)).add("a", "b"),
    app.summon(Show(Num)).show(1),
  ]).toEqual([3, "ab", "1"]);
  expect([app.summon(Ours(Num)).plus(0, 0), adapted]).toEqual([0, 2]);
  // @ts-expect-error "Cyclic givens for Ours<boolean>, needed by Theirs<boolean>, needed by Ours<boolean>"
  const refused = () => app.summon(Ours(Bool));
  expect(refused).toThrow("Cyclic givens for Ours<boolean>, needed by Theirs<boolean>, needed by Ours<boolean>");
});
