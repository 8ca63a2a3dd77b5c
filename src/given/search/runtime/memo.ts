// Makes the search cost as much as the program has goals, and not as much as it has paths. It changes no answer.
//
// The path matters only to a goal that can meet an open goal again, or outgrow one. So each outcome is kept with
// the goals of that sort which its search met, and it serves on any path that says the same of them. In most
// programs there are none.
import { getOrMake } from "../../../support/get-or-make.js";
import type { TokenNode } from "../../token/node.js";
import type { Outcome } from "./outcome.js";
import { deadEnd, outgrows, type OpenGoal, type Path } from "./path.js";

/** The watched goals that a search met, by key. One `loops` if it was a knot or a dead end, or led to one. */
export type Watched = Map<string, OpenGoal & { readonly loops?: boolean }>;

export interface Remembered {
  readonly key: string;
  readonly outcome: Outcome;
  readonly watched: Watched;
  /** What the path said of each watched goal. */
  readonly verdicts: string;
}

export type Memo = WeakMap<TokenNode, Remembered[]>;

function verdictsOn(path: Path, watched: Watched): string {
  return Array.from(watched.values(), (goal) => [path.knots.has(goal.key), deadEnd(goal, path)]).join();
}

export function recall(memo: Memo, goal: TokenNode, key: string, path: Path): Remembered | undefined {
  return memo.get(goal)?.find((each) => each.key === key && each.verdicts === verdictsOn(path, each.watched));
}

/** `watched` holds what the goal's needs met. The goal joins them if it too could depend on the path. */
export function remember(
  memo: Memo,
  goal: TokenNode,
  open: OpenGoal,
  path: Path,
  outcome: Outcome,
  watched: Watched,
): Remembered {
  const loops = [...watched.values()].some((each) => each.loops);
  // Where this goal outgrows no open one, neither does a smaller one like it.
  for (const [key, each] of watched) if (!each.loops && outgrows(open, each)) watched.delete(key);
  // Only a goal in which a name stands twice can outgrow another.
  if (loops || open.size > open.constructors.size) watched.set(open.key, { ...open, loops });
  forgetTied(goal, outcome, watched);
  const entry = { key: open.key, outcome, watched, verdicts: verdictsOn(path, watched) };
  getOrMake(memo, goal, () => []).push(entry);
  return entry;
}

/** Adds what a need met to what its goal has met. */
export function passUp(from: Watched, to: Watched): void {
  for (const [key, goal] of from) if (!to.get(key)?.loops) to.set(key, goal);
}

/** A recursive type's knots are tied once it is derived, so what holds the type need not watch them. */
function forgetTied({ args: [subject] }: TokenNode, outcome: Outcome, watched: Watched): void {
  if (outcome.status !== "found" || outcome.by!.tier !== "derived" || !subject!.shape!.recursive) return;
  for (const [key, { constructors }] of watched) if (constructors.has(subject!.name)) watched.delete(key);
}
