import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

/** The minified and gzipped size of a module, in bytes. */
export function bundleSize(contents) {
  const stdin = { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) };
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

export const ours = (names) => bundleSize(`export { ${names} } from "../dist/index.js";`);

export const typicalImports = {
  "a typed map": "MapK, key",
  "an observable map": "ObservableMapK, key",
  "a context": "Context, middleware, namedKey, pipeline",
  Option: "Option",
  "Task and gen": "Task, gen",
  "a decoder": "Arr, Decoder, Int, Str, struct, summon",
};
