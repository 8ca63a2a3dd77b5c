/*
# Time the rest of a pipeline

Grade: medium

`timed` should give the later steps their `startedAt`, and log how long they took. A `middleware` is over before they
start. Rewrite it, so that it serves a pipeline of any answer type.
*/
import { around, middleware, namedKey, pipeline } from "kindred-ts";
import type { Context } from "kindred-ts";
import { expectTypeOf } from "../lesson.js";

const startedAt = namedKey("startedAt").of<number>();

// ---- Your part ----

const timed = around({ adds: [startedAt] }, async (context, next) => {
  const now = Date.now();
  const passed = await next(context.set(startedAt, now));
  console.log(`${Date.now() - now} ms`);
  return passed;
});

// ---- Checks: leave these as they are ----

const asNumber = pipeline<never, number>()
  .use(timed)
  .handle((context) => context.get(startedAt));
expectTypeOf(asNumber).toEqualTypeOf<(start: Context) => Promise<number>>();
pipeline<never, Response>().use(timed);

/*
Hint: An `around` step gets `next` as its second parameter. Pass it the context with the key set, and return what it
gives.

Starts as:

```ts
const timed = middleware({ adds: [startedAt] }, async (context, next) => {
  const now = Date.now();
  const passed = await next(context);
  console.log(`${Date.now() - now} ms`);
});
```
*/
