// Which rule the search picks, in cases that are easy to get wrong. `type-tests/edges/given-choices.ts` has the types.
import { Arr, DateTime, Decoder, Either, EitherT, Eq, fallback, Functor, genericStruct, given, hole } from "kindred-ts";
import { Int, kindVariable, Monad, NotGiven, Num, Option, Ord, Outer, ReaderT, rule, ruleFor, scope } from "kindred-ts";
import { Show, Str, struct, summon, summonFor, tuple, typeConstructor, typeToken, variable } from "kindred-ts";
import type { Apply, ComposeK, Having, Kind, Kind2, PairK, Term, TypeOf } from "kindred-ts";
import { describe, expect, it, vi } from "vitest";
import { untyped } from "../support.js";

interface ConvertK extends Kind2 {
  readonly type: (value: this["arg1"]) => this["arg2"];
}
const Convert = typeConstructor("Convert").of2<ConvertK>();
const [A, B, F] = [variable("A"), variable("B"), kindVariable("F")];
const Secret = typeToken("Secret").of<string>();
const showing = (text: string) => () => ({ show: () => text });

describe("an output", () => {
  it("that is ambiguous keeps its rule in, so that no outer given answers in its place", () => {
    const inner = scope(
      given(Convert(Secret, Str), (secret) => secret),
      given(Convert(Secret, Num), (secret) => secret.length),
      rule(Show(A), [Convert(A, B), Show(B)], (convert, show) => ({ show: (value) => show.show(convert(value)) })),
    );
    const layered = scope(given(Show(Secret), { show: () => "outer" })).layer(inner);
    const message = "Ambiguous givens for Convert<Secret, _>, needed by Show<Secret>";
    expect([inner.explain(Show(Secret)), layered.explain(Show(Secret))]).toEqual([message, message]);
  });

  it("that is partly known is filled by a rule whose output is a variable", () => {
    const app = scope(given(Convert(A, A), (value) => value));
    expect(app.summon(Convert(Arr(Num), Arr(hole)))([1])).toEqual([1]);
    expect(app.explain(Convert(Num, Arr(hole)))).toBe("No given Convert<number, Arr<_>>");
  });
});

it("prefers the rule with the more specific need, in either order", () => {
  const plain = rule(Show(Arr(A)), [Eq(A)], showing("plain"));
  const sorted = rule(Show(Arr(A)), [Ord(A)], showing("sorted"));
  const found = [scope(plain, sorted).summon(Show(Arr(Num))), scope(sorted, plain).summon(Show(Arr(Num)))];
  expect(found.map((show) => show.show([]))).toEqual(["sorted", "sorted"]);
});

it("applies a rule with a NotGiven of its own goal only where there is no other instance", () => {
  const app = scope(rule(Show(A), [NotGiven(Show(A))], showing("?")));
  expect([app.summon(Show(Num)).show(1), app.summon(Show(Secret)).show("a")]).toEqual(["1", "?"]);
});

describe("a companion", () => {
  it("of a generic struct wins over derivation, at the argument that it names", () => {
    const Page = genericStruct("Page", (Item) => ({ items: Arr(Item) })).with((Page) => [
      given(Show(Page(Str)), { show: ({ items }) => items.join("+") }),
    ]);
    expect(summon(Show(Page(Str))).show({ items: ["a", "b"] })).toBe("a+b");
    expect(summon(Show(Page(Num))).show({ items: [1] })).toBe("Page<number>(items = [1])");
  });

  it("holds the givens for both directions between two types", () => {
    const Kelvin = typeToken("Kelvin").of<number>();
    const Celsius = typeToken("Celsius")
      .of<number>()
      .with((Celsius) => [
        given(Convert(Celsius, Kelvin), (degrees) => degrees + 273),
        given(Convert(Kelvin, Celsius), (degrees) => degrees - 273),
      ]);
    expect([summon(Convert(Celsius, Kelvin))(0), summon(Convert(Kelvin, Celsius))(0)]).toEqual([273, -273]);
  });

  it("may have the name that a built-in type prints with, beside that type", () => {
    const Day = struct("Date", { year: Int });
    const decoded = summon(Decoder(tuple(Day, DateTime))).decode([{ year: 1 }, "1970-01-01T00:00:00.000Z"]);
    expect(decoded).toEqual(Either.right([{ year: 1 }, new Date(0)]));
  });
});

