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

const jobs = [counter, greeter];

for (const job of jobs) job.save(job.load());

// ---- Checks: leave these as they are ----

expectTypeOf(jobs).toEqualTypeOf<Exists<JobK>[]>();
expect(jobs.length).toEqual(2);
expect(saved.toSorted()).toEqual(["1.0", "HI"]);
