import { resolve } from "node:path";
import { defineConfig } from "vitest/config";

export default defineConfig({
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
