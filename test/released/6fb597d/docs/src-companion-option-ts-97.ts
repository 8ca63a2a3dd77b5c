import { type None } from "kindred-ts";
import { Option } from "kindred-ts";
Option.fromPredicate(-1, (n) => n > 0); // => None
   
export {};
