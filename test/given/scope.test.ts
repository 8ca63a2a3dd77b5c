import { inspect } from "node:util";
import {
  Arr,
  ByName,
  classToken,
  Either,
  Eq,
  explain,
  Functor,
  given,
  GivenError,
  Hash,
  hole,
  Int,
  kindVariable,
  lazyGiven,
} from "kindred-ts";
import {
  MaybeGiven,
  Monad,
  MonadError,
  Monoid,
  NotGiven,
  Num,
  Option,
  Ord,
  provide,
  rule,
  sameToken,
  scope,
  Semigroup,
  Show,
  Str,
  summon,
} from "kindred-ts";
import {
  summonAll,
  summonEach,
  summoner,
  Traversable,
  trySummon,
  typeConstructor,
  typeToken,
  variable,
} from "kindred-ts";
import type { ArrayK, ConstK, ShowK, PairK2, TypeToken } from "kindred-ts";
import { describe, expect, it } from "vitest";
import { untyped } from "../support.js";

const [A, B] = [variable("A"), variable("B")];
const Id = typeToken("Id").of<number>();
const showId = (text: string) => given(Show(Id), { show: () => text });
const problem = (kind: string, goal: string, message: string) =>
  expect.objectContaining({ name: "GivenError", problem: kind, goal, message });

describe("tokens", () => {
  it("print as types, and are the same token when built twice", () => {
    expect([String(Show(Either(Str, Arr(Num)))), inspect(Monad(Either(Str))), inspect([Option, A])]).toEqual([
      "Show<Either<string, Arr<number>>>",
      "Monad<Either<string>>",
      "[ Option, ?A ]",
    ]);
    expect(Arr(Option(Num))).toBe(Arr(Option(Num)));
    expect(Arr(Num)).not.toEqual(Arr(Int));
    expect([sameToken(Num, Int), sameToken(Id, typeToken("Id").of<number>())]).toEqual([undefined, undefined]);
  });

  it("keep earlier givens and members in a further `with`, and leave the original without the new ones", () => {
    const base = Object.assign(
      Id.with((self) => [given(Show(self), Num.show)]),
      { extra: 1 },
    );
    const both = base.with((self) => [given(Eq(self), Num.eq)]);
    expect([summon(Show(both)), summon(Eq(both)), untyped(both).extra]).toEqual([Num.show, Num.eq, 1]);
    expect([trySummon(Eq(base)), trySummon(Show(Id))]).toEqual([Option.none, Option.none]);
  });

  it("name a wrong argument", () => {
    expect(() => untyped(Show)(Option)).toThrow("Argument 'Show[0]' must be a token for a type, not Option");
    expect(() => untyped(Monad)(Num)).toThrow("Argument 'Monad[0]' must be a token for a constructor, not number");
    expect(() => untyped(Show)(Num, Num)).toThrow("Show takes 1 token(s), not 2");
    expect(() => untyped(MonadError)(Option)).toThrow("MonadError takes 2 token(s), not 1");
    expect(() => untyped(summon)("Show")).toThrow("Argument 'goal' must be a token, not string");
    expect(() => untyped(summon)(Show)).toThrow("Argument 'goal' must be a token for a type, not Show");
    for (const name of ["?X", "_", "", "A<B>"]) expect(() => untyped(typeToken)(name)).toThrow("is empty or reserved");
    expect(String(typeToken("_private?").of())).toBe("_private?");
    expect(() => untyped(typeConstructor)(1)).toThrow("Argument 'name' must be a string");
    expect(() => untyped(typeConstructor("C")).extends(Num)).toThrow(
      "Argument 'parents[0]' must be a token for a constructor",
    );
    expect(() => untyped(classToken)("C", {})).toThrow("Argument 'constructor' must be a function");
    expect(() => untyped(Id).with([])).toThrow("Argument 'givens' must be a function");
    expect(() => untyped(Id).subtypeOf(Arr)).toThrow("Argument 'supertype' must be a token for a type");
    expect(() => untyped(summon)(Show(untyped(Id).with(() => showId(""))))).toThrow(
      "Argument 'Id's givens' must be a list of givens",
    );
  });

  it("hint at an import cycle where a given is declared with one that is still undefined", () => {
    for (const declare of [
      () => untyped(given)(Show(untyped(undefined)), Num.show),
      () => untyped(given)(undefined, 1),
      () => untyped(rule)(Show(Id), [undefined], () => 1),
    ]) {
      expect(declare).toThrow("an import cycle leaves a token undefined until its module has run");
    }
  });
});

