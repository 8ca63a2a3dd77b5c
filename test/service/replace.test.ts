// A service is never passed over. The type tests in `edges/services.ts` have the same refusals for the checker.
import { getEventListeners } from "node:events";
import { fallback, given, MaybeGiven, NotGiven, rule, scope, service, Service, typeToken } from "kindred-ts";
import { describe, expect, it } from "vitest";
import { untyped } from "../support.js";

const Db = typeToken("Db").of<string>();
const Fixtures = typeToken("Fixtures").of<string>();
const App = typeToken("App").of<string>();
const valueOf = async <A>(found: Service<A>): Promise<A> => (await found.start()).value;
const app = scope(
  service(Db, [], () => "production"),
  service(App, [Db], (db) => `app on ${db}`),
);

describe("a replacement whose need is missing", () => {
  it.each([
    ["a service", service(Db, [Fixtures], String)],
    ["a plain rule", rule(Db, [Fixtures], String)],
  ])("is an error where it is %s", (_, fake) => {
    const summoning = () => untyped(app).extend(fake).summon(Service(App));
    expect(summoning).toThrow(/^No given Fixtures, .*needed by Service<Db>, needed by Service<App>$/);
    expect(summoning).toThrow(expect.objectContaining({ problem: "missing" }));
  });

  it("is an error behind MaybeGiven, and where it is circular", () => {
    const optional = scope(service(Db, [Fixtures], String), service(App, [MaybeGiven(Db)], String));
    expect(optional.explain(Service(App))).toMatch(/^No given Fixtures/);
    expect(app.extend(service(Db, [App], String)).explain(Service(App))).toMatch(/^Cyclic givens for Service<App>/);
  });

  it("is no error where it is replaced in turn, or is meant to drop out", async () => {
    const broken = app.extend(service(Db, [Fixtures], String));
    expect(await valueOf(broken.extend(given(Db, "fake")).summon(Service(App)))).toBe("app on fake");
    const unless = app.extend(
      given(Fixtures, ""),
      rule(Db, [NotGiven(Fixtures)], () => "empty"),
    );
    expect(await valueOf(unless.summon(Service(App)))).toBe("app on production");
  });
});

describe("a service that needs its own token", () => {
  it("wraps the one that it replaces, to any depth, and all open and close in order", async () => {
    const log: string[] = [];
    const level = (name: string) => ({
      open: (inner = "") => (log.push(`open ${name}`), `${name} ${inner}`),
      close: () => log.push(`close ${name}`),
    });
    const names = Array.from({ length: 30 }, (_, at) => `w${at}`);
    const base = level("base");
    const wrapped = names
      .map(level)
      .reduce(
        (inner, each) => inner.extend(service(Db, [Db], each.open, each)),
        untyped(app).extend(service(Db, [], base.open, base)),
      );
    const running = await wrapped.summon(Service(App)).start();
    await running.close();
    const order = ["base", ...names];
    expect(running.value).toBe(`app on ${[...order].reverse().join(" ")} `);
    expect(log).toEqual([...order.map((name) => `open ${name}`), ...order.reverse().map((name) => `close ${name}`)]);
  });

  it("wraps a given, of its own scope too, and is replaced by an inner one", async () => {
    const logged = service(Db, [Db], (db) => `logged ${db}`);
    expect([
      await valueOf(scope(given(Db, "plain")).extend(logged).summon(Service(Db))),
      await valueOf(app.extend(given(Db, "plain"), logged).summon(Service(Db))),
      await valueOf(app.extend(logged).extend(given(Db, "fake")).summon(Service(Db))),
    ]).toEqual(["logged plain", "logged plain", "fake"]);
  });

  it("may need it by MaybeGiven", async () => {
    const either = service(Db, [MaybeGiven(Db)], String);
    expect(await valueOf(app.extend(either).summon(Service(Db)))).toBe("Some(production)");
    expect(await valueOf(scope(either).summon(Service(Db)))).toBe("None");
  });
});

it("gives no plain rule the given that a service replaced", () => {
  const mixed = scope(given(Db, "production"), rule(App, [MaybeGiven(Db)], String));
  expect(mixed.extend(service(Db, [], () => "test")).explain(Service(App))).toBe(
    "No given Db (it is a service, which only a service can need), needed by App, needed by Service<App>",
  );
});

it("lets no fallback beat a service", async () => {
  const discard = fallback(Db, [], () => "discard");
  expect(await valueOf(app.extend(discard).summon(Service(Db)))).toBe("production");
  expect(
    await valueOf(
      scope(
        discard,
        service(Db, [], () => "smtp"),
      ).summon(Service(Db)),
    ),
  ).toBe("smtp");
  expect(await valueOf(scope(discard).summon(Service(Db)))).toBe("discard");
});

it("puts one listener on a signal, however many services or starts use it", async () => {
  const signals: AbortSignal[] = [];
  const parts = Array.from({ length: 11 }, (_, at) => untyped(typeToken)(`Part${at}`).of());
  const waits = (signal: AbortSignal) => new Promise((resolve) => (signals.push(signal), (signal.onabort = resolve)));
  const all = untyped(scope)(
    ...parts.map((part) => untyped(service)(part, [Service.signal], waits)),
    untyped(service)(App, parts, String),
  );
  const stop = new AbortController();
  const starts = parts.map(() => all.summon(Service(App)).start({ signal: stop.signal }));
  expect([new Set(signals).size, getEventListeners(stop.signal, "abort").length]).toEqual([121, 1]);
  stop.abort();
  expect((await Promise.allSettled(starts)).map(({ status }) => status)).toEqual(parts.map(() => "rejected"));
});
