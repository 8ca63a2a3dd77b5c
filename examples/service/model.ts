// What clients send and get. Each description gives a type, a decoder and a JSON Schema, so the three cannot drift apart.
import {
  Arr,
  constrain,
  Convert,
  Decoder,
  fromText,
  generic,
  Int,
  JsonSchema,
  Str,
  struct,
  summon,
  toJsonSchema,
  withDefault,
  withField,
  type TypeOf,
} from "kindred-ts";
import { Settings } from "./settings.ts";

// The pattern keeps out control characters. PostgreSQL cannot store a NUL.
const Name = constrain(Str, { minLength: 1, maxLength: 80, pattern: /^\P{Cc}*$/u });
const Count = constrain(Int, { min: 1, max: 100 });
const strict = { unknown: "refuse" } as const;

const NewCustomer = struct("NewCustomer", { name: Name }, strict);
const NewOrder = struct("NewOrder", { item: Name, quantity: withDefault(Count, 1) }, strict);
const OrderQuery = struct("OrderQuery", { item: withDefault(Arr(Name), []), limit: withDefault(Count, 20) }, strict);

/** As the database gives it. A reply has only the fields that `Order` lists, whatever columns the table gains. */
const OrderRow = struct("OrderRow", { id: Int, customer_id: Int, item: Name, quantity: Count, request_id: Str });
export type OrderRow = TypeOf<typeof OrderRow>;
const Order = struct("Order", { id: Int, item: Name, quantity: Count, requestId: Str });
const Page = generic("Page").as((Item) => struct("Page", { items: Arr(Item), total: Int }));

const Renamed = withField(OrderRow, "requestId", "request_id");
export const toOrder = summon(Convert(Renamed, Order));
export const toOrderPage = summon(Convert(Page(Renamed), Page(Order)));

export const newCustomer = summon(Decoder(NewCustomer));
export const newOrder = summon(Decoder(NewOrder));
/** A query string holds only text, so this one comes from `fromText`: `?item=tea&limit=5` is a list and a number. */
export const orderQuery = fromText.summon(Decoder(OrderQuery));

export const schemas = {
  NewCustomer: toJsonSchema(summon(JsonSchema(NewCustomer))),
  NewOrder: toJsonSchema(summon(JsonSchema(NewOrder))),
  OrderQuery: toJsonSchema(summon(JsonSchema(OrderQuery))),
  OrderPage: toJsonSchema(summon(JsonSchema(Page(Order)))),
  Settings: toJsonSchema(summon(JsonSchema(Settings))),
};
