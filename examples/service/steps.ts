// The middleware. Steps made with `around` go on after the handler.
import { createHash, randomUUID } from "node:crypto";
import { around, DecodeError, middleware, typeArg } from "kindred-ts";
import { customer, database, log, request, requestId, tx, type Reply } from "./keys.ts";

/** An error whose message is meant for the client. */
export class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** Adds a header, so it names the answer's type. */
export const identify = around(
  { needs: [request], adds: [requestId], answer: typeArg<Reply>() },
  async (context, next) => {
    const sent = context.get(request).headers["x-request-id"];
    const id = typeof sent === "string" && /^[\w-]{1,64}$/.test(sent) ? sent : randomUUID();
    const { answer } = await next(context.set(requestId, id));
    return { answer: { ...answer, headers: { ...answer.headers, "x-request-id": id } } };
  },
);

/** Only passes the answer on, so it would serve a pipeline of any answer type. */
export const time = around({ needs: [request, requestId, log] }, async (context, next) => {
  const began = performance.now();
  try {
    return await next(context);
  } finally {
    const { method, path } = context.get(request);
    context.get(log)({ id: context.get(requestId), method, path, ms: Math.round(performance.now() - began) });
  }
});

/** Turns what later steps throw into a reply. An error that was not meant for the client goes to the log alone. */
export const mapErrors = around({ needs: [requestId, log], answer: typeArg<Reply>() }, async (context, next) => {
  try {
    return await next(context);
  } catch (error) {
    if (error instanceof Refusal) return { answer: { status: error.status, body: { error: error.message } } };
    if (error instanceof DecodeError) {
      return { answer: { status: 400, body: { error: "Invalid request", issues: error.issues } } };
    }
    context.get(log)({ id: context.get(requestId), error: String(error) });
    return { answer: { status: 500, body: { error: "Internal error" } } };
  }
});

/** PGlite commits when the callback resolves, as it does on an early answer too, and rolls back when it rejects. */
export const transaction = around({ needs: [database], adds: [tx] }, (context, next) =>
  context.get(database).transaction((open) => next(context.set(tx, open))),
);

/** The database holds only the digest of each customer's key. */
export const digest = (key: string): string => createHash("sha256").update(key).digest("hex");

/** It reads the database, so its early answer comes while a transaction is open. */
export const authenticate = middleware({ needs: [request, tx], adds: [customer] }, async (context) => {
  const [, key = ""] = /^Bearer (.+)$/i.exec(String(context.get(request).headers.authorization)) ?? [];
  const { rows } = await context
    .get(tx)
    .query<{ id: number; name: string }>("select id, name from customers where key_digest = $1", [digest(key)]);
  if (rows[0] !== undefined) return context.set(customer, rows[0]);
  return { answer: { status: 401, headers: { "www-authenticate": "Bearer" }, body: { error: "Unknown key" } } };
});
