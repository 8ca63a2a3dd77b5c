/*
# Write fold

Grade: medium

Write the recursion of `fold`: turn each child into a result, and then pass the layer to `step`.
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

// ---- Your part ----

const fold = <F extends Kind, A>(functor: Functor<F>, step: (layer: Apply<F, A>) => A, tree: Fix<F>): A =>
  step(functor.map(tree.layer, (child: Fix<F>) => fold(functor, step, child)));

// ---- Checks: leave these as they are ----

const menus = Functor.make<MenuK>({ map: ({ title, items }, f) => ({ title, items: items.map((item) => f(item)) }) });
const menu = (title: string, ...items: Fix<MenuK>[]): Fix<MenuK> => ({ layer: { title, items } });
const bar = menu("Bar", menu("File", menu("Open")), menu("Help"));

const depth = ({ items }: Menu<number>) => 1 + Math.max(0, ...items);
const outline = ({ title, items }: Menu<string>) => `${title}(${items.join()})`;

expectTypeOf(fold<MenuK, number>(menus, depth, bar)).toEqualTypeOf<number>();
expect(fold<MenuK, number>(menus, depth, bar)).toEqual(3);
expect(fold<MenuK, string>(menus, outline, bar)).toEqual("Bar(File(Open()),Help())");

/*
Hint: `functor.map(tree.layer, …)` reaches the children. Call `fold` on each.

Starts as:

```ts
const fold = <F extends Kind, A>(functor: Functor<F>, step: (layer: Apply<F, A>) => A, tree: Fix<F>): A =>
  step(tree.layer);
```
*/
