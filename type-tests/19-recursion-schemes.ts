/*
Every function over a tree has two parts: what to do at one node, and the recursion that reaches the others. The second
part is always the same. A **recursion scheme** is that part, written once for every tree. The library exports none:
kinds and `Functor` are enough to build them.
*/
import { Functor } from "kindred-ts";
import type { Apply, HasKind, Kind } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "./lesson.js";

describe("Recursion by hand is repeated, and can go wrong unseen", () => {
  type Expr =
    | { readonly tag: "number"; readonly value: number }
    | { readonly tag: "add"; readonly left: Expr; readonly right: Expr };

  it("A function that forgets to recurse still compiles", () => {
    /*
    `print` repeats the walk of `evaluate`, and gets it wrong: it prints the right side as `[object Object]`.
    */
    const evaluate = (expr: Expr): number =>
      expr.tag === "number" ? expr.value : evaluate(expr.left) + evaluate(expr.right);

    const print = (expr: Expr): string =>
      expr.tag === "number" ? String(expr.value) : print(expr.left) + " + " + String(expr.right);
  });
});

/*
Take the recursion out of the type. Where `Expr` held itself, `Layer` holds a parameter. It is one level of a tree,
whose children are of any type that we like. To map over it is to change the children.
*/
type Layer<Child> = HasKind<LayerK, Child> &
  (
    | { readonly tag: "number"; readonly value: number }
    | { readonly tag: "add"; readonly left: Child; readonly right: Child }
  );

interface LayerK extends Kind {
  readonly type: Layer<this["arg"]>;
}

const layers = Functor.make<LayerK>({
  map: (layer, f) =>
    layer.tag === "number"
      ? { tag: "number", value: layer.value }
      : { tag: "add", left: f(layer.left), right: f(layer.right) },
});

/*
Then put the recursion back, once for every kind. A `Fix<F>` is a layer whose children are `Fix<F>` again. The name is
short for fixed point, and it is unrelated to `Fix1`.
*/
interface Fix<F extends Kind> {
  readonly layer: Apply<F, Fix<F>>;
}

type Expr = Fix<LayerK>;
const number = (value: number): Expr => ({ layer: { tag: "number", value } });
const add = (left: Expr, right: Expr): Expr => ({ layer: { tag: "add", left, right } });
/*
> **In Scala** this is `case class Fix[F[_]](unfix: F[Fix[F]])`, as in the libraries Droste and Matryoshka.
*/

describe("`Fix` makes a tree from one layer", () => {
  it("A tree of any depth has the one type `Fix<LayerK>`", () => {
    expectTypeOf(add(number(1), add(number(2), number(3)))).toEqualTypeOf<Fix<LayerK>>();
  });

  it("Every child must be a tree", () => {
    // @ts-expect-error Type 'number' is not assignable to type 'Fix<LayerK>'
    const refused: Expr = { layer: { tag: "add", left: 1, right: number(2) } };
  });
});

/*
`fold` turns each child into a result, and then hands the layer of results to `step`. Books call such a step an
F-algebra, and `fold` a catamorphism.
*/
const fold = <F extends Kind, A>(functor: Functor<F>, step: (layer: Apply<F, A>) => A) => {
  const walk = (tree: Fix<F>): A => step(functor.map(tree.layer, walk));
  return walk;
};

describe("`fold` is the recursion of every function that consumes a tree", () => {
  it("A step handles one layer, whose children are already done", () => {
    const evaluate = fold<LayerK, number>(layers, (layer) =>
      layer.tag === "number" ? layer.value : layer.left + layer.right,
    );
    const print = fold<LayerK, string>(layers, (layer) =>
      layer.tag === "number" ? String(layer.value) : `(${layer.left} + ${layer.right})`,
    );

    expectTypeOf(evaluate(add(number(1), number(2)))).toEqualTypeOf<number>();
    expectTypeOf(print(add(number(1), number(2)))).toEqualTypeOf<string>();
  });

  it("A step cannot forget to recurse, since it never sees a subtree", () => {
    // @ts-expect-error Property 'layer' does not exist on type 'string'
    fold<LayerK, string>(layers, (layer) => (layer.tag === "add" ? layer.right.layer : ""));
  });

  it("The same `fold` serves a tree of another shape", () => {
    interface Folder<Child> {
      readonly bytes: number;
      readonly folders: readonly Child[];
    }
    interface FolderK extends Kind {
      readonly type: Folder<this["arg"]>;
    }
    const folders = Functor.make<FolderK>({
      map: ({ bytes, folders }, f) => ({ bytes, folders: folders.map((child) => f(child)) }),
    });

    const size = fold<FolderK, number>(folders, (layer) => layer.folders.reduce((a, b) => a + b, layer.bytes));
    expectTypeOf(size(valueOf<Fix<FolderK>>())).toEqualTypeOf<number>();
    // @ts-expect-error is not assignable to parameter of type 'Fix<FolderK>'
    size(number(1));
  });
});

describe("The same recursion, run the other way, builds a tree", () => {
  /*
  `split` makes one layer from a **seed**, with smaller seeds for children. It writes a number as a sum of ones.
  */
  const split = (n: number): Layer<number> =>
    n <= 1 ? { tag: "number", value: n } : { tag: "add", left: Math.floor(n / 2), right: Math.ceil(n / 2) };

  it("`unfold` grows a tree from a seed", () => {
    /*
    Its other name is anamorphism.
    */
    const unfold = <F extends Kind, Seed>(functor: Functor<F>, grow: (seed: Seed) => Apply<F, Seed>) => {
      const walk = (seed: Seed): Fix<F> => ({ layer: functor.map(grow(seed), walk) });
      return walk;
    };
    expectTypeOf(unfold(layers, split)(5)).toEqualTypeOf<Expr>();
  });

  it("`refold` goes from a seed to a result, with no tree in between", () => {
    /*
    Its other name is hylomorphism. It is divide and conquer, as in merge sort: `grow` divides, and `step` conquers.
    Like the recursion that they replace, all three schemes use the call stack, a few frames for each level.
    */
    const refold = <F extends Kind, Seed, A>(
      functor: Functor<F>,
      grow: (seed: Seed) => Apply<F, Seed>,
      step: (layer: Apply<F, A>) => A,
    ) => {
      const walk = (seed: Seed): A => step(functor.map(grow(seed), walk));
      return walk;
    };
    const print = (layer: Layer<string>) => (layer.tag === "number" ? "1" : `(${layer.left} + ${layer.right})`);

    expectTypeOf(refold(layers, split, print)).toEqualTypeOf<(seed: number) => string>();
  });
});
