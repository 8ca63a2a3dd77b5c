import { summon } from "kindred-ts";
import { NonEmptyArr } from "kindred-ts";
import { Reducible } from "kindred-ts";
summon(Reducible(NonEmptyArr)).reduceLeft([3, 9, 4], Math.max); // => 9
 
export {};
