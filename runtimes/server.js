import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { builtinModules } from "node:module";
import { buildSync } from "esbuild";
import { BUNDLES } from "./bundle.js";
import { standInFor } from "./node-modules.js";

const standIns = Object.fromEntries(builtinModules.map((name) => [`node:${name}`, `/node:${name}`]));
// Only the tests get stand-ins: if the package imports one of Node's modules, it fails to load.
const imports = {
  "fast-check": "/fast-check",
  "kindred-ts": "/dist/index.js",
  "kindred-ts/map": "/dist/map.js",
  "kindred-ts/compiled": "/dist/compiled/index.js",
  "kindred-ts/laws": "/dist/laws/index.js",
};
const importMap = { imports, scopes: { [`/${BUNDLES}/`]: standIns } };
const page = `<!doctype html><script type="importmap">${JSON.stringify(importMap)}</script>`;

async function contentOf(path) {
  if (path === "") return page;
  if (Object.hasOwn(standIns, path)) return standInFor(path);
  if (path.startsWith("dist/") || path.startsWith(`${BUNDLES}/`)) return readFile(path);
  if (path !== "fast-check") throw new Error(`${path} is not served.`);
  return buildSync({ entryPoints: [path], bundle: true, format: "esm", write: false }).outputFiles[0].text;
}

/** Serves a blank page, the package and the bundles on the loopback interface while `use` runs with the address. */
export async function serving(use) {
  const server = createServer((request, response) => {
    const path = new URL(request.url, "http://localhost").pathname.slice(1);
    const type = path === "" ? "text/html" : "text/javascript";
    contentOf(path).then(
      (content) => response.writeHead(200, { "content-type": type, "cache-control": "max-age=3600" }).end(content),
      () => response.writeHead(404).end(),
    );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    return await use(`http://127.0.0.1:${server.address().port}/`);
  } finally {
    server.close();
    server.closeAllConnections();
  }
}
