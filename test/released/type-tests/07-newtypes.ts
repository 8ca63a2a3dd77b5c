// A user's id and an order's id are both strings, and passing one for the other is a bug that the
// checker cannot see. A newtype gives each a type of its own, and costs nothing at run time.
import { newtype, type ArrayK, type TypeOf } from "kindred-ts";
import { describe, expectTypeOf, it } from "./lesson.js";

// Scala: opaque type UserId <: String = String
const UserId = newtype("UserId").of<string>();
type UserId = TypeOf<typeof UserId>;
const OrderId = newtype("OrderId").of<string>();

describe("a newtype is its base, with a name", () => {
  const greet = (id: UserId) => `Hello, ${id.toUpperCase()}`;

  it("is entered only through its companion", () => {
    greet(UserId.wrap("u1"));
    // @ts-expect-error 'string' is not assignable to parameter of type
    greet("u1");
    // @ts-expect-error Property 'UserId' is missing
    greet(OrderId.wrap("o1"));
  });

  it("wraps a whole container by evidence, with no copy", () => {
    expectTypeOf(UserId.evidence.substitute<ArrayK>(["u1", "u2"])).toEqualTypeOf<readonly UserId[]>();
  });

  it("can wrap another newtype", () => {
    const AdminId = newtype("AdminId").of<UserId>();
    greet(AdminId.wrap(UserId.wrap("root")));
    // @ts-expect-error Property 'AdminId' is missing
    AdminId.unwrap(UserId.wrap("guest"));
  });
});
