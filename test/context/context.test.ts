import { inspect } from "node:util";
import fc from "fast-check";
import { Context, MapK, middleware, namedKey, pipeline } from "kindred-ts";
import { describe, expect, it } from "vitest";
import { holds, untyped } from "../support.js";

const [user, locale, trace] = [
  namedKey("user").of<string>(),
  namedKey("locale").of<string>(),
  namedKey("trace").of<undefined>(),
];
const start = Context.empty().set(user, "Ada");

describe("a context", () => {
  it("keeps two keys of one type apart, and converts to a map", () => {
    const context = start.set(locale, "en").set(trace, undefined);
    expect([context.get(user), context.get(locale), context.has(trace), start.has(locale)]).toEqual([
      "Ada",
      "en",
      true,
      false,
    ]);
    expect([context.pick(locale).toMapK(), String(context.omit(trace, locale)), inspect(start)]).toEqual([
      MapK.of([locale, "en"]),
      "Context(user -> Ada)",
      "Context(user -> 'Ada')",
    ]);
    expect(start.set(user, "Ada")).toBe(start);
    expect(start).not.toEqual(start.set(user, "Grace"));
  });

  it("throws where the checker took two keys of one name for one", () => {
    const twin = namedKey("user").of<string>();
    for (const read of [() => start.get(twin), () => start.pick(twin)])
      expect(read).toThrow("the map holds another key with this label");
  });

  it("agrees with a native Map", () => {
    const keys = Array.from({ length: 12 }, (_, at) => namedKey(`k${at}`).of<number>());
    const pairs = fc.array(fc.tuple(fc.constantFrom(...keys), fc.nat()));
    const of = (all: readonly (readonly [unknown, number])[]) =>
      all.reduce((context, [own, value]) => context.set(own, value), untyped(Context.empty()));
    holds(
      fc.property(pairs, pairs, fc.subarray(keys), (left, right, omitted) => {
        const model = [...new Map([...left, ...right])].filter(([own]) => !omitted.includes(own));
        const context = of(left)
          .merge(of(right))
          .omit(...omitted);
        expect([...context.toMapK()]).toEqual(model);
        expect([...context.pick(...model.slice(1).map(([own]) => own)).toMapK()]).toEqual(model.slice(1));
      }),
    );
  });
});

describe("a pipeline", () => {
  const base = pipeline<typeof user, string>();
  const localise = middleware({ needs: [user], adds: [locale] }, async (context) =>
    context.get(user) === "" ? { answer: "Who?" } : Context.empty().set(locale, "en"),
  );

  it("merges what each step returns into what it had, and is shared by routes", async () => {
    const shared = base.use(localise);
    const renamed = shared.use(middleware({ adds: [user] }, (context) => context.set(user, "Grace")));
    const greet = (context: Context<typeof user | typeof locale>) => `${context.get(user)} (${context.get(locale)})`;
    expect([await renamed.handle(greet)(start), await shared.handle(greet)(start)]).toEqual(["Grace (en)", "Ada (en)"]);
  });

  it("answers early, also with undefined, and rejects where a step throws", async () => {
    const unreachable = () => expect.unreachable("reached");
    expect(await base.use(localise).use(middleware({}, unreachable)).handle(unreachable)(start.set(user, ""))).toBe(
      "Who?",
    );
    expect(
      await pipeline<never, undefined>()
        .use(middleware({}, () => ({ answer: undefined })))
        .handle(unreachable)(start),
    ).toBeUndefined();
    await expect(base.use(middleware({}, unreachable)).handle(() => "")(start)).rejects.toThrow("reached");
  });

  it("names what JavaScript got wrong", async () => {
    const run = (step: unknown, from: unknown = start) =>
      untyped(base)
        .use(step)
        .handle(() => "")(from);
    await expect(run(localise, Context.empty())).rejects.toThrow("No value for key 'user'");
    await expect(run(untyped(middleware)({ adds: [locale] }, (context: unknown) => context))).rejects.toThrow(
      "No value for key 'locale'",
    );
    await expect(run(untyped(middleware)({}, () => {}))).rejects.toThrow(
      "returns a Context or { answer }, not undefined",
    );
    await expect(run(localise, {})).rejects.toThrow("Argument 'start' must be a Context");
    expect(() => run(() => {})).toThrow("Argument 'step' must be made by middleware()");
    expect(() => untyped(middleware)({ needs: user }, () => {})).toThrow("Argument 'needs' must be an array");
    expect(() => untyped(start).merge(MapK.empty())).toThrow("Argument 'other' must be a Context");
  });
});

it("names the place of a wrong key in a step's lists", () => {
  const needs = [namedKey("user").of<string>(), "trace"];
  expect(() => untyped(middleware)({ needs }, () => Context.empty())).toThrow(
    "Argument 'needs[1]' must be made by key()",
  );
});
