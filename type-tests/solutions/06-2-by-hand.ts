/*
# Build an existential by hand

Grade: hard

Without the library, define `SomeJob`, a job of some type, and `hide`, which makes one. A `SomeJob` is called with a
function, and gives that function's result.
*/
import { expectTypeOf, valueOf } from "../lesson.js";

interface Job<A> {
  readonly load: () => A;
  readonly save: (value: A) => void;
}

// ---- Your part ----

type SomeJob = <R>(use: <A>(job: Job<A>) => R) => R;

const hide =
  <A>(job: Job<A>): SomeJob =>
  (use) =>
    use(job);

// ---- Checks: leave these as they are ----

const first: SomeJob = hide(valueOf<Job<number>>());
const second: SomeJob = hide(valueOf<Job<string>>());

first((job) => job.save(job.load()));
expectTypeOf(first((job) => String(job.load()))).toEqualTypeOf<string>();
// @ts-expect-error is not assignable to parameter of type
first((job) => second((other) => job.save(other.load())));

/*
Hint: There are two type parameters, in two places. The result `R` belongs to `SomeJob`, and the hidden `A` to its
callback.

Starts as:

```ts
type SomeJob = TODO;

const hide = TODO;
```
*/
