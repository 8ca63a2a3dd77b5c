import { dirname, resolve } from "node:path";
import { defineConfig, type Plugin } from "vitest/config";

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

export default defineConfig({
  plugins: [secondCopy],
  resolve: {
    alias: [
      { find: /^kindred-ts$/, replacement: resolve("src/index.ts") },
      { find: /^kindred-ts\/laws$/, replacement: resolve("src/laws/index.ts") },
    ],
  },
  test: {
    include: ["test/**/*.test.ts"],
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 240_000,
    execArgv: ["--expose-gc"],
    coverage: {
      include: ["src/**"],
      reporter: ["text-summary", "json"],
      thresholds: { lines: 95, functions: 95, branches: 90 },
    },
  },
});
