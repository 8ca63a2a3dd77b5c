/*
# Fold with the subtrees in view

Grade: hard

Sometimes a step needs each child's subtree as well as its result. Write `foldWithTrees`, whose step gets a layer of
such pairs. Its other name is paramorphism.
*/
import { Functor } from "kindred-ts";
import type { Apply, Kind } from "kindred-ts";
import { expect, expectTypeOf } from "../lesson.js";

interface Fix<F extends Kind> {
  readonly layer: Apply<F, Fix<F>>;
}
interface Menu<Child> {
  readonly title: string;
  readonly items: readonly Child[];
}
interface MenuK extends Kind {
  readonly type: Menu<this["arg"]>;
}
type Done<F extends Kind, A> = { readonly tree: Fix<F>; readonly result: A };

// ---- Your part ----

const foldWithTrees = <F extends Kind, A>(functor: Functor<F>, step: (layer: Apply<F, Done<F, A>>) => A) => {
  const walk = (tree: Fix<F>): A =>
    step(functor.map(tree.layer, (child: Fix<F>): Done<F, A> => ({ tree: child, result: walk(child) })));
  return walk;
};

// ---- Checks: leave these as they are ----

const menus = Functor.make<MenuK>({ map: ({ title, items }, f) => ({ title, items: items.map((item) => f(item)) }) });
const menu = (title: string, ...items: Fix<MenuK>[]): Fix<MenuK> => ({ layer: { title, items } });
const bar = menu("Bar", menu("File", menu("Open")), menu("Help"));

const outline = foldWithTrees<MenuK, string>(menus, ({ items }) =>
  items.map(({ tree, result }) => `${tree.layer.title}(${result})`).join(),
);
const size = foldWithTrees<MenuK, number>(menus, ({ items }) => items.reduce((sum, { result }) => sum + result, 1));

expectTypeOf(outline).toEqualTypeOf<(tree: Fix<MenuK>) => string>();
expect(outline(bar)).toEqual("File(Open()),Help()");
expect(size(bar)).toEqual(4);

/*
Hint: Start from the chapter's `fold`. The step takes an `Apply<F, Done<F, A>>`, so map each child to a `Done`.

Starts as:

```ts
const foldWithTrees = TODO;
```
*/
