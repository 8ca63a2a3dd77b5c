/*
# Map over any container

Grade: medium

Write a `Functor` for `Tree`. Then write `lengths`, which turns strings into their lengths in any functor.
*/
import { Functor } from "kindred-ts";
import type { Apply, ArrayK, Kind } from "kindred-ts";
import { expectTypeOf, valueOf } from "../lesson.js";

interface Tree<A> {
  readonly value: A;
  readonly children: readonly Tree<A>[];
}
interface TreeK extends Kind {
  readonly type: Tree<this["arg"]>;
}

// ---- Your part ----

const trees: Functor<TreeK> = Functor.make<TreeK>({
  map: (tree, f) => ({ value: f(tree.value), children: tree.children.map((child) => trees.map(child, f)) }),
});

const lengths = <F extends Kind>(functor: Functor<F>, words: Apply<F, string>): Apply<F, number> =>
  functor.map(words, (word) => word.length);

// ---- Checks: leave these as they are ----

expectTypeOf(lengths(trees, valueOf<Tree<string>>())).toEqualTypeOf<Tree<number>>();
expectTypeOf(lengths(valueOf<Functor<ArrayK>>(), ["a"])).toEqualTypeOf<readonly number[]>();

/*
Hint: `map` calls `f` on the value, and `trees.map` on each child. `lengths` takes a `Functor<F>` and an `Apply<F,
string>`.

Starts as:

```ts
const trees: Functor<TreeK> = Functor.make<TreeK>({
  map: (tree, f) => ({ value: f(tree.value), children: tree.children }),
});

const lengths = TODO;
```
*/
