// Each handler asks for just the keys that it reads, and knows nothing of Fastify or of the steps before it.
import { randomUUID } from "node:crypto";
import { Decoder, type Context } from "kindred-ts";
import { customer, payments, request, requestId, tx, type Reply } from "./keys.ts";
import { newCustomer, newOrder, orderQuery, toOrder, toOrderPage, type OrderRow } from "./model.ts";
import { digest, Refusal } from "./steps.ts";

export async function signUp(context: Context<typeof request | typeof tx>): Promise<Reply> {
  const { name } = Decoder.decodeOrThrow(newCustomer, context.get(request).body);
  const key = randomUUID();
  await context.get(tx).query("insert into customers (name, key_digest) values ($1, $2)", [name, digest(key)]);
  return { status: 201, body: { name, key } };
}

export async function placeOrder(
  context: Context<typeof request | typeof requestId | typeof tx | typeof customer | typeof payments>,
): Promise<Reply> {
  const { item, quantity } = Decoder.decodeOrThrow(newOrder, context.get(request).body);
  const [sql, buyer] = [context.get(tx), context.get(customer)];
  const taken = await sql.query<{ cents: number }>(
    "update items set stock = stock - $2 where name = $1 and stock >= $2 returning cents",
    [item, quantity],
  );
  if (taken.rows[0] === undefined) throw new Refusal(409, "Not in stock");
  const placed = await sql.query<OrderRow>(
    "insert into orders (customer_id, item, quantity, request_id) values ($1, $2, $3, $4) returning *",
    [buyer.id, item, quantity, context.get(requestId)],
  );
  // If this throws, the transaction takes back both writes.
  await context.get(payments).charge(buyer.id, taken.rows[0].cents * quantity);
  return { status: 201, body: { customer: buyer.name, order: toOrder(placed.rows[0]!) } };
}

export async function listOrders(context: Context<typeof request | typeof tx | typeof customer>): Promise<Reply> {
  const { item, limit } = Decoder.decodeOrThrow(orderQuery, context.get(request).query);
  const { rows } = await context.get(tx).query<OrderRow & { total: number }>(
    `select *, count(*) over ()::int as total from orders
     where customer_id = $1 and (cardinality($2::text[]) = 0 or item = any($2)) order by id limit $3`,
    [context.get(customer).id, item, limit],
  );
  return { status: 200, body: toOrderPage({ items: rows, total: rows[0]?.total ?? 0 }) };
}
