import { Arr, gen, Option } from "kindred-ts";

// @ts-expect-error Type 'number' is not assignable to type 'Option<unknown>'
Arr.traversable.traverse(Option.monad, [1], (n) => n);
Arr.traversable.traverse(Option.monad, [1], (n) => Option.some(n));
// @ts-expect-error 'Generator<Option<number> … Bound<OptionK
gen(Option.monad, function* () {
  yield Option.some(1);
});
