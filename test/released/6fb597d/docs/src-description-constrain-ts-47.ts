import { type Left } from "kindred-ts";
import { summon } from "kindred-ts";
import { constrain } from "kindred-ts";
import { Str } from "kindred-ts";
import { Decoder } from "kindred-ts";
const Title = constrain(Str, { minLength: 1, maxLength: 80 });
summon(Decoder(Title)).decode("").mapError((error) => error.message); // => Left('Expected at least 1 character')
 
export {};
