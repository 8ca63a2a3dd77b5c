/*
# Derive a class of containers

Grade: hard

`Find` searches the items of a container, in the order of its fields. Make it derivable for generic records and unions.
*/
import { Arr, deriveK, generic, given, Option, SetOf, Str, struct, summon, typeConstructor, union } from "kindred-ts";
import type { Apply, Kind } from "kindred-ts";
import { expect, expectTypeOf } from "../lesson.js";

/** `pick` gives a result for an item that it wants. `find` gives the first such result. */
interface Find<F extends Kind> {
  readonly find: <A, B>(whole: Apply<F, A>, pick: (item: A) => Option<B>) => Option<B>;
}
interface FindK extends Kind {
  readonly type: Find<Extract<this["arg"], Kind>>;
}
const firstOf = <A, B>(items: readonly A[], pick: (item: A) => Option<B>): Option<B> =>
  items.reduce<Option<B>>((found, item) => found.orElse(() => pick(item)), Option.none);

// ---- Your part ----

const Find = typeConstructor("Find")
  .ofKind<FindK>()
  .with((Find) => [
    given(Find(Arr), { find: firstOf }),
    deriveK(Find, {
      item: { find: (item, pick) => pick(item) },
      constant: { find: () => Option.none },
      compose: (outer, inner) => ({ find: (nested, pick) => outer.find(nested, (part) => inner.find(part, pick)) }),
      product: (fields) => ({
        find: (whole, pick) => firstOf(fields, ({ get, instance }) => instance.find(get(whole), pick)),
      }),
      sum: (_, { caseOf }) => ({ find: (whole, pick) => caseOf(whole).instance.find(whole, pick) }),
    }),
  ]);

// ---- Checks: leave these as they are ----

const Sheet = generic("Sheet").as((A) =>
  union("Sheet", "kind", { cell: { value: A }, grid: { title: Str, corner: A, rows: Arr(Arr(A)) } }),
);
const { find } = summon(Find(Sheet));
const even = (n: number) => (n % 2 === 0 ? Option.some(`${n} is even`) : Option.none);

expectTypeOf(find({ kind: "cell", value: 2 }, even)).toEqualTypeOf<Option<string>>();
// @ts-expect-error No given Find<Set>
summon(Find(generic("Bag").as((A) => struct("Bag", { items: SetOf(A) }))));

expect(find({ kind: "cell", value: 2 }, even)).toEqual(Option.some("2 is even"));
expect(find({ kind: "grid", title: "", corner: 1, rows: [[3], [5, 4, 6]] }, even)).toEqual(Option.some("4 is even"));
expect(find({ kind: "grid", title: "", corner: 8, rows: [[2]] }, even)).toEqual(Option.some("8 is even"));
expect(find({ kind: "grid", title: "", corner: 1, rows: [] }, even)).toEqual(Option.none);

/*
Hint: Add `deriveK(Find, { item, constant, compose, product, sum })`. A constant holds no item. `firstOf` can walk a
product's fields too.

Starts as:

```ts
const Find = typeConstructor("Find")
  .ofKind<FindK>()
  .with((Find) => [given(Find(Arr), { find: firstOf })]);
```
*/
