import { gen } from "kindred-ts";
import { Arr } from "kindred-ts";
gen(Arr.monad, function* (bind) {
  return (yield* bind([1, 2])) + (yield* bind([10, 20]));
}); // => [ 11, 21, 12, 22 ]
 
export {};
