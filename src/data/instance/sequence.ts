// Instances for arrays, and for what can be read as an array.
import { mix } from "../../support/hash.js";
import type { ArrayK } from "../../kind/containers.js";
import type { Eq } from "../../typeclass/eq.js";
import { makeHash } from "../../typeclass/hash.js";
import { ordBy } from "../../typeclass/ord.js";
import { showBy } from "../../typeclass/show.js";
import type { Lifted } from "./container.js";

function sameItems<A>(item: Eq<A>): Eq<readonly A[]>["equals"] {
  return (a, b) => {
    if (a.length !== b.length) return false;
    for (let at = 0; at < a.length; at++) if (!item.equals(a[at]!, b[at]!)) return false;
    return true;
  };
}

/** `ord` is lexicographic: by the first item that differs, then by length. */
export const sequence: Lifted<ArrayK> = {
  eq: (item) => Object.freeze({ equals: sameItems(item) }),
  ord: (item) =>
    ordBy((a, b) => {
      for (let at = 0; at < a.length && at < b.length; at++) {
        const order = item.compare(a[at]!, b[at]!);
        if (order !== 0) return order;
      }
      return Math.sign(a.length - b.length);
    }),
  hash: (item) =>
    makeHash({
      equals: sameItems(item),
      hash(items) {
        let sofar = 0;
        for (let at = 0; at < items.length; at++) sofar = mix(sofar, item.hash(items[at]!));
        return sofar;
      },
    }),
  show: (item) => showBy((items) => `[${items.map((each) => item.show(each)).join(", ")}]`),
};
