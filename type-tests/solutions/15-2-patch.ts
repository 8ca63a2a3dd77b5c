/*
# A body and its patch

Grade: medium

A ticket's priority is a whole number that a client may leave out, and is then 3. Describe `Ticket`. Then make
`TicketPatch`, in which every field is optional, without listing the fields again.
*/
import { Decoder, Int, optional, partial, Str, struct, summon, withDefault } from "kindred-ts";
import type { TypeOf } from "kindred-ts";
import { expect, expectTypeOf, without } from "../lesson.js";

const texts = { title: Str, assignee: optional(Str) };

// ---- Your part ----

const Ticket = struct("Ticket", { ...texts, priority: withDefault(Int, 3) });
const TicketPatch = struct("TicketPatch", partial(Ticket.fields));

// ---- Checks: leave these as they are ----

expectTypeOf<TypeOf<typeof Ticket>>().toEqualTypeOf<{
  readonly title: string;
  readonly priority: number;
  readonly assignee?: string;
}>();
expectTypeOf<TypeOf<typeof TicketPatch>>().toEqualTypeOf<{
  readonly title?: string;
  readonly priority?: number;
  readonly assignee?: string;
}>();
without("title", "assignee");

const [tickets, patches] = [summon(Decoder(Ticket)), summon(Decoder(TicketPatch))];
expect(tickets.decode({ title: "Leak" }).getOrThrow()).toEqual({ title: "Leak", priority: 3 });
expect(tickets.decode({ title: "Leak", priority: 1.5 }).tag).toEqual("left");
expect(patches.decode({}).getOrThrow()).toEqual({});

/*
Hint: An `optional` field may be absent after decoding, and one made by `withDefault` never is. `partial` takes
`Ticket.fields`.

Starts as:

```ts
const Ticket = struct("Ticket", { ...texts, priority: optional(Int) });
const TicketPatch = TODO;
```
*/
