// An API client with an environment, typed errors, a timeout, retries and bounded concurrency, and a server on
// loopback that misbehaves. No step has a type argument: the environment and the errors are inferred.
import { once } from "node:events";
import { createServer } from "node:http";
import { Arr, Decoder, EitherT, gen, Int, ReaderT, Str, struct, summon, TaskEither } from "kindred-ts";

interface Api {
  readonly url: string;
  readonly timeout: number;
  readonly log: (line: string) => void;
}

/** One try. The signal also ends the download of the body, which is a later step. */
const fetchJson = (url: string) =>
  TaskEither.from(
    (signal) => fetch(url, { signal }),
    (cause) => ({ tag: "network", cause }),
  )
    .filter(
      (response) => response.ok,
      ({ status }) => ({ tag: "status", status }) as const,
    )
    .flatMap((response) =>
      TaskEither.from(
        (): Promise<unknown> => response.json(),
        (cause) => ({ tag: "unreadable", cause }),
      ),
    );

/** Each try has its own time limit. A slow or busy server gets two more tries, after 10 and 20 ms. */
const get = <A>(path: string, decoder: Decoder<A>) =>
  ReaderT.from((api: Api) =>
    TaskEither.retry(
      TaskEither.timeout(fetchJson(api.url + path), api.timeout, () => ({ tag: "timeout", path })),
      {
        times: 2,
        when: (error) => error.tag === "timeout" || (error.tag === "status" && error.status >= 500),
        delay: (retry, error) => {
          api.log(`retry ${retry} of ${path}: ${error.tag}`);
          return 10 * 2 ** (retry - 1);
        },
      },
    ).flatMap((json) =>
      EitherT.fromEither(decoder.decode(json).mapError(({ message }) => ({ tag: "invalid", message }) as const)),
    ),
  );

const Order = struct("Order", { customer: Str, items: Arr(Int) });
const Item = struct("Item", { name: Str, cents: Int });
const getOrder = (id: number) => get(`/orders/${id}`, summon(Decoder(Order)));
const getItem = (id: number) => get(`/items/${id}`, summon(Decoder(Item)));

/** The first error cancels the other requests. */
const getItems = (ids: readonly number[]) =>
  ReaderT.from((api: Api & { readonly concurrency: number }) =>
    TaskEither.parTraverse(ids, (id) => getItem(id).run(EitherT.monad(), api), { concurrency: api.concurrency }),
  );

const invoice = (id: number) =>
  gen(ReaderT.monad(), function* (bind) {
    const order = yield* bind(getOrder(id));
    const items = yield* bind(getItems(order.items));
    return `${order.customer} owes ${items.reduce((sum, item) => sum + item.cents, 0)} cents`;
  });

// The server. Each path has a list of replies, and repeats its last. A number is a status.
const replies: Record<string, unknown[]> = {
  "/orders/1": [503, { customer: "Ada", items: [1, 2, 3, 1, 2, 3] }],
  "/orders/2": [{ customer: "Grace", items: [4] }],
  "/orders/3": [{ customer: "Alan", items: [1, 99] }],
  "/orders/4": [{ customer: "Edsger", items: "none" }],
  "/orders/5": [503],
  "/items/1": [{ name: "tea", cents: 250 }],
  "/items/2": [{ name: "jam", cents: 400 }],
  "/items/3": [{ name: "bun", cents: 150 }],
  "/items/4": ["stall", { name: "pie", cents: 900 }],
};
let [open, mostOpen] = [0, 0];
const server = createServer((request, response) => {
  const list = replies[request.url ?? ""] ?? [404];
  const reply = list.length > 1 ? list.shift() : list[0];
  if (reply === "stall") return void response.write("{");
  mostOpen = Math.max(mostOpen, ++open);
  setTimeout(() => {
    open--;
    if (typeof reply === "number") response.writeHead(reply).end();
    else response.end(JSON.stringify(reply));
  }, 50);
}).listen(0, "127.0.0.1");
await once(server, "listening");
const address = server.address();
const url = `http://127.0.0.1:${typeof address === "object" ? address?.port : address}`;

async function show(id: number): Promise<string> {
  const environment = { url, timeout: 2000, concurrency: 2, log: console.log };
  const result = await TaskEither.run(invoice(id).run(EitherT.monad(), environment));
  if (result.tag === "right") return result.value;
  // The checker knows every error that a step can give, so a missing case does not compile.
  switch (result.error.tag) {
    case "status":
      return `the server answered ${result.error.status}`;
    case "timeout":
      return `${result.error.path} took too long`;
    case "invalid":
      return result.error.message;
    case "network":
    case "unreadable":
      return `no answer: ${String(result.error.cause)}`;
  }
}

for (const id of [1, 2, 3, 4, 5]) console.log(`order ${id}: ${await show(id)}`);
console.log(`at most two requests at once: ${mostOpen <= 2}`);
server.close();
server.closeAllConnections();
