import { key } from "kindred-ts";
import { MapK } from "kindred-ts";
const port = key<number>("port");
const host = key("host", { default: "localhost" });
MapK.of([port, 80]).set(host, "example.org"); // => MapK(port -> 80, host -> 'example.org')
 
export {};
