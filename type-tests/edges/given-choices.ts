// What the checker's search picks and refuses, in cases that are easy to get wrong. `test/given/choices.test.ts` runs them.
import { Arr, DateTime, Decoder, EitherT, Eq, fallback, Functor, genericStruct, given, hole, Int } from "kindred-ts";
import { kindVariable, lazyGiven, Monad, NotGiven, Num, Ord, Outer, preciseGiven, ReaderT, rule } from "kindred-ts";
import { ruleFor, scope, Show, Str, struct, summon, Task, tuple, typeConstructor, typeToken } from "kindred-ts";
import { variable } from "kindred-ts";
import type { Apply, ArrayK, Kind, Kind2, SkolemK, Skolem, TaskK } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "../lesson.js";

interface ConvertK extends Kind2 {
  readonly type: (value: this["arg1"]) => this["arg2"];
}
const Convert = typeConstructor("Convert").of2<ConvertK>();
const [A, B, F] = [variable("A"), variable("B"), kindVariable("F")];
const Secret = typeToken("Secret").of<string>();

describe("an output", () => {
  it("that is ambiguous is reported, also over an outer given", () => {
    const inner = scope(
      given(Convert(Secret, Str), (secret) => secret),
      given(Convert(Secret, Num), (secret) => secret.length),
      rule(Show(A), [Convert(A, B), Show(B)], (convert, show) => ({ show: (value) => show.show(convert(value)) })),
    );
    // @ts-expect-error "Ambiguous givens for Convert<Secret, _>, needed by Show<Secret>"
    inner.summon(Show(Secret));
    const layered = scope(given(Show(Secret), { show: () => "outer" })).layer(inner);
    // @ts-expect-error "Ambiguous givens for Convert<Secret, _>, needed by Show<Secret>"
    layered.summon(Show(Secret));
  });

  it("that is partly known is filled by a rule whose output is a variable", () => {
    const app = scope(given(Convert(A, A), (value) => value));
    expectTypeOf(app.summon(Convert(Arr(Num), Arr(hole)))([1])).toEqualTypeOf<readonly number[]>();
    // @ts-expect-error "No given Convert<number, Arr<_>>"
    app.summon(Convert(Num, Arr(hole)));
  });
});

describe("a rule", () => {
  it("wins by a more specific need, and ties where the needs are unrelated", () => {
    const plain = rule(Show(Arr(A)), [Eq(A)], () => ({ show: () => "plain" }));
    const sorted = rule(Show(Arr(A)), [Ord(A)], () => ({ show: () => "sorted" }));
    const shown = rule(Show(Arr(A)), [Show(A)], () => ({ show: () => "shown" }));
    expectTypeOf(scope(plain, sorted).summon(Show(Arr(Num)))).toEqualTypeOf<Show<readonly number[]>>();
    // @ts-expect-error "Ambiguous givens for Show<Arr<number>>"
    scope(plain, shown).summon(Show(Arr(Num)));
  });

  it("with a NotGiven of its own goal stays out where there is another instance", () => {
    const app = scope(preciseGiven(Show(Num), { show: String, radix: 10 as const })).extend(
      rule(Show(A), [NotGiven(Show(A))], () => ({ show: () => "?" })),
    );
    expectTypeOf(app.summon(Show(Num)).radix).toEqualTypeOf<10>();
    expectTypeOf(app.summon(Show(Secret))).toEqualTypeOf<Show<string>>();
  });

  it("keeps the literals in what it builds, as a given does", () => {
    const Config = typeToken("Config").of<{ env: "dev" | "prod" }>();
    given(Config, { env: "dev" });
    lazyGiven(Config, () => ({ env: "dev" }));
    rule(Config, [Str], () => ({ env: "dev" }));
    fallback(Config, [Str], () => ({ env: "dev" }));
    // @ts-expect-error '"test"' is not assignable to type '"dev" | "prod"'
    rule(Config, [Str], () => ({ env: "test" }));
  });

  it("over a kind variable infers its calls, and takes `ruleFor` where an operation is generic", () => {
    interface Raise<G extends Kind, E> {
      readonly raise: <X>(error: E) => Apply<G, X>;
    }
    interface RaiseK extends Kind2 {
      readonly type: Raise<Extract<this["arg1"], Kind>, this["arg2"]>;
    }
    interface AskK extends Kind2 {
      readonly type: Record<"ask", Apply<Extract<this["arg1"], Kind>, this["arg2"]>>;
    }
    const Ask = typeConstructor("Ask").ofKindAndType<AskK>();
    const Raise = typeConstructor("Raise").ofKindAndType<RaiseK>();
    rule(Ask(ReaderT(F, A), A), [], () => ({ ask: ReaderT.ask() }));
    rule(Ask(EitherT(F, B), A), [Ask(F, A)], (inner) => ({ ask: EitherT.lift(inner.ask) }));
    ruleFor(Raise(ReaderT(F, A), B), [Raise(F, B)])((inner) => ({ raise: (e) => ReaderT.lift(inner.raise(e)) }));
    // @ts-expect-error is missing the following properties from type 'EitherT<
    rule(Ask(EitherT(F, B), A), [Ask(F, A)], (inner) => ({ ask: inner.ask }));
  });
});

