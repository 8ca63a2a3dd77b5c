/*
# Keep a secret out of a reply

Grade: easy

`toReply` compiles, and sends each member's password to the client. Convert the team with no loop of your own, so that
only the fields of `TeamReply` are left. A date is sent as its ISO text.
*/
import { Arr, Convert, DateTime, given, scope, Str, struct } from "kindred-ts";
import type { TypeOf } from "kindred-ts";
import { expect, expectTypeOf, without } from "../lesson.js";

const Team = struct("Team", { founded: DateTime, members: Arr(struct("Member", { name: Str, password: Str })) });
const TeamReply = struct("TeamReply", { founded: Str, members: Arr(struct("MemberReply", { name: Str })) });

// ---- Your part ----

const toReply = scope(given(Convert(DateTime, Str), (date) => date.toISOString())).summon(Convert(Team, TeamReply));

// ---- Checks: leave these as they are ----

const reply = toReply({ founded: new Date(0), members: [{ name: "Ada", password: "secret" }] });

expectTypeOf(reply).toEqualTypeOf<TypeOf<typeof TeamReply>>();
expect(reply).toEqual({ founded: "1970-01-01T00:00:00.000Z", members: [{ name: "Ada" }] });
without("map", "for");

/*
Hint: Summon `Convert(Team, TeamReply)`. Its error names the one pair of types that needs a given, in a scope.

Starts as:

```ts
const toReply = (team: TypeOf<typeof Team>): TypeOf<typeof TeamReply> => ({
  ...team,
  founded: team.founded.toISOString(),
});
```
*/
