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

const poll = (step: Task<number>): Task<number> => step.flatMap((value) => (value > 0 ? Task.pure(value) : poll(step)));

// ---- Checks: leave these as they are ----

expectTypeOf(poll(Task.monad, Task.pure(1))).toEqualTypeOf<Task<number>>();
expectTypeOf(poll(State.monad<string>(), valueOf<State<string, number>>())).toEqualTypeOf<State<string, number>>();

const countUp = State.from((count: number) => [count + 1, count]);
expect(poll(State.monad<number>(), countUp).run(-3)).toEqual([2, 1]);
expect(await poll(Task.monad, Task.pure(7)).run()).toEqual(7);
