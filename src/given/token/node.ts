// What the run time knows of a token.
import { wrongArgument } from "../../support/arguments.js";
import { fieldOf } from "../../support/fields.js";
import { INSPECT } from "../../support/print.js";
import type { TypeFacts } from "./facts.js";
import { requireOurVersion, VERSION } from "../../support/version.js";

/** What an argument must be: a type, or a type constructor. */
export type Sort = "type" | "kind";

/** A token that a description is made of: a field, a case, or the one part of a wrapper, whose label is `""`. */
export interface PartNode {
  readonly label: string;
  readonly node: TokenNode;
}

/** As much of a description's shape as the search reads. `description/shape.ts` has the rest. */
export interface Outline {
  readonly is: string;
  readonly parts: readonly PartNode[];
  readonly recursive?: boolean;
}

/** The two functions that were given to `derive`. Cast boundary, by `any`: their arguments are typed there. */
export interface Derivation {
  readonly product: (...args: any[]) => unknown;
  readonly sum: ((...args: any[]) => unknown) | undefined;
}

/** Asks the scope that is building an instance for another one, such as a second class of a field. */
export type Find = (goal: TokenNode) => { readonly tag: "some"; readonly value: unknown } | { readonly tag: "none" };

/** The arguments at which a derivation needs its class, for the field or case with this label. */
export interface GoalPart {
  readonly label: string;
  readonly args: readonly TokenNode[];
}

/** What a generic description has besides a shape. The last two are for `deriveK`, and take it short of its last argument. */
export interface GenericFacts {
  /** Whether it may hold itself. */
  readonly loops: boolean;
  /** Whether the goal with this key holds the description at these arguments, as `Show<Arr<Tree<Int>>>` holds `Tree<Int>`. */
  readonly isIn: (subject: TokenNode, key: string) => boolean;
  /** The constructors between each field and the item, or `undefined` where no class of constructors is derived. */
  readonly steps: (subject: TokenNode) => readonly GoalPart[] | undefined;
  /** Builds the instance, from one for each step. */
  readonly derived: (derivation: DerivationK, subject: TokenNode, found: readonly unknown[], find: Find) => unknown;
}

/** What was given to `deriveK`. */
export interface DerivationK extends Derivation {
  readonly item: unknown;
  readonly constant: unknown;
  /** Cast boundary, by `any`: `deriveK` typed its arguments. */
  readonly compose: (outer: any, inner: any) => unknown;
}

/** All that makes a named token. */
export interface Definition {
  readonly name: string;
  /** For a constructor, what it takes. `"types"` is any number of them. */
  readonly takes?: readonly Sort[] | "types";
  /** What it stands for once applied. A type, unless told. */
  readonly gives?: Sort;
  readonly ancestors?: readonly TokenNode[];
  readonly supertype?: TokenNode;
  /** For a token that stands for fewer values than its type says, as `Int` does. */
  readonly admits?: (value: unknown) => boolean;
  /** Set where a field of this type may be left out. */
  readonly optional?: boolean;
  /** Set where `shape` runs users' code, so it must not be read while types are still being declared. */
  readonly lazy?: boolean;
  /** For a type made by `derives`: its body. The search takes the type by name, and looks at this only afterwards. */
  readonly body?: () => TokenNode;
  /** How a constructor shows in the path of an error: the `[]` of `Order.items[].price`. */
  readonly segment?: string;
  /** Set on the package's own companions. Two with one name are one token, from two copies of the package. */
  builtIn?: boolean;
  /** Set by the companion of a built-in type. */
  facts?: TypeFacts | undefined;
  /** Each is called on first use, so companions may mention each other. */
  givens?: readonly ((self: object) => unknown)[];
  readonly shape?: (self: TokenNode) => Outline;
  /** For a description: shows it to the functions that were given to `derive`, with an instance for each part. */
  readonly derived?: (derivation: Derivation, self: TokenNode, found: readonly unknown[], find: Find) => unknown;
  /** For a generic description. */
  readonly generic?: GenericFacts;
  /** Set on the constructors that `constrain` and `withDefault` make. All of one sort share a name. */
  readonly unnamed?: true;
  /** For a constructor: throws for an argument that it does not take. */
  readonly checkArgument?: (argument: TokenNode, head: TokenNode) => void;
  /** The token's own fields and methods. */
  readonly members?: object;
}

interface Applications {
  node?: TokenNode;
  readonly next: WeakMap<TokenNode, Applications>;
}

/** Not `join`, which would copy: a chain of `+` shares the arguments' strings. */
function spell(name: string, args: readonly TokenNode[], field: "key" | "text"): string {
  return args.length === 0 ? name : `${args.reduce((text, arg, at) => text + (at ? ", " : "<") + arg[field], name)}>`;
}

