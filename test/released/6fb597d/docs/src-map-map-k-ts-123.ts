import { type ArrayK } from "kindred-ts";
import { key } from "kindred-ts";
import { MapK } from "kindred-ts";
MapK.of([key<number>("port"), 80]).mapValues<ArrayK>((value) => [value]); // => MapK(port -> [ 80 ])
   
export {};
