// Generic descriptions, the classes of constructors that are derived from them, and `Having` tokens inside others.
import { expectTypeOf } from "expect-type";
import {
  Arr,
  constrain,
  Decoder,
  describing,
  Eq,
  Fn,
  Foldable,
  Functor,
  generic,
  genericStruct,
  given,
  Int,
} from "kindred-ts";
import {
  newtypeOf,
  NotGiven,
  nullable,
  oneOf,
  Option,
  optional,
  Ord,
  Pair,
  rule,
  scope,
  SetOf,
  Show,
  Str,
} from "kindred-ts";
import { struct, summon, summonFor, Traversable, tuple, typeToken, union, variable } from "kindred-ts";
import type { Having, Kind, Term, TypeOf } from "kindred-ts";
import { describe, it } from "../lesson.js";

const Blob = typeToken("Blob").of<Uint8Array>();
const Page = generic("Page").as((A) => struct("Page", { items: Arr(A), total: Int }));
const Result = generic("Result").as2((E, A) => union("Result", "tag", { failed: { error: E }, ok: { value: A } }));

interface Tree<A> {
  readonly value: A;
  readonly children: readonly Tree<A>[];
}
interface TreeK extends Kind {
  readonly type: Tree<this["arg"]>;
}
const Tree = generic("Tree")
  .of<TreeK>()
  .as((A, Tree) => struct("Tree", { value: A, children: Arr(Tree) }));

describe("a generic description", () => {
  it("has the type of its body, at its arguments", () => {
    const Reply = Result(Str, Tree(Int));
    expectTypeOf<TypeOf<typeof Reply>>().toEqualTypeOf<
      { readonly tag: "failed"; readonly error: string } | { readonly tag: "ok"; readonly value: Tree<number> }
    >();
    const Draft = generic("Draft").as((A) => struct("Draft", { it: optional(A), both: tuple(A, Str) }))(Int);
    expectTypeOf<TypeOf<typeof Draft>>().toEqualTypeOf<{
      readonly it?: number;
      readonly both: readonly [number, string];
    }>();
  });

  it("names the way to an argument that lacks a class", () => {
    // @ts-expect-error "No given Eq<Blob>, needed by Tree<Blob>.value"
    () => summon(Eq(Tree(Blob)));
    // @ts-expect-error "No given Eq<Blob>, needed by Result<string, Page<Blob>>.ok.value.items[]"
    () => summon(Eq(Result(Str, Page(Blob))));
    expectTypeOf(scope(given(Eq(Blob), { equals: Object.is })).summon(Eq(Tree(Blob)))).toEqualTypeOf<
      Eq<Tree<Uint8Array>>
    >();
  });

  it("is checked against its kind, and by `describing`", () => {
    const tree = generic("Tree").of<TreeK>();
    // @ts-expect-error "Tree.value has another type"
    () => tree.as((_, Tree) => struct("Tree", { value: Int, children: Arr(Tree) }));
    // @ts-expect-error Page<Id>.items[].note is not described
    () => describing<{ items: { id: number; note?: string }[]; total: number }>()(Page(struct("Id", { id: Int })));
  });

  it("refuses a body that it could not make again at other arguments", () => {
    const shown = { show: () => "own" };
    // @ts-expect-error "The body must be a struct, a union, a oneOf or a tuple"
    () => generic("List").as((A) => Arr(A));
    // @ts-expect-error "The body cannot have givens: give them to the generic description, by its 'with'"
    () => generic("Own").as((A) => struct("Own", { it: A }).with((Own) => [given(Show(Own), shown)]));
    // @ts-expect-error Inner uses a parameter, so it cannot have givens
    () => genericStruct("Own", (A) => ({ inner: struct("Inner", { it: A }).with((It) => [given(Show(It), shown)]) }));
    // @ts-expect-error Ids uses a parameter, so it must be a struct, a union or a generic description of its own
    () => generic("Own").as((A) => struct("Own", { ids: newtypeOf("Ids", Arr(A)) }));
  });
});

