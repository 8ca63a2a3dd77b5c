import { Context, given, lazyGiven, MaybeGiven, namedKey, Num, Option, pipeline, rule, scope } from "kindred-ts";
import { service, Service, Show, Str, typeConstructor, typeToken, variable, type ArrayK } from "kindred-ts";
import { describe, expect, it, vi } from "vitest";
import { untyped } from "../support.js";

const Config = typeToken("Config").of<string>();
const Pool = typeToken("Pool").of<string>();
const Orders = typeToken("Orders").of<string>();
const unreachable = () => expect.unreachable("reached");

const valueOf = async <A>(found: Service<A>): Promise<A> => (await found.start()).value;
const orders = service(Orders, [Pool], (pool) => `orders on ${pool}`);

describe("an override", () => {
  const app = scope(
    lazyGiven(Config, () => "production"),
    service(Pool, [Config], unreachable, { close: unreachable }),
    orders,
  );

  it("by a service holds at every depth, and the replaced one never opens", async () => {
    const close = vi.fn();
    const running = await app
      .extend(service(Pool, [], () => "fake", { close }))
      .summon(Service(Orders))
      .start();
    await running.close();
    expect([running.value, close.mock.calls]).toEqual(["orders on fake", [["fake"]]]);
  });

  it("by a plain given does too, and nothing closes it", async () => {
    const running = await app.extend(given(Pool, "fake")).summon(Service(Orders)).start();
    await running.close();
    expect(running.value).toBe("orders on fake");
  });

  it("does not open what only the replaced service needs, nor ask for it", async () => {
    const pool = service(Pool, [Config], unreachable);
    const whole = scope(service(Config, [], unreachable), pool, orders).extend(given(Pool, "fake"));
    const partial = scope(pool, orders).extend(given(Pool, "fake"));
    expect([await valueOf(whole.summon(Service(Orders))), await valueOf(partial.summon(Service(Orders)))]).toEqual([
      "orders on fake",
      "orders on fake",
    ]);
  });

  it("leaves the outer scope as it was", async () => {
    const outer = scope(
      service(Pool, [], () => "real"),
      orders,
    );
    await valueOf(outer.extend(given(Pool, "fake")).summon(Service(Orders)));
    expect(await valueOf(outer.summon(Service(Orders)))).toBe("orders on real");
  });
});

describe("a need", () => {
  it("may be a plain rule, or an instance from a companion", async () => {
    const app = scope(
      given(Config, "config"),
      rule(Pool, [Config], (config) => `pool of ${config}`),
      service(Orders, [Pool, Show(Num)], (pool, show) => `${show.show(1)} ${pool}`),
    );
    expect(await valueOf(app.summon(Service(Orders)))).toBe("1 pool of config");
  });

  it("may be optional", async () => {
    const app = scope(service(Pool, [MaybeGiven(Config)], (config) => String(config)));
    const configured = app.extend(service(Config, [], async () => "set"));
    expect([await valueOf(app.summon(Service(Pool))), await valueOf(configured.summon(Service(Pool)))]).toEqual([
      String(Option.none),
      String(Option.some("set")),
    ]);
  });

  it("that is optional and circular is left out once, and each service still opens once", async () => {
    const opened: string[] = [];
    const open = (name: string) => (other: Option<string>) => (opened.push(name), `${name} with ${String(other)}`);
    const app = scope(
      service(Config, [MaybeGiven(Pool)], open("config")),
      service(Pool, [MaybeGiven(Config)], open("pool")),
      service(Orders, [Config, Pool], (config, pool) => `${config}; ${pool}`),
    );
    expect(await valueOf(app.summon(Service(Orders)))).toBe("config with Some(pool with None); pool with None");
    expect(opened).toEqual(["pool", "config"]);
  });

  it("that is generic is named by its own type when it fails", async () => {
    const Table = typeConstructor("Table").of<ArrayK>();
    const app = scope(service(Table(variable("A")), [], () => Promise.reject(new Error("Locked"))));
    await expect(app.summon(Service(Table(Num))).start()).rejects.toThrow("Service 'Table<number>' failed to open");
  });

  it("that is a given promise stays a promise, and undefined is a value", async () => {
    const [Later, Nothing] = [typeToken("Later").of<Promise<string>>(), typeToken("Nothing").of<undefined>()];
    const app = scope(
      given(Later, Promise.resolve("later")),
      service(Nothing, [], () => undefined),
      service(Pool, [Later, Nothing], (later, nothing) => later.then((text) => `${text} ${nothing}`)),
    );
    expect(await valueOf(app.summon(Service(Pool)))).toBe("later undefined");
  });

  it("may be a generic service, or one in its token's companion", async () => {
    const [Table, A] = [typeConstructor("Table").of<ArrayK>(), variable("A")];
    const Clock = typeToken("Clock")
      .of<string>()
      .with((self) => [service(self, [Config], (config) => `${config} clock`)]);
    const app = scope(
      given(Config, "test"),
      service(Table(A), [], () => []),
      service(Pool, [Table(Num), Table(Str), Clock], (left, right, clock) => `${clock} ${Object.is(left, right)}`),
    );
    expect(await valueOf(app.summon(Service(Pool)))).toBe("test clock false");
    expect(await valueOf(app.extend(given(Clock, "fake")).summon(Service(Pool)))).toBe("fake false");
  });

  it("that is missing or circular throws in JavaScript, with its chain", () => {
    const summon = (...rules: unknown[]) => untyped(scope)(...rules).summon(Service(Orders));
    expect(() => summon(orders)).toThrow("No given Pool, needed by Service<Pool>, needed by Service<Orders>");
    expect(() => summon(orders, service(Pool, [Orders], unreachable))).toThrow(
      "Cyclic givens for Service<Orders>, needed by Service<Pool>, needed by Service<Orders>",
    );
  });
});

