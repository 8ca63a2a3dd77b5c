import { ours, typicalImports } from "../bundles.js";

const budgets = {
  "a typed map": 4600,
  "an observable map": 5600,
  "a context": 5100,
  Option: 5000,
  "Task and gen": 7900,
  "a decoder": 13_000,
};

export function* figures() {
  for (const [job, names] of Object.entries(typicalImports)) yield [`bundle of ${job}`, ours(names), budgets[job]];
}
