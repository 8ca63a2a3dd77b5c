// Requests served by Hono on loopback. Handlers are written apart from their routes, and a logger deep in the
// call stack reads the request's context from AsyncLocalStorage.
import { AsyncLocalStorage } from "node:async_hooks";
import { once } from "node:events";
import { setTimeout as delay } from "node:timers/promises";
import { serve } from "@hono/node-server";
import { Hono } from "hono";
import { Context, middleware, namedKey, pipeline } from "kindred-ts";

const request = namedKey("request").of<Request>();
const traceId = namedKey("traceId").of<string>();
const user = namedKey("user").of<{ readonly name: string }>();

const trace = middleware({ needs: [request], adds: [traceId] }, (context) =>
  context.set(traceId, context.get(request).headers.get("x-trace") ?? "untraced"),
);

const authenticate = middleware({ needs: [request], adds: [user] }, async (context) => {
  const name = context.get(request).headers.get("x-user");
  await delay(1);
  return name === null ? { answer: new Response("Who are you?", { status: 401 }) } : context.set(user, { name });
});

const current = new AsyncLocalStorage<Context<typeof traceId>>();

/** It takes no context, as code in a library would not. */
function logLine(message: string): string {
  return `[${current.getStore()?.get(traceId) ?? "no request"}] ${message}`;
}

/** Makes the context the current one, for as long as the handler runs. */
function carrying<Keys>(handler: (context: Context<Keys>) => Promise<Response>) {
  return (context: Context<Keys | typeof traceId>) => current.run(context, handler, context);
}

const CROWD = 1000;
const waiting: (() => void)[] = [];

async function greet(context: Context<typeof user>): Promise<Response> {
  // Every request waits here until all have arrived, and they leave in reverse, so they truly interleave.
  await new Promise<void>((leave) => {
    if (waiting.push(leave) === CROWD) for (const each of waiting.toReversed()) each();
  });
  return new Response(logLine(`Hello, ${context.get(user).name}`));
}

// Leave out a step, and this line does not compile.
const route = pipeline<typeof request, Response>().use(trace).use(authenticate).handle(carrying(greet));
const app = new Hono().get("/", (hono) => route(Context.empty().set(request, hono.req.raw)));

const server = serve({ fetch: app.fetch, hostname: "127.0.0.1", port: 0 });
await once(server, "listening");
const address = server.address();
const url = `http://127.0.0.1:${typeof address === "object" ? address?.port : address}/`;

const ask = async (n: number) => (await fetch(url, { headers: { "x-trace": `t${n}`, "x-user": `user ${n}` } })).text();
const answers = await Promise.all(Array.from({ length: CROWD }, (_, n) => ask(n)));
const own = answers.filter((answer, n) => answer === `[t${n}] Hello, user ${n}`);
console.log(answers[7]);
console.log(`${own.length} of ${CROWD} interleaved requests saw only their own values`);
console.log((await fetch(url)).status, logLine("done"));
server.close();
