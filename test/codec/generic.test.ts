import * as K from "kindred-ts";
import { Arr, Decoder, Eq, generic, given, Int, optional, rule, scope, Show, Str, struct, summon } from "kindred-ts";
import { describe, expect, it } from "vitest";
import { untyped } from "../support.js";
import { Answer, Doc, leaf, Nested, Node, Remote, Rose, Slice } from "./generic-models.js";
import { codesOf, decode } from "./helpers.js";

const A = K.variable("A");
const tree = { value: 1, children: [leaf(2)] };

describe("a generic description", () => {
  it("reads each argument with that argument's decoder", () => {
    expect(decode(Node(Int), tree)).toEqual(tree);
    expect(codesOf(Node(Str), tree)).toEqual(["value type", "children/0/value type"]);
    expect(codesOf(Node(Node(Int)), leaf(leaf("x")))).toEqual(["value/value type"]);
    expect(codesOf(Answer(Int), { ok: true, data: { it: "x" } })).toEqual(["data/it type"]);
    expect(decode(Nested(Int), [1, [2, [3]]])).toEqual([1, [2, [3]]]);
  });

  it("prints its arguments", () => {
    expect(summon(Show(Remote(Str))).show({ tag: "ok", value: "x" })).toBe("Remote.ok<string>(value = x)");
  });

  it("lets a scope's givens win at every depth", () => {
    const braces = rule(Show(Arr(A)), [Show(A)], (item) => ({ show: (all) => `{${all.map(item.show).join()}}` }));
    const app = scope(given(Show(Int), { show: (n) => `#${n}` }), braces);
    expect(app.summon(Show(Node(Int))).show(tree)).toBe(
      "Node<Int>(value = #1, children = {Node<Int>(value = #2, children = {})})",
    );
    const inner = scope(given(Show(Node(Str)), { show: () => "inner" })).summon(Show(Node(Node(Str))));
    expect(inner.show(leaf(leaf("a")))).toBe("Node<Node<string>>(value = inner, children = [])");
  });

  it("takes givens of its own, and derives the other classes", () => {
    const Terse = Node.with((Node) => [
      rule(Show(Node(A)), [Show(A)], (item) => ({ show: ({ value }) => `top ${item.show(value)}` })),
    ]);
    expect([summon(Show(Terse(Int))).show(tree), summon(Eq(Terse(Int))).equals(tree, leaf(1))]).toEqual([
      "top 1",
      false,
    ]);
  });

  it("derives a user's class", () => {
    interface CountK extends K.Kind {
      readonly type: (value: this["arg"]) => number;
    }
    const Count = K.typeConstructor("Count")
      .of<CountK>()
      .with((Count) => [
        given(Count(Int), () => 1),
        given(Count(Str), () => 0),
        rule(Count(Arr(A)), [Count(A)], (item) => (all) => all.reduce((sum, each) => sum + item(each), 0)),
        K.derive(Count, {
          product: (fields) => (whole) => fields.reduce((sum, { get, instance }) => sum + instance(get(whole)), 0),
          sum:
            (_, { caseOf }) =>
            (whole) =>
              caseOf(whole).instance(whole),
        }),
      ]);
    const one = { tag: "leaf", leaf: tree } as const;
    expect(summon(Count(Rose(Str, Node(Int))))({ tag: "fork", label: "a", kids: [one, one] })).toBe(4);
  });

  it("combines with a Monoid", () => {
    const { combine, empty } = summon(K.Monoid(Slice(Str)));
    expect(combine({ items: ["a"], total: 1 }, combine(empty, { items: ["b"], total: 2 }))).toEqual({
      items: ["a", "b"],
      total: 3,
    });
  });

  it("keeps the options, defaults and limits of its body", () => {
    const Feed = generic("Feed").as((A) =>
      struct(
        "Feed",
        { topItems: K.constrain(Arr(A), { maxLength: 1 }), rest: K.withDefault(Arr(A), []) },
        { rename: { topItems: "top" }, unknown: "refuse" },
      ),
    );
    expect(decode(Feed(Int), { top: [1] })).toEqual({ topItems: [1], rest: [] });
    expect(codesOf(Feed(Int), { top: [1, 2], other: 0 })).toEqual(["top maxLength", "other unknown"]);
  });

  it("refuses a value that holds itself, and does not overflow the stack", () => {
    const loop: any = { value: {}, children: [] };
    loop.children.push(loop);
    expect(() => summon(Show(Node(Doc))).show(loop)).toThrow(K.NestingError);
    expect(summon(Decoder(Node(Doc))).decode(loop).tag).toBe("left");
  });

  it("refuses an argument that its oneOf could not tell from another member", () => {
    expect(() => summon(Decoder(Nested(K.SetOf(Int))))).toThrow(/oneOf/);
  });

  it("refuses a body that it cannot make again at other arguments", () => {
    const { as } = untyped(generic("Bad"));
    const shown = (token: any) => token.with((self: any) => [given(Show(self), { show: () => "own" })]);
    expect(() => as((A: any) => Arr(A))).toThrow("must be a struct or a union");
    expect(() => as((A: any) => shown(struct("Bad", { it: A })))).toThrow("with no givens");
    const Outer = as((A: any) => struct("Bad", { inner: shown(struct("Inner", { it: A })) }));
    expect(() => K.explain(Show(Outer(Int)))).toThrow("Inner is in a generic description");
    const Stray = as(() => struct("Bad", { it: A }));
    expect(() => K.explain(Show(Stray(Int)))).toThrow("Bad uses ?A, which is not its own parameter");
  });
});

describe("a token that is Having a class", () => {
  it("goes into a constructor, a struct and a tuple", () => {
    const shows = <T extends K.Term>(item: K.Having<typeof Show, T>, value: K.TypeOf<T>) => [
      K.summonFor(Show, Slice(item)).show({ items: [value], total: 1 }),
      summon(Show(struct("Box", { it: item, more: optional(item) }))).show({ it: value }),
      summon(Show(K.tuple(item, Int))).show([value, 2]),
    ];
    expect(shows(Str, "a")).toEqual([
      "Slice<string>(items = [a], total = 1)",
      "Box(it = a, more = undefined)",
      "(a, 2)",
    ]);
  });
});
