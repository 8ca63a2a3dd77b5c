// tsd, on the declarations that the package ships.
import { expectError, expectNotAssignable, expectType } from "tsd";
import { key, MapK, Option, type ArrayK, type Key, type KeyK } from "../../dist/index.js";

const port = key<number>("port");
const config = MapK.of([port, 80]);

expectType<Key<number>>(port);
expectType<number | undefined>(config.get(port));
expectType<MapK<KeyK, ArrayK>>(config.mapValues<ArrayK>((value) => [value]));
expectType<number | string>(Option.some(1).getOrElse(() => "none"));
expectNotAssignable<Key<number | string>>(port);
expectError(config.set(port, "80"));
expectError(config.table);
