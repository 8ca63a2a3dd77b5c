import { requireFunction, requireString } from "../../support/arguments.js";
import { nodeOf, TokenNode, type Definition } from "./node.js";
import type { Term } from "./term.js";
import type { TypeFacts } from "./facts.js";

/** A token like `token`, with more to its definition. It is another token, as it is to the checker. */
export function redefine<Token extends object>(
  token: Token,
  change: (definition: Definition) => Partial<Definition>,
): Token {
  const { definition } = nodeOf("this", token);
  return Object.assign(
    define<object>({ ...definition, builtIn: false, facts: undefined, ...change(definition) }),
    token,
  );
}

function withGivens(this: object, givens: (self: object) => unknown): object {
  requireFunction("givens", givens);
  return redefine(this, (definition) => ({ givens: [...(definition.givens ?? []), givens] }));
}

/** Makes a named token. */
export function define<Token>(definition: Definition): Token {
  const { token } = new TokenNode({ ...definition, members: { with: withGivens, ...definition.members } });
  // Cast boundary: a token's type is all phantoms, which say in types what its definition says in values.
  return token as Token;
}

/** Refuses the names of variables and of the hole, and any that could be read as an application. */
export function checkName<Name extends string>(name: Name): Name {
  requireString("name", name);
  if (/^(\?|_?$)|</.test(name)) throw new TypeError(`A token's name cannot be '${name}': it is empty or reserved`);
  return name;
}

/** Marks a token as one of the package's own, so that the same token of another copy of the package counts as it. */
export function builtIn<Token>(token: Token): Token {
  nodeOf("token", token).definition.builtIn = true;
  return token;
}

/** A token with its constructors, instances or operations, as one frozen value. */
export function companion<Whole extends Token, Token extends object>(
  token: Token,
  members: Omit<Whole, keyof Token>,
): Whole {
  // Not `Object.assign`: past a dozen assigned fields, V8 makes the token a dictionary and cannot inline them.
  const whole = Object.defineProperties(builtIn(token), Object.getOwnPropertyDescriptors(members));
  // Cast boundary: the checker cannot put a type back together from its two halves.
  return Object.freeze(whole) as unknown as Whole;
}

/**
 * Completes the bare token of a built-in type. Its `with` adds the givens to that very token, where any other makes a
 * new one. `Token` may say more than the bare token's type does, as `Int`'s says of its supertype.
 */
export function fillIn<Token extends { readonly with: unknown }>(
  bare: Token | Term,
  facts?: TypeFacts,
): Pick<Token, "with">;
export function fillIn(bare: object, facts?: TypeFacts): unknown {
  const { definition } = nodeOf("bare", bare);
  return {
    with: (givens: (self: object) => unknown) => (Object.assign(definition, { facts, givens: [givens] }), bare),
  };
}
