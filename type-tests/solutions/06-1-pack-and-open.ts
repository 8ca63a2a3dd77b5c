/*
# Keep jobs of different types in one list

Grade: easy

Each job saves what it loads. Put both jobs in one list, and then run each.
*/
import { Exists } from "kindred-ts";
import type { Kind } from "kindred-ts";
import { expectTypeOf } from "../lesson.js";

interface Job<A> {
  readonly load: () => A;
  readonly save: (value: A) => void;
}
interface JobK extends Kind {
  readonly type: Job<this["arg"]>;
}

const counter: Job<number> = { load: () => 1, save: (n) => n.toFixed() };
const greeter: Job<string> = { load: () => "hi", save: (text) => text.trim() };

// ---- Your part ----

const hide = Exists.pack<JobK>();
const jobs = [hide(counter), hide(greeter)];

for (const job of jobs) job.open(({ load, save }) => save(load()));

// ---- Checks: leave these as they are ----

expectTypeOf(jobs).toEqualTypeOf<Exists<JobK>[]>();

/*
Hint: `Exists.pack<JobK>()` gives a function that hides a job's type. Use a hidden job through its `open`.

Starts as:

```ts
const jobs = [counter, greeter];

for (const job of jobs) job.save(job.load());
```
*/
