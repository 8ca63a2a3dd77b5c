// Serves the built site on loopback. `node serve.js 8080` takes another port than 4173.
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

async function answer({ url }, response) {
  try {
    // Normalising from the root leaves no `..` in the path.
    const path = posix.normalize(decodeURIComponent(url.split("?")[0]).replaceAll("\\", "/").replace(/^\/*/, "/"));
    const file = path.endsWith("/") ? `${path}index.html` : path;
    const body = await readFile(join(folder, file));
    response.writeHead(200, { "content-type": types[extname(file)] ?? "application/octet-stream" }).end(body);
  } catch {
    const page = await readFile(join(folder, "404.html")).catch(() => "The site is not built. Run `npm run site`.");
    response.writeHead(404, { "content-type": "text/html" }).end(page);
  }
}

/**
 * Port 0 takes any free port.
 * @param {number} port
 * @returns {Promise<{ origin: string, close: () => void }>}
 */
export function serve(port) {
  const server = createServer((request, response) => void answer(request, response));
  return new Promise((resolve, reject) => {
    server.on("error", reject).listen(port, "127.0.0.1", () => {
      resolve({
        origin: `http://127.0.0.1:${server.address().port}`,
        close: () => server.close().closeAllConnections(),
      });
    });
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { origin } = await serve(Number(process.argv[2] ?? 4173));
  console.log(`The site is at ${origin}/`);
}
