import { key, MapK } from "kindred-ts";

const [port, host, tags] = [key<number>("port"), key<string>("host"), key<string[]>("tags")];
const config = MapK.of([port, 80], [host, "example.org"]);

config.toObject({ port, host, tags }); // => { port: 80, host: 'example.org' }
MapK.empty().setObject({ port, host }, { port: 8080 }); // => MapK(port -> 8080)
MapK.from(config.toMap()).equals(config); // => true
MapK.from(new Map([[port, 80]])); // => MapK(port -> 80)
