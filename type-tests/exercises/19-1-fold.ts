/*
# Write fold

Grade: medium

Write the recursion of `fold`: turn each child into a result, and then pass the layer to `step`.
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

// ---- Your part ----

const fold = <F extends Kind, A>(functor: Functor<F>, step: (layer: Apply<F, A>) => A, tree: Fix<F>): A =>
  step(tree.layer);

// ---- Checks: leave these as they are ----

const depth = (menu: Menu<number>) => 1 + Math.max(0, ...menu.items);
expectTypeOf(fold<MenuK, number>(valueOf<Functor<MenuK>>(), depth, valueOf<Fix<MenuK>>())).toEqualTypeOf<number>();
