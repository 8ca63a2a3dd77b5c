import { ChainedMapK, key, MapK, MutableMapK } from "kindred-ts";

const port = key<number>("port");
const overrides = MutableMapK.empty();
const settings = ChainedMapK.of(overrides, MapK.of([port, 80]));

[settings.get(port), settings.layerOf(port)]; // => [ 80, 1 ]
overrides.set(port, 8080);
[settings.get(port), settings.layerOf(port), settings.size]; // => [ 8080, 0, 1 ]
