import { summon } from "kindred-ts";
import { Decoder } from "kindred-ts";
import { Finite } from "kindred-ts";
summon(Decoder(Finite)).decode("Infinity").tag; // => 'left'
 
export {};