export class TokenNode {
  declare readonly definition: Definition;
  declare readonly name: string;
  /** The constructor that was applied, or this node itself. */
  declare readonly head: TokenNode;
  declare readonly args: readonly TokenNode[];
  declare readonly sort: Sort;
  /** The whole term as one string, which is how the search tells it from others: `Show<<Arr><Email>>`. */
  declare readonly key: string;
  /** How it prints, with no brackets around a reserved name: `Show<Arr<Email>>`. */
  declare readonly text: string;
  /** What users hold. */
  declare readonly token: object;
  /** An object of its own, since React Native's compiler makes this an ordinary field, which is then frozen. */
  readonly #caches: { shape: Outline | undefined; applications: Applications | undefined } = {
    shape: undefined,
    applications: undefined,
  };

  constructor(definition: Definition, head?: TokenNode, args: readonly TokenNode[] = []) {
    const { name, takes, gives = "type", members } = definition;
    const open = takes !== undefined && head === undefined;
    this.definition = definition;
    this.name = name;
    this.head = head ?? this;
    this.args = args;
    this.sort = open || (takes !== "types" && args.length < (takes?.length ?? 0)) ? "kind" : gives;
    this.key = spell(name, args, "key");
    this.text = spell(name[0] === "<" ? name.slice(1, -1) : name, args, "text");
    const token = open ? (...given: unknown[]) => this.#call(given).token : {};
    const print = { value: () => this.text };
    Object.defineProperties(token, { "~node": { value: this }, toString: print, [INSPECT]: print });
    this.token = Object.assign(token, { "~name": this.text }, head ? undefined : members);
    // A reactive proxy of a token leaves a frozen node as it is.
    Object.freeze(this);
  }

  get "~version"(): string {
    return VERSION;
  }

  /** How it is made of other types, if it is a description. */
  get shape(): Outline | undefined {
    return this.sort === "type" ? (this.#caches.shape ??= this.definition.shape?.(this)) : undefined;
  }

  /** The same arguments always give the same node, so a goal can be a cache key. */
  apply(args: readonly TokenNode[]): TokenNode {
    let at = (this.#caches.applications ??= { next: new WeakMap() });
    for (const arg of args) {
      if (!at.next.has(arg)) at.next.set(arg, { next: new WeakMap() });
      at = at.next.get(arg)!;
    }
    return (at.node ??= new TokenNode(this.definition, this, args));
  }

  #call(given: readonly unknown[]): TokenNode {
    const { takes = [] } = this.definition;
    const sorts = takes === "types" ? given.map((): Sort => "type") : takes;
    // A constructor of two types may get only its first.
    const count = given.length === 1 && sorts[0] === "type" ? 1 : sorts.length;
    if (given.length !== count) throw new TypeError(`${this.text} takes ${count} token(s), not ${given.length}`);
    const args = given.map((arg, at) => nodeOf(`${this.text}[${at}]`, arg, sorts[at]));
    for (const arg of args) this.definition.checkArgument?.(arg, this);
    return this.apply(args);
  }
}

/** The node behind a token. Goes by shape, so that a token from another copy of this package passes. */
export function nodeOf(name: string, token: unknown, sort?: Sort): TokenNode {
  // Cast boundary: only `TokenNode` writes this field.
  const node = fieldOf(token, "~node") as TokenNode | undefined;
  if (node === undefined) {
    const hint = token === undefined ? " (an import cycle leaves a token undefined until its module has run)" : "";
    throw wrongArgument(name, `a token${hint}`, token);
  }
  requireOurVersion("A token", node);
  if (sort !== undefined && sort !== node.sort) {
    throw new TypeError(
      `Argument '${name}' must be a token for a ${sort === "kind" ? "constructor" : "type"}, not ${node.text}`,
    );
  }
  return node;
}

/** Whether two named nodes are one token. A built-in one is the same token in every copy of the package. */
export function sameHead(left: TokenNode, right: TokenNode): boolean {
  const isBuiltIn = ({ name, definition }: TokenNode): boolean =>
    definition.builtIn ?? (name[0] === "<" && !definition.shape);
  return left === right || (left.name === right.name && isBuiltIn(left) && isBuiltIn(right));
}

/** Every named node that a term mentions, each once. */
export function mentioned(term: TokenNode): Set<TokenNode> {
  const nodes = new Set([term]);
  for (const node of nodes) for (const arg of node.args) nodes.add(arg);
  return new Set(Array.from(nodes, (node) => node.head));
}

export function hasHole(term: TokenNode): boolean {
  return [...mentioned(term)].some((node) => node.name === "_");
}

/** Whether two terms are one token, even where they were made by two copies of the package. */
export function sameTerm(left: TokenNode, right: TokenNode): boolean {
  return (
    left === right ||
    (left.key === right.key &&
      sameHead(left.head, right.head) &&
      left.args.every((arg, at) => sameTerm(arg, right.args[at]!)))
  );
}
