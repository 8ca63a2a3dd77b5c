// `Eq`, `Ord` and `Hash` of an array, as `data/instance/sequence.ts` has them, with a loop of each item type's own.
import { mix } from "../support/hash.js";
import type { Eq } from "../typeclass/eq.js";
import type { Hash } from "../typeclass/hash.js";
import { ordBy, type Ord } from "../typeclass/ord.js";
import { generate } from "./generate.js";

type Items = readonly unknown[];

export const compileArrayEq = (item: object): Eq<Items> =>
  Object.freeze({
    equals: generate<Eq<Items>["equals"]>(
      (ref) => `return (a, b) => {
        if (a.length !== b.length) return false;
        for (let at = 0; at < a.length; at++) if (!${ref(item)}.equals(a[at], b[at])) return false;
        return true;
      }`,
    ),
  });

export const compileArrayOrd = (item: object): Ord<Items> =>
  ordBy(
    generate(
      (ref) => `return (a, b) => {
        for (let at = 0; at < a.length && at < b.length; at++) {
          const order = ${ref(item)}.compare(a[at], b[at]);
          if (order !== 0) return order;
        }
        return Math.sign(a.length - b.length);
      }`,
    ),
  );

export const compileArrayHash = (item: object): Hash<Items> =>
  Object.freeze({
    ...compileArrayEq(item),
    hash: generate<Hash<Items>["hash"]>(
      (ref) => `return (items) => {
        let sofar = 0;
        for (let at = 0; at < items.length; at++) sofar = ${ref(mix)}(sofar, ${ref(item)}.hash(items[at]));
        return sofar;
      }`,
    ),
  });
