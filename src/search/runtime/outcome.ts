import type { Node } from "../../token/node.js";
import type { Candidate } from "./places.js";

/** A plan for an instance. With no candidate it is a knot: the goal is being built further up. */
export interface Found {
  readonly status: "found";
  /** The goal, with its holes filled. */
  readonly goal: Node;
  readonly by?: Candidate;
  /** One for each need or part, and `undefined` where a need is met by absence. */
  readonly needs: readonly (Found | undefined)[];
  /** A name that two different tokens in this step share. */
  readonly clash?: string | undefined;
}

export interface Failure {
  readonly status: "missing" | "ambiguous";
  readonly why: string;
  /** The goals that needed it. */
  readonly trail: string;
  /** The same way down, spelled in fields. */
  readonly route: string;
}

export type Outcome = Found | Failure;

export function fails(status: Failure["status"], why: string): Failure {
  return { status, why, trail: "", route: "" };
}

/** A need's failure, as the failure of the goal that had the need. */
export function neededBy(failure: Failure, goal: Node): Failure {
  const step = (goal.args.length === 1 && goal.args[0]!.definition.segment) || "";
  return { ...failure, trail: `${failure.trail}, needed by ${goal.text}`, route: step + failure.route };
}

export function partFailed(failure: Failure, goal: Node, label: string): Failure {
  if (label === "") return neededBy(failure, goal);
  const route = `.${label}${failure.route}`;
  return { ...failure, trail: `, needed by ${goal.args[0]!.text}${route}`, route };
}
