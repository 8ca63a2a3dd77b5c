// Real HTTP on loopback, over a real database.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { after, beforeEach, describe, it } from "node:test";
import { setTimeout as delay } from "node:timers/promises";
import { Ajv2020 } from "ajv/dist/2020.js";
import { given, namedKey, service, Service, ServiceError, type DecodeIssue, type TypeOf } from "kindred-ts";
import { app, Database, Log, Payments, Server } from "./app.ts";
import { openDatabase } from "./database.ts";
import { database, log, payments, request } from "./keys.ts";
import { routes } from "./routes.ts";
import { Settings } from "./settings.ts";

const entries: Readonly<Record<string, unknown>>[] = [];
let charge: TypeOf<typeof Payments>["charge"];

const testing = app.extend(
  given(Settings, { port: 0 }),
  given(Log, (entry) => void entries.push(entry)),
  service(Payments, [], () => ({ charge: (customerId, cents) => charge(customerId, cents) })),
);
const server = namedKey("server").of<TypeOf<typeof Server>>();
const whole = Service.context([server, testing.summon(Service(Server))], [database, testing.summon(Service(Database))]);
const running = await whole.start();
const [http, sql] = [running.value.get(server), running.value.get(database)];
const origin = http.listeningOrigin;

async function call(path: string, options: { key?: string; body?: unknown; id?: string; at?: string } = {}) {
  const { key = "", body, id = "", at = origin } = options;
  const headers = { authorization: `Bearer ${key}`, "content-type": "application/json", "x-request-id": id };
  const sent =
    body === undefined ? {} : { method: "POST", body: typeof body === "string" ? body : JSON.stringify(body) };
  const response = await fetch(at + path, { headers, ...sent });
  return { status: response.status, id: response.headers.get("x-request-id"), body: JSON.parse(await response.text()) };
}

const signUp = async (name: string): Promise<string> => (await call("/customers", { body: { name } })).body.key;
const stock = async () =>
  (await sql.query<{ stock: number }>("select stock from items where name = 'tea'")).rows[0].stock;

beforeEach(() => {
  entries.length = 0;
  charge = async () => {};
});

after(async () => {
  await running.close();
});

describe("a request", () => {
  it("commits, and gets an id and a time", async () => {
    const [key, before] = [await signUp("commit"), await stock()];
    const placed = await call("/orders", { key, id: "first", body: { item: "tea", quantity: 2 } });
    assert.deepEqual([placed.status, placed.id, await stock()], [201, "first", before - 2]);
    assert.deepEqual((await call("/orders", { key })).body, { items: [placed.body.order], total: 1 });
    assert.deepEqual(Object.keys(placed.body.order), ["id", "item", "quantity", "requestId"]);
    const timed = entries.find(({ id }) => id === "first");
    assert.deepEqual([timed?.path, typeof timed?.ms], ["/orders", "number"]);
  });

  it("rolls back on a throw, whose message reaches the log and not the client", async () => {
    const [key, before] = [await signUp("rollback"), await stock()];
    charge = () => Promise.reject(new Error("The provider is down"));
    const failed = await call("/orders", { key, body: { item: "tea" } });
    assert.deepEqual([failed.status, failed.body], [500, { error: "Internal error" }]);
    assert.deepEqual([await stock(), (await call("/orders", { key })).body.items], [before, []]);
    assert.ok(entries.some(({ id, error }) => id === failed.id && error === "Error: The provider is down"));
  });

  it("leaves no transaction open after an early answer", async () => {
    const inTransaction: boolean[] = [];
    charge = async () => void inTransaction.push(sql.isInTransaction());
    const key = await signUp("early");
    assert.equal((await call("/orders", { key: "guess", body: { item: "tea" } })).status, 401);
    inTransaction.push(sql.isInTransaction());
    assert.equal((await call("/orders", { key, body: { item: "tea" } })).status, 201);
    assert.deepEqual(inTransaction, [false, true]);
  });

  it("gets an id and a status for each kind of refusal", async () => {
    const key = await signUp("refused");
    const replies = [
      await call("/orders", { key, id: "a", body: { item: "teapot", quantity: 4 } }),
      await call("/orders", { key, id: "b", body: "{ broken" }),
      await call("/nowhere", { id: "c" }),
    ];
    assert.equal(replies.map(({ id, status }) => `${id} ${status}`).join(), "a 409,b 400,c 404");
  });

  it("mixes with none of 200 that are under way at once, while every fourth rolls back", async () => {
    const names = Array.from({ length: 200 }, (_, n) => `crowd-${n}`);
    const [keys, before] = [await Promise.all(names.map(signUp)), await stock()];
    // The first payment waits until all 200 have reached the server.
    let arrived = 0;
    const count = () => arrived++;
    http.server.on("request", count);
    charge = async (_, cents) => {
      while (arrived < 200) await delay(5);
      if (cents === 4 * 450) throw new Error("Declined");
    };
    const order = (n: number) =>
      call("/orders", { key: keys[n], id: names[n], body: { item: "tea", quantity: (n % 4) + 1 } });
    const replies = await Promise.all(names.map((_, n) => order(n)));
    http.server.off("request", count);

    assert.deepEqual(
      replies.map(({ id, status, body }) => [id, status, body.customer, body.order?.requestId]),
      names.map((name, n) => (n % 4 === 3 ? [name, 500, undefined, undefined] : [name, 201, name, name])),
    );
    const stored = await sql.query(
      `select count(*)::int as orders, count(*) filter (where name = request_id)::int as own
       from orders join customers on customers.id = customer_id where name like 'crowd-%'`,
    );
    assert.deepEqual([stored.rows, await stock()], [[{ orders: 150, own: 150 }], before - 50 * (1 + 2 + 3)]);
  });
});

