/*
# Map over any container

Grade: medium

Write a `Functor` for `Tree`. Then write `lengths`, which turns strings into their lengths in any functor.
*/
import { Functor } from "kindred-ts";
import type { Apply, ArrayK, Kind } from "kindred-ts";
import { expect, expectTypeOf, valueOf } from "../lesson.js";

interface Tree<A> {
  readonly value: A;
  readonly children: readonly Tree<A>[];
}
interface TreeK extends Kind {
  readonly type: Tree<this["arg"]>;
}

// ---- Your part ----

const trees: Functor<TreeK> = Functor.make<TreeK>({
  map: (tree, f) => ({ value: f(tree.value), children: tree.children }),
});

const lengths = TODO;

// ---- Checks: leave these as they are ----

expectTypeOf(lengths(trees, valueOf<Tree<string>>())).toEqualTypeOf<Tree<number>>();
expectTypeOf(lengths(valueOf<Functor<ArrayK>>(), ["a"])).toEqualTypeOf<readonly number[]>();

const node = <A>(value: A, ...children: Tree<A>[]): Tree<A> => ({ value, children });
expect(lengths(trees, node("a", node("bb", node("ccc")), node("")))).toEqual(node(1, node(2, node(3)), node(0)));
