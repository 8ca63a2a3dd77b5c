import type { Constructor } from "../../given/token/constructor.js";
import type { Kind } from "../../kind/kind.js";
import { bareList } from "../../given/token/built-in.js";

/** An ordinary array that has a first item. */
export type NonEmptyArr<A> = readonly [A, ...A[]];

export interface NonEmptyArrK extends Kind {
  readonly type: NonEmptyArr<this["arg"]>;
}

export function isNonEmpty<A>(items: readonly A[]): items is NonEmptyArr<A> {
  return items.length > 0;
}

/** Cast boundary: for an array made from a non-empty one, by an operation that drops no item. */
export function stillNonEmpty<A>(items: readonly A[]): NonEmptyArr<A> {
  return items as NonEmptyArr<A>;
}

/** The token, before the companion adds its instances. */
export const bareNonEmptyArr: Constructor<"<NonEmptyArr>", NonEmptyArrK> = /* @__PURE__ */ bareList("<NonEmptyArr>");