describe("several services as one context", () => {
  const [pool, ordersKey] = [namedKey("pool").of<string>(), namedKey("orders").of<string>()];

  it("share what they need, and a pipeline begins with them", async () => {
    const [open, close] = [vi.fn(() => "pool"), vi.fn()];
    const app = scope(service(Pool, [], open, { close }), orders);
    const both = Service.context([pool, app.summon(Service(Pool))], [ordersKey, app.summon(Service(Orders))]);
    const running = await both.start();
    expect(running.value).toEqual(Context.empty().set(pool, "pool").set(ordersKey, "orders on pool"));
    const route = pipeline<typeof ordersKey, string>().handle((context) => context.get(ordersKey));
    expect(await route(running.value)).toBe("orders on pool");
    await running.close();
    expect([open.mock.calls.length, close.mock.calls.length]).toEqual([1, 1]);
  });

  it("stay apart where they come from two scopes", async () => {
    const app = scope(service(Pool, [Config], (config) => `pool of ${config}`));
    const [main, replica] = [app.extend(given(Config, "main")), app.extend(given(Config, "replica"))];
    const both = await valueOf(
      Service.context([pool, main.summon(Service(Pool))], [ordersKey, replica.summon(Service(Pool))]),
    );
    expect([both.get(pool), both.get(ordersKey)]).toEqual(["pool of main", "pool of replica"]);
  });

  it("nest to any depth", async () => {
    const inner = namedKey("inner").of<unknown>();
    let deep: Service<unknown> = Service.context();
    for (let depth = 0; depth < 10_000; depth++) deep = Service.context([inner, deep]);
    expect(untyped(await valueOf(deep)).has(inner)).toBe(true);
  });

  it("name what JavaScript got wrong", () => {
    expect(() => untyped(Service).context(pool)).toThrow("Argument 'entries[0]' must be a pair");
    expect(() => untyped(Service).context(["pool", 1])).toThrow("Argument 'entries[0][0]' must be made by key()");
    expect(() => untyped(Service).context([pool, Pool])).toThrow("Argument 'entries[0][1]' must be a Service");
  });
});

describe("a user's token that is named Service", () => {
  it("is a given, a service and a need like any other", async () => {
    const Own = typeToken("Service").of<string>();
    const app = scope(
      given(Own, "plain"),
      service(Pool, [Own], (own) => `pool of ${own}`),
    );
    const opened = scope(
      given(Config, "config"),
      service(Own, [Config], (config) => `own of ${config}`),
    );
    expect([
      app.summon(Own),
      await valueOf(app.summon(Service(Pool))),
      await valueOf(opened.summon(Service(Own))),
    ]).toEqual(["plain", "pool of plain", "own of config"]);
  });

  it("is a class with instances of its own, in one scope with ours", async () => {
    const Own = typeConstructor("Service").of<ArrayK>();
    const app = scope(
      given(Own(Num), [1]),
      service(Num, [Own(Num)], ([first = 0]) => first + 1),
    );
    expect(await valueOf(app.summon(Service(Num)))).toBe(2);
    expect([app.summon(Own(Num)), app.trySummon(Own(Str))]).toEqual([[1], Option.none]);
  });
});

it("names a wrong argument of service", () => {
  const declare = untyped(service);
  expect(() => declare("Pool", [], unreachable)).toThrow("Argument 'token' must be a token");
  expect(() => declare(Pool, Config, unreachable)).toThrow("Argument 'needs' must be an array");
  expect(() => declare(Pool, [Config, undefined], unreachable)).toThrow(
    "Argument 'needs[1]' must be a token (an import",
  );
  expect(() => declare(Pool, [], "open")).toThrow("Argument 'open' must be a function");
  expect(() => declare(Pool, [], unreachable, unreachable)).toThrow("Argument 'options' must be an object");
  expect(() => declare(Pool, [], unreachable, { close: "end" })).toThrow("Argument 'close' must be a function");
});
