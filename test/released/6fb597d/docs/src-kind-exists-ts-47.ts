import { type ArrayK } from "kindred-ts";
import { Exists } from "kindred-ts";
const hide = Exists.pack<ArrayK>();
[hide([1, 2]), hide(["a"])].map((list) => list.open((items) => items.length)); // => [ 2, 1 ]
   
export {};
