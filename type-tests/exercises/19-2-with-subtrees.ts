/*
# Fold with the subtrees in view

Grade: hard

Sometimes a step needs each child's subtree as well as its result. Write `foldWithTrees`, whose step gets a layer of
such pairs. Its other name is paramorphism.
*/
import type { Apply, Functor, Kind } from "kindred-ts";
import { expectTypeOf, valueOf } from "../lesson.js";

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

const foldWithTrees = TODO;

// ---- Checks: leave these as they are ----

const outline = foldWithTrees<MenuK, string>(valueOf<Functor<MenuK>>(), (menu) =>
  menu.items.map(({ tree, result }) => `${tree.layer.title}(${result})`).join(),
);
expectTypeOf(outline).toEqualTypeOf<(tree: Fix<MenuK>) => string>();
