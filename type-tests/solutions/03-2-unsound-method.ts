/*
# Close the hole in a method

Grade: easy

A handler for cats passes for a handler of all animals, and would be handed a dog. Change `Handler` so that this is
refused, and the safe direction still compiles.
*/
import { valueOf } from "../lesson.js";

interface Animal {
  readonly name: string;
}
interface Cat extends Animal {
  readonly purr: () => void;
}

// ---- Your part ----

interface Handler<A> {
  readonly handle: (value: A) => void;
}

// ---- Checks: leave these as they are ----

const forCats: Handler<Cat> = valueOf<Handler<Animal>>();
forCats.handle(valueOf<Cat>());
// @ts-expect-error 'Handler<Cat>' is not assignable to type 'Handler<Animal>'
const forAnimals: Handler<Animal> = valueOf<Handler<Cat>>();
valueOf<Handler<string>>().handle("text");

/*
Hint: TypeScript checks the parameters of a field that holds a function more strictly than those of a method.

Starts as:

```ts
interface Handler<A> {
  handle(value: A): void;
}
```
*/
