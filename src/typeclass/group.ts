import { typeConstructor } from "../given/constructor.js";
import { companion } from "../given/runtime/define.js";
import type { Named } from "../given/term.js";
import type { Kind } from "../kind/kind.js";
import { requireOperations } from "./dictionary.js";
import { Monoid } from "./monoid.js";

/** A monoid in which every value can be undone. */
export interface Group<in out A> extends Monoid<A> {
  readonly inverse: (value: A) => A;
}

export interface GroupK extends Kind {
  readonly type: Group<this["arg"]>;
}

const token = typeConstructor("Group").extends(Monoid).of<GroupK>();

export interface GroupCompanion extends Named<typeof token> {
  readonly make: <A>(minimal: Group<A>) => Group<A>;
  /** `a` without `b`. */
  readonly remove: <A>(group: Group<A>, a: NoInfer<A>, b: NoInfer<A>) => A;
}

export const Group: GroupCompanion = companion<GroupCompanion, typeof token>(token, {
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
