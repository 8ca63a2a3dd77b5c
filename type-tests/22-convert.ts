/*
One user has several types: a row in the database, an object in the app, and a reply to the client. The code that
copies one into another is long, dull and easy to get wrong. With the descriptions of [chapter 15](15-derivation.ts),
the search can write it.
*/
import { Arr, Convert, DateTime, enumeration, given, Int, Num, optional, rule, scope, Str, struct } from "kindred-ts";
import { summon, withField } from "kindred-ts";
import type { TypeOf } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "./lesson.js";

describe("A narrower type hides a field, and does not remove it", () => {
  it("A reply that still holds the password compiles", () => {
    /*
    An object with more fields is a subtype, so the compiler is content. `JSON.stringify` then sends them all.
    */
    const toReply = (user: { name: string; password: string }): { name: string } => ({ ...user });
  });
});

/*
`Convert(From, To)` is a class of two types, whose instance is a function. The search derives it by pairing the fields
of two descriptions by name. It builds a new value, with the target's fields and no others. `DateTime` is the token of a
`Date`.
*/
const Login = struct("Login", { at: DateTime, address: Str });
const User = struct("User", { id: Str, name: Str, password: Str, logins: Arr(Login) });
const ada = valueOf<TypeOf<typeof User>>();
/*
> **In Scala** this is the library Chimney's `user.transformInto[Profile]`.
*/

describe("`Convert` pairs fields by name, at every depth", () => {
  it("A field that the target lacks is left out", () => {
    const Profile = struct("Profile", { name: Str, logins: Arr(struct("Visit", { at: DateTime })) });
    expectTypeOf(summon(Convert(User, Profile))(ada)).toEqualTypeOf<TypeOf<typeof Profile>>();
  });

  it("A field with no source is an error, unless it is optional", () => {
    // @ts-expect-error No source for Card.email
    summon(Convert(User, struct("Card", { name: Str, email: Str })));
    summon(Convert(User, struct("Card", { name: Str, email: optional(Str) })));
  });

  it("Two fields of different types take a given, which is used wherever that pair is met", () => {
    const Activity = struct("Activity", { logins: Arr(struct("Visit", { at: Int })) });
    // @ts-expect-error No given Convert<Date, Int>, needed by Activity.logins[].at
    summon(Convert(User, Activity));

    scope(given(Convert(DateTime, Int), (date) => date.getTime())).summon(Convert(User, Activity));
  });
});

describe("A conversion may widen a type, and never narrows one", () => {
  it("An `Int` is a number, but a number may not be whole", () => {
    summon(Convert(Int, Num));
    // @ts-expect-error No given Convert<number, Int>
    summon(Convert(Num, Int));
  });

  it("A choice converts only to one that has all its cases", () => {
    /*
    `enumeration` describes a union of literals.
    */
    const Cup = enumeration("Cup", ["small", "large"]);
    const Shirt = enumeration("Shirt", ["small", "medium", "large"]);

    summon(Convert(Cup, Shirt));
    // @ts-expect-error No given Convert<Shirt, Cup>
    summon(Convert(Shirt, Cup));
  });
});

describe("`withField` gives the source a field that it lacks", () => {
  /*
  The new field is an old one under another name, or is computed from the whole. The source's values stay as they are.
  */
  const Badge = struct("Badge", { userId: Str, visits: Int });
  const Renamed = withField(User, "userId", "id");
  const Source = withField(Renamed, "visits", Int, (user) => user.logins.length);

  it("A renamed and a computed field fill the target", () => {
    expectTypeOf(summon(Convert(Source, Badge))(ada)).toEqualTypeOf<TypeOf<typeof Badge>>();
    // @ts-expect-error No source for Badge.visits
    summon(Convert(Renamed, Badge));
  });

  it("A rule makes that the conversion at every depth", () => {
    /*
    The rule answers the goal for `User` with the instance for `Source`. [Converting](../docs/convert.md) lists what else
    converts, and shows `derivePair`, which derives a class of two types of your own.
    */
    const badges = scope(rule(Convert(User, Badge), [Convert(Source, Badge)], (convert) => convert));
    expectTypeOf(badges.summon(Convert(Arr(User), Arr(Badge)))([ada])).toEqualTypeOf<readonly TypeOf<typeof Badge>[]>();
  });
});
