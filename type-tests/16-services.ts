/*
An app is a graph: the orders need a database, which needs the settings. The search of [chapter 14](14-givens.ts)
assembles graphs and reports what is missing, so it can wire an app, with no decorators and no container.
*/
import { given, rule, scope, service, Service, typeToken } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "./lesson.js";

interface Config {
  readonly url: string;
}
interface Pool {
  readonly query: (sql: string) => Promise<string[]>;
  readonly end: () => Promise<void>;
}
interface Orders {
  readonly list: () => Promise<string[]>;
}
const connect = valueOf<(url: string) => Promise<Pool>>();

describe("A container that goes by name finds mistakes at run time", () => {
  it("Asking for a part that nobody registered compiles", () => {
    const container = valueOf<{ readonly resolve: <A>(name: string) => A }>();
    container.resolve<Pool>("pol");
  });
});

/*
A goal need not be a class. A bare token asks for a value of its type.
*/
const Config = typeToken("Config").of<Config>();
const Pool = typeToken("Pool").of<Pool>();
const Orders = typeToken("Orders").of<Orders>();

describe("Rules can wire plain values, but cannot wait or clean up", () => {
  it("A rule builds a value from other values", () => {
    const app = scope(
      given(Pool, valueOf<Pool>()),
      rule(Orders, [Pool], (pool) => ({ list: () => pool.query("select id from orders") })),
    );
    expectTypeOf(app.summon(Orders)).toEqualTypeOf<Orders>();
  });

  it("A rule cannot open a connection, which takes time", () => {
    // @ts-expect-error 'Promise<Pool>'
    rule(Pool, [Config], (config) => connect(config.url));
  });
});

describe("A service is a recipe for opening and closing a value", () => {
  /*
  So let the search assemble recipes, and run them afterwards. `service(Pool, [Config], …)` is an ordinary rule, whose
  goal is `Service(Pool)` and which needs `Service(Config)`. The compiler's search knows nothing more about services.
  */
  const config = service(Config, [], () => ({ url: "postgres://localhost" }));
  const pool = service(Pool, [Config], ({ url }) => connect(url), { close: (opened) => opened.end() });
  const orders = service(Orders, [Pool], ({ query }) => ({ list: () => query("select id from orders") }));

  const app = scope(config, pool, orders);
  /*
  > **In Scala** a `Service<A>` is close to cats-effect's `Resource`, and the wiring to ZIO's `ZLayer.make`.
  */

  it("`summon` gives the recipe, and `start` gives the value", async () => {
    /*
    `start` opens each service once, after its needs. `close` goes in the reverse order.
    */
    const recipe = app.summon(Service(Orders));
    expectTypeOf(recipe).toEqualTypeOf<Service<Orders>>();

    const running = await recipe.start();
    expectTypeOf(running.value).toEqualTypeOf<Orders>();
    await running.close();
  });

  it("A missing part is a compile error, with the chain that needs it", () => {
    // @ts-expect-error No given Config, needed by Service<Config>, needed by Service<Pool>, needed by Service<Orders>
    scope(pool, orders).summon(Service(Orders));
  });

  it("Parts that need each other are a compile error", () => {
    const configFromDatabase = service(Config, [Pool], () => ({ url: "" }));
    // @ts-expect-error Cyclic givens for Service<Pool>, needed by Service<Config>, needed by Service<Pool>
    scope(configFromDatabase, pool).summon(Service(Pool));
  });

  it("A test replaces a part in an inner scope, and then can do without that part's needs", () => {
    const fake: Pool = { query: async () => [], end: async () => {} };
    scope(pool, orders).extend(given(Pool, fake)).summon(Service(Orders));
  });

  it("A replacement is never passed over, so its own needs must be met", () => {
    const Replica = typeToken("Replica").of<string>();
    // @ts-expect-error No given Replica
    app.extend(service(Pool, [Replica], connect)).summon(Service(Orders));
  });

  it("A replacement that needs its own token wraps the service that it replaces", () => {
    const traced = service(Pool, [Pool], (inner) => ({
      ...inner,
      query: (sql: string) => inner.query(`traced ${sql}`),
    }));
    expectTypeOf(app.extend(traced).summon(Service(Orders))).toEqualTypeOf<Service<Orders>>();
  });
});
