import { summon } from "kindred-ts";
import { NonEmptyArr } from "kindred-ts";
import { Comonad } from "kindred-ts";
summon(Comonad(NonEmptyArr)).coflatMap([1, 5, 2], (rest) => Math.max(...rest)); // => [ 5, 5, 2 ]
 
export {};
