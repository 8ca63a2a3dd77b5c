/*
# A total that cannot go stale

Grade: medium

A cart's `total` is stored under a key, so each write must remember to update it. Compute it: it is the sum of the
prices, less the discount, and never below 0.
*/
import { computed, key, keyFamily, MapK } from "kindred-ts";
import { expect, expectTypeOf } from "../lesson.js";

const priceOf = keyFamily<string, number>("price");
const discount = key("discount", { default: 0 });

// ---- Your part ----

const total = key("total", { default: 0 });

// ---- Checks: leave these as they are ----

const cart = MapK.of([priceOf("tea"), 250], [priceOf("jam"), 400]);

expectTypeOf(total.read(cart)).toEqualTypeOf<number>();
// @ts-expect-error 'Computed<number>' is … 'Key<
cart.set(total, 0);

expect(total.read(cart)).toEqual(650);
expect(total.read(cart.set(priceOf("bun"), 100).set(discount, 50))).toEqual(700);
expect(total.read(cart.set(discount, 1000))).toEqual(0);
