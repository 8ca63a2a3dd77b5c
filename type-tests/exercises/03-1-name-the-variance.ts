/*
# Name the variance

Grade: easy

Replace each `TODO` with `"covariant"`, `"contravariant"` or `"invariant"`. Work each out before you try it.
*/
import type { Kind, VarianceOf } from "kindred-ts";
import { expectTypeOf, without } from "../lesson.js";

interface ParserK extends Kind {
  readonly type: (text: string) => this["arg"];
}
interface TestK extends Kind {
  readonly type: (value: this["arg"]) => boolean;
}
interface UpdateK extends Kind {
  readonly type: (value: this["arg"]) => this["arg"];
}
interface SubscribeK extends Kind {
  readonly type: (listener: (event: this["arg"]) => void) => void;
}

// ---- Your part ----

type OfParser = TODO;
type OfTest = TODO;
type OfUpdate = TODO;
type OfSubscribe = TODO;

// ---- Checks: leave these as they are ----

expectTypeOf<OfParser>().toEqualTypeOf<VarianceOf<ParserK>>();
expectTypeOf<OfTest>().toEqualTypeOf<VarianceOf<TestK>>();
expectTypeOf<OfUpdate>().toEqualTypeOf<VarianceOf<UpdateK>>();
expectTypeOf<OfSubscribe>().toEqualTypeOf<VarianceOf<SubscribeK>>();
without("VarianceOf");
