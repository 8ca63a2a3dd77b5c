// `Service` is a class like `Show`: the search finds a `Service<A>` for a token, and builds it from those of its needs.
import { Context } from "../context/context.js";
import type { AnyNamedKey } from "../context/named-key.js";
import type { Loose, Several } from "../kind/exactly.js";
import type { Kind } from "../kind/kind.js";
import { requireKey } from "../map/keyed.js";
import { requirePair, wrongArgument } from "../support/arguments.js";
import { fieldOf } from "../support/fields.js";
import { need } from "../given/search/needs.js";
import { onAbort } from "../support/abort.js";
import type { Need } from "../given/token/need.js";
import { builder, type Constructor } from "../given/token/constructor.js";
import { builtIn, companion } from "../given/token/define.js";
import { given, rule, type Rule } from "../given/token/rule.js";
import type { Applied } from "../given/token/term.js";
import { leaf, type Leaf, type Variable } from "../given/token/token.js";
import { varA } from "../given/token/variables.js";
import type { Recipe } from "./recipe.js";
import { start, type RunningService } from "./start.js";
import type { TypeOf } from "../kind/type-of.js";

/** A service with all that it needs, assembled but not open. Get one with `app.summon(Service(token))`. */
export interface Service<out A> {
  readonly "~recipe": unknown;
  /**
   * Opens each service once, as soon as its needs are open. Every call opens a set of its own.
   *
   * If one fails or `signal` aborts, it waits for those that are still opening, closes all that opened, and
   * rejects with a `ServiceError`.
   */
  readonly start: (options?: { readonly signal?: AbortSignal | undefined }) => Promise<RunningService<A>>;
}

/** The kind of `Service`. */
export interface ServiceK extends Kind {
  readonly type: Service<this["arg"]>;
}

/** Wraps a recipe as the value that users get. */
export function serviceOf<A>(recipe: Recipe): Service<A> {
  // Cast boundary: each caller passes a recipe whose `open` gives an `A`.
  return Object.freeze({ "~recipe": recipe, start: (options) => start(recipe, options) } as Service<A>);
}

/** The recipe inside a service. It looks for a field, so that a service from another copy of this package passes. */
export function recipeOf(name: string, service: unknown): Recipe {
  const recipe = fieldOf(service, "~recipe");
  if (recipe === undefined) throw wrongArgument(name, "a Service, from summon(Service(token))", service);
  // Cast boundary: only `serviceOf` writes this field.
  const found = recipe as Recipe;
  return found.unshared ? { ...found } : found;
}

/** A value that exists already, as a service with nothing to open or close. */
export function plainService<A>(name: string, value: A): Service<A> {
  return serviceOf({ name, needs: [], open: () => value, awaited: false });
}

// A name in angle brackets is reserved, which leaves the name "Service" to users' tokens. It prints without them. These
// two types omit their tokens' rules, so that the types of those rules can mention them without a cycle.
type BareService = Constructor<"<Service>", ServiceK>;
type BareSignal = Leaf<"<Service.signal>", AbortSignal>;

/**
 * The type of `Service.signal`.
 *
 * @inferred
 */
export interface ServiceSignal extends Leaf<
  "<Service.signal>",
  AbortSignal,
  [Rule<Applied<BareService, [BareSignal]>, []>]
> {}

/**
 * The arguments of `Service.context`: `Entries<[typeof port]>` is `[readonly [typeof port, Service<number>]]`.
 * A union of keys, or a list of unknown length, would promise keys that may be absent, and becomes an error message.
 */
type Entries<Keys extends AnyNamedKey[]> = {
  [I in keyof Keys]: readonly [
    key: true extends Several<Keys[I]> | Loose<Keys> ? "Keys must be listed exactly" : Keys[I],
    service: NoInfer<Service<TypeOf<Keys[I]>>>,
  ];
};

/**
 * The type of `Service.context`.
 *
 * @inferred
 */
export interface ServiceContextOf {
  <Keys extends [] | AnyNamedKey[]>(...entries: Entries<Keys>): Service<Context<Keys[number]>>;
}

/** The type of the value `Service`. Its one rule makes a service of any plain given. */
export interface ServiceCompanion extends Constructor<
  "<Service>",
  ServiceK,
  [Rule<Applied<BareService, [Variable<"A">]>, [Need<"beneath", Variable<"A">>]>]
> {
  /**
   * Several services as one, whose value is a `Context` that holds each under its key. What they need from one
   * scope is opened once.
   *
   * @example
   * const [Port, port] = [typeToken("Port").of<number>(), namedKey("port").of<number>()];
   * const app = scope(service(Port, [], async () => 8080));
   * const running = await Service.context([port, app.summon(Service(Port))]).start();
   * running.value.get(port); // => 8080
   */
  readonly context: ServiceContextOf;
  /**
   * List it among a service's needs to get an `AbortSignal`. That aborts if `start` fails or is aborted, so a service
   * that is slow to open can stop.
   */
  readonly signal: ServiceSignal;
}

function context(...entries: (readonly [AnyNamedKey, unknown])[]): Service<Context> {
  const keys = entries.map((entry, at) => {
    requirePair(`entries[${at}]`, entry);
    requireKey(`entries[${at}][0]`, entry[0]);
    return entry[0];
  });
  return serviceOf({
    name: `Context(${keys.join(", ")})`,
    needs: entries.map(([, service], at) => recipeOf(`entries[${at}][1]`, service)),
    open: (values) => keys.reduce<Context>((held, key, at) => held.set(key, values[at]), Context.empty()),
    awaited: false,
  });
}

/** A signal of one service's own, since Node warns when a signal has more than ten listeners. */
function following(signal: AbortSignal): AbortSignal {
  const own = new AbortController();
  onAbort(signal, (reason) => own.abort(reason));
  return own.signal;
}

function makeCompanion(): ServiceCompanion {
  const token = builder("<Service>")
    .of<ServiceK>()
    .with((self) => [
      rule(self(varA), [need<"beneath", typeof varA, TypeOf<typeof varA>>("beneath", varA)], (value) =>
        plainService("given", value),
      ),
    ]);
  // Cast boundary: forgets the token's own rule, so that the type of the signal's rule is short.
  const bare = token as unknown as BareService;
  const signal = leaf<"<Service.signal>", AbortSignal>("<Service.signal>").with((self) => [
    given(
      bare(self),
      serviceOf({
        name: "Service.signal",
        needs: [],
        open: (_, aborts) => following(aborts),
        awaited: false,
        unshared: true,
      }),
    ),
  ]);
  // Cast boundary: the context holds each listed key, with the value of the service beside it.
  return companion(token, { context: context as unknown as ServiceCompanion["context"], signal: builtIn(signal) });
}

/**
 * The typeclass of services. `app.summon(Service(token))` assembles the token's service from those that `service`
 * declares, and from plain givens. A missing or circular need does not compile.
 */
export const Service: ServiceCompanion = /* @__PURE__ */ makeCompanion();
