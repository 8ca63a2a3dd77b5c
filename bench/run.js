// `npm run bench` runs every suite; `npm run bench -- maps` runs one. Results go to bench/results.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { markdown } from "./table.js";

const here = (path) => new URL(path, import.meta.url);
const all = readdirSync(here("suites")).map((file) => file.replace(".js", ""));
const wanted = process.argv.length > 2 ? process.argv.slice(2) : all;
const machine = `${cpus()[0].model.trim()}, ${cpus().length} cores, Node ${process.versions.node}`;

mkdirSync(here("results"), { recursive: true });
for (const name of wanted) {
  if (!all.includes(name)) throw new Error(`No suite '${name}'. There are: ${all.join(", ")}`);
  const tables = [];
  for await (const table of (await import(`./suites/${name}.js`)).tables()) {
    console.log(markdown(table));
    tables.push(table);
  }
  writeFileSync(here(`results/${name}.json`), JSON.stringify({ machine, tables }));
}
