import { readdirSync, writeFileSync } from "node:fs";
import { sep } from "node:path";
import { build } from "esbuild";

/** The folder of the bundles, from the root of the project. */
export const BUNDLES = ".generated/runtimes/tests";

const TOOLING = /^test\/(project\/|released\/|given\/agreement\.test\.ts$)/;

/** The paths of the test files that test the library, and not its tooling. */
export function behaviourTests() {
  const paths = readdirSync("test", { recursive: true }).map((path) => `test/${path.replaceAll(sep, "/")}`);
  return paths.filter((path) => path.endsWith(".test.ts") && !TOOLING.test(path)).sort();
}

/** The package stays out of the bundles, so that each runtime loads the files that its users would. */
const builtPackage = {
  name: "built-package",
  setup(bundler) {
    bundler.onResolve({ filter: /^kindred-ts(\/laws|\/map|\/compiled)?$/ }, ({ path }) => ({ path, external: true }));
    bundler.onResolve({ filter: /^(\.\.\/)+src\// }, ({ importer }) =>
      importer.includes("node_modules") ? undefined : { errors: [{ text: 'Import "kindred-ts", not its source.' }] },
    );
  },
};

/** Makes one program of a test file and its runner, the same for every runtime, and gives its path. */
export async function bundle(path) {
  const outfile = `${BUNDLES}/${path.replaceAll("/", ".").replace(/\.ts$/, ".js")}`;
  const contents = `
    import { runFile } from "./runtimes/inside/run-file.js";
    await runFile(${JSON.stringify(path)}, () => import(${JSON.stringify(`./${path}`)}));`;
  await build({
    stdin: { contents, resolveDir: "." },
    outfile,
    bundle: true,
    format: "esm",
    target: "es2022",
    keepNames: true,
    // The second copy is bundled, so it shares nothing with the one that the runtime loads.
    alias: { vitest: "./runtimes/inside/vitest.js", "kindred-ts-copy": "./dist/index.js" },
    // The tests and kindred-ts/laws must share one copy of fast-check.
    external: ["node:*", "fast-check"],
    plugins: [builtPackage],
    logLevel: "silent",
  });
  // Bun would otherwise follow the `paths` of the project's tsconfig.json, and load the source.
  writeFileSync(`${BUNDLES}/tsconfig.json`, "{}");
  return outfile;
}
