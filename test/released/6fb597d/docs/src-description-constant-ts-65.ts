import { summon } from "kindred-ts";
import { enumeration } from "kindred-ts";
import { Ord } from "kindred-ts";
const Size = enumeration("Size", ["small", "large"]);
summon(Ord(Size)).compare("small", "large"); // => -1
 
export {};
