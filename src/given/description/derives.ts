// Scala's `derives`: a type that lists its classes. The checker proves them once, where the type is declared, and
// then knows the type by name alone. The run time still derives each instance from the body, in the scope that asks.
import type { Invariant } from "../../kind/markers.js";
import type { ClassOfTypes, Lacks, Unless } from "../search/checker/having.js";
import { once } from "../../support/once.js";
import type { VagueEach } from "../token/exact.js";
import { nodeOf, type TokenNode } from "../token/node.js";
import type { Rule } from "../token/rule.js";
import { storeRule, type StoredRule } from "../token/stored-rule.js";
import type { Applied, Term } from "../token/term.js";
import type { Companion, Leaf } from "../token/token.js";
import { listBody, recursiveShape, type BodyFault } from "./body.js";
import { derivationNeeds, formRule, type DerivationNeeds, type FormRule } from "./derive.js";
import { describe } from "./describe.js";
import { requireFunction } from "../../support/arguments.js";

/**
 * The token of a type that lists its classes. It shows the checker no parts, so it can be written as an annotation,
 * which is what lets two types refer to each other.
 *
 * @example
 * interface Folder {
 *   readonly parent?: Folder;
 * }
 * const Folder: Derives<"Folder", Folder, [typeof Eq]> = recursive("Folder")
 *   .of<Folder>()
 *   .derives(Eq)
 *   .as(() => struct("Folder", { parent: optional(Folder) }));
 * summon(Eq(Folder)).equals({}, { parent: {} }); // => false
 */
export interface Derives<in out Name extends string, in out A, in out Classes extends Term[]> extends Companion<
  Name,
  { [I in keyof Classes]: Rule<Applied<Classes[I], [Leaf<Name, A>]>, DerivationNeeds<Classes[I]>> }
> {
  readonly "~type": Invariant<A>;
  readonly "~form": "derives";
  readonly "~self": true;
}

/**
 * A type that has its name and its classes, and waits for its body.
 *
 * @inferred
 */
export interface DerivesBuilder<Name extends string, A, Classes extends Term[]> {
  /** Gives the type its description. `body` gets the type's own token, so that the type can hold itself. */
  as<Body extends Term>(
    body: (
      self: Derives<Name, A, Classes>,
    ) => Unless<
      [VagueEach<Classes>] extends [never] ? Lacks<Classes[number], Body, undefined> | BodyFault<Body, A> : Inexact,
      Body
    >,
  ): Derives<Name, A, Classes>;
}

type Inexact = "Classes must be listed exactly";

/** The search never calls this rule's `build`: it builds the body's instance. */
const THROUGH_BODY: Pick<StoredRule, "throughBody" | "build"> = { throughBody: true, build: () => undefined };

export function defineDerives(name: string, classes: readonly unknown[]): unknown {
  const heads = classes.map((each, at) => nodeOf(`classes[${at}]`, each, "kind"));
  const rulesFor = (self: object): unknown[] =>
    heads.map((head) => {
      const goal = head.apply([nodeOf("self", self)]);
      return storeRule(goal.token, [], { ...THROUGH_BODY, tier: "exact", goal, needs: derivationNeeds(head) });
    });
  const as = (list: (self: object) => unknown): object => {
    requireFunction("body", list);
    let listing = false;
    const body = once((): TokenNode => {
      // Listing a body reads its shape. That leads back here only for a type such as `A = oneOf(Str, A)`.
      if (listing) throw new TypeError(`${name} is a member of itself`);
      listing = true;
      try {
        return listBody(list, nodeOf("self", token));
      } finally {
        listing = false;
      }
    });
    const token = describe<object>({
      name,
      lazy: true,
      body,
      givens: [rulesFor],
      shape: () => recursiveShape(body()),
    });
    return token;
  };
  return { as };
}

/**
 * A rule that gives a further class to every type made by `derives`, such as `Arbitrary` in a test. The checker
 * cannot see those types' parts, so a part that lacks the class is a `GivenError` at run time.
 *
 * @example
 * const Point = recursive("Point")
 *   .of<{ readonly x: number }>()
 *   .derives(Eq)
 *   .as(() => struct("Point", { x: Num }));
 * scope(deriveLater(Show)).summon(Show(Point)).show({ x: 1 }); // => 'Point(x = 1)'
 */
export function deriveLater<Class extends ClassOfTypes>(
  typeclass: Class,
): FormRule<Class, "derives", DerivationNeeds<Class>> {
  const needs = derivationNeeds(nodeOf("typeclass", typeclass, "kind"));
  return formRule(
    typeclass,
    { ...THROUGH_BODY, tier: "derived", appliesTo: ({ definition }) => !!definition.body },
    needs,
  );
}
