import { MapK } from "kindred-ts";
import { Arr } from "kindred-ts";
import { Int } from "kindred-ts";
import { Str } from "kindred-ts";
import { savedKey } from "kindred-ts";
const count = savedKey("counter.count", Int, { default: 0 });
const tags = savedKey("notes.tags", Arr(Str), { version: 2, upgrade: (json) => [json] });
MapK.of([tags, ["a"]]).getOrDefault(count); // => 0
 
export {};
