const ROW = 20;
const LABELS = 330;
const HALF = 200;
/** The bars end at sixteen times, either way. */
const OCTAVES = 4;

/** A bar for each `[label, ratio]`, on a log scale: to the right where we lead, to the left where we lose. */
export function ratioChart(title, bars) {
  const [middle, height] = [LABELS + HALF, (bars.length + 3) * ROW];
  const rows = bars.map(([label, ratio], index) => {
    const length = (Math.min(OCTAVES, Math.abs(Math.log2(ratio))) / OCTAVES) * HALF;
    const [y, leads] = [(index + 2) * ROW, ratio >= 1];
    return `<text x="${LABELS - 10}" y="${y + 13}" text-anchor="end">${label}</text>
<rect x="${(leads ? middle : middle - length).toFixed(1)}" y="${y + 2}" width="${length.toFixed(1)}" height="${ROW - 5}" fill="${leads ? "#2b7bba" : "#d1702c"}"/>
<text x="${leads ? middle - 6 : middle + 6}" y="${y + 13}" text-anchor="${leads ? "end" : "start"}">${ratio.toFixed(2)}×</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${middle + HALF + 10} ${height}" width="${middle + HALF + 10}" font-family="sans-serif" font-size="12">
<rect width="100%" height="100%" fill="white"/>
<text x="10" y="22" font-size="14" font-weight="bold">${title}</text>
${rows.join("\n")}
<line x1="${middle}" x2="${middle}" y1="${2 * ROW}" y2="${height - ROW}" stroke="black"/>
</svg>
`;
}
