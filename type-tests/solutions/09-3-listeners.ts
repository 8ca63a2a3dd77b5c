/*
# A typed event bus

Grade: hard

Each key names an event, and holds the listeners for that event. Write the value kind, and `emit`, which calls them.
*/
import { key, MapK } from "kindred-ts";
import type { Key, KeyK, Kind } from "kindred-ts";
import { expectTypeOf } from "../lesson.js";

// ---- Your part ----

interface ListenersK extends Kind {
  readonly type: readonly ((event: this["arg"]) => void)[];
}

function emit<A>(bus: MapK<KeyK, ListenersK>, name: Key<A>, event: NoInfer<A>): void {
  for (const listener of bus.get(name) ?? []) listener(event);
}

// ---- Checks: leave these as they are ----

const resized = key<number>("resized");
const bus = MapK.empty<KeyK, ListenersK>().set(resized, [(width) => expectTypeOf(width).toEqualTypeOf<number>()]);

emit(bus, resized, 800);
// @ts-expect-error 'string' is not assignable to parameter of type 'number'
emit(bus, resized, "wide");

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
