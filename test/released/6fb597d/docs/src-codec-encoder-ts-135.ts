import { summon } from "kindred-ts";
import { DateTime } from "kindred-ts";
import { SetOf } from "kindred-ts";
import { Encoder } from "kindred-ts";
summon(Encoder(SetOf(DateTime))).encode(new Set([new Date(0)])); // => [ '1970-01-01T00:00:00.000Z' ]
 
export {};