describe("rules", () => {
  it("name a wrong argument", () => {
    expect(() => untyped(scope)(showId("a"), Show(Id))).toThrow(
      "Argument 'givens[1]' must be made by given, rule or derive",
    );
    expect(() => untyped(scope)(undefined)).toThrow("Argument 'givens[0]' must be made by given, rule or derive");
    expect(() => untyped(rule)(Show(Id), Show(Id), () => 1)).toThrow("Argument 'needs' must be an array");
    expect(() => untyped(rule)(Show(Id), [], {})).toThrow("Argument 'build' must be a function");
    expect(() => untyped(lazyGiven)(Show(Id), {})).toThrow("Argument 'make' must be a function");
    expect(() => untyped(NotGiven)(Show)).toThrow("Argument 'goal' must be a token for a type");
    expect(() => scope(rule(Show(Id), [Show(Arr(hole))], () => Num.show))).toThrow(
      "Argument 'givens[0]' cannot hold a hole",
    );
    expect(() => untyped(scope()).layer([])).toThrow("Argument 'inner' must be a scope");
    expect(() => untyped(scope()).layer()).toThrow("Argument 'inner' must be a scope");
    expect(() => trySummon(Show(hole))).toThrow("cannot hold a hole");
    expect(() => untyped(summoner)(Num)).toThrow("Argument 'typeclass' must be a token for a constructor");
    expect(() => untyped(summonEach)(1)).toThrow("Argument 'goals' must be a plain object");
    expect(() => untyped(provide)(1, 2)).toThrow("Argument 'f' must be a function");
  });

  it("can be generic in a constructor", () => {
    const F = kindVariable("F");
    const Name = typeConstructor("Name").ofKind<ConstK<string>>();
    expect(scope(rule(Name(F), [Monad(F)], (monad) => String(monad.pure(1)))).summon(Name(Option))).toBe("Some(1)");
  });
});

describe("scopes", () => {
  it.each([true, false])("each get their own instance, outer first: %s", (outerFirst) => {
    const outer = scope(showId("outer"));
    const inner = outer.extend(showId("inner"));
    const ask = [() => outer.summon(Show(Arr(Id))).show([1]), () => inner.summon(Show(Arr(Id))).show([1])];
    expect((outerFirst ? ask : ask.toReversed()).map((show) => show())).toEqual(
      outerFirst ? ["[outer]", "[inner]"] : ["[inner]", "[outer]"],
    );
  });

  it("layer, the inner one winning", () => {
    const [library, app] = [
      scope(showId("library"), given(Show(Num), { show: () => "n" })),
      scope().extend(showId("app")),
    ];
    expect(
      library
        .layer(app)
        .summon(Show(Either(Id, Num)))
        .show(Either.left(1)),
    ).toBe("Left(app)");
    expect([app.layer(library).summon(Show(Id)).show(1), library.layer(app).summon(Show(Num)).show(1)]).toEqual([
      "library",
      "n",
    ]);
  });

  it("build an instance once, also as a part, and nothing for a rule that loses", () => {
    const built: string[] = [];
    const app = scope(
      rule(Show(Id), [Show(Str)], () => (built.push("winner"), Num.show)),
      rule(Show(A), [Ord(Str), NotGiven(Show(Arr(Str)))], () => (built.push("loser"), { show: String })),
    );
    app.summon(Show(Arr(Id)));
    app.summon(Show(Option(Id)));
    expect(app.summon(Show(Arr(Id)))).toBe(app.summon(Show(Arr(Id))));
    expect(built).toEqual(["winner"]);
  });

  it("remember an instance that is undefined, and try again after a throw", () => {
    const Nothing = typeToken("Nothing").of<undefined>();
    let calls = 0;
    const app = scope(rule(Nothing, [], () => void (++calls === 1 && expect.unreachable("first"))));
    expect(() => app.summon(Nothing)).toThrow("first");
    expect([app.summon(Nothing), app.summon(Nothing), calls]).toEqual([undefined, undefined, 2]);
  });

  it("answer a goal in a cycle the same way, whichever goal came first", () => {
    const Text = typeConstructor("Text").of<ConstK<string>>();
    const make = () =>
      scope(given(Text(A), "plain")).extend(
        rule(Text(Num), [Text(Str)], (s) => `n(${s})`),
        rule(Text(Str), [Text(Num), Text(Id)], (n) => `s(${n})`),
        rule(Text(Id), [Text(Num)], (n) => `i(${n})`),
      );
    const [first, second] = [make(), make()];
    expect([first.trySummon(Text(Id)), first.trySummon(Text(Num))]).toEqual(
      [second.trySummon(Text(Num)), second.trySummon(Text(Id))].toReversed(),
    );
    expect(first.trySummon(Text(Num))).toEqual(Option.some("n(plain)"));
  });
});

