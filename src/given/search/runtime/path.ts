// Step 6: the goals that a branch is in the middle of, which is how a search knows that it will not end.
import type { TokenNode } from "../../token/node.js";
import { GivenError } from "../given-error.js";
import { CYCLIC, ENDLESS } from "../messages.js";

/** What the path keeps of a goal. For `Show<Arr<Num>>`: its key, the three names, and the size 3. */
export interface OpenGoal {
  readonly key: string;
  readonly constructors: ReadonlySet<string>;
  readonly size: number;
}

export interface Path {
  readonly open: readonly OpenGoal[];
  /** The keys of the goals that lie beyond a by-name need, or a recursive type. Meeting one again ties a knot. */
  readonly knots: ReadonlySet<string>;
}

export const START: Path = { open: [], knots: /* @__PURE__ */ new Set() };

/** How deeply one token may nest, as in `Arr(Arr(…))`. Only one that a loop builds at run time comes near it. */
const MAX_TOKEN_DEPTH = 1000;

export function openGoalOf(goal: TokenNode, key: string): OpenGoal {
  const constructors = new Set<string>();
  let size = 0;
  for (
    let level: readonly TokenNode[] = [goal], depth = 0;
    level.length > 0;
    level = level.flatMap((node) => node.args)
  ) {
    if (depth++ > MAX_TOKEN_DEPTH)
      throw new GivenError("tooDeep", goal.name, `A token is nested over ${MAX_TOKEN_DEPTH} levels deep`);
    for (const { name } of level) constructors.add(name);
    size += level.length;
  }
  return { key, constructors, size };
}

/** The path beyond a by-name need. */
export function defer(path: Path): Path {
  return { ...path, knots: new Set([...path.knots, ...path.open.map(({ key }) => key)]) };
}

/**
 * The path on which a description's parts are searched. It forgets the goals that only led to a named type, such
 * as `Show<Arr<User>>` for `User`. The parts of a recursive type are by name.
 */
export function inside(path: Path, key: string, subject: TokenNode): Path {
  const { generic } = subject.definition;
  if (subject.args.length > 0 && !generic) return path;
  // For a generic type, the goals that led to it are those that hold it at these arguments.
  const ledHere = (goal: OpenGoal): boolean =>
    generic ? generic.isIn(subject, goal.key) : goal.constructors.has(subject.name);
  const knots = (generic?.loops ?? subject.shape?.recursive) ? new Set(path.knots).add(key) : path.knots;
  return { open: path.open.filter((each) => !ledHere(each)), knots };
}

/** How the error starts, for a dead end. Inside `C<Box<X>>`, that goal is cyclic, and `C<Box<Box<X>>>` is endless. */
export function deadEnd(now: OpenGoal, { open }: Path): string | undefined {
  if (open.some(({ key }) => key === now.key)) return CYCLIC;
  return open.some((earlier) => outgrows(now, earlier)) ? ENDLESS : undefined;
}

/** Whether `now` is larger than `earlier`, and made of the same constructors. */
export function outgrows(now: OpenGoal, { size, constructors }: OpenGoal): boolean {
  return (
    size < now.size &&
    constructors.size === now.constructors.size &&
    [...constructors].every((name) => now.constructors.has(name))
  );
}
