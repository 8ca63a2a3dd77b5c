import { ours, typicalImports } from "../bundles.js";

const budgets = {
  "a typed map": 5000,
  "an observable map": 5600,
  "a context": 5100,
  Option: 5500,
  "Task and gen": 9200,
  "a decoder": 15_000,
};

export function* figures() {
  for (const [job, names] of Object.entries(typicalImports)) yield [`bundle of ${job}`, ours(names), budgets[job]];
}
