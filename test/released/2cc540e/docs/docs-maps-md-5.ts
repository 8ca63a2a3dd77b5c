import { key, MapK, openEntry, Option, type ArrayK, type OptionK } from "kindred-ts";

const port = key<number>("port");
const host = key("host", { default: "localhost" });
const tags = key("tags", { makeDefault: (): string[] => [] });

const config = MapK.of([port, 80]).set(host, "example.org");
config; // => MapK(port -> 80, host -> 'example.org')
config.get(port); // => 80
config.getOrDefault(tags); // => []

// @ts-expect-error 'string' is not assignable to parameter of type 'number'
config.set(port, "80");
config.update(port, (n) => n + 1).get(port); // => 81
config.union(MapK.of([port, 443])).get(port); // => 443
config.intersection(MapK.of([port, 443])).get(port); // => 80
config.edit((draft) => draft.set(tags, ["a"]).delete(host)); // => MapK(port -> 80, tags -> [ 'a' ])
config.getOrThrow(tags); // throws MissingKeyError: No value for key 'tags'
config.mapValues<OptionK>((value) => Option.some(value)).get(port); // => Some(80)
config.zip(config.mapValues<ArrayK>((value) => [value])).get(port); // => [ 80, [ 80 ] ]
let copy = MapK.empty();
for (const entry of config) {
  const [own] = entry;
  if (!own.is(host)) copy = openEntry(entry, (value, linked) => copy.set(linked, value));
}
copy; // => MapK(port -> 80)
config.toObject({ port, host, tags }); // => { port: 80, host: 'example.org' }
MapK.empty().setObject({ port, host }, { port: 8080 }); // => MapK(port -> 8080)
MapK.from(config.toMap()).equals(config); // => true
MapK.from(new Map([[port, 80]])); // => MapK(port -> 80)
