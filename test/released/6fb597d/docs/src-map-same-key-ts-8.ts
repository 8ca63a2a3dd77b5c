import { key } from "kindred-ts";
import { MapK } from "kindred-ts";
import { sameKey } from "kindred-ts";
const port = key<number>("port");
const bumped = MapK.of([port, 80]).mapValues((value, own) => {
  const isPort = sameKey(own, port);
  return isPort ? isPort.flip().coerce(isPort.coerce(value) + 1) : value;
});
bumped.get(port); // => 81
 
export {};
