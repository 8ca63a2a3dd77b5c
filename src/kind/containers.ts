import type { Kind } from "./kind.js";

/** `readonly A[]`. */
export interface ArrayK extends Kind {
  readonly type: readonly this["arg"][];
}
