/*
# Interpret a free program

Grade: hard

`greeting` is a program of two instructions. Write `toTask`, which runs each of them with the given functions.
*/
import { Free, Is, Task } from "kindred-ts";
import type { FunctionK, Kind, TaskK } from "kindred-ts";
import { expect, expectTypeOf } from "../lesson.js";

type Dialog<A> =
  | { readonly tag: "ask"; readonly is: Is<string, A> }
  | { readonly tag: "tell"; readonly text: string; readonly is: Is<void, A> };
interface DialogK extends Kind {
  readonly type: Dialog<this["arg"]>;
}

const screen: string[] = [];
const readLine: Task<string> = Task.pure("Ada");
const writeLine = (text: string): Task<void> => Task.from(() => void screen.push(text));

const greeting = Free.lift<DialogK, string>({ tag: "ask", is: Is.refl() }).flatMap((name) =>
  Free.lift<DialogK, void>({ tag: "tell", text: `Hello, ${name}`, is: Is.refl() }),
);

// ---- Your part ----

const toTask: FunctionK<DialogK, TaskK> = (step) =>
  step.tag === "ask" ? step.is.substitute<TaskK>(readLine) : step.is.substitute<TaskK>(writeLine(step.text));

// ---- Checks: leave these as they are ----

expectTypeOf(greeting.foldMap(Task.monad, toTask)).toEqualTypeOf<Task<void>>();

await greeting.foldMap(Task.monad, toTask).run();
expect(screen).toEqual(["Hello, Ada"]);

/*
Hint: A `Task<string>` is not yet a `Task<A>`. Each case holds the evidence that converts it, with `substitute<TaskK>`.

Starts as:

```ts
const toTask: FunctionK<DialogK, TaskK> = (step) => (step.tag === "ask" ? readLine : writeLine(step.text));
```
*/
