import { Ior } from "kindred-ts";
Ior.both(["rounded"], 3).flatMap((n) => Ior.both(["doubled"], n * 2)); // => Ior.Both([ 'rounded', 'doubled' ], 6)
   
export {};
