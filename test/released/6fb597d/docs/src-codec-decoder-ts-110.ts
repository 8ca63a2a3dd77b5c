import { type Left } from "kindred-ts";
import { summon } from "kindred-ts";
import { Arr } from "kindred-ts";
import { Int } from "kindred-ts";
import { Decoder } from "kindred-ts";
summon(Decoder(Arr(Int))).decode([1, "2"]).mapError((error) => error.message); // => Left('[1]: Expected an integer, got string')
 
export {};
