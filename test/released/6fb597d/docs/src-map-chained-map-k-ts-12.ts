import { key } from "kindred-ts";
import { MapK } from "kindred-ts";
import { ChainedMapK } from "kindred-ts";
const port = key<number>("port");
const settings = ChainedMapK.of(MapK.empty(), MapK.of([port, 80]));
[settings.get(port), settings.layerOf(port)]; // => [ 80, 1 ]
 
export {};
