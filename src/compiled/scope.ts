import { Resolver } from "../given/search/resolver.js";
import type { Scope } from "../given/search/scope.js";
import { buildCompiled } from "./build.js";

/**
 * A scope with no givens, whose derived instances are generated code. They give the same answers as the plain ones,
 * which it falls back on where code may not be generated. Add it to a scope of yours with `app.layer(compiled)`.
 *
 * @category Descriptions and derivation
 * @manual compiled
 * @example
 * compiled.summon(Decoder(struct("Point", { x: Int, y: Int }))).decode({ x: 1, y: 2 }); // => Right({ x: 1, y: 2 })
 */
// Cast boundary: it has no rule, so to the checker it is a scope with no layer.
export const compiled: Scope<[]> = /* @__PURE__ */ new Resolver([], buildCompiled) as unknown as Scope<[]>;