describe("a derived class of constructors", () => {
  it("changes the type of the items", () => {
    expectTypeOf(summon(Functor(Page)).map({ items: [1], total: 1 }, String)).toEqualTypeOf<{
      readonly items: readonly string[];
      readonly total: number;
    }>();
    const tree: Tree<number> = { value: 1, children: [] };
    expectTypeOf(summon(Traversable(Tree)).traverse(Option.monad, tree, (n) => Option.some(`${n}`))).toEqualTypeOf<
      Option<Tree<string>>
    >();
  });

  it("names a field that has no instance", () => {
    // @ts-expect-error "No given Functor<Set>, needed by Bag.tags[]"
    () => summon(Functor(genericStruct("Bag", (A) => ({ tags: Arr(SetOf(A)) }))));
    // @ts-expect-error "No given Functor<Fn<?item, string>>, needed by Sink.run"
    () => summon(Functor(genericStruct("Sink", (A) => ({ run: Fn(A, Str) }))));
    // @ts-expect-error "No given Foldable<Fn<string>>, needed by Source.run"
    () => summon(Foldable(genericStruct("Source", (A) => ({ run: Fn(Str, A) }))));
  });

  it("refuses a field that no lawful instance could map", () => {
    // @ts-expect-error "No given Functor<Optional>, needed by Draft.it"
    () => summon(Functor(genericStruct("Draft", (A) => ({ it: optional(A) }))));
    // @ts-expect-error "No given Functor<Nullable>, needed by Draft.it"
    () => summon(Functor(genericStruct("Draft", (A) => ({ it: nullable(A) }))));
    // @ts-expect-error "No given Functor<Constrained>, needed by Some.items"
    () => summon(Functor(genericStruct("Some", (A) => ({ items: constrain(Arr(A), { minLength: 1 }) }))));
    // @ts-expect-error "No given Functor<Many>"
    () => summon(Functor(generic("Many").as((A) => oneOf(A, Arr(A)))));
  });
});

describe("a token that is Having a class", () => {
  const pages = <T extends Term>(item: Having<typeof Decoder, T>) => summonFor(Decoder, Page(item));
  const [A, B] = [variable("A"), variable("B")];
  const shown = () => ({ show: () => "" });

  it("keeps its type inside a larger token", () => {
    expectTypeOf(pages(Str)).toEqualTypeOf<Decoder<{ readonly items: readonly string[]; readonly total: number }>>();
    const pair = <K extends Term, V extends Term>(k: Having<typeof Ord, K>, v: Having<typeof Eq, V>) =>
      summon(Eq(tuple(k, struct("Box", { v }))));
    expectTypeOf(pair(Str, Int)).toEqualTypeOf<Eq<readonly [string, { readonly v: number }]>>();
    const nested = <T extends Term>(item: Having<typeof Decoder | typeof Show, T>) => pages(Arr(item));
    expectTypeOf(nested(Int)).toEqualTypeOf<
      Decoder<{ readonly items: readonly (readonly number[])[]; readonly total: number }>
    >();
  });

  it("has only the classes that are listed, in their scope", () => {
    // @ts-expect-error No given Decoder<Blob>
    () => pages(Blob);
    // @ts-expect-error "No given Show<T>, needed by Page<T>.items[]"
    <T extends Term>(item: Having<typeof Decoder, T>) => summon(Show(Page(item)));
    // @ts-expect-error No given Show<T>
    <K extends Term, V extends Term>(k: Having<typeof Show, K>, v: Having<typeof Eq, V>) => summon(Show(Pair(k, v)));
    const app = scope(given(Show(Blob), shown()));
    <T extends Term>(item: Having<typeof Show, T, typeof app>) => app.summon(Show(Arr(item)));
    // @ts-expect-error No given Show<T> in this scope
    <T extends Term>(item: Having<typeof Show, T, typeof app>) => summon(Show(Arr(item)));
  });

  it("is refused where some real token would make the search fail", () => {
    const tying = scope(rule(Show(Pair(Str, A)), [], shown), rule(Show(Pair(B, Int)), [], shown));
    // @ts-expect-error Two rules may tie for Show<Pair<T, Int>>
    <T extends Term>(item: Having<typeof Show, T, typeof tying>) => tying.summon(Show(Pair(item, Int)));

    const twins = scope(rule(Show(Pair(A, A)), [], shown));
    <K extends Term, V extends Term>(k: Having<typeof Eq, K, typeof twins>, v: Having<typeof Eq, V, typeof twins>) =>
      // @ts-expect-error No given Show<T>
      twins.summon(Show(Pair(k, v)));

    const unordered = scope(rule(Show(Arr(A)), [NotGiven(Ord(A))], shown));
    // @ts-expect-error T may have Ord<T>, which a rule needs to be absent
    <T extends Term>(item: Having<typeof Eq, T, typeof unordered>) => unordered.summon(Show(Arr(item)));
  });
});
