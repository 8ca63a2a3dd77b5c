/*
# Wrap without a loop

Grade: medium

Turn a promise of strings into a promise of `Sku`s. It can be done with no `then` and no `map`.
*/
import { newtype } from "kindred-ts";
import type { ArrayK, ComposeK, PromiseK, TypeOf } from "kindred-ts";
import { expectTypeOf } from "../lesson.js";

const Sku = newtype("Sku").of<string>();
type Sku = TypeOf<typeof Sku>;

// ---- Your part ----

const asSkus = (texts: Promise<readonly string[]>): Promise<readonly Sku[]> =>
  Sku.evidence.substitute<ComposeK<PromiseK, ArrayK>>(texts);

// ---- Checks: leave these as they are ----

expectTypeOf(asSkus(Promise.resolve(["a1"]))).toEqualTypeOf<Promise<readonly Sku[]>>();

/*
Hint: `Sku.evidence.substitute` works under any kind, and `ComposeK` makes one kind of two.

Starts as:

```ts
const asSkus = (texts: Promise<readonly string[]>): Promise<readonly Sku[]> => texts;
```
*/
