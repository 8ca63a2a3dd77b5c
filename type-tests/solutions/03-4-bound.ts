/*
# Ask for a variance

Grade: medium

`orMissing` lets the content of a container be `undefined` too. That is safe for some kinds only. Say which.
*/
import type { Apply, ArrayK, CovariantKind, Kind, PromiseK } from "kindred-ts";
import { expectTypeOf } from "../lesson.js";

interface SinkK extends Kind {
  readonly type: (value: this["arg"]) => void;
}

// ---- Your part ----

const orMissing = <F extends CovariantKind>(value: Apply<F, string>): Apply<F, string | undefined> => value;

// ---- Checks: leave these as they are ----

expectTypeOf(orMissing<ArrayK>(["a"])).toEqualTypeOf<readonly (string | undefined)[]>();
expectTypeOf(orMissing<PromiseK>(Promise.resolve("a"))).toEqualTypeOf<Promise<string | undefined>>();
// @ts-expect-error 'SinkK' does not satisfy the constraint
orMissing<SinkK>(() => {});

/*
Hint: Only the bound of `F` has to change.

Starts as:

```ts
const orMissing = <F extends Kind>(value: Apply<F, string>): Apply<F, string | undefined> => value;
```
*/
