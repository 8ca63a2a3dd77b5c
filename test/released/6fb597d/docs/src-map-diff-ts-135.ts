import { key } from "kindred-ts";
import { MapK } from "kindred-ts";
import { mapKDiff } from "kindred-ts";
import { mapKInvert } from "kindred-ts";
import { mapKPatch } from "kindred-ts";
const port = key<number>("port");
const [before, after] = [MapK.of([port, 80]), MapK.of([port, 443])];
mapKPatch(after, mapKInvert(mapKDiff(before, after))); // => MapK(port -> 80)
 
export {};
