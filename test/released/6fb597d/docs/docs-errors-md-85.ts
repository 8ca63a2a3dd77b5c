import { Arr, EitherT, gen, Option, Task } from "kindred-ts";

// @ts-expect-error a function that returns an effect of the applicative that traverse was given
Arr.traversable.traverse(Option.monad, [1], (n) => n);
Arr.traversable.traverse(Option.monad, [1], (n) => Option.some(n));

// @ts-expect-error a block that writes each step as yield* bind(step)
gen(Option.monad, function* () {
  yield Option.some(1);
});
gen(EitherT.monad(), function* (bind) {
  // @ts-expect-error a step of type EitherT: convert or lift this one
  yield* bind(Task.sleep(1));
  yield* bind(EitherT.lift(Task.sleep(1)));
});
