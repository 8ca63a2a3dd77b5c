import { key } from "kindred-ts";
import { MapK } from "kindred-ts";
import { mapKDiff } from "kindred-ts";
import { openChange } from "kindred-ts";
const [change] = mapKDiff(MapK.empty(), MapK.of([key<number>("port"), 80]));
openChange(change!, (own) => own.type === "add" && MapK.of([own.key, own.value])); // => MapK(port -> 80)
 
export {};
