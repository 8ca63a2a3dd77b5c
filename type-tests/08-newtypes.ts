/*
A user's id and an order's id are both strings, and passing one for the other is a bug. A **newtype** gives each a
type of its own, while the value stays a plain string.
*/
import { newtype } from "kindred-ts";
import type { ArrayK, TypeOf } from "kindred-ts";
import { describe, expectTypeOf, it } from "./lesson.js";

describe("An alias is too weak, and a brand needs a cast", () => {
  it("Two aliases of `string` are one type", () => {
    type UserId = string;
    type OrderId = string;
    expectTypeOf<UserId>().toEqualTypeOf<OrderId>();
  });

  it("A plain string is no branded string, so making one takes a cast", () => {
    /*
    The well-known fix is a **brand**: an intersection with a phantom field. No string has that field, so each place
    that makes an id needs a cast, and a cast would let a wrong value through just as well.
    */
    type UserId = string & { readonly brand: "UserId" };
    // @ts-expect-error Type 'string' is not assignable to type 'UserId'
    const id: UserId = "u1";
  });

  it("Two brands that share a field give `never`", () => {
    /*
    An admin's id should be a user's id too. But one field cannot be both `"UserId"` and `"AdminId"`.
    */
    type Brands = { readonly brand: "UserId" } & { readonly brand: "AdminId" };
    expectTypeOf<Brands>().toBeNever();
  });
});

describe("`newtype` makes the brand and the way into it", () => {
  /*
  `newtype` returns an object with `wrap` and `unwrap`, and `TypeOf` reads the new type from that object. TypeScript
  keeps values and types apart, so both can have one name. A value that is named after a type and holds its
  operations is called the type's **companion**.
  */
  const UserId = newtype("UserId").of<string>();
  type UserId = TypeOf<typeof UserId>;

  const OrderId = newtype("OrderId").of<string>();

  const greet = (id: UserId) => `Hello, ${id}`;
  /*
  > **In Scala** this is `opaque type UserId <: String = String`.
  */

  it("A string must go through `wrap` to get the new type", () => {
    greet(UserId.wrap("u1"));
    // @ts-expect-error 'string' is not assignable to parameter of type
    greet("u1");
    // @ts-expect-error 'number' is not assignable to parameter of type 'string'
    UserId.wrap(1);
  });

  it("Another newtype of the same base is refused", () => {
    // @ts-expect-error Property 'UserId' is missing
    greet(OrderId.wrap("o1"));
  });

  it("A wrapped string keeps the methods of a string", () => {
    expectTypeOf(UserId.wrap("u1").toUpperCase()).toEqualTypeOf<string>();
  });

  it("A newtype can wrap another newtype", () => {
    /*
    Each name is a field of its own inside the brand, such as `{ UserId: true }`, so brands add up.
    */
    const AdminId = newtype("AdminId").of<UserId>();

    greet(AdminId.wrap(UserId.wrap("root")));
    // @ts-expect-error Property 'AdminId' is missing
    AdminId.unwrap(UserId.wrap("guest"));
  });

  it("A newtype's evidence wraps a whole container at once", () => {
    /*
    The companion holds an `Is<string, UserId>`, the evidence of [chapter 7](07-evidence.ts). So a million ids are
    wrapped with no loop. To control who can make an id, export the type and keep the companion private.
    */
    expectTypeOf(UserId.evidence.substitute<ArrayK>(["u1", "u2"])).toEqualTypeOf<readonly UserId[]>();
  });
});
