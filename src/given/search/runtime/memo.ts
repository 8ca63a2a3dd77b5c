// Makes the search cost as much as the program has goals, and not as much as it has paths. It changes no answer.
//
// Where `Db` and `Queue` both need `Log`, the outcome for `Log` is kept and used twice. That is right unless the search
// for `Log` met a goal whose fate depends on the path: one that is open further up, or that could outgrow an open one.
// Such a goal is *watched*. In most programs there are none.
//
// Say `A` needs `B`, and `B` needs `MaybeGiven(A)`. Under `A`, `B` finds `A` cyclic, and is built without it. Asked by
// itself, `B` must get an `A`. So the first outcome is kept with the note "`A` was cyclic", and `recall` gives it only
// on a path where `A` is cyclic again.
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
  /** What the path said of each watched goal: that it was a knot, a dead end, or neither. */
  readonly verdicts: string;
}

export type Memo = WeakMap<TokenNode, Remembered[]>;

function verdictsOn(path: Path, watched: Watched): string {
  return Array.from(watched.values(), (goal) => [path.knots.has(goal.key), deadEnd(goal, path)]).join();
}

/** An outcome that was kept for this goal, if this path says the same of all that its search watched. */
export function recall(memo: Memo, goal: TokenNode, key: string, path: Path): Remembered | undefined {
  return memo.get(goal)?.find((each) => each.key === key && each.verdicts === verdictsOn(path, each.watched));
}

/** Keeps an outcome. `watched` holds what the goal's needs met. The goal joins them if it too could depend on the path. */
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
  forgetTied(goal, outcome, watched, path);
  const entry = { key: open.key, outcome, watched, verdicts: verdictsOn(path, watched) };
  getOrMake(memo, goal, () => []).push(entry);
  return entry;
}

/** Adds what a need met to what its goal has met. */
export function passUp(from: Watched, to: Watched): void {
  for (const [key, goal] of from) if (!to.get(key)?.loops) to.set(key, goal);
}

/** A recursive type's knots are tied once it is derived, so what holds the type need not watch them. */
function forgetTied({ args: [subject, other] }: TokenNode, outcome: Outcome, watched: Watched, path: Path): void {
  if (other || outcome.status !== "found" || outcome.by!.tier !== "derived") return;
  if (subject!.args.length > 0 || !subject!.shape?.recursive) return;
  // A knot further up may hold this type too, as `Tree<Doc>` does where `Doc` holds a `Tree<Doc>`.
  for (const [key, { constructors }] of watched)
    if (constructors.has(subject!.name) && !path.knots.has(key)) watched.delete(key);
}
