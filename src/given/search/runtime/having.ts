// Scala's context bound, `[T: Decoder]`. The checker has proved it at the call, so here it is a plain search.
import type { ScopeState } from "../scope-state.js";
import { summonIn } from "./summon.js";
import { nodeOf } from "../../token/node.js";

export function summonForIn(scope: ScopeState, classes: unknown, token: unknown): unknown {
  if (Array.isArray(classes)) return classes.map((each) => summonForIn(scope, each, token));
  return summonIn(scope, nodeOf("typeclass", classes, "kind").apply([nodeOf("token", token, "type")]).token);
}

export function summonerIn(scope: ScopeState, typeclass: unknown): (token: unknown) => unknown {
  const { token: apply } = nodeOf("typeclass", typeclass, "kind");
  // Cast boundary: the token of a constructor is a function.
  return (token) => summonIn(scope, (apply as (arg: unknown) => unknown)(token));
}
