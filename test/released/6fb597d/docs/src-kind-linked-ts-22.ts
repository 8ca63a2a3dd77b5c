import { openEntry } from "kindred-ts";
import { key } from "kindred-ts";
import { MapK } from "kindred-ts";
const port = key<number>("port");
const [first] = MapK.of([port, 80]);
openEntry(first!, (value, key) => MapK.empty().set(key, value)).get(port); // => 80
 
export {};
