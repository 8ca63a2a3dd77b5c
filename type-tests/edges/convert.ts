// `Convert` and `withField`: what pairs, and the one line that says what does not.
import { expectTypeOf } from "expect-type";
import {
  Arr,
  constrain,
  Convert,
  DateTime,
  enumeration,
  given,
  Int,
  literal,
  newtypeOf,
  Num,
  optional,
} from "kindred-ts";
import { refine, scope, Str, struct, summon, union, withDefault, withField, type TypeOf } from "kindred-ts";
import { describe, it } from "../lesson.js";

const UserId = newtypeOf("UserId", Str);
const Login = struct("Login", { at: DateTime });
const User = struct("User", { id: UserId, age: Int, logins: Arr(Login), last: optional(Login) });
type User = TypeOf<typeof User>;

describe("Convert", () => {
  it("is a function from one type to the other", () => {
    const Reply = struct("Reply", { id: Str, age: Num, note: optional(Str), size: withDefault(Int, 1) });
    expectTypeOf(summon(Convert(User, Reply))).toEqualTypeOf<(value: User) => TypeOf<typeof Reply>>();
  });

  it("names a field that has no source, at any depth", () => {
    // @ts-expect-error "No source for Card.email"
    () => summon(Convert(User, struct("Card", { id: Str, email: Str })));
    // @ts-expect-error "No source for Card.logins[].port"
    () => summon(Convert(User, struct("Card", { logins: Arr(struct("Visit", { port: Int })) })));
  });

  it("names a pair that has no instance, until a given has it", () => {
    const Card = struct("Card", { last: optional(struct("Visit", { at: Int })) });
    // @ts-expect-error "No given Convert<Date, Int>, needed by Card.last.at"
    () => summon(Convert(User, Card));
    scope(given(Convert(DateTime, Int), (date) => date.getTime())).summon(Convert(User, Card));
    // @ts-expect-error "No given Convert<Optional<Login>, Login>, needed by Card.last"
    () => summon(Convert(User, struct("Card", { last: Login })));
  });

  it("goes into a wider enumeration or union, and not back", () => {
    const [Small, Large] = [enumeration("Small", ["s"]), enumeration("Large", ["s", "l"])];
    const [Cash, Pay] = [union("Cash", "kind", { cash: {} }), union("Pay", "type", { cash: {}, card: {} })];
    summon(Convert(Small, Large));
    summon(Convert(Cash, Pay));
    // @ts-expect-error "No given Convert<Large, Small>"
    () => summon(Convert(Large, Small));
    // @ts-expect-error "No given Convert<Pay.card, Cash>, needed by Cash.card"
    () => summon(Convert(Pay, Cash));
  });

  it("lets nothing unchecked in", () => {
    // @ts-expect-error "No given Convert<string, Constrained<string>>"
    () => summon(Convert(Str, constrain(Str, { minLength: 1 })));
    // @ts-expect-error "No given Convert<number, Int>"
    () => summon(Convert(Num, Int));
    // @ts-expect-error "No given Convert<number, Port>, needed by Card.age"
    () => summon(Convert(User, struct("Card", { age: refine("Port", Int, (n) => n > 0) })));
    // @ts-expect-error No given Convert<string, OrderId>
    () => summon(Convert(UserId, newtypeOf("OrderId", Str)));
    // @ts-expect-error "No given Convert<'a', 'b'>"
    () => summon(Convert(literal("a"), literal("b")));
  });

  it("does not take two structs of one name for one", () => {
    // @ts-expect-error "No source for Login.port"
    () => summon(Convert(Login, struct("Login", { port: Int })));
  });
});

describe("withField", () => {
  const Badge = struct("Badge", { userId: Str, visits: Int });

  it("keeps the source's type, and gives a computed field its value", () => {
    const Source = withField(withField(User, "userId", "id"), "visits", Int, (user) => user.logins.length);
    expectTypeOf(summon(Convert(Source, Badge))).toEqualTypeOf<(value: User) => TypeOf<typeof Badge>>();
  });

  it("refuses what it could not do", () => {
    // @ts-expect-error is not assignable to parameter
    () => withField(User, "userId", "key");
    // @ts-expect-error 'string' is not assignable to type 'number'
    () => withField(User, "visits", Int, () => "many");
    // @ts-expect-error withField takes a struct
    () => withField(Arr(User), "visits", Int, () => 1);
    // @ts-expect-error "Id has no field userID"
    () => summon(Convert(withField(User, "userID", "id"), struct("Id", { userId: optional(Str) })));
  });
});