describe("what a client sends", () => {
  const problems = (reply: { body: { issues: DecodeIssue[] } }) =>
    reply.body.issues.map(({ path, code }) => `${path.join(".")} ${code}`);

  it("is refused with every problem of its body, and nothing is stored", async () => {
    const [key, before] = [await signUp("invalid"), await stock()];
    const refused = await call("/orders", { key, body: { item: "", quantity: -5, gift: true } });
    assert.deepEqual([refused.status, await stock()], [400, before]);
    assert.deepEqual(problems(refused), ["item minLength", "quantity min", "gift unknown"]);
    assert.deepEqual(problems(await call("/customers", { body: { name: "A\0" } })), ["name pattern"]);
  });

  it("has its query read as numbers and lists", async () => {
    const key = await signUp("query");
    for (const item of ["tea", "teapot", "tea"]) await call("/orders", { key, body: { item } });
    const items = async (query: string) =>
      (await call(`/orders?${query}`, { key })).body.items.map(({ item }: { item: string }) => item).join();
    assert.deepEqual(
      [await items(""), await items("item=teapot"), await items("item=tea&item=teapot&limit=2")],
      ["tea,teapot,tea", "teapot", "tea,teapot"],
    );
    assert.equal((await call("/orders?limit=1", { key })).body.total, 3);
    assert.deepEqual(problems(await call("/orders?limit=2x", { key })), ["limit format"]);
  });

  it("passes the served schema exactly where the service takes it", async () => {
    const [key, passes] = [await signUp("schema"), new Ajv2020().compile((await call("/schemas/NewOrder")).body)];
    const good = [{ item: "tea" }, { item: "tea", quantity: 100 }];
    const bad = [
      {},
      [],
      { item: "te\na" },
      { item: "tea", gift: true },
      ...[0, 101, 1.5, "1", null].map((quantity) => ({ item: "tea", quantity })),
    ];
    for (const body of good)
      assert.deepEqual([passes(body), (await call("/orders", { key, body })).status], [true, 201]);
    for (const body of bad)
      assert.deepEqual([passes(body), (await call("/orders", { key, body })).status], [false, 400]);
  });

  it("has a schema for each description", async () => {
    const fields = async (name: string) => Object.keys((await call(`/schemas/${name}`)).body.properties).join();
    assert.deepEqual(await Promise.all(["NewCustomer", "OrderQuery", "Settings"].map(fields)), [
      "name",
      "item,limit",
      "SHOP_PORT,SHOP_DATA",
    ]);
  });
});

describe("the app", () => {
  it("runs a route with no server, on overridden services", async () => {
    const [key, charged] = [await signUp("override"), new Array<number>()];
    const parts = testing.extend(
      given(Database, sql),
      given(Payments, { charge: async (_, cents) => void charged.push(cents) }),
    );
    const { value: services, close } = await Service.context(
      [database, parts.summon(Service(Database))],
      [log, parts.summon(Service(Log))],
      [payments, parts.summon(Service(Payments))],
    ).start();
    const [headers, query] = [{ authorization: `Bearer ${key}` }, new URLSearchParams()];
    const incoming = { method: "POST", path: "/orders", query, headers, body: { item: "tea", quantity: 2 } };
    const reply = await routes.placeOrder(services.set(request, incoming));
    await close();
    assert.deepEqual([reply.status, charged, sql.closed], [201, [900], false]);
  });

  it("closes the database when the server cannot start", async () => {
    const opened = await openDatabase(undefined);
    const clashing = testing.extend(
      given(Settings, { port: Number(new URL(origin).port) }),
      service(Database, [], () => opened, { close: (own) => own.close() }),
    );
    await assert.rejects(
      clashing.summon(Service(Server)).start(),
      (error) => error instanceof ServiceError && error.service === "Server" && /EADDRINUSE/.test(String(error.cause)),
    );
    assert.equal(opened.closed, true);
  });

  const launch = (port: string) =>
    spawn(process.execPath, ["--import", "tsx", "main.ts"], {
      env: { TSX_TSCONFIG_PATH: "../../tsconfig.json", SHOP_PORT: port },
    });

  it("as a process, serves until SIGTERM", async (test) => {
    const child = launch("0");
    test.after(() => child.kill());
    const at = String(await once(child.stdout, "data"))
      .replace("Listening on", "")
      .trim();
    assert.equal((await call("/customers", { at, body: { name: "process" } })).status, 201);
    child.kill("SIGTERM");
    const [output, [code]] = await Promise.all([text(child.stdout), once(child, "close")]);
    assert.deepEqual([code, output.endsWith("Stopped\n")], [0, true]);
  });

  it("as a process, names a bad setting and exits", async () => {
    const child = launch("80x");
    const [errors, [code]] = await Promise.all([text(child.stderr), once(child, "close")]);
    assert.deepEqual(
      [code, errors],
      [1, "Service 'Settings' failed to open: DecodeError: SHOP_PORT: Expected a whole number\n"],
    );
  });

  it("on close, finishes the request under way, and then closes the database", { timeout: 10_000 }, async () => {
    const key = await signUp("last");
    let closing: Promise<void> | undefined;
    charge = async () => {
      closing = running.close();
      await delay(50);
    };
    assert.equal((await call("/orders", { key, body: { item: "tea" } })).status, 201);
    await closing;
    assert.deepEqual([http.server.listening, sql.closed], [false, true]);
  });
});
