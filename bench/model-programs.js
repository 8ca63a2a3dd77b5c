import { readFileSync, rmSync } from "node:fs";
import { check, instantiations, times } from "./checker.js";

const IMPORTS =
  'import { Arr, Bool, Decoder, Eq, Int, Num, Option, optional, Str, struct, summon, type Named, type TypeOf } from "kindred-ts";\n';
const FIELD_TYPES = ["Str", "Num", "Bool", "Arr(Str)", "Option(Int)"];

/** Three nested structs of 30 fields: the whole program, less one that only imports. */
export function nestedStructCost(compiler, typeclass) {
  const fields = (level) => times(level === 0 ? 30 : 29, (n) => `f${n}: ${FIELD_TYPES[n % 5]}`, ", ");
  const structs = times(
    3,
    (n) => `const S${n} = struct("S${n}", { ${fields(n)}${n > 0 ? `, inner: S${n - 1}` : ""} });`,
  );
  return (
    instantiations(compiler, `${IMPORTS}${structs}\nsummon(${typeclass}(S2));`) - instantiations(compiler, IMPORTS)
  );
}

/** A chain of structs, each of which holds the two before it, written as the docs advise. */
export function sharedModel(compiler, size) {
  const part = (n) => (n < 0 ? "Str" : `S${n}`);
  const one = (n) => `const s${n} = struct("S${n}", { id: Int, a: Arr(${part(n - 1)}), b: optional(${part(n - 2)}) });
export interface S${n}Token extends Named<typeof s${n}> {}
export const S${n}: S${n}Token = s${n};`;
  const text = `${IMPORTS}${times(size, one)}\nexport const decoder: Decoder<TypeOf<typeof S${size - 1}>> = summon(Decoder(S${size - 1}));`;
  const { folder, instantiations: count } = check(
    compiler,
    { "main.ts": text },
    { declaration: true, emitDeclarationOnly: true, rootDir: "." },
  );
  const bytes = readFileSync(`${folder}/main.d.ts`).length;
  rmSync(folder, { recursive: true });
  return { instantiations: count, bytes };
}
