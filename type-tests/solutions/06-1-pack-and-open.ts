/*
# Keep jobs of different types in one list

Grade: easy

Each job saves what it loads. Put both jobs in one list, and then run each.
*/
import { Exists } from "kindred-ts";
import type { Kind } from "kindred-ts";
import { expect, expectTypeOf } from "../lesson.js";

interface Job<A> {
  readonly load: () => A;
  readonly save: (value: A) => void;
}
interface JobK extends Kind {
  readonly type: Job<this["arg"]>;
}

const saved: string[] = [];
const counter: Job<number> = { load: () => 1, save: (n) => saved.push(n.toFixed(1)) };
const greeter: Job<string> = { load: () => "hi", save: (text) => saved.push(text.toUpperCase()) };

// ---- Your part ----

const hide = Exists.pack<JobK>();
const jobs = [hide(counter), hide(greeter)];

for (const job of jobs) job.open(({ load, save }) => save(load()));

// ---- Checks: leave these as they are ----

expectTypeOf(jobs).toEqualTypeOf<Exists<JobK>[]>();
expect(jobs.length).toEqual(2);
expect(saved.toSorted()).toEqual(["1.0", "HI"]);

/*
Hint: `Exists.pack<JobK>()` gives a function that hides a job's type. Use a hidden job through its `open`.

Starts as:

```ts
const jobs = [counter, greeter];

for (const job of jobs) job.save(job.load());
```
*/
