/*
# One model, two records

Grade: easy

Define a form's `Touched` flags and its `History` of values, for any model.
*/
import type { ArrayK, ConstK, RecordOf } from "kindred-ts";
import { expectTypeOf } from "../lesson.js";

interface Booking {
  guest: string;
  nights: number;
}

// ---- Your part ----

type Touched<Model> = RecordOf<ConstK<boolean>, Model>;
type History<Model> = RecordOf<ArrayK, Model>;

// ---- Checks: leave these as they are ----

expectTypeOf<Touched<Booking>>().toEqualTypeOf<{ readonly guest: boolean; readonly nights: boolean }>();
expectTypeOf<History<Booking>>().toEqualTypeOf<{
  readonly guest: readonly string[];
  readonly nights: readonly number[];
}>();
expectTypeOf<Touched<{ due: Date }>>().toEqualTypeOf<{ readonly due: boolean }>();
expectTypeOf<History<{ due: Date }>>().toEqualTypeOf<{ readonly due: readonly Date[] }>();

/*
Hint: `RecordOf<F, Model>` wraps each field in `F`. Which kind ignores its argument?

Starts as:

```ts
type Touched<Model> = TODO;
type History<Model> = TODO;
```
*/
