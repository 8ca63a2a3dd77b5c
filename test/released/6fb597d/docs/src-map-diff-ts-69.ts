import { key } from "kindred-ts";
import { MapK } from "kindred-ts";
import { mapKDiff } from "kindred-ts";
const [port, host] = [key<number>("port"), key<string>("host")];
const changes = mapKDiff(MapK.of([port, 80]), MapK.of([port, 443], [host, "a"]));
changes.map((change) => `${change.type} ${change.key.label}`); // => [ 'update port', 'add host' ]
 
export {};
