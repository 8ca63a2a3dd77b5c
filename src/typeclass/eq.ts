import { typeConstructor } from "../given/token/constructor.js";
import {
  bySupertype,
  derive,
  type Field,
  type Part,
  type Product,
  type Sum,
  type Whole,
} from "../given/description/derive.js";
import { companion } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import type { Kind } from "../kind/kind.js";
import { complete } from "./dictionary.js";

/** Tells whether two values of `A` are equal. `summon(Eq(token))` gives the instance for a type. */
export interface Eq<in A> {
  /** Whether the two count as the same value. It must be reflexive, symmetric and transitive. */
  readonly equals: (a: A, b: A) => boolean;
}

export interface EqK extends Kind {
  readonly type: Eq<this["arg"]>;
}

export function makeEq<A>(minimal: Eq<A>): Eq<A> {
  return complete(minimal, ["equals"]);
}

/** Every lawful instance finds a value equal to itself, so most fields need no call. */
export const sameField = (instance: Eq<Part>, x: Part, y: Part): boolean => x === y || instance.equals(x, y);

/** The derived `equals` of a product, such as a struct. */
export function allFieldsEqual(fields: readonly Field<EqK>[], { every }: Product): Eq<Whole>["equals"] {
  return every(fields, sameField);
}

/** The derived `equals` of a sum: both values are of one case, and that case's instance finds them equal. */
export function sameCase({ matchPair }: Sum<EqK>): Eq<Whole>["equals"] {
  return matchPair((first, second, a, b) => first === second && first.instance.equals(a, b));
}

const token = typeConstructor("Eq")
  .of<EqK>()
  .with((Eq) => [
    bySupertype(Eq),
    derive(Eq, {
      product: (fields, product) => Object.freeze({ equals: allFieldsEqual(fields, product) }),
      sum: (_, sum) => Object.freeze({ equals: sameCase(sum) }),
    }),
  ]);

export interface EqCompanion extends Named<typeof token> {
  /** Builds an instance from `equals`. */
  readonly make: <A>(minimal: Eq<A>) => Eq<A>;
  /** Compares by what `f` gives: `Eq.contramap(Num.eq, (user: User) => user.id)`. */
  readonly contramap: <A, B>(eq: Eq<A>, f: (value: B) => A) => Eq<B>;
}

export const Eq: EqCompanion = companion<EqCompanion, typeof token>(token, {
  make: makeEq,
  contramap: (eq, f) => makeEq({ equals: (a, b) => eq.equals(f(a), f(b)) }),
});
