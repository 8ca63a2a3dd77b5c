import { key, MapK, mapKDiff, mapKInvert, mapKPatch, openChange } from "kindred-ts";

const [port, host, tags] = [key<number>("port"), key<string>("host"), key<string[]>("tags")];
const before = MapK.of([port, 80], [host, "a"]);
const after = before.set(port, 443).delete(host).set(tags, ["new"]);

const changes = mapKDiff(before, after);
changes.map(({ type, key }) => `${type} ${key.label}`); // => [ 'update port', 'delete host', 'add tags' ]
changes.map(({ previous, value }) => [previous, value])[0]; // => [ 80, 443 ]

mapKPatch(before, changes).equals(after); // => true
mapKPatch(after, mapKInvert(changes)).equals(before); // => true
const again = after.set(tags, ["new"]);
mapKDiff(after, again).length; // => 1
mapKDiff(after, again, (a, b) => JSON.stringify(a) === JSON.stringify(b)).length; // => 0
let overwritten = MapK.empty();
for (const change of changes) {
  overwritten = openChange(change, (own) =>
    own.type === "add" ? overwritten : overwritten.set(own.key, own.previous),
  );
}
overwritten; // => MapK(port -> 80, host -> 'a')
