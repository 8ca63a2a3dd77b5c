import { given, MaybeGiven, namedKey, pipeline, scope, service, Service, ServiceError, typeToken } from "kindred-ts";

interface Pool {
  readonly query: (sql: string) => Promise<string>;
  readonly end: () => Promise<void>;
}
const events: string[] = [];
async function connect(url: string): Promise<Pool> {
  events.push(`connect ${url}`);
  return { query: async (sql) => `${sql} at ${url}`, end: async () => void events.push(`end ${url}`) };
}

const Config = typeToken("Config").of<{ url: string }>();
const Pool = typeToken("Pool").of<Pool>();
const Orders = typeToken("Orders").of<{ list: () => Promise<string> }>();

const config = service(Config, [], () => ({ url: "main" }));
const pool = service(Pool, [Config], ({ url }) => connect(url), { close: (pool) => pool.end() });
const orders = service(Orders, [Pool], (pool) => ({ list: () => pool.query("orders") }));
const app = scope(config, pool, orders);

const running = await app.summon(Service(Orders)).start();
await running.value.list(); // => 'orders at main'
await running.close();
events; // => [ 'connect main', 'end main' ]

// @ts-expect-error No given Config, needed by Service<Config>, needed by Service<Pool>, needed by Service<Orders>
scope(pool, orders).summon(Service(Orders));
events.length = 0;
const broken = app.extend(service(Orders, [Pool], () => Promise.reject(new Error("No such table"))));
const error = await broken
  .summon(Service(Orders))
  .start()
  .catch((thrown: unknown) => thrown);
String(error); // => "ServiceError: Service 'Orders' failed to open"
error instanceof ServiceError && String(error.cause); // => 'Error: No such table'
events; // => [ 'connect main', 'end main' ]
const waiting = app.extend(
  service(
    Config,
    [Service.signal],
    (signal) => new Promise((_, reject) => (signal.onabort = () => reject(signal.reason))),
  ),
);
const stop = new AbortController();
const starting = waiting.summon(Service(Orders)).start({ signal: stop.signal });
stop.abort();
await starting; // throws ServiceError: Service 'Config' was aborted before it opened
events.length = 0;
const fake: Pool = { query: async (sql) => `no ${sql}`, end: async () => {} };
const tested = await app.extend(given(Pool, fake)).summon(Service(Orders)).start();
await tested.value.list(); // => 'no orders'
events; // => []

const staged = await app
  .extend(service(Config, [], () => ({ url: "staging" })))
  .summon(Service(Orders))
  .start();
await staged.value.list(); // => 'orders at staging'
const Region = typeToken("Region").of<string>();
const regional = app.extend(
  service(Config, [MaybeGiven(Region)], (region) => ({ url: region.getOrElse(() => "main") })),
);
(await regional.extend(given(Region, "north")).summon(Service(Config)).start()).value; // => { url: 'north' }
const poolKey = namedKey("pool").of<Pool>();
const ordersKey = namedKey("orders").of<{ list: () => Promise<string> }>();
const requestId = namedKey("requestId").of<number>();

const services = await Service.context(
  [poolKey, app.summon(Service(Pool))],
  [ordersKey, app.summon(Service(Orders))],
).start();

const route = pipeline<typeof ordersKey | typeof requestId, string>().handle(
  async (context) => `#${context.get(requestId)}: ${await context.get(ordersKey).list()}`,
);
await route(services.value.set(requestId, 1)); // => '#1: orders at main'
await services.close();
