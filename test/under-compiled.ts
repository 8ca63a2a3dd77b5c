// What `kindred-ts` means when the behaviour tests run again on generated code (see `vitest.config.ts`): every way to
// summon goes through the scope `compiled`.
import { compiled } from "../src/compiled/index.js";
import * as K from "../src/index.js";
import { untyped } from "./support.js";

export * from "../src/index.js";

const through =
  (method: string) =>
  (...args: unknown[]): unknown =>
    untyped(compiled)[method](...args);

export const summon = through("summon");
export const summonAll = through("summonAll");
export const summonEach = through("summonEach");
export const summoner = through("summoner");
export const summonFor = through("summonFor");
export const trySummon = through("trySummon");
export const scope = (...givens: unknown[]): unknown => untyped(K.scope)(...givens).layer(compiled);
export const fromText = K.fromText.layer(compiled);
