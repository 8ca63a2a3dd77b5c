/*
A `MapK` knows the type of each key's value, but not which keys it holds, so a read may find nothing. A `Context` lists
its keys in its type. With it, a web handler that runs without the middleware it counts on does not compile.
*/
import { around, Context, key, middleware, namedKey, pipeline } from "kindred-ts";
import type { Contravariant } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "./lesson.js";

interface User {
  readonly name: string;
}

describe("A bag of optional fields cannot say what has run", () => {
  it("A handler must check for a user, even behind authentication", () => {
    /*
    Most frameworks have one type for the request at every stage, so whatever a middleware adds is optional. People
    write `request.user!`, and learn in production that one route skipped the login.
    */
    interface Request {
      user?: User;
      traceId?: string;
    }
    // @ts-expect-error 'request.user' is possibly 'undefined'
    const greet = (request: Request) => `Hello, ${request.user.name}`;
  });
});

describe("A contravariant union is a set of promises", () => {
  it("A type that lists more names can stand for one that lists fewer", () => {
    /*
    We want "holds a user and a trace id" to be a subtype of "holds a user". But the union `"user" | "traceId"` is a
    _supertype_ of `"user"`. A contravariant phantom, from [chapter 3](03-variance.ts), turns that around.
    */
    interface Holds<Names> {
      readonly "~names": Contravariant<Names>;
    }
    const fewer: Holds<"user"> = valueOf<Holds<"user" | "traceId">>();
    // @ts-expect-error is not assignable to type
    const more: Holds<"user" | "traceId"> = valueOf<Holds<"user">>();
  });
});

/*
A `Context` is a `MapK` with that phantom. To the compiler, any two `Key<string>` are the same type, so a context's keys
carry their names in their types too. `namedKey` makes such a key.
*/
const user = namedKey("user").of<User>();
const traceId = namedKey("traceId").of<string>();
const locale = namedKey("locale").of<string>();

const traced = Context.empty().set(traceId, "t1");
const greet = (context: Context<typeof user>) => `Hello, ${context.get(user).name}`;
/*
> **In Scala** `greet` would take `(using User)`, or a `ZEnvironment[User]` in ZIO.
*/

describe("A context knows which keys it holds", () => {
  it("`set` adds the key to the type, so `get` needs no check", () => {
    expectTypeOf(traced.set(user, { name: "Ada" })).toEqualTypeOf<Context<typeof traceId | typeof user>>();
    expectTypeOf(traced.get(traceId)).toEqualTypeOf<string>();
  });

  it("A key that it may lack is refused, and so is a key with no name", () => {
    // @ts-expect-error Key 'locale' is not in this context
    traced.get(locale);
    // @ts-expect-error Property '"~named"' is missing
    traced.set(key<number>("unnamed"), 1);
  });

  it("A function asks only for the keys that it reads", () => {
    greet(traced.set(user, { name: "Ada" }));
    // @ts-expect-error is not assignable to parameter of type 'Context<NamedKey<"user", User>>'
    greet(traced);
  });

  it("`has` adds a key to the type, in the branch where it is true", () => {
    if (traced.has(user)) greet(traced);
  });

  it("After a branch, a context holds what both sides hold", () => {
    const branched = valueOf<boolean>() ? traced.set(user, { name: "Ada" }) : traced.set(locale, "en");

    expectTypeOf(branched.get(traceId)).toEqualTypeOf<string>();
    // @ts-expect-error Key 'user' is not in this context
    branched.get(user);
  });
});

describe("Middleware states what it needs and what it adds", () => {
  /*
  `middleware` makes a step. A step returns the context with its keys added, or `{ answer }` to end the request early.
  */
  const trace = middleware({ adds: [traceId] }, (context) => context.set(traceId, "t1"));
  const authenticate = middleware({ needs: [traceId], adds: [user] }, async (context) =>
    context.get(traceId) === "" ? { answer: "Who are you?" } : context.set(user, { name: "Ada" }),
  );
  /*
  A `pipeline` is a list of steps. Its type holds the keys so far, and each `use` adds to them. This one starts with no
  keys, which is `never`, and answers with a string.
  */
  const start = pipeline<never, string>();

  it("Steps whose needs are met make a route, which is a plain function", () => {
    const route = start.use(trace).use(authenticate).handle(greet);
    expectTypeOf(route).toEqualTypeOf<(start: Context) => Promise<string>>();
  });

  it("A missing step is an error that names the key", () => {
    // @ts-expect-error Key 'user' is not in this context
    start.use(trace).handle(greet);
  });

  it("Steps in the wrong order are refused", () => {
    // @ts-expect-error Key 'traceId' is not in this context
    start.use(authenticate).use(trace);
  });

  it("A step that does not add what it promised is refused", () => {
    // @ts-expect-error The step does not add the key 'user'
    middleware({ needs: [traceId], adds: [user] }, (context) => context);
  });
});

describe("`around` wraps the steps that come after it", () => {
  /*
  A `middleware` is over before the handler starts, so it cannot commit a transaction. An `around` step gets `next`,
  which runs the rest of the pipeline, and goes on afterwards.
  */
  interface Transaction {
    readonly commit: () => Promise<void>;
    readonly rollback: () => Promise<void>;
  }
  const begin = valueOf<() => Promise<Transaction>>();
  const tx = namedKey("tx").of<Transaction>();

  const transaction = around({ adds: [tx] }, async (context, next) => {
    const open = await begin();
    try {
      const passed = await next(context.set(tx, open));
      await open.commit();
      return passed;
    } catch (error) {
      await open.rollback();
      throw error;
    }
  });

  it("A step that passes the answer on serves pipelines of any answer type", () => {
    /*
    The callback is rank-2, as in [chapter 6](06-existentials.ts). It is generic in the answer, so it can pass on an
    answer of any type without knowing it.
    */
    pipeline<never, string>().use(transaction);
    pipeline<never, Response>().use(transaction);
  });

  it("`next` takes only a context that holds what the step promised", () => {
    // @ts-expect-error The step does not add the key 'tx'
    around({ adds: [tx] }, (context, next) => next(context));
  });
});
