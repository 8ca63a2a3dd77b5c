// The keys that a context holds after a branch, a merge, a pick and an omit.
import { Context, namedKey } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "../lesson.js";

interface User {
  readonly name: string;
}
const user = namedKey("user").of<User>();
const traceId = namedKey("traceId").of<string>();
const locale = namedKey("locale").of<string>();
const traced = Context.empty().set(traceId, "t1");

// Scala: def greet(using User): String, or ZIO's ZEnvironment[User & TraceId]
const greet = (context: Context<typeof user>) => `Hello, ${context.get(user).name}`;

describe("a context knows which keys it holds", () => {
  it("holds after a branch what both sides hold", () => {
    const branched = valueOf<boolean>() ? traced.set(user, { name: "Ada" }) : traced.set(locale, "en");
    expectTypeOf(branched.set(locale, "fr")).toEqualTypeOf<Context<typeof traceId | typeof locale>>();
    expectTypeOf(branched.get(traceId)).toEqualTypeOf<string>();
    // @ts-expect-error Key 'user' is not in this context
    branched.get(user);
  });

  it("tracks them through merge, pick and omit", () => {
    const both = traced.merge(Context.empty().set(locale, "en"));
    expectTypeOf(both.pick(locale)).toEqualTypeOf<Context<typeof locale>>();
    expectTypeOf(both.omit(locale)).toEqualTypeOf<Context<typeof traceId>>();
    // @ts-expect-error Key 'user' is not in this context
    both.pick(locale, user);
  });
});
