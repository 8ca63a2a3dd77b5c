import { Arr, constrain, DateTime, Decoder, Dict, Encoder, enumeration, Finite, Int, Json, keyedBy } from "kindred-ts";
import { literal, nullable, oneOf, optional, partial, recursive, Str, struct, summon, union } from "kindred-ts";
import { withDefault, type TypeOf } from "kindred-ts";

const snakeCase = (name: string) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
const api = { rename: snakeCase, unknown: "refuse" } as const;

const Order = struct(
  "Order",
  {
    itemName: constrain(Str, { minLength: 1, maxLength: 80 }),
    quantity: withDefault(constrain(Int, { min: 1, max: 100 }), 1),
    price: Finite,
    note: nullable(Str),
  },
  api,
);
type Order = TypeOf<typeof Order>; // { itemName: string; quantity: number; price: number; note: string | null }

const orders = summon(Decoder(Order));
orders.decode({ item_name: "Tea", price: 2.5, note: null }); // => Right({ itemName: 'Tea', quantity: 1, price: 2.5, note: null })
orders.decode({ item_name: "", price: 2.5, note: null, colour: "red" }).mapError((error) => error.message);
// => Left('item_name: Expected at least 1 character; colour: Unknown field')
const Stay = constrain(struct("Stay", { firstDay: DateTime, lastDay: DateTime }, api), {
  test: ({ firstDay, lastDay }) => firstDay <= lastDay,
  message: "Must not be before the first day",
  path: ["lastDay"],
});
summon(Decoder(Stay))
  .decode({ first_day: "2027-01-15", last_day: "2027-01-14" })
  .mapError((error) => error.message); // => Left('last_day: Must not be before the first day')
const { price, ...editable } = Order.fields;
const Quote = struct("Quote", { price, validUntil: DateTime }, api);
const OrderPatch = struct("OrderPatch", partial(editable), api);

summon(Decoder(OrderPatch)).decode({ note: null }); // => Right({ note: null })
summon(Encoder(Quote)).encode({ price: 2, validUntil: new Date(0) }); // => { price: 2, valid_until: '1970-01-01T00:00:00.000Z' }
const Size = enumeration("Size", ["small", "large"]);
const Stock = struct("Stock", partial(keyedBy(Size, Int))); // { small?: number; large?: number }
summon(Decoder(Stock)).decode({ large: 3 }); // => Right({ large: 3 })
const Success = struct("Success", { ok: literal(true), id: Int });
const Failure = struct("Failure", { ok: literal(false), reason: Str });
summon(Decoder(union("Reply", "ok", [Success, Failure]))).decode({ ok: true, id: 7 }); // => Right({ ok: true, id: 7 })
type Exports = string | null | readonly Exports[] | { readonly [condition: string]: Exports };
const Exports = recursive("Exports")
  .of<Exports>()
  .as((Exports) => oneOf(Str, literal(null), Arr(Exports), Dict(Exports)));

const Manifest = struct("Manifest", {
  author: optional(oneOf(Str, struct("Author", { name: Str, email: optional(Str) }))),
  bin: optional(oneOf(Str, Dict(Str))),
  exports: optional(Exports),
  config: optional(Json),
});
summon(Decoder(Manifest)).decode({ author: "Ada", exports: { ".": "./a.js" } });
// => Right({ author: 'Ada', exports: { '.': './a.js' } })
