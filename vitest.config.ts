import { dirname, resolve } from "node:path";
import { defineConfig, type Plugin, type TestProjectInlineConfiguration } from "vitest/config";

/** Resolves `kindred-ts-copy` to the source again. The query on each module keeps the two copies apart. */
const secondCopy: Plugin = {
  name: "second-copy",
  enforce: "pre",
  resolveId(path, importer) {
    if (path === "kindred-ts-copy") return `${resolve("src/index.ts")}?copy`;
    if (!importer?.endsWith("?copy") || !path.startsWith(".")) return undefined;
    return `${resolve(dirname(importer), path.replace(/\.js$/, ".ts"))}?copy`;
  },
};

/** Tests of the tooling, and slow ones in which a second copy would meet nothing new. */
const NOT_AGAIN = [
  "test/{project,package}/**",
  "test/given/agreement.test.ts",
  "test/laws/{premises,wrong}.test.ts",
  "test/map/{memory,listener-loop}.test.ts",
  "test/typeclass/monads.test.ts",
];

// These start compilers or other programs, search very deep, or install the package, so `npm run test:slow` runs them.
const AGREEMENT = ["test/given/agreement.test.ts"];
const COMPILING = [
  "test/given/depth.test.ts",
  "test/project/{examples,harness,schema-consumers,short-errors,exercises,judge,large-model,learn}.test.ts",
];
const INSTALLED = ["test/project/consumer.test.ts"];
const RELEASED = ["test/project/released.test.ts"];
/** The folders whose tests summon derived instances. */
const DERIVING = ["test/{codec,data,given,laws,saved,structure,typeclass}/**/*.test.ts"];
const EVERY_TEST = ["test/**/*.test.ts"];

/** A run of tests in which `kindred-ts` means the module `entry`. */
function project(name: string, entry: string, include: string[], exclude: string[]): TestProjectInlineConfiguration {
  const alias = [
    { find: /^kindred-ts$/, replacement: resolve(entry) },
    { find: /^kindred-ts\/map$/, replacement: resolve("src/map.ts") },
    { find: /^kindred-ts\/compiled$/, replacement: resolve("src/compiled/index.ts") },
    { find: /^kindred-ts\/laws$/, replacement: resolve("src/laws/index.ts") },
  ];
  const limits = { maxWorkers: 2, testTimeout: 240_000, hookTimeout: 480_000, execArgv: ["--expose-gc"] };
  return {
    plugins: [secondCopy],
    resolve: { alias },
    // A worker loads the library once for all its files, which saves a third of the time.
    test: { name, include, exclude: [...exclude, "**/node_modules/**", "test/released/**"], isolate: false, ...limits },
  };
}

export default defineConfig({
  test: {
    projects: [
      project("one copy", "src/index.ts", EVERY_TEST, [...AGREEMENT, ...COMPILING, ...INSTALLED, ...RELEASED]),
      project("agreement", "src/index.ts", AGREEMENT, []),
      project("compiling", "src/index.ts", COMPILING, []),
      project("two copies", "test/two-copies.ts", EVERY_TEST, NOT_AGAIN),
      project("compiled", "test/under-compiled.ts", DERIVING, [...NOT_AGAIN, "test/compiled/**"]),
      project("installed", "src/index.ts", INSTALLED, []),
      project("released", "src/index.ts", RELEASED, []),
    ],
    coverage: {
      include: ["src/**/*.ts"],
      reporter: ["text-summary", "json"],
      thresholds: { lines: 95, functions: 95, branches: 90 },
    },
  },
});
