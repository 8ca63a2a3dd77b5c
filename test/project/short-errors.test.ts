import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, it } from "vitest";
import { tsc } from "../../scripts/compilers.js";

it.each(["5.4", "7.1"] as const)(
  "words each common misuse of an effect in 400 characters on %s",
  async (compiler) => {
    const folder = `.generated/short-errors-${compiler}`;
    const source = readFileSync("type-tests/edges/effect-misuses.ts", "utf8");
    const compilerOptions = {
      strict: true,
      // This flag makes messages longer.
      exactOptionalPropertyTypes: true,
      noEmit: true,
      skipLibCheck: true,
      target: "es2022",
      module: "nodenext",
      types: [],
      paths: { "kindred-ts": ["../../dist/index.d.ts"] },
    };
    mkdirSync(folder, { recursive: true });
    writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions, files: ["misuses.ts"] }));
    const unguarded = source.replaceAll("@ts-expect-error", "").replace("../lesson.js", "../../type-tests/lesson.js");
    writeFileSync(`${folder}/misuses.ts`, unguarded);
    const errors = (await tsc(compiler, ["-p", "."], folder)).output.trim().split(/\n(?=\S)/);
    expect(errors).toHaveLength(source.split("@ts-expect-error").length - 1);
    expect(errors.filter((error) => error.length > 400)).toEqual([]);
  },
  120_000,
);
