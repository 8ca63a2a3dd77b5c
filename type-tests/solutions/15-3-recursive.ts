/*
# Describe a recursive type

Grade: medium

Describe `Reply`, whose replies are of its own type.
*/
import { Arr, Decoder, recursive, Str, struct, summon } from "kindred-ts";
import type { TypeOf } from "kindred-ts";
import { expect, expectTypeOf } from "../lesson.js";

interface Reply {
  readonly text: string;
  readonly replies: readonly Reply[];
}

// ---- Your part ----

const Reply = recursive("Reply")
  .of<Reply>()
  .as((Reply) => struct("Reply", { text: Str, replies: Arr(Reply) }));

// ---- Checks: leave these as they are ----

expectTypeOf<TypeOf<typeof Reply>>().toEqualTypeOf<Reply>();

const thread = (text: unknown) => ({ text: "a", replies: [{ text: "b", replies: [{ text, replies: [] }] }] });
expect(summon(Decoder(Reply)).decode(thread("c")).getOrThrow()).toEqual(thread("c"));
expect(summon(Decoder(Reply)).decode(thread(7)).tag).toEqual("left");

/*
Hint: `recursive("Reply").of<Reply>().as(…)` takes a function, and passes it the token that is being defined.

Starts as:

```ts
const Reply = struct("Reply", { text: Str, replies: Arr(Reply) });
```
*/
