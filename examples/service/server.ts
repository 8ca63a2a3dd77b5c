// The only file that knows Fastify. It turns each request into a context, and each answer into a response.
import Fastify, { type FastifyError, type FastifyInstance, type FastifyReply, type FastifyRequest } from "fastify";
import type { Context } from "kindred-ts";
import { request, type Reply } from "./keys.ts";
import { schemas } from "./model.ts";
import { constant, failing, notFound, routes, type Shared } from "./routes.ts";

type Route = (context: Context<Shared | typeof request>) => Promise<Reply>;

export async function listen(port: number, services: Context<Shared>): Promise<FastifyInstance> {
  const server = Fastify();

  const serve = (route: Route) => async (incoming: FastifyRequest, outgoing: FastifyReply) => {
    const { method, url, headers, body } = incoming;
    const [path = ""] = url.split("?", 1);
    const query = new URLSearchParams(url.slice(path.length));
    const reply = await route(services.set(request, { method, path, query, headers, body }));
    // During a shutdown, a connection that stayed alive would hold up `close` until its timeout.
    if (!server.server.listening) outgoing.header("connection", "close");
    return outgoing
      .code(reply.status)
      .headers(reply.headers ?? {})
      .send(reply.body);
  };

  server.post("/customers", serve(routes.signUp));
  server.post("/orders", serve(routes.placeOrder));
  server.get("/orders", serve(routes.listOrders));
  for (const [name, schema] of Object.entries(schemas)) server.get(`/schemas/${name}`, serve(constant(schema)));
  server.setNotFoundHandler(serve(notFound));
  server.setErrorHandler<FastifyError>((error, incoming, outgoing) => serve(failing(error))(incoming, outgoing));

  await server.listen({ host: "127.0.0.1", port });
  return server;
}
