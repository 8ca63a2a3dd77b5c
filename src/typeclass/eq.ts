import { typeConstructor } from "../given/token/constructor.js";
import { bySupertype, derive, type Field, type Whole } from "../given/description/derive.js";
import { companion } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import type { Kind } from "../kind/kind.js";
import { complete } from "./dictionary.js";

/** Tells whether two values of `A` are equal. `summon(Eq(token))` gives the instance for a type. */
export interface Eq<in A> {
  readonly equals: (a: A, b: A) => boolean;
}

export interface EqK extends Kind {
  readonly type: Eq<this["arg"]>;
}

export function makeEq<A>(minimal: Eq<A>): Eq<A> {
  return complete(minimal, ["equals"]);
}

/** The derived `equals` of a product, such as a struct. */
export function allFieldsEqual(fields: readonly Field<EqK>[]): Eq<Whole>["equals"] {
  return (a, b) => {
    for (let at = 0; at < fields.length; at++) {
      const { get, instance } = fields[at]!;
      const x = get(a);
      const y = get(b);
      // Every lawful instance finds a value equal to itself, so most fields need no call.
      if (x !== y && !instance.equals(x, y)) return false;
    }
    return true;
  };
}

/** The derived `equals` of a sum: both values are of one case, and that case's instance finds them equal. */
export function sameCase(caseOf: (whole: Whole) => { readonly instance: Eq<Whole> }): Eq<Whole>["equals"] {
  return (a, b) => caseOf(a) === caseOf(b) && caseOf(a).instance.equals(a, b);
}

const token = typeConstructor("Eq")
  .of<EqK>()
  .with((Eq) => [
    bySupertype(Eq),
    derive(Eq, {
      product: (fields) => Object.freeze({ equals: allFieldsEqual(fields) }),
      sum: (_, { caseOf }) => Object.freeze({ equals: sameCase(caseOf) }),
    }),
  ]);

export interface EqCompanion extends Named<typeof token> {
  readonly make: <A>(minimal: Eq<A>) => Eq<A>;
  /** Compares by what `f` gives: `Eq.contramap(Num.eq, (user: User) => user.id)`. */
  readonly contramap: <A, B>(eq: Eq<A>, f: (value: B) => A) => Eq<B>;
}

export const Eq: EqCompanion = companion<EqCompanion, typeof token>(token, {
  make: makeEq,
  contramap: (eq, f) => makeEq({ equals: (a, b) => eq.equals(f(a), f(b)) }),
});
