import { key } from "kindred-ts";
import { MapK } from "kindred-ts";
import { Int } from "kindred-ts";
import { mapKSave } from "kindred-ts";
import { savedKey } from "kindred-ts";
const json = mapKSave(MapK.of([savedKey("count", Int), 3], [key<string>("cursor"), "not saved"]));
JSON.stringify(json); // => '{"savedMap":1,"entries":{"count":{"version":1,"value":3}}}'
 
export {};
