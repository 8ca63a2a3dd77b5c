/*
# A loop in any monad

Grade: hard

`poll` runs a step until it gives a number above zero, and returns that number. It works only for `Task`. Make it work
in any monad, whose instance is its first parameter.
*/
import { gen, State, Task } from "kindred-ts";
import type { Apply, Kind, Monad } from "kindred-ts";
import { expect, expectTypeOf, valueOf } from "../lesson.js";

// ---- Your part ----

const poll = <F extends Kind>(monad: Monad<F>, step: Apply<F, number>): Apply<F, number> =>
  gen(monad, function* (bind) {
    let value = yield* bind(step);
    while (value <= 0) value = yield* bind(step);
    return value;
  });

// ---- Checks: leave these as they are ----

expectTypeOf(poll(Task.monad, Task.pure(1))).toEqualTypeOf<Task<number>>();
expectTypeOf(poll(State.monad<string>(), valueOf<State<string, number>>())).toEqualTypeOf<State<string, number>>();

const countUp = State.from((count: number) => [count + 1, count]);
expect(poll(State.monad<number>(), countUp).run(-3)).toEqual([2, 1]);
expect(await poll(Task.monad, Task.pure(7)).run()).toEqual(7);

/*
Hint: `Task<number>` becomes `Apply<F, number>`. Use `monad.flatMap` and `monad.pure`, or a `while` loop inside `gen`.

Starts as:

```ts
const poll = (step: Task<number>): Task<number> => step.flatMap((value) => (value > 0 ? Task.pure(value) : poll(step)));
```
*/
