import { compare, shuffled, time } from "../timing.js";
import { copying, fill, libraries } from "../typed-maps.js";

export async function sample(name, size) {
  const library = await libraries[name]();
  const existing = Array.from({ length: size * 4 }, (_, index) => library.key(index));
  const [absent, ...others] = shuffled(existing, 1);
  const keys = others.slice(0, size);
  const visits = shuffled(keys, 2);
  // Small maps are read several times a sample, so that the timer's own cost does not count.
  const reads = Array.from({ length: Math.ceil(1000 / size) }, () => visits).flat();
  const map = fill(library, keys);
  let value = 1;
  const walk = (walked) => {
    let sum = 0;
    library.walk(walked, (item) => void (sum += item));
    return sum;
  };
  const get = () => {
    let sum = 0;
    for (let index = 0; index < reads.length; index++) sum += library.get(map, reads[index]);
    return sum;
  };
  if (get() !== reads.length) throw new Error(`${name} lost a value`);
  return {
    get: await time(get, reads.length),
    "write, then get": await time(() => {
      const written = library.set(map, keys[0], ++value);
      let sum = 0;
      for (let index = 0; index < size; index++) sum += library.get(written, visits[index]);
      return sum;
    }, size),
    add: await time(() => fill(library, keys), size),
    overwrite: await time(() => fill(library, visits, map, ++value), size),
    ...(library.walk && {
      walk: await time(() => walk(map), size),
      "write, then walk": await time(() => walk(library.set(map, keys[0], ++value)), size),
      "write a new key, then walk": await time(() => walk(library.set(map, absent, ++value)), size),
    }),
  };
}

export function* tables() {
  for (const size of [8, 64, 1000, 100_000]) {
    const names = Object.keys(libraries).filter((name) => size <= 1000 || !copying.includes(name));
    yield { title: `${size.toLocaleString("en")} keys`, unit: "ns a key", rows: compare(import.meta.url, names, size) };
  }
}
