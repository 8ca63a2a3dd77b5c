/*
# One store for every container

Grade: easy

A `Store` answers in a promise on the server, and with a bare value in tests. Its author tried `F<string>`, which
TypeScript refuses. Make it compile.
*/
import type { Apply, IdK, Kind, PromiseK } from "kindred-ts";
import { expectTypeOf, valueOf } from "../lesson.js";

// ---- Your part ----

interface Store<F extends Kind> {
  readonly read: (name: string) => Apply<F, string>;
  readonly size: () => Apply<F, number>;
}

// ---- Checks: leave these as they are ----

expectTypeOf(valueOf<Store<PromiseK>>().read("motd")).toEqualTypeOf<Promise<string>>();
expectTypeOf(valueOf<Store<PromiseK>>().size()).toEqualTypeOf<Promise<number>>();
expectTypeOf(valueOf<Store<IdK>>().size()).toEqualTypeOf<number>();
expectTypeOf(valueOf<Store<IdK>>().read("motd")).toEqualTypeOf<string>();

/*
Hint: Two things change: `F` needs the bound `extends Kind`, and `F<string>` is written with `Apply`.

Starts as:

```ts
interface Store<F> {
  readonly read: (name: string) => F<string>;
  readonly size: () => F<number>;
}
```
*/
