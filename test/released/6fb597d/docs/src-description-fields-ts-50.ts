import { type Right } from "kindred-ts";
import { summon } from "kindred-ts";
import { struct } from "kindred-ts";
import { enumeration } from "kindred-ts";
import { keyedBy } from "kindred-ts";
import { Int } from "kindred-ts";
import { Decoder } from "kindred-ts";
const Stock = struct("Stock", keyedBy(enumeration("Size", ["small", "large"]), Int));
summon(Decoder(Stock)).decode({ small: 1, large: 0 }); // => Right({ small: 1, large: 0 })
 
export {};
