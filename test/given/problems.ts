// Search problems as programs, so that the run time and the checker get the very same text.
export interface ProblemRule {
  readonly id: string;
  /** A goal, or one of `byForm`'s names, for which the one need is the class. */
  readonly goal: string;
  readonly needs: readonly string[];
  readonly fallback?: boolean;
}

export interface Problem {
  /** Outermost first. */
  readonly scopes: readonly (readonly ProblemRule[])[];
  /** The rules that each token carries. */
  readonly companions?: Readonly<Record<string, readonly ProblemRule[]>>;
  readonly goal: string;
}

/** The tokens that can carry rules. Each mentions only those above it. */
export const owners = {
  C: 'typeConstructor("C").of<OneK>()',
  D: 'typeConstructor("D").of<OneK>()',
  E: 'typeConstructor("E").extends(C).of<OneK>()',
  F: 'typeConstructor("F").extends(C).of<OneK>()',
  G: 'typeConstructor("G").extends(E).of<OneK>()',
  To: 'typeConstructor("To").of2<TwoK>()',
  Aux: 'typeConstructor("Aux").of2<TwoK>()',
  // As `Monad` and `MonadError`, and a transformer.
  M: 'typeConstructor("M").ofKind<OneK>()',
  ME: 'typeConstructor("ME").extends(M).ofKindAndType<TwoK>()',
  Over: 'typeConstructor("Over").ofTransformer<ConstK<BoxK>>()',
  Box: 'typeConstructor("Box").of<BoxK>()',
  Bag: 'typeConstructor("Bag").of<BoxK>()',
  Pair: 'typeConstructor("Pair").of2<PairK2>()',
  X: 'typeToken("X").of<"x">()',
  Y: 'typeToken("Y").of<"y">()',
  Z: 'typeToken("Z").of<"x">().subtypeOf(X)',
  S: 'struct("S", { y: Y, pair: Pair(Z, Y) })',
  Page: 'genericStruct("Page", (item) => ({ items: Box(item), y: Y }))',
  U: 'union("U", "kind", { one: { x: X }, two: { y: Box(Y) }, none: {} })',
  Tree: 'recursive("Tree").of<{ readonly y: "y"; readonly more: [any] }>().as((self) => struct("Tree", { y: Y, more: Box(self) }))',
  List: 'recursive("List").of<{ readonly link: { readonly next?: any } }>().as((self) => struct("List", { link: struct("Link", { next: optional(self) }) }))',
  Wrap: 'newtypeOf("Wrap", Y)',
  Small: 'refine("Small", X, () => true)',
  Rose: 'generic("Rose").of<RoseK>().as((item, self) => struct("Rose", { value: item, more: Box(self) }))',
  Remote: 'generic("Remote").as((item) => union("Remote", "kind", { failed: { y: Y }, ok: { all: Bag(item) } }))',
  Both: 'generic("Both").as2((first, item) => struct("Both", { first, rest: struct("Rest", { all: Pair(first, item) }) }))',
};

const declarations: Readonly<Record<string, string>> = {
  ...owners,
  One: "U.cases.one",
  Checked: "constrain(Y, { test: () => true })",
  Preset: 'withDefault(X, "x")',
  Level: 'enumeration("Level", ["low", "high"])',
  Yes: "literal(true)",
  Either: "oneOf(S, Level)",
  Model: 'struct("Model", { s: S, trees: Box(Tree), u: optional(U), both: Pair(Wrap, Box(Y)), small: Box(Small) })',
  Choice: 'generic("Choice").as((item) => oneOf(Level, struct("Chosen", { item })))',
  Doc: 'recursive("Doc").of<{ readonly outline: any }>().as((self) => struct("Doc", { outline: Rose(self) }))',
  Sack: 'generic("Sack").as((item) => struct("Sack", { a: Bag(Rose(item)), b: optional(Page(item)), c: tuple(Y, Both(X, item)) }))',
  Flipped: 'generic("Flipped").as((item) => struct("Flipped", { pair: Pair(item, X) }))',
  Maybe: 'generic("Maybe").as((item) => struct("Maybe", { item: optional(item) }))',
  // Types to pair with those above.
  Less: 'struct("Less", { y: Y, note: optional(X), preset: Preset })',
  Other: 'struct("Other", { y: X, pair: Pair(X, Y) })',
  Wanting: 'struct("Wanting", { y: Y, z: Z })',
  Renamed: 'withField(S, "z", "y")',
  Wider: 'union("Wider", "type", { one: { x: X }, two: { y: Box(X) }, none: {}, extra: {} })',
  Levels: 'enumeration("Levels", ["low", "middle", "high"])',
  Bush: 'recursive("Bush").of<{ readonly y: "x"; readonly more: [any] }>().as((self) => struct("Bush", { y: X, more: Box(self) }))',
  Chain:
    'recursive("Chain").of<{ readonly link: { readonly next?: any } }>().as((self) => struct("Chain", { link: struct("Hop", { next: optional(self) }) }))',
  Name: 'newtypeOf("Name", Str)',
  Card: 'struct("Card", { name: Name, others: SetOf(Name) })',
  Known: 'recursive("Known").of<{}>().derives(Hash).as(() => struct("Known", {}))',
  Listed:
    'recursive("Listed").of<{}>().derives(D).as(() => struct("Body", {}).with((self) => [given(D(self), leaf("body"))]))',
};

