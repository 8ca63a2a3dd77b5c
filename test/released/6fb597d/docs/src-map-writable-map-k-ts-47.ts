import { key } from "kindred-ts";
import { MapK } from "kindred-ts";
const keys = { port: key<number>("port"), host: key<string>("host") };
MapK.empty().setObject(keys, { port: 80 }); // => MapK(port -> 80)
   
export {};
