import { typeConstructor } from "../given/token/constructor.js";
import { builtIn, companion } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import type { Kind } from "../kind/kind.js";
import { Monoid } from "./monoid.js";
import { requireOperations } from "../support/operations.js";

/**
 * A monoid in which every value has an `inverse`: combined, the two give `empty`. For addition, it is negation.
 *
 * @example
 * const { combine, inverse } = summon(Group(Int));
 * combine(10, inverse(3)); // => 7
 */
export interface Group<in out A> extends Monoid<A> {
  /** The value that cancels this one: combined, the two give `empty`. */
  readonly inverse: (value: A) => A;
}

export interface GroupK extends Kind {
  readonly type: Group<this["arg"]>;
}

/** The class's token, before the companion's functions are added. Rules import this, so a bundle can drop those. */
export const bareGroup = builtIn(typeConstructor("Group").extends(Monoid).of<GroupK>());

export interface GroupCompanion extends Named<typeof bareGroup> {
  /** Builds an instance from `combine`, `empty` and `inverse`. */
  readonly make: <A>(minimal: Group<A>) => Group<A>;
  /** Combines `a` with the inverse of `b`: `Group.remove(Num.group, 5, 3)` is 2. */
  readonly remove: <A>(group: Group<A>, a: NoInfer<A>, b: NoInfer<A>) => A;
}

export const Group: GroupCompanion = /* @__PURE__ */ companion<GroupCompanion, typeof bareGroup>(bareGroup, {
  make: <A>(minimal: Group<A>) => {
    requireOperations("minimal", minimal, "inverse");
    const monoid = Monoid.make(minimal);
    return Object.freeze({
      // Not a spread, which would read `empty` once and share it.
      get empty() {
        return monoid.empty;
      },
      combine: monoid.combine,
      inverse: (value: A) => minimal.inverse(value),
    });
  },
  remove: (group, a, b) => group.combine(a, group.inverse(b)),
});
