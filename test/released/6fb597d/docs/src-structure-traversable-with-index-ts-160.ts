import { hole } from "kindred-ts";
import { summon } from "kindred-ts";
import { Dict } from "kindred-ts";
import { TraversableWithIndex } from "kindred-ts";
summon(TraversableWithIndex(Dict, hole)).mapWithIndex({ tea: 2 }, (n, item) => `${n} ${item}`); // => { tea: '2 tea' }
 
export {};
