// Paths that everyday use seldom takes.
import * as K from "kindred-ts";
import {
  Arr,
  ByName,
  Eq,
  explain,
  given,
  hole,
  Int,
  MaybeGiven,
  Num,
  rule,
  scope,
  Show,
  Str,
  struct,
  summon,
  typeConstructor,
  typeToken,
  variable,
} from "kindred-ts";
import { describe, expect, it } from "vitest";
import { untyped } from "../support.js";

const [A, B] = [variable("A"), variable("B")];
const [X, Y] = [typeToken("X").of<number>(), typeToken("Y").of<string>()];
const Text = typeConstructor("Text").of<K.ConstK<string>>();
interface Text2K extends K.Kind2 {
  readonly type: string;
}
const To = typeConstructor("To").of2<Text2K>();
const showX = given(Show(X), Num.show);

describe("ambiguity", () => {
  it("in a field gives way to a missing field, and in an optional need stays", () => {
    const app = scope(
      showX,
      showX,
      rule(Text(A), [MaybeGiven(Show(A))], () => ""),
    );
    expect(app.explain(Show(struct("S", { x: X, y: Y })))).toBe("No given Show<Y>, needed by S.y");
    expect(app.explain(Show(struct("S", { x: K.NonEmptyArr(X) })))).toBe(
      "Ambiguous givens for Show<X>, needed by S.x[]",
    );
    expect(app.explain(Text(X))).toBe("Ambiguous givens for Show<X>, needed by Text<X>");
  });

  it("between subclasses goes to one that was found, unless their outputs differ", () => {
    const [P, Q] = [typeConstructor("P").extends(To).of2<Text2K>(), typeConstructor("Q").extends(To).of2<Text2K>()];
    const app = scope(
      showX,
      showX,
      rule(P(X, Y), [Show(X)], () => "p"),
      rule(Q(X, Y), [Show(Num)], () => "q"),
    );
    expect(app.summon(To(X, hole))).toBe("q");
    expect(scope(given(P(X, X), "p"), given(Q(X, Y), "q")).explain(To(X, hole))).toBe("Ambiguous givens for To<X, _>");
  });
});

it("drops a rule whose output does not fit its need", () => {
  const app = scope(
    given(To(X, K.Pair(X, Y)), ""),
    rule(Text(X), [To(X, K.Pair(B, B))], () => ""),
  );
  expect(app.explain(Text(X))).toBe("No given To<X, Pair<_, _>>, needed by Text<X>");
});

it("builds a goal anew where a cycle answers it in another way", () => {
  const app = scope(given(Text(A), "plain")).extend(
    rule(Text(X), [Text(Y)], (y) => `x(${y})`),
    rule(Text(Y), [Text(X)], (x) => `y(${x})`),
    rule(Text(Str), [Text(Y)], (y) => y),
  );
  expect([app.summon(Text(X)), app.summon(Text(Y)), app.summon(Text(Str))]).toEqual([
    "x(plain)",
    "y(plain)",
    "y(plain)",
  ]);
  const deeper = app.extend(
    rule(Text(Y), [Text(Int)], (n) => `y(${n})`),
    rule(Text(Int), [Text(X)], (x) => `n(${x})`),
  );
  expect([deeper.summon(Text(X)), deeper.summon(Text(Y)), deeper.summon(Text(Int))]).toEqual([
    "x(y(plain))",
    "y(n(plain))",
    "n(x(plain))",
  ]);
});

it("builds once a goal that a knot leads back to, and refuses a strict use of one that is unfinished", () => {
  let built = 0;
  const app = scope(rule(Show(X), [ByName(Show(Arr(X)))], (list) => (built++, { show: () => list().show([]) })));
  expect([app.summon(Show(X)).show(1), app.summon(Show(Arr(X))).show([1]), built]).toEqual(["[]", "[[]]", 1]);
  expect(() =>
    scope(
      rule(Text(X), [ByName(Text(Y))], (y) => y()),
      rule(Text(Y), [Text(X)], (x) => x),
    ).summon(Text(X)),
  ).toThrow("Text<X> is used while it is being built");
});

