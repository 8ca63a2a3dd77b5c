import { type Left } from "kindred-ts";
import { summon } from "kindred-ts";
import { Arr } from "kindred-ts";
import { Align } from "kindred-ts";
import { Ior } from "kindred-ts";
summon(Align(Arr)).align([1, 2], ["a"]); // => [ Ior.Both(1, 'a'), Ior.Left(2) ]
 
export {};
