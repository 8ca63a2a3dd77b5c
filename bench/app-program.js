import { rmSync } from "node:fs";
import { check, times } from "./checker.js";

/** Each module uses maps, a context, givens and derivation, and builds on an earlier module. */
function module(n) {
  const parent = (n - 1) >> 1;
  const imports =
    n === 0 ? "" : `import { Record${parent}, Id${parent}, givens${parent}, user${parent} } from "./m${parent}.js";`;
  return `import * as K from "kindred-ts";
${imports}
export const Id${n} = K.typeToken("Id${n}").of<{ id${n}: string }>();
const record = K.struct("Record${n}", { name: K.Str, count: K.Int, tags: K.Arr(K.Str), note: K.optional(K.Str)${n === 0 ? "" : `, parent: K.Option(Record${parent})`} });
export interface Record${n}Token extends K.Named<typeof record> {}
export const Record${n}: Record${n}Token = record;
export type Record${n} = K.TypeOf<typeof Record${n}>;

export const givens${n} = K.scope(K.given(K.Show(Id${n}), { show: (id) => id.id${n} }));
const app = ${n === 0 ? "givens0" : `givens${parent}.layer(givens${n})`};
export const label${n}: string = app.summon(K.Show(K.Arr(K.Pair(Id${n}, Id${Math.max(parent, 0)})))).show([]);
const ops = K.summonAll(K.Decoder(Record${n}), K.Ord(Record${n}));

const latest = K.key<Record${n}>("latest");
const hits = K.key("hits", { default: 0 });
export const store${n} = (map: K.MapK, input: unknown): K.MapK =>
  ops.decode(input).match({ left: () => map, right: (value) => map.set(latest, value).upsert(hits, (count = 0) => count + 1) });

export const user${n} = K.namedKey("user${n}").of<{ name${n}: string }>();
const load = K.middleware({ needs: [${n === 0 ? "" : `user${parent}`}], adds: [user${n}] }, (context) => context.set(user${n}, { name${n}: "" }));
export const route${n} = K.pipeline<${n === 0 ? "never" : `typeof user${parent}`}, string>().use(load).handle((context) => context.get(user${n}).name${n});
`;
}

export function appCost(compiler, modules) {
  const files = Object.fromEntries(
    times(modules, String)
      .split("\n")
      .map((n) => [`m${n}.ts`, module(Number(n))]),
  );
  const { folder, ...cost } = check(compiler, files);
  rmSync(folder, { recursive: true });
  return cost;
}
