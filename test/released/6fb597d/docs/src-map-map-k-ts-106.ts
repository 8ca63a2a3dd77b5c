import { key } from "kindred-ts";
import { MapK } from "kindred-ts";
MapK.of([key<number>("port"), 80], [key<string>("host"), "a"]).filter((_, key) => key.label !== "host").size; // => 1
   
export {};