describe("subclasses and subtypes", () => {
  it("find a Functor among a Monad and a Traversable", () => {
    const List = typeConstructor("List").of<ArrayK>();
    expect(scope(given(Monad(List), Arr.monad), given(Traversable(List), Arr.traversable)).summon(Functor(List))).toBe(
      Arr.monad,
    );
    expect(summon(Functor(Either(Str)))).toBe(Either.monad());
  });

  it("prefer the class itself in one place, and any subclass in an inner one", () => {
    const [eq, ord] = [given(Eq(Id), Num.eq), given(Ord(Id), Num.ord)];
    expect([scope(ord, eq).summon(Eq(Id)), scope(eq).extend(ord).summon(Eq(Id))]).toEqual([Num.eq, Num.ord]);
    expect(scope(ord, ord).explain(Eq(Id))).toBe("Ambiguous givens for Eq<Id>");
    expect(scope(ord).trySummon(Hash(Id))).toEqual(Option.none);
  });

  it("serve a contravariant class from a supertype, and no other class", () => {
    const Port = typeToken("Port").of<80 | 443>().subtypeOf(Int);
    expect(
      scope(given(Show(Num), { show: (n) => `#${n}` }))
        .summon(Show(Arr(Port)))
        .show([80]),
    ).toBe("[#80]");
    expect(explain(Semigroup(Port))).toBe("No given Semigroup<Port>");
  });
});

describe("two tokens with one name", () => {
  const Other = typeToken("Id").of<Date>();
  const sameName = (name: string, goal: string) =>
    problem(
      "sameName",
      goal,
      `Two different tokens are named '${name}', in the search for ${goal} ('with', 'constrain' and a second copy of a package each make a new token)`,
    );

  it("throw where the checker confused them, and never move on to another instance", () => {
    const app = scope(given(Show(A), { show: () => "fallback" })).extend(showId("id"));
    expect(() => app.summon(Show(Other))).toThrow(sameName("Id", "Show<Id>"));
    expect(() => app.extend(given(Show(Arr(Id)), { show: String })).trySummon(Show(Arr(Other)))).toThrow(GivenError);
  });

  it("throw for a class, a repeated variable, an output and a knot too", () => {
    const Twin = typeConstructor("Show").of<ConstK<number>>();
    expect(() => scope(showId("id")).summon(Twin(Id))).toThrow(sameName("Show", "Show<Id>"));
    expect(() => scope(given(Ord(Id), Num.ord)).summon(typeConstructor("Eq").of<ConstK<1>>()(Id))).toThrow(
      sameName("Eq", "Eq<Id>"),
    );
    const Two = typeConstructor("Two").of2<PairK2>();
    const never = () => expect.unreachable();
    expect(() => scope(rule(Two(A, A), [], never)).summon(Two(Id, Other))).toThrow(sameName("Id", "Two<Id, Id>"));
    const output = scope(rule(Two(Num, Two(Id, Other)), [], never), rule(Show(Num), [Two(Num, Two(B, B))], never));
    expect(() => output.summon(Show(Num))).toThrow(sameName("Id", "Show<number>"));
    const knot = scope(rule(Show(Id), [ByName(Show(Other))], (other) => ({ show: () => other().show(new Date()) })));
    expect(() => knot.summon(Show(Id)).show(1)).toThrow(sameName("Id", "Show<Id>"));
  });

  it("work side by side where each carries its own givens", () => {
    const [left, right] = [
      Id.with((self) => [given(Show(self), Num.show)]),
      Other.with((self) => [given(Show(self), { show: () => "date" })]),
    ];
    expect(summon(Show(Either(left, right))).show(Either.right(new Date()))).toBe("Right(date)");
  });
});

