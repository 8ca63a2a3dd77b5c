import { summoner } from "kindred-ts";
import { Monoid } from "kindred-ts";
import { Num } from "kindred-ts";
import { Str } from "kindred-ts";
const monoidOf = summoner(Monoid);
[monoidOf(Str).empty, monoidOf(Num).empty]; // => [ '', 0 ]
 
export {};
