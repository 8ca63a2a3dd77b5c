import { type Some } from "kindred-ts";
import { Traversable } from "kindred-ts";
import { Arr } from "kindred-ts";
import { Option } from "kindred-ts";
Traversable.sequence(Arr.traversable, Option.monad, [Option.some(1), Option.some(2)]); // => Some([ 1, 2 ])
   
export {};
