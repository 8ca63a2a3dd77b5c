// `npm run bench:report` writes the latest results into docs/performance.md, between each table's markers.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { format } from "prettier";
import { ratioChart } from "./chart.js";
import { markdown } from "./table.js";

const here = (path) => new URL(path, import.meta.url);
const resultsOf = (suite) =>
  existsSync(here(`results/${suite}.json`))
    ? JSON.parse(readFileSync(here(`results/${suite}.json`), "utf8"))
    : undefined;

// `<!-- maps: 1,000 keys -->` stands for the table of the suite `maps` that has that title.
const page = readFileSync(here("../docs/performance.md"), "utf8").replaceAll(
  /(<!-- ([\w-]+): (.+?) -->)[^]*?<!-- end -->/g,
  (old, marker, suite, wanted) => {
    const tables = resultsOf(suite)?.tables;
    if (!tables) return old;
    const table = tables.find(({ title }) => title === wanted);
    if (!table) throw new Error(`The suite ${suite} has no table '${wanted}'`);
    return `${marker}\n\n${markdown(table)}\n<!-- end -->`;
  },
);
writeFileSync(here("../docs/performance.md"), await format(page, { parser: "markdown" }));

/** For each figure of a table, the best comparable peer's against ours. */
function bars({ title, rows }, skipped) {
  const [[, own], ...others] = Object.entries(rows);
  const peers = others.filter(([name]) => !/^MapK|native|^plain/.test(name));
  return Object.keys(own)
    .filter((figure) => !skipped.test(figure))
    .map((figure) => {
      const [name, row] = peers.filter(([, each]) => figure in each).sort(([, a], [, b]) => a[figure] - b[figure])[0];
      return [`${/keys$/.test(title) ? `${title}, ` : ""}${figure} (${name})`, row[figure] / own[figure]];
    });
}

const charts = {
  maps: resultsOf("maps")?.tables,
  toolkit: [resultsOf("effects")?.tables[0], resultsOf("derivation")?.tables[0]],
};
mkdirSync(here("../docs/charts"), { recursive: true });
for (const [name, tables] of Object.entries(charts).filter(([, all]) => all?.every(Boolean))) {
  const chart = ratioChart(
    "The fastest peer's time, against ours",
    tables.flatMap((table) => bars(table, /^write/)),
  );
  writeFileSync(here(`../docs/charts/${name}.svg`), chart);
}
