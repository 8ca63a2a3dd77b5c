// Runs after the search has chosen a rule, and so can shadow no given. It swaps in generated code for what our own rules
// would build, and hands every other derivation the unrolled loops.
import { Decoder } from "../codec/decoder.js";
import { Encoder } from "../codec/encoder.js";
import { productOf } from "../given/description/shape.js";
import type { Builder } from "../given/search/scope-state.js";
import type { Derivation, Find, TokenNode } from "../given/token/node.js";
import { Eq } from "../typeclass/eq.js";
import { Hash } from "../typeclass/hash.js";
import { Ord } from "../typeclass/ord.js";
import { compileArrayEq, compileArrayHash, compileArrayOrd } from "./arrays.js";
import { compileArrayDecoder, compileProductDecoder, compileSumDecoder } from "./decoders.js";
import { compileArrayEncoder, compileProductEncoder, compileSumEncoder } from "./encoders.js";
import { canGenerate } from "./generate.js";
import { guarded, guardOf, productGuard } from "./guards.js";
import { unrolledLoops } from "./loops.js";

interface Replacements {
  /** In place of the class's own `derive`. */
  readonly derivation?: Derivation;
  /** In place of our rule for `Arr`. Cast boundary, by `any`: both are instances of the class. */
  readonly array: (plain: any, item: any) => unknown;
}

const OF_CLASS: ReadonlyMap<object, Replacements> = /* @__PURE__ */ new Map<object, Replacements>([
  [Decoder, { derivation: { product: compileProductDecoder, sum: compileSumDecoder }, array: compileArrayDecoder }],
  [Encoder, { derivation: { product: compileProductEncoder, sum: compileSumEncoder }, array: compileArrayEncoder }],
  [Eq, { array: (_, item) => compileArrayEq(item) }],
  [Ord, { array: (_, item) => compileArrayOrd(item) }],
  [Hash, { array: (_, item) => compileArrayHash(item) }],
]);

export const buildCompiled: Builder = ({ rule, tier, owner }, found, goal, plainFind) => {
  if (!canGenerate()) return rule.build(found, goal, plainFind);
  const find: Find = Object.assign((other: TokenNode) => plainFind(other), { loops: unrolledLoops });
  const subject = goal.args[0]!;
  const own = owner?.definition.builtIn ? OF_CLASS.get(rule.goal.head.token) : undefined;
  if (own?.derivation && tier === "derived") return subject.definition.derived!(own.derivation, subject, found, find);
  const plain = rule.build(found, goal, find);
  if (own && tier === "exact" && subject.name === "<Arr>") return own.array(plain, found[0]);
  // A constrained type's encoder comes from that of its base.
  const shape = own === OF_CLASS.get(Encoder) && tier === "supertype" ? productOf(subject) : undefined;
  // Cast boundary: both are encoders, and so objects.
  return shape
    ? guarded(plain as object, productGuard(shape.about, !!shape.check, guardOf(found[0] as object)))
    : plain;
};
