/*
# Stop a forged container

Grade: hard

With this `Apply`, generic code can pass a string off as any container. Mend it, so that both wrong functions are
refused and a known kind applies as before.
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

type Apply<F extends Kind, A> = F extends { readonly type: unknown }
  ? (F & { readonly arg: A })["type"]
  : { readonly kind: F; readonly arg: (value: A) => A };

// ---- Checks: leave these as they are ----

expectTypeOf<Apply<ListK, number>>().toEqualTypeOf<number[]>();
expectTypeOf<Apply<GetterK, string>>().toEqualTypeOf<() => string>();
const keep = <F extends Kind>(value: Apply<F, string>): Apply<F, string> => value;

// @ts-expect-error is not assignable to type 'Apply<F, number>'
const forge = <F extends Kind>(): Apply<F, number> => "not a container";
// @ts-expect-error is not assignable to type 'Apply<F, number>'
const change = <F extends Kind>(value: Apply<F, string>): Apply<F, number> => value;

/*
Hint: The compiler leaves a conditional type on an abstract `F` unevaluated. Write one whose test every kind passes, and
mention `F` and `A` in the branch that is never taken.

Starts as:

```ts
type Apply<F extends Kind, A> = (F & { readonly arg: A })["type"];
```
*/
