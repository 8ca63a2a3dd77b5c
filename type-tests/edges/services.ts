// Services: what `service` infers, and what the search refuses.
import { Context, given, MaybeGiven, namedKey, rule, scope, service, Service, typeToken } from "kindred-ts";
import type { Option, RunningService, Why } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "../lesson.js";

interface Pool {
  readonly end: () => Promise<void>;
}
const Config = typeToken("Config").of<{ url: string }>();
const Pool = typeToken("Pool").of<Pool>();
const Orders = typeToken("Orders").of<{ pool: Pool }>();

const config = service(Config, [], () => ({ url: "" }));
const pool = service(Pool, [Config], async ({ url }) => valueOf<Pool>(), { close: (opened) => opened.end() });
const orders = service(Orders, [Pool], (opened) => ({ pool: opened }));
const app = scope(config, pool, orders);

describe("a service", () => {
  it("starts at its token's type", async () => {
    expectTypeOf(app.summon(Service(Pool))).toEqualTypeOf<Service<Pool>>();
    expectTypeOf(await app.summon(Service(Pool)).start()).toEqualTypeOf<RunningService<Pool>>();
  });

  it("gets the values of its needs, an optional one and the signal too", () => {
    service(Orders, [Pool, MaybeGiven(Config), Service.signal], (opened, settings, signal) => {
      expectTypeOf(settings).toEqualTypeOf<Option<{ url: string }>>();
      expectTypeOf(signal).toEqualTypeOf<AbortSignal>();
      return { pool: opened };
    });
    scope(service(Pool, [MaybeGiven(Config), Service.signal], () => valueOf<Pool>())).summon(Service(Pool));
  });

  it("keeps literals, with or without needs", () => {
    const Mode = typeToken("Mode").of<{ readonly level: "debug" | "info" }>();
    service(Mode, [], () => ({ level: "info" }));
    service(Mode, [], async () => ({ level: "info" }));
    service(Mode, [Config], async ({ url }) => ({ level: url ? "info" : "debug" }));
    service(typeToken("Level").of<"debug" | "info">(), [Config], (_) => "info");
  });

  it("must open to its token's type", () => {
    // @ts-expect-error is not assignable to type
    service(Config, [], async () => ({ url: 1 }));
    // @ts-expect-error Property 'end' does not exist
    service(Config, [], () => ({ url: "" }), { close: (settings) => settings.end() });
  });

  it("cannot be a promise, which awaiting would unwrap", () => {
    // @ts-expect-error A service's value cannot have a 'then' method
    service(typeToken("Later").of<Promise<number>>(), [], () => Promise.resolve(1));
  });

  it("is no instance until it is started", () => {
    // @ts-expect-error No given Pool
    app.summon(Pool);
  });
});

describe("the search", () => {
  it("names a missing need, with its chain", () => {
    // @ts-expect-error No given Config, needed by Service<Config>, needed by Service<Pool>, needed by Service<Orders>
    scope(pool, orders).summon(Service(Orders));
  });

  it("names a cycle, with its chain", () => {
    const circular = scope(
      pool,
      orders,
      service(Config, [Orders], () => ({ url: "" })),
    );
    // @ts-expect-error Cyclic givens for Service<Orders>, needed by Service<Config>, needed by Service<Pool>, needed by Service<Orders>
    circular.summon(Service(Orders));
  });

  it("refuses a service that one scope lists twice", () => {
    // @ts-expect-error Ambiguous givens for Service<Config>, needed by Service<Pool>
    scope(config, config, pool).summon(Service(Pool));
  });

  it("does not ask for the needs of a service that is replaced", () => {
    const partial = scope(pool, orders);
    partial.extend(given(Pool, valueOf<Pool>())).summon(Service(Orders));
    partial.extend(service(Pool, [], () => valueOf<Pool>())).summon(Service(Orders));
  });

  it("never passes over a replacement, or an optional service, whose need is missing", () => {
    const Fixtures = typeToken("Fixtures").of<Pool>();
    // @ts-expect-error No given Fixtures, needed by Service<Fixtures>, needed by Service<Pool>, needed by Service<Orders>
    app.extend(service(Pool, [Fixtures], (fake) => fake)).summon(Service(Orders));
    // @ts-expect-error No given Fixtures, needed by Pool, needed by Service<Pool>
    app.extend(rule(Pool, [Fixtures], (fake) => fake)).summon(Service(Pool));
    const optional = service(Orders, [MaybeGiven(Pool)], () => valueOf<{ pool: Pool }>());
    // @ts-expect-error No given Config, needed by Service<Config>, needed by Service<Pool>, needed by Service<Orders>
    scope(pool, optional).summon(Service(Orders));
  });

  it("lets a service wrap the one that it replaces, and needs one to wrap", () => {
    const logged = service(Pool, [Pool], (inner) => inner);
    const three = app.extend(logged).extend(logged).extend(logged);
    const nine = three.layer(scope(logged).extend(logged).extend(logged)).extend(logged).extend(logged).extend(logged);
    nine.summon(Service(Orders));
    // @ts-expect-error No given Pool, needed by Service<Pool>, needed by Service<Pool>
    scope(logged).summon(Service(Pool));
  });

  it("gives no plain rule the given that a service replaced", () => {
    const plain = scope(
      given(Config, { url: "" }),
      rule(Pool, [Config], () => valueOf<Pool>()),
    );
    plain.summon(Service(Pool));
    // @ts-expect-error No given Config (it is a service, which only a service can need), needed by Pool
    plain.extend(config).summon(Service(Pool));
  });

  it("leaves the name Service to users", () => {
    const Own = typeToken("Service").of<string>();
    const own = scope(
      config,
      service(Own, [Config], ({ url }) => url),
    );
    expectTypeOf(own.summon(Service(Own))).toEqualTypeOf<Service<string>>();
    expectTypeOf<
      Why<typeof Own, typeof own>
    >().toEqualTypeOf<"No given Service (it is a service, which only a service can need)">();
  });
});

describe("several services as one context", () => {
  const poolKey = namedKey("pool").of<Pool>();
  const configKey = namedKey("config").of<{ readonly url: string | null }>();

  it("holds their keys", () => {
    const both = Service.context([poolKey, app.summon(Service(Pool))], [configKey, app.summon(Service(Config))]);
    expectTypeOf(both).toEqualTypeOf<Service<Context<typeof poolKey | typeof configKey>>>();
    expectTypeOf(Service.context()).toEqualTypeOf<Service<Context>>();
  });

  it("refuses a service of another type, and keys that it cannot tell", () => {
    const opened = app.summon(Service(Pool));
    // @ts-expect-error Property 'url' is missing
    Service.context([configKey, opened]);
    const other = namedKey("other").of<Pool>();
    // @ts-expect-error Keys must be listed exactly
    Service.context([valueOf<boolean>() ? poolKey : other, opened]);
    // @ts-expect-error Keys must be listed exactly
    Service.context(...valueOf<[typeof poolKey, Service<Pool>][]>());
  });
});
