// Step 6: the goals that a branch is in the middle of. `../checker/path.ts` gives the reasons.
import { mentioned, type Node } from "../../token/node.js";

interface Visit {
  readonly text: string;
  readonly constructors: ReadonlySet<string>;
  readonly size: number;
}

export interface Path {
  readonly open: readonly Visit[];
  readonly knots: ReadonlySet<string>;
}

export const START: Path = { open: [], knots: /* @__PURE__ */ new Set() };

const visits: WeakMap<Node, Visit> = /* @__PURE__ */ new WeakMap();

function visitOf(goal: Node): Visit {
  if (!visits.has(goal)) {
    const nodes = [goal];
    for (const node of nodes) nodes.push(...node.args);
    const constructors = new Set(Array.from(mentioned(goal), (node) => node.name));
    visits.set(goal, { text: goal.key, constructors, size: nodes.length });
  }
  return visits.get(goal)!;
}

export function enter(path: Path, goal: Node): Path {
  return { ...path, open: [...path.open, visitOf(goal)] };
}

export function defer(path: Path): Path {
  return { ...path, knots: new Set([...path.knots, ...path.open.map((visit) => visit.text)]) };
}

/** The path on which a description's parts are searched. A recursive type's are by name. */
export function inside(path: Path, goal: Node, subject: Node): Path {
  if (subject.args.length > 0) return path;
  const knots = subject.shape!.recursive ? new Set([...path.knots, goal.key]) : path.knots;
  return { open: path.open.filter((visit) => !visit.constructors.has(subject.name)), knots };
}

export function deadEnd(goal: Node, path: Path): string | undefined {
  if (path.open.some((visit) => visit.text === goal.key)) return `Cyclic givens for ${goal.text}`;
  const now = visitOf(goal);
  const outgrows = ({ size, constructors }: Visit): boolean =>
    size < now.size &&
    constructors.size === now.constructors.size &&
    [...constructors].every((name) => now.constructors.has(name));
  return path.open.some(outgrows) ? `Endless search for ${goal.text}` : undefined;
}
