/** One problem, and the way to it from the top of the input. */
export interface DecodeIssue {
  readonly path: readonly PropertyKey[];
  readonly message: string;
}

/** Decoding stops looking once it has this many problems. */
export const MAX_ISSUES = 100;

/** What to print in place of another library's message, which may quote the rejected value. */
export const discreetly: WeakMap<DecodeIssue, string> = /* @__PURE__ */ new WeakMap();

function describe(issue: DecodeIssue): string {
  const steps = issue.path.map((step) => (typeof step === "number" ? `[${step}]` : `.${String(step)}`));
  const where = steps.join("").replace(/^\./, "");
  return `${where === "" ? "" : `${where}: `}${discreetly.get(issue) ?? issue.message}`;
}

/** Every problem with an input. Its message gives the first three, and never a value. */
export class DecodeError extends Error {
  override readonly name = "DecodeError";
  readonly issues: readonly DecodeIssue[];

  constructor(issues: readonly DecodeIssue[]) {
    super(issues.slice(0, 3).map(describe).join("; ") + (issues.length > 3 ? `; and ${issues.length - 3} more` : ""));
    this.issues = issues;
  }
}
