import { key, MutableMapK, type AnyKey } from "kindred-ts";

const cache = MutableMapK.empty();
const ring = new Array<AnyKey | undefined>(2);
let next = 0;

for (const label of ["a", "b", "c"]) {
  const [oldest, newest] = [ring[next], key<number>(label)];
  if (oldest !== undefined) cache.delete(oldest);
  cache.set(newest, 1);
  ring[next] = newest;
  next = (next + 1) % ring.length;
}
cache; // => MutableMapK(b -> 1, c -> 1)
