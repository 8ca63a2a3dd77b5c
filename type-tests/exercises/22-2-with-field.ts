/*
# Rename a field, at any depth

Grade: medium

A `Summary` has an order's `id` as its `reference`, and its number of `lines` as its `count`. Add a rule, so that an
order converts wherever it is met.
*/
import { Arr, Convert, Int, Option, rule, scope, Str, struct, withField } from "kindred-ts";
import { expect } from "../lesson.js";

const Order = struct("Order", { id: Str, customer: Str, lines: Arr(Str) });
const Summary = struct("Summary", { reference: Str, customer: Str, count: Int });

// ---- Your part ----

const app = scope();

// ---- Checks: leave these as they are ----

const order = { id: "A7", customer: "Ada", lines: ["tea", "jam"] };
const summary = { reference: "A7", customer: "Ada", count: 2 };

expect(app.summon(Convert(Arr(Order), Arr(Summary)))([order])).toEqual([summary]);
expect(app.summon(Convert(Option(Order), Option(Summary)))(Option.some(order))).toEqual(Option.some(summary));
expect(app.summon(Convert(Order, Summary))({ id: "B1", customer: "Bo", lines: [] })).toEqual({
  reference: "B1",
  customer: "Bo",
  count: 0,
});
