import { ours, typicalImports } from "../bundles.js";

const budgets = {
  "a typed map": 5400,
  "an observable map": 6800,
  "a context": 5700,
  Option: 5800,
  "Task and gen": 9900,
  "a decoder": 18_000,
};

export function* figures() {
  for (const [job, names] of Object.entries(typicalImports)) yield [`bundle of ${job}`, ours(names), budgets[job]];
}
