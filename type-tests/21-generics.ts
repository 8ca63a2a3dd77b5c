/*
An API has pages of users, pages of orders and pages of whatever comes next. [Chapter 15](15-derivation.ts) described
one type at a time. This chapter describes `Page<A>` once, for every `A`, and derives classes of containers from it.
*/
import { Arr, Decoder, deriveK, Either, Foldable, Functor, generic, given, Int, Option, SetOf } from "kindred-ts";
import { Show, Str, struct, summon, summonFor, Traversable, typeConstructor, typeToken, union } from "kindred-ts";
import type { Apply, Having, Kind, Term, TypeOf } from "kindred-ts";
import { describe, expectTypeOf, it } from "./lesson.js";

describe("A function that makes a struct is not yet a generic type", () => {
  const pageOf = <T extends Term>(item: Having<typeof Decoder, T>) => struct("Page", { items: Arr(item), total: Int });

  it("Each call describes one type, and nothing describes the container", () => {
    /*
    `Functor` is a class of containers, so its goal takes a constructor's token, such as `Arr`. The search cannot look
    inside a plain function, to see which fields hold the items.
    */
    summon(Decoder(pageOf(Str)));
    // @ts-expect-error is not assignable to parameter of type
    Functor(pageOf);
  });
});

/*
`generic` calls such a function once, with a token that stands for the parameter, and keeps the result as a template.
It gives a constructor, like `Arr`. `as2` does the same for two parameters.
*/
const Page = generic("Page").as((A) => struct("Page", { items: Arr(A), total: Int }));
const Result = generic("Result").as2((E, A) => union("Result", "tag", { failed: { error: E }, ok: { value: A } }));
/*
> **In Scala** this is `case class Page[A](items: List[A], total: Int)`.
*/

describe("A generic description gives a type at every argument", () => {
  it("The argument takes the parameter's place", () => {
    const Names = Page(Str);
    expectTypeOf<TypeOf<typeof Names>>().toEqualTypeOf<{ readonly items: readonly string[]; readonly total: number }>();
  });

  it("A class is derived wherever the argument has it", () => {
    summon(Decoder(Result(Str, Page(Int))));
    // @ts-expect-error No given Show<Photo>, needed by Page<Photo>.items[]
    summon(Show(Page(typeToken("Photo").of<Blob>())));
  });

  it("Generic code can build on a token that is `Having` a class", () => {
    /*
    The body knows of `item` only what its `Having` lists, as in [chapter 14](14-givens.ts).
    */
    const pages = <T extends Term>(item: Having<typeof Decoder, T>) => summonFor(Decoder, Page(item));
    pages(Option(Int));
    // @ts-expect-error No given Show<T>, needed by Page<T>.items[]
    const printer = <T extends Term>(item: Having<typeof Decoder, T>) => summon(Show(Page(item)));
  });
});

/*
A type that holds itself must be written out, as it was for `recursive`. Pass its kind to `of`. The body is checked
against it, and gets the type's own token too.
*/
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

const tree: Tree<string> = { value: "1", children: [{ value: "2", children: [] }] };

describe("The template shows where the items are, so the classes of containers are derived", () => {
  it("`Functor`, `Foldable` and `Traversable` go over the last parameter", () => {
    /*
    They visit the fields in the order of the description.
    */
    expectTypeOf(summon(Functor(Tree)).map(tree, Number)).toEqualTypeOf<Tree<number>>();
    expectTypeOf(summon(Foldable(Tree)).toArray(tree)).toExtend<readonly string[]>();

    const parse = (text: string): Either<string, number> => (text ? Either.right(Number(text)) : Either.left("empty"));
    const parsed = summon(Traversable(Tree)).traverse(Either.monad<string>(), tree, parse);
    expectTypeOf(parsed).toEqualTypeOf<Either<string, Tree<number>>>();
    /*
    > **In Scala** this is `derives Functor`, with the library kittens.
    */
  });

  it("A field whose container lacks the class is named", () => {
    /*
    `SetOf` is the token of a set. Mapping a set can merge its items, so it has no `Functor`.
    */
    const Bag = generic("Bag").as((A) => struct("Bag", { tags: Arr(SetOf(A)) }));
    // @ts-expect-error No given Functor<Set>, needed by Bag.tags[]
    summon(Functor(Bag));
  });
});

describe("Your own class of containers can be derived too", () => {
  /*
  This class counts the items in a container. Its argument is a kind, so its token comes from `ofKind`.
  */
  interface Count<F extends Kind> {
    readonly count: <A>(whole: Apply<F, A>, weigh: (item: A) => number) => number;
  }
  interface CountK extends Kind {
    readonly type: Count<Extract<this["arg"], Kind>>;
  }
  /*
  `deriveK` takes a `product` and a `sum`, as `derive` does. It also asks about the three things that a field can be:

  | The field    | Is                                   | And here counts as              |
  | ------------ | ------------------------------------ | ------------------------------- |
  | `A`          | the `item`                           | its weight                      |
  | `Str`        | `constant`, since it holds no item   | nothing                         |
  | `Arr(Tree)`  | two containers, which you `compose`  | the counts of the inner ones    |

  A container that is not described, such as `Arr`, takes a given.
  */
  const Count = typeConstructor("Count")
    .ofKind<CountK>()
    .with((Count) => [
      given(Count(Arr), { count: (items, weigh) => items.reduce((sum, item) => sum + weigh(item), 0) }),
      deriveK(Count, {
        item: { count: (item, weigh) => weigh(item) },
        constant: { count: () => 0 },
        compose: (outer, inner) => ({
          count: (nested, weigh) => outer.count(nested, (part) => inner.count(part, weigh)),
        }),
        product: (fields) => ({
          count: (whole, weigh) =>
            fields.reduce((sum, { get, instance }) => sum + instance.count(get(whole), weigh), 0),
        }),
        sum: (_, { caseOf }) => ({ count: (whole, weigh) => caseOf(whole).instance.count(whole, weigh) }),
      }),
    ]);

  it("Those five are enough for records, unions and recursion", () => {
    expectTypeOf(summon(Count(Tree))).toEqualTypeOf<Count<TreeK>>();
    summon(Count(Tree)).count(tree, (text) => text.length);
    summon(Count(Result(Str))).count({ tag: "ok", value: 7 }, () => 1);
  });

  it("A container with no given is named, with the path to it", () => {
    // @ts-expect-error No given Count<Option>, needed by Draft.body
    summon(Count(generic("Draft").as((A) => struct("Draft", { body: Option(A) }))));
  });
});
