import { summon } from "kindred-ts";
import { Fn } from "kindred-ts";
import { Arrow } from "kindred-ts";
summon(Arrow(Fn)).merge(Math.floor, Math.ceil)(2.5); // => [ 2, 3 ]
 
export {};
