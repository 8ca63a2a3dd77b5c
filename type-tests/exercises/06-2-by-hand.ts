/*
# Build an existential by hand

Grade: hard

Without the library, define `SomeJob`, a job of some type, and `hide`, which makes one. A `SomeJob` is called with a
function, and gives that function's result.
*/
import { expect, expectTypeOf, without } from "../lesson.js";

interface Job<A> {
  readonly load: () => A;
  readonly save: (value: A) => void;
}

// ---- Your part ----

type SomeJob = TODO;

const hide = TODO;

// ---- Checks: leave these as they are ----

const saved: unknown[] = [];
const first: SomeJob = hide({ load: () => 1, save: (n: number) => void saved.push(n) });
const second: SomeJob = hide({ load: () => "hi", save: (text: string) => void saved.push(text) });

expectTypeOf(first((job) => String(job.load()))).toEqualTypeOf<string>();
expectTypeOf(second((job) => job.load() === "")).toEqualTypeOf<boolean>();
// @ts-expect-error is not assignable to parameter of type
first((job) => second((other) => job.save(other.load())));
without("Exists");

for (const some of [first, second]) some((job) => job.save(job.load()));
expect(saved).toEqual([1, "hi"]);
