// A generic REST client and a real server on loopback. One description gives both sides their types and their JSON.
import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import {
  Arr,
  DateTime,
  Decoder,
  Either,
  Encoder,
  enumeration,
  genericStruct,
  Int,
  optional,
  Show,
  Str,
  struct,
  summon,
  summonEach,
  Task,
} from "kindred-ts";
import type { Json, TypeOf } from "kindred-ts";

const Page = genericStruct("Page", (Item) => ({ items: Arr(Item), total: Int }));

interface Operations<T> {
  write: Encoder<T>;
  read: Decoder<T>;
  readPage: Decoder<{ items: readonly T[]; total: number }>;
}

// The client knows no model. It states what it needs of `T`, and the caller summons that.
class Resource<T> {
  private readonly url: string;
  private readonly ops: Operations<T>;

  constructor(url: string, ops: Operations<T>) {
    this.url = url;
    this.ops = ops;
  }

  create(item: T): Task<T> {
    return this.request(this.ops.read, { method: "POST", body: JSON.stringify(this.ops.write.encode(item)) });
  }

  list(): Task<readonly T[]> {
    return this.request(this.ops.readPage, {}).map((page) => page.items);
  }

  private request<A>(decoder: Decoder<A>, init: RequestInit): Task<A> {
    return Task.from(async (signal): Promise<unknown> => {
      const response = await fetch(this.url, { ...init, signal });
      if (!response.ok) throw new Error(`${response.status}: ${await response.text()}`);
      return response.json();
    }).flatMap((body) => Task.monad.fromEither(decoder.decode(body)));
  }
}

const Ticket = struct("Ticket", {
  title: Str,
  priority: enumeration("Priority", ["low", "high"]),
  due: optional(DateTime),
});
const tickets: TypeOf<typeof Ticket>[] = [];

function handle(method: string | undefined, body: unknown): Either<Error, Json> {
  if (method === "GET")
    return Either.right(summon(Encoder(Page(Ticket))).encode({ items: tickets, total: tickets.length }));
  return summon(Decoder(Ticket))
    .decode(body)
    .map((ticket) => (tickets.push(ticket), summon(Encoder(Ticket)).encode(ticket)));
}

const server = createServer((request, response) => {
  // A body that is not JSON counts as none, which the decoder then reports.
  void json(request)
    .catch(() => undefined)
    .then((body) =>
      handle(request.method, body).match({
        left: (error) => response.writeHead(400).end(error.message),
        right: (result) => response.end(JSON.stringify(result)),
      }),
    );
}).listen(0, "127.0.0.1");
await once(server, "listening");
const address = server.address();
const url = `http://127.0.0.1:${typeof address === "object" ? address?.port : address}/tickets`;

const client = new Resource(
  url,
  summonEach({ write: Encoder(Ticket), read: Decoder(Ticket), readPage: Decoder(Page(Ticket)) }),
);
await client.create({ title: "Ship it", priority: "high", due: new Date("2027-01-15") }).run();
await client.create({ title: "Tidy up", priority: "low" }).run();
console.log(summon(Show(Arr(Ticket))).show(await client.list().run()));

const refused = await fetch(url, { method: "POST", body: '{ "priority": "urgent", "due": "tomorrow" }' });
console.log(refused.status, await refused.text());
server.close();
