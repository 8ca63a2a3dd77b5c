import { key } from "kindred-ts";
import { MapK } from "kindred-ts";
const port = key<number>("port");
const tags = key("tags", { makeDefault: (): string[] => [] });
MapK.of([port, 80]).getOrDefault(tags); // => []
 
export {};
