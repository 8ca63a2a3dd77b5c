/*
# Time the rest of a pipeline

Grade: medium

`timed` should give the later steps their `startedAt`, and add how long they took to `durations`. A `middleware` is over
before they start. Rewrite it, so that it serves a pipeline of any answer type.
*/
import { around, Context, middleware, namedKey, pipeline } from "kindred-ts";
import { expect, expectTypeOf } from "../lesson.js";

const startedAt = namedKey("startedAt").of<number>();
const clock = { now: 100 };
const durations: number[] = [];

// ---- Your part ----

const timed = middleware({ adds: [startedAt] }, async (context, next) => {
  const now = clock.now;
  const passed = await next(context);
  durations.push(clock.now - now);
});

// ---- Checks: leave these as they are ----

const slow = pipeline<never, number>()
  .use(timed)
  .handle(async (context) => {
    await new Promise((resolve) => setTimeout(resolve));
    clock.now += 25;
    return context.get(startedAt);
  });
expectTypeOf(slow).toEqualTypeOf<(start: Context) => Promise<number>>();
pipeline<never, Response>().use(timed);

expect([await slow(Context.empty()), await slow(Context.empty())]).toEqual([100, 125]);
expect(durations).toEqual([25, 25]);
