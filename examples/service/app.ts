// The wiring. Nothing opens until `start`, so tests can extend this scope and replace any part.
import type { PGlite } from "@electric-sql/pglite";
import type { FastifyInstance } from "fastify";
import { Context, given, scope, service, typeToken } from "kindred-ts";
import { openDatabase } from "./database.ts";
import * as keys from "./keys.ts";
import { listen } from "./server.ts";
import { readSettings, Settings } from "./settings.ts";

export const Log = typeToken("Log").of<keys.Log>();
export const Database = typeToken("Database").of<PGlite>();
export const Payments = typeToken("Payments").of<keys.Payments>();
export const Server = typeToken("Server").of<FastifyInstance>();

export const app = scope(
  given(Log, (entry) => console.log(JSON.stringify(entry))),
  service(Settings, [], () => readSettings(process.env)),
  service(Database, [Settings], ({ dataFolder }) => openDatabase(dataFolder), { close: (opened) => opened.close() }),
  // A shop would call its payment provider here. This one only logs.
  service(Payments, [Log], (log) => ({ charge: async (customerId, cents) => log({ customerId, cents }) })),
  service(
    Server,
    [Settings, Database, Log, Payments],
    ({ port }, database, log, payments) =>
      listen(port, Context.empty().set(keys.database, database).set(keys.log, log).set(keys.payments, payments)),
    // It waits for the requests under way. The database closes after it, since the server needs the database.
    { close: (server) => server.close() },
  ),
);
