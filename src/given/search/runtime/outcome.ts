// What a search comes to: a plan, or a failure.
import type { TokenNode } from "../../token/node.js";
import { NEEDED_BY } from "../messages.js";
import type { Candidate } from "./places.js";

/** A plan for an instance. With no candidate it is a knot: the goal is being built further up. */
export interface Found {
  readonly status: "found";
  /** The goal, with its holes filled. */
  readonly goal: TokenNode;
  /** The key that it was asked under, by which a knot finds it. */
  readonly key: string;
  readonly by?: Candidate;
  /** One for each need or part, and `undefined` where a need is met by absence. */
  readonly needs: readonly (Found | undefined)[];
  /** A name that two different tokens in this step share. */
  readonly clash?: string | undefined;
  /** For a `derives` type: the plan for its body. It is added once the search is over. */
  body?: Found;
}

export interface Failure {
  /** `"unmet"` is missing too, but no later candidate may answer in its place. Services fail so. */
  readonly status: "missing" | "ambiguous" | "unmet";
  readonly why: string;
  /** The goals that needed it: ", needed by Show<Arr<Email>>". */
  readonly trail: string;
  /** The same way down, spelled in fields: ".emails[]". */
  readonly route: string;
  /** The candidate that came to this, if the goal had one. */
  readonly by?: Candidate;
}

export type Outcome = Found | Failure;

export function fails(status: Failure["status"], why: string): Failure {
  return { status, why, trail: "", route: "" };
}

/** A need's failure, as the failure of the goal that had the need. */
export function neededBy(failure: Failure, goal: TokenNode): Failure {
  const segment = goal.args[0]?.definition.segment ?? "";
  return { ...failure, trail: failure.trail + NEEDED_BY + goal.text, route: segment + failure.route };
}

export function messageOf({ why, trail }: Failure): string {
  return why + trail;
}
