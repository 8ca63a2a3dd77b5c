// Draws the charts of docs/performance.md. They are as narrow as a phone, so each label stands above its bar.
const WIDTH = 340;
const MIDDLE = WIDTH / 2;
const ROW = 36;
/** Where the first row starts, under the title and the upper axis. */
const TOP = 74;
/** The bars end at sixteen times, either way. */
const OCTAVES = 4;
const OCTAVE = 38;

const STYLE = `<style>
:root { --paper: #fff; --ink: #222; --grid: #ddd; --lead: #2b7bba; --loss: #c4601a }
@media (prefers-color-scheme: dark) { :root { --paper: #1b1b1f; --ink: #dfdfd6; --grid: #3c3f44; --lead: #5aa9e6; --loss: #f0944d } }
text { fill: var(--ink) }
</style>`;

const escaped = (label) => label.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const text = (x, y, anchor, label, more = "") =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}"${more}>${escaped(label)}</text>`;

/** The ratio at each octave, from `1/16×` to `16×`. */
function ticks(y) {
  return Array.from({ length: 2 * OCTAVES + 1 }, (_, index) => {
    const octave = index - OCTAVES;
    return text(
      MIDDLE + octave * OCTAVE,
      y,
      "middle",
      `${octave < 0 ? "1/" : ""}${2 ** Math.abs(octave)}×`,
      ' font-size="11"',
    );
  });
}

/** A row has its own piece of the grid, so that no line crosses a label. */
function row([label, ratio], index) {
  const length = Math.min(OCTAVES, Math.abs(Math.log2(ratio))) * OCTAVE;
  const [y, leads] = [TOP + index * ROW, ratio >= 1];
  const grid = Array.from({ length: 2 * OCTAVES + 1 }, (_, at) => `M${MIDDLE + (at - OCTAVES) * OCTAVE} ${y + 16}v16`);
  return [
    text(MIDDLE, y + 12, "middle", label),
    `<path d="${grid.join("")}" stroke="var(--grid)"/>`,
    `<rect x="${(leads ? MIDDLE : MIDDLE - length).toFixed(1)}" y="${y + 18}" width="${length.toFixed(1)}" height="12" fill="var(--${leads ? "lead" : "loss"})"/>`,
    `<path d="M${MIDDLE} ${y + 16}v16" stroke="var(--ink)"/>`,
    text(
      leads ? MIDDLE - 3 : MIDDLE + 3,
      y + 28,
      leads ? "end" : "start",
      `${ratio.toFixed(2)}×`,
      ' font-size="11" font-weight="bold"',
    ),
  ];
}

/**
 * A bar for each `[label, ratio]`, on a log scale: to the right where we lead, to the left where we lose.
 * @type {(title: string, bars: [label: string, ratio: number][]) => string}
 */
export function ratioChart(title, bars) {
  const bottom = TOP + bars.length * ROW;
  const parts = [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 44}" width="420" font-family="sans-serif" font-size="13">`,
    STYLE,
    '<rect width="100%" height="100%" fill="var(--paper)"/>',
    text(MIDDLE, 20, "middle", title, ' font-size="14" font-weight="bold"'),
    text(MIDDLE - 10, 44, "end", "← the peer is faster"),
    text(MIDDLE + 10, 44, "start", "we are faster →"),
    ...ticks(64),
    ...bars.flatMap(row),
    ...ticks(bottom + 12),
    text(MIDDLE, bottom + 34, "middle", "The peer's time ÷ our time (log scale)"),
    "</svg>",
  ];
  return `${parts.join("\n")}\n`;
}
