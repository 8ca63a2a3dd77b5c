import { IdentityMap } from "kindred-ts";
IdentityMap.from(new Map([[new String("stuff"), 5], [new String("stuff"), 10]])); // => IdentityMap(stuff -> 5, stuff -> 10)
   
export {};
