/*
# Write Apply

Grade: easy

Here is a `Kind` of our own. Write the `Apply` that fills in its `arg` and reads its `type`.
*/
import { expectTypeOf } from "../lesson.js";

interface Kind {
  readonly arg: unknown;
  readonly type: unknown;
}
interface ListK extends Kind {
  readonly type: this["arg"][];
}
interface GetterK extends Kind {
  readonly type: () => this["arg"];
}

// ---- Your part ----

type Apply<F extends Kind, A> = (F & { readonly arg: A })["type"];

// ---- Checks: leave these as they are ----

expectTypeOf<Apply<ListK, number>>().toEqualTypeOf<number[]>();
expectTypeOf<Apply<GetterK, string>>().toEqualTypeOf<() => string>();

/*
Hint: Intersect `F` with an object type whose `arg` is `A`. Then index the result by `"type"`.

Starts as:

```ts
type Apply<F extends Kind, A> = TODO;
```
*/
