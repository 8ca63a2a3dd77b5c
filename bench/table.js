/** Three significant digits. */
export function figure(value) {
  return Number.isInteger(value) ? value.toLocaleString("en") : Number(value.toPrecision(3)).toLocaleString("en");
}

/** Prints `{ title, unit, rows }` as Markdown. With `ratios`, each cell is also shown against the first row. */
export function markdown({ title, unit, rows, ratios = true }) {
  const columns = [...new Set(Object.values(rows).flatMap(Object.keys))];
  const [first] = Object.values(rows);
  const cell = (row, column) => {
    if (row[column] === undefined) return "";
    const ratio = ratios && row !== first && first[column] ? ` (${(row[column] / first[column]).toFixed(2)}×)` : "";
    return figure(row[column]) + ratio;
  };
  const lines = [
    [unit, ...columns],
    ["---", ...columns.map(() => "---:")],
    ...Object.entries(rows).map(([name, row]) => [name, ...columns.map((column) => cell(row, column))]),
  ];
  return `**${title}**\n\n${lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n")}\n`;
}
