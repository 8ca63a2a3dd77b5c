import { summon } from "kindred-ts";
import { Int } from "kindred-ts";
import { Decoder } from "kindred-ts";
import { toStandardSchema } from "kindred-ts";
toStandardSchema(summon(Decoder(Int)))["~standard"].validate(1); // => { value: 1 }
 
export {};
