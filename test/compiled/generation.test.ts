// When code is generated, and when it is not.
import * as K from "kindred-ts";
import { compiled } from "kindred-ts/compiled";
import { expect, it } from "vitest";

/** The source of each function that `act` generates. */
function sourcesOf(act: () => unknown): string[] {
  const [original, sources]: [FunctionConstructor, string[]] = [Function, []];
  globalThis.Function = new Proxy(original, {
    // Bun drops the `new`.
    apply: (target, _, args) => (sources.push(args.join()), Reflect.construct(target, args)),
    construct: (target, args) => (sources.push(args.join()), Reflect.construct(target, args)),
  });
  try {
    act();
  } finally {
    globalThis.Function = original;
  }
  return sources;
}

function model(size: number) {
  const Secret = K.union("SECRET", "SECRET_tag", { SECRET_case: { SECRET: K.literal("SECRET") }, other: {} });
  let type: any = Secret;
  for (let at = 0; at < size; at++) type = K.struct(`S${at}`, { left: type, right: type, SECRET_name: K.Str } as {});
  return [K.Decoder, K.Encoder, K.Eq, K.Ord, K.Hash].map((typeclass: any) => typeclass(type));
}

it("generates nothing outside the scope", () => {
  expect(sourcesOf(() => model(2).map((goal) => K.trySummon(goal)))).toEqual([]);
});

it("generates at the first summon only, and puts no name or literal in the source", () => {
  const goals = model(2);
  const summonAll = () => goals.map((goal) => compiled.trySummon(goal));
  const sources = sourcesOf(summonAll);
  expect(sources.length).toBeGreaterThan(goals.length);
  expect(sources.filter((source) => source.includes("SECRET"))).toEqual([]);
  expect(sourcesOf(summonAll)).toEqual([]);
});

it("generates a shared part once, so the code is linear in the model", () => {
  const [small, large] = [10, 100].map((size) => sourcesOf(() => model(size).map((goal) => compiled.trySummon(goal))));
  expect(large!.join().length).toBeLessThan(10 * small!.join().length);
});

it("stays on in a scope that is made from it", () => {
  const scopes = [compiled.extend(), compiled.layer(K.scope()), K.scope().layer(compiled).extend()];
  for (const scope of scopes) expect(sourcesOf(() => scope.trySummon(model(1)[0]))).not.toEqual([]);
});
