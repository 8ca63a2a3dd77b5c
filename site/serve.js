// Serves the built site on loopback, under the path that it was built for. `node serve.js 8080` takes another port than 4173.
import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, posix } from "node:path";
import { fileURLToPath } from "node:url";

const folder = fileURLToPath(new URL("dist", import.meta.url));
const types = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".svg": "image/svg+xml",
};

/** The built site's base, such as `/kindred-ts/`. Its pages name their style sheet by it. */
function builtBase() {
  try {
    return /href="([^"]*\/)assets\/style\./.exec(readFileSync(join(folder, "index.html"), "utf8"))[1];
  } catch (cause) {
    throw new Error("The site is not built. Run `npm run site`.", { cause });
  }
}

async function answer(base, { url }, response) {
  try {
    // Normalising from the root leaves no `..` in the path.
    const path = posix.normalize(decodeURIComponent(url.split("?")[0]).replaceAll("\\", "/").replace(/^\/*/, "/"));
    if (!path.startsWith(base)) throw new Error("The path is outside the site.");
    const file = path.slice(base.length) + (path.endsWith("/") ? "index.html" : "");
    const body = await readFile(join(folder, file));
    response.writeHead(200, { "content-type": types[extname(file)] ?? "application/octet-stream" }).end(body);
  } catch {
    const page = await readFile(join(folder, "404.html")).catch(() => "Not found");
    response.writeHead(404, { "content-type": "text/html" }).end(page);
  }
}

/**
 * Port 0 takes any free port.
 * @param {number} port
 * @returns {Promise<{ origin: string, base: string, close: () => void }>}
 */
export function serve(port) {
  const base = builtBase();
  const server = createServer((request, response) => void answer(base, request, response));
  return new Promise((resolve, reject) => {
    server.on("error", reject).listen(port, "127.0.0.1", () => {
      resolve({
        origin: `http://127.0.0.1:${server.address().port}`,
        base,
        close: () => server.close().closeAllConnections(),
      });
    });
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { origin, base } = await serve(Number(process.argv[2] ?? 4173));
  console.log(`The site is at ${origin}${base}`);
}
