// Checks the programs that must not compile. To the compiler, an expect-error directive passes for any error, a typo
// too. Here the text after the directive must be part of the real message.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, normalize } from "node:path";
import { tsc, type Compiler } from "./compilers.js";

const DIRECTIVE = /^(\s*)\/\/ @ts-expect-error(.*)$/gm;

/** Source text by path. */
export type Sources = ReadonlyMap<string, string>;

/** Whether a message holds a quotation, in which `…` stands for any text. */
function quotes(message: string, quotation: string): boolean {
  let from = 0;
  return quotation.split("…").every((part) => (from = message.indexOf(part.trim(), from)) >= 0);
}

/** Compares the output of `tsc`, run with the directives switched off, with what they expect. */
export function mismatches(sources: Sources, output: string): string[] {
  const errors = new Map<string, string>();
  for (const error of output.split(/\n(?=\S)/).filter((text) => text.trim() !== "")) {
    const [, path, line] = /^(.+?)\((\d+),\d+\)/.exec(error) ?? [];
    const place = path === undefined ? "compiler" : `${normalize(path)}:${line}`;
    errors.set(place, `${errors.get(place) ?? ""}${error}\n`);
  }
  const problems: string[] = [];
  for (const [path, text] of sources) {
    for (const directive of text.matchAll(DIRECTIVE)) {
      const place = `${normalize(path)}:${text.slice(0, directive.index + directive[0].length).split("\n").length + 1}`;
      const [quotation, message] = [directive[2]!.trim(), errors.get(place)];
      errors.delete(place);
      if (message === undefined) problems.push(`${place} compiles, but should not`);
      else if (quotation === "" || !quotes(message, quotation)) {
        problems.push(`${place} should quote its error, but quotes "${quotation}" for\n${message}`);
      }
    }
  }
  return [...problems, ...[...errors].map(([place, message]) => `${place} ${message}`)];
}

/**
 * Compiles a copy of the sources in `folder`, and lists each unexpected error and each missing one.
 * With `quoted` off, a directive passes for any error, as it does for the compiler alone.
 */
export async function compile(
  compiler: Compiler,
  folder: string,
  sources: Sources,
  options: object,
  quoted: boolean = true,
): Promise<string[]> {
  rmSync(folder, { recursive: true, force: true });
  for (const [path, text] of sources) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), quoted ? text.replace(DIRECTIVE, "$1//") : text);
  }
  const compilerOptions = { ...options, noErrorTruncation: true };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files: [...sources.keys()] }));
  const { ok, output } = await tsc(compiler, ["-p", "."], folder);
  if (!ok && !output.includes("error TS")) return [`compiler ${output}`];
  return mismatches(quoted ? sources : new Map(), output);
}
