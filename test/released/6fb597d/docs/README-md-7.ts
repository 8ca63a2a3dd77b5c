import { key, MapK } from "kindred-ts";

const port = key<number>("port");
const host = key<string>("host");

const config = MapK.of([port, 80], [host, "example.org"]);
config.getOrThrow(port) + 1; // => 81

// @ts-expect-error 'string' is not assignable to parameter of type 'number'
config.set(port, "80");
