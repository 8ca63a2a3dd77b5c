/*
# A body and its patch

Grade: medium

A ticket's priority is a whole number that a client may leave out, and is then 3. Describe `Ticket`. Then make
`TicketPatch`, in which every field is optional, without listing the fields again.
*/
import { Int, optional, partial, Str, struct, withDefault } from "kindred-ts";
import type { TypeOf } from "kindred-ts";
import { expectTypeOf } from "../lesson.js";

// ---- Your part ----

const Ticket = struct("Ticket", { title: Str, priority: optional(Int), assignee: optional(Str) });
const TicketPatch = TODO;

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
