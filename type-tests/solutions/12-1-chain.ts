/*
# Chain two steps that can fail

Grade: easy

`start` reads a port and listens on it, but its result is nested. Make it flat.
*/
import type { Either } from "kindred-ts";
import { expectTypeOf, valueOf } from "../lesson.js";

const readPort = valueOf<(text: string) => Either<"bad port", number>>();
const listen = valueOf<(port: number) => Either<"port in use", URL>>();

// ---- Your part ----

const start = (text: string) => readPort(text).flatMap(listen);

// ---- Checks: leave these as they are ----

expectTypeOf(start("80")).toEqualTypeOf<Either<"bad port" | "port in use", URL>>();

/*
Hint: `map` is for a step that cannot fail.

Starts as:

```ts
const start = (text: string) => readPort(text).map(listen);
```
*/
