import { key } from "kindred-ts";
import { MapK } from "kindred-ts";
const port = key<number>("port");
MapK.of([port, 80]).toObject({ port, host: key<string>("host") }); // => { port: 80 }
   
export {};
