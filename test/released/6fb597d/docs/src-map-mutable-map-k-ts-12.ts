import { key } from "kindred-ts";
import { MapK } from "kindred-ts";
import { MutableMapK } from "kindred-ts";
const seen = key<string[]>("seen");
const map = MutableMapK.empty();
map.getOrInsert(seen, []).push("a");
map.snapshot(); // => MapK(seen -> [ 'a' ])
 
export {};
