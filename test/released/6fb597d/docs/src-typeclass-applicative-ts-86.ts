import { type Some } from "kindred-ts";
import { Applicative } from "kindred-ts";
import { Option } from "kindred-ts";
Applicative.all(Option.monad, { n: Option.some(1), s: Option.some("a") }); // => Some({ n: 1, s: 'a' })
   
export {};
