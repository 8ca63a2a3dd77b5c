// How a runtime hands its results back: as one marked line on its console.
const MARK = "kindred-ts report: ";

/** @typedef {{ name: string, state: "passed" | "failed" | "skipped", detail: string }} Outcome */

/** Prints the outcomes of one test file, inside the runtime. */
export function printReport(outcomes) {
  console.log(MARK + JSON.stringify(outcomes));
}

/**
 * The outcomes in what a test file printed. A crash, or the lack of a report, is one more failure.
 * @returns {Outcome[]}
 */
export function readReport(name, { ok, output }) {
  const lines = output.split("\n");
  const report = lines.find((line) => line.startsWith(MARK));
  const outcomes = report === undefined ? [] : JSON.parse(report.slice(MARK.length));
  if (ok && outcomes.length > 0) return outcomes;
  const rest = lines.filter((line) => line !== report);
  return [...outcomes, { name, state: "failed", detail: ["The file did not run to a clean end.", ...rest].join("\n") }];
}
