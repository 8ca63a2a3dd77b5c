// Steps that wrap the rest of a pipeline, and steps that break their promise.
import { around, Context, middleware, namedKey, pipeline, typeArg } from "kindred-ts";
import type { Middleware, NamedKey, Passed } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "../lesson.js";

const request = namedKey("request").of<string>();
const user = namedKey("user").of<{ name: string }>();
const tx = namedKey("tx").of<number>();

interface Reply {
  readonly status: 200 | 401;
  readonly headers: Readonly<Record<string, string>>;
}

const timer = around({}, async (context, next) => {
  const passed = await next(context);
  expectTypeOf<unknown>(passed.answer);
  return passed;
});
const transaction = around({ needs: [request], adds: [tx] }, (context, next) => next(context.set(tx, 1)));
const authenticate = middleware({ needs: [tx], adds: [user] }, (context) => context.set(user, { name: "Ada" }));
const stamp = around({ answer: typeArg<Reply>() }, async (context, next) => {
  const { answer } = await next(context);
  return { answer: { ...answer, headers: { ...answer.headers, stamp: "1" } } };
});

describe("a step that only passes the answer on", () => {
  it("has no answer of its own", () => {
    expectTypeOf(timer).toEqualTypeOf<Middleware<never, never, never>>();
    expectTypeOf(transaction).toEqualTypeOf<Middleware<typeof request, typeof tx, never>>();
  });

  it("serves pipelines of any answer type, among middleware in any order", () => {
    const text = pipeline<typeof request, string>().use(timer).use(transaction).use(authenticate).use(timer);
    expectTypeOf(text.handle((context) => context.get(user).name + context.get(tx))).returns.resolves.toBeString();
    pipeline<typeof request, Reply>().use(transaction).use(stamp).use(timer);
    pipeline<never, void>().use(around({}, (context, next) => next(context)));
  });

  it("comes after the steps that it needs, and before those that need it", () => {
    // @ts-expect-error Key 'request' is not in this context
    pipeline<never, string>().use(transaction);
    // @ts-expect-error Key 'tx' is not in this context
    pipeline<typeof request, string>().use(authenticate).use(transaction);
  });

  it("cannot keep one pipeline's answer for another", () => {
    let kept: Passed<unknown> | undefined;
    // @ts-expect-error Passed<unknown>
    around({}, async (context, next) => kept ?? ((kept = await next(context)), valueOf<Passed<unknown>>()));
    const unboxed = around({}, async (context, next) => ({ answer: (await next(context)).answer }));
    // @ts-expect-error is not assignable to type 'string'
    pipeline<never, string>().use(unboxed);
  });

  it("and cannot change it in passing", () => {
    // @ts-expect-error is not assignable
    around({}, async (context, next) => ({ ...(await next(context)), answer: 1 }));
  });
});

describe("a step with an answer of its own", () => {
  const rescue = around({}, async (context, next) => {
    try {
      return await next(context);
    } catch {
      return { answer: "Sorry" };
    }
  });

  it("serves the pipelines that allow that answer", () => {
    expectTypeOf(rescue).toEqualTypeOf<Middleware<never, never, string>>();
    pipeline<never, string | number>().use(rescue);
    // @ts-expect-error Type 'string' is not assignable to type 'number'
    pipeline<never, number>().use(rescue);
  });

  it("must return one", () => {
    // @ts-expect-error Promise<void>
    around({}, async (context, next) => void (await next(context)) as void);
    // @ts-expect-error Context<never>
    around({}, (context) => context);
  });
});

