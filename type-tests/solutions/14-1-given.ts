/*
# Supply what is missing

Grade: easy

The search cannot show a list of optional prices. Read its error, and add the one given that it lacks.
*/
import { Arr, given, Option, scope, Show, typeToken } from "kindred-ts";
import { expectTypeOf } from "../lesson.js";

interface Money {
  readonly cents: number;
}
const Money = typeToken("Money").of<Money>();

// ---- Your part ----

const app = scope(given(Show(Money), { show: (money) => `$${money.cents / 100}` }));

// ---- Checks: leave these as they are ----

expectTypeOf(app.summon(Show(Arr(Option(Money))))).toEqualTypeOf<Show<readonly Option<Money>[]>>();
app.summon(Show(Money));

/*
Hint: Pass `given(goal, instance)` to `scope`. The goal is the first one that the error names.

Starts as:

```ts
const app = scope();
```
*/
