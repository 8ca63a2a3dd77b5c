/*
# Build an instance from others

Grade: medium

Write `showEntry`, which makes a `Show` for a pair from a `Show` for each half. It joins the halves with `=`.
*/
import { Num, Str } from "kindred-ts";
import type { Show } from "kindred-ts";
import { expect, expectTypeOf } from "../lesson.js";

// ---- Your part ----

const showEntry = <K, V>(key: Show<K>, value: Show<V>): Show<[K, V]> => ({
  show: ([k, v]) => `${key.show(k)}=${value.show(v)}`,
});

// ---- Checks: leave these as they are ----

expectTypeOf(showEntry(Str.show, Num.show).show(["port", 80])).toEqualTypeOf<string>();
// @ts-expect-error is not assignable to type
showEntry(Str.show, Num.show).show([80, "port"]);

const quoted: Show<string> = { show: (text) => `'${text}'` };
expect(showEntry(quoted, Num.show).show(["port", 80])).toEqual("'port'=80");
expect(showEntry(Num.show, showEntry(Str.show, quoted)).show([1, ["a", "b"]])).toEqual("1=a='b'");

/*
Hint: It is a generic function. It takes a `Show<K>` and a `Show<V>`, and returns a `Show<[K, V]>`.

Starts as:

```ts
const showEntry = TODO;
```
*/
