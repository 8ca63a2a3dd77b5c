import { key } from "kindred-ts";
import { MapK } from "kindred-ts";
const hits = key<number>("hits");
MapK.empty().upsert(hits, (count = 0) => count + 1); // => MapK(hits -> 1)
   
export {};