describe("a fallback", () => {
  const lenient = scope(fallback(Show(A), [], showing("?")));

  it("loses to an outer scope, to the companions and to derivation", () => {
    const app = scope(given(Show(Secret), { show: () => "***" })).layer(lenient);
    expect(app.summon(Show(struct("Login", { tries: Int, secret: Secret }))).show({ tries: 1, secret: "a" })).toBe(
      "Login(tries = 1, secret = ***)",
    );
  });

  it("answers for the part that has no instance, and not for the whole", () => {
    expect(lenient.summon(Show(Arr(tuple(Num, Secret)))).show([[1, "a"]])).toBe("[(1, ?)]");
  });

  it("loses to one in an inner scope or a more specific one, unless that one lacks a need", () => {
    const found = [
      lenient.extend(fallback(Show(A), [], showing("inner"))).summon(Show(Secret)),
      lenient.extend(fallback(Show(A), [Eq(A)], showing("inner"))).summon(Show(Secret)),
      scope(fallback(Show(A), [], showing("?")), fallback(Show(Secret), [], showing("own"))).summon(Show(Secret)),
    ];
    expect(found.map((show) => show.show("a"))).toEqual(["inner", "?", "own"]);
  });

  it("works in a companion, and for a subclass", () => {
    const Code = Secret.with((Code) => [fallback(Ord(Code), [], () => Str.ord)]);
    expect(summon(Eq(Arr(Code))).equals(["a"], ["a"])).toBe(true);
    expect(summon(Eq(Arr(Code))).equals(["a"], ["b"])).toBe(false);
  });

  it("does not hide an ambiguity, and is not built where it loses", () => {
    const build = vi.fn(showing("?"));
    const twice = given(Show(Secret), { show: () => "***" });
    const app = scope(fallback(Show(A), [], build), twice, twice);
    expect(app.explain(Show(Secret))).toBe("Ambiguous givens for Show<Secret>");
    expect(app.summon(Show(Num)).show(1)).toBe("1");
    expect(build).not.toHaveBeenCalled();
  });

  it("is named by explain", () => {
    expect(lenient.explain(Show(Secret))).toBe("Show<Secret>: fallback Show<?A> in scope 1");
  });
});

describe("Outer", () => {
  const around = (left: string, right: string) =>
    rule(Show(Num), [Outer(Show(Num))], (inner) => ({ show: (n) => left + inner.show(n) + right }));

  it("stacks decorators from the outermost scope inwards, at every depth", () => {
    const app = scope(given(Show(Num), { show: (n) => n.toString(16) }))
      .extend(around("<", ">"))
      .extend(around("{", "}"));
    expect(app.summon(Show(Arr(Int))).show([255])).toBe("[{<ff>}]");
  });

  it("applies a rule that is in two layers twice", () => {
    const marked = scope(around("<", ">"));
    expect(marked.layer(marked).summon(Show(Num)).show(1)).toBe("<<1>>");
  });

  it("decorates every type by one rule, whose needs start from the innermost scope again", () => {
    const app = scope(rule(Show(A), [Outer(Show(A))], (inner) => ({ show: (value) => `<${inner.show(value)}>` })));
    expect(app.summon(Show(Arr(Option(Num)))).show([Option.some(1)])).toBe("<[<Some(<1>)>]>");
  });

  it("passes over the givens beside its rule, also for another goal", () => {
    const app = scope(
      given(Show(Str), { show: () => "beside" }),
      rule(Show(Secret), [Outer(Show(Str))], (text) => text),
    );
    expect(app.summon(Show(tuple(Str, Secret))).show(["a", "b"])).toBe("(beside, b)");
  });

  it("gives a companion's rule the derived instance, and a scope's rule a fallback", () => {
    const Point = struct("Point", { x: Num }).with((Point) => [
      rule(Show(Point), [Outer(Show(Point))], (derived) => ({ show: (point) => derived.show(point).toUpperCase() })),
    ]);
    expect(summon(Show(Point)).show({ x: 1 })).toBe("POINT(X = 1)");
    const app = scope(fallback(Show(A), [], showing("?"))).extend(
      rule(Show(Secret), [Outer(Show(Secret))], (inner) => ({ show: (secret) => `${inner.show(secret)}!` })),
    );
    expect(app.summon(Show(Secret)).show("a")).toBe("?!");
  });

  it("is missing where nothing is outside", () => {
    const app = scope(rule(Show(Secret), [Outer(Show(Secret))], (inner) => inner));
    expect(app.explain(Show(Secret))).toBe("No given Show<Secret>, needed by Show<Secret>");
  });
});

