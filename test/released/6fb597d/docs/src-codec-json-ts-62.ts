import { type Right } from "kindred-ts";
import { summon } from "kindred-ts";
import { struct } from "kindred-ts";
import { Decoder } from "kindred-ts";
import { Json } from "kindred-ts";
summon(Decoder(struct("Event", { payload: Json }))).decode({ payload: [1, null] }); // => Right({ payload: [ 1, null ] })
 
export {};
