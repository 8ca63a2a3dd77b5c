/*
# Compose two lenses

Grade: medium

Finish `compose`, which joins a lens from `A` to `B` and a lens from `B` to `C`.
*/
import { expect, expectTypeOf, valueOf } from "../lesson.js";

interface Lens<Whole, Part> {
  readonly get: (whole: Whole) => Part;
  readonly set: (whole: Whole, part: Part) => Whole;
}

// ---- Your part ----

const compose = <A, B, C>(outer: Lens<A, B>, inner: Lens<B, C>): Lens<A, C> => ({
  get: (whole) => inner.get(outer.get(whole)),
  set: (whole, part) => outer.set(whole, inner.set(outer.get(whole), part)),
});

// ---- Checks: leave these as they are ----

expectTypeOf(compose(valueOf<Lens<URL, string>>(), valueOf<Lens<string, number>>())).toEqualTypeOf<Lens<URL, number>>();
expectTypeOf(compose(valueOf<Lens<Date, number>>(), valueOf<Lens<number, boolean>>())).toEqualTypeOf<
  Lens<Date, boolean>
>();

const left = <A, B>(): Lens<[A, B], A> => ({ get: ([a]) => a, set: ([, b], a) => [a, b] });
const corner = compose(left<[number, number], string>(), left<number, number>());
expect(corner.get([[1, 2], "a"])).toEqual(1);
expect(corner.set([[1, 2], "a"], 9)).toEqual([[9, 2], "a"]);

/*
Hint: To set, get the middle value, set the part in it, and set the result back in the whole.

Starts as:

```ts
const compose = <A, B, C>(outer: Lens<A, B>, inner: Lens<B, C>): Lens<A, C> => ({
  get: TODO,
  set: TODO,
});
```
*/
