/*
# Wrap without a loop

Grade: medium

Turn a promise of strings into a promise of `Sku`s. Give back the very same promise, with no `then` and no `map`.
*/
import { newtype } from "kindred-ts";
import type { ArrayK, ComposeK, PromiseK, TypeOf } from "kindred-ts";
import { expect, expectTypeOf } from "../lesson.js";

const Sku = newtype("Sku").of<string>();
type Sku = TypeOf<typeof Sku>;

// ---- Your part ----

const asSkus = (texts: Promise<readonly string[]>): Promise<readonly Sku[]> => texts;

// ---- Checks: leave these as they are ----

const texts = Promise.resolve(["a1", "b2"]);

expectTypeOf(asSkus(texts)).toEqualTypeOf<Promise<readonly Sku[]>>();
expect(await asSkus(texts)).toEqual(["a1", "b2"]);
expect({ isSamePromise: Object.is(asSkus(texts), texts) }).toEqual({ isSamePromise: true });
