// Leave out a step, or put one before what it needs, and the line does not compile.
import { pipeline } from "kindred-ts";
import { listOrders, placeOrder, signUp } from "./handlers.ts";
import type { database, log, payments, Reply, request } from "./keys.ts";
import { authenticate, identify, mapErrors, Refusal, time, transaction } from "./steps.ts";

export type Shared = typeof database | typeof log | typeof payments;

// `mapErrors` comes before `transaction`, so that a throw reaches the transaction before it becomes a reply.
const common = pipeline<Shared | typeof request, Reply>().use(identify).use(time).use(mapErrors);
const stored = common.use(transaction);
const signedIn = stored.use(authenticate);

export const routes = {
  signUp: stored.handle(signUp),
  placeOrder: signedIn.handle(placeOrder),
  listOrders: signedIn.handle(listOrders),
};

export const constant = (body: unknown) => common.handle(() => ({ status: 200, body }));

/** A route for what Fastify refuses by itself, so that those replies get an id, a log entry and the same form. */
export const failing = (error: Error & { readonly statusCode?: number }) =>
  common.handle(() => {
    const { statusCode = 500 } = error;
    throw statusCode < 500 ? new Refusal(statusCode, error.message) : error;
  });

export const notFound = common.handle(() => ({ status: 404, body: { error: "No such route" } }));