export const byForm: Readonly<Record<string, (typeclass: string, id: string) => string>> = {
  derive: (typeclass, id) => `derive(${typeclass}, { product: () => leaf("${id}"), sum: () => leaf("${id}") })`,
  deriveProducts: (typeclass, id) => `derive(${typeclass}, () => leaf("${id}"))`,
  deriveUnrefined: (typeclass, id) => `derive(${typeclass}, { product: () => leaf("${id}"), refinements: false })`,
  bySupertype: (typeclass) => `bySupertype(${typeclass})`,
  deriveLater: (typeclass) => `deriveLater(${typeclass})`,
  deriveK: (typeclass, id) => `deriveK(${typeclass}, everyPart("${id}"))`,
  derivePair: (typeclass, id) => `derivePair(${typeclass}, everyPart("${id}"))`,
};

/** An instance prints the tree of rules that built it. A third by-name need on one branch prints as `...`. */
export const prelude = `import { ByName, bySupertype, constrain, derive, deriveK, deriveLater, derivePair, enumeration, Eq, fallback, generic, genericStruct, given, Hash, hole, kindVariable, literal, MaybeGiven, newtypeOf, NotGiven, nullable, oneOf, optional, Ord, Outer, preciseGiven, recursive, refine, rule, scope, service, Service, SetOf, Str, struct, tuple, typeConstructor, typeToken, union, variable, withDefault, withField } from "kindred-ts";
import type { ConstK, Contravariant, Kind, Kind2, PairK2, Why } from "kindred-ts";
interface One<A> { readonly id: string; readonly tree: (byName: number) => string; readonly "~a"?: Contravariant<A> }
interface OneK extends Kind { readonly type: One<this["arg"]> }
interface Two<A, B> extends One<A> { readonly "~b"?: (b: B) => B }
interface TwoK extends Kind2 { readonly type: Two<this["arg1"], this["arg2"]> }
interface BoxK extends Kind { readonly type: [this["arg"]] }
interface RoseOf<A> { readonly value: A; readonly more: [RoseOf<A>] }
interface RoseK extends Kind { readonly type: RoseOf<this["arg"]> }
const [A, B, O, K] = [variable("A"), variable("B"), variable("O"), kindVariable("K")];
const leaf = <const Id extends string>(id: Id) => ({ id, tree: () => id });
const everyPart = (id: string) => ({ item: leaf(id), constant: leaf(id), compose: () => leaf(id), product: () => leaf(id), sum: () => leaf(id) });
const node = (id: string) => (...found: unknown[]) => ({ id, tree(byName: number) {
  const trees = found.flatMap((each: any) => typeof each === "function" ? byName === 2 ? "..." : each().tree(byName + 1) : (each?.value ?? each)?.tree?.(byName) ?? []);
  return trees.length ? id + "(" + trees.join(", ") + ")" : id;
} });
`;

const code = (term: string) => term.replaceAll("<", "(").replaceAll(">", ")").replaceAll("_", "hole");

function ruleCode({ id, goal, needs, fallback }: ProblemRule): string {
  if (byForm[goal]) return byForm[goal](needs[0]!, id);
  if (goal.startsWith("Service<"))
    return `service(${code(goal.slice(8, -1))}, [${needs.map(code).join(", ")}], () => leaf("${id}"))`;
  if (/^(Eq|Ord|Hash)</.test(goal))
    return `rule(${code(goal)}, [${needs.map(code).join(", ")}], (): any => leaf("${id}"))`;
  if (needs.length === 0 && !fallback) return `preciseGiven(${code(goal)}, leaf("${id}"))`;
  return `${fallback ? "fallback" : "rule"}(${code(goal)}, [${needs.map(code).join(", ")}], node("${id}"))`;
}

export const tokensIn = (text: string) =>
  (text.replace(/"\w+"/g, "").match(/\w+/g) ?? []).filter((word) => word in declarations);

/**
 * Declares `app`, `goal`, and the tokens that they use, each after those that it mentions. It is `circular` where two
 * companions mention each other: the run time takes that, and the checker cannot infer it.
 */
export function problemCode({ scopes, companions = {}, goal }: Problem): { text: string; circular: boolean } {
  const layers = scopes.map((rules) => `(${rules.map(ruleCode).join(", ")})`).join(".extend");
  const last = `const app = scope${layers}; const goal = ${code(goal)};`;
  const lines = new Map<string, string>();
  const started = new Set<string>();
  const later: string[] = [];
  let circular = false;
  const needsAtOnce = (name: string): string[] =>
    tokensIn(declarations[name]!).flatMap((each) => [each, ...needsAtOnce(each)]);
  const declare = (name: string): void => {
    if (lines.has(name)) return;
    // A token that is made from one that is still waiting for its rules' tokens must come after it.
    if ([name, ...needsAtOnce(name)].some((each) => started.has(each) && !lines.has(each))) {
      circular = true;
      return void later.push(name);
    }
    for (const each of tokensIn(declarations[name]!)) declare(each);
    if (lines.has(name)) return;
    started.add(name);
    const own = companions[name]?.map(ruleCode).join(", ");
    for (const each of tokensIn(own ?? "")) if (each !== name) declare(each);
    lines.set(name, `const ${name} = ${declarations[name]}${own ? `.with((${name}) => [${own}])` : ""};`);
  };
  for (const name of tokensIn(last)) declare(name);
  for (const name of later) declare(name);
  return { text: `${[...lines.values()].join(" ")} ${last}`, circular };
}
