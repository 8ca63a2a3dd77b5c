/*
# Copy entries of unknown types

Grade: medium

`publicPart` copies the entries whose labels do not start with `_`. Its loop loses the link between each key and its
value. Keep the link.
*/
import { key, MapK, openEntry } from "kindred-ts";
import { expect, expectTypeOf } from "../lesson.js";

// ---- Your part ----

function publicPart(state: MapK): MapK {
  let copy = MapK.empty();
  for (const entry of state) {
    copy = openEntry(entry, (value, own) => (own.label.startsWith("_") ? copy : copy.set(own, value)));
  }
  return copy;
}

// ---- Checks: leave these as they are ----

expectTypeOf(publicPart(MapK.empty())).toEqualTypeOf<MapK>();

const [name, age, token] = [key<string>("name"), key<number>("user_age"), key<string>("_token")];
const shown = publicPart(MapK.of([name, "Ada"], [token, "secret"], [age, 36]));
expect([shown.get(name), shown.get(token), shown.get(age)]).toEqual(["Ada", undefined, 36]);

/*
Hint: Do not destructure the entry. `openEntry(entry, (value, own) => …)` gives both halves at one type, and so does
`forEach`.

Starts as:

```ts
function publicPart(state: MapK): MapK {
  let copy = MapK.empty();
  for (const [own, value] of state) {
    if (!own.label.startsWith("_")) copy = copy.set(own, value);
  }
  return copy;
}
```
*/
