/*
# Abstract over the effect

Grade: medium

`Counter` and `bump` are tied to `Task`. Make both generic in the effect. `bump` takes the monad first.
*/
import { State, Task } from "kindred-ts";
import type { Apply, Kind, Monad, StateK, TaskK } from "kindred-ts";
import { expect, expectTypeOf, valueOf } from "../lesson.js";

// ---- Your part ----

interface Counter<F extends Kind> {
  readonly read: Apply<F, number>;
  readonly write: (count: number) => Apply<F, void>;
}

const bump = <F extends Kind>(monad: Monad<F>, counter: Counter<F>): Apply<F, void> =>
  monad.flatMap(counter.read, (count) => counter.write(count + 1));

// ---- Checks: leave these as they are ----

const inMemory: Counter<StateK<number>> = { read: State.get<number>(), write: (count) => State.set(count) };

expectTypeOf(bump(State.monad<number>(), inMemory)).toEqualTypeOf<State<number, void>>();
expectTypeOf(bump(Task.monad, valueOf<Counter<TaskK>>())).toEqualTypeOf<Task<void>>();
expect(bump(State.monad<number>(), inMemory).run(41)).toEqual([42, undefined]);

/*
Hint: Each `Task<X>` becomes `Apply<F, X>`. An abstract value has no methods, so call `monad.flatMap`.

Starts as:

```ts
interface Counter {
  readonly read: Task<number>;
  readonly write: (count: number) => Task<void>;
}

const bump = (counter: Counter) => counter.read.flatMap((count) => counter.write(count + 1));
```
*/
