/*
# A typed event bus

Grade: medium

Each key names an event, and holds an array of the listeners for that event. Write the value kind, and `emit`, which
calls them in order. An event may have no entry.
*/
import { key, MapK } from "kindred-ts";
import type { Key, KeyK, Kind } from "kindred-ts";
import { expect } from "../lesson.js";

// ---- Your part ----

interface ListenersK extends Kind {
  readonly type: readonly ((event: this["arg"]) => void)[];
}

function emit<A>(bus: MapK<KeyK, ListenersK>, name: Key<A>, event: NoInfer<A>): void {
  for (const listener of bus.get(name) ?? []) listener(event);
}

// ---- Checks: leave these as they are ----

const [resized, renamed, closed] = [key<number>("resized"), key<string>("renamed"), key<boolean>("closed")];
const heard: string[] = [];
const bus = MapK.empty<KeyK, ListenersK>()
  .set(resized, [(width) => heard.push(width.toFixed(1)), (width) => heard.push(`half ${width / 2}`)])
  .set(renamed, [(title) => heard.push(title.toUpperCase())]);

emit(bus, resized, 800);
emit(bus, renamed, "notes");
emit(bus, closed, true);
// @ts-expect-error 'string' is not assignable to parameter of type 'number'
emit(bus, resized, "wide");
// @ts-expect-error 'number' is not assignable to parameter of type 'string'
emit(bus, renamed, 800);

expect(heard).toEqual(["800.0", "half 400", "NOTES"]);

/*
Hint: Under a `Key<A>` the map holds an array of functions that take an `A`. `emit` is generic in that `A`.

Starts as:

```ts
interface ListenersK extends Kind {
  readonly type: TODO;
}

function emit(bus: MapK<KeyK, ListenersK>, name: TODO, event: TODO): void {}
```
*/
