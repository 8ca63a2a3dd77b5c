import { ours, typicalImports } from "../bundles.js";

const budgets = {
  "a typed map": 5400,
  "an observable map": 6800,
  "a context": 5700,
  Option: 5500,
  "Task and gen": 9200,
  "a decoder": 15_800,
};

export function* figures() {
  for (const [job, names] of Object.entries(typicalImports)) yield [`bundle of ${job}`, ours(names), budgets[job]];
}
