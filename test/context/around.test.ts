import { around, Context, middleware, namedKey, pipeline, typeArg } from "kindred-ts";
import { describe, expect, it } from "vitest";
import { untyped } from "../support.js";

const [user, tx] = [namedKey("user").of<string>(), namedKey("tx").of<number>()];
const start = Context.empty().set(user, "Ada");
const base = pipeline<typeof user, string>();
const unreachable = () => expect.unreachable("reached");

/** A step that logs what it sees, and passes it on. */
const watching = (log: unknown[], name: string) =>
  around({}, async (context, next) => {
    log.push(`${name} begins`);
    try {
      const passed = await next(context);
      log.push([name, passed.answer]);
      return passed;
    } catch (error) {
      log.push([name, error]);
      throw error;
    }
  });

describe("a step that wraps", () => {
  it("runs on both sides of the later steps, and sees the handler's answer", async () => {
    const log: unknown[] = [];
    const between = middleware({}, (context) => (log.push("between"), context));
    const route = base.use(watching(log, "outer")).use(between).use(watching(log, "inner"));
    expect(await route.handle(async () => "done")(start)).toBe("done");
    expect(log).toEqual(["outer begins", "between", "inner begins", ["inner", "done"], ["outer", "done"]]);
  });

  it("sees a later step's early answer, also undefined", async () => {
    const log: unknown[] = [];
    const early = middleware({}, () => ({ answer: undefined }));
    const route = pipeline<never, undefined>().use(watching(log, "outer")).use(early).handle(unreachable);
    expect(await route(start)).toBeUndefined();
    expect(log).toEqual(["outer begins", ["outer", undefined]]);
  });

  it("sees a throw as a rejection of next, and may answer instead", async () => {
    const [log, error] = [[] as unknown[], new Error("broken")];
    const failing = () => {
      throw error;
    };
    await expect(base.use(watching(log, "outer")).handle(failing)(start)).rejects.toBe(error);
    expect(log).toEqual(["outer begins", ["outer", error]]);
    const rescue = around({}, (context, next) => next(context).catch(() => ({ answer: "Sorry" })));
    expect(await base.use(rescue).use(middleware({}, failing)).handle(unreachable)(start)).toBe("Sorry");
  });

  it("may replace the answer, or answer without next", async () => {
    const loud = around({ answer: typeArg<string>() }, async (context, next) => ({
      answer: (await next(context)).answer.toUpperCase(),
    }));
    const closed = around({}, () => ({ answer: "closed" }));
    expect(await base.use(loud).use(closed).handle(unreachable)(start)).toBe("CLOSED");
  });

  it("merges the context that next gets into the pipeline's", async () => {
    const begin = around({ adds: [tx] }, (_, next) => next(Context.empty().set(tx, 7)));
    expect(await base.use(begin).handle((context) => context.get(user) + context.get(tx))(start)).toBe("Ada7");
  });

  it("does not take an answer that is a context for a context to go on with", async () => {
    const route = pipeline<never, Context>().use(watching([], "outer"));
    expect(await route.handle(() => start)(Context.empty())).toBe(start);
  });

  it("runs the rest again at each call of next, with nothing left from the call before", async () => {
    const seen: unknown[] = [];
    const twice = around({ adds: [tx] }, async (context, next) => {
      await next(context.set(tx, 1));
      const [, last] = await Promise.all([next(context.set(tx, 2)), next(context.set(tx, 3))]);
      return last;
    });
    const rename = middleware({ needs: [user], adds: [user] }, (context) => context.set(user, `${context.get(user)}!`));
    const route = base.use(twice).use(rename);
    const answer = await route.handle((context) => (seen.push(context.get(user)), `try ${context.get(tx)}`))(start);
    expect([answer, seen]).toEqual(["try 3", ["Ada!", "Ada!", "Ada!"]]);
  });

  it("nests 10,000 deep", async () => {
    const step = around({}, (context, next) => next(context));
    let deep = base;
    for (let count = 0; count < 10_000; count++) deep = deep.use(step);
    expect(await deep.handle(() => "bottom")(start)).toBe("bottom");
  });

  it("names what JavaScript got wrong", async () => {
    const run = (keys: object, step: (context: unknown, next: (context?: unknown) => unknown) => unknown) =>
      untyped(base).use(untyped(around)(keys, step)).handle(unreachable)(start);
    await expect(run({ needs: [tx] }, unreachable)).rejects.toThrow("No value for key 'tx'");
    await expect(run({ adds: [tx] }, (context, next) => next(context))).rejects.toThrow("No value for key 'tx'");
    await expect(run({}, (_, next) => next())).rejects.toThrow("Argument 'context' must be a Context, not undefined");
    await expect(run({}, (context) => context)).rejects.toThrow("returns what next() gave, or { answer }, not Context");
    expect(() => untyped(around)({})).toThrow("Argument 'run' must be a function");
  });
});