describe("derivation", () => {
  it("searches a shared struct once, and keeps what it found inside a recursive type apart", () => {
    const tower = Array.from({ length: 60 }).reduce<K.TypeToken<any>>(
      (below, _, at) => untyped(struct)(`S${at}`, { a: below, b: Arr(below) }),
      Num,
    );
    expect(K.trySummon(Eq(tower)).tag).toBe("some");
    type Tree = { readonly children: readonly Tree[] };
    const Tree = K.recursive("Tree")
      .of<Tree>()
      .as((self) => struct("Tree", { children: Arr(self) }));
    const app = scope();
    app.summon(Show(Tree));
    expect(app.summon(Show(Arr(Tree))).show([{ children: [] }])).toBe("[Tree(children = [])]");
  });

  it("ends on a loop through a struct, and through a constructor", () => {
    const Holder = struct("Holder", { x: X });
    expect(scope(rule(Show(X), [Show(Holder)], () => Num.show)).explain(Show(Holder))).toMatch(
      /^Cyclic givens for Show<X>/,
    );
    expect(scope(rule(Eq(A), [Eq(K.nullable(K.nullable(A)))], (eq) => eq)).explain(Eq(X))).toMatch(
      /^(Cyclic givens|Endless search)/,
    );
  });

  it("takes refinements unless told not to, and one part for each field", () => {
    const Small = K.refine("Small", Int, (n) => n < 9);
    interface MakeK extends K.Kind {
      readonly type: (count: number) => this["arg"];
    }
    const Make = typeConstructor("Make")
      .of<MakeK>()
      .with((self) => [
        given(self(Int), (n) => n),
        K.derive(
          self,
          (fields, { make }) =>
            (n) =>
              make(fields.slice(0, n).map(({ instance }) => instance(n))),
        ),
      ]);
    expect([summon(Make(Small))(1), explain(K.Semigroup(Small))]).toEqual([1, "No given Semigroup<Small>"]);
    expect(() => summon(Make(Small))(9)).toThrow("This value is not a valid Small");
    expect(() => summon(Make(Small))(0)).toThrow("Argument 'parts' must be one part for each field");
  });

  it("marks only an optional field as one", () => {
    const Flags = Text.with((self) => [
      given(self(Num), ""),
      given(self(K.optional(Num)), ""),
      given(self(K.nullable(Num)), ""),
      K.derive(self, (fields) => fields.map((field) => field.optional).join()),
    ]);
    expect(summon(Flags(struct("S", { a: Num, b: K.optional(Num), c: K.nullable(Num) })))).toBe("false,true,false");
  });

  it("has one token for a literal, writes the first name of an enum's member, and keeps a struct's fields", () => {
    enum Codes {
      Ok = 0,
      Fine = Ok,
    }
    const Code = K.enumeration("Code", Codes);
    expect([K.literal(1) === K.literal(1), String(K.tuple(K.literal(1), K.literal("1")))]).toEqual([
      true,
      "Tuple<1, '1'>",
    ]);
    expect([summon(K.Encoder(Code)).encode(0), summon(K.Decoder(Code)).decode("Fine")]).toEqual([
      "Ok",
      K.Either.right(0),
    ]);
    expect(struct("S", { x: X }).fields).toEqual({ x: X });
  });
});

it.each<[string, () => unknown]>([
  ["sum", () => untyped(K).derive(Show, { product: String, sum: 1 })],
  ["typeclass", () => untyped(K).bySupertype(Num)],
  ["construct", () => untyped(K).classStruct("C", {}, 1)],
  ["members", () => untyped(K).enumeration("E", 1)],
  ["members[1]", () => untyped(K).enumeration("E", [1, {}])],
  ["fields", () => untyped(K).genericStruct("G", {})],
  ["body", () => untyped(K).recursive("R").of().as(1)],
  ["tag", () => untyped(K).union("U", 1, {})],
  ["cases", () => untyped(K).union("U", "kind", [])],
  ["base", () => untyped(K).newtypeOf("N", 1)],
  ["test", () => untyped(K).refine("R", Num, 1)],
  ["Tuple[0]", () => untyped(K).tuple(Arr)],
  ["goal", () => untyped(K).given(1, 1)],
  ["goal", () => untyped(K).trySummon(1)],
  ["goal", () => untyped(K).explain(1)],
  ["goals[0]", () => untyped(K).summonAll(1)],
  ["givens[0]", () => untyped(scope()).extend(1)],
  ["left", () => untyped(K).sameToken(1, Num)],
  ["right", () => untyped(K).sameToken(Num, 1)],
])("names a wrong '%s'", (name, call) => {
  expect(call).toThrow(`Argument '${name}' must be`);
});
