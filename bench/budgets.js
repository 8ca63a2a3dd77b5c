// The figures that repeat exactly, held to their budgets by `npm run test:slow`. It needs no peer.
// Each file of `budgets/` yields `[name, figure, budget]`. `node bench/budgets.js bundles` runs one of them.
import { readdirSync } from "node:fs";

const all = readdirSync(new URL("budgets", import.meta.url)).map((file) => file.replace(".js", ""));

for (const area of process.argv.length > 2 ? process.argv.slice(2) : all) {
  const { figures } = await import(`./budgets/${area}.js`);
  for (const [name, figure, budget] of figures()) {
    const within = figure <= budget;
    console.log(`${within ? "ok  " : "OVER"} ${String(name)}: ${String(figure)} of ${String(budget)}`);
    if (!within) process.exitCode = 1;
  }
}