describe("a step that names the answer's type", () => {
  it("serves the pipelines whose answers it can read", () => {
    const log = around({ answer: typeArg<{ readonly status: number }>() }, async (context, next) => {
      const passed = await next(context);
      passed.answer.status.toFixed();
      return passed;
    });
    pipeline<never, Reply>().use(log).use(stamp);
    // @ts-expect-error Type 'string' is not assignable to type '{ readonly status: number; }'
    pipeline<never, string>().use(log);
    // @ts-expect-error 'undefined' is not assignable to type 'Reply'
    pipeline<never, Reply | undefined>().use(stamp);
    // @ts-expect-error Type 'unknown' is not assignable to type 'Reply'
    const forgetful: Middleware<never, never, Reply> = stamp;
  });

  it("writes its own answers at that type", () => {
    const guard = around({ answer: typeArg<Reply>() }, (context, next) =>
      valueOf<boolean>() ? next(context) : { answer: { status: 401, headers: {} } },
    );
    pipeline<never, Reply>().use(guard);
  });
});

describe("a broken promise names the key", () => {
  it("in the argument of next", () => {
    // @ts-expect-error The step does not add the key 'user'
    around({ needs: [request], adds: [user, tx] }, (context, next) => next(context.set(tx, 1)));
    // @ts-expect-error A Context is expected
    around({}, (_, next) => next("context"));
    // @ts-expect-error 'answer' does not exist in type 'Context<never>'
    around({}, (_, next) => next({ answer: 1 }));
  });

  it("in the result of a middleware, async or not, and in any branch", () => {
    // @ts-expect-error The step does not add the key 'user'
    middleware({ needs: [request], adds: [user] }, (context) => context);
    // @ts-expect-error The step does not add the key 'user'
    middleware({ needs: [request], adds: [user, tx] }, async (context) => context.set(tx, 1));
    // @ts-expect-error The step does not add the key 'user'
    middleware({ needs: [request], adds: [user] }, async (context) => {
      if (context.get(request) === "") return { answer: "Who?" };
      return valueOf<boolean>() ? context.set(user, { name: "Ada" }) : context;
    });
  });
});

describe("generic code makes steps", () => {
  it("from a key that it is given", () => {
    const constant = <Name extends string, A>(key: NamedKey<Name, A>, value: A) =>
      middleware({ adds: [key] }, (context) => context.set(key, value));
    const wrapping = <Name extends string, A>(key: NamedKey<Name, A>, value: A) =>
      around({ adds: [key] }, (context, next) => next(context.set(key, value)));
    pipeline<never, number>()
      .use(constant(request, ""))
      .use(wrapping(tx, 1))
      .handle((context) => context.get(request).length + context.get(tx));
  });

  it("from a context or an answer of a type that it does not know", () => {
    const from = <C extends Context<typeof tx>>(held: C) => middleware({ adds: [tx] }, () => held);
    const refuse = <A>(answer: A) => middleware({}, async () => ({ answer }));
    const rescue = <A>(answer: A) => around({}, (context, next) => next(context).catch(() => ({ answer })));
    expectTypeOf(refuse(1)).toEqualTypeOf<Middleware<never, never, number>>();
    expectTypeOf(rescue(1)).toEqualTypeOf<Middleware<never, never, number>>();
    // @ts-expect-error is not assignable
    const broken = <C extends Context>(held: C) => middleware({ adds: [tx] }, () => held);
  });

  it("with its type arguments spelled out", () => {
    middleware<[], [typeof tx], string>({ adds: [tx] }, (context) => context.set(tx, 1));
    // @ts-expect-error is not assignable
    middleware<[], [typeof tx], string>({ adds: [tx] }, (context) => context);
  });
});

describe("a step with some type arguments written", () => {
  it("may pass the answer on, and give none of its own", () => {
    pipeline<typeof user, string>().use(around<[typeof user]>({ needs: [user] }, (context, next) => next(context)));
    // @ts-expect-error is not assignable
    around<[typeof user]>({ needs: [user] }, () => ({ answer: 401 }));
    const any = around<[typeof user], [], unknown, unknown>({ needs: [user] }, () => ({ answer: 401 }));
    // @ts-expect-error is not assignable
    pipeline<typeof user, string>().use(any);
  });
});
