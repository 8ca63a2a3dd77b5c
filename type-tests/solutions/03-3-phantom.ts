/*
# Make a type argument count

Grade: medium

A `Slot<A>` names a place that is both read and written. Today any slot passes for any other. Make it move in neither
direction, with nothing more needed to build one.
*/
import type { Invariant } from "kindred-ts";
import { valueOf } from "../lesson.js";

interface Animal {
  readonly name: string;
}
interface Cat extends Animal {
  readonly purr: () => void;
}

// ---- Your part ----

interface Slot<A> {
  readonly index: number;
  readonly "~holds"?: Invariant<A>;
}

// ---- Checks: leave these as they are ----

const basket: Slot<Cat> = { index: 0 };
// @ts-expect-error is not assignable to type 'Slot<Animal>'
const wider: Slot<Animal> = basket;
// @ts-expect-error is not assignable to type 'Slot<Cat>'
const narrower: Slot<Cat> = valueOf<Slot<Animal>>();
// @ts-expect-error is not assignable to type 'Slot<string>'
const unrelated: Slot<string> = valueOf<Slot<number>>();

/*
Hint: Add an optional phantom field that both takes and gives an `A`.

Starts as:

```ts
interface Slot<A> {
  readonly index: number;
}
```
*/
