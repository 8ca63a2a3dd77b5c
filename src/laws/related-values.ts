// Finds values that meet a law's premise, such as two strings that an instance calls equal. Two random values almost
// never do. So it makes small changes to one value until the premise holds between the two.
import * as fc from "fast-check";
import { clamp, replay, type Draw, type Sample } from "./draws.js";
import { asShrinks, tossCoin, type Shrinks } from "./fast-check-versions.js";

/** How many small changes are tried, in search of one related value. */
const TRIES = 40;

/** Caps shrinking. Values that must stay within a tolerance shrink only a little at a time, for millions of steps. */
const MAX_SHRINKS = 60;

/** How far a draw is moved. 32 is the distance between a capital letter and its small one. */
const DISTANCES = [1n, 1n, 1n, 32n, 32n, 32n, 2n, 10n];

/** A change of the draw at `at`, in a direction. */
interface Move {
  readonly at: number;
  readonly up: boolean;
}

/** Finds a chain of values in which the premise holds between each and the one before. Such values are "related". */
class Search<T> {
  /** The last move that found a related value. Repeating it finds where "equal within 0.01" is not transitive. */
  private lastSuccess: Move | undefined;

  constructor(
    private readonly arbitrary: fc.Arbitrary<T>,
    private readonly premise: (a: T, b: T) => boolean,
    private readonly random: fc.Random,
  ) {}

  /** A value that is related to `from` and differs from it, or else a copy of it. */
  relativeOf(from: Sample<T>): Sample<T> {
    const furthest = this.lastSuccess && tossCoin(this.random) ? this.furthest(from, this.lastSuccess, from) : from;
    if (furthest !== from) return furthest;
    let fallback: Sample<T> | undefined;
    for (let tried = 0; tried < TRIES && from.draws.length > 0; tried++) {
      const move = { at: this.random.nextInt(0, from.draws.length - 1), up: tossCoin(this.random) };
      const changed = this.change(from, move);
      if (changed === undefined || !this.related(from, changed)) continue;
      fallback = changed;
      if (fc.stringify(changed.made.value) === fc.stringify(from.made.value)) continue;
      this.lastSuccess = move;
      return tossCoin(this.random) ? changed : this.furthest(from, move, changed);
    }
    return fallback ?? replay(this.arbitrary, this.random, from.draws);
  }

  private related(a: Sample<T>, b: Sample<T>): boolean {
    try {
      return this.premise(a.made.value, b.made.value);
    } catch {
      // The law gets these values and throws too, which reports them.
      return true;
    }
  }

  private change(from: Sample<T>, move: Move): Sample<T> | undefined {
    const draw = from.draws[move.at]!;
    const choice = this.random.nextInt(0, DISTANCES.length + 4);
    const distance = DISTANCES[choice];
    if (distance !== undefined) return this.set(from, move.at, draw.value + (move.up ? distance : -distance));
    if (choice === DISTANCES.length) return this.set(from, move.at, move.up ? -draw.value : 0n);
    if (choice === DISTANCES.length + 1) return this.set(from, move.at, this.random.nextBigInt(draw.min, draw.max));
    const swapped = swapItems(from.draws, move.at, tossCoin(this.random) ? 1 : this.random.nextInt(2, 3));
    return swapped && replay(this.arbitrary, this.random, swapped);
  }

  private set({ draws }: Sample<T>, at: number, wanted: bigint): Sample<T> | undefined {
    const draw = draws[at]!;
    const value = clamp(wanted, draw);
    if (value === draw.value) return undefined;
    const script = draws.map((each, index) => (index === at ? { ...draw, value } : each));
    return replay(this.arbitrary, this.random, script, value < draw.value ? "skip" : "insert");
  }

  /** Moves one draw as far as the premise allows, by bisection. With "within 0.01", it finds the value 0.01 away. */
  private furthest(from: Sample<T>, { at, up }: Move, found: Sample<T>): Sample<T> {
    const draw = from.draws[at];
    if (draw === undefined) return found;
    let [inside, outside] = [draw.value, up ? draw.max + 1n : draw.min - 1n];
    while (outside - inside > 1n || inside - outside > 1n) {
      const middle = (inside + outside) / 2n;
      const changed = this.set(from, at, middle)!;
      if (this.related(from, changed)) [inside, found] = [middle, changed];
      else outside = middle;
    }
    return found;
  }
}

/**
 * Swaps two neighbouring items of a collection. An item is taken to start at `at`, and the next one at the
 * `stride`th later draw from the same range. So a stride of 2 swaps two pairs of strings.
 */
function swapItems(draws: readonly Draw[], at: number, stride: number): Draw[] | undefined {
  const { min, max } = draws[at]!;
  const starts = draws.flatMap((draw, index) => (index >= at && draw.min === min && draw.max === max ? [index] : []));
  const [middle, end = draws.length] = [starts[stride], starts[stride * 2]];
  if (middle === undefined) return undefined;
  return [...draws.slice(0, at), ...draws.slice(middle, end), ...draws.slice(at, middle), ...draws.slice(end)];
}

/** Lists of `count` values, in which `premise` most often holds between each value and the next. */
export class RelatedValues<T> extends fc.Arbitrary<T[]> {
  constructor(
    private readonly source: fc.Arbitrary<T>,
    private readonly count: number,
    private readonly premise: (a: T, b: T) => boolean,
  ) {
    super();
  }

  generate(random: fc.Random): fc.Value<T[]> {
    const search = new Search(this.source, this.premise, random);
    const samples = [replay(this.source, random, [])];
    while (samples.length < this.count) samples.push(search.relativeOf(samples.at(-1)!));
    return together({ members: samples.map(({ made }) => made), shrunk: 0 });
  }

  canShrinkWithoutContext(_value: unknown): _value is T[] {
    return false;
  }

  shrink(_values: T[], context: Together<T>): Shrinks<T[]> {
    return asShrinks(this.shrinks(context));
  }

  private *shrinks({ members, shrunk }: Together<T>): Generator<fc.Value<T[]>> {
    if (shrunk === MAX_SHRINKS) return;
    for (const smaller of this.smaller(members)) yield together({ members: smaller, shrunk: shrunk + 1 });
  }

  /** First all the values shrink together, which tends to keep them related; then each shrinks alone. */
  private *smaller(members: readonly fc.Value<T>[]): IterableIterator<fc.Value<T>[]> {
    const shrinks = (member: fc.Value<T>) => this.source.shrink(member.value_, member.context);
    const streams = members.map(shrinks);
    for (;;) {
      const next = streams.map((stream) => stream.next());
      if (next.some(({ done }) => done)) break;
      yield next.map(({ value }) => value);
    }
    for (const [at, member] of members.entries())
      for (const shrunk of shrinks(member)) yield members.map((each, index) => (index === at ? shrunk : each));
  }
}

/** What fast-check keeps beside a list, to shrink it by: each value with its own context, and a count of shrinks. */
interface Together<T> {
  readonly members: readonly fc.Value<T>[];
  readonly shrunk: number;
}

function together<T>(context: Together<T>): fc.Value<T[]> {
  const { members } = context;
  const values = (): T[] => members.map((member) => member.value);
  return new fc.Value(values(), context, members.some((member) => member.hasToBeCloned) ? values : undefined);
}
