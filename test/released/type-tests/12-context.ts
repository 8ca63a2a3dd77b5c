// A request's context is usually a bag of optional fields, and a handler finds out at run time that the
// middleware it counted on never ran. Here the context's type lists the keys that it holds.
import { Context, key, middleware, namedKey, pipeline } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "./lesson.js";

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
  it("as one flat union, so a read needs no check", () => {
    expectTypeOf(traced.set(user, { name: "Ada" })).toEqualTypeOf<Context<typeof traceId | typeof user>>();
    expectTypeOf(traced.get(traceId)).toEqualTypeOf<string>();
  });

  it("and refuses a key that it may lack, even one of the same type", () => {
    // @ts-expect-error Key 'locale' is not in this context
    traced.get(locale);
    // @ts-expect-error Property '"~named"' is missing
    traced.set(key<number>("unnamed"), 1);
  });

  it("so one with more keys will do for one with fewer: it is contravariant", () => {
    greet(traced.set(user, { name: "Ada" }));
    // @ts-expect-error is not assignable to parameter of type 'Context<NamedKey<"user", User>>'
    greet(traced);
  });

  it("and learns one from `has`", () => {
    if (traced.has(user)) greet(traced);
  });

  it("after a branch, those that both sides hold", () => {
    const branched = valueOf<boolean>() ? traced.set(user, { name: "Ada" }) : traced.set(locale, "en");
    expectTypeOf(branched.set(locale, "fr")).toEqualTypeOf<Context<typeof traceId | typeof locale>>();
    expectTypeOf(branched.get(traceId)).toEqualTypeOf<string>();
    // @ts-expect-error Key 'user' is not in this context
    branched.get(user);
  });

  it("through merge, pick and omit", () => {
    const both = traced.merge(Context.empty().set(locale, "en"));
    expectTypeOf(both.pick(locale)).toEqualTypeOf<Context<typeof locale>>();
    expectTypeOf(both.omit(locale)).toEqualTypeOf<Context<typeof traceId>>();
    // @ts-expect-error Key 'user' is not in this context
    both.pick(locale, user);
  });
});

describe("middleware states what it needs and what it adds", () => {
  const trace = middleware({ adds: [traceId] }, (context) => context.set(traceId, "t1"));
  const authenticate = middleware({ needs: [traceId], adds: [user] }, async (context) =>
    context.get(traceId) === "" ? { answer: "Who are you?" } : context.set(user, { name: "Ada" }),
  );
  const start = pipeline<never, string>();

  it("so a handler can be written apart from its route", () => {
    expectTypeOf(start.use(trace).use(authenticate).handle(greet)).toEqualTypeOf<(start: Context) => Promise<string>>();
  });

  it("and a missing step, a wrong order and a broken promise do not compile", () => {
    // @ts-expect-error Key 'user' is not in this context
    start.use(trace).handle(greet);
    // @ts-expect-error Key 'traceId' is not in this context
    start.use(authenticate).use(trace);
    // @ts-expect-error is not assignable to type 'Awaitable<
    middleware({ needs: [traceId], adds: [user] }, (context) => context);
  });
});
