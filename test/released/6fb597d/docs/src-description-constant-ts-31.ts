import { type Left } from "kindred-ts";
import { summon } from "kindred-ts";
import { literal } from "kindred-ts";
import { Decoder } from "kindred-ts";
summon(Decoder(literal("v1"))).decode("v2").mapError((error) => error.message); // => Left('Expected "v1"')
 
export {};