describe("failures", () => {
  it("carry the problem and the goal", () => {
    expect(() => untyped(summon)(Show(Arr(Id)))).toThrow(
      problem("missing", "Show<Arr<Id>>", "No given Show<Id>, needed by Show<Arr<Id>>"),
    );
    expect(() => untyped(scope(showId("a"), showId("b"))).summon(Show(Id))).toThrow(
      problem("ambiguous", "Show<Id>", "Ambiguous givens for Show<Id>"),
    );
  });

  it("say when a by-name need is used too early", () => {
    expect(() => scope(rule(Id, [ByName(Id)], (self) => self() + 1)).summon(Id)).toThrow(
      problem("unfinished", "Id", "Id is used while it is being built"),
    );
  });

  it("stop a token that is too deep, and leave the scope usable", () => {
    const nest = (depth: number) => Array.from({ length: depth }).reduce<TypeToken<any>>((inner) => Arr(inner), Num);
    expect(() => trySummon(Show(nest(2000)))).toThrow(
      problem("tooDeep", "Show", "A token is nested over 1000 levels deep"),
    );
    expect(() => trySummon(Show(nest(1000)))).toThrow("over 1000 levels");
    expect(trySummon(Show(nest(999))).tag).toBe("some");
  });
});

it("explains a search as a tree", () => {
  const app = scope(rule(Show(Id), [Show(Int), MaybeGiven(Ord(Id)), ByName(Show(Arr(Id)))], (show) => show)).extend();
  expect(app.explain(Show(Either(Arr(Id), Arr(Id)))).split("\n")).toEqual([
    "Show<Either<Arr<Id>, Arr<Id>>>: rule Show<Either<?A, ?B>> in Either's companion",
    "  Show<Arr<Id>>: rule Show<Arr<?A>> in Arr's companion",
    "    Show<Id>: rule Show<Id> in scope 1",
    "      Show<Int>: supertype rule in Show's companion",
    "        Show<number>: given Show<number> in number's companion",
    "      Ord<Id>: not given",
    "      Show<Arr<Id>>: as above",
    "  Show<Arr<Id>>: as above",
  ]);
});

describe("summonAll", () => {
  it("merges class instances, whose methods keep their `this`", () => {
    class Hex implements Show<number> {
      readonly #radix = 16;
      show(value: number) {
        return value.toString(this.#radix);
      }
    }
    const ops = scope(given(Show(Num), new Hex())).summonAll(Show(Num), Monoid(Num));
    const { show, combine, empty } = ops;
    expect([show(combine(255, empty)), Object.isFrozen(ops), Object.hasOwn(ops, "constructor")]).toEqual([
      "ff",
      true,
      false,
    ]);
  });

  it("merges instances that share what their classes do not declare, and keeps a function's own fields", () => {
    const both = { show: Object.assign((n: number) => `#${n}`, { style: "hash" }), equals: Object.is };
    const ops = scope(given(Show(Id), both), given(Eq(Id), both)).summonAll(Show(Id), Eq(Id));
    expect([ops.show(1), ops.equals(1, 1), untyped(ops.show).style]).toEqual(["#1", true, "hash"]);
    const [show, eq] = [
      { show: String, options: 1 },
      { equals: Object.is, options: 2 },
    ];
    expect(
      scope(given(Show(Id), show), given(Eq(Id), eq))
        .summonAll(Show(Id), Eq(Id))
        .show(1),
    ).toBe("1");
  });

  it("takes a shared operation from the most derived class", () => {
    const app = scope(given(Eq(Id), Ord.reverse(Num.ord)), given(Ord(Id), Num.ord));
    expect(app.summonAll(Eq(Id), Ord(Id)).compare(1, 2)).toBe(-1);
    expect(summonAll(Ord(Num), Hash(Num)).equals(1, 1)).toBe(true);
  });

  it("refuses operations that would collide", () => {
    const overlap = (goal: string) =>
      problem("overlap", goal, "These instances cannot share one object: use summonEach");
    expect(() => untyped(summonAll)(Show(Num), Show(Str))).toThrow(overlap("Show<number>"));
    const Twin = typeConstructor("Twin").of<ShowK>();
    expect(() => untyped(scope(given(Twin(Num), { show: String }))).summonAll(Show(Num), Twin(Num)).show).toThrow(
      overlap("Twin<number>"),
    );
    expect(() => untyped(scope(given(Id, 1))).summonAll(Id)).toThrow(overlap("Id"));
    expect(summonEach([Show(Num), Show(Str)])).toEqual([Num.show, Str.show]);
  });
});
