import { key } from "kindred-ts";
import { MapK } from "kindred-ts";
const map = MapK.of([key<number>("port"), 80], [key<string>("host"), "a"]);
map.reduce((text, value, key) => `${text}${key.label}=${String(value)};`, ""); // => 'port=80;host=a;'
   
export {};
