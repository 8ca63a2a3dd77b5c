// What derivation needs to know of a description: its parts, and the way down to one that fails.
import type { PartNode, TokenNode } from "../../token/node.js";
import { NEEDED_BY } from "../messages.js";
import { neededBy, type Failure } from "./outcome.js";
import type { Candidate } from "./places.js";

/** What a rule of this tier needs the class for: the subject's parts, or its supertype. `derives` shows no parts. */
export function partsFor({ tier }: Candidate, subject: TokenNode): readonly PartNode[] {
  const { supertype, body } = subject.definition;
  if (tier === "supertype") return [{ label: "", node: subject.args[0] ?? supertype! }];
  return body ? [] : subject.shape!.parts;
}

/** A part's failure, as that of the whole: "No given Show<Email>, needed by User.emails[]". */
export function partFailed(failure: Failure, goal: TokenNode, label: string): Failure {
  if (label === "") return neededBy(failure, goal);
  const route = `.${label}${failure.route}`;
  return { ...failure, trail: NEEDED_BY + goal.args[0]!.text + route, route };
}
