import { some, type Option } from "../data/values/option.js";
import { requireFunction, requireList, requireRecord } from "../support/arguments.js";
import { fieldOf } from "../support/fields.js";
import type { FirstName } from "../given/token/filing.js";
import type { GoalOf, Need } from "../given/token/need.js";
import { nodeOf, type TokenNode } from "../given/token/node.js";
import { storeRule, type StoredNeed, type StoredRule } from "../given/token/stored-rule.js";
import type { AnyToken, Applied, Term, TermKey } from "../given/token/term.js";
import { plainService, recipeOf, Service, serviceOf, type ServiceCompanion } from "./companion.js";
import { identities } from "./identity.js";
import type { Recipe } from "./recipe.js";
import type { TypeOf } from "../kind/type-of.js";

/**
 * What `open` may return: `Opened<Pool>` is `Pool | PromiseLike<Pool>`. `start` would await a value that has a `then`
 * method, and so get another type; for such a value, this is an error message.
 */
type Opened<A> = [Awaited<A>] extends [A]
  ? A | PromiseLike<A>
  : "A service's value cannot have a 'then' method: put it in an object";

/**
 * What the search looks for to meet a need of the service for `Token`. `Pool` becomes `Service(Pool)`, and
 * `MaybeGiven(Pool)` becomes `MaybeGiven(Service(Pool))`. `Token` itself becomes `Outer(Service(Token))`.
 */
type ServiceNeed<N, Token extends Term> = N extends Term
  ? KeyOfEach<N> extends TermKey<Token>
    ? Need<"outer", Applied<ServiceCompanion, [N]>>
    : Applied<ServiceCompanion, [N]>
  : N extends Need
    ? Need<TermKey<N["goal"]> extends TermKey<Token> ? "maybeOuter" : "maybe", Applied<ServiceCompanion, [N["goal"]]>>
    : never;

type KeyOfEach<T> = T extends Term ? TermKey<T> : never;

/**
 * What `service` makes. It is filed under its plain token too, where it hides the outer givens.
 *
 * @inferred
 */
export interface ServiceRule<in out Token extends Term, in out Needs extends readonly unknown[]> {
  /** `Service(token)`, which is what a start searches for. */
  readonly goal: Applied<ServiceCompanion, [Token]>;
  /** First a given that would replace the service, and then the services that it needs. */
  readonly needs: [Need<"replacement", Token>, ...{ [I in keyof Needs]: ServiceNeed<Needs[I], Token> }];
  readonly "~instance": unknown;
  readonly "~tier": "exact";
  readonly "~filedUnder": `<Service>/${FirstName<[Token]>}` | `${Token["~name"]}/${FirstName<Token["~args"]>}`;
  /** Whether it needs its own token. */
  readonly "~wraps": TermKey<Token> extends KeyOfEach<GoalOf<Needs[number]>> ? true : false;
}

/**
 * Declares how to open the value of `token` from its needs, and how to close it. Either function may be async.
 * List the result in a scope; nothing opens until `start`. A service that needs its own token wraps the one that it
 * replaces.
 *
 * @example
 * const Address = typeToken("Address").of<string>();
 * const Pool = typeToken("Pool").of<{ address: string; end: () => void }>();
 * const app = scope(
 *   given(Address, "db.example.org"),
 *   service(Pool, [Address], async (address) => ({ address, end() {} }), { close: (pool) => pool.end() }),
 * );
 * const running = await app.summon(Service(Pool)).start();
 * running.value.address; // => 'db.example.org'
 * await running.close();
 */
export function service<Token extends AnyToken, Needs extends [] | (AnyToken | Need<"maybe">)[]>(
  token: Token,
  needs: Needs,
  // `NoInfer` makes the checker fill in the type before it reads the callback, so literals are not widened.
  open: NoInfer<(...values: { [I in keyof Needs]: TypeOf<Needs[I]> }) => Opened<TypeOf<Token>>>,
  options?: { readonly close?: ((value: TypeOf<Token>) => unknown) | undefined },
): ServiceRule<Token, Needs>;
// Cast boundary, by overload: `open` gets the values of the services that the search found for `needs`, in order.
export function service(
  token: AnyToken,
  needs: (AnyToken | Need)[],
  open: Function,
  options: { readonly close?: Function | undefined } = {},
): unknown {
  const subject = nodeOf("token", token, "type");
  requireList("needs", needs);
  requireFunction("open", open);
  requireRecord("options", options);
  const { close } = options;
  if (close !== undefined) requireFunction("close", close);
  const wanted = needs.map((need, at) => serviceNeed(need, at, subject));
  const identityOf = identities();
  const build: StoredRule["build"] = ([replacement, ...found], goal, find) => {
    const name = goal.args[0]!.text;
    if (replacement.tag === "some") return plainService(name, replacement.value);
    return serviceOf({
      name,
      identity: identityOf(find, goal),
      needs: found.map((each, at) =>
        wanted[at]!.mode.startsWith("maybe") ? optionalRecipe(each) : recipeOf("need", each),
      ),
      open: (values) => open(...values),
      awaited: true,
      close: close && ((value) => close(value)),
    });
  };
  // The first need finds a plain given for the token. One from this scope or an inner one replaces the service.
  const stored: StoredNeed[] = [{ mode: "replacement", goal: subject }, ...wanted];
  const tokens = stored.map(({ mode, goal }) => (mode === "plain" ? goal.token : { mode, goal: goal.token }));
  const goal = serviceGoal(subject);
  const wraps = wanted.some((need) => need.goal.key === goal.key);
  return storeRule(goal.token, tokens, { tier: "exact", goal, needs: stored, build, service: { wraps } });
}

/** The goal `Service<Pool>` for `Pool`. */
function serviceGoal(subject: TokenNode): TokenNode {
  return nodeOf("Service", Service).apply([subject]);
}

/** The run-time counterpart of the type `ServiceNeed`. */
function serviceNeed(need: unknown, at: number, own: TokenNode): StoredNeed {
  // A token may have a member named `mode`, so it is ruled out first.
  const optional = fieldOf(need, "~node") === undefined && fieldOf(need, "mode") === "maybe";
  const subject = nodeOf(`needs[${at}]`, optional ? fieldOf(need, "goal") : need, "type");
  const goal = serviceGoal(subject);
  if (subject.key === own.key) return { mode: optional ? "maybeOuter" : "outer", goal };
  return { mode: optional ? "maybe" : "plain", goal };
}

/** From a service that the scope may lack, a recipe that opens to an `Option` of its value. */
function optionalRecipe(found: Option<unknown>): Recipe {
  if (found.tag === "none") return { name: "None", needs: [], open: () => found, awaited: false };
  const recipe = recipeOf("need", found.value);
  return { name: recipe.name, needs: [recipe], open: ([value]) => some(value), awaited: false };
}
