import { Arr, gen } from "kindred-ts";

let replayed = false;
gen(Arr.monad, function* (bind) {
  if (replayed) return yield* bind([0]);
  replayed = true;
  return (yield* bind(["a", "b"])).length;
}); // => [ 1, 'b' ]