describe("a companion", () => {
  it("of a generic struct holds givens", () => {
    const Page = genericStruct("Page", (Item) => ({ items: Arr(Item) })).with((Page) => [
      given(Show(Page(Secret)), { show: ({ items }) => `${items.length} secrets` }),
    ]);
    expectTypeOf(summon(Show(Page(Secret)))).toEqualTypeOf<Show<{ readonly items: readonly string[] }>>();
    // @ts-expect-error "No given Eq<Secret>, needed by Page<Secret>.items[]"
    summon(Eq(Page(Secret)));
  });

  it("holds the givens for both directions between two types", () => {
    const Kelvin = typeToken("Kelvin").of<number>();
    const Celsius = typeToken("Celsius")
      .of<number>()
      .with((Celsius) => [
        given(Convert(Celsius, Kelvin), (degrees) => degrees + 273),
        given(Convert(Kelvin, Celsius), (degrees) => degrees - 273),
      ]);
    expectTypeOf(summon(Convert(Celsius, Kelvin))).toEqualTypeOf(summon(Convert(Kelvin, Celsius)));
    // @ts-expect-error "No given Convert<Kelvin, _>"
    summon(Convert(Kelvin, hole));
  });

  it("may have the name that a built-in type prints with", () => {
    const Day = struct("Date", { year: Int });
    expectTypeOf(summon(Decoder(tuple(Day, DateTime)))).toEqualTypeOf<
      Decoder<readonly [{ readonly year: number }, Date]>
    >();
  });
});

describe("a fallback", () => {
  const lenient = fallback(Show(A), [], () => ({ show: () => "?" }));

  it("answers last, so an outer precise given keeps its type", () => {
    const app = scope(preciseGiven(Show(Num), { show: String, radix: 10 as const })).extend(lenient);
    expectTypeOf(app.summon(Show(Num)).radix).toEqualTypeOf<10>();
    expectTypeOf(app.summon(Show(Arr(Secret)))).toEqualTypeOf<Show<readonly string[]>>();
  });

  it("needs its needs, and ties with its like", () => {
    // @ts-expect-error "No given Eq<Secret>, needed by Show<Secret>"
    scope(fallback(Show(A), [Eq(A)], () => ({ show: () => "?" }))).summon(Show(Secret));
    // @ts-expect-error "Ambiguous givens for Show<Secret>"
    scope(lenient, lenient).summon(Show(Secret));
  });

  it("must work for every type", () => {
    // @ts-expect-error Property 'length' does not exist on type 'Skolem<"A">'
    fallback(Show(A), [], () => ({ show: (value) => String(value.length) }));
  });
});

describe("Outer", () => {
  const marked = rule(Show(A), [Outer(Show(A))], (inner) => {
    expectTypeOf(inner).toEqualTypeOf<Show<Skolem<"A">>>();
    return inner;
  });
  const masked = given(Show(Secret), { show: () => "***" });

  it("finds an outer scope's given, and the companions'", () => {
    const app = scope(masked).extend(marked);
    expectTypeOf(app.summon(Show(tuple(Num, Secret)))).toEqualTypeOf<Show<readonly [number, string]>>();
  });

  it("finds no given beside its rule, or inside it", () => {
    const Code = typeToken("Code").of<string>();
    const borrowing = rule(Show(Code), [Outer(Show(Secret))], (inner) => inner);
    // @ts-expect-error "No given Show<Secret>, needed by Show<Code>"
    scope(borrowing, masked).summon(Show(Code));
    // @ts-expect-error "No given Show<Secret>, needed by Show<Code>"
    scope(borrowing).extend(masked).summon(Show(Code));
  });
});

describe("a transformer of one's own", () => {
  interface LoggedK<Base extends Kind, Log> extends Kind {
    readonly type: Apply<Base, readonly [Log, this["arg"]]>;
  }
  interface OverBaseK extends Kind2 {
    readonly type: LoggedK<Extract<this["arg1"], Kind>, this["arg2"]>;
  }
  interface CountedK extends Kind {
    readonly type: LoggedK<Extract<this["arg"], Kind>, number>;
  }
  const Counted = typeConstructor("Counted").ofTransformer<CountedK>();
  const Logged = typeConstructor("Logged")
    .ofTransformer2<OverBaseK>()
    .with((Logged) => [
      rule(Monad(Logged(F, A)), [Monad(F)], () => valueOf<Monad<LoggedK<SkolemK<"F">, Skolem<"A">>>>()),
    ]);

  it("is a constructor once it has its base, and stacks with the built-in ones", () => {
    expectTypeOf(summon(Monad(Logged(Task, Str)))).toEqualTypeOf<Monad<LoggedK<TaskK, string>>>();
    expectTypeOf(summon(Functor(Logged(Logged(Arr, Num), Str)))).toEqualTypeOf<
      Functor<LoggedK<LoggedK<ArrayK, number>, string>>
    >();
    summon(Monad(EitherT(Logged(Task, Str), Str)));
  });

  it("names the base that lacks a class", () => {
    // @ts-expect-error "No given Monad<Counted<Task>>, needed by Monad<Logged<Counted<Task>, string>>"
    summon(Monad(Logged(Counted(Task), Str)));
  });

  it("takes no type for its base, and is no type itself", () => {
    // @ts-expect-error parameter of type 'OneKind<
    Counted(Num);
    // @ts-expect-error This constructor needs its arguments
    Show(Counted(Task));
  });

  it("must give a kind, and has no parents", () => {
    // @ts-expect-error A transformer's kind must give a kind, not a type
    typeConstructor("List").ofTransformer<ArrayK>();
    // @ts-expect-error A transformer's kind must give a kind, not a type
    typeConstructor("Function").ofTransformer2<ConvertK>();
    // @ts-expect-error A transformer is not a class, so it has no parents
    typeConstructor("Counted").extends(Functor).ofTransformer<CountedK>();
  });
});
