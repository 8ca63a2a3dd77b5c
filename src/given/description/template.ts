// The body of a generic description is a template: tokens in which variables stand for the parameters, and a
// placeholder for the whole. `search/checker/generic.ts` is the twin in the checker.
import { getOrMake } from "../../support/get-or-make.js";
import { once } from "../../support/once.js";
import { define } from "../token/define.js";
import { nodeOf, type TokenNode } from "../token/node.js";
import { variable } from "../token/token.js";
import { describe } from "./describe.js";
import { derivedOverKind, stepsOf } from "./over-kind.js";
import { shapeOf, type Shape } from "./shape.js";

export class Template {
  /** The variables, and then the placeholder for the whole. */
  private readonly holes: readonly TokenNode[];
  readonly body: () => TokenNode;
  /** The tokens that are known to use no parameter. */
  private readonly constants = new Set<TokenNode>();
  /** For each constructor that has this body, as `with` makes several, the constructors of the descriptions inside. */
  private readonly inner = new WeakMap<TokenNode, Map<TokenNode, TokenNode>>();

  constructor(
    private readonly name: string,
    private readonly parameters: readonly string[],
    list: Function,
  ) {
    const tokens = [...parameters.map((each) => variable(each)), define<object>({ name, lazy: true })];
    this.holes = tokens.map((token) => nodeOf("token", token));
    this.body = once(() => requireTemplate(nodeOf("body", list(...tokens), "type")));
  }

  /** The token of the generic description. */
  token(loops: boolean): unknown {
    const shape = (whole: TokenNode): Shape => ({ ...this.shapeAt(this.body(), whole), recursive: loops });
    return this.constructorOf(this.name, loops, shape);
  }

  private constructorOf(name: string, loops: boolean, shape: (self: TokenNode) => Shape): object {
    const takes = this.parameters.map(() => "type" as const);
    // Which member of a `oneOf` a value is may depend on its item, so nothing could map it.
    const steps = (subject: TokenNode) => (this.body().name === "<OneOf>" ? undefined : stepsOf(subject));
    return describe({ name, takes, lazy: true, generic: { loops, isIn, steps, derived: derivedOverKind }, shape });
  }

  /** The shape of a description in the body, at the arguments of `whole`, such as `Page<Int>`. */
  private shapeAt(node: TokenNode, whole: TokenNode): Shape {
    if (node.args.length > 0) return shapeOf(this.substitute(node, whole))!;
    // It keeps the template's `make`. So a field that is just the item stays required where that is an `optional`.
    const shape = shapeOf(node)!;
    return { ...shape, parts: shape.parts.map((part) => ({ ...part, node: this.substitute(part.node, whole) })) };
  }

  private substitute(node: TokenNode, whole: TokenNode): TokenNode {
    const at = this.holes.indexOf(node);
    if (at >= 0) return whole.args[at] ?? whole;
    if (node.name[0] === "?") throw new TypeError(`${this.name} uses ${node.text}, which is not its own parameter`);
    if (node.args.length > 0) {
      const args = node.args.map((arg) => this.substitute(arg, whole));
      for (const arg of args) node.definition.checkArgument?.(arg, node.head);
      return node.head.apply(args);
    }
    if (!this.usesParameter(node)) return node;
    // A struct or a union that uses a parameter becomes a constructor of the same parameters: `Remote.ok<Int>`.
    const make = (): TokenNode => {
      const shape = ({ args }: TokenNode): Shape => this.shapeAt(node, whole.head.apply(args));
      return nodeOf("token", this.constructorOf(requireTemplate(node).name, false, shape));
    };
    const heads = getOrMake(this.inner, whole.head, () => new Map());
    return getOrMake(heads, node, make).apply(whole.args);
  }

  private usesParameter(from: TokenNode): boolean {
    // The loop also visits the nodes that it adds.
    const reached = new Set([from]);
    for (const node of reached) {
      if (node.name[0] === "?" || this.holes.includes(node)) return true;
      if (this.constants.has(node) || node.definition.body) continue;
      const inside = node.args.length > 0 ? node.args : node.shape?.parts.map((part) => part.node);
      for (const each of inside ?? []) reached.add(each);
    }
    for (const node of reached) this.constants.add(node);
    return false;
  }
}

const isIn = (subject: TokenNode, key: string): boolean =>
  ["<", " "].some((before) => [">", ","].some((after) => key.includes(before + subject.key + after)));

/** Throws unless a description can be made again at other arguments. */
function requireTemplate(node: TokenNode): TokenNode {
  if (node.name === "<OneOf>" || node.name === "<Tuple>") return node;
  const shape = node.args.length === 0 ? shapeOf(node) : undefined;
  const isPlain = shape && !shape.recursive && !("allows" in shape) && /^(struct|union|tagged)$/.test(shape.about.form);
  if (isPlain && !node.definition.givens) return node;
  throw new TypeError(`${node.text} is in a generic description, so it must be a struct or a union, with no givens`);
}