describe("summonFor", () => {
  const app = scope(given(Show(Secret), { show: () => "***" }), given(Ord(Secret), Str.ord));

  it("gives the very instances that summon does, in the order of the classes", () => {
    const [show, ord] = summonFor([Show, Ord], Arr(Num));
    expect(show).toBe(summon(Show(Arr(Num))));
    expect(ord).toBe(summon(Ord(Arr(Num))));
    expect(app.summonFor(Show, Arr(Secret))).toBe(app.summon(Show(Arr(Secret))));
  });

  it("lets a generic function use a scope's givens", () => {
    const least = <T extends Term>(token: Having<typeof Ord | typeof Show, T, typeof app>, items: TypeOf<T>[]) => {
      const [ord, show] = app.summonFor([Ord, Show], token);
      return show.show(Ord.sort(ord, items)[0]!);
    };
    expect(
      least(tuple(Num, Secret), [
        [2, "a"],
        [1, "b"],
      ]),
    ).toBe("(1, ***)");
  });

  it.each<[unknown, unknown, string]>([
    [Show, Secret, "No given Show<Secret>"],
    [[Eq, Show], Secret, "No given Eq<Secret>"],
    [Num, Num, "Argument 'typeclass' must be a token for a constructor, not number"],
    [Show, Arr, "Argument 'token' must be a token for a type, not Arr"],
    [Show, "number", "Argument 'token' must be a token"],
  ])("tells JavaScript what is wrong with %s and %s", (classes, token, message) => {
    expect(() => untyped(summonFor)(classes, token)).toThrow(message);
  });
});

describe("a transformer of one's own", () => {
  interface TwiceK extends Kind {
    readonly type: ComposeK<Extract<this["arg"], Kind>, Extract<this["arg"], Kind>>;
  }
  interface LoggedK extends Kind2 {
    readonly type: ComposeK<Extract<this["arg1"], Kind>, PairK<this["arg2"]>>;
  }
  const Twice = typeConstructor("Twice")
    .ofTransformer<TwiceK>()
    .with((Twice) => [
      ruleFor(Functor(Twice(F)), [Functor(F)])((base) =>
        Functor.make({ map: (outer, f) => base.map(outer, (inner) => base.map(inner, f)) }),
      ),
    ]);
  const Logged = typeConstructor("Logged")
    .ofTransformer2<LoggedK>()
    .with((Logged) => [
      ruleFor(Functor(Logged(F, A)), [Functor(F)])((base) =>
        Functor.make({ map: (logged, f) => base.map(logged, ([log, value]) => [log, f(value)] as const) }),
      ),
    ]);

  it("has a token that takes a constructor, and stacks", () => {
    const stack = Logged(Twice(Arr), Str);
    expect(String(stack)).toBe("Logged<Twice<Arr>, string>");
    expect(summon(Functor(stack)).map([[["start", 1]]], (n) => n + 1)).toEqual([[["start", 2]]]);
  });

  it("names a wrong argument", () => {
    expect(() => untyped(Twice)(Num)).toThrow("Argument 'Twice[0]' must be a token for a constructor, not number");
    expect(() => untyped(Logged)(Arr)).toThrow("Logged takes 2 token(s), not 1");
    expect(() => untyped(Show)(Twice(Arr))).toThrow("must be a token for a type, not Twice<Arr>");
  });
});

it("lifts a class through a stack of transformers, by rules over a kind variable", () => {
  interface AskK extends Kind2 {
    readonly type: Record<"ask", Apply<Extract<this["arg1"], Kind>, this["arg2"]>>;
  }
  const Ask = typeConstructor("Ask").ofKindAndType<AskK>();
  const app = scope(
    rule(Ask(ReaderT(F, A), A), [], () => ({ ask: ReaderT.ask() })),
    rule(Ask(EitherT(F, B), A), [Ask(F, A)], (inner) => ({ ask: EitherT.lift(inner.ask) })),
  );
  const { ask } = app.summon(Ask(EitherT(ReaderT(Option, Num), Str), Num));
  expect(ask.run(summon(Monad(ReaderT(Option, Num)))).run(Option.monad, 7)).toEqual(Option.some(Either.right(7)));
});
